"""Writes and reads the order code of a type that has a pattern for it."""

import re
import unicodedata
from collections.abc import Iterable
from urllib.parse import urlencode

from catalogue.code_patterns import PLACEHOLDER
from catalogue.memo import until_revised
from catalogue.records import Catalogue, CouplingType
from selection.engine.space import spacer_for
from selection.orders.order import Order, element_choices, hub_key
from selection.presentation.links import plain, sheet_url

UNBORED = "pilot"
SIDES = ("driving", "driven")
NUMBER = r"\d{1,5}(?:\.\d+)?(?![\d.])"
SPACING = r"[\W_]*"


def patterned_code(order: Order) -> str:
    size, gap_mm = order.size, order.gap_mm or order.size.gap_mm
    values = {
        "type": size.type.code,
        "size": size.name,
        "element": order.element.code if order.element else "",
        "version": size.version,
        "gap": f"{gap_mm:g}" if gap_mm else "",
    }
    for end in order.ends:
        hub = end.hub or next(iter(getattr(size, f"{end.side}_hubs")), None)
        values[f"{end.side}_hub"] = hub.name if hub else ""
        values[f"{end.side}_bore"] = f"{end.bore_mm:g}" if end.bore_mm else UNBORED
    return " ".join(PLACEHOLDER.sub(lambda found: values[found[1]], size.type.code_pattern).split())


def patterned_url(text: str, catalogue: Catalogue) -> str | None:
    """Spacing counts only between two figures."""
    code = re.sub(r"(?<=\d),(?=\d)", ".", unicodedata.normalize("NFKC", text))
    matches = ((type_, pattern.fullmatch(code)) for type_, pattern in _patterns(catalogue))
    return next((_url(type_, found.groupdict(""), catalogue) for type_, found in matches if found), None)


def _url(type_: CouplingType, parts: dict[str, str], catalogue: Catalogue) -> str:
    def names(name: str, part: str) -> bool:
        return _tokens(name) == _tokens(parts.get(part, ""))

    sizes = [size for size in catalogue.sizes[type_.code] if names(size.name, "size")]
    gap_mm = float(parts["gap"]) if parts.get("gap") else None
    size = spacer_for([size for size in sizes if names(size.version, "version")] or sizes, gap_mm)
    query = [("shaft_gap_mm", plain(gap_mm))] if gap_mm and (size.max_gap_mm or gap_mm != size.gap_mm) else []
    for side in SIDES:
        if (bore := parts.get(f"{side}_bore", ""))[:1].isdecimal():
            query.append((f"{side}_shaft_mm", plain(float(bore))))
        query += [
            (f"{side}_hub", hub_key(hub)) for hub in size.hubs if size.hubs[1:] and names(hub.name, f"{side}_hub")
        ][:1]
    element = next((each for each in element_choices(size) if names(each.code, "element")), None)
    return sheet_url(size, element, urlencode(query))


@until_revised(maxsize=2)
def _patterns(catalogue: Catalogue) -> list[tuple[CouplingType, re.Pattern[str]]]:
    return [(type_, _pattern(type_, catalogue)) for type_ in catalogue.types.values() if type_.code_pattern]


def _pattern(type_: CouplingType, catalogue: Catalogue) -> re.Pattern[str]:
    sizes, maker = catalogue.sizes[type_.code], type_.range.maker.name
    hubs = _any_of(hub.name for size in sizes for hub in size.hubs)
    choices = {
        "type": _any_of([type_.code]),
        "size": _any_of(size.name for size in sizes),
        "element": _any_of(["", *(element.code for element in type_.range.elements)]),
        "version": _any_of(size.version for size in sizes),
        "gap": NUMBER,
        **{f"{side}_hub": hubs for side in SIDES},
        **{f"{side}_bore": f"{NUMBER}|{UNBORED}" for side in SIDES},
    }
    # Literal text and placeholders come in turn.
    pieces = PLACEHOLDER.split(type_.code_pattern)
    parts = [f"(?P<{piece}>{choices[piece]})" if place % 2 else _any_of([piece]) for place, piece in enumerate(pieces)]
    prefixes = [f"(?:{_any_of(names)})?" for names in ([maker, maker.partition(" ")[0]], [type_.range.name])]
    # Possessive, so that a long run of spaces is passed once.
    return re.compile(f"{SPACING}+".join(["", *prefixes, *filter(None, parts), ""]), re.IGNORECASE)


def _tokens(text: str) -> list[str]:
    return re.findall(r"[^\W_]|(?<=\d)\.(?=\d)", text.upper())


def _any_of(names: Iterable[str]) -> str:
    spelt = {f"{SPACING}+".join(map(re.escape, re.findall(r"[\d.]*\d|[^\W_]", name))) for name in names}
    return "|".join(sorted(spelt, key=len, reverse=True))
