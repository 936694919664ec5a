"""Reads the sheets of an XLSX, XLSB, XLS or ODS workbook."""

import datetime
import io
import re
from collections import defaultdict
from collections.abc import Iterator
from typing import Any
from zipfile import ZipFile

from tabular import limits
from tabular.cells import Cell, Fault, Row, Sheet, clean, trimmed
from tabular.limits import (
    MAX_COLUMNS,
    MAX_HEADING_ROWS,
    MAX_ROWS,
    MAX_UNPACKED_BYTES,
    MEGABYTE,
    Refused,
    check_columns,
    check_rows,
    phrase,
)
from tabular.marks.ods import ods_marks
from tabular.marks.sheet_marks import PLAIN, SheetMarks
from tabular.marks.xls import xls_marks
from tabular.marks.xlsb import xlsb_marks
from tabular.marks.xlsx import xlsx_marks
from tabular.number_formats import as_shown
from tabular.values import SheetValues, read_values

MAX_SHEETS = 100
LAST_ROW = limits.LAST_ROW
ZIP_SIGNATURE = b"PK\x03\x04"

# By the part that tells the format.
_MARK_READERS = {"workbook.xml": xlsx_marks, "workbook.bin": xlsb_marks, "content.xml": ods_marks}
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x1f\r]")
# Word writes these for a new line.
_LINE_BREAKS = re.compile(r"[\x0b\x0c]")


def read_workbook(data: bytes) -> list[Sheet]:
    try:
        return _sheets(data)
    except Refused:
        raise
    except PermissionError:
        raise Refused(phrase("This workbook has a password. Save it again without one.")) from None
    except MemoryError:
        raise Refused(
            phrase(
                "A sheet of this workbook is too large. A list may have {rows} rows and {columns} columns: "
                "delete any cells far beyond it."
            ),
            rows=MAX_ROWS,
            columns=MAX_COLUMNS,
        ) from None
    except Exception as error:  # A damaged file can raise nearly anything from inside zipfile, expat or xlrd.
        raise Refused(phrase("This workbook is damaged. Open it and save it again as XLSX or CSV.")) from error


def _sheets(data: bytes) -> list[Sheet]:
    archive = ZipFile(io.BytesIO(data)) if data.startswith(ZIP_SIGNATURE) else None
    kind = _check_archive(archive) if archive else ""
    values = read_values(data, MAX_SHEETS, MAX_ROWS + MAX_HEADING_ROWS, MAX_COLUMNS)
    if len(values) > MAX_SHEETS:
        raise Refused(
            phrase("The workbook has more than {limit} sheets. Save the sheet with the list on its own."),
            limit=MAX_SHEETS,
        )
    refusals = [_refusal(rows) for _, _, rows, _ in values]
    wanted = {index: name for index, (name, _, rows, _) in enumerate(values) if rows and not refusals[index]}
    if archive:
        marks = _MARK_READERS[kind](archive, wanted)
    else:
        by_name = xls_marks(data, wanted.values())
        marks = {index: by_name[name] for index, name in wanted.items()}
    return [_sheet(each, marks.get(index, SheetMarks()), refusals[index]) for index, each in enumerate(values)]


def _check_archive(archive: ZipFile) -> str:
    members = archive.infolist()
    # zipfile never unpacks more than a member declares.
    if sum(member.file_size for member in members) > MAX_UNPACKED_BYTES:
        raise Refused(
            phrase("The workbook unpacks to more than {limit} MB. Save the sheet with the list on its own."),
            limit=MAX_UNPACKED_BYTES // MEGABYTE,
        )
    for kind in _MARK_READERS:
        if any(member.filename.lower().endswith(kind) for member in members):
            return kind
    raise Refused(phrase("This file is not an XLSX workbook. Save the list as CSV or XLSX."))


def _refusal(rows: dict[int, list[Any]]) -> Refused | None:
    try:
        check_rows(len(rows))
        check_columns(max(map(len, rows.values()), default=0))
    except Refused as refusal:
        return refusal
    return None


def _sheet(values: SheetValues, marks: SheetMarks, refusal: Refused | None) -> Sheet:
    name, hidden, rows, merges = values
    if refusal:
        rows = {number: row[:MAX_COLUMNS] for number, row in rows.items() if number <= MAX_HEADING_ROWS}
    marks.merged_down |= {(first + 1, column): last + 1 for (first, column), (last, _) in merges}
    return Sheet(name, tuple(_rows(rows, marks)), hidden, refusal=refusal)


def _rows(values: dict[int, list[Any]], marks: SheetMarks) -> Iterator[Row]:
    faults: dict[int, dict[int, Cell]] = defaultdict(dict)
    for (number, column), text in marks.faults.items():
        if column < MAX_COLUMNS:
            faults[number][column] = Fault(text)
    # By column: a cell that is merged downwards, and the last row that it covers.
    covering: dict[int, tuple[Cell, int]] = {}
    for number in sorted(values.keys() | faults.keys()):
        cells: dict[int, Cell] = {}
        struck = []
        for column, value in enumerate(values.get(number, ())):
            style = marks.styles.get((number, column), PLAIN)
            if value != "" and (cell := _cell(value, style.number_format)) != "":
                cells[column] = cell
                struck += [column] * style.struck
        cells |= faults.get(number, {})
        if not cells:
            continue
        covering = {column: covered for column, covered in covering.items() if number <= covered[1]}
        for column, cell in cells.items():
            if (last := marks.merged_down.get((number, column), 0)) > number:
                covering[column] = cell, last
        cells |= {column: cell for column, (cell, _) in covering.items()}
        in_order = trimmed([cells.get(column, "") for column in range(max(cells) + 1)])
        yield Row(number, in_order, hidden=number in marks.hidden_rows, struck_columns=tuple(struck))


def _cell(value: Any, number_format: str) -> Cell:
    if isinstance(value, str):
        return clean(value if value.isprintable() else _LINE_BREAKS.sub("\n", _CONTROL.sub("", value)))
    if type(value) is datetime.date:
        return datetime.datetime.combine(value, datetime.time())
    return as_shown(value, number_format) if type(value) in (int, float) else value
