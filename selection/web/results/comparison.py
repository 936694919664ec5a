"""A few candidates side by side."""

from typing import Any

from selection.drawing.thumbnail import thumbnail_svg
from selection.engine.duty import TORQUE_CONSTANT
from selection.engine.results import Assessment, Candidate
from selection.engine.text import Text
from selection.presentation.display import Display
from selection.web.results.cards import HARDNESS, UTILISATION, Card, Setting

MOST_COMPARED = 4

# Label, value, unit, and whether the lowest is marked as best.
Figure = tuple[Text, float | None, str, bool]


def comparison_context(candidates: list[Candidate], setting: Setting) -> dict[str, Any]:
    display = setting.display
    assessments = [candidate.assessment for candidate in candidates]
    frame_mm = (
        max(found.length_mm or 1 for found in assessments),
        max(found.size.outside_diameter_mm or 1 for found in assessments),
    )
    cards = [Card(candidate, setting) for candidate in candidates]
    for each, found in zip(cards, assessments, strict=True):
        each.thumbnail = thumbnail_svg(found.size, found.gap_mm, frame_mm)
    rows = [_figure_row(cells, display) for cells in zip(*map(_figures, assessments), strict=True)]
    return {
        "cards": cards,
        "figures": rows,
        "checks": _check_rows(assessments, display),
        "explained": [UTILISATION, HARDNESS] if any(card.has_spider for card in cards) else [UTILISATION],
    }


def _figures(found: Assessment) -> list[Figure]:
    size = found.size
    return [
        (Text("Outside diameter"), size.outside_diameter_mm, "mm", True),
        (Text("Overall length"), found.length_mm, "mm", True),
        (Text("Mass"), size.mass_kg, "kg", True),
        (Text("Inertia"), size.inertia_kgm2, "kgm2", True),
        (Text("Shaft gap"), found.gap_mm, "mm", False),
        (Text("Maximum speed"), size.max_speed_rpm, "rpm", False),
        (Text("Largest driving shaft"), found.max_driving_bore_mm, "mm", False),
        (Text("Largest driven shaft"), found.max_driven_bore_mm, "mm", False),
        (Text("Torque rating"), _rating_nm(found), "Nm", False),
        (Text("Peak torque"), found.max_peak_nm, "Nm", False),
    ]


def _rating_nm(found: Assessment) -> float | None:
    """What its maker's method holds the drive against. Some makers print it as power for each 100 rpm."""
    check = next((check for check in found.checks if check.name == "rating"), None)
    if check is None or check.provided is None:
        return None
    return check.provided if check.rule.unit == "Nm" else check.provided * TORQUE_CONSTANT / 100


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
            limit = display.text(check.working)
            lines.append(limit if check.name == "temperature" else f"{display.text(check.label)}: {limit}")
    return "\n".join(lines)
