"""A few candidates side by side."""

from collections.abc import Callable
from typing import Any

from selection.drawing.thumbnail import thumbnail_svg
from selection.engine.duty import Duty
from selection.engine.results import Assessment, Candidate
from selection.engine.text import Text
from selection.presentation.display import Display
from selection.web.results.cards import Card, card

MOST_COMPARED = 4

# Label, unit, figure, and whether the lowest is marked as best.
FIGURES: tuple[tuple[Text, str, Callable[[Assessment], float | None], bool], ...] = (
    (Text("Outside diameter"), "mm", lambda found: found.size.outside_diameter_mm, True),
    (Text("Overall length"), "mm", lambda found: found.length_mm, True),
    (Text("Mass"), "kg", lambda found: found.size.mass_kg, True),
    (Text("Inertia"), "kgm2", lambda found: found.size.inertia_kgm2, True),
    (Text("Shaft gap"), "mm", lambda found: found.gap_mm, False),
    (Text("Maximum speed"), "rpm", lambda found: found.size.max_speed_rpm, False),
    (
        Text("Largest bore"),
        "mm",
        lambda found: max([hub.max_bore_mm or 0 for hub in found.size.hubs], default=0) or None,
        False,
    ),
)


def comparison_context(candidates: list[Candidate], duty: Duty, query: str, display: Display) -> dict[str, Any]:
    assessments = [candidate.assessment for candidate in candidates]
    frame_mm = (
        max(found.length_mm or 1 for found in assessments),
        max(found.size.outside_diameter_mm or 1 for found in assessments),
    )
    cards: list[Card] = [card([candidate], duty, query, display) for candidate in candidates]
    for each, found in zip(cards, assessments, strict=True):
        each.thumbnail = thumbnail_svg(found.size, found.gap_mm, frame_mm)
    return {
        "cards": cards,
        "figures": [_figure_row(*row, assessments, display) for row in FIGURES],
        "checks": _check_rows(assessments, display),
    }


def _figure_row(
    label: Text,
    unit: str,
    figure: Callable[[Assessment], float | None],
    lowest_is_best: bool,
    assessments: list[Assessment],
    display: Display,
) -> tuple[str, list[tuple[str, bool]]]:
    values = [figure(found) for found in assessments]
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
