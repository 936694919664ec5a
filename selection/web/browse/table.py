"""A table of catalogue figures, worded for one reader, with a footnote for each corrected figure."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from catalogue.records import Corrections
from selection.engine.text import Text
from selection.presentation.display import Display
from selection.sheets.footnotes import Wording

NOT_PRINTED = "–"


class Cell(NamedTuple):
    text: str
    url: str = ""
    # Such as "[1]".
    mark: str = ""


class Column(NamedTuple):
    label: str
    unit: str = ""
    is_number: bool = True


@dataclass(frozen=True, slots=True)
class Table:
    id: str
    title: str
    columns: list[Column]
    rows: list[list[tuple[Cell, Column]]]
    footnotes: list[str]
    note: str


class TableMaker:
    """Makes one table's cells, and then the table."""

    def __init__(self, display: Display) -> None:
        self.display = display
        self.words = Wording(display)
        self.say = display.text

    def column(self, label: Text | str, unit: str = "") -> Column:
        return Column(self.say(label), self.display.unit(unit))

    def text_column(self, label: Text | str) -> Column:
        return Column(self.say(label), is_number=False)

    def cell(self, value: float | str | None, unit: str, corrections: Corrections, key: str, url: str = "") -> Cell:
        text = (value or NOT_PRINTED) if isinstance(value, str) else self.display.figure(value, unit)
        return Cell(text, url, self.words.marked("", corrections, key).strip())

    def field(self, record: Any, name: str, unit: str = "") -> Cell:
        return self.cell(getattr(record, name), unit, record.corrections, name)

    def table(
        self, id_: str, title: Text | str, columns: Sequence[Column], rows: Iterable[Sequence[Cell]], note: str = ""
    ) -> Table:
        """Leaves out the columns in which nothing is printed."""
        rows = list(rows)
        kept = [place for place in range(len(columns)) if any(row[place] != Cell(NOT_PRINTED) for row in rows)]
        return Table(
            id_,
            self.say(title),
            [columns[place] for place in kept],
            [[(row[place], columns[place]) for place in kept] for row in rows] if len(kept) > 1 else [],
            self.words.footnotes,
            note,
        )
