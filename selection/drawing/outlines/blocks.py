"""Rubber blocks between the blades of an inner and an outer member, on a flanged hub or a flywheel."""

import math

from selection.drawing.model import Coupling, Material, Part, Ring, Rods, Sectors, box, stepped
from selection.drawing.outlines.measures import ROUNDING_MM, Half, Sketch, boss_radius, within


def blocks(sketch: Sketch) -> Coupling:
    outside = sketch.radius
    circle = within(sketch.printed_radius("F"), 0.6 * outside, 0.98 * outside, 0.93 * outside)
    housing = within(sketch.printed_radius("G"), 0.3 * outside, 0.98 * circle, 2 * circle - outside)
    head = min(0.9 * (outside - circle), 0.9 * (circle - housing))
    flexible_half = _is_flexible_half(sketch)
    left, right = _flexible_half(sketch) if flexible_half else _full_coupling(sketch)
    face = 0 if flexible_half else left.inner
    end = _housing_end(sketch, right, flexible_half)
    flange = within(sketch.printed("J"), 0.01 * (end - face), 0.6 * (end - face), 0.18 * (end - face))
    # The cavities open on to the driving flange, or on to a plate that stands in for it.
    floor = left.inner
    hub_flange = min(flange, 0.6 * left.length)

    left_radius = outside if flexible_half else _add_driving_hub(sketch, left, hub_flange, housing)
    boss, station = _add_members(sketch, right, (face, floor, end), flange, housing)

    # HTB gives its flange holes other letters than the other ranges do.
    count_letter, hole_letter = ("M", "N") if isinstance(sketch.size.dimensions.get("M"), str) else ("S", "U")
    count = sketch.count(sketch.size.dimensions.get(count_letter), 12)
    head = min(head, 0.7 * math.pi * circle / count, 0.9 * (sketch.printed(hole_letter) or math.inf))
    if flexible_half:
        hole = within((sketch.printed(hole_letter) or 0) / 2, 0.1 * head, head, 0.6 * head)
        holes = Rods(stepped(0, (flange, hole)), count, circle)
        sketch.add(Part("Bolt holes", Material.VOID, (holes,), inset=True))
    else:
        sketch.add_bolts(face - hub_flange, face + flange, circle, head, count)

    sketch.along("J", sketch.printed("J"), (face, outside), (face + flange, outside))
    if not flexible_half or _gap_is_proved(sketch, floor):
        sketch.measure_gap(floor, right.inner, boss)
    sketch.across("F", sketch.printed("F"), face, circle, left)
    sketch.across("G", sketch.printed("G"), end, housing, right)
    sketch.measure_outside(face, left)
    length_letter = next((letter for letter in "BL" if sketch.printed(letter, left.hub) == sketch.length), "")
    return sketch.finish(station, (left_radius, housing if end == sketch.length else boss), length_letter)


def _is_flexible_half(sketch: Sketch) -> bool:
    size, hub = sketch.size, sketch.fitting.driving_hub
    if size.type.mounting == "shafts_or_flywheel":
        return bool(size.version) or not (hub and hub.length_mm)
    return size.type.mounting == "flywheel"


def _full_coupling(sketch: Sketch) -> tuple[Half, Half]:
    """The largest PM sizes are longer than their hubs and gap: the housing then ends beyond the hub."""
    left, right = sketch.halves()
    printed = within(right.hub.length_mm if right.hub else None, 0.5 * right.length, right.length - ROUNDING_MM, 0)
    return left, sketch.half("driven", right.inner, right.x(printed)) if printed else right


def _flexible_half(sketch: Sketch) -> tuple[Half, Half]:
    """The left one is no hub: it runs from the flywheel's face to the floor of the cavities."""
    length, hub = sketch.length, sketch.fitting.driven_hub
    start = length - within(hub.length_mm if hub else None, 0.5 * length, 0.995 * length, 0.85 * length)
    floor = start - within(sketch.fitting.gap_mm, 0.001 * length, start + 0.01, start / 4)
    return Half("driving", None, None, floor if floor > 0.005 * length else 0, 0), sketch.half("driven", start, length)


def _gap_is_proved(sketch: Sketch, floor: float) -> bool:
    return floor == 0 or math.isclose(floor, sketch.printed("K") or 0, abs_tol=0.6)


def _housing_end(sketch: Sketch, hub: Half, flexible_half: bool) -> float:
    """A long boss stands out of the housing, whose own width is then printed."""
    if hub.outer < sketch.length:
        return sketch.length
    ends = [sketch.printed("L"), sketch.printed("B")] if flexible_half else [hub.inner + (sketch.printed("B2") or 0)]
    least, most = hub.x(0.3 * hub.length), hub.x(0.94 * hub.length)
    return next((end for end in ends if end and least <= end <= most), most)


def _add_driving_hub(sketch: Sketch, half: Half, flange: float, housing: float) -> float:
    mill_motor = sketch.size.type.mounting == "mill_motor"
    boss = boss_radius(half, 0.92 * housing)
    body = Ring(half.place(stepped(0, (flange, sketch.radius), (half.length, boss))))
    sketch.add(Part("Driving hub", Material.DRIVING, (body,)))
    if mill_motor:
        # The motor's tapered shaft, and room for its nut.
        nut = 0.25 * half.length
        taper = ((0, 0), (0, 0.72 * boss), (nut, 0.72 * boss), (nut, 0.48 * boss), (half.length, 0.6 * boss))
        sketch.add(Part("Taper bore", Material.VOID, (Ring(half.place([*taper, (half.length, 0)])),), inset=True))
    else:
        sketch.add_shaft(half, boss, "X")
        sketch.measure_hub_length(half, sketch.radius, boss)
        sketch.measure_hub_diameter(half, boss)
    return boss


def _add_members(
    sketch: Sketch, hub: Half, housing_xs: tuple[float, float, float], flange: float, housing: float
) -> tuple[float, float]:
    """Returns the inner member's boss radius, and a station through the blocks."""
    face, floor, end = housing_xs
    count = 2 * (sketch.count(_cavities(sketch), 12) // 2)
    roof = 0.92 * housing
    bore = hub.largest_bore or (hub.bore and hub.bore.diameter_mm)
    usual = 0.68 * bore if bore else 0.5 * roof
    boss = within(hub.printed_radius, 0.2 * roof, 0.8 * roof, min(max(usual, 0.3 * roof), 0.8 * roof))
    block = min((roof - boss) / 2.1, 0.62 * math.pi * roof / (count + 0.62 * math.pi))
    core = roof - 2.1 * block
    cover = end - min(0.12 * (end - floor), 0.1 * housing)
    start, stop = hub.inner, min(cover - min(hub.inner - floor, 0.1 * (cover - hub.inner)), hub.outer)
    lip = boss + 0.04 * (roof - boss) + 0.02 * boss

    shell = [(face, sketch.radius), (face + flange, sketch.radius), (face + flange, housing), (end, housing)]
    shell += [(end, lip), (cover, lip), (cover, roof), (floor, roof)]
    shell += [(floor, lip), (face, lip)] if floor > face else []
    blades = Sectors(box(start, stop, core + 0.25 * block, roof), count // 2, 0.4, 0.25)
    sketch.add(Part("Outer member", Material.SLEEVE, (Ring(tuple(shell)), blades)))
    body = Ring(stepped(start, (stop, core), (hub.outer, boss)))
    blades = Sectors(box(start, stop, core, roof - 0.25 * block), count // 2, 0.4, 0.75)
    sketch.add(Part("Inner member", Material.DRIVEN, (body, blades)))
    rubber = Rods(stepped(start, (stop, block)), count, (roof + core) / 2)
    sketch.add(Part("Rubber blocks", Material.RUBBER, (rubber,), inset=True))
    sketch.add_shaft(hub, boss, "Y")
    sketch.measure_hub_length(hub, boss, boss)
    sketch.measure_hub_diameter(hub, boss)
    return boss, (start + stop) / 2


def _cavities(sketch: Sketch) -> float | None:
    in_all, in_each = sketch.detail("Rubber blocks in all"), sketch.detail("Rubber blocks in each cavity")
    return max(in_all / in_each, 4) if in_all and in_each else None
