"""The flags that settle what a duty list leaves open, and what the terminal says of how it was read."""

from argparse import ArgumentParser
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from django.core.management import CommandError

from catalogue.machine_search import match_machine
from catalogue.records import Catalogue
from selection.answers.reading import read_answers
from selection.batch.columns import IGNORE, Column
from selection.batch.headings import is_unit_of
from selection.batch.labels import LABELS
from selection.batch.plan import MARKS_BY_NAME, machine_key
from selection.batch.roles import ROLE_LABELS
from selection.batch.understanding import Corrections, DutyList
from selection.engine.duty import LOAD_CLASSES
from selection.presentation.display import Display
from selection.terminal.command import BAD_INPUT
from selection.terminal.flags import flag_of
from tabular.cells import Sheet
from tabular.decoding import CODE_PAGES

MARK_SPELLINGS = MARKS_BY_NAME | {mark: mark for mark in MARKS_BY_NAME.values()}


def add_list_flags(parser: ArgumentParser) -> None:
    parser.add_argument("--all-sheets", action="store_true", help="every sheet of the workbook that holds duties")
    parser.add_argument("--makers", default="", metavar="NAMES", help="select only from these, between commas")
    group = parser.add_argument_group("where the list is read wrongly")
    group.add_argument("--sheet", metavar="NAME", help="the workbook's sheet with the duties")
    group.add_argument("--header-row", type=int, metavar="N", help="the row that the header starts on; 0 for none")
    group.add_argument("--encoding", default="", metavar="NAME", help="of a text file, such as cp1250")
    group.add_argument("--decimal-mark", choices=MARK_SPELLINGS, metavar="point|comma", help="settles 1.480 and 1,480")
    group.add_argument(
        "--column",
        action="append",
        default=[],
        metavar="HEADING=FIELD[:UNIT]",
        help=f"what a column, named by heading or letter, holds: Shaft=driven_shaft_mm, C=power_kw:hp, SF={IGNORE}",
    )
    group.add_argument(
        "--machine",
        action="append",
        default=[],
        metavar="TEXT=MACHINE",
        help='the machine or load class that an unclear name stands for: "pump=centrifugal pump"',
    )
    group.add_argument("--load-class", choices=LOAD_CLASSES, default="", help="for rows with no class or known machine")


def understood(sheets: list[Sheet], options: dict[str, Any], catalogue: Catalogue, display: Display) -> DutyList:
    """The list, ready to be run. Otherwise an error that says which flag would settle it."""
    corrections = Corrections(
        sheet=_sheet(sheets, options["sheet"]),
        header_row=options["header_row"],
        decimal_mark=MARK_SPELLINGS.get(options["decimal_mark"], ""),
        machines=dict(_machine(pair, catalogue) for pair in options["machine"]),
        load_class=options["load_class"],
        all_sheets=options["all_sheets"],
        makers=_makers(options["makers"], catalogue, display),
    )
    duty_list = DutyList(sheets, corrections, catalogue, display)
    if options["column"]:
        said = [_column(pair, duty_list.columns) for pair in options["column"]]
        fields, units = {index: field for index, field, _ in said}, {index: unit for index, _, unit in said}
        duty_list = DutyList(sheets, replace(corrections, fields=fields, units=units), catalogue, display)
    if not duty_list.is_ready:
        raise _bad("\n".join(_obstacles(duty_list)))
    return duty_list


def remarks(duty_list: DutyList) -> Iterator[str]:
    """How the list was read, and what was left aside."""
    layout = duty_list.layout
    if len(duty_list.sheets) > 1:
        yield f"Sheet: {layout.sheet.name}"
    if layout.sheet.encoding in CODE_PAGES:
        yield f"Encoding: {layout.sheet.encoding}. If letters look wrong, name another with --encoding."
    if duty_list.other_duty_sheets and not duty_list.corrections.all_sheets:
        others = ", ".join(duty_list.other_duty_sheets)
        yield f"Other sheets hold duties too: {others}. Read one with --sheet, or all with --all-sheets."
    for name in duty_list.unready_sheets:
        yield f"Sheet {name} is left out: it raises a question, or is too long. Run it with --sheet to see which."
    read = [
        f"{column.name} = {column.field}{f':{column.unit}' if column.unit else ''}"
        for column in duty_list.columns
        if column.field and column.name != column.field
    ]
    if read:
        yield f"Columns: {'; '.join(read)}"
    unit_columns = {column.unit_column for column in duty_list.columns}
    if roles := [f"{column.name} = {column.role}" for column in duty_list.columns if column.role]:
        yield f"Also used: {'; '.join(roles)}"
    unused = [c for c in duty_list.columns if c.heading and not (c.field or c.role) and c.index not in unit_columns]
    if unused:
        yield f"Not read: {'; '.join(column.name for column in unused)}"
    if duty_list.names_no_machines and not duty_list.corrections.load_class:
        yield f"No column names the driven machine. To give all rows a class: --load-class {'|'.join(LOAD_CLASSES)}."
    for column in duty_list.columns:
        if column.options and not column.field:
            yield f"To read “{column.name}”, add {_column_flags(column)}."
    if doubt := duty_list.doubtful_figure:
        yield f"Row {doubt[0]}: “{doubt[1]}” can be read two ways. Add --decimal-mark point or --decimal-mark comma."


def _obstacles(duty_list: DutyList) -> Iterator[str]:
    for column in duty_list.questions:
        question = duty_list.display.text(column.question or "")
        yield f"Column {column.letter}, “{column.name}”: {question} Add {_column_flags(column, IGNORE)}."
    for field in duty_list.missing:
        label = duty_list.display.text(LABELS[field])
        yield f"No column gives “{label}” ({field}). Add one, or name it: --column LETTER={field}."
    if duty_list.missing and duty_list.layout.headings:
        headings = "; ".join(f"{column.letter} {column.heading}" for column in duty_list.columns if column.heading)
        yield f"The header was taken from row {duty_list.layout.header_row}: {headings[:500]}"
    if not duty_list.rows:
        yield "There are no rows below the header."


def _column_flags(column: Column, *more: str) -> str:
    return " or ".join(f"--column {column.letter}={field}" for field in (*column.options, *more))


def _sheet(sheets: list[Sheet], name: str | None) -> int | None:
    names = [sheet.name.casefold() for sheet in sheets]
    if name is not None and name.casefold() not in names:
        known = ", ".join(sheet.name for sheet in sheets) or "none, since it is not a workbook"
        raise _bad(f"--sheet: there is no sheet “{name}” with anything on it. The file has: {known}.")
    return None if name is None else names.index(name.casefold())


def _makers(names: str, catalogue: Catalogue, display: Display) -> tuple[str, ...]:
    reading = read_answers({"makers": names}, catalogue, display, typed=True)
    if reading.errors:
        raise _bad(f"--makers {names}: {display.text(reading.errors[0].message)}")
    return tuple(reading.values.get("makers", ()))


def _machine(pair: str, catalogue: Catalogue) -> tuple[str, str]:
    text, _, name = pair.rpartition("=")
    found = match_machine(catalogue, name)
    if not text:
        raise _bad(f"--machine {pair}: write it as TEXT=MACHINE.")
    if name.strip() in LOAD_CLASSES:
        return machine_key(text), name.strip()
    if isinstance(found, list):
        near = f" Try: {', '.join(machine.slug for machine in found[:8])}." if found else ""
        raise _bad(f"--machine {pair}: “{name}” does not name one machine.{near}")
    return machine_key(text), found.slug


def _column(pair: str, columns: list[Column]) -> tuple[int, str, str]:
    name, _, meaning = pair.rpartition("=")
    asked, _, unit = meaning.partition(":")
    wanted = name.strip().casefold()
    found = [c for c in columns if c.heading.casefold() == wanted] or [c for c in columns if c.letter == wanted.upper()]
    if not wanted or len(found) != 1:
        headings = "; ".join(f"{column.letter} {column.heading}" for column in columns)
        raise _bad(f"--column {pair}: name one column by its heading or letter. The list has: {headings}")
    spelt = asked.strip().lower().replace("_", "-")
    field = next((f for f in (IGNORE, *ROLE_LABELS, *LABELS) if spelt in (f.replace("_", "-"), flag_of(f)[2:])), None)
    if field is None:
        raise _bad(f"--column {pair}: there is no field “{asked}”. Use {IGNORE}, or one of: {', '.join(LABELS)}.")
    if unit and (field not in LABELS or not is_unit_of(field, unit)):
        raise _bad(f"--column {pair}: “{unit}” is not a unit of {field}.")
    return found[0].index, field, unit


def _bad(message: str) -> CommandError:
    return CommandError(message, returncode=BAD_INPUT)
