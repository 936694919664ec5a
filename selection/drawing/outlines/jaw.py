"""Two hubs whose jaws interlock, with a spider's legs between them."""

from selection.drawing.model import Coupling, Material, Part, Ring, Sectors, box, stepped
from selection.drawing.outlines.measures import Sketch, within

JAWS = 4
# Of the pitch from one leg to the next.
LEG_SHARE = 0.42


def jaw(sketch: Sketch) -> Coupling:
    left, right = sketch.halves()
    outside, gap = sketch.radius, right.inner - left.inner
    width = within(sketch.printed("b"), 0.4 * gap, 0.96 * gap, 0.75 * gap)
    clearance = (gap - width) / 2
    eye = within(sketch.printed_radius("dH"), 0.1 * outside, 0.58 * outside, 0.45 * outside)
    web = max(eye + 0.16 * outside, 0.6 * outside)

    bosses = []
    for half, phase, letter in ((left, 0.25, "l1"), (right, 0.75, "l2")):
        boss = within(half.printed_radius, 0.3 * outside, outside, outside)
        turned_down = within(sketch.printed("M", half.hub), 0.2 * half.length, 0.95 * half.length, 0.8 * half.length)
        shoulder = half.length - turned_down if boss < outside else half.length
        body = Ring(half.place(stepped(0, (shoulder, outside), (half.length, boss))))
        jaws = Sectors(half.place(box(clearance - gap, 0, web, 0.99 * outside)), JAWS, (1 - LEG_SHARE) / 2, phase)
        sketch.add(Part(f"{half.role.capitalize()} hub", half.material, (body, jaws)))
        sketch.add_shaft(half, boss)
        sketch.measure_hub_length(half, outside, boss, letter)
        if boss < outside and boss not in bosses:
            sketch.measure_hub_diameter(half, boss, "D")
        bosses.append(boss)

    start, end = left.inner + clearance, right.inner - clearance
    legs = Sectors(box(start, end, web, 0.98 * outside), 2 * JAWS, LEG_SHARE)
    sketch.add(Part("Spider", Material.RUBBER, (Ring(box(start, end, eye, web)), legs)))
    sketch.along("b", sketch.printed("b"), (start, outside), (end, outside))
    sketch.along("s", sketch.printed("s"), (end, outside), (right.inner, outside))
    sketch.measure_gap(left.inner, right.inner, -outside)
    sketch.measure_outside(right.x(shoulder), right)
    return sketch.finish((start + end) / 2, (bosses[0], bosses[1]), "L")
