"""What a table is made of."""

import datetime
import re
from dataclasses import dataclass

from tabular.limits import Refused

Moment = datetime.date | datetime.time | datetime.timedelta


@dataclass(frozen=True, slots=True)
class Measure:
    """A workbook's number whose format shows a unit, as it is shown: 150 %, not 1.5."""

    value: float
    unit: str


@dataclass(frozen=True, slots=True)
class Fault:
    """A workbook's error value, such as #REF!, or a formula that was saved without its result."""

    text: str


# A text file has only strings. An empty cell is "".
Cell = str | int | float | bool | Measure | Fault | Moment


@dataclass(frozen=True, slots=True)
class Row:
    # As the person's own editor counts it, from 1.
    number: int
    # Up to the last cell that holds something.
    cells: tuple[Cell, ...]
    # In a text file, how many cells the line has, empty ones too.
    written_cells: int = 0
    # In a workbook.
    hidden: bool = False
    struck_columns: tuple[int, ...] = ()

    def cell(self, column: int) -> Cell:
        return self.cells[column] if column < len(self.cells) else ""


@dataclass(frozen=True, slots=True)
class Sheet:
    # Blank for a text file.
    name: str
    # Only those that hold something.
    rows: tuple[Row, ...]
    hidden: bool = False
    # Both blank for a workbook.
    separator: str = ""
    encoding: str = ""
    # The limit that it is past. It then has only its first rows, by which to tell what it holds.
    refusal: Refused | None = None


_MONTH = r"(?:jan|gen|feb|m[aä]r|mrz|apr|ma[yig]|jun|giu|jul|lug|aug|ago|se[pt]|o[ckt]t|nov|de[cz]|dic)[a-z]*\.?"
_WRITTEN_DATE = re.compile(
    rf"""(?: \d{{4}}-\d\d-\d\d | \d\d?([./-])\d\d?\1(?:\d\d|\d{{4}})
           | \d\d?[. -]+{_MONTH}(?:[ -]\d{{2,4}})? | {_MONTH}[ -]\d{{1,4}}
         ) (?:[ T]\d\d?:\d\d.*)?""",
    re.IGNORECASE | re.VERBOSE,
)


def is_date(cell: Cell) -> bool:
    """A workbook's date or time, or a date as a spreadsheet writes it into a text file: 01/01/2008, 07. Mai."""
    return bool(_WRITTEN_DATE.fullmatch(cell)) if isinstance(cell, str) else isinstance(cell, Moment)


def cell_text(cell: Cell, decimal_mark: str = ".") -> str:
    match cell:
        case str():
            return cell
        case bool():
            return "TRUE" if cell else "FALSE"
        case int():
            return str(cell)
        case float():
            return f"{cell:.15g}".replace(".", decimal_mark)
        case Measure(value, unit):
            return f"{cell_text(value, decimal_mark)} {unit}"
        case Fault(text):
            return text
        case datetime.timedelta():
            minutes, seconds = divmod(round(cell.total_seconds()), 60)
            return f"{minutes // 60}:{minutes % 60:02}:{seconds:02}"
    return str(cell).removesuffix(" 00:00:00")


def trimmed(cells: list[Cell]) -> tuple[Cell, ...]:
    while cells and cells[-1] == "":
        cells.pop()
    return tuple(cells)


def clean(text: str) -> str:
    """Without the blanks and invisible marks that copying leaves around a text."""
    return text.replace("\ufeff", "").replace("\u200b", "").strip()


def column_letter(column: int) -> str:
    """A for column 0, as spreadsheets name them."""
    return (column_letter(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)
