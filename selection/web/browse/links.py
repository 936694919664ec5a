"""Addresses of the catalogue pages."""

from catalogue.records import CouplingType, Maker, Range
from selection.presentation.links import route


def maker_url(maker: Maker) -> str:
    return route("catalogue-maker", maker.slug)


def range_url(range_: Range) -> str:
    return route("catalogue-range", range_.maker.slug, range_.slug)


def type_url(type_: CouplingType) -> str:
    return route("catalogue-type", type_.range.maker.slug, type_.range.slug, type_.code)
