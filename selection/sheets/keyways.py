"""The keyway of a bore: from the maker's own table where there is one, otherwise from the standard."""

import math
from dataclasses import dataclass

from catalogue.records import Catalogue, Keyway, StandardBore
from selection.drawing.fitting import Bore
from selection.engine.keyways import standard_keyway
from selection.orders.order import MM_PER_INCH, TAPER_KEY, End, Order

# ANSI B17.1 leaves this much above a parallel key.
INCH_KEY_CLEARANCE_MM = 0.005 * MM_PER_INCH


@dataclass(frozen=True, slots=True)
class KeyedBore:
    bore: Bore
    listed: StandardBore | None
    # Where the maker's table leaves something out.
    standard: Keyway | None


def keyed_bore(order: Order, end: End, catalogue: Catalogue) -> KeyedBore | None:
    if end.hub and end.shaft_mm and end.is_assumed:
        # Drawn, to show that it fits, but with nothing to machine to.
        return KeyedBore(Bore(end.shaft_mm, is_assumed=True), None, None)
    if end.bore_mm is None:
        return None
    if not order.is_keyed(end):
        return KeyedBore(Bore(end.bore_mm), None, None)
    listed, width, depth = order.listed_bore(end), None, None
    if listed:
        scale = MM_PER_INCH if listed.inch else 1
        width = _nominal(listed.keyway_width_limits, listed.inch, scale)
        across = _limits(listed.keyway_depth_limits)
        depth = min(across) * scale - end.bore_mm if across else None
    standard = None
    if not (width and depth) and TAPER_KEY[end.side] not in order.options:
        standard = standard_keyway(end.bore_mm, catalogue)
    if standard:
        width, depth = width or standard.width_mm, depth or _hub_depth_mm(standard, end.bore_mm)
    return KeyedBore(Bore(end.bore_mm, width, depth and round(depth, 3)), listed, standard)


def _hub_depth_mm(keyway: Keyway, shaft_mm: float) -> float | None:
    if keyway.hub_depth_mm or not keyway.height_mm or keyway.width_mm >= shaft_mm:
        return keyway.hub_depth_mm
    # Half the key's height is measured at its sides, which lie below the top of the bore.
    chord_height = (shaft_mm - math.sqrt(shaft_mm**2 - keyway.width_mm**2)) / 2
    return keyway.height_mm / 2 - chord_height + INCH_KEY_CLEARANCE_MM


def _limits(printed: str) -> list[float]:
    try:
        return [float(limit) for limit in printed.split("/")]
    except ValueError:
        return []


def _nominal(printed: str, inch: bool, scale: float) -> float | None:
    """Inch limits lie above the nominal width, and metric ones either side of it."""
    limits = _limits(printed)
    return round((min(limits) if inch else sum(limits) / len(limits)) * scale, 3) if limits else None
