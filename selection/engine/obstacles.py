"""Which answers are in the way, when they leave little or nothing to choose from."""

from dataclasses import dataclass

from selection.engine.checks import SUITABLE, Check
from selection.engine.duty import Duty
from selection.engine.results import Rejection, Selection
from selection.engine.screening import distance

# Types made for one of these are rejected whenever it is not asked for, which is nobody's obstacle.
SPECIAL_CASES = ("flywheel", "mill_motor_frame", "backlash_free")
MOST_OBSTACLES = 4


@dataclass(slots=True)
class Obstacle:
    # The duty field.
    name: str
    rules_out: int
    # The type that it keeps out by the least.
    nearest: Rejection
    check: Check


def obstacles(selection: Selection) -> list[Obstacle]:
    """With no candidate, the answers that rule out most. With none suitable, any that rules out half the types."""
    if any(candidate.assessment.verdict is SUITABLE for candidate in selection.candidates):
        return []
    duty = selection.duty
    contenders = [rejection for rejection in selection.rejected if not _is_for_another_drive(rejection, duty)]
    found: dict[str, Obstacle] = {}
    for rejection in sorted(contenders, key=lambda rejection: distance(rejection.failures)):
        for name, check in {_answer_behind(check, duty): check for check in reversed(rejection.failures)}.items():
            found.setdefault(name, Obstacle(name, 0, rejection, check)).rules_out += 1
    least = (len(contenders) + len(selection.candidates)) / 2 if selection.candidates else 1
    ordered = sorted(found.values(), key=lambda obstacle: -obstacle.rules_out)
    return [obstacle for obstacle in ordered if obstacle.rules_out >= least][:MOST_OBSTACLES]


def _is_for_another_drive(rejection: Rejection, duty: Duty) -> bool:
    fields = {check.rule.field for check in rejection.failures}
    takes_no_misalignment = any(
        check.provided == 0 and check.rule.field not in duty.given for check in rejection.failures
    )
    return (
        "makers" in fields
        or takes_no_misalignment
        or any(name in fields and not getattr(duty, name) for name in SPECIAL_CASES)
    )


def _answer_behind(check: Check, duty: Duty) -> str:
    name = check.rule.field
    if name == "power_kw" and duty.torque_nm:
        return "torque_nm"
    if name == "peak_torque_nm" and duty.peak_nm != duty.peak_torque_nm:
        return "brake_torque_nm"
    return "application" if name == "lifting" and duty.application and not duty.lifting else name
