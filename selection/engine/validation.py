"""The one gate through which a duty is made, whatever it came from."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from catalogue.records import Catalogue
from selection.engine.drive.implied import with_implied
from selection.engine.duty import ENGINES, SERVICE_FACTOR_METHODS, Duty
from selection.engine.fields import DUTY_FIELDS, FIELDS
from selection.engine.fields.field import SERVICE_FACTOR_LIMITS, Limits
from selection.engine.fields.torsion import STROKES
from selection.engine.text import Text, quantity_text

_DECLARED = [FIELDS[name] for name in DUTY_FIELDS if name != "service_factors"]
NUMBER_LIMITS = {field.name: field.limits for field in _DECLARED if field.limits}
CHOICES = {field.name: field.choices for field in _DECLARED if field.choices}
FLAGS = tuple(field.name for field in _DECLARED if field.kind == "flag")
UNKNOWN_FLYWHEEL = "unknown"


@dataclass(frozen=True, slots=True)
class FieldError:
    field: str
    message: Text


class InvalidDuty(ValueError):
    def __init__(self, errors: list[FieldError]) -> None:
        super().__init__(errors)
        self.errors = errors


def make_duty(values: Mapping[str, Any], catalogue: Catalogue, typical: frozenset[str] = frozenset()) -> Duty:
    """From metric values under the API's names. `None` is "not given". Raises `InvalidDuty` with every error."""
    errors = value_errors(values, catalogue)
    given = {name: value for name, value in values.items() if value is not None}
    if not errors:
        errors = list(conflicts(given))
    faulty = {error.field for error in errors}
    errors += [error for error in omissions(given) if error.field not in faulty]
    if errors:
        raise InvalidDuty(errors)
    if "service_factors" in given:
        given["service_factors"] = {method: factor for method, factor in given["service_factors"].items() if factor}
    given |= {name: int(given[name]) for name in ("cylinders", "strokes") if name in given}
    if "makers" in given:
        given["makers"] = tuple(dict.fromkeys(given["makers"]))
    duty = Duty(**given, given=frozenset(given), typical=typical)
    return with_implied(duty, catalogue) if duty.drive_checks else duty


def value_errors(values: Mapping[str, Any], catalogue: Catalogue) -> list[FieldError]:
    """What is wrong with each value on its own."""
    errors = []
    for name, value in values.items():
        if name not in DUTY_FIELDS:
            errors.append(FieldError(name, Text("There is no such field.")))
        elif value is None:
            continue
        elif name == "service_factors":
            errors += _service_factor_errors(value)
        elif message := _value_problem(name, value, catalogue):
            errors.append(FieldError(name, message))
    return errors


def omissions(given: Mapping[str, Any]) -> Iterator[FieldError]:
    if "power_kw" not in given and "torque_nm" not in given:
        yield FieldError("power_kw", Text("Give the power, or the torque instead."))
    if "speed_rpm" not in given:
        yield FieldError("speed_rpm", Text("Give the speed at which the coupling turns."))
    if "application" not in given and "load_class" not in given:
        yield FieldError("application", Text("Choose the driven machine, or a load class instead."))
    if given.get("prime_mover") in ENGINES and "cylinders" not in given:
        yield FieldError("cylinders", Text("Give the engine's number of cylinders."))


def conflicts(given: Mapping[str, Any]) -> Iterator[FieldError]:
    """Values, each good on its own, that cannot all be true."""
    if "power_kw" in given and "torque_nm" in given:
        yield FieldError("torque_nm", Text("Give the power or the torque, not both."))
    if given.get("full_power_speed_rpm", 0) > given.get("speed_rpm", math.inf):
        yield FieldError("full_power_speed_rpm", Text("This cannot be above the coupling's highest speed."))
    if given.get("idle_rpm", 0) > (speed_rpm := given.get("speed_rpm", math.inf)):
        yield FieldError("idle_rpm", Text("This cannot be above the rated speed, {speed:rpm}.", speed=speed_rpm))
    if "flywheel" in given and "driving_shaft_mm" in given:
        yield FieldError("flywheel", Text("A flywheel takes the place of the driving shaft: give one or the other."))
    if "flywheel" in given and "mill_motor_frame" in given:
        yield FieldError("mill_motor_frame", Text("Give a flywheel or a mill motor frame, not both."))
    if given.get("cutout_power_kw", math.inf) < given.get("power_kw", 0):
        yield FieldError("cutout_power_kw", Text("The cut-out power cannot be below the running power."))
    if given.get("max_shaft_gap_mm", math.inf) < given.get("shaft_gap_mm", math.inf):
        yield FieldError("max_shaft_gap_mm", Text("Give a shortest gap too, no longer than this one."))


def number_problem(value: Any, limits: Limits) -> Text | None:
    if isinstance(value, bool) or not isinstance(value, int | float):
        return Text("This must be a number.")
    if limits.low <= value <= limits.high:
        return None
    if isinstance(value, float) and not math.isfinite(value):
        return Text("This must be a finite number.")
    if value <= 0 < limits.low:
        return Text("This must be above zero.")
    if value < limits.low:
        return Text("This must be at least {limit}.", limit=quantity_text(limits.low, limits.unit))
    return Text("This must be at most {limit}.", limit=quantity_text(limits.high, limits.unit))


def _value_problem(name: str, value: Any, catalogue: Catalogue) -> Text | None:
    if name == "strokes" and value not in STROKES:
        return Text("This must be one of: {choices}.", choices=STROKES)
    if name == "makers":
        slugs = list(catalogue.makers)
        is_known = isinstance(value, list | tuple) and all(slug in slugs for slug in value)
        return None if is_known else Text("This must be a list of any of: {choices}.", choices=slugs)
    if name in NUMBER_LIMITS:
        problem = number_problem(value, NUMBER_LIMITS[name])
        return problem or (Text("This must be a whole number.") if name == "cylinders" and value % 1 else None)
    if name in FLAGS:
        return None if isinstance(value, bool) else Text("This must be true or false.")
    if not isinstance(value, str):
        return Text("This must be text.")
    if name == "application":
        return None if value in catalogue.applications else Text("No driven machine has this name: search the list.")
    if name == "flywheel":
        choices = (*catalogue.flywheels, UNKNOWN_FLYWHEEL)
    else:
        choices = catalogue.mill_motor_frames if name == "mill_motor_frame" else CHOICES[name]
    return None if value in choices else Text("This must be one of: {choices}.", choices=choices)


def _service_factor_errors(factors: Any) -> Iterator[FieldError]:
    if not isinstance(factors, Mapping):
        yield FieldError("service_factors", Text("This must be an object with any of rx, viva and renold."))
        return
    for method, factor in factors.items():
        if method not in SERVICE_FACTOR_METHODS:
            yield FieldError(f"service_factors.{method}", Text("There is no such field."))
        elif factor is not None and (problem := number_problem(factor, SERVICE_FACTOR_LIMITS)):
            yield FieldError(f"service_factors.{method}", problem)
