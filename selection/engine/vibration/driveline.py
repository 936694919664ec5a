"""What the person says of the machines on either side of the coupling, and the one gate through which it is made."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, fields
from typing import Any

from selection.engine.duty import Duty
from selection.engine.fields import torsion
from selection.engine.text import Text
from selection.engine.validation import FieldError, InvalidDuty, Limits, number_problem

DRIVING, DRIVEN = SIDES = ("driving", "driven")
SIDE_NAMES = {DRIVING: Text("Driving"), DRIVEN: Text("Driven")}
STROKES = torsion.STROKES
MAX_ROWS = 8

INERTIA, ORDER = torsion.INERTIA_LIMITS, torsion.ORDER_LIMITS
# The figures that are part of the duty too.
OF_DUTY = tuple(field.name for field in torsion.FIELDS)
LIMITS = {
    **{field.name: field.limits for field in torsion.FIELDS if field.limits and field.name != "strokes"},
    "margin_percent": Limits(0, 50, "%"),
    "mean_torque_nm": Limits(0, 1e9, "Nm"),
    "inertia_kgm2": INERTIA,
    "stiffness_nm_per_rad": Limits(1, 1e12, "Nm/rad"),
    "gear_ratio": Limits(0.001, 1000),
    "order": ORDER,
    "torque_nm": Limits(0.001, 1e9, "Nm"),
}
CHOICES = {"strokes": STROKES, "side": SIDES}
NEEDED = ("driving_inertia_kgm2", "driven_inertia_kgm2")
# What each table's rows must have.
TABLES = {"chain": ("side", "inertia_kgm2"), "excitations": ("side", "order")}


@dataclass(frozen=True, slots=True, kw_only=True)
class ChainRow:
    """One more inertia, further from the coupling than the last on its side."""

    side: str
    # Input ÷ output speed of a gear at the last inertia.
    gear_ratio: float = 1
    # Of the shaft from there to this one; `None` is rigid.
    stiffness_nm_per_rad: float | None = None
    inertia_kgm2: float


@dataclass(frozen=True, slots=True, kw_only=True)
class Excitation:
    """Cycles in each turn of the machine at the end of that side, and the torque amplitude where it is known."""

    side: str
    order: float
    torque_nm: float | None = None


@dataclass(frozen=True, slots=True, kw_only=True)
class Driveline:
    driving_inertia_kgm2: float
    driven_inertia_kgm2: float
    idle_rpm: float | None = None
    strokes: int | None = None
    driven_order: float | None = None
    margin_percent: float = 10
    mean_torque_nm: float | None = None
    chain: tuple[ChainRow, ...] = ()
    excitations: tuple[Excitation, ...] = ()


FIELDS = tuple(field.name for field in fields(Driveline) if field.name not in TABLES)
COLUMNS = {
    "chain": tuple(field.name for field in fields(ChainRow)),
    "excitations": tuple(field.name for field in fields(Excitation)),
}


def driveline_of(duty: Duty) -> Driveline | None:
    """`None` unless the duty has both inertias."""
    if duty.driving_inertia_kgm2 and duty.driven_inertia_kgm2:
        return Driveline(**{name: getattr(duty, name) for name in OF_DUTY})
    return None


def make_driveline(values: Mapping[str, Any], duty: Duty) -> Driveline:
    """From metric values under the API's names, else the duty's. Raises `InvalidDuty` with every error."""
    given = _given({name: getattr(duty, name) for name in OF_DUTY}) | _given(values)
    tables: dict[str, list[dict[str, Any]]] = {}
    errors = []
    for name, needed in TABLES.items():
        rows = given.pop(name, [])
        if not isinstance(rows, list) or len(rows) > MAX_ROWS or not all(isinstance(row, dict) for row in rows):
            errors.append(FieldError(name, Text("This must be a list of at most {count} objects.", count=MAX_ROWS)))
            continue
        tables[name] = [_given(row) for row in rows]
        for index, row in enumerate(tables[name]):
            errors += _errors(row, COLUMNS[name], needed, f"{name}.{index}.")
    errors = [*_errors(given, FIELDS, NEEDED), *errors]
    errors = errors or list(_conflicts(given, tables["excitations"], duty))
    if errors:
        raise InvalidDuty(errors)
    return Driveline(
        **given,
        chain=tuple(ChainRow(**row) for row in tables["chain"]),
        excitations=tuple(Excitation(**row) for row in tables["excitations"]),
    )


def _given(values: Mapping[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in values.items() if value is not None}


def _errors(
    given: Mapping[str, Any], known: tuple[str, ...], needed: tuple[str, ...], prefix: str = ""
) -> Iterator[FieldError]:
    for name in needed:
        if name not in given:
            yield FieldError(prefix + name, _omission(name))
    for name, value in given.items():
        if name not in known:
            yield FieldError(prefix + name, Text("There is no such field."))
        elif name not in CHOICES:
            if problem := number_problem(value, LIMITS[name]):
                yield FieldError(prefix + name, problem)
        elif value not in CHOICES[name]:
            yield FieldError(prefix + name, Text("This must be one of: {choices}.", choices=CHOICES[name]))


def _omission(name: str) -> Text:
    return {
        "driving_inertia_kgm2": Text("Give the inertia of the engine or motor. Its maker's data sheet has it."),
        "driven_inertia_kgm2": Text("Give the inertia of the driven machine. Its maker's data sheet has it."),
        "inertia_kgm2": Text("Give this row's inertia, or clear the row."),
        "order": Text("Give this row's order, or clear the row."),
        "side": Text("Say which side of the coupling this row is on."),
    }[name]


def _conflicts(given: Mapping[str, Any], excitations: list[dict[str, Any]], duty: Duty) -> Iterator[FieldError]:
    if given.get("idle_rpm", 0) > duty.speed_rpm:
        yield FieldError("idle_rpm", Text("This cannot be above the rated speed, {speed:rpm}.", speed=duty.speed_rpm))
    orders = [(row["side"], row["order"]) for row in excitations]
    for index, order in enumerate(orders):
        if order in orders[:index]:
            yield FieldError(f"excitations.{index}.order", Text("This order is already in the table: give it once."))
