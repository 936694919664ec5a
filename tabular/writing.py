"""Writes tables in which people's text stays text."""

import csv
import io
import math
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cache
from itertools import chain, islice
from typing import Any

from tabular.cells import Cell, cell_text

FORMULA_STARTS = ("=", "+", "-", "@")
# Excel's own limits.
MAX_LINK_LENGTH, MAX_TEXT_LENGTH = 2079, 32_767
CUT_NOTE = " … [cut here: a cell holds only 32,767 characters]"
WIDTH_SAMPLE_ROWS = 200
MOST_FROZEN_ROWS = 10
MIN_WIDTH, MAX_WIDTH = 8, 60
CSV_TYPE = "text/csv; charset=utf-8"
XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"

_NEGATIVE_NUMBER = re.compile(r"-\d+(?:[.,]\d+)?")


@dataclass(frozen=True, slots=True)
class Link:
    """An address of our own, to be made clickable. No other text ever is."""

    url: str


# A `Decimal` is shown with all its places, as an amount of money is.
Written = Cell | Link | Decimal | None
Rows = Iterable[Sequence[Written]]


def csv_lines(rows: Rows, separator: str = ",") -> Iterator[str]:
    """Text that a spreadsheet would run as a formula gets an apostrophe in front, which `read_sheets` takes off."""
    decimal_mark = "," if separator == ";" else "."
    line = io.StringIO()
    writer = csv.writer(line, delimiter=separator)
    for row in rows:
        writer.writerow([_guarded(_text(cell, decimal_mark)) for cell in row])
        yield line.getvalue()
        line.seek(0)
        line.truncate()


def csv_bytes(rows: Rows, separator: str = ",") -> bytes:
    """With the byte-order mark by which Excel knows UTF-8."""
    return "".join(csv_lines(rows, separator)).encode("utf-8-sig", errors="replace")


def xlsx_bytes(sheets: dict[str, Rows], header_rows: Mapping[str, int] | None = None) -> bytes:
    """A workbook of these sheets, by name. The header is in row 1, unless `header_rows` puts it below some titles."""
    from xlsxwriter import Workbook

    output = io.BytesIO()
    with Workbook(output, {"constant_memory": True}) as book:
        header_style = book.add_format({"bold": True, "bottom": 1})
        # Formatted as text, 007 and =A1 also survive being edited.
        text_style = book.add_format({"num_format": "@"})
        amount_style = cache(lambda places: book.add_format({"num_format": f"#,##{0:.{places}f}"}))
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            header = (header_rows or {}).get(name, 1) - 1
            if header < MOST_FROZEN_ROWS:
                sheet.freeze_panes(header + 1, 0)
            rest = iter(rows)
            first_rows = list(islice(rest, WIDTH_SAMPLE_ROWS))
            widths, number = _widths(first_rows[header:]), 0
            for column, width in widths.items():
                sheet.set_column(column, column, width)
            for number, row in enumerate(chain(first_rows, rest)):
                for column, cell in enumerate(row):
                    if isinstance(cell, Decimal):
                        sheet.write_number(number, column, cell, amount_style(max(0, -int(cell.as_tuple().exponent))))
                    else:
                        _write_cell(sheet, number, column, cell, header_style if number == header else text_style)
            if number > header and widths:
                sheet.autofilter(header, 0, number, max(widths))
    return output.getvalue()


def _write_cell(sheet: Any, row: int, column: int, cell: Written, text_style: Any) -> None:
    if isinstance(cell, bool):
        sheet.write_boolean(row, column, cell)
    elif isinstance(cell, int | float) and math.isfinite(cell):
        sheet.write_number(row, column, cell)
    elif isinstance(cell, Link) and cell.url.startswith(("http://", "https://")) and len(cell.url) <= MAX_LINK_LENGTH:
        sheet.write_url(row, column, cell.url)
    elif text := _text(cell):
        if len(text) > MAX_TEXT_LENGTH:
            text = text[: MAX_TEXT_LENGTH - len(CUT_NOTE)] + CUT_NOTE
        if text.startswith("<r>") and text.endswith("</r>"):
            # XlsxWriter would take this for its own rich-text markup.
            sheet.write_rich_string(row, column, text[0], text[1], text[2:], text_style)
        else:
            sheet.write_string(row, column, text, text_style)


def _widths(rows: Rows) -> dict[int, int]:
    widths: dict[int, int] = {}
    for row in rows:
        for column, cell in enumerate(row):
            widths[column] = min(max(widths.get(column, MIN_WIDTH), len(_text(cell)) + 2), MAX_WIDTH)
    return widths


def _text(cell: Written, decimal_mark: str = ".") -> str:
    if cell is None:
        return ""
    if isinstance(cell, Decimal):
        return f"{cell:f}".replace(".", decimal_mark)
    return cell.url if isinstance(cell, Link) else cell_text(cell, decimal_mark)


def _guarded(text: str) -> str:
    return f"'{text}" if text.lstrip().startswith(FORMULA_STARTS) and not _NEGATIVE_NUMBER.fullmatch(text) else text
