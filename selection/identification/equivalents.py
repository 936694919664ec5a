"""The nearest thing to a coupling in each range, by printed figures alone. No duty, so no verdict."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from catalogue.memo import until_revised
from catalogue.records import Catalogue, CouplingType, Element, Hub, Range, Size
from selection.engine.checks import UNSUITABLE, within
from selection.engine.hubs import fit
from selection.engine.space import GAP_TOLERANCE_MM, length_at_gap_mm
from selection.engine.text import Text
from selection.identification.installed import SHAFTS, Installed, is_on_flywheel, spider_choices

# Driving and driven, where known.
Shafts = tuple[float | None, float | None]
NO_SHAFTS = (None, None)


@dataclass(frozen=True, slots=True, eq=False)
class Figures:
    """What is compared, of a coupling on offer or of another maker's."""

    kind: str
    rating_nm: float | None
    driving_bore_mm: float | None
    driven_bore_mm: float | None
    max_speed_rpm: float | None
    outside_diameter_mm: float | None
    length_mm: float | None
    gap_mm: float | None
    cushions_shocks: bool

    @property
    def bore_mm(self) -> float:
        return max(self.driving_bore_mm or 0, self.driven_bore_mm or 0)

    @property
    def envelope_mm3(self) -> float:
        diameter_mm = self.outside_diameter_mm
        return diameter_mm**2 * self.length_mm if diameter_mm and self.length_mm else math.inf


@dataclass(frozen=True, slots=True, eq=False)
class Equivalent(Figures):
    size: Size
    element: Element | None


def at_gap(size: Size, element: Element | None, gap_mm: float | None) -> Equivalent:
    """An adjustable size comes as near to that gap as it goes."""
    if gap_mm is None or size.gap_mm is None or size.max_gap_mm is None:
        return _equivalent(size, element, size.gap_mm)
    return _equivalent(size, element, min(max(gap_mm, size.gap_mm), size.max_gap_mm))


def size_of(figures: Figures) -> Size | None:
    return figures.size if isinstance(figures, Equivalent) else None


def find_equivalents(
    installed: Installed, known: Mapping[str, float], catalogue: Catalogue
) -> tuple[Equivalent, list[Equivalent], list[tuple[Range, Text]]]:
    """The installed coupling, then as `nearest_of_each_range`. `known` may hold the shafts and the gap."""
    own = at_gap(installed.size, installed.element, known.get("shaft_gap_mm"))
    return own, *nearest_of_each_range(own, shafts_in(known), known.get("shaft_gap_mm", own.gap_mm), catalogue)


def shafts_in(known: Mapping[str, float]) -> Shafts:
    return known.get(SHAFTS[0]), known.get(SHAFTS[1])


def nearest_of_each_range(
    own: Figures, shafts_mm: Shafts, gap_mm: float | None, catalogue: Catalogue
) -> tuple[list[Equivalent], list[tuple[Range, Text]]]:
    """The equivalents from the smallest up, and why each other range has none."""
    installed, found, lacking = size_of(own), [], []
    flywheel = installed.flywheel if installed and is_on_flywheel(installed) else None
    for range_, mountable in _ladders(catalogue, flywheel).items():
        if installed and range_ is installed.type.range:
            continue
        fitting = [other for ladder in mountable for other in _smallest(ladder, own, shafts_mm, gap_mm)]
        if fitting:
            found.append(min(fitting, key=lambda other: _remoteness(other, installed, gap_mm)))
        elif any(is_as_strong(other, own) for ladder in mountable for other in ladder):
            lacking.append((range_, Text("No size that is strong enough takes these shafts.")))
        elif mountable:
            lacking.append((range_, Text("Even its largest size is rated lower.")))
        elif flywheel is not None:
            lacking.append((range_, Text("It has no size that bolts to this flywheel.")))
        else:
            lacking.append((range_, Text("It is offered on flywheels only.")))
    return sorted(found, key=lambda other: other.envelope_mm3), lacking


def is_as_strong(other: Figures, own: Figures) -> bool:
    """With no rating to match, the bore stands in for it."""
    if own.rating_nm is None:
        return within(own.bore_mm, other.bore_mm)
    return within(own.rating_nm, other.rating_nm or 0)


def holds(other: Equivalent, shafts_mm: Shafts) -> bool:
    thickest_mm = max(shafts_mm[0] or 0, shafts_mm[1] or 0)
    if not thickest_mm:
        return True
    if other.bore_mm and other.driving_bore_mm and not within(thickest_mm, other.bore_mm):
        return False
    return all(check.verdict is not UNSUITABLE for check in fit(other.size, *shafts_mm).checks)


def is_general_purpose(type_: CouplingType) -> bool:
    """A single gear mesh takes no offset, so it cannot stand in for a flexible coupling."""
    return not type_.screened_only and type_.mounting != "mill_motor" and type_.gear_meshes in (None, 2)


@until_revised(maxsize=4096)
def _equivalent(size: Size, element: Element | None, gap_mm: float | None) -> Equivalent:
    rating = size.element_ratings.get(element.code) if element else None
    return Equivalent(
        kind=size.type.range.outline,
        # A type that is only screened borrows figures that are not its own.
        rating_nm=None if size.type.screened_only else (rating and rating.nominal_torque_nm) or size.nominal_torque_nm,
        driving_bore_mm=_largest_bore_mm(size.driving_hubs),
        driven_bore_mm=_largest_bore_mm(size.driven_hubs),
        max_speed_rpm=size.max_speed_rpm,
        outside_diameter_mm=size.outside_diameter_mm,
        length_mm=length_at_gap_mm(size, gap_mm),
        gap_mm=gap_mm,
        cushions_shocks=size.type.range.torsionally_flexible,
        size=size,
        element=element,
    )


def _largest_bore_mm(hubs: tuple[Hub, ...]) -> float | None:
    return max((hub.max_bore_mm for hub in hubs if hub.max_bore_mm), default=None)


@until_revised(maxsize=32)
def _ladders(catalogue: Catalogue, flywheel: str | None) -> dict[Range, list[list[Equivalent]]]:
    """For each type, spider and flange that goes on that flywheel, or with `None` on shafts: its sizes, rising."""
    ladders: dict[Range, dict[object, list[Equivalent]]] = {one: defaultdict(list) for one in catalogue.ranges.values()}
    for type_ in filter(is_general_purpose, catalogue.types.values()):
        for size in catalogue.sizes[type_.code]:
            same_flange = not flywheel or size.flywheel in (flywheel, "")
            if is_on_flywheel(size) == (flywheel is not None) and same_flange and size.max_offset_mm != 0:
                for spider in spider_choices(size, catalogue):
                    ladders[type_.range][type_, spider, size.flywheel].append(at_gap(size, spider, None))
    return {range_: list(of_range.values()) for range_, of_range in ladders.items()}


def _smallest(
    ladder: Sequence[Equivalent], own: Figures, shafts_mm: Shafts, gap_mm: float | None
) -> Iterator[Equivalent]:
    """The first size that will do, in each of its versions."""
    name = None
    for other in ladder:
        if name not in (None, other.size.name):
            return
        if is_as_strong(other, own) and holds(other, shafts_mm):
            name = other.size.name
            yield at_gap(other.size, other.element, gap_mm)


def _remoteness(other: Equivalent, installed: Size | None, gap_mm: float | None) -> tuple[float, ...]:
    """Like for like first: flange, gap, a listed spacer, kind of hub, a spider for ordinary hubs. Then the smallest."""
    size = other.size
    return (
        size.flywheel != (installed.flywheel if installed else ""),
        gap_mm is not None and abs(gap_mm - (other.gap_mm or 0)) > GAP_TOLERANCE_MM,
        size.has_spacer_to_order,
        size.type.hub_fit != (installed.type.hub_fit if installed else "bored"),
        bool(other.element and other.element.needs_strong_hubs),
        other.envelope_mm3,
    )
