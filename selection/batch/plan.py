"""How a list's rows are read, once its columns are understood."""

import re
from bisect import bisect_left
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from catalogue.records import Catalogue
from selection.answers.names import is_blank, with_inches
from selection.answers.numbers import exact_text
from selection.answers.reading import Reading, read_answers
from selection.batch.headings import answer_names, is_figure
from selection.batch.roles import is_of_pumps
from selection.engine.text import Text
from selection.presentation.display import Display
from tabular.cells import Cell, Fault, Measure, Row, cell_text
from tabular.decimals import ambiguous_figure

# In place of a column's decimal mark: it could be either.
EITHER_MARK = "?"
MARKS_BY_NAME = {"point": ".", "comma": ","}
# Of IEC 60079-10. Zone 0 is the worst, and must not be taken for "no".
ZONES = ("0", "1", "2", "20", "21", "22")
_TIME = re.compile(r"\d+:\d\d:\d\d")
_MOTOR_SPEED = re.compile(r"[1-3][.,]\d{3}(?![\d.,])")
_ENDS_IN_A_DIGIT = re.compile(r"[\d¼-¾⅓-⅞]$")


@dataclass(frozen=True, slots=True)
class Source:
    """A column that is read."""

    index: int
    name: str
    field: str
    unit: str = ""
    unit_column: int | None = None
    # What 1.480 means in this column: its own mark, `EITHER_MARK`, or blank to go by the list's.
    decimal_mark: str = ""
    # The smaller of the two units that a heading such as "kW/HP" names.
    other_unit: str = ""


# A row's answers by name, each with the column that it is from.
Given = Mapping[str, tuple[Source, str]]


@dataclass(frozen=True)
class Plan:
    headings: tuple[str, ...]
    sources: tuple[Source, ...]
    decimal_mark: str
    # The machine or load class that the person chose: for a name by its `machine_key`, or for a group by its key.
    machines: Mapping[str, str]
    # In a comma-separated file, a cell beyond this many means that a comma has shifted the row.
    most_cells: int | None = None
    # From this row on, the columns mean something else.
    next_table_row: int | None = None
    # Chosen by the person, for rows that give neither a machine nor a class.
    load_class: str = ""
    # The columns with a role, which stands in place of their field.
    role_sources: tuple[Source, ...] = ()
    sheet: str = ""
    is_hidden: bool = False
    # The rows above the header.
    titles: Sequence[Sequence[str]] = ()
    # The headings among the rows, each after its row's number.
    sections: Sequence[tuple[int, str]] = ()
    # What each ditto mark stands for, by "row:column".
    dittos: Mapping[str, str] = field(default_factory=dict)
    is_motor_list: bool = False
    # Its figures prove both decimal marks.
    has_mixed_marks: bool = False
    # Chosen on the page: the only makers to offer, a row's coupling by position, and withdrawn rows that count.
    makers: Sequence[str] = ()
    picks: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    taken_back: Sequence[int] = ()

    @cached_property
    def by_field(self) -> dict[str, list[Source]]:
        return _grouped((name, source) for source in self.sources for name in answer_names(source.field))

    @cached_property
    def by_role(self) -> dict[str, list[Source]]:
        return _grouped((source.field, source) for source in self.role_sources)

    @cached_property
    def is_pump_list(self) -> bool:
        return any(map(is_of_pumps, self.headings))

    def section_of(self, row: Row) -> str:
        place = bisect_left(self.sections, row.number, key=lambda section: section[0])
        return self.sections[place - 1][1] if place else ""

    def text(self, source: Source, row: Row) -> str:
        ditto = self.dittos and self.dittos.get(f"{row.number}:{source.index}")
        return ditto or answer_text(row.cell(source.index))

    def answer(self, source: Source, row: Row) -> str:
        """The text that a person would have typed for this cell."""
        text = self.text(source, row)
        if source.field == "application":
            return self.machines.get(machine_key(text), text)
        if source.field == "hazardous_area" and text in ZONES and re.search("zon|class", source.name, re.IGNORECASE):
            return f"zone {text}"
        if source.field == "speed_rpm" and self.has_mixed_marks and _MOTOR_SPEED.match(text):
            # No motor turns at 1.185 rpm.
            return text[0] + text[2:]
        if source.decimal_mark and ("." in text or "," in text) and (figure := ambiguous_figure(text)):
            text = text.replace(figure, self._respelt(figure, source.decimal_mark))
        if source.unit_column is not None and _ENDS_IN_A_DIGIT.search(text):
            unit = cell_text(row.cell(source.unit_column))
            return text if is_blank(unit) else f"{text} {unit}"
        return with_inches(answer_names(source.field)[0], text) if not source.unit else text

    def _respelt(self, figure: str, mark: str) -> str:
        whole, part = figure[:-4], figure[-3:]
        if mark == EITHER_MARK:
            # Spelt with the reader's own mark, it is asked about wherever both readings are possible.
            return f"{whole}{self.decimal_mark}{part}"
        return f"{figure}0" if mark in figure else whole + part

    def given(self, row: Row) -> dict[str, tuple[Source, str]]:
        """Each answer in the row, from the first column that gives it."""
        found: dict[str, tuple[Source, str]] = {}
        for source in self.sources:
            if not is_blank(text := self.answer(source, row), answer_names(source.field)[0]):
                for name in answer_names(source.field):
                    found.setdefault(name, (source, text))
        return found

    def read(self, given: Given, catalogue: Catalogue, display: Display) -> Reading:
        texts = {name: text for name, (_, text) in given.items()}
        if self.load_class and "application" not in texts:
            texts.setdefault("load_class", self.load_class)
        units = {name: source.unit for name, (source, _) in given.items()}
        return read_answers(texts, catalogue, display, typed=True, units=units, decimal_mark=self.decimal_mark)


def _grouped(pairs: Iterable[tuple[str, Source]]) -> dict[str, list[Source]]:
    groups: dict[str, list[Source]] = {}
    for name, source in pairs:
        groups.setdefault(name, []).append(source)
    return groups


def answer_text(cell: Cell) -> str:
    if isinstance(cell, Measure):
        return f"{exact_text(cell.value)} {cell.unit}"
    return exact_text(cell) if isinstance(cell, float) else cell_text(cell)


def machine_key(text: str) -> str:
    return " ".join(text.casefold().split())


def spreadsheet_damage(source: Source, cell: Cell) -> Text | None:
    """What a spreadsheet has done to a cell, where its text alone would not tell."""
    if isinstance(cell, Fault) and cell.text.startswith("="):
        return Text("This formula was saved without its result. Open the workbook and save it again.")
    if isinstance(cell, Fault):
        return Text("The spreadsheet's formula gives an error.")
    if is_figure(source.field) and _TIME.fullmatch(cell_text(cell)):
        return Text("A spreadsheet has turned this into a time. Format the column as text and type it again.")
    return None
