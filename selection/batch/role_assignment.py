"""Decides what the columns are for that give no answer as they stand."""

import re
from collections.abc import Callable

from selection.answers.duty_types import DUTY_TYPE_CODE
from selection.batch import roles
from selection.batch.columns import Column, sample
from selection.batch.headings import Clarity, Meaning, is_coupling_speed, is_figure, meaning_of
from selection.batch.roles import ROLE_LABELS, role_of
from selection.batch.vocabulary import ALL_SERVICE_FACTORS
from tabular.cells import Cell, Row, cell_text
from tabular.decimals import readings

# NEMA's service factors for motors end at the first, and all but those of small motors at the second.
HIGHEST_MOTOR_FACTOR, USUAL_MOTOR_FACTOR = 1.4, 1.15
_MOTOR_FIELDS = {"motor_frame", "poles", "supply_hz", "starting"}
_LIQUID_NAME = re.compile(r"fluid|liquid|medium|fördermedium|product", re.IGNORECASE)
_DRIVEN = re.compile(r"\b(?:driven|output|final|drum|pump|fan|gear ?box|n 2|abtrieb\w*|uscita)\b")
# With T1 to T6 under it, it is an Ex marking.
_INSULATION = re.compile(r"temp\w*\.? ?[ck]lass", re.IGNORECASE)
_RATIO = r"^(?:1 ?: ?\d[\d.,]*|\d[\d.,]* ?: ?1)$"
_WORD = re.compile(r"[^\W\d_]{2}")


def is_motor_list(columns: list[Column]) -> bool:
    meanings = [meaning for column in columns if (meaning := meaning_of(column.heading))]
    return any(role_of(column.heading) == roles.MOTOR_DATA for column in columns) or any(
        meaning.clarity >= Clarity.CLEAR and meaning.fields[0] in _MOTOR_FIELDS for meaning in meanings
    )


def claim_lookalikes(open_columns: list[Column], columns: list[Column], rows: list[Row]) -> None:
    """Before any field is given out: "Power factor" is no power, and a pump's temperature is not the ambient."""
    kinds = {role_of(column.heading) for column in columns}
    has_ambient = any(roles.says_ambient(each.heading) and meaning_of(each.heading) for each in columns)
    has_motor_speed = any(_is_motor_speed(column, rows) for column in columns)
    for column in open_columns:
        role, meaning = role_of(column.heading), meaning_of(column.heading)
        if meaning and meaning.clarity is Clarity.API_NAME:
            continue
        field = meaning.fields[0] if meaning else ""
        if field == ALL_SERVICE_FACTORS:
            column.role = _service_factor_role(column, columns, rows)
        elif field == "ambient_c" and roles.LIQUID_DATA in kinds and not roles.says_ambient(column.heading):
            column.role = role if role in (roles.MOTOR_DATA, roles.BEARINGS) else roles.LIQUID_TEMPERATURE
        elif field == "ambient_c" and has_ambient and not roles.says_ambient(column.heading):
            column.role = role or roles.FLAGGED
        elif _INSULATION.search(column.heading) and not _any_cell(column, rows, r"T[1-6]"):
            column.role = roles.MOTOR_DATA
        elif field == "speed_rpm" and has_motor_speed and _is_driven_speed(column):
            column.role = roles.DRIVEN_SPEED
        elif _holds_duty_types(column, rows):
            column.role = roles.DUTY_TYPE
        elif role != roles.DESCRIPTION and not _outranks(meaning, role):
            column.role = role


def _outranks(meaning: Meaning | None, role: str) -> bool:
    if meaning is None:
        return False
    if role in (roles.OTHER_DATA, roles.POLE_PAIRS, roles.LIQUID_TEMPERATURE):
        return meaning.clarity is Clarity.CLEAR and is_figure(meaning.fields[0])
    if role == roles.MOTOR_DATA:
        return is_figure(meaning.fields[0]) and (meaning.clarity is Clarity.CLEAR or bool(meaning.unit))
    return meaning.clarity is Clarity.CLEAR or bool(meaning.unit) or meaning.fields == ("hazardous_area",)


def _is_motor_speed(column: Column, rows: list[Row]) -> bool:
    meaning = meaning_of(column.heading)
    if meaning is None or meaning.fields != ("speed_rpm",) or not (meaning.clarity >= Clarity.CLEAR or meaning.unit):
        return False
    return not _is_driven_speed(column) and bool(sample(rows, column.index, 1))


def _is_driven_speed(column: Column) -> bool:
    meaning = meaning_of(column.heading)
    return bool((meaning and is_coupling_speed(meaning)) or _DRIVEN.search(roles.plain_words(column.heading)))


def _any_cell(column: Column, rows: list[Row], pattern: str) -> bool:
    return any(re.search(pattern, cell_text(cell)) for cell in sample(rows, column.index))


def _service_factor_role(column: Column, columns: list[Column], rows: list[Row]) -> str:
    """A motor's own factor is an overload that it can bear. Taken for a coupling's, it would undersize."""
    texts = {cell_text(row.cell(column.index))[:20] for row in rows}
    highest = max((min(found.values()) for found in map(readings, texts) if found), default=0)
    if is_motor_list(columns):
        return roles.MOTOR_DATA if highest <= HIGHEST_MOTOR_FACTOR else roles.FLAGGED
    return roles.MOTOR_DATA if highest <= USUAL_MOTOR_FACTOR else ""


def _holds_duty_types(column: Column, rows: list[Row]) -> bool:
    if not re.search(r"duty|serv|betrieb|rating|operat", column.heading, re.IGNORECASE):
        return False
    texts = [cell_text(cell) for cell in sample(rows, column.index)]
    return 2 * sum(bool(DUTY_TYPE_CODE.match(text)) for text in texts) > len(texts)


def give_the_rest_roles(
    open_columns: list[Column], columns: list[Column], rows: list[Row], fit: Callable[[Column], float]
) -> None:
    """Whatever holds words is searched for the machine and for what bears on safety. `fit` is to a machine's name."""
    unit_columns = {column.unit_column for column in columns}
    rest = [c for c in open_columns if not (c.field or c.role or c.question or c.index in unit_columns)]
    has_machines = any(column.field == "application" for column in columns)
    for column in rest:
        meaning, cells = meaning_of(column.heading), sample(rows, column.index)
        names_machine = role_of(column.heading) == roles.DESCRIPTION or (meaning and "application" in meaning.fields)
        has_words = any(isinstance(cell, str) and (_WORD.search(cell) or cell in "xXyY✓") for cell in cells)
        if roles.bears_on_safety(column.heading) or _any_cell(column, rows, _RATIO):
            column.role = roles.FLAGGED
        elif names_machine and _are_tags(cells):
            column.role = roles.TAG
        elif names_machine and has_words and (fit(column) or not has_machines):
            column.role = roles.DESCRIPTION
        elif has_words:
            is_unknown = not role_of(column.heading) and not _are_tags(cells)
            column.role = roles.DESCRIPTION if is_unknown and fit(column) >= 0.5 else roles.REMARKS
    _find_machine_column(open_columns, columns, fit)
    for column in columns:
        if column.role == roles.LIQUID_DATA and _LIQUID_NAME.match(column.heading):
            # It tells a slurry pump from a water pump.
            column.role = roles.DESCRIPTION
        elif column.role not in ROLE_LABELS:
            column.role = ""
    if not any(column.role == roles.TAG for column in columns):
        unknown = (column for column in rest if column.role in ("", roles.REMARKS) and not role_of(column.heading))
        if tags := next((c for c in unknown if c.index < 3 and not c.field and _are_tags(sample(rows, c.index))), None):
            tags.role = roles.TAG


def _find_machine_column(open_columns: list[Column], columns: list[Column], fit: Callable[[Column], float]) -> None:
    """Under a heading in another language, or under none, by what it holds."""
    if any(column.field in ("application", "load_class") for column in columns):
        return
    described = [column for column in open_columns if column.role == roles.DESCRIPTION]
    # "Location" often heads the machines.
    unknown = [c for c in open_columns if c.role in (roles.TAG, roles.REMARKS) and not roles.is_for_notes(c.heading)]
    best = max(described or unknown, key=fit, default=None)
    if best and (described or fit(best) > 0.2):
        best.field, best.role, best.options = "application", "", ()


def _are_tags(cells: list[Cell]) -> bool:
    """Such as P-101A: each its own, with letters and figures and no word."""
    texts = [cell_text(cell)[:100] for cell in cells]
    tags = {text for text in texts if re.search(r"\d", text) and re.search("[A-Z]", text)}
    return 3 * sum(not re.search(r"[^\W\d_]{4}| [^\W\d_]{2}|[a-z]{3}", tag) for tag in tags) > 2 * len(texts)
