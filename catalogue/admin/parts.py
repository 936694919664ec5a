"""The parts of a size. Each is edited on the size's page, and also has a table of its own to search and export."""

from typing import Any

from django.contrib import admin
from django.http import HttpRequest

from catalogue.admin.base import CatalogueAdmin, RowInline, section
from catalogue.models import Element, ElementRating, Hub, Version

SIZE_FILTERS = ("size__type__range", "size__type")
SIZE_SEARCH = ("size__type__code", "size__name")
SIZE_SECTION = section(None, "size")


class HubInline(RowInline):
    model = Hub
    sections = (
        section(
            None,
            ("name", "side", "material", "position"),
            ("min_bore_mm", "max_bore_mm", "length_mm", "diameter_mm"),
        ),
        section(
            "Taper bush, other bore limits and drawing letters",
            ("bush", "bush_length_mm", "min_bore_assumed"),
            ("usual_bore_mm", "heavy_bore_mm"),
            "dimensions",
            folded=True,
        ),
    )


class ElementRatingInline(RowInline):
    model = ElementRating
    verbose_name = "element's figures"
    verbose_name_plural = "figures with each element"
    sections = (
        section(None, ("element", "nominal_torque_nm", "max_torque_nm", "vibratory_torque_nm")),
        section(
            "Stiffness, heat and details",
            ("stiffness_10_nm_per_rad", "stiffness_25_nm_per_rad", "stiffness_50_nm_per_rad"),
            ("stiffness_75_nm_per_rad", "stiffness_100_nm_per_rad", "heat_limit_w"),
            "details",
            folded=True,
        ),
    )

    def get_formset(self, request: HttpRequest, obj: Any = None, **kwargs: Any) -> Any:
        formset: Any = super().get_formset(request, obj, **kwargs)
        elements = Element.objects.select_related("range")
        # The page may be moving the size to another range, and the checks refuse a mismatch in any case.
        if obj and request.method == "GET":
            elements = elements.filter(range=obj.type.range_id)
        formset.form.base_fields["element"].queryset = elements
        return formset


class VersionInline(RowInline):
    model = Version
    sections = (
        section(
            None,
            ("name", "flywheel", "mill_motor_frame", "position"),
            ("max_speed_rpm", "outside_diameter_mm", "length_mm", "mass_kg"),
            description="What is left blank is the size's own.",
        ),
        section("For a spacer", ("gap_mm", "max_offset_mm", "max_gap_mm", "max_length_mm"), folded=True),
        section(
            "Inertias, drawing letters and details",
            ("inertia_kgm2", "driving_inertia_kgm2", "driven_inertia_kgm2"),
            "dimensions",
            "details",
            folded=True,
        ),
    )


def _unfolded(inline: type[RowInline]) -> tuple[Any, ...]:
    return SIZE_SECTION, *((title, options | {"classes": []}) for title, options in inline.sections)


@admin.register(Hub)
class HubAdmin(CatalogueAdmin):
    list_display = ("__str__", "side", "min_bore_mm", "max_bore_mm", "length_mm", "diameter_mm", "bush")
    list_filter = (*SIZE_FILTERS, "side", "material")
    search_fields = (*SIZE_SEARCH, "name", "bush")
    autocomplete_fields = ("size",)
    sections = _unfolded(HubInline)


@admin.register(ElementRating)
class ElementRatingAdmin(CatalogueAdmin):
    list_display = ("__str__", "nominal_torque_nm", "max_torque_nm", "heat_limit_w", "stiffness_100_nm_per_rad")
    list_filter = SIZE_FILTERS
    search_fields = (*SIZE_SEARCH, "element__code")
    autocomplete_fields = ("size",)
    sections = _unfolded(ElementRatingInline)


@admin.register(Version)
class VersionAdmin(CatalogueAdmin):
    list_display = ("__str__", "flywheel", "mill_motor_frame", "max_speed_rpm", "outside_diameter_mm", "mass_kg")
    list_filter = (*SIZE_FILTERS, "flywheel")
    search_fields = (*SIZE_SEARCH, "name")
    autocomplete_fields = ("size",)
    sections = _unfolded(VersionInline)
