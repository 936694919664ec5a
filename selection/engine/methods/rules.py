"""Checks that read the same in several makers' methods."""

from dataclasses import replace
from functools import cache

from selection.engine.checks import CONSULT, HOUSE_RULE, SUITABLE, UNSUITABLE, Check, Rule, within
from selection.engine.text import phrase

SELECTION_PROCEDURE = phrase("The maker's selection procedure")

TORQUE = Rule(
    "rating",
    phrase("Torque rating"),
    "power_kw",
    "{formula}",
    phrase("It needs a rating of {required:Nm} and has {provided:Nm}."),
    "Nm",
    is_rating=True,
)
PEAK = Rule(
    "peak_torque",
    phrase("Peak torque"),
    "peak_torque_nm",
    "{formula}",
    phrase("The peak needs {required:Nm}, and it takes {provided:Nm}."),
    "Nm",
    is_rating=True,
)
SPEED = Rule(
    "speed",
    phrase("Speed"),
    "speed_rpm",
    phrase("Up to {provided:rpm}."),
    phrase("{required:rpm} is above its limit of {provided:rpm}."),
    "rpm",
)
BALANCED_SPEED = replace(SPEED, working=phrase("Up to {provided:rpm} when balanced: balance it."))
ANGLE = Rule(
    "angular_misalignment",
    phrase("Angular misalignment"),
    "angular_deg",
    phrase("Up to {provided:deg}."),
    phrase("An angle of {required:deg} is above its limit of {provided:deg}."),
    "deg",
)
OFFSET = Rule(
    "parallel_offset",
    phrase("Parallel offset"),
    "offset_mm",
    phrase("Up to {provided:mm}."),
    phrase("An offset of {required:mm} is above its limit of {provided:mm}."),
    "mm",
)
AXIAL = Rule(
    "axial_movement",
    phrase("Axial movement"),
    "axial_mm",
    phrase("Up to {provided:mm}."),
    phrase("Axial movement of {required:mm} is above its limit of {provided:mm}."),
    "mm",
)
STARTS = Rule(
    "starts",
    phrase("Starts"),
    "starts_per_hour",
    phrase("The catalogue covers up to {provided} an hour."),
    phrase("The catalogue covers up to {provided} starts an hour, not {required}."),
    source=SELECTION_PROCEDURE,
)
AMBIENT = Rule(
    "temperature",
    phrase("Ambient temperature"),
    "ambient_c",
    phrase("From {low:C} to {high:C}."),
    phrase("An ambient temperature of {required:C} is outside its range, {low:C} to {high:C}."),
    "C",
)
AMBIENT_TO_CONSULT = replace(
    AMBIENT,
    problem=phrase("At an ambient temperature of {required:C}, beyond {provided:C}, the maker must confirm it."),
    source=SELECTION_PROCEDURE,
)
HOUSE_AMBIENT_TO_CONSULT = replace(AMBIENT_TO_CONSULT, source=HOUSE_RULE)
GUIDANCE_ONLY = Rule(
    "guidance_only", phrase("Catalogue figures"), "", phrase("The maker prints this size's figures for guidance only.")
)
SCREENED_ONLY = Rule(
    "own_rating",
    phrase("Catalogue figures"),
    "",
    phrase("It has no printed rating of its own, so it is screened with a sister type's."),
    source=HOUSE_RULE,
)
CARRIES_PEOPLE = Rule(
    "carries_people",
    phrase("Carries people"),
    "carries_people",
    phrase("The maker must approve any drive that carries people."),
    source=HOUSE_RULE,
)
HIGH_INERTIA = Rule(
    "high_inertia",
    phrase("High inertia"),
    "high_inertia",
    phrase("The maker sets the service factor for a high-inertia load."),
    source=SELECTION_PROCEDURE,
)
VERTICAL = Rule(
    "vertical", phrase("Vertical shafts"), "vertical", phrase("The maker builds a special version for vertical shafts.")
)


def prime_mover_rule(working: str, source: str = SELECTION_PROCEDURE) -> Rule:
    return Rule("prime_mover", phrase("Prime mover"), "prime_mover", working, source=source)


@cache
def as_house_rule(rule: Rule) -> Rule:
    return replace(rule, source=HOUSE_RULE)


def ambient_check(ambient_c: float, low_c: float | None, high_c: float | None) -> Check:
    """Inside the printed range or not. `provided` is the nearer end."""
    if high_c is not None and not within(ambient_c, high_c):
        return AMBIENT.says(UNSUITABLE, ambient_c, high_c, low=low_c, high=high_c)
    if low_c is not None and not within(low_c, ambient_c):
        return AMBIENT.says(UNSUITABLE, ambient_c, low_c, low=low_c, high=high_c)
    if low_c is None or high_c is None:
        return AMBIENT.not_printed(ambient_c)
    return AMBIENT.says(SUITABLE, ambient_c, high_c if ambient_c >= 0 else low_c, low=low_c, high=high_c)


def consulted_beyond(rule: Rule, check: Check, limit_c: float | None) -> Check:
    """An ambient check, restated as a question for the maker."""
    return Check(rule, CONSULT, check.required, limit_c, check.figures)
