"""A geared drive has a coupling on each side of its gearbox. The answers describe the motor."""

import re
from contextlib import suppress
from typing import Any

from selection.answers.entries import Draft
from selection.answers.numbers import exact_text, rounded
from selection.answers.problems import Choice, Unreadable
from selection.answers.words import read_choice
from selection.engine.text import Text

Coupling = tuple[str, dict[str, Any]]

# Given as at the coupling, so they cannot serve both.
OF_ONE_COUPLING = ("driving_inertia_kgm2", "driven_inertia_kgm2", "idle_rpm", "driven_order")
REDUCER, INCREASER = "reducer", "increaser"
WHICH_WAY = Text("Does the gearbox slow the drive down or speed it up?")
# Their gearboxes are mostly increasers, whose ratio is written as a reducer's is.
_RUN_FASTER = ("centrifugal-compressor", "axial-compressor")
_WORDS_BESIDE = re.compile(r"^\D{4,}(?=\d)|(?<=\d)\D{4,}$")
_SPEEDS = ("speed_rpm", "full_power_speed_rpm")
_TORQUES = ("torque_nm", "peak_torque_nm", "brake_torque_nm")
_MOTOR_END = ("driving_shaft_mm", "driving_shaft_length_mm", "flywheel", "mill_motor_frame", "limited_end_float")
_FOR_BOTH = ("shaft_gap_mm", "max_diameter_mm", "max_length_mm", "angular_deg", "offset_mm", "axial_mm")
_SHAFTS = ("gearbox_input_shaft_mm", "gearbox_output_shaft_mm")


def split_at_gearbox(draft: Draft) -> list[Coupling]:
    """Each coupling's position and duty values, in the order that power flows through them."""
    facts = draft.facts
    ratio, position = facts.pop("gear_ratio", None), facts.pop("coupling_position", "both")
    kind = facts.pop("gearbox_kind", None)
    shafts = {name: facts.pop(name) for name in _SHAFTS if name in facts}
    if ratio is None:
        if position == "output" and not draft.has_failed("gear_ratio"):
            draft.refuse("gear_ratio", Text("Give the gearbox's ratio, to size the coupling on its output."))
        for name in (*shafts, *["gearbox_kind"] * (kind == INCREASER)):
            draft.warnings[name] = Text("Not used until you give the gearbox's ratio.")
        return [("", facts)]
    if kind:
        ratio = (min if kind == INCREASER else max)(ratio, 1 / ratio)
    elif ratio > 1 and position != "input" and facts.get("application") in _RUN_FASTER:
        draft.refuse("gear_ratio", WHICH_WAY, *directions(ratio))
    for name in OF_ONE_COUPLING if position == "both" else ():
        if facts.pop(name, None):
            draft.warnings[name] = Text("Not used: choose one of the two couplings, and give this as at that one.")
    couplings = []
    if position != "output":
        couplings.append(("input", _input_values(draft, shafts.get("gearbox_input_shaft_mm"), position)))
    if position != "input":
        couplings.append(("output", _output_values(draft, ratio, shafts.get("gearbox_output_shaft_mm"), position)))
    if position == "both" and any(name in facts for name in _FOR_BOTH):
        draft.assumptions.append(Text("The gap, misalignment and space that you gave are applied to both couplings."))
    return couplings


def directions(ratio: float) -> tuple[Choice, Choice]:
    times = exact_text(rounded(ratio))
    return (
        Choice(f"{times}:1 {REDUCER}", Text("The output is {times} times slower", times=ratio)),
        Choice(f"{times}:1 {INCREASER}", Text("The output is {times} times faster", times=ratio)),
    )


def without_direction(text: str) -> tuple[str, str]:
    """Of "4.2:1 step-up", the ratio and the kind of gearbox. Blank if it names none."""
    words = _WORDS_BESIDE.search(text)
    with suppress(Unreadable):
        if words and (kind := read_choice("gearbox_kind", words[0].strip(" ,;:()"))):
            return (text[: words.start()] + text[words.end() :]).strip(), kind
    return text, ""


def _input_values(draft: Draft, gearbox_shaft_mm: float | None, position: str) -> dict[str, Any]:
    values = dict(draft.facts)
    driven_shaft_mm = values.pop("driven_shaft_mm", None)
    if position != "input":
        values.pop("driven_shaft_length_mm", None)
    if gearbox_shaft_mm:
        values["driven_shaft_mm"] = gearbox_shaft_mm
    elif driven_shaft_mm and position == "input":
        values["driven_shaft_mm"] = driven_shaft_mm
        draft.assumptions.append(Text("The driven shaft is taken to be the gearbox's input shaft."))
    return values


def _output_values(draft: Draft, ratio: float, gearbox_shaft_mm: float | None, position: str) -> dict[str, Any]:
    facts = draft.facts
    values = {name: value for name, value in facts.items() if name not in _MOTOR_END} | {"behind_gearbox": True}
    values |= {name: rounded(facts[name] / ratio) for name in _SPEEDS if name in facts}
    values |= {name: rounded(facts[name] * ratio) for name in _TORQUES if name in facts}
    if gearbox_shaft_mm:
        values["driving_shaft_mm"] = gearbox_shaft_mm
    elif position == "output" and "driving_shaft_mm" in facts and "driving_shaft_mm" not in draft.sources:
        values["driving_shaft_mm"] = facts["driving_shaft_mm"]
        # Also a warning: a list's column for it is often headed "Motor shaft".
        draft.warnings["driving_shaft_mm"] = Text("The driving shaft is taken to be the gearbox's output shaft.")
        draft.assumptions.append(draft.warnings["driving_shaft_mm"])
    if "speed_rpm" in values:
        draft.echoes["gear_ratio"] = Text(
            "{ratio} : 1, so the output turns at {speed:rpm}", ratio=ratio, speed=values["speed_rpm"]
        )
        draft.assumptions.append(
            Text(
                "The output coupling turns at {speed:rpm} and carries {ratio} times the motor's torque, with nothing "
                "taken off for the gearbox's losses.",
                speed=values["speed_rpm"],
                ratio=ratio,
            )
        )
    return values
