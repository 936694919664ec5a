"""A coupling as solid parts, in mm. x runs along the axis from the driving end; angles run from the top.

Every view and the STEP file come from this one model. Where parts overlap, the later one wins.
"""

import math
from dataclasses import dataclass
from enum import StrEnum

from selection.drawing.fitting import Bore

Point = tuple[float, float]
Profile = tuple[Point, ...]


class Material(StrEnum):
    DRIVING = "driving"
    DRIVEN = "driven"
    SLEEVE = "sleeve"
    RUBBER = "rubber"
    BUSH = "bush"
    FASTENER = "fastener"
    VOID = "void"


@dataclass(frozen=True, slots=True)
class Ring:
    """A profile of (x, radius) turned about the axis."""

    profile: Profile


@dataclass(frozen=True, slots=True)
class Sectors:
    """A profile of (x, radius) turned through part of a circle, and repeated: jaws, blades, teeth."""

    profile: Profile
    count: int
    # How much of each pitch a sector fills, and how far round the first one's middle lies, both in pitches.
    fill: float
    phase: float = 0
    # Teeth and screws: never hatched, and left out of the solids.
    fine: bool = False

    @property
    def spans(self) -> list[tuple[float, float]]:
        pitch = math.tau / self.count
        middles = [(index + self.phase) * pitch for index in range(self.count)]
        return [(middle - self.fill * pitch / 2, middle + self.fill * pitch / 2) for middle in middles]


@dataclass(frozen=True, slots=True)
class Rods:
    """A profile of (x, radius) turned about its own axis, and repeated on a pitch circle: pins, bolts, blocks."""

    profile: Profile
    count: int
    pitch_radius: float

    @property
    def centres(self) -> list[Point]:
        """(sideways, up) from the axis."""
        angles = [index * math.tau / self.count for index in range(self.count)]
        return [(self.pitch_radius * math.sin(angle), self.pitch_radius * math.cos(angle)) for angle in angles]


Body = Ring | Sectors | Rods


@dataclass(frozen=True, slots=True)
class Part:
    name: str
    material: Material
    bodies: tuple[Body, ...]
    # It sits in holes of its own shape in the parts before it.
    inset: bool = False


@dataclass(frozen=True, slots=True)
class Seat:
    """Where a shaft goes. Unless the person gave the bore, it is drawn at its largest and left solid in STEP."""

    start: float
    end: float
    bore: Bore
    given: bool


@dataclass(frozen=True, slots=True)
class Measure:
    """A printed figure and the two points that it lies between. `side` is where its dimension goes."""

    letter: str
    value_mm: float | None
    first: Point
    second: Point
    side: str
    is_largest: bool = False
    is_assumed: bool = False

    @property
    def is_diameter(self) -> bool:
        return self.side in ("left", "right")

    @property
    def drawn_mm(self) -> float:
        axis = 1 if self.is_diameter else 0
        return abs(self.second[axis] - self.first[axis])


@dataclass(frozen=True, slots=True)
class Coupling:
    length: float
    radius: float
    parts: tuple[Part, ...]
    driving_seat: Seat | None
    driven_seat: Seat | None
    measures: tuple[Measure, ...]
    # Where the cross-section is taken.
    station: float

    @property
    def seats(self) -> list[Seat]:
        return [seat for seat in (self.driving_seat, self.driven_seat) if seat]


def box(start: float, end: float, inner: float, outer: float) -> Profile:
    return ((start, inner), (end, inner), (end, outer), (start, outer))


def stepped(start: float, *steps: Point) -> Profile:
    """Solid to the axis. Each step is (where it ends, its radius)."""
    points = [(start, 0.0)]
    for end, radius in steps:
        if end != start:
            points += [(start, radius), (end, radius)]
        start = end
    return tuple(dict.fromkeys([*points, (start, 0.0)]))


def edges(profile: Profile) -> list[tuple[Point, Point]]:
    return list(zip(profile, (*profile[1:], profile[0]), strict=True))


def radii_at(profile: Profile, x: float) -> list[float]:
    """Where a plane at x meets the profile's edge, outermost first."""
    return sorted(
        (r0 + (r1 - r0) * (x - x0) / (x1 - x0) for (x0, r0), (x1, r1) in edges(profile) if (x0 <= x) != (x1 <= x)),
        reverse=True,
    )
