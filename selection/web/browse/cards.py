"""A range or a type in brief, with a picture."""

from collections.abc import Sequence
from dataclasses import dataclass

from catalogue.records import Catalogue, CouplingType, Range, Size
from selection.drawing.thumbnail import thumbnail_svg
from selection.web.browse.links import range_url, type_url
from selection.web.browse.reach import Reach, reach_of, sizes_of


@dataclass(frozen=True, slots=True)
class Card:
    maker: str
    title: str
    summary: str
    url: str
    thumbnail: str
    reach: Reach


def typical(sizes: Sequence[Size]) -> Size:
    return sizes[len(sizes) // 3]


def range_card(range_: Range, catalogue: Catalogue) -> Card:
    types = catalogue.types_of(range_)
    thumbnail = thumbnail_svg(typical(catalogue.sizes[types[0].code])) if types else ""
    reach = reach_of(sizes_of(range_, catalogue))
    return Card(range_.maker.name, range_.name, range_.summary, range_url(range_), thumbnail, reach)


def type_card(type_: CouplingType, catalogue: Catalogue) -> Card:
    sizes = catalogue.sizes[type_.code]
    thumbnail = thumbnail_svg(typical(sizes))
    return Card(type_.range.maker.name, type_.code, type_.name, type_url(type_), thumbnail, reach_of(sizes))
