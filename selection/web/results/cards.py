"""A candidate, worded for the page."""

from urllib.parse import urlencode

from selection.drawing.thumbnail import thumbnail_svg
from selection.engine.duty import Duty
from selection.engine.fields import ALWAYS_SHOWN
from selection.engine.results import Assessment, Candidate
from selection.engine.text import Text
from selection.engine.vibration.stiffness import has_stiffness
from selection.orders.order_codes import designation, order_code
from selection.presentation.display import Display
from selection.presentation.links import offer_key, route, sheet_url, with_query
from selection.torsion.links import torsion_url

SMALLEST = Text("Nothing: this is the smallest")


class Line:
    """Enough to tell one candidate from its near twins."""

    def __init__(self, found: Assessment, query: str, display: Display) -> None:
        size = found.size
        self.key = offer_key(size.type, found.element)
        self.designation = designation(size, found.element)
        self.type_name = display.text(size.type.name)
        self.verdict = found.verdict.slug
        self.verdict_label = display.text(found.verdict.label)
        self.utilisation = display.quantity(found.utilisation and _percent(found.utilisation), "%")
        self.diameter = display.quantity(size.outside_diameter_mm, "mm")
        self.length = display.quantity(found.length_mm, "mm")
        self.mass = display.quantity(size.mass_kg, "kg")
        self.sheet_url = sheet_url(size, found.element, query)
        self.summary = f"Ø {self.diameter} × {self.length} · {self.utilisation}"


class Card:
    """For the best of a range's candidates, with the others in brief."""

    def __init__(self, group: list[Candidate], duty: Duty, query: str, display: Display) -> None:
        best, found, say = group[0], group[0].assessment, display.text
        self.line, *self.others = (Line(candidate.assessment, query, display) for candidate in group)
        self.maker = found.size.type.range.maker.name
        self.range_name = say(found.size.type.range.name)
        self.thumbnail = thumbnail_svg(found.size, found.gap_mm)
        # For the bar's `value`: never in a local number format.
        self.percent = str(_percent(found.utilisation or 0))
        self.governed_by = say(best.governed_by.label if best.governed_by else SMALLEST)
        self.governed_why = " ".join(map(say, _why_not_smaller(best, duty)))
        self.order_code = order_code(found, duty) or ""
        self.concerns = [say(check.labelled_reason) for check in found.concerns]
        self.notes = [say(note) for note in found.notes]
        picked = f"{query}&{urlencode({'pick': self.line.key})}"
        self.working_url = with_query(route("working"), picked)
        self.enquiry_url = with_query(route("enquire"), picked)
        # Only on an engine, whose selection is not final without it.
        needs_torsion = duty.is_engine and has_stiffness(found.size)
        self.torsion_url = with_query(torsion_url(found.size, None, {}), query) if needs_torsion else ""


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
