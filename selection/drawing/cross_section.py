"""The view along the axis, in mm: cut through the flexible parts, and looking towards the nearer flange."""

import math

from selection.drawing.fitting import Bore
from selection.drawing.half_section import bodies, silhouette
from selection.drawing.model import Body, Coupling, Material, Point, Profile, Ring, Rods, Seat, radii_at
from selection.drawing.shapes import Circle, Loop, Shape

ARC_STEP_RADIANS = math.radians(4)


def cross_section(coupling: Coupling) -> list[Shape]:
    shapes = _beyond(coupling)
    seat = next((seat for seat in coupling.seats if seat.start <= coupling.station <= seat.end), None)
    if seat is None and coupling.driving_seat:
        shapes.append(_bore(coupling.driving_seat))
    for material, body in bodies(coupling):
        radii = radii_at(body.profile, coupling.station)
        for outer, inner in zip(radii[::2], radii[1::2], strict=True):
            fine = getattr(body, "fine", False)
            shapes += [Shape(loops, material, cut=not fine) for loops in _cut(body, outer, inner)]
    return [*shapes, _bore(seat)] if seat else shapes


def _beyond(coupling: Coupling) -> list[Shape]:
    """The widest surface on the far side of the cut, and the bolts or holes in it."""
    bands = silhouette(coupling)
    widest = max(bands, key=lambda band: max(radius for _, radius in band.points))
    shapes = [Shape((Circle(0, 0, coupling.radius),), widest.material, cut=False)]
    for material, body in bodies(coupling):
        if isinstance(body, Rods) and not radii_at(body.profile, coupling.station):
            radius = max(radius for _, radius in body.profile)
            shapes += [Shape((Circle(x, y, radius),), material, cut=False) for x, y in body.centres]
    return shapes


def _cut(body: Body, outer: float, inner: float) -> list[tuple[Loop, ...]]:
    if isinstance(body, Ring | Rods):
        centres = body.centres if isinstance(body, Rods) else [(0, 0)]
        return [tuple(Circle(x, y, radius) for radius in (outer, inner) if radius) for x, y in centres]
    return [((*_arc(outer, first, last), *_arc(inner, last, first)),) for first, last in body.spans]


def _bore(seat: Seat) -> Shape:
    return Shape((_keyed(seat.bore),), Material.VOID, cut=False)


def _keyed(bore: Bore) -> Loop:
    radius, width, depth = bore.diameter_mm / 2, bore.keyway_width_mm, bore.keyway_depth_mm
    if not (width and depth and width < bore.diameter_mm):
        return Circle(0, 0, radius)
    corner = math.asin(width / bore.diameter_mm)
    keyway: Profile = ((-width / 2, radius + depth), (width / 2, radius + depth))
    return (*keyway, *_arc(radius, corner, math.tau - corner))


def _arc(radius: float, first: float, last: float) -> list[Point]:
    steps = max(1, round(abs(last - first) / ARC_STEP_RADIANS))
    angles = [first + (last - first) * step / steps for step in range(steps + 1)]
    return [(radius * math.sin(angle), radius * math.cos(angle)) for angle in angles]
