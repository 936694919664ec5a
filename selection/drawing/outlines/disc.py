"""Two flanged hubs with one pack of steel discs between them, or with a spacer between two packs."""

from selection.drawing.model import Coupling, Material, Part, Profile, Ring, Rods, box, stepped
from selection.drawing.outlines.measures import Sketch, boss_radius, within

BOLTS = 6
# Of a pack's width. The rest is the washers on either side.
DISC_SHARE = 0.4


def disc(sketch: Sketch) -> Coupling:
    left, right = sketch.even_halves()
    outside, gap = sketch.radius, right.inner - left.inner
    boss = max(boss_radius(half, 0.8 * outside) for half in (left, right))
    flange = min(0.2 * outside, 0.3 * min(left.length, right.length))
    pack = within(sketch.detail("Disc pack width (mm)"), 0.02 * outside, 0.4 * outside, 0.18 * outside)
    has_spacer = gap > 2.5 * pack
    pack = pack if has_spacer else gap
    # The flange on the far side of a pack.
    mating = min(flange, 0.25 * (gap - 2 * pack)) if has_spacer else flange

    for half in (left, right):
        body = Ring(half.place(stepped(0, (flange, outside), (half.length, boss))))
        sketch.add(Part(f"{half.role.capitalize()} hub", half.material, (body,)))
        sketch.add_shaft(half, boss)
        sketch.measure_hub_length(half, outside, boss)
    if has_spacer:
        profile = _spacer(left.inner + pack, right.inner - pack, mating, boss, outside)
        sketch.add(Part("Spacer", Material.SLEEVE, (Ring(profile),)))
    sides = (left, right) if has_spacer else (left,)
    discs = box(-pack * (1 + DISC_SHARE) / 2, -pack * (1 - DISC_SHARE) / 2, 0.9 * boss, 0.98 * outside)
    for half in sides:
        name = f"Disc pack, {half.role} side" if has_spacer else "Disc pack"
        sketch.add(Part(name, Material.FASTENER, (Ring(half.place(discs)),)))
    radius, far = 0.3 * (outside - boss), -pack - mating
    head = min(radius, 0.8 * mating)
    bolt = stepped(far - head, (far, radius), (flange, 0.6 * radius), (flange + head, radius))
    bolts = tuple(Rods(half.place(bolt), BOLTS, (outside + boss) / 2) for half in sides)
    sketch.add(Part("Bolts", Material.FASTENER, bolts, inset=True))

    sketch.measure_gap(left.inner, right.inner, outside)
    sketch.measure_hub_diameter(left, boss)
    sketch.measure_outside(right.x(flange), right)
    return sketch.finish(right.x((flange + head + right.length) / 2), (boss, boss))


def _spacer(start: float, end: float, flange: float, tube: float, outside: float) -> Profile:
    def side(face: float, back: float) -> Profile:
        return (face, 0.86 * tube), (face, outside), (back, outside), (back, tube)

    return (*side(start, start + flange), *reversed(side(end, end - flange)))
