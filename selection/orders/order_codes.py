"""Order codes and designations, each as its maker writes it. They are the same in every language."""

import re

from catalogue.records import Element, Hub, Size
from selection.engine.checks import UNSUITABLE
from selection.engine.duty import Duty
from selection.engine.results import Assessment
from selection.orders.inch_keys import inch_keyway_words
from selection.orders.order import FLAMEPROOF, RINGS, STAINLESS, VERTICAL, End, Order, inch_size, order_for
from selection.orders.patterns import UNBORED, patterned_code

RADICON_PILOT = "P---"
RX_SPIDERS = {"92ShA": "92° shore", "98ShA": "98° shore", "64ShD": "64° shore D"}
RX_MATERIALS = {"aluminium": "aluminium", "iron_or_steel": "GG25", "steel": "steel"}
RX_DESIGN = re.compile(r"\b1[ab]?\b")
# Renold prints the range and size, and tells its types apart in words.
RENOLD_NAMES = {
    "DCB-6": "DCB {}",
    "DCB-8": "DCB {}",
    "DCB-10": "DCB {}",
    "DCB-16": "DCB {}",
    "RB-SS": "RB {} shaft to shaft",
    "RB-SS-LB": "RB {} shaft to shaft long boss",
    "RB-FW": "RB {} flywheel",
    "RB-FW-LB": "RB {} flywheel long boss",
    "PM-ROUND": "PM {} round blocks",
}


def designation(size: Size, element: Element | None = None) -> str:
    """The name to show: "X611 07", "RX 42 98ShA", "RB-FW 3.86 SAE 18"."""
    return _joined(size.type.code, size.name, size.version, element.code if element else "")


def order_code(assessment: Assessment, duty: Duty) -> str | None:
    """`None` for a size that is unsuitable, which must not be ordered for this duty."""
    return None if assessment.verdict is UNSUITABLE else code_of(order_for(assessment, duty))


def code_of(order: Order) -> str:
    size = order.size
    method = size.type.code_style
    if size.type.code_pattern:
        return patterned_code(order)
    if order.is_radicon:
        return _radicon_code(order)
    if method == "viva":
        return _viva_code(order)
    if method == "rx" and (not size.type.screened_only or names_hub_designs(order)):
        return _rx_code(order)
    return printed_designation(size, order.element)


def printed_designation(size: Size, element: Element | None) -> str:
    pattern = RENOLD_NAMES.get(size.type.code)
    name = pattern.format(size.name) if pattern else f"{size.type.code} {size.printed_name or size.name}"
    return _joined(name, size.version, element.code if element else "")


def names_hub_designs(order: Order) -> bool:
    return any(order.hub_design(end) and (end.shaft_mm or end.design) for end in order.ends)


def rx_design(hub: Hub) -> str:
    found = RX_DESIGN.search(hub.name)
    return found[0] if found else hub.name


def viva_stem(size: Size) -> str:
    return size.type.code.removesuffix("-HTL") + size.name


def _radicon_code(order: Order) -> str:
    bores = "".join(bore.code if (bore := order.listed_bore(end)) else RADICON_PILOT for end in order.ends)
    suffix = "-"
    if order.size.type.code_style == "gear":
        suffix = "V" if VERTICAL in order.options else "F" if FLAMEPROOF in order.options else "-"
    return f"{order.size.type.code}{order.size.name}{bores}{suffix}"


def _rx_code(order: Order) -> str:
    hubs = [end.hub for end in order.ends if end.hub]
    materials = dict.fromkeys(RX_MATERIALS.get(hub.material, "") for hub in hubs)
    name = printed_designation(order.size, None) if order.size.type.screened_only else designation(order.size)
    parts = [name, "steel" if order.needs_steel_hubs else "/".join(materials)]
    if order.element:
        parts.append(RX_SPIDERS.get(order.element.code, order.element.code))
    if len(hubs) == 2 and (any(end.shaft_mm or end.is_assumed for end in order.ends) or names_hub_designs(order)):
        for end, hub in zip(order.ends, hubs, strict=True):
            design = order.hub_design(end)
            parts += [design.code if design else rx_design(hub), f"{end.bore_mm:g}" if end.bore_mm else UNBORED]
            parts += [_inch_keyway(order, end), f"{hub.length_mm or 0:g}"]
    return _joined(*parts)


def _viva_code(order: Order) -> str:
    stem = viva_stem(order.size)
    bushed = order.size.type.hub_fit == "taper_bush"
    bored = any(end.bore_mm for end in order.ends)
    rings = stem.startswith("VSX") or (stem.startswith("VS") and RINGS in order.options)
    hub_type = "HTL" if bushed else "HCB" if bored else "HRB"
    material = "SS" if STAINLESS in order.options else "STL" if order.needs_steel_hubs else ""
    bores = (
        " / ".join(_joined(_viva_bore(end, bushed), _inch_keyway(order, end)) for end in order.ends) if bored else ""
    )
    return _joined(f"{stem}{'-R' if rings else ''}-{hub_type}", material, bores)


def _viva_bore(end: End, bushed: bool) -> str:
    if end.bore_mm is None:
        return "no bush" if bushed else UNBORED
    inches = inch_size(end.bore_mm)
    return _joined(f"ø{inches:g} in" if inches else f"ø{end.bore_mm:g} mm", "" if bushed else "H7")


def _inch_keyway(order: Order, end: End) -> str:
    return inch_keyway_words(order.size.type.range.keyways, end.bore_mm) if end.bore_mm and order.is_keyed(end) else ""


def _joined(*parts: str) -> str:
    return " ".join(filter(None, parts))
