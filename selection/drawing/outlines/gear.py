"""Hubs with crowned teeth inside flanged or continuous sleeves; a rigid half is one flanged piece."""

from dataclasses import dataclass

from selection.drawing.model import Coupling, Material, Part, Point, Ring, Sectors, box, stepped
from selection.drawing.outlines.measures import Half, Sketch, boss_radius, within

TEETH = 24


@dataclass(frozen=True, slots=True)
class Mesh:
    """A flexible hub's radii, and how far its sleeve reaches from the hub's inner end."""

    boss: float
    sleeve: float
    reach: float

    def radius(self, share: float) -> float:
        return self.boss + share * (self.sleeve - self.boss)

    @property
    def teeth(self) -> tuple[float, float]:
        return 0.46 * self.reach, 0.74 * self.reach

    @property
    def lining(self) -> list[Point]:
        """The sleeve's inside, from its end to the wall of the grease space."""
        seal, wall = self.radius(0.04), 0.86 * self.reach
        return [(self.reach, self.sleeve), (self.reach, seal), (wall, seal), (wall, self.radius(0.6))]


def gear(sketch: Sketch) -> Coupling:
    left, right = sketch.halves()
    continuous = sketch.size.type.gear_meshes == 2 and sketch.printed("J") and not sketch.printed("G")
    return (_continuous if continuous else _flanged)(sketch, left, right)


def _continuous(sketch: Sketch, left: Half, right: Half) -> Coupling:
    outside, gap, shorter = sketch.radius, right.inner - left.inner, min(left.length, right.length)
    reach = within(((sketch.printed("J") or 0) - gap) / 2, 0.2 * shorter, shorter, 0.7 * shorter)
    mesh = Mesh(min(boss_radius(half, 0.88 * outside) for half in (left, right)), outside, reach)
    sketch.add(Part("Sleeve", Material.SLEEVE, (Ring(left.place(mesh.lining) + right.place(mesh.lining[::-1])),)))
    for half in (left, right):
        _add_flexible_hub(sketch, half, mesh)
    sketch.along("J", sketch.printed("J"), (left.x(reach), outside), (right.x(reach), outside))
    sketch.measure_gap(left.inner, right.inner, mesh.boss)
    sketch.measure_hub_diameter(left, mesh.boss)
    sketch.measure_outside(right.x(reach), right)
    return sketch.finish(right.x(0.6 * reach), (mesh.boss, mesh.boss))


def _flanged(sketch: Sketch, left: Half, right: Half) -> Coupling:
    outside, shorter = sketch.radius, min(left.length, right.length)
    roomy = min(max(0.72 * outside, (left.printed_radius or 0) / 0.85), 0.85 * outside)
    barrel = within(sketch.printed_radius("C"), 0.3 * outside, 0.9 * outside, roomy)
    thickness = sketch.printed("G") or sketch.detail("Flange thickness (mm)")
    # Depths of the joint, half way across the gap, and of each flange's back.
    joint = (left.inner - right.inner) / 2
    back = joint + within(thickness, -1.2 * joint, 0.6 * shorter, 0.25 * shorter - joint)
    end_radii, station = [], right.x((back + right.length) / 2)
    for half in (left, right):
        flange = [(joint, outside), (back, outside), (back, barrel)]
        if _is_rigid(sketch, half):
            _add_rigid_hub(sketch, half, flange, barrel)
            end_radii.append(barrel)
            continue
        mesh = Mesh(boss_radius(half, 0.88 * barrel), barrel, 0.88 * half.length)
        profile = half.place([*flange, *mesh.lining, (joint, mesh.radius(0.6))])
        sketch.add(Part(f"Sleeve, {half.role} side", Material.SLEEVE, (Ring(profile),)))
        _add_flexible_hub(sketch, half, mesh)
        if all(radius == barrel for radius in end_radii):
            sketch.measure_hub_diameter(half, mesh.boss, "D")
        end_radii.append(mesh.boss)
        station = half.x(0.6 * mesh.reach)
    bolts = sketch.count(sketch.detail("Flange bolts"), 8)
    head = min(0.3 * (outside - barrel), 0.6 * (back - joint), 2.4 * barrel / bolts)
    sketch.add_bolts(left.x(back), right.x(back), (outside + barrel) / 2, head, bolts)
    sketch.along("G" if sketch.printed("G") else "", thickness, (right.x(joint), outside), (right.x(back), outside))
    sketch.measure_gap(left.inner, right.inner, min(end_radii))
    sketch.across("C", sketch.printed("C"), right.x(0.88 * right.length), barrel, right)
    sketch.measure_outside(left.x(back), left)
    return sketch.finish(station, (end_radii[0], end_radii[1]))


def _is_rigid(sketch: Sketch, half: Half) -> bool:
    meshes = sketch.size.type.gear_meshes
    if meshes != 1:
        return meshes == 0
    # With no teeth to carry, the rigid half takes the larger bore.
    driving, driven = (
        (hub and hub.max_bore_mm) or 0 for hub in (sketch.fitting.driving_hub, sketch.fitting.driven_hub)
    )
    return (half.role == "driving") == (driving > driven)


def _add_rigid_hub(sketch: Sketch, half: Half, flange: list[Point], barrel: float) -> None:
    joint, recess = flange[0][0], 0.9 * barrel
    profile = [(0, 0), (0, recess), (joint, recess), *flange, (half.length, barrel), (half.length, 0)]
    sketch.add(Part(f"{half.role.capitalize()} hub", half.material, (Ring(half.place(profile)),)))
    sketch.add_shaft(half, barrel)
    sketch.measure_hub_length(half, recess, barrel)


def _add_flexible_hub(sketch: Sketch, half: Half, mesh: Mesh) -> None:
    start, end = mesh.teeth
    root, width = mesh.radius(0.2), end - start
    internal = box(start - 0.8 * width, end + 0.25 * width, mesh.radius(0.26), mesh.radius(0.6))
    sketch.add(Part("Sleeve teeth", Material.SLEEVE, (Sectors(half.place(internal), TEETH, 0.5, 0.5, fine=True),)))
    crown = [(start + width * step / 6, mesh.radius(0.55 - 0.013 * (step - 3) ** 2)) for step in range(7)]
    teeth = Sectors(half.place([(start, root), *crown, (end, root)]), TEETH, 0.5, fine=True)
    body = Ring(half.place(stepped(0, (start, mesh.boss), (end, root), (half.length, mesh.boss))))
    sketch.add(Part(f"{half.role.capitalize()} hub", half.material, (body, teeth)))
    sketch.add_shaft(half, mesh.boss)
    sketch.measure_hub_length(half, mesh.boss, mesh.boss)
