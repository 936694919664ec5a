"""A plot as plain JSON: lines, areas, dots and labels on a canvas whose y runs downwards.

Saved selections keep these, so a key may be added but never renamed or dropped.
"""

from collections.abc import Iterable
from typing import Literal, TypedDict

Point = tuple[float, float]
Anchor = Literal["start", "middle", "end"]

LABEL_SIZE = 13
DOT_RADIUS = 3.5
DASHES = (6, 4)
INK, MUTED, GRID = "#1c2733", "#55616e", "#dde2e8"
COLD, HOT, BAND = "#1660a8", "#b45309", "#e3d9f2"
RUNNING, RUNNING_EDGE, MARGIN, ALARM = "#cfe8d6", "#2e7d46", "#ebf5ee", "#b3261e"


class Mark(TypedDict, total=False):
    kind: Literal["line", "area", "dot", "label"]
    points: list[list[float]]
    colour: str
    width: float
    dashed: bool
    text: str
    anchor: Anchor


class Plot(TypedDict):
    width: float
    height: float
    # What it shows, for a reader who cannot see it.
    description: str
    marks: list[Mark]


def line(points: Iterable[Point], colour: str, width: float = 1, dashed: bool = False) -> Mark:
    return {"kind": "line", "points": _rounded(points), "colour": colour, "width": width, "dashed": dashed}


def box(corner: Point, opposite: Point, colour: str) -> Mark:
    corners = [corner, (opposite[0], corner[1]), opposite, (corner[0], opposite[1])]
    return {"kind": "area", "points": _rounded(corners), "colour": colour}


def dot(at: Point, colour: str) -> Mark:
    return {"kind": "dot", "points": _rounded([at]), "colour": colour}


def label(at: Point, text: str, anchor: Anchor = "start", colour: str = INK) -> Mark:
    return {"kind": "label", "points": _rounded([at]), "colour": colour, "text": text, "anchor": anchor}


def _rounded(points: Iterable[Point]) -> list[list[float]]:
    return [[round(float(x), 1), round(float(y), 1)] for x, y in points]
