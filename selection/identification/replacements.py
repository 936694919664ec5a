"""What could take a coupling's place, likest first, with what the figures alone would not show."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass

from catalogue.memo import until_revised
from catalogue.records import Catalogue, Element, OtherName, Range, Size
from selection.engine.text import Text
from selection.identification.equivalents import (
    Equivalent,
    Figures,
    Shafts,
    at_gap,
    holds,
    is_as_strong,
    is_general_purpose,
    nearest_of_each_range,
    size_of,
)
from selection.identification.installed import is_on_flywheel, spider_choices
from selection.identification.kinds import KINDS
from selection.identification.matches import Match, Other, offered_as, printed_row

# Of the envelope.
MUCH_LARGER = 20
# Of a dimension: within the first, two couplings look the same. With the same size number, within the second.
SAME_SHARE, SAME_NUMBER_SHARE = 0.02, 0.1
# A coupling whose gap is further off than this comes after those that span it.
FAR_GAP_MM = 50
WHOLE_COUPLING = Text("Replace the whole coupling. No catalogue says that hubs or elements of two makers fit together.")


@dataclass(frozen=True, slots=True)
class Replacement:
    figures: Equivalent
    remarks: tuple[Text, ...]
    # It lends the installed coupling its figures, so a comparison would be with itself.
    is_lender: bool = False


def find_replacements(
    match: Match, shafts_mm: Shafts, gap_mm: float | None, catalogue: Catalogue
) -> tuple[list[Replacement], list[tuple[Range, Text]]]:
    """With why each other range has none. A size that looks the same but is weaker is listed, and says so."""
    own = match.figures
    gap_mm = own.gap_mm if gap_mm is None else gap_mm
    if isinstance(own, Equivalent):
        own = at_gap(own.size, own.element, gap_mm)
    # With the shafts unknown, only a bore as large is sure to go on them.
    needed_mm = shafts_mm if any(shafts_mm) or not match.row else (own.driving_bore_mm, own.driven_bore_mm)
    found, lacking = nearest_of_each_range(own, needed_mm, gap_mm, catalogue)
    alike = [one for one in _look_alikes(match.row, own, catalogue) if holds(one, shafts_mm)] if match.row else []
    served = {one.size.type.range for one in alike if is_as_strong(one, own)}
    listed = [*alike, *(one for one in found if one.size.type.range not in served)]
    lender = offered_as(printed_row(match.row), catalogue) if match.row else None

    def order(other: Equivalent) -> tuple[bool, ...]:
        is_weaker, behaves_otherwise = not is_as_strong(other, own), other.cushions_shocks != own.cushions_shocks
        misses_gap = gap_mm is not None and abs(gap_mm - (other.gap_mm or 0)) > FAR_GAP_MM
        is_unlike = other.size is not lender, other.kind != own.kind
        return *is_unlike, is_weaker, other not in alike, misses_gap, behaves_otherwise

    replacements = [
        Replacement(other, (*_as_lender(match.row), *_if_weaker(other, own), *remarks_on(other, own)), True)
        if other.size is lender
        else Replacement(other, (*_if_weaker(other, own), *remarks_on(other, own)))
        for other in sorted(listed, key=order)
    ]
    return replacements, [(range_, why) for range_, why in lacking if range_ not in served]


def remarks_on(other: Equivalent, own: Figures) -> list[Text]:
    installed = size_of(own)
    kind = KINDS[other.kind].label if other.kind in KINDS else other.kind
    usual_mm = max((hub.usual_bore_mm or 0 for hub in other.size.hubs), default=0)
    remarks = [
        (other.kind != own.kind, Text("Another kind: {kind}", kind=kind)),
        (MUCH_LARGER * own.envelope_mm3 < other.envelope_mm3 < math.inf, Text("Much larger")),
        (own.cushions_shocks and not other.cushions_shocks, Text("Torsionally stiff: it does not cushion shocks")),
        (
            bool(installed and other.size.flywheel != installed.flywheel),
            Text("The maker must match its flange to the flywheel"),
        ),
        (bool(other.element and other.element.needs_strong_hubs), Text("This spider needs steel or SG iron hubs")),
        (0 < usual_mm < own.bore_mm, Text("The maker must approve a bore above {bore:mm}", bore=usual_mm)),
        (other.size.has_spacer_to_order, Text("Its spacer is made on request")),
        (other.size.guidance_only, Text("Figures printed for guidance only")),
    ]
    return [remark for applies, remark in remarks if applies]


def _if_weaker(other: Equivalent, own: Figures) -> Iterator[Text]:
    if not is_as_strong(other, own):
        yield Text("It looks the same, but is weaker. Use it only if the duty has been checked")


def _as_lender(row: Other | None) -> Iterator[Text]:
    if isinstance(row, OtherName):
        if row.likeness == "flange":
            yield Text("{maker} lists it with the same AGMA flange", maker=row.like.maker)
        yield Text("The figures shown for yours are this size’s own, so its differences are not known: measure yours")


@until_revised(maxsize=1024)
def _look_alikes(row: Other, own: Figures, catalogue: Catalogue) -> tuple[Equivalent, ...]:
    """The size of each range that someone would take for it: with the like spider, and a harder one if need be."""
    lender = offered_as(printed_row(row), catalogue)
    sizes = {lender.type.range: lender} if lender else {}
    for type_ in sorted(catalogue.types.values(), key=lambda type_: type_.hub_fit != "bored"):
        if type_.range.outline == own.kind and is_general_purpose(type_):
            for size in catalogue.sizes[type_.code]:
                if not is_on_flywheel(size) and _looks_like(size, row, own):
                    sizes.setdefault(type_.range, size)
    alike: list[Equivalent] = []
    for size in sizes.values():
        choices = [at_gap(size, spider, None) for spider in spider_choices(size, catalogue)]
        choices.sort(key=lambda one: _hardness_apart(one.element, row))
        alike += dict.fromkeys([choices[0], *[one for one in choices if is_as_strong(one, own)][:1]])
    return tuple(alike)


def _looks_like(size: Size, row: Other, own: Figures) -> bool:
    has_same_number = _number(size.name) == _number(row.name)
    pairs = (size.outside_diameter_mm, own.outside_diameter_mm), (size.length_mm, own.length_mm)
    shares = [abs(ours / theirs - 1) for ours, theirs in pairs if ours and theirs]
    if has_same_number:
        return all(share <= SAME_NUMBER_SHARE for share in shares)
    return len(shares) == len(pairs) and max(shares) <= SAME_SHARE


def _hardness_apart(spider: Element | None, row: Other) -> float:
    return abs(_number(spider.code) - _number(row.variant)) if spider and row.variant else 0


def _number(text: str) -> float:
    found = re.search(r"[0-9]+(?:\.[0-9]+)?", text)
    return float(found[0]) if found else 0
