"""The check's inputs in a URL or a form. They have the API's names, and a table's cells are `chain.0.inertia_kgm2`."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from rapidfuzz import fuzz, process

from catalogue.records import ASSUMED_MARK
from selection.answers.names import is_blank, without_doubt
from selection.answers.numbers import exact_text, tidy
from selection.answers.problems import AnswerError, Unreadable
from selection.answers.quantities import EVERY_STYLE, PLAIN_NUMBER, Style, parse_quantity, read_quantity, style_of
from selection.answers.units import KINDS
from selection.engine.duty import Duty
from selection.engine.text import Text
from selection.engine.validation import FieldError, InvalidDuty
from selection.engine.vibration.driveline import COLUMNS, FIELDS, MAX_ROWS, OF_DUTY, STROKES, Driveline, make_driveline
from selection.presentation.display import Display
from selection.presentation.links import plain

LONGEST_TEXT = 80
ALIKE_PERCENT = 80
# How each figure is read when it comes with a unit.
KIND_OF = {
    "driving_inertia_kgm2": "inertia",
    "driven_inertia_kgm2": "inertia",
    "inertia_kgm2": "inertia",
    "idle_rpm": "speed",
    "driven_order": "factor",
    "order": "factor",
    "margin_percent": "percent",
    "mean_torque_nm": "torque",
    "torque_nm": "torque",
    "stiffness_nm_per_rad": "stiffness",
    "gear_ratio": "ratio",
}
# By table, each row's cells: {"inertia_kgm2": "chain.0.inertia_kgm2", …}.
ROWS = {
    table: [{column: f"{table}.{index}.{column}" for column in columns} for index in range(MAX_ROWS)]
    for table, columns in COLUMNS.items()
}
NAMES = frozenset({*FIELDS, *(name for rows in ROWS.values() for row in rows for name in row.values())})
_CELL = re.compile(r"([a-z]{1,20})[^a-z0-9]?\d", re.I)


@dataclass(slots=True)
class Reading:
    # `None` where there are errors.
    driveline: Driveline | None = None
    errors: list[FieldError] = field(default_factory=list)
    # Spelt so that every reader, in any language and units, takes them alike.
    canonical: dict[str, str] = field(default_factory=dict)


def is_of_a_table(name: str) -> bool:
    """A cell's name, or one that is meant as such: in a ninth row, say, or misspelt."""
    cell = _CELL.match(name)
    return bool(cell and process.extractOne(cell[1].lower(), list(ROWS), scorer=fuzz.ratio, score_cutoff=ALIKE_PERCENT))


def torsion_answers(query: Mapping[str, str]) -> dict[str, str]:
    """The check's own fields in a query, and any stray cell. A row that has only its side is empty."""
    names, cells = list(FIELDS), [name for name in query if is_of_a_table(name)]
    for row in (row for rows in ROWS.values() for row in rows) if cells else ():
        if any(not is_blank(query.get(name, "")) for column, name in row.items() if column != "side"):
            names += row.values()
    names += [name for name in cells if name not in NAMES]
    return {name: query[name] for name in names if name in query and not is_blank(query[name])}


def beyond_the_duty(query: Mapping[str, Any]) -> dict[str, str]:
    """Those of `torsion_answers` that are no part of a duty."""
    return {name: text for name, text in torsion_answers(query).items() if name not in OF_DUTY}


def read_driveline(query: Mapping[str, str], duty: Duty, display: Display, typed: bool = False) -> Reading:
    """Unless `typed`, a plain number is metric."""
    reading, answers = Reading(), torsion_answers(query)
    cells: dict[str, Any] = {}
    for name, text in answers.items():
        try:
            cells[name], reading.canonical[name] = _read(name, text, display, typed)
        except Unreadable as problem:
            reading.errors.append(AnswerError(name, problem.message, problem.choices))
    values = {name: cells.get(name) for name in FIELDS}
    # Empty rows are skipped, so an error must be led back to the row in which it was typed.
    typed_as: dict[str, str] = {}
    for table, rows in ROWS.items():
        filled = [row for row in rows if not answers.keys().isdisjoint(row.values())]
        values[table] = [{column: cells.get(name) for column, name in row.items()} for row in filled]
        typed_as |= {rows[index][column]: name for index, row in enumerate(filled) for column, name in row.items()}
    try:
        driveline = make_driveline(values, duty)
    except InvalidDuty as invalid:
        unreadable = {error.field for error in reading.errors}
        errors = [replace(error, field=typed_as.get(error.field, error.field)) for error in invalid.errors]
        reading.errors += [error for error in errors if error.field not in unreadable]
    else:
        reading.driveline = None if reading.errors else driveline
    return reading


def shown_text(name: str, canonical: str, display: Display) -> str:
    """What to put in the box, so that submitting it unchanged gives the same value."""
    if (sure := without_doubt(canonical)) != canonical.strip():
        return shown_text(name, sure, display) + ASSUMED_MARK
    kind_name, style = kind_of(name), style_of(display)
    if kind_name is None or not PLAIN_NUMBER.fullmatch(canonical) or not 1e-9 < abs(value := float(canonical)) < 1e15:
        return canonical
    kind, metric = KINDS[kind_name], exact_text(value, style.decimal_mark)
    if not style.us or kind.us is kind.metric:
        return metric
    text = exact_text(float(f"{value / kind.us.factor:.7g}"), style.decimal_mark)
    return text if _value(text, kind_name, style) == value else f"{metric} {kind.metric.label}"


def kind_of(name: str) -> str | None:
    return KIND_OF.get(name.rpartition(".")[2])


def _read(name: str, text: str, display: Display, typed: bool) -> tuple[Any, str]:
    if name not in NAMES:
        raise Unreadable(_no_such_cell(name))
    if len(text) > LONGEST_TEXT:
        raise Unreadable(Text("This must be at most {limit} characters.", limit=LONGEST_TEXT))
    if (sure := without_doubt(text)) != text.strip():
        value, canonical = _read(name, sure, display, typed)
        return value, canonical + ASSUMED_MARK
    kind_name = kind_of(name)
    if kind_name is None:
        return {str(strokes): strokes for strokes in STROKES}.get(text, text), text
    value = read_quantity(text, kind_name, display, typed).value
    has_unit = any(letter.isalpha() for letter in text) and not PLAIN_NUMBER.fullmatch(text)
    keeps_words = has_unit and all(_value(text, kind_name, style) == value for style in EVERY_STYLE)
    return value, text if keeps_words else plain(float(value))


def _no_such_cell(name: str) -> Text:
    if any(int(number) >= MAX_ROWS for number in re.findall(r"\d{1,9}", name)[:1]):
        return Text("A table holds at most {count} rows, numbered from 0.", count=MAX_ROWS)
    meant, *_ = process.extractOne(name[:LONGEST_TEXT].lower(), sorted(NAMES), scorer=fuzz.ratio)
    return Text("There is no such field. Did you mean {name}?", name=meant)


def _value(text: str, kind_name: str, style: Style) -> float | None:
    try:
        return parse_quantity(tidy(text), kind_name, style).value
    except Unreadable:
        return None
