"""Sentences kept as a template and its figures, so that they can be shown later in any language and units.

A placeholder may name its unit, as in `{gap:mm}`: the figure is then converted and the unit added.
A bare `{factor}` is shown as it is: a number in the local format, a string untouched, a `Text` in its turn.
"""

from typing import Any


def phrase(template: str) -> str:
    """Marks a template for translation where it is written."""
    return template


class Text:
    __slots__ = ("template", "values")

    def __init__(self, template: str, /, **values: Any) -> None:
        self.template = template
        self.values = values

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Text) and (self.template, self.values) == (other.template, other.values)

    def __hash__(self) -> int:
        return hash(self.template)

    def __repr__(self) -> str:
        return f"Text({self.template!r}, {self.values})"


class Formula(Text):
    """Symbols and figures alone: the same in every language, so never sent for translation."""

    __slots__ = ()


def stored(wording: str) -> Text:
    """Wording from the database, such as a note or a source: translated if it can be, and never read as a template."""
    return Text(wording.replace("{", "{{").replace("}", "}}"))


def quantity_text(value: float | None, unit: str) -> Text:
    """A figure whose unit is only known at run time."""
    return Formula(f"{{value:{unit}}}", value=value)
