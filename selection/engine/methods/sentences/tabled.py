from dataclasses import replace
from functools import cache

from selection.engine.checks import HOUSE_RULE, Rule
from selection.engine.methods import rules
from selection.engine.text import Text, phrase

PRIME_MOVERS = {
    "motor": Text("Motor or turbine"),
    "electric_motor": Text("Electric motor"),
    "across_the_line": Text("Electric motor, direct on line or star-delta"),
    "hydraulic_motor": Text("Hydraulic motor"),
    "turbine": Text("Turbine"),
    "engine": Text("Engine"),
    "engine_1_to_3": Text("Engine with 1 to 3 cylinders"),
    "engine_4_or_more": Text("Engine with 4 or more cylinders"),
    "engine_1": Text("Engine with one cylinder"),
    **{f"engine_{count}": Text("Engine with {cylinders} cylinders", cylinders=count) for count in range(2, 7)},
}
LOAD_CLASS = phrase("Load class: {load}.")
SCALE_READINGS = {
    "hours": phrase("Hours a day: {at}."),
    "starts": phrase("Starts an hour: {at}."),
    "ambient": phrase("Ambient temperature: {at:C}."),
    "angle": phrase("Angular misalignment: {at:deg}."),
    "offset": phrase("Parallel offset: {at:mm}."),
}
ALL_DAY = Text("This machine takes the factor for a whole day, however long it runs.")
MISALIGNED, ALIGNED = Text("With misalignment."), Text("With no misalignment.")
NOT_LISTED = Text("The maker's list does not name this machine.")
BY_GENERAL_CLASS = Text("This method lists no such machine, so its general load class is used.")
HIGHEST_VALUE = Text("The table has no value for this drive, so its highest is used.")
NO_VALUE_FOR_DRIVE = rules.prime_mover_rule(phrase("The maker prints no {symbol} for this prime mover."), HOUSE_RULE)
NO_VALUE_FOR_MACHINE = Rule(
    "application",
    phrase("Driven machine"),
    "application",
    phrase("The maker prints no {symbol} for this machine or its load class."),
    source=HOUSE_RULE,
)
NO_FACTORS = Rule(
    "method",
    phrase("Catalogue figures"),
    "",
    phrase("Its method has no factors yet, so the maker must confirm it."),
    source=HOUSE_RULE,
)
UNPRINTED_PEAK = replace(
    rules.PEAK,
    working=phrase("No peak limit is printed, but the peak is within its nominal torque of {provided:Nm}."),
    problem=phrase("No peak limit is printed, and the peak of {required:Nm} is above its nominal {provided:Nm}."),
    source=HOUSE_RULE,
)
SHARES = Rule(
    "total_misalignment",
    phrase("Misalignments together"),
    "offset_mm",
    "{formula} ≤ 1",
    phrase("Together they use {required} times its allowance, and may use 1."),
    source=rules.SELECTION_PROCEDURE,
)
MESH_SHARES = replace(
    SHARES,
    problem=phrase("Angle and offset tilt the same gear teeth, together by {required} times their limit."),
    source=HOUSE_RULE,
)
OTHER_ELEMENT = replace(
    rules.AMBIENT, problem=phrase("At {required:C} it needs another element than the standard one: {element}.")
)
KEY_STRESS = Rule(
    "key_stress",
    phrase("Shear stress in the key"),
    "",
    phrase("2 × {torque:Nm} / ({shaft:mm} × {width:mm} × {length:mm}), against {provided:MPa}."),
    phrase("The key takes {required:MPa}, above the maker's {provided:MPa}. It needs a second key or a longer hub."),
    "MPa",
    rules.SELECTION_PROCEDURE,
)
BALANCING_ADVISED = phrase("Above {percent:%} of its maximum speed, the maker advises dynamic balancing.")


def read_at(scale: str, at: float, is_all_day: bool) -> Text:
    if scale == "misaligned":
        return MISALIGNED if at else ALIGNED
    return ALL_DAY if scale == "hours" and is_all_day else Text(SCALE_READINGS[scale], at=at)


@cache
def off_the_table(field: str, unit: str) -> Rule:
    working = phrase("The table for {symbol} ends at {end}, so at {at} the maker must confirm it.")
    return Rule("factor_table", phrase("Factor table"), field, working, unit=unit, source=HOUSE_RULE)
