"""Decides which field each column holds, and asks where the list does not say."""

from collections.abc import Callable, Mapping

from selection.batch.column_units import assign_unit
from selection.batch.columns import IGNORE, SAMPLE_CELLS, Column, sample
from selection.batch.competing_columns import HIGHEST_COUNTS, settle_rivals
from selection.batch.headings import (
    Clarity,
    Meaning,
    answer_names,
    is_coupling_speed,
    is_figure,
    meaning_of,
)
from selection.batch.layout import Layout
from selection.batch.role_assignment import claim_lookalikes, give_the_rest_roles, is_motor_list
from selection.batch.roles import POLE_PAIRS, ROLE_LABELS
from selection.batch.row_kinds import heading_in
from selection.batch.vocabulary import BOTH_SHAFTS, SHARED_FIELDS
from selection.engine.fields import FIELDS
from selection.engine.text import Text
from tabular.cells import Cell, Row

# A duty needs one field of each. Rows can do without the last: they are then sized as heavy shock.
NEEDED = (("power_kw", "torque_nm"), ("speed_rpm", "poles"), ("application", "load_class"))

# How well a cell reads as a field, from 0 to 1.
Fit = Callable[[str, Cell], float]


def assign_columns(layout: Layout, fields: Mapping[int, str], units: Mapping[int, str], fit: Fit) -> list[Column]:
    """`fields` and `units` are what the person has said, by column."""
    width = max([len(layout.headings), *(len(row.cells) for row in layout.rows)])
    rows = [row for row in layout.rows if not heading_in(row)] or layout.rows
    headings = [*layout.headings, *[""] * (width - len(layout.headings))]
    columns = [Column(index, heading) for index, heading in enumerate(headings)]
    for column in columns:
        said = fields.get(column.index, IGNORE)
        if said in ROLE_LABELS:
            column.role = said
        elif said != IGNORE:
            column.field = said
    settle_rivals([column for column in columns if column.field], rows)

    open_columns = [column for column in columns if column.index not in fields]
    claim_lookalikes(open_columns, columns, rows)
    guessed = [
        (column, meaning) for column in open_columns if not column.role and (meaning := meaning_of(column.heading))
    ]
    for clarity in (Clarity.API_NAME, Clarity.CLEAR):
        plain = [(column, meaning) for column, meaning in guessed if meaning.clarity is clarity]
        _take_plain(plain, columns, rows)
    for column, _ in guessed:
        # An electrical list's "Load type" tells motors from heaters.
        if column.field == "load_class" and "typ" in column.heading.lower():
            column.field *= bool(_mean_fit(column.field, column, rows, fit))
    filled = [(column, meaning) for column, meaning in guessed if sample(rows, column.index, 1)]
    _take_ambiguous([pair for pair in filled if pair[1].clarity is Clarity.CLEAR and len(pair[1].fields) > 1], columns)
    _take_vague([pair for pair in filled if pair[1].clarity is Clarity.VAGUE], columns, rows, fit)
    _take_partial([pair for pair in filled if pair[1].clarity is Clarity.PARTIAL], columns, rows, fit)
    if "gear_ratio" in _taken(columns):
        for column, meaning in filled:
            if column.field == "speed_rpm" and is_coupling_speed(meaning):
                question = Text("With a gear ratio, the speed must be the motor's. Is this the motor's speed?")
                column.ask(question, ("speed_rpm",))
    for column in columns:
        assign_unit(column, columns, rows, units.get(column.index, ""))
    give_the_rest_roles(open_columns, columns, rows, lambda column: _mean_fit("application", column, rows, fit))
    return columns


def missing_fields(columns: list[Column]) -> list[str]:
    taken = _taken(columns) | {"poles" for column in columns if column.role == POLE_PAIRS}
    return [group[0] for group in NEEDED[:2] if not taken.intersection(group)]


Guesses = list[tuple[Column, Meaning]]


def _taken(columns: list[Column]) -> set[str]:
    fields = [field for column in columns for field in (column.options if column.question else (column.field,))]
    return {name for field in fields if field for name in answer_names(field)}


def _take_plain(guesses: Guesses, columns: list[Column], rows: list[Row]) -> None:
    # A column with nothing in it stands in no other's way.
    taken = _taken([column for column in columns if column.field and sample(rows, column.index, 1)])
    found = []
    for column, meaning in guesses:
        if len(meaning.fields) == 1 and not taken.intersection(answer_names(meaning.fields[0])):
            column.field = meaning.fields[0]
            found.append(column)
        elif len(meaning.fields) == 1:
            column.options = meaning.fields
    settle_rivals(found, rows)


def _take_ambiguous(guesses: Guesses, columns: list[Column]) -> None:
    shafts = SHARED_FIELDS[BOTH_SHAFTS]
    taken = _taken(columns)
    for column, meaning in guesses:
        options = tuple(field for field in meaning.fields if not taken.intersection(answer_names(field)))
        is_the_only_one = sum(other.fields == meaning.fields for _, other in guesses) == 1
        if len(options) == 1 and options[0] in shafts and is_the_only_one:
            column.field = options[0]
        elif options[:1] == shafts[:1] and is_the_only_one and is_motor_list(columns):
            column.field = shafts[0]
        elif options:
            column.ask(Text("This heading could mean several things. Which is it?"), options)


def _mean_fit(field: str, column: Column, rows: list[Row], fit: Fit) -> float:
    # From all over the list, since it is often sorted.
    cells = sample(rows[:: len(rows) // SAMPLE_CELLS + 1], column.index) or sample(rows, column.index)
    return sum(fit(field, cell) for cell in cells) / len(cells) if cells else 0


def _take_vague(guesses: Guesses, columns: list[Column], rows: list[Row], fit: Fit) -> None:
    fits = [(_mean_fit(field, column, rows, fit), column, field) for column, found in guesses for field in found.fields]
    for share, column, field in sorted(fits, key=lambda each: -each[0]):
        # Any number would pass for these, so a vague name counts only where the list has nothing better.
        is_spare = field in ("power_kw", "torque_nm", "speed_rpm") and not _is_needed(field, columns)
        if column.field or is_spare or field in _taken(columns):
            continue
        # Beside its stand-in a column is likely a mere description, so it must read well to count.
        if share > (0.2 if _is_needed(field, columns) else 0.5):
            column.field, column.options = field, ()
        elif share:
            column.options = (field,)


def _take_partial(guesses: Guesses, columns: list[Column], rows: list[Row], fit: Fit) -> None:
    taken = _taken(columns)
    for column, meaning in sorted(guesses, key=lambda guess: not guess[1].unit):
        field = meaning.fields[0]
        # "Peak torque cold" counts beside "Peak torque", but "Speed at pull-out" does not beside "Speed".
        is_peak = field in ("peak_torque_nm", "brake_torque_nm")
        if meaning.unit and field in HIGHEST_COUNTS and (is_peak or field not in taken):
            column.field = field
        elif field in _taken(columns) or not (share := _mean_fit(field, column, rows, fit) or bool(meaning.unit)):
            continue
        elif is_figure(field) and _is_needed(field, columns):
            column.ask(Text("This heading is only partly understood. Check the field and its unit."), meaning.fields)
        elif not is_figure(field) and share > 0.5 and FIELDS[field].kind != "flag":
            column.field = field
        else:
            column.options = meaning.fields


def _is_needed(field: str, columns: list[Column]) -> bool:
    return any(field in group and not _taken(columns).intersection(group) for group in NEEDED)
