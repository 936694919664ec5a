"""One row's answers as they take shape, and what there is to say about them."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from catalogue.memo import until_revised
from catalogue.records import Application, Catalogue
from selection.answers.names import is_blank
from selection.answers.numbers import exact_text, rounded
from selection.answers.reading import read_answers
from selection.batch import roles
from selection.batch.plan import Plan, Source
from selection.engine.text import Formula, Text
from selection.engine.validation import FieldError
from selection.presentation.display import Display
from tabular.cells import Row, cell_text

LONGEST_QUOTE = 60
# Of an answer that no one cell gives.
NO_COLUMN = Source(-1, "", "")


class Remark(NamedTuple):
    text: Text
    # Without the cell, so that rows can be grouped by it.
    topic: Text | None
    # It could make the coupling the wrong one, so the row is at best `consult`.
    is_doubt: bool = False


@dataclass(slots=True)
class RowAnswers:
    row: Row
    plan: Plan
    catalogue: Catalogue
    display: Display
    given: dict[str, tuple[Source, str]]
    remarks: list[Remark] = field(default_factory=list)
    # Those of them that are about an answer that was left out.
    left_out: list[Remark] = field(default_factory=list)
    machine: Application | None = None
    # What a spreadsheet has done to cells that the row cannot do without.
    damage: list[FieldError] = field(default_factory=list)
    # An answer that could matter was left out, so a link would select without it.
    is_incomplete: bool = False

    def text(self, name: str) -> str:
        return self.given[name][1] if name in self.given else ""

    def source(self, name: str) -> Source:
        return self.given[name][0] if name in self.given else NO_COLUMN

    def value(self, name: str, answer: tuple[Source, str] | None = None) -> Any:
        """Of an answer read on its own. `None` if it is not given or cannot be read."""
        return self.facts(name, answer).get(name)

    def facts(self, name: str, answer: tuple[Source, str] | None = None) -> Mapping[str, Any]:
        source, text = answer or self.given.get(name, (NO_COLUMN, ""))
        return _facts(self.catalogue, self.display, self.plan.decimal_mark, name, text, source.unit) if text else {}

    def put(self, name: str, text: str, source: Source | None = None) -> None:
        self.given[name] = source or self.source(name), text

    def put_figure(self, name: str, value: float, unit: str, source: Source | None = None) -> None:
        self.put(name, f"{exact_text(rounded(value))} {unit}".strip(), source)

    def cells(self, role: str) -> list[tuple[Source, str]]:
        """The filled cells of the columns with that role."""
        texts = ((source, self.plan.answer(source, self.row)) for source in self.plan.by_role.get(role, ()))
        return [(source, text) for source, text in texts if not is_blank(text)]

    def machine_names(self) -> list[tuple[Source, str]]:
        texts = ((source, self.plan.text(source, self.row)) for source in self.plan.by_field.get("application", ()))
        return [(source, text) for source, text in texts if not is_blank(text)] + self.cells(roles.DESCRIPTION)

    def about(self, source: Source, message: Text, is_doubt: bool = False) -> Remark:
        """The message, after the column and the cell that it is about."""
        if source.index < 0:
            return Remark(message, message, is_doubt)
        cell = " ".join(cell_text(self.row.cell(source.index))[:LONGEST_QUOTE].split())
        return Remark(
            Text("{column} “{cell}”: {message}", column=source.name, cell=cell, message=message),
            Formula("{column}: {message}", column=source.name, message=message),
            is_doubt,
        )

    def remark(self, source: Source, message: Text, *, is_doubt: bool = False) -> None:
        self.remarks.append(self.about(source, message, is_doubt))

    def leave_out(self, name: str, why: Text, *, is_doubt: bool) -> None:
        source, _ = self.given.pop(name)
        self.remark(source, Text("{why} Selected without it.", why=why), is_doubt=is_doubt)
        self.left_out.append(self.about(source, why))
        self.is_incomplete |= is_doubt


@until_revised(maxsize=8192)
def _facts(
    catalogue: Catalogue, display: Display, decimal_mark: str, name: str, text: str, unit: str
) -> Mapping[str, Any]:
    reading = read_answers({name: text}, catalogue, display, typed=True, units={name: unit}, decimal_mark=decimal_mark)
    return reading.facts_of(name)
