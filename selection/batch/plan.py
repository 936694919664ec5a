"""How a list's rows are read, once its columns are understood."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from catalogue.records import Catalogue
from selection.answers.names import is_blank
from selection.answers.numbers import exact_text
from selection.answers.reading import Reading, read_answers
from selection.batch.headings import answer_names, is_figure
from selection.engine.text import Text
from selection.presentation.display import Display
from tabular.cells import Cell, Fault, Measure, Row, cell_text
from tabular.decimals import ambiguous_figure

# In place of a column's decimal mark: it could be either.
EITHER_MARK = "?"
MARKS_BY_NAME = {"point": ".", "comma": ","}
_TIME = re.compile(r"\d+:\d\d:\d\d")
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


# A row's answers by name, each with the column that it is from.
Given = Mapping[str, tuple[Source, str]]


@dataclass(frozen=True, slots=True)
class Plan:
    headings: tuple[str, ...]
    sources: tuple[Source, ...]
    decimal_mark: str
    # The machine that the person chose for a name, by `machine_key`.
    machines: Mapping[str, str]
    # In a comma-separated file, a cell beyond this many means that a comma has shifted the row.
    most_cells: int | None = None
    # From this row on, the columns mean something else.
    next_table_row: int | None = None
    # Chosen by the person, for rows that give neither a machine nor a class.
    load_class: str = ""

    def answer(self, source: Source, row: Row) -> str:
        """The text that a person would have typed for this cell."""
        cell = row.cell(source.index)
        text = answer_text(cell)
        if source.field == "application":
            return self.machines.get(machine_key(text), text)
        if source.decimal_mark and (figure := ambiguous_figure(cell)):
            text = text.replace(figure, self._respelt(figure, source.decimal_mark))
        if source.unit_column is not None and _ENDS_IN_A_DIGIT.search(text):
            unit = cell_text(row.cell(source.unit_column))
            return text if is_blank(unit) else f"{text} {unit}"
        return text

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
