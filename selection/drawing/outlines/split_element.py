"""Two plain hubs under an element in two halves: an arch bonded to steel shoes, screwed down radially."""

import math

from selection.drawing.model import Coupling, Material, Part, Ring, Sectors, box, stepped
from selection.drawing.outlines.measures import ROUNDING_MM, Half, Sketch, arch, boss_radius, within

SCREWS = 8
# Each half of the element stops just short of the other.
HALF_FILL = 0.985


def split_element(sketch: Sketch) -> Coupling:
    left, right = _halves(sketch)
    outside, middle = sketch.radius, sketch.length / 2
    boss = min(boss_radius(half, 0.85 * outside) for half in (left, right))
    shoe = boss + min(0.09 * boss, 0.18 * (outside - boss))
    # The shortest overall length is the element's own; a fixed spacer's covers most of each hub.
    shortest = sketch.size.length_mm if sketch.size.max_length_mm else None
    edge = (sketch.length - within(shortest, 0, sketch.length, 0)) / 2
    edge = edge if edge <= left.x(0.3 * left.length) else left.x(0.7 * left.length)
    bow = min(0.34 * outside, 0.5 * (middle - edge))

    for half in (left, right):
        body = Ring(half.place(stepped(0, (half.length, boss))))
        sketch.add(Part(f"{half.role.capitalize()} hub", half.material, (body,)))
        sketch.add_shaft(half, boss)
        sketch.measure_hub_length(half, boss, boss)
    shoes = (box(edge, middle - 0.5 * bow, boss, shoe), box(middle + 0.5 * bow, sketch.length - edge, boss, shoe))
    sketch.add(Part("Element shoes", Material.SLEEVE, tuple(Sectors(profile, 2, HALF_FILL) for profile in shoes)))
    profile = arch(middle, bow, shoe, outside, wall=min(0.42 * bow, 0.4 * (outside - shoe)))
    sketch.add(Part("Element", Material.RUBBER, (Sectors(profile, 2, HALF_FILL),)))

    # The screws go where shoe and hub overlap, clear of the arch.
    first, last = max(edge, left.outer), min(left.inner, middle - bow)
    head = min(0.13 * boss, 0.36 * (last - first), 0.5 * (outside - shoe))
    screw = (first + last) / 2
    if head > 0:
        places = (screw, sketch.length - screw)
        heads = (box(x - head, x + head, shoe, shoe + 1.1 * head) for x in places)
        fill = head * SCREWS / (math.pi * shoe)
        screws = tuple(Sectors(profile, SCREWS, fill, 0.5, fine=True) for profile in heads)
        sketch.add(Part("Screws", Material.FASTENER, screws))

    sketch.measure_gap(left.inner, right.inner, -boss)
    sketch.measure_hub_diameter(left, boss)
    sketch.measure_outside(middle, right)
    end_radius = shoe if edge == 0 else boss
    return sketch.finish(sketch.length - screw if head > 0 else right.x(0.1 * right.length), (end_radius, end_radius))


def _halves(sketch: Sketch) -> tuple[Half, Half]:
    """At a small gap the hubs lie inside the element's ends. Printed lengths are rounded to a millimetre."""
    left, right = sketch.halves()
    room = (left.length + right.length) / 2
    length = within(left.hub.length_mm if left.hub else None, 0.1 * room, 0.49 * sketch.length, room)
    if abs(length - room) <= ROUNDING_MM:
        length = room
    # A few sizes reach their shortest length only with the hubs closer than their shortest gap.
    room = max(room, length)
    far = sketch.length - room
    return sketch.half("driving", room, room - length), sketch.half("driven", far, sketch.length - (room - length))
