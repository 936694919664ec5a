"""Standard motors: a frame gives the shaft; poles and supply give a typical speed and, with the power, the frame."""

import re
from bisect import bisect_right

from catalogue.records import Catalogue, MotorFrame
from selection.answers.entries import Draft
from selection.answers.problems import Choice, Unreadable, spelt_choice
from selection.engine.duty import ELECTRIC_MOTORS, TORQUE_CONSTANT
from selection.engine.text import Text

# (from this power in kW, slip at full load). House figures on the high side: a lower speed means a higher torque.
FULL_LOAD_SLIP = ((0, 0.14), (0.37, 0.10), (1.5, 0.07), (5.5, 0.05), (11, 0.04), (30, 0.03), (90, 0.02))
# A 4-pole motor turns at 1800 rpm at most, and a 2-pole one at little under 3000.
TWO_POLE_ABOVE_RPM = 2400
# Lets 15 hp find the 11 kW motor, and no output find its neighbour.
POWER_TOLERANCE = 0.025

_FRAME = re.compile(r"(IEC|NEMA)?(?:FRAME|BG|D)?(\d{2,3})([A-Z]*)(?:\d\d?[A-Z]?)?(IEC|NEMA)?")


def frame_name(frame: MotorFrame) -> str:
    return f"{frame.standard} {frame.name}"


def read_frame(text: str, catalogue: Catalogue) -> MotorFrame:
    """Also as a plate spells it, with letters for the core length or the flange: 160MA4, 284TC."""
    key = re.sub(r"[\s./_-]", "", text.upper())
    frames = [frame for frame in catalogue.motor_frames if key == (frame.standard + frame.name).upper()]
    if not frames and (match := _FRAME.fullmatch(key)):
        standard, number, letters = match[1] or match[4], match[2], match[3]
        standard = standard or ("NEMA" if letters == "C" else None)
        same_height = {
            frame: frame.name.removeprefix(number).upper()
            for frame in catalogue.motor_frames
            if standard in (None, frame.standard) and re.match(rf"{number}(?!\d)", frame.name)
        }
        # Other NEMA letters (TZ, JM, U) mean another shaft.
        frames = [
            frame
            for frame, own in same_height.items()
            if not letters or re.fullmatch(own + ("[CD]?" if frame.standard == "NEMA" else "[A-CLMX]{0,2}"), letters)
        ]
    if not frames:
        raise Unreadable(Text("This motor frame is not in our list. Leave it out, and give the shaft instead."))
    if len({(frame.shaft_mm, frame.two_pole_shaft_mm) for frame in frames}) > 1:
        raise Unreadable(Text("Which frame is it?"), [spelt_choice(frame_name(frame)) for frame in frames])
    return frames[0]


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
    if not draft.was_answered("speed_rpm") and not draft.has_failed("supply_hz"):
        if poles:
            supply_hz = supply_hz or _assumed_supply_hz(draft, frame)
            _fill_speed(draft, poles, supply_hz)
        elif supply_hz and draft.source_of("supply_hz") == "speed_rpm":
            _ask_for_poles(draft, supply_hz)
    has_other_end = draft.was_answered("flywheel") or draft.was_answered("mill_motor_frame")
    if frame and has_other_end:
        draft.warnings["motor_frame"] = Text("Not used: a flywheel or a mill motor takes the place of this shaft.")
    elif frame:
        _fill_shaft(draft, frame, poles)
    elif poles and not has_other_end and not any(map(draft.was_answered, ("driving_shaft_mm", "motor_frame"))):
        _fill_usual_shaft(draft, usual_frame(facts.get("power_kw", 0), poles, supply_hz, catalogue), poles)


def _assumed_supply_hz(draft: Draft, frame: MotorFrame | None) -> float:
    supply_hz = 60 if frame and frame.standard == "NEMA" else 50
    draft.assumptions.append(Text("Supply frequency not given: {supply:Hz} assumed.", supply=supply_hz))
    return supply_hz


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
    is_two_pole = poles == 2 if poles else draft.facts.get("speed_rpm", 0) > TWO_POLE_ABOVE_RPM
    figures = {"frame": frame_name(frame), "shaft": _shaft_mm(frame, is_two_pole)}
    draft.echoes["motor_frame"] = Text("{frame}: {shaft:mm} shaft", **figures)
    if not draft.was_answered("driving_shaft_mm"):
        draft.fill("driving_shaft_mm", figures["shaft"], "motor_frame")
        draft.assumptions.append(
            Text(
                "Motor shaft not given: frame {frame} usually has a {shaft:mm} shaft. Check the data sheet.", **figures
            )
        )
    elif abs(draft.facts.get("driving_shaft_mm", 0) - _shaft_mm(frame, is_two_pole)) > 0.05:
        draft.warnings["motor_frame"] = Text(
            "Frame {frame} usually has a {shaft:mm} shaft. The shaft that you gave is used.", **figures
        )


def _fill_usual_shaft(draft: Draft, frame: MotorFrame | None, poles: float) -> None:
    if frame:
        draft.fill("driving_shaft_mm", _shaft_mm(frame, poles == 2), "poles")
        draft.assumptions.append(
            Text(
                "Motor shaft not given: such a motor usually comes in frame {frame}, with a {shaft:mm} shaft. "
                "Check the data sheet.",
                frame=frame_name(frame),
                shaft=draft.facts["driving_shaft_mm"],
            )
        )


def _shaft_mm(frame: MotorFrame, is_two_pole: bool) -> float:
    return (is_two_pole and frame.two_pole_shaft_mm) or frame.shaft_mm
