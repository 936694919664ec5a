"""Which coupling to buy and why, and up to two others that are worth a look, each for a reason that holds."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from decimal import Decimal

from catalogue.records import Catalogue
from selection.engine.checks import SUITABLE, UNSUITABLE
from selection.engine.load import Load
from selection.engine.ranking import envelope_mm3, is_too_stiff, is_trouble
from selection.engine.results import Assessment, Candidate, Selection
from selection.engine.selector import assess
from selection.engine.text import Formula, Text

MOST_ALTERNATIVES = 2
# In envelope against the recommendation: small enough to be worth asking the maker, and not too large to offer.
MUCH_SMALLER, STILL_COMPARABLE = 1 / 3, 4
# Whatever it stands beside, nobody minds a coupling of this size.
HANDY_MM3 = 2e6
MORE_FORGIVING = 1.5

Price = Callable[[Assessment], Decimal | None]


@dataclass(slots=True)
class Advice:
    # "recommended", "smaller", "price", "easy_change" or "misalignment".
    kind: str
    reason: Text
    candidate: Candidate
    # The candidate's own, except for a smaller size of its type.
    assessment: Assessment


def advise(selection: Selection, catalogue: Catalogue, price: Price | None = None) -> list[Advice]:
    """The recommendation, then its alternatives. Empty where nothing fits."""
    # A fuller torsional check may have ruled a candidate out.
    usable = [each for each in selection.candidates if each.assessment.verdict is not UNSUITABLE]
    if not usable:
        return []
    selection = replace(selection, candidates=usable)
    first = selection.candidates[0]
    why = _why_first(selection, Load.of(selection.duty, catalogue))
    chosen = [Advice("recommended", why, first, first.assessment)]
    for other in _alternatives(selection, catalogue, price):
        if same := next((advice for advice in chosen if advice.assessment is other.assessment), None):
            same.reason = Formula("{one} {two}", one=same.reason, two=other.reason)
        elif len(chosen) <= MOST_ALTERNATIVES:
            chosen.append(other)
    return chosen


def _why_first(selection: Selection, load: Load) -> Text:
    first, *others = (candidate.assessment for candidate in selection.candidates)
    if first.size.mill_motor_frame:
        return Text("It is made for this mill motor's frame.")
    if first.verdict is not SUITABLE:
        return Text("None passes outright, and this one leaves its maker the least to confirm.")
    smaller = [each for each in others if not each.verdict and envelope_mm3(each) < envelope_mm3(first)]
    if not smaller:
        return Text("It is the smallest coupling that passes every check.")
    if all(is_too_stiff(each.size.type, load) for each in smaller):
        return Text("It is the smallest that passes every check and cushions this drive's shocks.")
    if all(map(is_trouble, smaller)):
        return Text("It passes every check, and the smaller ones need grease or hubs that are made on request.")
    return Text("It passes every check, and the smaller ones are too stiff for this drive or are made on request.")


def _alternatives(selection: Selection, catalogue: Catalogue, price: Price | None) -> Iterator[Advice]:
    first = selection.candidates[0].assessment
    as_sound = [each for each in selection.candidates[1:] if len(each.assessment.concerns) <= len(first.concerns)]
    largest_mm3 = max(STILL_COMPARABLE * envelope_mm3(first), HANDY_MM3)
    load = Load.of(selection.duty, catalogue)
    comparable = [
        each
        for each in as_sound
        if (found := each.assessment).size.type.range is not first.size.type.range
        and envelope_mm3(found) <= largest_mm3
        and not (is_trouble(found) or is_too_stiff(found.size.type, load))
    ]
    yield from _much_smaller(selection, catalogue)
    if price and (first_price := price(first)) is not None:
        cheaper = [(cost, each) for each in as_sound if (cost := price(each.assessment)) and cost < first_price]
        if cheaper:
            _, cheapest = min(cheaper, key=lambda priced: priced[0])
            yield Advice("price", Text("It has the lowest price."), cheapest, cheapest.assessment)
    if not first.size.type.range.element_changes_in_place:
        for each in [each for each in comparable if each.assessment.size.type.range.element_changes_in_place][:1]:
            reason = Text("Its element is changed without moving either machine.")
            yield Advice("easy_change", reason, each, each.assessment)
    less_mm = _offset_mm(first)
    for each in [each for each in comparable if _offset_mm(each.assessment) >= MORE_FORGIVING * less_mm > 0][:1]:
        figures = {"more": _offset_mm(each.assessment), "less": less_mm}
        reason = Text("It forgives more misalignment: {more:mm} of offset against {less:mm}.", **figures)
        yield Advice("misalignment", reason, each, each.assessment)


def _much_smaller(selection: Selection, catalogue: Catalogue) -> Iterator[Advice]:
    """With one thing more for the maker to confirm than the recommendation has."""
    first = selection.candidates[0].assessment
    largest_mm3 = MUCH_SMALLER * envelope_mm3(first)
    options = []
    for candidate in selection.candidates if not first.size.mill_motor_frame else ():
        found, size = candidate.assessment, candidate.smaller_on_consultation
        if size and (size.outside_diameter_mm or 0) ** 2 * (size.length_mm or 0) <= largest_mm3:
            options.append((assess(selection.duty, catalogue, size, found.element), candidate))
        options.append((found, candidate))
    known = {check.name for check in first.concerns}
    worth_asking = [
        (found, candidate)
        for found, candidate in options
        if envelope_mm3(found) <= largest_mm3 and len({check.name for check in found.concerns} - known) == 1
    ]
    if worth_asking:
        found, candidate = min(
            worth_asking, key=lambda option: (option[0].has_hubs_on_request, envelope_mm3(option[0]))
        )
        cure = next(check for check in found.concerns if check.name not in known).reason
        times = round(envelope_mm3(first) / envelope_mm3(found))
        reason = Text("About 1/{times} of the size, if the maker confirms. {cure}", times=times, cure=cure)
        yield Advice("smaller", reason, candidate, found)


def _offset_mm(found: Assessment) -> float:
    """A swing on the dial is twice the offset."""
    return found.size.max_offset_mm or (found.size.radial_swing_mm or 0) / 2
