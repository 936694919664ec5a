"""The examples that the makers work through in their catalogues, with the answers they print."""

import math
from collections.abc import Mapping
from typing import Any, NamedTuple

from catalogue.records import Catalogue
from selection.engine.checks import SUITABLE
from selection.engine.selector import rank_candidates
from selection.engine.validation import InvalidDuty, make_duty

# The catalogues print their factors to three figures.
FACTOR_TOLERANCE = 0.002


class WorkedExample(NamedTuple):
    name: str
    duty: Mapping[str, Any]
    type: str
    element: str | None
    size: str
    factors: Mapping[str, float]


# The first gear example rounds θ down in print; its Fr here is the unrounded one.
WORKED_EXAMPLES = (
    WorkedExample(
        "Radicon cone ring, by power and speed",
        {
            "power_kw": 25,
            "speed_rpm": 200,
            "load_class": "moderate",
            "hours_per_day": 20,
            "starts_per_hour": 5,
            "reversing": True,
            "angular_deg": 1.0,
            "offset_mm": 0.2,
            "driving_shaft_mm": 75,
            "driven_shaft_mm": 65,
        },
        "X611",
        None,
        "07",
        {"Fm": 1.5, "Fs": 0.68, "Pr": 27.6, "Fr": 1.0, "Pe": 35.2},
    ),
    WorkedExample(
        "Radicon cone ring, by shaft size",
        {
            "power_kw": 5,
            "speed_rpm": 24,
            "load_class": "moderate",
            "hours_per_day": 20,
            "starts_per_hour": 3,
            "angular_deg": 0.75,
            "offset_mm": 0,
            "driving_shaft_mm": 65,
            "driven_shaft_mm": 75,
        },
        "X611",
        None,
        "07",
        {"Fm": 1.5, "Fs": 0.89, "Pr": 35.1, "Fr": 1.15, "Pe": 40.5},
    ),
    WorkedExample(
        "Radicon gear, by power and speed",
        {
            "power_kw": 210,
            "speed_rpm": 73,
            "load_class": "moderate",
            "hours_per_day": 10,
            "starts_per_hour": 2,
            "angular_deg": 1.0,
            "offset_mm": 1.0,
            "driving_shaft_mm": 155,
            "driven_shaft_mm": 160,
        },
        "X622",
        None,
        "10",
        {"Fm": 1.5, "Fs": 0.95, "Pr": 454, "Fr": 0.929},
    ),
    WorkedExample(
        "Radicon gear, by shaft size",
        {
            "prime_mover": "diesel_engine",
            "cylinders": 6,
            "power_kw": 100,
            "speed_rpm": 800,
            "load_class": "moderate",
            "hours_per_day": 8,
            "starts_per_hour": 4,
            "angular_deg": 2.0,
            "offset_mm": 0,
            "driving_shaft_mm": 50,
            "driven_shaft_mm": 50,
        },
        "X622",
        None,
        "03",
        {"Fm": 1.75, "Fs": 0.875, "Pr": 25, "Fr": 1.0, "Pe": 43.1},
    ),
    WorkedExample(
        "RX, screw compressor",
        {
            "power_kw": 120,
            "speed_rpm": 1485,
            "load_class": "uniform",
            "service_factors": {"rx": 1.2},
            "starts_per_hour": 25,
            "ambient_c": 60,
        },
        "RX",
        "92ShA",
        "90",
        {"T": 771.7, "fb": 1.2, "fs": 1.0, "ft": 1.4, "Treq": 1296},
    ),
    WorkedExample(
        "Renold, diesel engine and centrifugal pump",
        {
            "prime_mover": "diesel_engine",
            "cylinders": 6,
            "power_kw": 750,
            "speed_rpm": 900,
            "load_class": "uniform",
            "service_factors": {"renold": 1.5},
            "ambient_c": 30,
            "flywheel": "unknown",
            "driven_shaft_mm": 95,
        },
        "RB-FW",
        None,
        "3.86",
        {"Fp": 1.7, "Fm": 1.5, "TNORM": 7958, "TMAX": 25466},
    ),
    WorkedExample(
        "Renold, induction motor and rotary pump",
        {
            "power_kw": 800,
            "speed_rpm": 1498,
            "load_class": "uniform",
            "service_factors": {"renold": 2.0},
            "ambient_c": 30,
            "driving_shaft_mm": 95,
            "driven_shaft_mm": 85,
            "steel_only": True,
        },
        "PM",
        None,
        "12",
        {"Fp": 0, "Fm": 2.0, "TNORM": 5100, "TMAX": 10200},
    ),
)


def deviations(example: WorkedExample, catalogue: Catalogue) -> list[str]:
    """How this catalogue's answer differs from the maker's. Empty where they agree."""
    try:
        candidates = rank_candidates(make_duty(example.duty, catalogue), catalogue)
    except InvalidDuty as invalid:
        return [f"The duty's {error.field} is no longer valid." for error in invalid.errors]
    for candidate in candidates:
        found = candidate.assessment
        if found.size.type.code == example.type and example.element in (None, found.element and found.element.code):
            break
    else:
        return [f"No {example.type} is offered; the maker selects size {example.size}."]
    differences = []
    if found.size.name != example.size:
        differences.append(f"Size {found.size.name} is selected; the maker selects {example.size}.")
    if found.verdict is not SUITABLE:
        differences.append(f"The verdict is {found.verdict.slug}; the maker finds it suitable.")
    for symbol, printed in example.factors.items():
        value = found.factors.get(symbol, math.nan)
        if not math.isclose(value, printed, rel_tol=FACTOR_TOLERANCE):
            differences.append(f"{symbol} is {value:.4g}; the maker has {printed}.")
    return differences
