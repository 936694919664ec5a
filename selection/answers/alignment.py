"""Dial-indicator readings, taken cold, turned into the misalignment while running."""

import math

from selection.answers.entries import Draft
from selection.answers.numbers import rounded
from selection.engine.duty import DEFAULT_DUTY
from selection.engine.text import Text, quantity_text

_OVERRULED = Text("Not used: the figure that you gave directly counts instead.")


def resolve_alignment(draft: Draft) -> None:
    rim, face, diameter = (
        draft.facts.pop(name, None) for name in ("rim_reading_mm", "face_reading_mm", "face_diameter_mm")
    )
    if rim is not None:
        # Going round the rim, the dial meets the offset twice: once each way.
        offset_mm = abs(rim) / 2
        draft.echoes["rim_reading_mm"] = Text(
            "A swing of {swing:mm} is an offset of {offset:mm}", swing=abs(rim), offset=offset_mm
        )
        _fill_cold(draft, "cold_offset_mm", offset_mm, "rim_reading_mm")
    if face is not None and diameter:
        angle_deg = rounded(math.degrees(math.atan(abs(face) / diameter)))
        draft.echoes["face_reading_mm"] = Text(
            "A swing of {swing:mm} is an angle of {angle:deg}", swing=abs(face), angle=angle_deg
        )
        _fill_cold(draft, "cold_angular_deg", angle_deg, "face_reading_mm")
    elif face is not None and not draft.has_failed("face_diameter_mm"):
        draft.refuse("face_diameter_mm", Text("Give the diameter of the circle on which the face was read."))
    _fill_running(draft, "offset_mm", "mm", Text("Parallel offset"))
    _fill_running(draft, "angular_deg", "deg", Text("Angular misalignment"))


def _fill_cold(draft: Draft, name: str, value: float, reading: str) -> None:
    if draft.was_answered(name):
        draft.warnings[reading] = _OVERRULED
    else:
        draft.fill(name, value, reading)


def _fill_running(draft: Draft, name: str, unit: str, label: Text) -> None:
    cold_name, growth_name = f"cold_{name}", f"growth_{name}"
    cold, growth = draft.facts.get(cold_name), draft.facts.pop(growth_name, None)
    if draft.was_answered(name):
        if growth is not None:
            draft.warnings[growth_name] = _OVERRULED
        if cold is not None and draft.facts.get(name, cold) < cold:
            draft.warnings[name] = Text("This is less than was measured cold. It should be the worst while running.")
        return
    if growth is None and (cold is None or cold_name not in draft.sources):
        return
    start = getattr(DEFAULT_DUTY, name) if cold is None else cold
    running = rounded(start + (growth or 0))
    draft.fill(name, running, cold_name if growth is None else growth_name)
    figures = {"what": label, "cold": quantity_text(start, unit), "running": quantity_text(running, unit)}
    if growth is None:
        said = Text(
            "{what}: {cold} measured cold, with nothing added for heat and settling. If the machines move as they "
            "warm up, say by how much.",
            **figures,
        )
    elif cold is None:
        said = Text("{what}: {cold} assumed cold, and {running} with heat and settling.", **figures)
    else:
        said = Text("{what}: {cold} measured cold, and {running} with heat and settling.", **figures)
    draft.assumptions.append(said)
