"""Reads a fitting's figures for an outline.

A figure that is missing, or that cannot fit, gives way to a proportion. The drawing then differs from what is
printed, and a measure that differs is never dimensioned.
"""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace

from catalogue.records import Hub
from selection.drawing.fitting import Bore, CannotDraw, Fitting
from selection.drawing.model import Coupling, Material, Measure, Part, Point, Profile, Ring, Rods, Seat, stepped
from selection.engine.text import Text

MOST_REPEATS = 64
# Makers round lengths that add up, so a printed figure may miss the drawn one by this much.
ROUNDING_MM = 1.05


def within(value: float | None, least: float, most: float, otherwise: float) -> float:
    return value if value is not None and least <= value <= most else otherwise


@dataclass(frozen=True, slots=True)
class Half:
    """One hub's place. Outlines describe both halves alike, by depth from the hub's inner end."""

    role: str
    hub: Hub | None
    bore: Bore | None
    inner: float
    outer: float

    @property
    def length(self) -> float:
        return abs(self.outer - self.inner)

    @property
    def material(self) -> Material:
        return Material(self.role)

    @property
    def printed_radius(self) -> float | None:
        return self.hub.diameter_mm / 2 if self.hub and self.hub.diameter_mm else None

    @property
    def largest_bore(self) -> float | None:
        return self.hub.max_bore_mm if self.hub else None

    def x(self, depth: float) -> float:
        return self.inner + depth * (1 if self.role == "driven" else -1)

    def place(self, profile: Iterable[Point]) -> Profile:
        return tuple((self.x(depth), radius) for depth, radius in profile)


class Sketch:
    """Collects the parts and measures of one coupling."""

    def __init__(self, fitting: Fitting) -> None:
        size = fitting.size
        if not (size.outside_diameter_mm and fitting.length_mm) or min(size.outside_diameter_mm, fitting.length_mm) < 0:
            raise CannotDraw(Text("There is no drawing: the outside diameter or the overall length is not printed."))
        self.fitting = fitting
        self.size = size
        self.length = fitting.length_mm
        self.radius = size.outside_diameter_mm / 2
        self.parts: list[Part] = []
        self.measures: list[Measure] = []
        self.seats: dict[str, Seat] = {}

    def printed(self, letter: str, hub: Hub | None = None) -> float | None:
        value = hub.dimensions.get(letter) if hub else None
        value = self.size.dimensions.get(letter) if value is None else value
        return None if isinstance(value, str) else value

    def printed_radius(self, letter: str) -> float | None:
        diameter = self.printed(letter)
        return diameter / 2 if diameter else None

    def count(self, value: float | str | None, otherwise: int) -> int:
        number = int(value) if isinstance(value, str) and value.isdecimal() else value
        return int(within(None if isinstance(number, str) else number, 2, MOST_REPEATS, otherwise))

    def detail(self, label: str) -> float | None:
        value = self.size.details.get(label)
        return None if isinstance(value, str) else value

    def half(self, role: str, inner: float, outer: float) -> Half:
        return Half(role, getattr(self.fitting, f"{role}_hub"), getattr(self.fitting, f"{role}_bore"), inner, outer)

    def halves(self) -> tuple[Half, Half]:
        """Two hubs that end flush with the overall length, the printed gap apart."""
        gap = within(self.fitting.gap_mm, 0.001 * self.length, 0.9 * self.length, 0.03 * self.length)
        room = self.length - gap
        hub = self.fitting.driving_hub
        other = self.fitting.driven_hub
        left = hub.length_mm if hub else room - other.length_mm if other and other.length_mm else None
        left = within(left, 0.15 * room, 0.85 * room, room / 2)
        return self.half("driving", left, 0), self.half("driven", left + gap, self.length)

    def even_halves(self) -> tuple[Half, Half]:
        """Where hubs and gap do not add up to the overall length, both hubs share the difference."""
        lengths = [hub and hub.length_mm for hub in (self.fitting.driving_hub, self.fitting.driven_hub)]
        gap = within(self.fitting.gap_mm, 0.001 * self.length, 0.999 * self.length, 0.1 * self.length)
        share = lengths[0] / (lengths[0] + lengths[1]) if lengths[0] and lengths[1] else None
        left = (self.length - gap) * within(share, 0.15, 0.85, 0.5)
        return self.half("driving", left, 0), self.half("driven", left + gap, self.length)

    def add(self, part: Part) -> None:
        self.parts.append(part)

    def add_shaft(self, half: Half, boss_radius: float, letter: str = "") -> None:
        """The bore, any taper bush, and the hub's own measures. Call it once the hub is added."""
        largest = within(half.largest_bore, 0.1 * boss_radius, 1.9 * boss_radius, 1.2 * boss_radius)
        bore = half.bore or Bore(largest)
        if not 0 < bore.diameter_mm / 2 + (bore.keyway_depth_mm or 0) < boss_radius:
            raise CannotDraw(Text("A bore of {bore:mm} and its keyway do not fit in this hub.", bore=bore.diameter_mm))
        start, end = sorted((half.inner, half.outer))
        self.seats[half.role] = Seat(start, end, bore, given=half.bore is not None)
        if half.hub and half.hub.bush:
            self._add_bush(half, max(largest, bore.diameter_mm) / 2, boss_radius)
        value = half.bore.diameter_mm if half.bore else half.largest_bore
        self.across(letter, value, half.outer, bore.diameter_mm / 2, half, is_largest=half.bore is None)
        self.measures[-1] = replace(self.measures[-1], is_assumed=bore.is_assumed)

    def _add_bush(self, half: Half, bore_radius: float, boss_radius: float) -> None:
        length = within(half.hub.bush_length_mm if half.hub else None, 0.2 * half.length, half.length, half.length)
        wide = min(1.5 * bore_radius, (bore_radius + 2 * boss_radius) / 3)
        narrow = wide - min(0.07 * length, (wide - bore_radius) / 2)
        inside = half.length - length
        if inside > 0.02 * half.length:
            self.add(Part("Bush recess", Material.VOID, (Ring(half.place(stepped(0, (inside, narrow)))),), inset=True))
        else:
            inside = 0
        profile = ((inside, 0), (inside, narrow), (half.length, wide), (half.length, 0))
        self.add(Part(f"Taper bush, {half.role} side", Material.BUSH, (Ring(half.place(profile)),), inset=True))

    def add_bolts(self, start: float, end: float, pitch_radius: float, head_radius: float, count: int) -> None:
        """Through a joint from start to end, their heads kept within the overall length."""
        head = min(1.1 * head_radius, 0.9 * start, 0.9 * (self.length - end))
        profile = stepped(start - head, (start, head_radius), (end, 0.6 * head_radius), (end + head, head_radius))
        self.add(Part("Bolts", Material.FASTENER, (Rods(profile, count, pitch_radius),), inset=True))

    def letter(self, path: str) -> str:
        """The maker's letter for a figure that is kept in a field. "C min" and "C max", or C1 and C2, give C."""
        letters = {field: letter for letter, field in self.size.type.column_letters.items()}
        letter, longest = letters.get(path, ""), letters.get(f"max_{path}")
        return letter[:1] if longest else letter

    def _if_lettered(self, letter: str) -> str:
        """An outline's own letters are those of the maker that it was first drawn for."""
        return letter if self.size.type.column_letters else ""

    def hub_letter(self, half: Half, field: str) -> str:
        other = "driven" if half.role == "driving" else "driving"
        letters = [self.letter(f"{role}_hub.{field}") for role in (half.role, other)]
        # Halves may be fitted the other way round, and then each keeps its letter.
        value = getattr(half.hub, field, None)
        return next(
            (letter for letter in letters if letter and self.printed(letter) == value), letters[0] or letters[1]
        )

    def along(self, letter: str, value: float | None, first: Point, second: Point) -> None:
        """A length, dimensioned above the section or, from points under the axis, below the outside view."""
        self.measures.append(Measure(letter, value, first, second, "top" if first[1] > 0 else "bottom"))

    def across(
        self, letter: str, value: float | None, x: float, radius: float, half: Half, *, is_largest: bool = False
    ) -> None:
        side = "left" if half.role == "driving" else "right"
        self.measures.append(Measure(letter, value, (x, -radius), (x, radius), side, is_largest))

    def measure_hub_length(self, half: Half, inner_radius: float, outer_radius: float, letter: str = "") -> None:
        letter = self._if_lettered(letter) or self.hub_letter(half, "length_mm")
        value = half.hub.length_mm if half.hub else None
        self.along(letter, value, (half.inner, -inner_radius), (half.outer, -outer_radius))

    def measure_hub_diameter(self, half: Half, radius: float, letter: str = "") -> None:
        value = half.hub.diameter_mm if half.hub else None
        self.across(self._if_lettered(letter) or self.hub_letter(half, "diameter_mm"), value, half.outer, radius, half)

    def measure_gap(self, start: float, end: float, radius: float) -> None:
        self.along(self.letter("gap_mm"), self.fitting.gap_mm, (start, radius), (end, radius))

    def measure_outside(self, x: float, half: Half) -> None:
        self.across(self.letter("outside_diameter_mm"), 2 * self.radius, x, self.radius, half)

    def finish(self, station: float, end_radii: tuple[float, float], length_letter: str = "") -> Coupling:
        letter = self.letter("length_mm") or self._if_lettered(length_letter)
        self.along(letter, self.length, (0, -end_radii[0]), (self.length, -end_radii[1]))
        return Coupling(
            self.length,
            self.radius,
            tuple(self.parts),
            self.seats.get("driving"),
            self.seats.get("driven"),
            tuple(self.measures),
            station,
        )


def boss_radius(half: Half, most: float) -> float:
    """The printed hub, or one with a usual wall round its largest bore."""
    usual = min(0.78 * half.largest_bore, most) if half.largest_bore else 0.65 * most
    return within(half.printed_radius, 0.15 * most, most, max(usual, 0.3 * most))


def arch(middle: float, half_width: float, foot: float, top: float, wall: float) -> Profile:
    def bend(width: float, crest: float) -> list[Point]:
        rise = min(width, 0.7 * (crest - foot))
        angles = [math.pi * step / 12 for step in range(13)]
        curve = [(middle - width * math.cos(angle), crest - rise * (1 - math.sin(angle))) for angle in angles]
        return [(middle - width, foot), *curve, (middle + width, foot)]

    return (*bend(half_width, top), *reversed(bend(half_width - wall, top - wall)))
