"""The side view, in mm: cut through above the axis, and seen from outside below it."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from selection.drawing.model import Body, Coupling, Material, Profile, Ring, Rods, Sectors, box, edges, radii_at
from selection.drawing.shapes import Line, Shape, Stroke

# A profile that turns by less than this is a curve, and shows no edge from outside.
SMOOTH_RADIANS = 0.75


class Band(NamedTuple):
    """A stretch of the silhouette that belongs to one smooth surface."""

    points: Profile
    material: Material


def half_section(coupling: Coupling) -> list[Shape]:
    return [*_outside(coupling), *_section(coupling)]


def side_lines(coupling: Coupling, overrun: float) -> list[Line]:
    """Centre lines, and the bores and hub ends that the outside view hides."""
    lines = [Line((-overrun, 0), (coupling.length + overrun, 0), Stroke.CENTRE)]
    pitches: dict[float, list[float]] = {}
    for material, body in bodies(coupling):
        if isinstance(body, Rods):
            for y in (body.pitch_radius,) if material == Material.RUBBER else (body.pitch_radius, -body.pitch_radius):
                pitches.setdefault(y, []).extend(x for x, _ in body.profile)
    for y, xs in pitches.items():
        lines.append(Line((min(xs) - overrun / 2, y), (max(xs) + overrun / 2, y), Stroke.CENTRE))
    for seat in coupling.seats:
        y = -seat.bore.diameter_mm / 2
        lines.append(Line((seat.start, y), (seat.end, y), Stroke.HIDDEN))
    visible = [band.points[end][0] for band in silhouette(coupling) for end in (0, -1)]
    below = [measure for measure in coupling.measures if measure.side == "bottom"]
    for x, y in sorted({point for measure in below for point in (measure.first, measure.second)}):
        if not any(math.isclose(x, edge, abs_tol=1e-4) for edge in visible):
            lines.append(Line((x, 0), (x, y), Stroke.HIDDEN))
    return lines


def bodies(coupling: Coupling) -> Iterator[tuple[Material, Body]]:
    return ((part.material, body) for part in coupling.parts for body in part.bodies)


def silhouette(coupling: Coupling) -> list[Band]:
    """The outermost turned surface at each point along the axis."""
    turned = [(material, body) for material, body in bodies(coupling) if material != Material.VOID and is_round(body)]
    slopes = [(material, min(edge), max(edge)) for material, body in turned for edge in edges(body.profile)]
    bands: list[Band] = []
    last_angle = 0.0
    for start, end in pairwise(sorted({round(x, 6) for _, body in turned for x, _ in body.profile})):
        middle = (start + end) / 2
        tops = [
            (r0 + (r1 - r0) * (middle - x0) / (x1 - x0), (r1 - r0) / (x1 - x0), material)
            for material, (x0, r0), (x1, r1) in slopes
            if x0 < middle < x1
        ]
        if not tops:
            continue
        radius, slope, material = max(tops)
        first, last = (start, radius - slope * (middle - start)), (end, radius + slope * (middle - start))
        angle = math.atan(slope)
        joins = bands and bands[-1].material == material and math.dist(bands[-1].points[-1], first) < 1e-4
        if joins and abs(angle - last_angle) < SMOOTH_RADIANS and not _is_joint(turned, first):
            kept = bands[-1].points[: -1 if angle == last_angle else None]
            bands[-1] = Band((*kept, last), material)
        else:
            bands.append(Band((first, last), material))
        last_angle = angle
    return bands


def is_round(body: Body) -> bool:
    return isinstance(body, Ring) or (isinstance(body, Sectors) and body.fill > 0.9)


def _is_joint(turned: Sequence[tuple[Material, Body]], point: tuple[float, float]) -> bool:
    return sum(any(math.dist(corner, point) < 1e-4 for corner in body.profile) for _, body in turned) > 1


def _section(coupling: Coupling) -> list[Shape]:
    behind, cut = [], []
    for material, body in bodies(coupling):
        if isinstance(body, Ring):
            cut.append(Shape((body.profile,), material, cut=True))
        elif isinstance(body, Rods):
            cut += [Shape((loop,), material, cut=True) for loop in _rod_section(body)]
        elif body.phase == 0:
            cut.append(Shape((body.profile,), material, cut=not body.fine))
        else:
            behind.append(Shape((body.profile,), material, cut=False))
    for seat in coupling.seats:
        radius, depth = seat.bore.diameter_mm / 2, seat.bore.keyway_depth_mm
        cut.append(Shape((box(seat.start, seat.end, 0, radius),), Material.VOID, cut=False))
        if depth:
            cut.append(Shape((box(seat.start, seat.end, radius, radius + depth),), Material.VOID, cut=False))
    return behind + cut


def _rod_section(rods: Rods) -> list[Profile]:
    rim = [point for point in rods.profile if point[1]]
    upper = tuple((x, rods.pitch_radius + radius) for x, radius in rim)
    lower = tuple((x, rods.pitch_radius - radius) for x, radius in reversed(rim))
    return [upper + lower] if len(rim) < len(rods.profile) else [upper, lower]


def _outside(coupling: Coupling) -> list[Shape]:
    bands = silhouette(coupling)
    shapes = [
        Shape((((points[0][0], 0), *((x, -r) for x, r in points), (points[-1][0], 0)),), material, cut=False)
        for points, material in bands
    ]
    proud = [
        patch
        for material, body in bodies(coupling)
        if material != Material.VOID and not is_round(body)
        for patch in _proud_patches(body, material, bands)
    ]
    return shapes + [shape for _, shape in sorted(proud, key=lambda patch: patch[0])]


def _proud_patches(body: Body, material: Material, bands: list[Band]) -> Iterator[tuple[float, Shape]]:
    """What stands out of the silhouette on the near, lower quarter, each with how near it is."""
    for start, end, outer, under in _proud_stretches(body, bands):
        if isinstance(body, Rods):
            reaches = [(near, y - outer, y + outer) for near, y in body.centres if near > -1e-6]
        else:
            assert isinstance(body, Sectors)
            spans = [(max(first, 0), min(last, math.pi)) for first, last in body.spans if first < math.pi]
            inner = max(under, min(radius for _, radius in body.profile))
            reaches = [
                (outer * math.sin((first + last) / 2), outer * math.cos(last), inner * math.cos(first))
                for first, last in spans
            ]
        for near, low, high in reaches:
            if low < -1e-6:
                yield near, Shape((box(start, end, low, min(high, 0)),), material, cut=False)


def _proud_stretches(body: Body, bands: list[Band]) -> list[tuple[float, float, float, float]]:
    """(start, end, the body's radius, the silhouette's radius) wherever the body can be seen."""
    xs = sorted({round(x, 6) for x, _ in body.profile})
    breaks = {x for band in bands for x in (band.points[0][0], band.points[-1][0]) if xs[0] < x < xs[-1]}
    stretches: list[tuple[float, float, float, float]] = []
    for start, end in pairwise(sorted({*xs, *breaks})):
        middle = (start + end) / 2
        covering = [band for band in bands if band.points[0][0] < middle < band.points[-1][0]]
        under = max((radius for band in covering for _, radius in band.points), default=0)
        outer = max(radii_at(body.profile, middle), default=0)
        if (body.pitch_radius if isinstance(body, Rods) else outer) <= under:
            continue
        if stretches and stretches[-1][1:3] == (start, outer):
            start, _, _, before = stretches.pop()
            under = max(under, before)
        stretches.append((start, end, outer, under))
    return stretches
