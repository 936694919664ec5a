"""A slipped decimal point shows against the sizes on either side, since figures grow smoothly down a table."""

import math
import re
from collections import defaultdict
from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import Any

from catalogue.mappings import is_figure
from catalogue.models import (
    ElementRating,
    Factor,
    Flywheel,
    Hub,
    Keyway,
    MotorFrame,
    OtherSize,
    Size,
    TaperBush,
    Version,
)
from catalogue.numbers import figure_text
from catalogue.plausibility.findings import Finding, label, odd
from catalogue.tables import Tables

# A figure that is ten times off is seldom a full ten times off the trend, which is itself uneven.
ODD_RATIO = 4.5
# The first and the last figure have neighbours on one side only, and there the steps are widest.
ODD_RATIO_AT_THE_ENDS = 5
# Zero has no ratio, and a figure beyond these is refused on its own.
COMPARABLE = (1e-15, 1e15)
# How many rows on either side help to decide which of several odd figures is the wrong one.
REACH = 25


def _size_order(size: Size) -> tuple[int, str]:
    return size.position, size.name


def _number_in(name: str) -> list[int]:
    return [int(digits) for digits in re.findall("[0-9]+", name)]


# For each table: what makes rows one series, and their order in it.
SERIES: dict[Any, tuple[Callable[[Any], Any], Callable[[Any], Any]]] = {
    Size: (lambda size: size.type_id, _size_order),
    Hub: (lambda hub: (hub.size.type_id, hub.name, hub.material), lambda hub: _size_order(hub.size)),
    ElementRating: (lambda rating: (rating.size.type_id, rating.element_id), lambda rating: _size_order(rating.size)),
    # Spacers of different lengths are no neighbours.
    Version: (
        lambda version: (version.size.type_id, version.gap_mm and version.name),
        lambda version: (_size_order(version.size), version.position),
    ),
    Factor: (lambda factor: (factor.method, factor.table, factor.row), lambda factor: factor.pk),
    MotorFrame: (lambda frame: frame.standard, lambda frame: frame.shaft_mm),
    Keyway: (lambda keyway: keyway.system, lambda keyway: keyway.up_to_mm),
    Flywheel: (lambda _: None, lambda flywheel: flywheel.pilot_diameter_mm),
    TaperBush: (lambda _: None, lambda bush: bush.number),
    OtherSize: (lambda row: (row.maker, row.series, row.variant, row.kind), lambda row: _number_in(row.name)),
}


def neighbour_findings(tables: Tables) -> Iterator[Finding]:
    for model, (series_of, order) in SERIES.items():
        columns: dict[tuple[Any, str, str], list[tuple[Any, float]]] = defaultdict(list)
        for row in sorted(tables[model].values(), key=order):
            series = series_of(row)
            for field, letter, value in _figures(row):
                columns[series, field, letter].append((row, value))
        for (_, field, letter), column in columns.items():
            yield from _outliers(column, field, letter)
            if model is OtherSize:
                continue
            if field == "max_torque_nm" or (field == "nominal_torque_nm" and column[0][0].max_torque_nm is None):
                yield from _falling_torques(column, field)


def _falling_torques(column: list[tuple[Any, float]], field: str) -> Iterator[Finding]:
    """The first size that passes is offered as the smallest, so the order matters."""
    for (earlier, earlier_torque), (row, torque) in pairwise(column):
        if torque < earlier_torque:
            message = (
                f"The {label(row, field)} of {row}, {figure_text(torque)}, is below that of {earlier}, "
                f"{figure_text(earlier_torque)}, which is listed as smaller."
            )
            positions = [(getattr(one, "size", one), "position") for one in (row, earlier)]
            yield odd(row, field, message, (earlier, field), *positions)


def _figures(row: Any) -> Iterator[tuple[str, str, float]]:
    figures = [(field.name, "", getattr(row, field.name)) for field in row.data_fields() if is_figure(field)]
    if isinstance(dimensions := getattr(row, "dimensions", None), dict):
        figures += [("dimensions", letter, value) for letter, value in dimensions.items()]
    low, high = COMPARABLE
    return (figure for figure in figures if isinstance(figure[2], int | float) and low < figure[2] < high)


def _outliers(column: list[tuple[Any, float]], field: str, letter: str) -> Iterator[Finding]:
    """The worst is set aside before the next is looked for, so that it does not make its neighbours look odd."""
    column, values, first = list(column), [value for _, value in column], 0
    while len(values) >= 3 and first < len(values):
        if _oddness(values, first) < 1:
            first += 1
            continue
        suspects = [index for index in range(first, min(first + REACH, len(values))) if _oddness(values, index) >= 1]
        low, high = max(first - REACH, 0), first + 2 * REACH
        index = min(suspects, key=lambda suspect: _roughness(values[low:suspect] + values[suspect + 1 : high]))
        row, value = column[index]
        near = " and ".join(f"{figure_text(values[other])} for {column[other][0]}" for other in _nearest(values, index))
        name = f"Dimension {letter}" if letter else f"The {label(row, field)}"
        yield odd(row, field, f"{name}, {figure_text(value)}, is far from its neighbours: {near}.")
        del column[index], values[index]
        first = max(first - 2, 0)


def _nearest(values: list[float], index: int) -> tuple[int, int]:
    if index == 0:
        return 1, 2
    return (index - 1, index - 2) if index == len(values) - 1 else (index - 1, index + 1)


def _oddness(values: list[float], index: int) -> float:
    """1 or more for an odd figure."""
    value = values[index]
    near, far = (values[other] for other in _nearest(values, index))
    if 0 < index < len(values) - 1:
        return 0 if min(near, far) <= value <= max(near, far) else _ratio(value, math.sqrt(near * far)) / ODD_RATIO
    return min(_ratio(value, near * near / far), _ratio(value, near) * 1.5) / ODD_RATIO_AT_THE_ENDS


def _roughness(values: list[float]) -> float:
    steps = [math.log(after / before) for before, after in pairwise(values)]
    # One step is always even, so of two figures the closer pair is the smoother.
    mean = sum(steps) / len(steps) if steps[1:] else 0
    return sum((step - mean) ** 2 for step in steps)


def _ratio(one: float, other: float) -> float:
    return max(one / other, other / one)
