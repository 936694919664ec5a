"""A candidate, worded for the page."""

from dataclasses import dataclass
from urllib.parse import urlencode

from django.utils.safestring import SafeString

from selection.drawing.thumbnail import thumbnail_svg
from selection.engine.duty import Duty
from selection.engine.fields import ALWAYS_SHOWN
from selection.engine.results import Candidate
from selection.engine.text import Text
from selection.orders.order_codes import designation, order_code
from selection.presentation.display import Display
from selection.presentation.links import offer_key, route, sheet_url, with_query
from selection.torsion.links import torsion_url
from selection.torsion.stiffness import has_stiffness

SMALLEST = Text("Nothing: this is the smallest")


@dataclass(slots=True)
class Line:
    """Enough to tell one candidate from its near twins."""

    key: str
    designation: str
    type_name: str
    verdict: str
    verdict_label: str
    utilisation: str
    diameter: str
    length: str
    mass: str
    sheet_url: str

    @property
    def summary(self) -> str:
        return f"Ø {self.diameter} × {self.length} · {self.utilisation}"


@dataclass(slots=True)
class Card:
    line: Line
    maker: str
    range_name: str
    thumbnail: SafeString
    # For the bar's `value`: never in a local number format.
    percent: str
    governed_by: str
    governed_why: str
    order_code: str
    concerns: list[str]
    notes: list[str]
    working_url: str
    enquiry_url: str
    # Only on an engine, whose selection is not final without it.
    torsion_url: str
    others: list[Line]


def line(candidate: Candidate, query: str, display: Display) -> Line:
    found = candidate.assessment
    size, utilisation = found.size, found.utilisation
    return Line(
        offer_key(size.type, found.element),
        designation(size, found.element),
        display.text(size.type.name),
        found.verdict.slug,
        display.text(found.verdict.label),
        display.quantity(utilisation and _percent(utilisation), "%"),
        display.quantity(size.outside_diameter_mm, "mm"),
        display.quantity(found.length_mm, "mm"),
        display.quantity(size.mass_kg, "kg"),
        sheet_url(size, found.element, query),
    )


def card(group: list[Candidate], duty: Duty, query: str, display: Display) -> Card:
    """For the best of a range's candidates, with the others in brief."""
    best, say = group[0], display.text
    found, own_line = best.assessment, line(best, query, display)
    range_ = found.size.type.range
    picked = f"{query}&{urlencode({'pick': own_line.key})}"
    return Card(
        own_line,
        range_.maker.name,
        say(range_.name),
        thumbnail_svg(found.size, found.gap_mm),
        str(_percent(found.utilisation or 0)),
        say(best.governed_by.label if best.governed_by else SMALLEST),
        " ".join([say(sentence) for sentence in _why_not_smaller(best, duty)]),
        order_code(found, duty) or "",
        [say(check.labelled_reason) for check in found.concerns],
        [say(note) for note in found.notes],
        with_query(route("working"), picked),
        with_query(route("enquire"), picked),
        with_query(torsion_url(found.size, None, {}), query) if duty.is_engine and has_stiffness(found.size) else "",
        [line(candidate, query, display) for candidate in group[1:]],
    )


def _why_not_smaller(candidate: Candidate, duty: Duty) -> list[Text]:
    sentences = []
    if (check := candidate.governed_by) and (smaller := candidate.next_smaller):
        name = f"{smaller.name} {smaller.version}".strip()
        sentences.append(Text("Size {size}: {reason}", size=name, reason=check.reason))
        if check.rule.field in ALWAYS_SHOWN and check.rule.field not in duty.given:
            sentences.append(Text("That figure was assumed: give your own if you know it."))
    if candidate.smaller_on_consultation:
        sentences.append(Text("Size {size} may do if the maker agrees.", size=candidate.smaller_on_consultation.name))
    return sentences


def _percent(share: float) -> int:
    """Never 0, and over 100 only when the share is."""
    return max(1, round(100 * share), 101 if share > 1.000001 else 0)
