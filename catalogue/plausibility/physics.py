"""Figures held against each other: within a row, and between a size and its parts."""

import math
from collections.abc import Iterator
from itertools import combinations
from typing import Any

from catalogue.models import Application, CouplingType, Element, ElementRating, Hub, Size, Version
from catalogue.numbers import figure_text
from catalogue.plausibility.findings import Cell, Finding, impossible, label, odd

NM_PER_KW_AT_100_RPM = 95.5
RATING_TOLERANCE = 0.05
STEEL_KG_PER_MM3 = 7.85e-6
HIGHEST_USUAL_SERVICE_FACTOR = 6
USUAL_TEMPERATURES_C = (-80, 200)

# In any row that has both, the first cannot be above the second.
NEVER_ABOVE = (
    ("min_bore_mm", "max_bore_mm"),
    ("usual_bore_mm", "max_bore_mm"),
    ("heavy_bore_mm", "max_bore_mm"),
    ("nominal_torque_nm", "max_torque_nm"),
    ("vibratory_torque_nm", "max_torque_nm"),
    ("length_mm", "max_length_mm"),
    ("gap_mm", "max_gap_mm"),
    ("max_speed_rpm", "balanced_speed_rpm"),
    ("align_offset_mm", "max_offset_mm"),
    ("align_axial_mm", "max_axial_mm"),
)
# Nor, for these, can the two be equal.
ALWAYS_BELOW = (
    ("max_bore_mm", "diameter_mm"),
    ("max_bore_mm", "outside_diameter_mm"),
    ("gap_mm", "length_mm"),
    ("max_gap_mm", "max_length_mm"),
    ("min_ambient_c", "max_ambient_c"),
    ("min_temperature_c", "max_temperature_c"),
    ("over_mm", "up_to_mm"),
    ("width_mm", "up_to_mm"),
    ("hub_depth_mm", "height_mm"),
    ("bolt_circle_mm", "pilot_diameter_mm"),
)
TORQUES = ("nominal_torque_nm", "max_torque_nm")
STIFFNESSES = tuple(f"stiffness_{percent}_nm_per_rad" for percent in (10, 25, 50, 75, 100))


def physics_findings(row: Any) -> Iterator[Finding]:
    for low, high in NEVER_ABOVE:
        yield from _in_order(_cell(row, low), _cell(row, high), may_be_equal=True)
    for low, high in ALWAYS_BELOW:
        yield from _in_order((row, low), (row, high), may_be_equal=False)
    if isinstance(row, Size):
        yield from _torque_against_rating(row)
    if isinstance(row, Size | Version):
        yield from _solid_body(row)
    if isinstance(row, Hub):
        yield from _hub_within_size(row)
    if isinstance(row, ElementRating):
        yield from _stiffness_rises(row)
    if isinstance(row, CouplingType | Element):
        yield from _usual_temperatures(row)
    if isinstance(row, Application):
        for name in ("rx_fb", "viva_sf", "renold_fm"):
            if (getattr(row, name) or 0) > HIGHEST_USUAL_SERVICE_FACTOR:
                yield odd(row, name, f"The {label(row, name)} is seldom above {HIGHEST_USUAL_SERVICE_FACTOR}.")


def _cell(row: Any, name: str) -> Cell:
    """Where a figure is kept: a size may leave its ratings to the size that it is rated as."""
    lender = getattr(row, "rated_as", None)
    lent = name in (*TORQUES, "rating_kw_per_100rpm")
    return (lender, name) if lender and lent and getattr(row, name, None) is None else (row, name)


def _in_order(low: Cell, high: Cell, may_be_equal: bool) -> Iterator[Finding]:
    lower, higher = getattr(*low, None), getattr(*high, None)
    if lower is None or higher is None or lower < higher or (may_be_equal and lower == higher):
        return
    relation = "cannot be above" if may_be_equal else "must be below"
    yield impossible(
        *low, f"The {label(*low)}, {figure_text(lower)}, {relation} the {label(*high)}, {figure_text(higher)}.", high
    )


def _torque_against_rating(size: Size) -> Iterator[Finding]:
    torque_cell, rating_cell = _cell(size, "nominal_torque_nm"), _cell(size, "rating_kw_per_100rpm")
    torque, rating = getattr(*torque_cell), getattr(*rating_cell)
    if not torque or not rating or size not in (torque_cell[0], rating_cell[0]):
        return
    expected = rating * NM_PER_KW_AT_100_RPM
    if abs(torque / expected - 1) > RATING_TOLERANCE:
        message = (
            f"{figure_text(rating)} kW per 100 rpm is {expected:.0f} N·m, "
            f"but the nominal torque is {figure_text(torque)} N·m."
        )
        yield odd(*torque_cell, message, rating_cell)


def _solid_body(row: Size | Version) -> Iterator[Finding]:
    diameter, length, mass = row.outside_diameter_mm, row.length_mm, row.mass_kg
    if not diameter or not mass:
        return
    outline = (row, "outside_diameter_mm"), (row, "length_mm")
    if length and mass > (solid_kg := math.pi / 4 * diameter * diameter * length * STEEL_KG_PER_MM3):
        yield odd(
            row,
            "mass_kg",
            f"{figure_text(mass)} kg is more than solid steel of that size, {solid_kg:.3g} kg.",
            *outline,
        )
    if row.inertia_kgm2 and row.inertia_kgm2 > (ring_kgm2 := mass * diameter * diameter / 4e6):
        message = (
            f"{figure_text(row.inertia_kgm2)} kg·m² is more than with all the mass at the rim, {ring_kgm2:.3g} kg·m²."
        )
        yield odd(row, "inertia_kgm2", message, outline[0], (row, "mass_kg"))


def _hub_within_size(hub: Hub) -> Iterator[Finding]:
    outside = (hub.size, "outside_diameter_mm")
    yield from _in_order((hub, "max_bore_mm"), outside, may_be_equal=False)
    yield from _in_order((hub, "diameter_mm"), outside, may_be_equal=True)
    yield from _in_order((hub, "length_mm"), (hub.size, "length_mm"), may_be_equal=True)
    if hub.min_bore_mm and hub.min_bore_mm == hub.max_bore_mm:
        yield odd(hub, "min_bore_mm", "The minimum and the maximum bore are the same.", (hub, "max_bore_mm"))


def _usual_temperatures(row: CouplingType | Element) -> Iterator[Finding]:
    low, high = USUAL_TEMPERATURES_C
    for name in (field.name for field in row.data_fields() if field.name.endswith("_c")):
        if not low <= (getattr(row, name) or 0) <= high:
            yield odd(row, name, f"The {label(row, name)} is seldom outside {low} to {high}.")


def _stiffness_rises(rating: ElementRating) -> Iterator[Finding]:
    printed = [name for name in STIFFNESSES if getattr(rating, name)]
    for lighter, heavier in combinations(printed, 2):
        if getattr(rating, heavier) < getattr(rating, lighter):
            message = f"The {label(rating, heavier)} is below the {label(rating, lighter)}, but load stiffens rubber."
            yield odd(rating, heavier, message, (rating, lighter))
            return
