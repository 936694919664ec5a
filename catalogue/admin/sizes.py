from typing import Any

from django.contrib import admin
from django.http import HttpRequest

from catalogue.admin.base import OfferedAdmin, section
from catalogue.admin.parts import ElementRatingInline, HubInline, VersionInline
from catalogue.mappings import is_figure
from catalogue.method_figures import METHOD_FIGURES, TABLED
from catalogue.models import CouplingType, Size
from catalogue.models.methods import method_names
from catalogue.models.ranges import Method
from catalogue.ordering import place_size

OUTLINE = ("outside_diameter_mm", "length_mm", "gap_mm", "mass_kg")
INERTIAS = ("inertia_kgm2", "driving_inertia_kgm2", "driven_inertia_kgm2")
RATINGS = tuple(field.name for field in Size.data_fields() if is_figure(field) and field.name not in OUTLINE + INERTIAS)
BLANK_ADVICE = "Leave a figure blank if the maker does not print it."


@admin.register(Size)
class SizeAdmin(OfferedAdmin):
    list_display = (
        "__str__",
        "offered",
        "nominal_torque_nm",
        "max_torque_nm",
        "max_speed_rpm",
        "outside_diameter_mm",
        "mass_kg",
        "rated_as",
    )
    list_select_related = ("rated_as__type",)
    list_filter = ("offered", "type__range", "type", "guidance_only")
    search_fields = ("type__code", "name", "printed_name", "type__range__name")
    search_help_text = "A type and a size, such as X611 07."
    autocomplete_fields = ("rated_as",)
    inlines = (HubInline, ElementRatingInline, VersionInline)

    def get_sections(self, request: HttpRequest, row: Any) -> tuple[Any, ...]:
        """Every figure is always on the form, so a change of method hides nothing; only the grouping follows it."""
        method = self._method(request, row)
        figures = METHOD_FIGURES.get(method, TABLED) if method else None
        used = (*figures.needed, *figures.optional) if figures else RATINGS
        unused = tuple(name for name in RATINGS if name not in used)
        advice = f"{BLANK_ADVICE} Torques go with each element, below." if method == Method.RX else BLANK_ADVICE
        title = f"What the {method_names().get(method, method)} method uses" if figures else "Ratings"
        sections = [
            section(
                None,
                ("type", "name", "printed_name"),
                ("offered", "guidance_only", *(("position",) if row else ())),
                "rated_as",
            ),
            section(title, used, description=advice),
            section("Outline, mass and inertia", OUTLINE, INERTIAS),
            section("Other drawing letters and details", "dimensions", "details", folded=bool(row)),
        ]
        if unused:
            holds_any = any(getattr(row, name, None) is not None for name in unused)
            sections.append(section("Figures that this method does not use", unused, folded=not holds_any))
        return tuple(sections)

    def _method(self, request: HttpRequest, row: Any) -> str:
        if row:
            return row.type.range.method
        type_id = request.POST.get("type") or request.GET.get("type", "")
        types = CouplingType.objects.filter(pk=type_id[:18]) if type_id.isdecimal() else CouplingType.objects.none()
        return types.values_list("range__method", flat=True).first() or ""

    def after_saving(self, row: Any, change: bool) -> None:
        if not change:
            place_size(row)
