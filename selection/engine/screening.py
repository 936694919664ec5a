"""A quick first look at every size, so that the full checks are made only where they could matter.

A screen holds plain figures against each other, and finds only failures that the full checks would find too. It can
rule a size out, never in: whatever is offered or explained has been through every check.
"""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from catalogue.records import Element, Size
from selection.engine.checks import Check

# So that one more failure outweighs any amount by which the others miss.
FAILURE = 100
# Wider than the checks' own tolerance, which is left to settle a tie.
SLACK = 1e-6

Row = tuple[Size, Element | None]
# A size's figure. `None` where it is not printed, which rules nothing out.
Figure = Callable[[Size, Element | None], float | None]


class Limit(NamedTuple):
    """A figure of a size that the duty must not exceed or, for a floor, fall below."""

    figure: Figure
    is_floor: bool = False
    # Where a size fails outright only some way past its figure.
    fails_past: Figure | None = None


@dataclass(slots=True)
class Requirement:
    """One thing that a duty asks of every size: the checks that settle it, and the figures to screen it by."""

    checks: Callable[[Size, Element | None], Iterable[Check]]
    screened: tuple[tuple[Limit, float | None], ...] = ()

    def __add__(self, other: "Requirement") -> "Requirement":
        return Requirement(
            lambda size, element: [*self.checks(size, element), *other.checks(size, element)],
            self.screened + other.screened,
        )

    def reviewed(self, review: Callable[[list[Check], Size], list[Check]]) -> "Requirement":
        """The review may reword the checks and add to them, but excuses no failure that the screen finds."""
        return Requirement(lambda size, element: review(list(self.checks(size, element)), size), self.screened)


class Screen:
    """The figures of all the sizes that use one method, column by column."""

    def __init__(self, rows: Sequence[Row]) -> None:
        self._rows = rows
        self._columns: dict[Limit, list[tuple[float, int, float]]] = {}

    def least_distances(self, asked: Iterable[tuple[Limit, float | None]]) -> list[float]:
        """For each size, no more than its `distance`. Above zero, it is unsuitable."""
        distances, worst = [0.0] * len(self._rows), FAILURE + 1.0
        for limit, value in asked:
            if value is None:
                continue
            is_floor = limit.is_floor
            signed = -value if is_floor else value
            for edge, row, figure in self._columns.get(limit) or self._column(limit):
                if signed <= edge:
                    break
                distances[row] += worst - (value / figure if is_floor else figure / value)
        return distances

    def _column(self, limit: Limit) -> list[tuple[float, int, float]]:
        """(edge, row, figure), tightest first. A floor's edge is negated, so that both kinds are read alike."""
        column = [(math.inf, 0, math.inf)]
        for row, (size, element) in enumerate(self._rows):
            figure, edge = limit.figure(size, element), (limit.fails_past or limit.figure)(size, element)
            if figure is not None and edge is not None:
                column.append((-edge * (1 - SLACK) if limit.is_floor else edge * (1 + SLACK), row, figure))
        self._columns[limit] = sorted(column)
        return self._columns[limit]


def distance(failures: list[Check]) -> float:
    """How far a size is from passing: first by how many checks it fails, then by how much."""
    return sum([FAILURE + _miss(check) for check in failures])


def _miss(check: Check) -> float:
    """From 0, only just out, to 1."""
    required, provided = check.required, check.provided
    if required is None or provided is None:
        return 1
    return abs(required - provided) / (max(abs(required), abs(provided)) or 1)
