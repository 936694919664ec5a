"""Reads the sheets of an XLSX workbook."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from functools import lru_cache
from typing import Any

from tabular.cells import Cell, Fault, Measure, Row, Sheet, clean, trimmed
from tabular.limits import (
    MAX_COLUMNS,
    MAX_HEADING_ROWS,
    MAX_UNPACKED_BYTES,
    MEGABYTE,
    Refused,
    check_columns,
    check_rows,
    phrase,
)

MAX_SHEETS = 100
LAST_ROW = 1_048_576

# openpyxl's streaming reader tells none of these, and a search of the XML finds them before the slow part starts.
_CELL = rb'<(?:\w+:)?c [^<>]*?\br="([A-Z]{1,3})(\d{1,7})"'
_FILLED_CELL = re.compile(_CELL + rb"[^<>]*>\s*(?:<(?:\w+:)?f\b[^<]*(?:</[\w:]+>)?\s*)?<(?:\w+:)?(?:v>[^<]|is>)")
_FORMULA_WITHOUT_RESULT = re.compile(
    _CELL + rb'(?![^<>]*t="str")[^<>]*><(?:\w+:)?f\b[^<>]*>([^<]*)(?:</(?:\w+:)?f>)?(?:<v ?/>|<v></v>)?</(?:\w+:)?c>'
)
_MERGED_RANGE = re.compile(rb'mergeCell ref="([A-Z]{1,3})(\d{1,7}):[A-Z]{1,3}(\d{1,7})"')


def read_workbook(data: bytes) -> list[Sheet]:
    try:
        _check_archive(data)
        with warnings.catch_warnings():
            # About styles and extensions, which are not read.
            warnings.simplefilter("ignore")
            return _sheets(data)
    except Refused:
        raise
    except Exception as error:  # A damaged file can raise nearly anything from inside zipfile or openpyxl.
        raise Refused(phrase("This workbook is damaged. Open it and save it again as XLSX or CSV.")) from error


def _check_archive(data: bytes) -> None:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        members = archive.infolist()
    # zipfile never unpacks more than a member declares.
    if sum(member.file_size for member in members) > MAX_UNPACKED_BYTES:
        raise Refused(
            phrase("The workbook unpacks to more than {limit} MB. Save the sheet with the list on its own."),
            limit=MAX_UNPACKED_BYTES // MEGABYTE,
        )
    if not any(member.filename.endswith("workbook.xml") for member in members):
        raise Refused(phrase("This file is not an XLSX workbook. Save the list as CSV or XLSX."))


def _sheets(data: bytes) -> list[Sheet]:
    from openpyxl import load_workbook

    book = load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
    if len(book.worksheets) > MAX_SHEETS:
        raise Refused(
            phrase("The workbook has more than {limit} sheets. Save the sheet with the list on its own."),
            limit=MAX_SHEETS,
        )
    return [_sheet(sheet) for sheet in book.worksheets]


def _sheet(sheet: Any) -> Sheet:
    hidden = sheet.sheet_state != "visible"
    try:
        return Sheet(sheet.title, tuple(_rows(sheet)), hidden)
    except Refused as refusal:
        sheet.reset_dimensions()
        top = enumerate(sheet.iter_rows(max_col=MAX_COLUMNS, max_row=MAX_HEADING_ROWS), 1)
        rows = tuple(Row(number, cells) for number, sources in top if (cells := trimmed([*map(_cell, sources)])))
        return Sheet(sheet.title, rows, hidden, refusal=refusal)


def _rows(sheet: Any) -> Iterator[Row]:
    from openpyxl.utils import column_index_from_string

    def column(letters: bytes) -> int:
        return column_index_from_string(letters.decode()) - 1

    with sheet._get_source() as source:
        xml = source.read()
    letters, numbers = set(), set()
    for match in _FILLED_CELL.finditer(xml):
        letters.add(match[1])
        numbers.add(match[2])
        check_rows(len(numbers))
    faults: dict[int, dict[int, Cell]] = {}
    for letter, number, formula in _FORMULA_WITHOUT_RESULT.findall(xml):
        letters.add(letter)
        faults.setdefault(int(number), {})[column(letter)] = Fault(f"={formula.decode()}")
    # Cells need not name their place, and then only reading them tells the width.
    width = max(map(column, letters), default=MAX_COLUMNS - 1) + 1
    check_columns(width)
    merges: dict[int, dict[int, int]] = {}
    for letter, first, last in _MERGED_RANGE.findall(xml):
        if column(letter) < width and first != last:
            merges.setdefault(int(first), {})[column(letter)] = int(last)

    # Some programs state the sheet's extent wrongly.
    sheet.reset_dimensions()
    last_row = min(max([*map(int, numbers), *faults], default=LAST_ROW), LAST_ROW)
    # By column: a cell that is merged downwards, and the last row that it covers.
    covering: dict[int, tuple[Cell, int]] = {}
    count = 0
    for number, source_cells in enumerate(sheet.iter_rows(max_col=width, max_row=last_row), 1):
        if letters and str(number).encode() not in numbers and number not in faults:
            continue
        cells = [_cell(source_cell) for source_cell in source_cells]
        for place, fault in faults.get(number, {}).items():
            cells[place] = fault
        if all(cell == "" for cell in cells):
            continue
        covering |= {place: (cells[place], last) for place, last in merges.get(number, {}).items()}
        for place, (cell, last) in covering.items():
            if number <= last:
                cells[place] = cell
        count += 1
        check_rows(count)
        yield Row(number, trimmed(cells))


def _cell(source: Any) -> Cell:
    value = source.value
    if value is None:
        return ""
    if isinstance(value, str):
        return Fault(value) if source.data_type == "e" else clean(value.replace("_x000D_", ""))
    if source.data_type != "n":
        return value
    digits, unit = _number_format(source.number_format)
    if unit:
        return Measure(round(value * 100, 10) if unit == "%" and '"%"' not in source.number_format else value, unit)
    return f"{value:0{digits}d}" if digits > 1 and isinstance(value, int) and 0 <= value < 10 ** (digits - 1) else value


@lru_cache(maxsize=256)
def _number_format(code: str) -> tuple[int, str]:
    """How many digits a format pads a whole number to, and the unit that it writes beside the number."""
    # _) and * only pad what is shown.
    code = re.sub(r'("[^"]*"|\\.)|[_*].', r"\1", code.partition(";")[0])
    if re.fullmatch(r"0{1,20}", code):
        return len(code), ""
    # A unit may be entered as a currency, [$MW], or stand before the number.
    code = re.sub(r"\[\$([^\]-]*)(?:-[^\]]*)?\]", r'"\1"', code)
    if after := re.search(r'(?:[0#?]|General)((?:"[^"]*"|\\.|[ %])+)$', code):
        return 0, _unquoted(after[1]).strip()
    before = re.match(r"([A-Za-z]+) +(?:[0#?]|General)", _unquoted(code))
    return 0, before[1] if before and code[0] in '"\\' else ""


def _unquoted(code: str) -> str:
    return re.sub(r'\\(.)|"', r"\1", code)
