"""What is left to settle before a coupling is ordered."""

from collections.abc import Iterator

from catalogue.records import Hub
from selection.engine.checks import Check
from selection.engine.drive.resonance import TORSION, needs_torsional_check
from selection.engine.duty import ELECTRIC_MOTORS, Duty
from selection.engine.fields import FIELDS
from selection.engine.load import Load
from selection.engine.methods import Method
from selection.engine.methods.sentences.common import NEEDS_TORSIONAL_CHECK
from selection.engine.results import Confirmation
from selection.engine.text import Text, phrase

ASSUMED_SHAFT = {
    "driving": phrase("The motor's shaft is assumed to be {shaft:mm}. Confirm it: until then the hub is left unbored."),
    "driven": phrase("The driven shaft is assumed to be {shaft:mm}. Confirm it: until then the hub is left unbored."),
}
UNKNOWN_SHAFT = {
    "driving": phrase("The driving shaft is not known. This size takes up to {bore:mm}."),
    "driven": phrase("The driven shaft is not known. This size takes up to {bore:mm}."),
}
SHAFT_KINDS = {"driving": "motor_shaft", "driven": "driven_shaft"}
# For the other assumed answers that bear on the choice.
ASSUMED_KINDS = {
    "power_kw": "power",
    "torque_nm": "power",
    "speed_rpm": "speed",
    "application": "machine",
    "driving_inertia_kgm2": "inertia",
    "driven_inertia_kgm2": "inertia",
}
NEEDS_CHECK = Text("This drive needs a torsional check before the choice is final. Give both inertias to have it made.")
NEEDS_IDLE_SPEED = Text("The torsional check covers the rated speed alone. Give the idle speed to cover the rest.")
AREA_DETAILS = Text("Send the maker the zone, the gas or dust group and the temperature class, for a certificate.")
END_FLOAT_DETAILS = Text("Send the maker the end float of the motor's rotor.")
ASK_END_FLOAT = Text("A motor of this size may run on sleeve bearings. If it does, the coupling must limit end float.")


def of_duty(load: Load) -> Iterator[Confirmation]:
    """The same for every coupling."""
    duty = load.duty
    for name, kind in ASSUMED_KINDS.items() if duty.typical else ():
        if name in duty.typical:
            yield Confirmation(kind, Text("{label}: this is assumed. Confirm it.", label=FIELDS[name].label), name)
    if duty.hazardous_area:
        yield Confirmation("hazardous_area", AREA_DETAILS)
    if duty.limited_end_float:
        yield Confirmation("end_float", END_FLOAT_DETAILS)
    elif duty.drive_checks and _may_have_sleeve_bearings(load):
        yield Confirmation("end_float", ASK_END_FLOAT, "limited_end_float")


def of_shaft(side: str, hub: Hub | None, largest_bore_mm: float | None, duty: Duty) -> Iterator[Confirmation]:
    name = f"{side}_shaft_mm"
    if name in duty.typical:
        yield Confirmation(SHAFT_KINDS[side], Text(ASSUMED_SHAFT[side], shaft=getattr(duty, name)), name)
    elif duty.drive_checks and not getattr(duty, name):
        said = Text(UNKNOWN_SHAFT[side], bore=largest_bore_mm)
        if hub and hub.max_bore_mm and largest_bore_mm and hub.max_bore_mm < largest_bore_mm:
            said = Text("{said} Above {bore:mm} it needs another hub.", said=said, bore=hub.max_bore_mm)
        yield Confirmation(SHAFT_KINDS[side], said, name)


def of_torsion(checks: list[Check], load: Load) -> Iterator[Confirmation]:
    duty = load.duty
    if not needs_torsional_check(load):
        return
    made = next((check for check in checks if check.name == TORSION.name), None)
    if made is None:
        missing = "driven_inertia_kgm2" if duty.driving_inertia_kgm2 else "driving_inertia_kgm2"
        yield Confirmation("torsion", NEEDS_TORSIONAL_CHECK if duty.is_engine else NEEDS_CHECK, missing)
    elif made.verdict:
        yield Confirmation("torsion", Text("This drive needs a torsional check by the maker."))
    elif not duty.idle_rpm and (duty.is_engine or duty.prime_mover == "variable_speed_motor"):
        yield Confirmation("torsion", NEEDS_IDLE_SPEED, "idle_rpm")


def of_service_factor(method: Method) -> Iterator[Confirmation]:
    for step in method.steps:
        if step.usual is not None and step.value < step.usual:
            said = Text(
                "Your service factor, {own}, is below the {usual} that this maker's method would use.",
                own=step.value,
                usual=step.usual,
            )
            yield Confirmation("service_factor", said, f"service_factor_{method.name}")


def _may_have_sleeve_bearings(load: Load) -> bool:
    duty = load.duty
    is_open = duty.prime_mover in ELECTRIC_MOTORS and "limited_end_float" not in duty.given and not duty.behind_gearbox
    return is_open and duty.running_power_kw() >= load.house("end_float_from_kw")
