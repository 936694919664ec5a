"""Finds a table in a file: its header, its columns, and how its figures and text were saved."""

import re
from dataclasses import dataclass, replace
from difflib import get_close_matches
from typing import Any

from catalogue.exchange.cells import CellReader
from catalogue.exchange.columns import Column, column_headed, field_columns, key_columns
from catalogue.exchange.problems import ImportRefused, Problem
from catalogue.mappings import is_figure
from catalogue.numbers import readings
from tabular.cells import Cell, Row, Sheet, cell_text, column_letter
from tabular.decimals import decimal_marks
from tabular.limits import MAX_HEADING_ROWS, Refused
from tabular.reading import read_sheets
from tabular.totals import is_total_word, says_total

# An import is checked within one request.
MAX_IMPORT_ROWS = 5000
_NO_NAME = re.compile(r"[-–—]*|[(\[].*[)\]]|units?", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class Table:
    # By their place in the file.
    columns: dict[int, Column]
    rows: list[Row]
    reader: CellReader
    # What the person should know about how the file was read.
    notes: tuple[str, ...]

    def column_name(self, place: int) -> str:
        return f"{column_letter(place)} ({self.columns[place].heading})"


def read_table(model: Any, content: bytes) -> Table:
    try:
        sheets = read_sheets(content)
    except Refused as refused:
        raise ImportRefused([Problem(str(refused))]) from refused
    sheet, header = _find_header(model, sheets)
    rows = [row for row in sheet.rows if row.number > header.number and row.cells != header.cells]
    asides = _asides(model, header, rows)
    rows = [row for row in rows if row.number not in asides]
    if len(rows) > MAX_IMPORT_ROWS:
        raise ImportRefused([Problem(f"The file has more than {MAX_IMPORT_ROWS} rows. Import it in parts.")])
    columns = _columns(model, header, rows)
    reader = CellReader(_decimal_mark(sheet, columns, rows), _code_page(sheet))
    notes = [
        f"Column {column_letter(place)}, “{cell_text(heading)[:100]}”, is not part of this table and was left out."
        for place, heading in enumerate(header.cells)
        if heading != "" and place not in columns
    ]
    notes += [f"Row {number} holds {what}, and was left out." for number, what in asides.items()]
    if reader.code_page == sheet.encoding != "":
        notes.append(f"The file does not say its encoding, and was read as {sheet.encoding}. Check any accented text.")
    return Table(_with_known_labels(model, columns, reader), rows, reader, tuple(notes))


def _asides(model: Any, header: Row, rows: list[Row]) -> dict[int, str]:
    """A row of units under the header and rows of totals, by number. Neither names a row of the table."""
    keys = [column for column in key_columns(model) if not column.field.blank]
    places = [place for place, cell in enumerate(header.cells) if column_headed(model, cell_text(cell)) in keys]
    asides = {}
    for row in rows:
        names = [cell_text(row.cell(place)) for place in places]
        # Whoever sums every column sums the sizes' names too.
        is_summed = any(map(is_total_word, names))
        others = [name for name in names if not (is_total_word(name) or (is_summed and readings(name)))]
        if says_total(row) and all(map(_NO_NAME.fullmatch, others)):
            asides[row.number] = "totals"
        elif row is rows[0] and all(map(_NO_NAME.fullmatch, names)) and not any(map(_is_figure, row.cells)):
            asides[row.number] = "units"
    return asides


def _is_figure(cell: Cell) -> bool:
    return not isinstance(cell, str) or bool(readings(cell))


def _with_known_labels(model: Any, columns: dict[int, Column], reader: CellReader) -> dict[int, Column]:
    """A detail takes the label that other rows have, if the file only spells it differently."""
    if not hasattr(model, "details"):
        return columns
    known = sorted({label for details in model.objects.values_list("details", flat=True) for label in details})

    def relabelled(column: Column) -> Column:
        if column.field.name != "details" or column.entry in known:
            return column
        return replace(
            column, entry=next((label for label in known if reader.is_same_name(label, column.entry)), column.entry)
        )

    return {place: relabelled(column) for place, column in columns.items()}


def _find_header(model: Any, sheets: list[Sheet]) -> tuple[Sheet, Row]:
    keys = [column for column in key_columns(model) if not column.field.blank]
    found = []
    for sheet in sheets:
        for row in sheet.rows[:MAX_HEADING_ROWS]:
            if {column_headed(model, cell_text(cell)) for cell in row.cells}.issuperset(keys):
                found.append((sheet, row))
                break
    found = [(sheet, row) for sheet, row in found if not sheet.hidden] or found
    if not found:
        headings = ", ".join(column.heading for column in keys)
        message = f"No row has the headings that name a {model._meta.verbose_name}: {headings}. Start from an export."
        raise ImportRefused([Problem(message)])
    if found[1:]:
        names = " and ".join(f"“{sheet.name}”" for sheet, _ in found)
        raise ImportRefused([Problem(f"The sheets {names} all look like this table. Keep only one in the workbook.")])
    return found[0]


def _columns(model: Any, header: Row, rows: list[Row]) -> dict[int, Column]:
    columns: dict[int, Column] = {}
    seen = set()
    problems = []
    for place in range(max(len(row.cells) for row in (header, *rows))):
        heading, letter = cell_text(header.cell(place)), column_letter(place)
        if column := column_headed(model, heading):
            if (identity := (column.field, column.part, column.entry, column.is_text)) in seen:
                problems.append(Problem(f"“{heading}” is in the file twice.", header.number, letter))
            seen.add(identity)
            columns[place] = column
        elif meant := _meant_heading(model, heading):
            message = (
                f"The table of {model._meta.verbose_name_plural} has no column “{heading[:100]}”. Did you mean {meant}?"
            )
            problems.append(Problem(message, header.number, letter))
        elif not heading and (filled := next((row for row in rows if row.cell(place) != ""), None)):
            problems.append(Problem("This cell has no heading above it.", filled.number, letter))
    if problems:
        raise ImportRefused(problems)
    return columns


def _meant_heading(model: Any, heading: str) -> str:
    """A column of remarks is left out, but a misspelt one would lose its edits."""
    headings = [column.heading for column in field_columns(model)]
    return next(iter(get_close_matches(heading.lower()[:100], headings, 1, cutoff=0.7)), "")


def _decimal_mark(sheet: Sheet, columns: dict[int, Column], rows: list[Row]) -> str | None:
    places = [
        place for place, column in columns.items() if is_figure(column.field) or (column.entry and not column.is_text)
    ]
    marks = decimal_marks(row.cell(place) for row in rows for place in places)
    if not marks and sheet.separator == ",":
        return "."
    return marks.pop() if len(marks) == 1 else None


def _code_page(sheet: Sheet) -> str:
    if sheet.encoding and not sheet.encoding.startswith("utf"):
        return sheet.encoding
    # With no other character left in it, a file from a Western code page looks like UTF-8.
    is_ascii = all(cell_text(cell).isascii() for row in sheet.rows for cell in row.cells)
    return "cp1252" if sheet.encoding and is_ascii else ""
