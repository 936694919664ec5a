"""A method that is held as rows: its page lists its factors, and a factor's page holds its table."""

from typing import Any

from django.contrib import admin
from django.http import HttpRequest

from catalogue.admin.base import CatalogueAdmin, RowInline, section
from catalogue.admin.links import child_links
from catalogue.models import FactorValue, MachineFactor, MethodExample, MethodFactor, Range, TableMethod

VALUE_FIELDS = (("prime_mover", "load_class", "up_to", "value"), ("excludes_edge", "note"))
EXAMPLE_FIELDS = ("name", "duty", ("type_code", "size_name", "factors"))
FACTOR_FILTERS = ("factor__method", "factor")


class ExampleInline(RowInline):
    model = MethodExample
    sections = (section(None, *EXAMPLE_FIELDS),)


@admin.register(TableMethod)
class TableMethodAdmin(CatalogueAdmin):
    list_display = ("name", "maker", "peak_rule", "misalignments")
    search_fields = ("name", "slug", "maker__name")
    prepopulated_fields = {"slug": ("name",)}
    readonly_fields = ("its_factors",)
    inlines = (ExampleInline,)
    # A copy would come without its factors.
    save_as = False
    sections = (
        section(
            None,
            ("maker", "name", "slug"),
            "its_factors",
            description="A size passes where the running torque × these factors is within its nominal torque.",
        ),
        section("Peak torque", ("peak_rule", "peak_factor", "reversing_peak_factor")),
        section("Other rules", "misalignments", ("balance_above_percent", "key_stress_mpa"), "uses_renold_classes"),
    )

    @admin.display(description="factors")
    def its_factors(self, method: TableMethod) -> str:
        factors = MethodFactor.objects.filter(method=method.pk)
        return child_links(method, MethodFactor.method.field, ((factor, factor.symbol) for factor in factors))

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        is_in_use = obj is not None and Range.objects.filter(method=obj.slug).exists()
        return not is_in_use and super().has_delete_permission(request, obj)


class ValueInline(RowInline):
    model = FactorValue
    verbose_name, verbose_name_plural = "value", "its table"
    sections = (section(None, *VALUE_FIELDS),)


@admin.register(MethodFactor)
class MethodFactorAdmin(CatalogueAdmin):
    list_display = ("__str__", "name", "scale", "is_added", "is_linear")
    list_filter = ("method",)
    search_fields = ("method__name", "symbol", "name")
    readonly_fields = ("its_machines",)
    inlines = (ValueInline,)
    sections = (
        section(None, ("method", "symbol", "name"), ("position", "is_added")),
        section(
            "How it is read",
            ("scale", "is_linear", "starts_at"),
            "its_machines",
            description="Past either end of the table, or where no value fits the drive, the maker is consulted.",
        ),
    )

    @admin.display(description="machines with a value of their own")
    def its_machines(self, factor: MethodFactor) -> str:
        return child_links(factor, MachineFactor.factor.field, ())


@admin.register(FactorValue)
class FactorValueAdmin(CatalogueAdmin):
    list_display = ("__str__", "value", "source")
    list_filter = FACTOR_FILTERS
    search_fields = ("factor__method__name", "factor__symbol")
    sections = (section(None, "factor", *VALUE_FIELDS),)


@admin.register(MachineFactor)
class MachineFactorAdmin(CatalogueAdmin):
    list_display = ("__str__", "value", "load_class", "printed", "is_referred")
    list_filter = FACTOR_FILTERS
    search_fields = ("factor__symbol", "machine__name", "machine__slug")
    sections = (
        section(
            None,
            ("factor", "machine"),
            ("value", "high_inertia_value", "load_class"),
            ("printed", "is_referred"),
            "note",
            description="A machine that has no row here goes by its load class.",
        ),
    )


@admin.register(MethodExample)
class MethodExampleAdmin(CatalogueAdmin):
    list_display = ("name", "method", "type_code", "size_name")
    search_fields = ("name", "method__name")
    sections = (section(None, "method", *EXAMPLE_FIELDS),)
