"""One column of a list, and what it is taken to hold."""

from dataclasses import dataclass
from itertools import islice

from selection.engine.text import Text
from tabular.cells import Cell, Row, column_letter

# In place of a field: the column is only carried along.
IGNORE = "ignore"
SAMPLE_CELLS = 20


@dataclass(slots=True)
class Column:
    index: int
    heading: str
    # Blank where it is only carried along.
    field: str = ""
    unit: str = ""
    # The next column, where that holds each figure's unit.
    unit_column: int | None = None
    # The fields that it may hold. With a question the person must choose; without, it is only a hint.
    options: tuple[str, ...] = ()
    question: Text | None = None
    # What it is for, if it has no field: see `roles`.
    role: str = ""
    other_unit: str = ""

    @property
    def letter(self) -> str:
        return column_letter(self.index)

    @property
    def name(self) -> str:
        return self.heading or self.letter

    def ask(self, question: Text, options: tuple[str, ...]) -> None:
        self.field, self.question, self.options = "", question, options


def sample(rows: list[Row], index: int, count: int = SAMPLE_CELLS) -> list[Cell]:
    return list(islice((cell for row in rows if (cell := row.cell(index)) != ""), count))
