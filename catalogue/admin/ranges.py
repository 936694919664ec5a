from typing import Any

from django import forms
from django.contrib import admin
from django.http import HttpRequest

from catalogue.admin.base import CatalogueAdmin, OfferedAdmin, RowInline, section
from catalogue.admin.links import child_links
from catalogue.models import CouplingType, Element, Maker, Range, RangeNote, Size, StandardBore, TableMethod
from catalogue.models.methods import method_names

ELEMENT_FIELDS = (
    ("code", "name"),
    ("kind", "position"),
    ("is_standard", "needs_strong_hubs"),
    ("min_temperature_c", "max_temperature_c"),
    "description",
)
NOTE_FIELDS = (("name", "when", "threshold"), "text", "consult")
RUBBER_SECTION = section(
    "For the torsional check of rubber",
    ("hot_temperature_c", "hot_stiffness_factor", "heat_rise_k"),
    ("magnifier", "relative_damping"),
    folded=True,
)


@admin.register(Maker)
class MakerAdmin(OfferedAdmin):
    list_display = ("name", "slug", "offered")
    search_fields = ("name", "slug")
    prepopulated_fields = {"slug": ("name",)}
    readonly_fields = ("its_methods", "its_ranges")
    sections = (section(None, ("name", "slug"), "offered", "its_methods", "its_ranges"),)

    @admin.display(description="methods without code")
    def its_methods(self, maker: Maker) -> str:
        methods = TableMethod.objects.filter(maker=maker.pk)
        return child_links(maker, TableMethod.maker.field, ((method, method.name) for method in methods))

    @admin.display(description="ranges")
    def its_ranges(self, maker: Maker) -> str:
        ranges = Range.objects.filter(maker=maker.pk)
        return child_links(maker, Range.maker.field, ((range_, range_.name) for range_ in ranges))


class ElementInline(RowInline):
    model = Element
    verbose_name_plural = "elements: spiders, rubber grades, or the ends of a stiffness band"
    sections = (section(None, *ELEMENT_FIELDS), RUBBER_SECTION)


class NoteInline(RowInline):
    model = RangeNote
    verbose_name, verbose_name_plural = "note", "notes shown with a selection"
    sections = (section(None, *NOTE_FIELDS),)


@admin.register(RangeNote)
class RangeNoteAdmin(CatalogueAdmin):
    list_display = ("__str__", "when", "text", "consult")
    list_filter = ("range", "when")
    search_fields = ("name", "text", "range__name")
    sections = (section(None, "range", *NOTE_FIELDS),)


@admin.register(Range)
class RangeAdmin(OfferedAdmin):
    list_display = ("name", "maker", "method", "offered", "position")
    list_filter = ("offered", "maker", "method")
    search_fields = ("name", "slug", "maker__name")
    prepopulated_fields = {"slug": ("name",)}
    readonly_fields = ("its_types", "its_bores")
    inlines = (ElementInline, NoteInline)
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

    def formfield_for_dbfield(self, db_field: Any, request: HttpRequest, **kwargs: Any) -> Any:
        if db_field.name == "method":
            return forms.ChoiceField(label="Selection method", choices=[("", "---------"), *method_names().items()])
        return super().formfield_for_dbfield(db_field, request, **kwargs)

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
        section("Ordering", "code_pattern"),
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
