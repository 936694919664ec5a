"""Figures and sentences as one reader sees them: in their language, number format and units."""

import gettext
import math
import string
from collections.abc import Mapping
from contextvars import ContextVar
from fractions import Fraction
from functools import cache, lru_cache
from typing import Any

from django.conf import settings
from django.utils.translation import get_language

from selection.engine.keyways import inch_size
from selection.engine.text import Formula, Text, phrase
from selection.presentation.units import METRIC_UNITS, US_UNITS

METRIC, US = "metric", "us"
DECIMAL_MARKS = {"en": ".", "de": ",", "it": ","}
# The one unit whose symbol differs between languages.
RPM = phrase("rpm")
# Catalogue lengths and inch shafts are exact to a fifth figure: 438.15 mm, 2.375 in.
LENGTH_FIGURES = 5
FIGURES = 4
REMEMBERED = 4096
NOT_PRINTED = Text("not printed")

# Template filters get no request, so they find the units here.
current_units: ContextVar[str] = ContextVar("units", default=METRIC)


class Display:
    """Get one from `display_for`, which shares them."""

    def __init__(self, language: str, units: str, plain_spaces: bool = False) -> None:
        self.language = language
        self.units = units
        self._units = US_UNITS if units == US else METRIC_UNITS
        self._decimal_mark = DECIMAL_MARKS[language]
        # Thousands are grouped by a thin space, which nobody misreads.
        self._group_mark, self._unit_space = ("", " ") if plain_spaces else ("\u202f", "\u00a0")
        # Ours alone: catalogue names pass through here, and Django's own would take Renold PM for the afternoon.
        ours = gettext.translation("django", settings.LOCALE_PATHS[0], [language], fallback=True)
        # The same sentences and catalogue figures come up on every page.
        self.translate = lru_cache(REMEMBERED)(lambda message: ours.gettext(message) if message else "")
        self._parts = lru_cache(REMEMBERED)(self._parse)
        self._quantity = lru_cache(REMEMBERED)(self._format_quantity)

    def number(self, value: float, figures: int = FIGURES) -> str:
        """To so many significant figures, but never rounding whole units away."""
        if 1e-4 <= abs(value) < 999.5:
            digits = f"{value:.{max(figures, 3)}g}"
        elif value == 0:
            return "0"
        else:
            decimals = max(0, figures - 1 - math.floor(math.log10(abs(value))))
            digits = f"{value:,.{decimals}f}" if abs(value) >= 9999.5 else f"{value:.{decimals}f}"
            digits = (digits.rstrip("0").rstrip(".") if decimals else digits).replace(",", self._group_mark)
        return digits if self._decimal_mark == "." else digits.replace(".", self._decimal_mark)

    def convert(self, value: float, unit: str) -> float:
        shown = self._units.get(unit)
        return value * (1 / shown.factor) + shown.zero if shown else value

    def unit(self, unit: str) -> str:
        shown = self._units.get(unit)
        return self.spelt(shown.label if shown else unit)

    def spelt(self, label: str) -> str:
        """A unit's label as this language writes it."""
        return label.replace(RPM, self.translate(RPM))

    def figure(self, value: float | None, unit: str = "") -> str:
        """The converted number alone, for a table whose heading names the unit."""
        if value is None:
            return "–"
        if unit != "mm":
            return self.number(self.convert(value, unit))
        converted = round(self.convert(value, unit), 4 if self.units == US else 3)
        return self.number(converted or self.convert(value, unit), LENGTH_FIGURES)

    def quantity(self, value: float | None, unit: str = "") -> str:
        return self.text(NOT_PRINTED) if value is None else self._quantity(value, unit)

    def shaft(self, diameter_mm: float) -> str:
        """In the units that it was made in, and in the reader's too where those differ."""
        own, inches = self.quantity(diameter_mm, "mm"), inch_size(diameter_mm)
        if self.units == US:
            is_metric = not inches and diameter_mm == round(diameter_mm)
            return f"{diameter_mm:.0f}{self._unit_space}mm = {own}" if is_metric else own
        return f"{self._in_fractions(inches)} = {own}" if inches and diameter_mm != round(diameter_mm) else own

    def text(self, text: Text | str) -> str:
        """Fills in a `Text`. A plain string, such as a catalogue note, is translated if it can be and left as text."""
        if isinstance(text, str):
            return self.translate(text)
        return self.fill(text.template, text.values, isinstance(text, Formula))

    def fill(self, template: str, values: Mapping[str, Any], is_formula: bool = False) -> str:
        worded = ""
        for literal, name, unit in self._parts(template, is_formula):
            worded += literal if name is None else literal + self._value(values[name], unit)
        return worded

    def _format_quantity(self, value: float, unit: str) -> str:
        if unit == "mm" and self.units == US and value > 0 and (inches := inch_size(value)):
            return self._in_fractions(inches)
        space = "" if unit in ("", "deg") else self._unit_space
        return f"{self.figure(value, unit)}{space}{self.unit(unit)}"

    def _in_fractions(self, inches: float) -> str:
        """As a machinist writes it: 1-7/8 in."""
        parts = divmod(Fraction(inches), 1)
        return f"{'-'.join(str(part) for part in parts if part)}{self._unit_space}in"

    def _value(self, value: Any, unit: str) -> str:
        if isinstance(value, float | int):
            return self._quantity(value, unit)
        if isinstance(value, str):
            return value
        if isinstance(value, Text):
            return self.text(value)
        if value is None:
            return self.quantity(None)
        items = list(value)
        # Between figures with a decimal comma, a comma would not show where one ends.
        joint = "; " if self._decimal_mark == "," and any(isinstance(item, float) for item in items) else ", "
        return joint.join(self._value(item, unit) for item in items)

    def _parse(self, template: str, is_formula: bool) -> list[tuple[str, str | None, str]]:
        parts = string.Formatter().parse(template if is_formula else self.translate(template))
        return [(literal, name, unit or "") for literal, name, unit, _ in parts]


@cache
def display_for(language: str = "en", units: str = METRIC) -> Display:
    return Display(language if language in DECIMAL_MARKS else "en", US if units == US else METRIC)


def current_display() -> Display:
    return display_for(get_language() or "en", current_units.get())


@cache
def plain_display(language: str) -> Display:
    """For text that a program may read: metric, with no typographic spaces."""
    return Display(language, METRIC, plain_spaces=True)
