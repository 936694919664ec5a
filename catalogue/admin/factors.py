from typing import Any

from django.contrib import admin
from django.http import HttpRequest
from django.template.loader import render_to_string

from catalogue.admin.base import CatalogueAdmin, section
from catalogue.models import Factor, HouseFigure
from catalogue.models.factors import in_words

# By the symbol that the maker gives the table.
MEANINGS = {
    "Fm": "Service factor, by prime mover, hours a day and load class. Higher is safer.",
    "Fs": "Starting factor, by starts an hour. The load is divided by it, so lower is safer.",
    "Fr": "Rating factor, by speed (%) and angle (°). The rating is multiplied by it, so lower is safer.",
    "fs": "Starting factor, by starts an hour. Higher is safer.",
    "ft": "Temperature factor, by ambient (°C). Higher is safer.",
    "St": "Added to the service factor, by ambient (°C). Higher is safer.",
    "Fp": "Added to the driven machine's factor, by prime mover. Higher is safer.",
    "load_class": "Service factor where the visitor gives a load class and no machine. Higher is safer.",
}


class NamedByCodeAdmin(CatalogueAdmin):
    """The engine looks these rows up by name, so they can be changed but not added, deleted or renamed."""

    save_as = False

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False


@admin.register(HouseFigure)
class HouseFigureAdmin(NamedByCodeAdmin):
    list_display = ("name", "amount", "meaning")
    search_fields = ("name", "meaning")
    readonly_fields = ("name", "meaning")
    sections = (section(None, "name", "meaning", "amount"),)


@admin.register(Factor)
class FactorAdmin(NamedByCodeAdmin):
    list_display = ("__str__", "value", "source")
    list_filter = ("method", "table")
    search_fields = ("method", "table", "row", "column")
    readonly_fields = ("method", "meaning", "whole_table")
    sections = (
        section(
            None,
            "method",
            "meaning",
            "value",
            "whole_table",
            description="Every range that uses this method shares the table.",
        ),
    )

    @admin.display(description="what it is")
    def meaning(self, factor: Factor) -> str:
        return MEANINGS.get(factor.table, "")

    @admin.display(description="its table")
    def whole_table(self, factor: Factor) -> str:
        cells = {
            (cell.row, cell.column): cell for cell in Factor.objects.filter(method=factor.method, table=factor.table)
        }
        rows, columns = (dict.fromkeys(names) for names in zip(*cells, strict=True))
        lines = [(in_words(row or factor.table), [cells.get((row, column)) for column in columns]) for row in rows]
        context = {"columns": [*map(in_words, columns)], "lines": lines, "current": factor}
        return render_to_string("admin/catalogue/factor/table.html", context)
