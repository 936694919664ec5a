"""What is searched for a duty: each type, or each spider of it, with the sizes that could go on the drive."""

from dataclasses import dataclass
from functools import lru_cache

from catalogue.records import Catalogue, CouplingType, Element, Size
from selection.engine.mounting import versions_to_try


@dataclass(frozen=True, slots=True)
class Offer:
    type: CouplingType
    element: Element | None
    sizes: tuple[Size, ...]


def spiders_of(type_: CouplingType, catalogue: Catalogue) -> list[Element]:
    """The spiders that have ratings. A type that is only screened has none of its own."""
    sizes = () if type_.screened_only else catalogue.sizes[type_.code]
    return [
        element
        for element in type_.range.elements
        if element.kind == "spider" and any(element.code in size.element_ratings for size in sizes)
    ]


@lru_cache(maxsize=16)
def offers(catalogue: Catalogue, flywheel: str | None, mill_motor_frame: str | None) -> tuple[Offer, ...]:
    found = []
    for type_ in catalogue.types.values():
        sizes = versions_to_try(catalogue.sizes[type_.code], flywheel, mill_motor_frame)
        with_spiders = [
            Offer(type_, spider, rated)
            for spider in spiders_of(type_, catalogue)
            if (rated := tuple(size for size in sizes if spider.code in size.element_ratings))
        ]
        found += with_spiders or [Offer(type_, None, sizes)]
    return tuple(found)
