"""What is searched for a duty: each type, or each spider of it, with the sizes that could go on the drive."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from catalogue.memo import until_revised
from catalogue.records import Catalogue, CouplingType, Element, Size
from selection.engine.checks import Check
from selection.engine.load import Load
from selection.engine.methods import METHODS, Method
from selection.engine.mounting import versions_to_try
from selection.engine.screening import Screen


@dataclass(frozen=True, slots=True)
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
    type_checks: list[Check]
    least_distances: list[float]


def trials(load: Load) -> Iterator[Trial]:
    prepared: dict[Screen, tuple[Method, list[float]]] = {}
    for offer in offers(load.catalogue, load.duty.flywheel, load.duty.mill_motor_frame):
        if offer.screen not in prepared:
            method = METHODS[offer.type.range.method](load)
            prepared[offer.screen] = method, offer.screen.least_distances(method.limits())
        method, distances = prepared[offer.screen]
        yield Trial(offer, method, method.type_checks(offer.type, offer.element), distances[offer.rows])


def spiders_of(type_: CouplingType, catalogue: Catalogue) -> list[Element]:
    """The spiders that have ratings. A type that is only screened has none of its own."""
    sizes = () if type_.screened_only else catalogue.sizes[type_.code]
    return [
        element
        for element in type_.range.elements
        if element.kind == "spider" and any(element.code in size.element_ratings for size in sizes)
    ]


@until_revised(maxsize=16)
def offers(catalogue: Catalogue, flywheel: str | None, mill_motor_frame: str | None) -> tuple[Offer, ...]:
    screens: dict[str, Screen] = defaultdict(Screen)
    found = []
    for type_ in catalogue.types.values():
        screen = screens[type_.range.method]
        sizes = versions_to_try(catalogue.sizes[type_.code], flywheel, mill_motor_frame)
        by_spider: dict[Element | None, tuple[Size, ...]] = {
            spider: rated
            for spider in spiders_of(type_, catalogue)
            if (rated := tuple(size for size in sizes if spider.code in size.element_ratings))
        }
        for spider, rated in (by_spider or {None: sizes}).items():
            found.append(Offer(type_, spider, rated, screen, screen.add(rated, spider)))
    return tuple(found)
