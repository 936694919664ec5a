from typing import Any

from django.contrib import admin

from catalogue.admin.base import CatalogueAdmin, OfferedAdmin, RowInline, section
from catalogue.admin.links import child_links
from catalogue.models import CouplingType, Element, Maker, Range, Size, StandardBore

ELEMENT_FIELDS = (
    ("code", "name"),
    ("kind", "position"),
    ("is_standard", "needs_strong_hubs"),
    ("min_temperature_c", "max_temperature_c"),
    "description",
)
RUBBER_SECTION = section(
    "For the torsional check of rubber",
    ("hot_temperature_c", "hot_stiffness_factor", "heat_rise_k"),
    ("magnifier", "relative_damping"),
    folded=True,
)


@admin.register(Maker)
class MakerAdmin(CatalogueAdmin):
    list_display = ("name", "slug")
    search_fields = ("name", "slug")
    prepopulated_fields = {"slug": ("name",)}
    readonly_fields = ("its_ranges",)
    sections = (section(None, ("name", "slug"), "its_ranges"),)

    @admin.display(description="ranges")
    def its_ranges(self, maker: Maker) -> str:
        ranges = Range.objects.filter(maker=maker.pk)
        return child_links(maker, Range.maker.field, ((range_, range_.name) for range_ in ranges))


class ElementInline(RowInline):
    model = Element
    verbose_name_plural = "elements: spiders, rubber grades, or the ends of a stiffness band"
    sections = (section(None, *ELEMENT_FIELDS), RUBBER_SECTION)


@admin.register(Range)
class RangeAdmin(OfferedAdmin):
    list_display = ("name", "maker", "method", "offered", "position")
    list_filter = ("offered", "maker", "method")
    search_fields = ("name", "slug", "maker__name")
    prepopulated_fields = {"slug": ("name",)}
    readonly_fields = ("its_types", "its_bores")
    inlines = (ElementInline,)
    sections = (
        section(None, ("maker", "name", "slug"), ("offered", "position"), "its_types", "its_bores"),
        section(
            "How it is selected and drawn",
            ("method", "outline", "material"),
            ("torsionally_flexible", "diesels_on_nominal_torque"),
            ("spacers_to_order", "shaft_version_to_order", "end_float_to_order"),
            ("lubrication", "element_changes_in_place"),
        ),
        section("What visitors read", "summary", "good_for", "variations", "sheet_notes"),
    )

    @admin.display(description="types")
    def its_types(self, range_: Range) -> str:
        types = CouplingType.objects.filter(range=range_.pk)
        return child_links(range_, CouplingType.range.field, ((type_, type_.code) for type_ in types))

    @admin.display(description="standard bores")
    def its_bores(self, range_: Range) -> str:
        return child_links(range_, StandardBore.range.field, ())


@admin.register(CouplingType)
class TypeAdmin(OfferedAdmin):
    list_display = ("code", "name", "range", "mounting", "hub_fit", "offered")
    list_filter = ("offered", "range", "mounting", "hub_fit")
    search_fields = ("code", "name", "range__name")
    readonly_fields = ("its_sizes",)
    sections = (
        section(None, ("range", "code", "name"), ("offered", "position"), "its_sizes"),
        section(
            "How it is built",
            ("mounting", "hub_fit", "gear_meshes"),
            ("reversible", "backlash_free", "screened_only"),
        ),
        section("Limits", ("min_ambient_c", "max_ambient_c", "max_starts_per_hour"), "note"),
        section("Drawing", "column_letters", "letter_meanings"),
    )

    @admin.display(description="sizes")
    def its_sizes(self, type_: Any) -> str:
        sizes = Size.objects.filter(type=type_.pk)
        return child_links(type_, Size.type.field, ((size, size.name) for size in sizes))


@admin.register(Element)
class ElementAdmin(CatalogueAdmin):
    list_display = ("__str__", "name", "kind", "is_standard", "min_temperature_c", "max_temperature_c")
    list_filter = ("range", "kind")
    search_fields = ("code", "name", "range__name")
    sections = (section(None, "range", *ELEMENT_FIELDS), RUBBER_SECTION)
