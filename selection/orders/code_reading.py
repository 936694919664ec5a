"""Reads an order code or designation, however it is spaced or cased, back to its sheet."""

import re
import unicodedata
from collections.abc import Iterator
from itertools import product
from urllib.parse import urlencode

from catalogue.memo import until_revised
from catalogue.records import Catalogue, Element, Size
from selection.orders.hub_designs import hub_designs
from selection.orders.inch_keys import INCH_STANDARD
from selection.orders.order import (
    FLAMEPROOF,
    MM_PER_INCH,
    RADICON_METHODS,
    RINGS,
    STAINLESS,
    STEEL,
    TAPER_KEY,
    VERTICAL,
    element_choices,
    hub_key,
)
from selection.orders.order_codes import RX_SPIDERS, designation, printed_designation, rx_design, viva_stem
from selection.orders.patterns import SIDES, patterned_url
from selection.presentation.links import plain, sheet_url

Query = list[tuple[str, str]]
Named = tuple[Size, Element | None]

LONGEST_CODE = 200
NUMBER = r"\d+(?:\.\d+)?"
RADICON_TAIL = re.compile(r"([MTIB]\d{3}|P)([MTIB]\d{3}|P)([FV]?)")
RX_TAIL = re.compile(r"((?:ALUMINIUM|GG25|GGG40|STEEL)*)(?:(92|98|64)(?:SHORE|SH)[AD]?)?(.*)")
VIVA_BORE = rf"(?:({NUMBER})(MM|IN)(?:H7)?|PILOT|NOBUSH)"
VIVA_TAIL = re.compile(rf"(R?)(HRB|HCB|HTL)(STL|SS|)(?:{VIVA_BORE}{VIVA_BORE})?")
# It follows from the bore.
INCH_KEYWAY = re.compile(rf"KEYWAY(?:\d+IN)?{re.escape(INCH_STANDARD.replace(' ', ''))}")


def find_by_code(text: str, catalogue: Catalogue) -> str | None:
    """The address of the sheet that an order code or designation names, with its bores."""
    if len(text) > LONGEST_CODE:
        return None
    if url := patterned_url(text, catalogue):
        return url
    code = INCH_KEYWAY.sub("", _squeezed(text))
    makers = {range_.maker.name for range_ in catalogue.ranges.values()}
    # The maker's name may come first, in full or by its first word.
    prefixes = {"", *(_squeezed(name) for maker in makers for name in (maker, maker.partition(" ")[0]))}
    rests = {code.removeprefix(prefix) for prefix in prefixes}
    return next(filter(None, (_url_of(rest, catalogue) for rest in sorted(rests, key=len, reverse=True))), None)


def _url_of(code: str, catalogue: Catalogue) -> str | None:
    names = _names(catalogue)
    if code in names:
        return sheet_url(*names[code])
    for length in range(len(code) - 1, 0, -1):
        if named := names.get(code[:length]):
            size, tail = named[0], code[length:]
            method = size.type.code_style
            if method in RADICON_METHODS:
                url = _radicon_url(size, tail)
            else:
                url = _viva_url(size, tail, catalogue) if method == "viva" else _rx_url(size, tail)
            if url:
                return url
    return None


def _squeezed(text: str) -> str:
    """Letters, digits and decimal points alone."""
    text = unicodedata.normalize("NFKC", text.replace("º", "")).upper()
    return "".join(re.findall(r"[A-Z0-9]|(?<=\d)\.(?=\d)", re.sub(r"(?<=\d),(?=\d)", ".", text)))


@until_revised(maxsize=2)
def _names(catalogue: Catalogue) -> dict[str, Named]:
    """Every name that a size goes by. A full name always wins over another size's short one."""
    sizes = [size for sizes in catalogue.sizes.values() for size in sizes]
    names: dict[str, Named] = {}
    for size in sizes:
        for element in (None, *element_choices(size)):
            for name in (designation(size, element), printed_designation(size, element)):
                names.setdefault(_squeezed(name), (size, element))
    for size in sizes:
        for name in _short_names(size):
            names.setdefault(_squeezed(name), (size, None))
    return names


def _short_names(size: Size) -> Iterator[str]:
    range_ = size.type.range
    yield f"{size.type.code} {size.name}"
    if size.type.code_pattern:
        yield f"{range_.name} {size.type.code} {size.name}"
        yield from filter(None, [size.printed_name])
    elif size.type.code_style in RADICON_METHODS:
        yield size.type.code.removeprefix("X") + size.name
    elif size.type.code_style == "viva":
        yield f"Viva {viva_stem(size)}"
        yield f"Viva {size.name}"
    elif size.type.code_style == "renold":
        yield f"{range_.slug} {size.name}"
        yield f"{range_.slug} {size.name} {size.version}"


def _radicon_url(size: Size, tail: str) -> str | None:
    found = RADICON_TAIL.fullmatch(tail)
    if not found:
        return None
    listed = {bore.code: bore for bore in size.type.range.bores if bore.hub_fit == size.type.hub_fit}
    query: Query = []
    for side, code in zip(SIDES, found.groups(), strict=False):
        if code == "P":
            continue
        if code not in listed:
            return None
        query.append((f"{side}_shaft_mm", plain(listed[code].bore_mm)))
        query += [("option", TAPER_KEY[side])] * listed[code].taper_key
    if found[3]:
        query.append(("option", VERTICAL if found[3] == "V" else FLAMEPROOF))
    return sheet_url(size, None, urlencode(query))


def _rx_url(size: Size, tail: str) -> str | None:
    found = RX_TAIL.fullmatch(tail)
    if size.type.code_style != "rx" or not found:
        return None
    material, hardness, hubs = found.groups()
    rating = size.element_ratings.get(next((code for code in RX_SPIDERS if code[:2] == hardness), ""))
    query = _rx_hubs(size, hubs, material) if hubs else []
    if query is None or (hardness and (size.type.screened_only or not rating)):
        return None
    if material in ("STEEL", "GGG40"):
        query.append(("option", STEEL))
    return sheet_url(size, rating.element if rating else None, urlencode(query))


def _rx_hubs(size: Size, text: str, material: str) -> Query | None:
    """Each hub is written as design, bore and length. Its design and length are known, so spacing is not needed."""
    ranked = sorted(size.hubs, key=lambda hub: (hub.material == "aluminium") != material.startswith("ALUMINIUM"))
    designs = [(design.code, design.code, hub) for hub in ranked for design in hub_designs(size)]
    for pair in product(designs or [(rx_design(hub), hub_key(hub), hub) for hub in ranked], repeat=2):
        pattern = "".join(
            rf"{re.escape(_squeezed(design))}({NUMBER}|PILOT){re.escape(f'{hub.length_mm or 0:g}')}"
            for design, _, hub in pair
        )
        if found := re.fullmatch(pattern, text):
            bores = [(f"{side}_shaft_mm", bore) for side, bore in zip(SIDES, found.groups(), strict=True)]
            hubs = [(f"{side}_hub", key) for side, (_, key, _) in zip(SIDES, pair, strict=True)]
            return [bore for bore in bores if bore[1] != "PILOT"] + hubs
    return None


def _viva_url(size: Size, tail: str, catalogue: Catalogue) -> str | None:
    found = VIVA_TAIL.fullmatch(tail)
    if not found:
        return None
    rings, hub_type, material, *bores = found.groups()
    type_code = size.type.code.removesuffix("-HTL") + ("-HTL" if hub_type == "HTL" else "")
    named = catalogue.find_size(type_code, size.name)
    query = [
        (f"{side}_shaft_mm", plain(round(float(figure) * (MM_PER_INCH if unit == "IN" else 1), 4)))
        for side, figure, unit in zip(SIDES, bores[::2], bores[1::2], strict=True)
        if figure
    ]
    query += [("option", RINGS)] * (bool(rings) and not type_code.startswith("VSX"))
    query += [("option", STEEL if material == "STL" else STAINLESS)] * bool(material)
    return sheet_url(named, None, urlencode(query)) if named else None
