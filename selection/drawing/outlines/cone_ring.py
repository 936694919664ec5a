"""Two flanged hubs. Pins bolted to one flange carry rubber cone rings that sit in holes in the other."""

import math

from selection.drawing.model import Coupling, Material, Part, Point, Ring, Rods, stepped
from selection.drawing.outlines.measures import Half, Sketch, boss_radius, within


def cone_ring(sketch: Sketch) -> Coupling:
    left, right = sketch.halves()
    pin_flange, left_boss = _add_hub(sketch, left, "C", 0.3)
    ring_flange, right_boss = _add_hub(sketch, right, "D", 0.55)
    station = _add_pins(sketch, left, right, pin_flange, ring_flange, max(left_boss, right_boss))
    sketch.measure_gap(left.inner, right.inner, sketch.radius)
    sketch.measure_hub_diameter(left, left_boss)
    sketch.measure_outside(right.x(ring_flange), right)
    return sketch.finish(station, (left_boss, right_boss))


def _add_hub(sketch: Sketch, half: Half, letter: str, share: float) -> tuple[float, float]:
    outside = sketch.radius
    boss = boss_radius(half, 0.8 * outside)
    flange = within(sketch.printed(letter), 0.1 * half.length, 0.85 * half.length, share * half.length)
    profile = half.place(stepped(0, (flange, outside), (half.length, boss)))
    sketch.add(Part(f"{half.role.capitalize()} hub", half.material, (Ring(profile),)))
    sketch.add_shaft(half, boss)
    sketch.along(letter, sketch.printed(letter), (half.inner, outside), (half.x(flange), outside))
    sketch.measure_hub_length(half, outside, boss)
    return flange, boss


def _add_pins(sketch: Sketch, left: Half, right: Half, pin_flange: float, ring_flange: float, boss: float) -> float:
    """Returns a station through the widest part of a ring."""
    rings = sketch.count(sketch.detail("Rubber rings on each pin"), 4)
    count = sketch.count(sketch.detail("Pins"), 8)
    room = sketch.radius - boss
    hole = min(0.36 * room, 0.5 * ring_flange, 0.72 * math.pi * (boss + room / 2) / count)
    pitch = sketch.radius - hole - min(0.14 * room, 0.6 * hole)
    shank, nut = 0.46 * hole, min(0.6 * hole, 0.9 * (left.length - pin_flange))
    rings_end = 0.86 * ring_flange

    holes = Rods(right.place(stepped(0, (ring_flange, hole))), count, pitch)
    sketch.add(Part("Ring holes", Material.VOID, (holes,), inset=True))
    cones = _cones(rings_end, shank, hole, rings)
    sketch.add(Part("Cone rings", Material.RUBBER, (Rods(right.place(cones), count, pitch),), inset=True))
    pin = stepped(
        left.x(pin_flange + nut),
        (left.x(pin_flange), 0.66 * hole),
        (left.inner, 0.38 * hole),
        (right.inner, 0.66 * hole),
        (right.x(rings_end), shank),
        (right.x(0.97 * ring_flange), 0.7 * hole),
    )
    sketch.add(Part("Pins", Material.FASTENER, (Rods(pin, count, pitch),), inset=True))
    return right.x(1.8 * rings_end / rings)


def _cones(length: float, inner: float, outer: float, count: int) -> list[Point]:
    width = length / count
    points = [(0.0, inner)]
    for index in range(count):
        points += [(index * width, 0.76 * outer), ((index + 0.6) * width, outer), ((index + 1) * width, outer)]
    return [*points, (length, inner)]
