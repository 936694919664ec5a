"""What is searched for a duty: each type, or each spider of it, with the sizes that could go on the drive."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

from catalogue.memo import until_revised
from catalogue.records import Catalogue, CouplingType, Element, Size
from selection.engine.checks import Check
from selection.engine.load import Load
from selection.engine.methods import Method, method_for
from selection.engine.mounting import versions_to_try
from selection.engine.screening import Row, Screen


@dataclass(frozen=True)
class Offer:
    type: CouplingType
    element: Element | None
    sizes: tuple[Size, ...]
    # Its method's screen, and where its sizes are in it.
    screen: Screen
    rows: slice


class Trial(NamedTuple):
    """An offer, ready to be held against one duty."""

    offer: Offer
    method: Method
    least_distances: list[float]

    def type_checks(self) -> list[Check]:
        return self.method.type_checks(self.offer.type, self.offer.element)


def trials(load: Load) -> Iterator[Trial]:
    prepared: dict[Screen, tuple[Method, list[float]]] = {}
    for offer in offers(load.catalogue, load.duty.flywheel, load.duty.mill_motor_frame):
        if offer.screen not in prepared:
            method = method_for(offer.type.range, load)
            prepared[offer.screen] = method, offer.screen.least_distances(method.limits())
        method, distances = prepared[offer.screen]
        yield Trial(offer, method, distances[offer.rows])


def spiders_of(type_: CouplingType, catalogue: Catalogue) -> list[Element]:
    """The spiders that have ratings. A type that is only screened has none of its own."""
    sizes = () if type_.screened_only else catalogue.sizes[type_.code]
    return [
        element
        for element in type_.range.elements
        if element.kind == "spider" and any(element.code in size.element_ratings for size in sizes)
    ]


@until_revised(maxsize=64)
def offers(catalogue: Catalogue, flywheel: str | None, mill_motor_frame: str | None) -> tuple[Offer, ...]:
    if mill_motor_frame:
        return tuple(_for_frame(offer, mill_motor_frame) for offer in offers(catalogue, flywheel, None))
    listed = [each for type_ in catalogue.types.values() for each in _choices(type_, catalogue, flywheel)]
    rows: dict[tuple[str, bool], list[Row]] = defaultdict(list)
    places = []
    for type_, spider, sizes in listed:
        method_rows = rows[_sized_by(type_)]
        places.append(slice(len(method_rows), len(method_rows) + len(sizes)))
        method_rows += [(size, spider) for size in sizes]
    screens = {method: _screen(tuple(method_rows)) for method, method_rows in rows.items()}
    return tuple(
        Offer(type_, spider, sizes, screens[_sized_by(type_)], place)
        for (type_, spider, sizes), place in zip(listed, places, strict=True)
    )


def _sized_by(type_: CouplingType) -> tuple[str, bool]:
    return type_.range.method, type_.range.borrows_method


@until_revised(maxsize=32)
def _screen(rows: tuple[Row, ...]) -> Screen:
    """Most methods have no flywheel versions, so all drives share their screen."""
    return Screen(rows)


def _choices(
    type_: CouplingType, catalogue: Catalogue, flywheel: str | None
) -> list[tuple[CouplingType, Element | None, tuple[Size, ...]]]:
    sizes = versions_to_try(catalogue.sizes[type_.code], flywheel)
    return [
        (type_, spider, rated)
        for spider in spiders_of(type_, catalogue)
        if (rated := tuple(size for size in sizes if spider.code in size.element_ratings))
    ] or [(type_, None, sizes)]


def _for_frame(offer: Offer, frame: str) -> Offer:
    """The frame fixes the size of a type that lists it."""
    places = [place for place, size in enumerate(offer.sizes) if size.mill_motor_frame == frame]
    if not places:
        return offer
    first, end, start = places[0], places[-1] + 1, offer.rows.start
    return replace(offer, sizes=offer.sizes[first:end], rows=slice(start + first, start + end))
