"""Two flanged hubs, with a rubber tyre whose beads are clamped to the backs of the flanges."""

from selection.drawing.model import Coupling, Material, Part, Ring, Rods, box, stepped
from selection.drawing.outlines.measures import Sketch, arch, boss_radius

SCREWS = 6


def tyre(sketch: Sketch) -> Coupling:
    left, right = sketch.even_halves()
    outside, shorter = sketch.radius, min(left.length, right.length)
    bosses = [boss_radius(half, 0.6 * outside) for half in (left, right)]
    depth = outside - max(bosses)
    plate, wall = 0.16 * shorter, min(0.26 * shorter, 0.18 * depth)
    # Depths of the bead's back and of the clamping ring's; radii of the bead's seat and of the flange.
    bead, ring = plate + wall, 2 * plate + wall
    seat, flange = outside - 0.74 * depth, outside - 0.56 * depth

    for half, boss in zip((left, right), bosses, strict=True):
        body = Ring(half.place(stepped(0, (plate, flange), (bead, seat), (half.length, boss))))
        sketch.add(Part(f"{half.role.capitalize()} hub", half.material, (body,)))
        sketch.add_shaft(half, boss)
        sketch.measure_hub_length(half, flange, boss)
        clamp = Ring(half.place(box(bead, ring, boss, flange)))
        sketch.add(Part(f"Clamping ring, {half.role} side", Material.SLEEVE, (clamp,)))
    middle = (left.inner + right.inner) / 2
    profile = arch(middle, right.x(bead) - middle, seat, outside, wall)
    sketch.add(Part("Tyre", Material.RUBBER, (Ring(profile),)))
    head = min(0.09 * depth, 0.9 * plate)
    screw = stepped(0.4 * plate, (ring, 0.6 * head), (ring + head, head))
    screws = tuple(Rods(half.place(screw), SCREWS, outside - 0.87 * depth) for half in (left, right))
    sketch.add(Part("Screws", Material.FASTENER, screws, inset=True))

    sketch.measure_gap(left.inner, right.inner, -flange)
    sketch.measure_hub_diameter(left, bosses[0])
    sketch.measure_outside(middle, right)
    return sketch.finish(right.x(plate + wall / 2), (bosses[0], bosses[1]))
