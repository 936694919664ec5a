"""Reads one finding by itself, to tell whether two say the same."""

from dataclasses import dataclass, field

from catalogue.records import Catalogue
from selection.answers.entries import Entry
from selection.answers.names import without_doubt
from selection.answers.pasted.findings import Finding
from selection.answers.problems import Unreadable, literal
from selection.answers.quantities import Style
from selection.answers.reading import read_typed
from selection.answers.two_units import agree, prefers_second
from selection.engine.fields import FIELDS
from selection.engine.text import Formula, Text
from selection.presentation.display import Display
from selection.presentation.labels import CHOICE_NAMES, NO, YES

MOST_READINGS = 8


@dataclass(slots=True)
class Weigher:
    catalogue: Catalogue
    display: Display
    style: Style
    _entries: dict[tuple[str, str], Entry | None] = field(default_factory=dict)

    def entry(self, name: str, text: str) -> Entry | None:
        if (name, text) not in self._entries:
            sure = text if name == "application" else without_doubt(text)
            try:
                self._entries[name, text] = read_typed(name, sure, self.style, self.catalogue, self.display)
            except Unreadable:
                self._entries[name, text] = None
        return self._entries[name, text]

    def value(self, name: str, finding: Finding) -> float:
        """Metric, or 0 if it cannot be read."""
        entry = self.entry(name, finding.text)
        return entry.facts.get(name, 0) if entry else 0

    def distinct(self, name: str, findings: list[Finding]) -> list[Finding]:
        """One for each reading: of two units, the metric one."""
        kept: list[Finding] = []
        for finding in findings:
            same = next((place for place, other in enumerate(kept) if self._are_same(name, finding, other)), None)
            if same is None:
                kept.append(finding)
            elif self._is_better(name, finding, kept[same]):
                kept[same] = finding
            if len(kept) == MOST_READINGS:
                break
        return kept

    def shown(self, name: str, text: str) -> Text:
        entry = self.entry(name, text)
        if entry and FIELDS[name].kind == "flag":
            return YES if entry.facts[name] else NO
        if entry and name == "application":
            return literal(self.catalogue.applications[entry.facts[name]].name_in(self.display.language))
        if entry and FIELDS[name].choices:
            return CHOICE_NAMES[name][entry.plain]
        return (entry and (entry.echo or (entry.quantity and entry.quantity.echo(self.display)))) or literal(text)

    def labelled(self, name: str, text: str) -> Text:
        return Formula("{label}: {shown}", label=FIELDS[name].label, shown=self.shown(name, text))

    def _are_same(self, name: str, one: Finding, other: Finding) -> bool:
        first, second = self.entry(name, one.text), self.entry(name, other.text)
        if not first or not second:
            return one.text == other.text
        if first.quantity and second.quantity and len(first.facts) == len(second.facts):
            return agree(first.quantity, second.quantity)
        return first.facts.get(name) == second.facts.get(name) and (name == "cylinders" or first.facts == second.facts)

    def _is_better(self, name: str, later: Finding, earlier: Finding) -> bool:
        first, second = self.entry(name, earlier.text), self.entry(name, later.text)
        if first and second and first.quantity and second.quantity:
            return prefers_second(first.quantity, second.quantity)
        # V12 says more than 12 cylinders.
        return bool(first and second and len(second.facts) > len(first.facts))
