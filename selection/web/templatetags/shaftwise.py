"""Filters that show sentences and figures in the reader's language and units."""

from django import template

from selection.engine.text import Text
from selection.presentation.display import current_display

register = template.Library()


@register.filter
def say(text: Text | str | None) -> str:
    return current_display().text(text or "")


@register.filter
def quantity(value: float | None, unit: str = "") -> str:
    return current_display().quantity(value, unit)


@register.filter("number")
@register.filter
def figure(value: float | None, unit: str = "") -> str:
    return current_display().figure(value, unit)


@register.filter
def unit(name: str) -> str:
    return current_display().unit(name)
