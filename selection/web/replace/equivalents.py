"""The nearest thing to a coupling in each other range, by printed figures alone. No duty, so no verdict."""

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass

from catalogue.records import Catalogue, CouplingType, Element, Hub, Range, Size
from selection.engine.checks import UNSUITABLE, within
from selection.engine.hubs import fit
from selection.engine.space import GAP_TOLERANCE_MM, length_at_gap_mm
from selection.engine.text import Text
from selection.web.replace.installed import SHAFTS, Installed, is_on_flywheel, spider_choices


@dataclass(frozen=True, slots=True)
class Equivalent:
    size: Size
    element: Element | None
    # Where it is adjustable, as near to the installed coupling's as it goes.
    gap_mm: float | None

    @property
    def rating_nm(self) -> float | None:
        """The nominal torque. A type that is only screened borrows figures that are not its own."""
        if self.size.type.screened_only:
            return None
        rating = self.size.element_ratings.get(self.element.code) if self.element else None
        return (rating and rating.nominal_torque_nm) or self.size.nominal_torque_nm

    @property
    def length_mm(self) -> float | None:
        return length_at_gap_mm(self.size, self.gap_mm)

    @property
    def envelope_mm3(self) -> float:
        diameter_mm = self.size.outside_diameter_mm
        return diameter_mm**2 * self.length_mm if diameter_mm and self.length_mm else math.inf


def largest_bore_mm(hubs: tuple[Hub, ...]) -> float | None:
    return max((hub.max_bore_mm for hub in hubs if hub.max_bore_mm), default=None)


def at_gap(size: Size, element: Element | None, gap_mm: float | None) -> Equivalent:
    if gap_mm is None or size.gap_mm is None or size.max_gap_mm is None:
        return Equivalent(size, element, size.gap_mm)
    return Equivalent(size, element, min(max(gap_mm, size.gap_mm), size.max_gap_mm))


def find_equivalents(
    installed: Installed, known: Mapping[str, float], catalogue: Catalogue
) -> tuple[Equivalent, list[Equivalent], list[tuple[Range, Text]]]:
    """The installed coupling, its equivalents from the smallest up, and why each other range has none.

    `known` may hold the shafts and the gap.
    """
    own = at_gap(installed.size, installed.element, known.get("shaft_gap_mm"))
    gap_mm = known.get("shaft_gap_mm", own.gap_mm)
    shafts_mm = [known.get(shaft) for shaft in SHAFTS]
    found, lacking = [], []
    for range_ in catalogue.ranges.values():
        if range_ is own.size.type.range:
            continue
        mountable = list(_mountable(range_, own.size, gap_mm, catalogue))
        strong = [other for other in mountable if _is_as_strong(other, own)]
        fitting = [other for other in strong if _holds(other.size, *shafts_mm)]
        if fitting:
            found.append(min(_smallest_of_each_type(fitting), key=lambda other: _remoteness(other, own, gap_mm)))
        elif strong:
            lacking.append((range_, Text("No size that is strong enough takes these shafts.")))
        elif mountable:
            lacking.append((range_, Text("Even its largest size is rated lower.")))
        elif is_on_flywheel(own.size):
            lacking.append((range_, Text("It has no size that bolts to this flywheel.")))
        else:
            lacking.append((range_, Text("It is offered on flywheels only.")))
    return own, sorted(found, key=lambda other: other.envelope_mm3), lacking


def _mountable(range_: Range, installed: Size, gap_mm: float | None, catalogue: Catalogue) -> Iterator[Equivalent]:
    for type_ in filter(_is_general_purpose, catalogue.types_of(range_)):
        for size in catalogue.sizes[type_.code]:
            same_flange = not installed.flywheel or size.flywheel in (installed.flywheel, "")
            if is_on_flywheel(size) == is_on_flywheel(installed) and same_flange:
                yield from (at_gap(size, spider, gap_mm) for spider in spider_choices(size, catalogue))


def _is_general_purpose(type_: CouplingType) -> bool:
    """A single gear mesh takes no offset, so it cannot stand in for a flexible coupling."""
    return not type_.screened_only and type_.mounting != "mill_motor" and type_.gear_meshes in (None, 2)


def _is_as_strong(other: Equivalent, own: Equivalent) -> bool:
    """With no rating to match, the bore stands in for it."""
    if own.rating_nm is None:
        return within(largest_bore_mm(own.size.hubs) or 0, largest_bore_mm(other.size.hubs) or 0)
    return within(own.rating_nm, other.rating_nm or 0)


def _holds(size: Size, driving_mm: float | None, driven_mm: float | None) -> bool:
    return all(check.verdict is not UNSUITABLE for check in fit(size, driving_mm, driven_mm).checks)


def _smallest_of_each_type(in_catalogue_order: list[Equivalent]) -> Iterable[Equivalent]:
    smallest: dict[object, Equivalent] = {}
    for other in in_catalogue_order:
        smallest.setdefault((other.size.type, other.element, other.size.flywheel), other)
    return smallest.values()


def _remoteness(other: Equivalent, own: Equivalent, gap_mm: float | None) -> tuple[float, ...]:
    """Like for like first: flange, gap, kind of hub, a spider for ordinary hubs. Then the smallest."""
    size = other.size
    return (
        size.flywheel != own.size.flywheel,
        abs((gap_mm or 0) - (other.gap_mm or 0)) > GAP_TOLERANCE_MM,
        size.type.hub_fit != own.size.type.hub_fit,
        bool(other.element and other.element.needs_strong_hubs),
        other.envelope_mm3,
    )
