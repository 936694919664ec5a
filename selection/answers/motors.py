"""Standard motors: a frame gives the shaft; poles and supply give a typical speed and, with the power, the frame."""

from bisect import bisect_right

from catalogue.records import Catalogue, MotorFrame
from selection.answers.entries import Draft, running_torque_nm
from selection.answers.frames import UnlistedFrame
from selection.answers.problems import Choice
from selection.engine.checks import within
from selection.engine.drive.motors import SUPPLIES_HZ, MotorShaft, frame_name, shaft_of, speed_band_rpm, usual_shaft
from selection.engine.duty import ELECTRIC_MOTORS, TORQUE_CONSTANT, VARIABLE_SPEED
from selection.engine.text import Text, phrase

# (from this power in kW, slip at full load). House figures on the high side: a lower speed means a higher torque.
FULL_LOAD_SLIP = ((0, 0.14), (0.37, 0.10), (1.5, 0.07), (5.5, 0.05), (11, 0.04), (30, 0.03), (90, 0.02))
# A 4-pole motor turns at 1800 rpm at most, and a 2-pole one at little under 3000.
TWO_POLE_ABOVE_RPM = 2400
# No motor in a standard frame is wound for less.
SLOWEST_FRAME_RPM = 300
# Lets 15 hp find the 11 kW motor, and no output find its neighbour.
POWER_TOLERANCE = 0.025
UNLISTED_FRAME = phrase(
    "This motor frame is not in our list: {shaft:mm} is assumed, the thickest shaft of its centre height. "
    "Check the data sheet."
)


def typical_speed_rpm(poles: float, supply_hz: float, power_kw: float) -> float:
    slip = FULL_LOAD_SLIP[bisect_right(FULL_LOAD_SLIP, (power_kw, 1)) - 1][1]
    return float(round(120 * supply_hz / poles * (1 - slip)))


def usual_frame(power_kw: float, poles: float, supply_hz: float | None, catalogue: Catalogue) -> MotorFrame | None:
    """NEMA for a horsepower rating at 60 Hz, else IEC."""
    for standard, tolerance in (("NEMA", 0.002), ("IEC", POWER_TOLERANCE))[supply_hz != 60 :]:
        for output in catalogue.motor_outputs:
            is_near = abs(output.power_kw - power_kw) <= tolerance * power_kw
            if is_near and output.poles == poles and output.frame.standard == standard:
                return output.frame
    return None


def resolve_motor(draft: Draft, catalogue: Catalogue) -> None:
    facts = draft.facts
    frame, poles, supply_hz = (facts.pop(name, None) for name in ("motor_frame", "poles", "supply_hz"))
    if facts.get("prime_mover", "electric_motor") not in ELECTRIC_MOTORS:
        for name, value in (("motor_frame", frame), ("poles", poles)):
            if value:
                draft.warnings[draft.source_of(name)] = Text("Not used: this is for electric motors only.")
        return
    is_checked = facts.get("drive_checks", True)
    if not draft.was_answered("speed_rpm") and not draft.has_failed("supply_hz"):
        if poles:
            supply_hz = _supply_hz(draft, supply_hz, frame)
            _fill_speed(draft, poles, supply_hz)
        elif supply_hz and draft.source_of("supply_hz") == "speed_rpm":
            _ask_for_poles(draft, supply_hz)
    elif is_checked and "speed_rpm" in facts:
        _hold_against_speed(draft, poles, supply_hz, frame is not None, catalogue)
    if draft.was_answered("flywheel") or draft.was_answered("mill_motor_frame"):
        if frame:
            draft.warnings["motor_frame"] = Text("Not used: a flywheel or a mill motor takes the place of this shaft.")
    elif facts.get("behind_gearbox"):
        if frame:
            draft.warnings["motor_frame"] = Text("Not used: the coupling is not on the motor's own shaft.")
    elif isinstance(frame, MotorFrame):
        _fill_shaft(draft, frame, poles)
    elif not draft.was_answered("driving_shaft_mm") and not draft.has_failed("motor_frame"):
        _guess_shaft(draft, frame, poles, supply_hz, catalogue)


def _supply_hz(draft: Draft, given_hz: float | None, frame: MotorFrame | UnlistedFrame | None) -> float:
    if given_hz:
        return given_hz
    supply_hz = 60 if isinstance(frame, MotorFrame) and frame.standard == "NEMA" else 50
    draft.assumptions.append(Text("Supply frequency not given: {supply:Hz} assumed.", supply=supply_hz))
    return supply_hz


def _hold_against_speed(
    draft: Draft, poles: float | None, supply_hz: float | None, has_frame: bool, catalogue: Catalogue
) -> None:
    """Slower than the motor can turn, it is a gearmotor. Faster, one of the figures is wrong."""
    facts = draft.facts
    speed_rpm = facts.get("full_power_speed_rpm") or facts["speed_rpm"]
    is_variable = facts.get("prime_mover") in VARIABLE_SPEED
    if not poles:
        is_geared = has_frame and not is_variable and speed_rpm < SLOWEST_FRAME_RPM
    else:
        bands = [speed_band_rpm(poles, hz, catalogue) for hz in ((supply_hz,) if supply_hz else SUPPLIES_HZ)]
        is_geared, top_rpm = not within(bands[0][0], speed_rpm), bands[-1][1]
        if not is_variable and not within(speed_rpm, top_rpm):
            question = Text(
                "A motor with {poles} poles turns at {top:rpm} at most, not at {speed:rpm}. Which is right? "
                "Change the poles or the speed, or say that the speed is variable.",
                poles=poles,
                top=top_rpm,
                speed=speed_rpm,
            )
            draft.refuse("poles", question)
    if is_geared and "behind_gearbox" not in facts and not draft.was_answered("gear_ratio"):
        draft.fill("behind_gearbox", True, "poles" if poles else "motor_frame")
        said = Text(
            "{speed:rpm} is slower than this motor turns, so it is taken to be a gearmotor, and no shaft is assumed.",
            speed=speed_rpm,
        )
        draft.assumptions.append(said)


def _fill_speed(draft: Draft, poles: float, supply_hz: float) -> None:
    speed_rpm = 120 * supply_hz / poles
    if draft.facts.get("prime_mover") == "synchronous_motor":
        said = Text("Speed not given: a synchronous motor with these poles turns at {speed:rpm}.", speed=speed_rpm)
    else:
        power_kw = draft.facts.get("power_kw") or draft.facts.get("torque_nm", 0) * speed_rpm / TORQUE_CONSTANT
        speed_rpm = typical_speed_rpm(poles, supply_hz, power_kw)
        said = Text(
            "Speed not given: {speed:rpm} is typical of {poles} poles at {supply:Hz} under full load, "
            "taken on the low side for a safe torque. Check the motor's plate.",
            speed=speed_rpm,
            poles=poles,
            supply=supply_hz,
        )
    draft.fill("speed_rpm", speed_rpm, "poles")
    draft.echoes[draft.source_of("poles")] = Text("About {speed:rpm}", speed=speed_rpm)
    draft.assumptions.append(said)


def _ask_for_poles(draft: Draft, supply_hz: float) -> None:
    choices = [
        Choice(
            f"{supply_hz:g} Hz {poles} poles",
            Text("{poles} poles, up to {speed:rpm}", poles=poles, speed=120 * supply_hz / poles),
        )
        for poles in (2, 4, 6, 8)
    ]
    question = Text("{supply:Hz} is the supply, not the speed. How many poles has the motor?", supply=supply_hz)
    draft.refuse("speed_rpm", question, *choices)


def _fill_shaft(draft: Draft, frame: MotorFrame, poles: float | None) -> None:
    shaft = shaft_of(frame, _is_two_pole(draft, poles))
    figures = {"frame": frame_name(frame), "shaft": shaft.diameter_mm}
    draft.echoes["motor_frame"] = Text("{frame}: {shaft:mm} shaft", **figures)
    if not draft.was_answered("driving_shaft_mm"):
        _fill(draft, shaft, "motor_frame")
        draft.assumptions.append(
            Text(
                "Motor shaft not given: frame {frame} usually has a {shaft:mm} shaft. Check the data sheet.", **figures
            )
        )
    elif abs(draft.facts.get("driving_shaft_mm", 0) - shaft.diameter_mm) > 0.05:
        draft.warnings["motor_frame"] = Text(
            "Frame {frame} usually has a {shaft:mm} shaft. The shaft that you gave is used.", **figures
        )
    else:
        _fill_length(draft, shaft, "motor_frame")


def _guess_shaft(
    draft: Draft, frame: UnlistedFrame | None, poles: float | None, supply_hz: float | None, catalogue: Catalogue
) -> None:
    """Where nothing here settles it, the drive checks go by the speed."""
    facts = draft.facts
    if frame and frame.alike:
        shafts = [shaft_of(each, _is_two_pole(draft, poles)) for each in frame.alike]
        shaft = max(shafts, key=lambda each: each.diameter_mm)
        _fill(draft, shaft, "motor_frame")
        draft.assumptions.append(Text(UNLISTED_FRAME, shaft=shaft.diameter_mm))
        return
    if frame:
        draft.warnings["motor_frame"] = Text("This motor frame is not in our list, so it is not used.")
    if not poles:
        return
    if not facts.get("drive_checks", True):
        if usual := usual_frame(facts.get("power_kw", 0), poles, supply_hz, catalogue):
            _fill(draft, shaft := shaft_of(usual, poles == 2), "poles")
            draft.assumptions.append(shaft.assumption)
    elif (torque_nm := running_torque_nm(facts)) and "speed_rpm" in facts and not facts.get("backlash_free"):
        speed_rpm = facts.get("full_power_speed_rpm") or facts["speed_rpm"]
        supply_hz = supply_hz or (50 if within(speed_rpm, speed_band_rpm(poles, 50, catalogue)[1]) else 60)
        power_kw = facts.get("power_kw") or torque_nm * speed_rpm / TORQUE_CONSTANT
        if usual_end := usual_shaft(power_kw, speed_rpm, [(poles, supply_hz)], catalogue):
            _fill(draft, usual_end, "poles")
            draft.assumptions.append(usual_end.assumption)


def _fill(draft: Draft, shaft: MotorShaft, source: str) -> None:
    draft.fill("driving_shaft_mm", shaft.diameter_mm, source)
    _fill_length(draft, shaft, source)


def _fill_length(draft: Draft, shaft: MotorShaft, source: str) -> None:
    if shaft.length_mm and draft.facts.get("drive_checks", True) and not draft.was_answered("driving_shaft_length_mm"):
        draft.fill("driving_shaft_length_mm", shaft.length_mm, source)


def _is_two_pole(draft: Draft, poles: float | None) -> bool:
    return poles == 2 if poles else draft.facts.get("speed_rpm", 0) > TWO_POLE_ABOVE_RPM
