"""Words one section's figures, and keeps the footnotes of those that were corrected."""

import re
from collections.abc import Iterator
from typing import Any

from catalogue.records import Corrections, Hub, Printed
from selection.engine.text import Text, stored
from selection.orders.order import inch_size
from selection.presentation.display import METRIC, US, Display, display_for

SIDES = {"driving": Text("Driving side"), "driven": Text("Driven side")}
MATERIALS = {"aluminium": Text("aluminium"), "iron_or_steel": Text("cast iron or steel"), "steel": Text("steel")}
# A detail's label ends in its unit. These units are converted for the reader; any other stays in the label.
LABEL_UNIT = re.compile(r"\s*\(([^()]*)\)$")
CONVERTED_UNITS = {"mm": "mm", "kg": "kg", "N·m": "Nm", "kg·m²": "kgm2", "°": "deg"}


class Wording:
    def __init__(self, display: Display) -> None:
        self.display = display
        self.say = display.text
        self._footnotes: list[str] = []

    @property
    def footnotes(self) -> list[str]:
        return [f"[{number}] {note}" for number, note in enumerate(self._footnotes, 1)]

    def marked(self, shown: str, corrections: Corrections, key: str) -> str:
        """Adds a footnote's mark where the figure is not simply as printed."""
        if key not in corrections:
            return shown
        note = self.say(_correction(**corrections[key]))
        if note not in self._footnotes:
            self._footnotes.append(note)
        return f"{shown} [{self._footnotes.index(note) + 1}]"

    def field(self, record: Any, name: str, unit: str) -> str:
        return self.marked(self.display.quantity(getattr(record, name), unit), record.corrections, name)

    def details(self, details: Printed, corrections: Corrections) -> Iterator[list[str]]:
        for label, value in details.items():
            shown_label, found = self.say(label), LABEL_UNIT.search(label)
            if isinstance(value, str):
                shown = value
            elif found and found[1] in CONVERTED_UNITS:
                shown_label = LABEL_UNIT.sub("", shown_label)
                shown = self.display.quantity(value, CONVERTED_UNITS[found[1]])
            else:
                shown = self.display.number(value)
            yield [shown_label, self.marked(shown, corrections, label)]

    def shaft(self, shaft_mm: float) -> str:
        """In the reader's units, and in the shaft's own where they differ."""
        shown, own = self.display.quantity(shaft_mm, "mm"), self.own_units(shaft_mm).quantity(shaft_mm, "mm")
        return shown if shown == own else f"{shown} ({own})"

    def own_units(self, shaft_mm: float) -> Display:
        """A bore and its key are made in the shaft's units, whichever the reader uses."""
        return display_for(self.display.language, US if inch_size(shaft_mm) else METRIC)

    def hub(self, hub: Hub, steel: bool = False) -> str:
        name = self.say(Text("Hub {name}", name=hub.name) if len(hub.name) <= 2 else hub.name)
        material = MATERIALS.get("steel" if steel else hub.material)
        return name[:1].upper() + name[1:] + (f", {self.say(material)}" if material else "")


def bore_range(low_mm: float | None, high_mm: float | None) -> Text:
    if high_mm is None:
        return Text("not printed")
    if low_mm is None:
        return Text("up to {high:mm}", high=high_mm)
    return Text("{low:mm} to {high:mm}", low=low_mm, high=high_mm)


def _correction(printed: Any = "", reason: str = "", doubtful: bool = False, **_: Any) -> Text:
    figures = {"printed": stored(str(printed)), "reason": stored(reason)}
    if doubtful:
        return Text("To be confirmed. In the catalogue: {printed}. {reason}", **figures)
    return Text("In the catalogue: {printed}. {reason}", **figures)
