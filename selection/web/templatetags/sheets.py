"""Filters that show a sheet's document."""

from typing import Any

from django import template
from django.utils.safestring import SafeString

from selection.documents.document import Column, Row
from selection.documents.plots.svg import plot_svg
from selection.drawing.storage import drawing_from_data
from selection.drawing.svg import inline_svg

register = template.Library()
register.filter(plot_svg)


@register.filter
def stored_drawing(data: dict[str, Any]) -> SafeString:
    return inline_svg(drawing_from_data(data))


@register.filter
def cells_with_kinds(row: Row, columns: list[Column]) -> list[tuple[str, str]]:
    return [(cell, column["kind"]) for cell, column in zip(row["cells"], columns, strict=True)]


@register.filter
def labelled(columns: list[Column]) -> bool:
    return any(column["label"] for column in columns)
