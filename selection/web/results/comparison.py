"""A few candidates side by side."""

from typing import Any

from selection.drawing.thumbnail import thumbnail_svg
from selection.engine.duty import Duty
from selection.engine.results import Assessment, Candidate
from selection.engine.text import Text
from selection.presentation.display import Display
from selection.web.browse.reach import reach_of
from selection.web.results.cards import Card

MOST_COMPARED = 4

# Label, value, unit, and whether the lowest is marked as best.
Figure = tuple[Text, float | None, str, bool]


def comparison_context(candidates: list[Candidate], duty: Duty, query: str, display: Display) -> dict[str, Any]:
    assessments = [candidate.assessment for candidate in candidates]
    frame_mm = (
        max(found.length_mm or 1 for found in assessments),
        max(found.size.outside_diameter_mm or 1 for found in assessments),
    )
    cards = [Card([candidate], duty, query, display) for candidate in candidates]
    for each, found in zip(cards, assessments, strict=True):
        each.thumbnail = thumbnail_svg(found.size, found.gap_mm, frame_mm)
    rows = [_figure_row(cells, display) for cells in zip(*map(_figures, assessments), strict=True)]
    return {"cards": cards, "figures": rows, "checks": _check_rows(assessments, display)}


def _figures(found: Assessment) -> list[Figure]:
    size = found.size
    return [
        (Text("Outside diameter"), size.outside_diameter_mm, "mm", True),
        (Text("Overall length"), found.length_mm, "mm", True),
        (Text("Mass"), size.mass_kg, "kg", True),
        (Text("Inertia"), size.inertia_kgm2, "kgm2", True),
        (Text("Shaft gap"), found.gap_mm, "mm", False),
        (Text("Maximum speed"), size.max_speed_rpm, "rpm", False),
        (Text("Largest bore"), reach_of([size]).most_bore_mm, "mm", False),
    ]


def _figure_row(cells: tuple[Figure, ...], display: Display) -> tuple[str, list[tuple[str, bool]]]:
    label, _, unit, lowest_is_best = cells[0]
    values = [value for _, value, _, _ in cells]
    printed = {value for value in values if value is not None}
    best = {min(printed)} if lowest_is_best and len(printed) > 1 else set()
    return display.text(label), [(display.quantity(value, unit), value in best) for value in values]


def _check_rows(assessments: list[Assessment], display: Display) -> list[tuple[str, list[str]]]:
    """What each takes in the things that all makers limit, in its own maker's terms."""
    rows = []
    for label, names in (
        (Text("Rating"), ("rating", "nominal_torque")),
        (Text("Misalignment"), ("angular_misalignment", "parallel_offset", "total_misalignment", "axial_movement")),
        (Text("Ambient temperature"), ("temperature",)),
    ):
        cells = [_limits(found, names, display) for found in assessments]
        rows.append((display.text(label), cells))
    return rows


def _limits(found: Assessment, names: tuple[str, ...], display: Display) -> str:
    lines = []
    for check in found.checks:
        if check.name in names:
            limit = (
                display.quantity(check.provided, check.rule.unit)
                if check.rule.is_rating
                else display.text(check.working)
            )
            lines.append(limit if check.name == "temperature" else f"{display.text(check.label)}: {limit}")
    return "\n".join(lines)
