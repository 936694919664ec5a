"""What the coupling is fixed to: two shafts, a flywheel, or a mill motor."""

from itertools import groupby

from catalogue.records import CouplingType, Size
from selection.engine.checks import CONSULT, SUITABLE, UNSUITABLE, Check, Rule
from selection.engine.duty import Duty
from selection.engine.text import phrase
from selection.engine.validation import UNKNOWN_FLYWHEEL


def _flywheel_rule(working: str, problem: str = "") -> Rule:
    return Rule("flywheel", phrase("Flywheel"), "flywheel", working, problem)


def _mill_rule(working: str, problem: str = "") -> Rule:
    return Rule("mill_motor_frame", phrase("Mill motor"), "mill_motor_frame", working, problem)


SHAFTS_ONLY = _flywheel_rule(phrase("It joins two shafts, and does not bolt to a flywheel."))
FLYWHEEL_ONLY = _flywheel_rule(phrase("It is offered on flywheels only."))
FLANGE = _flywheel_rule(phrase("Its flange is {flange}."), phrase("This size has no {asked} flange."))
OWN_DRILLING = _flywheel_rule(phrase("Its flange is not an SAE size: the maker must match it to the flywheel."))
MILL_MOTORS_ONLY = _mill_rule(phrase("It is offered for mill motors only."))
MILL_FRAME = _mill_rule(phrase("Made for frame {asked}."), phrase("It is not listed for frame {asked}."))


def mounting_checks(type_: CouplingType, duty: Duty) -> list[Check]:
    if duty.flywheel:
        return [] if type_.mounting in ("flywheel", "shafts_or_flywheel") else [SHAFTS_ONLY.says(UNSUITABLE)]
    if type_.mounting == "flywheel":
        return [FLYWHEEL_ONLY.says(UNSUITABLE)]
    if type_.mounting == "mill_motor" and not duty.mill_motor_frame:
        return [MILL_MOTORS_ONLY.says(UNSUITABLE)]
    return []


def version_check(size: Size, duty: Duty) -> Check | None:
    """Whether this very version is the one for the drive. `None` where the type has no such choice to make."""
    mounting = size.type.mounting
    if mounting == "mill_motor" and duty.mill_motor_frame:
        verdict = SUITABLE if size.mill_motor_frame == duty.mill_motor_frame else UNSUITABLE
        return MILL_FRAME.says(verdict, asked=duty.mill_motor_frame)
    if mounting in ("shafts", "mill_motor"):
        return None
    if not duty.flywheel:
        return FLYWHEEL_ONLY.says(UNSUITABLE) if size.has_flange and mounting != "flywheel" else None
    if not size.has_flange and mounting != "flywheel":
        return SHAFTS_ONLY.says(UNSUITABLE)
    if not size.flywheel:
        return OWN_DRILLING.says(CONSULT)
    verdict = SUITABLE if duty.flywheel in (size.flywheel, UNKNOWN_FLYWHEEL) else UNSUITABLE
    return FLANGE.says(verdict, flange=size.flywheel, asked=duty.flywheel)


def versions_to_try(sizes: tuple[Size, ...], flywheel: str | None) -> tuple[Size, ...]:
    """Of each size, the versions that could go on this drive; failing that its first, to explain why not."""
    if sizes[0].type.mounting == "mill_motor":
        return sizes
    chosen: list[Size] = []
    for _, group in groupby(sizes, key=lambda size: size.name):
        versions = list(group)
        flanged = [size for size in versions if size.has_flange and flywheel]
        matching = [size for size in flanged if flywheel == UNKNOWN_FLYWHEEL or size.flywheel in (flywheel, "")]
        chosen += matching or flanged[:1] or [size for size in versions if size.is_spacer] or versions[:1]
    return tuple(chosen)
