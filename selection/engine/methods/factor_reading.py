"""Reads one factor of a method that is held as rows."""

from collections.abc import Sequence
from typing import NamedTuple

from catalogue.records import FactorValue, MethodFactor
from selection.engine.checks import CONSULT, HOUSE_RULE, Check, within
from selection.engine.duty import ACROSS_THE_LINE, ELECTRIC_MOTORS, Duty
from selection.engine.factor_origins import BORROWED, PRINTED
from selection.engine.load import LOAD_CLASS_NAMES, SIZED_AS_HEAVY, Load
from selection.engine.methods.sentences import tabled as say
from selection.engine.results import Step
from selection.engine.tables import interpolate
from selection.engine.text import Formula, Text, quantity_text, stored

# By a factor's scale: the duty's field, and its unit.
SCALES = {
    "hours": ("hours_per_day", ""),
    "starts": ("starts_per_hour", ""),
    "ambient": ("ambient_c", "C"),
    "angle": ("angular_deg", "deg"),
    "offset": ("offset_mm", "mm"),
    "misaligned": ("angular_deg", ""),
}


class Reading(NamedTuple):
    step: Step
    concerns: list[Check]
    notes: list[str]


def read_factor(factor: MethodFactor, load: Load, uses_renold_classes: bool) -> Reading:
    """The higher of the machine's factor and that of a load class given beside it."""
    machine, given_class = load.application, load.duty.load_class
    is_all_day = load.counts_as_all_day or (uses_renold_classes and load.machine_is("full_day_factor"))
    if machine is None or not (factor.is_by_class or machine.slug in factor.machines):
        return _from_table(factor, load.duty, given_class or "", is_all_day)
    reading = _of_machine(factor, load, uses_renold_classes, is_all_day)
    if given_class and factor.is_by_class:
        of_class = _from_table(factor, load.duty, given_class, is_all_day)
        if of_class.step.value > reading.step.value:
            return of_class._replace(concerns=reading.concerns or of_class.concerns)
    return reading


def _of_machine(factor: MethodFactor, load: Load, uses_renold_classes: bool, is_all_day: bool) -> Reading:
    machine = load.application
    assert machine
    row, printed_mark = factor.machines.get(machine.slug), BORROWED if load.borrows_method else PRINTED
    concerns = [load.referred_to_factory(row.printed)] if row and row.is_referred else []
    notes = [row.note] if row and row.note else []
    if row and (value := row.high_inertia_value if load.duty.high_inertia and row.high_inertia_value else row.value):
        working = printed_mark if row.printed else say.NOT_LISTED
        return Reading(Step(factor.symbol, value, "", working, row.source), concerns, notes)
    if concerns:
        load_class, mark = "heavy", SIZED_AS_HEAVY
    elif row and row.load_class:
        load_class, mark = row.load_class, printed_mark if row.printed else say.NOT_LISTED
    elif uses_renold_classes and machine.renold_load_class:
        load_class, mark = machine.renold_load_class, printed_mark
    elif machine.radicon_consult:
        load_class, mark = "heavy", SIZED_AS_HEAVY
        concerns.append(load.referred_to_factory(uses_renold_classes and machine.load_class_basis == "renold_refers"))
    else:
        load_class, mark = machine.load_class, say.BY_GENERAL_CLASS
    step, table_concerns, table_notes = _from_table(factor, load.duty, load_class, is_all_day)
    step.working = Formula("{row} {mark}", row=step.working, mark=mark)
    return Reading(step, concerns + table_concerns, notes + table_notes)


def _from_table(factor: MethodFactor, duty: Duty, load_class: str, is_all_day: bool) -> Reading:
    columns = (factor.columns.get((mover, each)) for mover in _prime_movers(duty) for each in (load_class, ""))
    column = next(filter(None, columns), None)
    if column is None:
        return _highest(factor, load_class)
    cell = column[-1]
    value, concerns = cell.value, []
    said: list[Text] = []
    if cell.prime_mover:
        said.append(Formula("{mover}.", mover=say.PRIME_MOVERS[cell.prime_mover]))
    if cell.load_class:
        said.append(Text(say.LOAD_CLASS, load=LOAD_CLASS_NAMES[cell.load_class]))
    if factor.scale:
        at = 24 if factor.scale == "hours" and is_all_day else _place_on(factor.scale, duty)
        cell, value, end = _along(factor, column, at)
        said.append(say.read_at(factor.scale, at, is_all_day))
        if end is not None:
            field, unit = SCALES[factor.scale]
            figures = {"symbol": factor.symbol, "at": quantity_text(at, unit), "end": quantity_text(end, unit)}
            concerns.append(say.off_the_table(field, unit).says(CONSULT, at, end, **figures))
    working = said.pop() if said else stored(factor.name)
    for sentence in reversed(said):
        working = Formula("{one} {two}", one=sentence, two=working)
    return Reading(Step(factor.symbol, value, "", working, cell.source), concerns, [cell.note] if cell.note else [])


def _along(factor: MethodFactor, column: Sequence[FactorValue], at: float) -> tuple[FactorValue, float, float | None]:
    """The cell, the value, and the end of the table if `at` lies past it."""
    cell = next((cell for cell in column if _reaches(cell, at)), None)
    if cell is None:
        return column[-1], column[-1].value, column[-1].up_to
    lowest = column[0].up_to if factor.is_linear and factor.starts_at is None else factor.starts_at
    value = cell.value
    if factor.is_linear and cell.up_to is not None:
        value = interpolate([(each.up_to, each.value) for each in column if each.up_to is not None], at)
    return cell, value, lowest if lowest is not None and not within(lowest, at) else None


def _reaches(cell: FactorValue, at: float) -> bool:
    return cell.up_to is None or (not within(cell.up_to, at) if cell.excludes_edge else within(at, cell.up_to))


def _highest(factor: MethodFactor, load_class: str) -> Reading:
    cells = [cell for column in factor.columns.values() for cell in column]
    alike = [cell for cell in cells if cell.load_class in (load_class, "")]
    values = [cell.value for cell in alike or cells] or [row.value for row in factor.machines.values() if row.value]
    value = max(values, default=0 if factor.is_added else 1)
    rule = say.NO_VALUE_FOR_DRIVE if alike else say.NO_VALUE_FOR_MACHINE
    step = Step(factor.symbol, value, "", say.HIGHEST_VALUE, HOUSE_RULE)
    return Reading(step, [rule.says(CONSULT, symbol=factor.symbol)], [])


def _place_on(scale: str, duty: Duty) -> float:
    if scale == "misaligned":
        return 1 if duty.angular_deg or duty.offset_mm or duty.axial_mm else 0
    return getattr(duty, SCALES[scale][0])


def _prime_movers(duty: Duty) -> tuple[str, ...]:
    """The names that a cell may have for it, the closest first."""
    if duty.is_engine:
        cylinders = duty.cylinders or 1
        return f"engine_{cylinders}", "engine_1_to_3" if cylinders <= 3 else "engine_4_or_more", "engine", ""
    if duty.prime_mover not in ELECTRIC_MOTORS:
        return duty.prime_mover, "motor", ""
    # That a motor starts across the line unless told otherwise is an assumption of the drive checks.
    if duty.starter in ACROSS_THE_LINE and (duty.starting or duty.drive_checks):
        return "across_the_line", "electric_motor", "motor", ""
    return "electric_motor", "motor", ""
