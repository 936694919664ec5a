"""From a row's answers to its couplings. A list repeats its duties, so each is selected once."""

from collections.abc import Iterable
from dataclasses import dataclass
from urllib.parse import urlencode

from catalogue.memo import until_revised
from catalogue.records import Catalogue
from selection.answers.motors import UNLISTED_FRAME
from selection.answers.reading import Reading, read_answers
from selection.batch.labels import LABELS
from selection.engine.assumptions import assumptions
from selection.engine.checks import UNSUITABLE
from selection.engine.duty import Duty
from selection.engine.obstacles import obstacles
from selection.engine.results import Assessment
from selection.engine.selector import best_assessment, rank_candidates, select
from selection.engine.text import Text
from selection.engine.validation import FieldError, InvalidDuty
from selection.orders.order_codes import order_code
from selection.presentation.display import Display
from selection.presentation.links import duty_query, offer_key

# Each answer's name, text and unit.
Answers = tuple[tuple[str, str, str], ...]
# A coupling that the person chose, as its `offer_key`, by its position.
Picks = tuple[tuple[str, str], ...]
# With one of these left out, the linked page asks for it. With any other, it would select without it.
_ASKED_FOR_ON_THE_PAGE = {"application", "power_kw", "speed_rpm", "cylinders"}
_ROUTINE = ("motor_shaft", "driven_shaft")
# The assumption itself says that these are assumed.
_SAID_ALREADY = ("machine", "speed")


@dataclass(frozen=True, slots=True)
class Found:
    """One coupling, in the reader's words."""

    position: str
    query: str
    assumptions: str
    verdict: str
    # Why it is not simply suitable: each reason in a few words, and in full.
    concerns: tuple[tuple[str, str], ...]
    # What was filled in for it, and what to confirm before ordering.
    provisos: tuple[str, ...] = ()
    # What nearly every row of a plant's list must have confirmed.
    routine: str = ""
    type: str = ""
    size: str = ""
    element: str = ""
    order_code: str = ""
    maker: str = ""


@dataclass(frozen=True, slots=True)
class Attempt:
    couplings: tuple[Found, ...] = ()
    warnings: tuple[FieldError, ...] = ()
    errors: tuple[FieldError, ...] = ()
    # Of a page that asks for what is wrong, if there is one.
    query_to_finish: str = ""


@until_revised(maxsize=4096)
def attempt(answers: Answers, decimal_mark: str, picks: Picks, catalogue: Catalogue, display: Display) -> Attempt:
    texts, units = {name: text for name, text, _ in answers}, {name: unit for name, _, unit in answers}
    reading = read_answers(texts, catalogue, display, typed=True, units=units, decimal_mark=decimal_mark)
    try:
        couplings = reading.couplings()
    except InvalidDuty as invalid:
        return Attempt(errors=tuple(invalid.errors), query_to_finish=_query_to_finish(reading, invalid.errors))
    return Attempt(
        tuple(_found(reading, side, duty, dict(picks).get(side, ""), catalogue, display) for side, duty in couplings),
        tuple(FieldError(name, warning) for name, warning in reading.warnings.items()),
    )


def _found(reading: Reading, position: str, duty: Duty, pick: str, catalogue: Catalogue, display: Display) -> Found:
    query = link_query(reading, position, duty)
    assumed = said([*reading.assumptions, *assumptions(duty)], display)
    best = (pick and _picked(duty, pick, catalogue)) or best_assessment(duty, catalogue)
    filled_in = [text for text in (*reading.assumptions, *duty.guesses) if not (best and _is_usual_shaft(text))]
    if not best:
        why = display.text(_nothing_fits(duty, catalogue))
        return Found(position, query, assumed, UNSUITABLE.slug, ((why, why),), tuple(map(display.text, filled_in)))
    to_confirm = [each.text for each in best.to_confirm if each.kind not in (*_ROUTINE, *_SAID_ALREADY)]
    return Found(
        position,
        query,
        assumed,
        best.verdict.slug,
        tuple((display.text(check.label), display.text(check.labelled_reason)) for check in best.concerns),
        tuple(map(display.text, (*filled_in, *to_confirm))),
        said((each.text for each in best.to_confirm if each.kind in _ROUTINE), display),
        best.size.type.code,
        best.size.name,
        best.element.code if best.element else "",
        order_code(best, duty) or "",
        best.size.type.range.maker.name,
    )


def _is_usual_shaft(assumption: Text) -> bool:
    """It is among the things to confirm, and is not said twice."""
    return "shaft" in assumption.values and assumption.template != UNLISTED_FRAME


def _picked(duty: Duty, pick: str, catalogue: Catalogue) -> Assessment | None:
    found = (candidate.assessment for candidate in rank_candidates(duty, catalogue))
    return next((each for each in found if offer_key(each.size.type, each.element) == pick), None)


def link_query(reading: Reading, position: str, duty: Duty) -> str:
    """The duty's own query is quicker to write, but would pass off what was filled in as given."""
    return urlencode(reading.canonical_for(position)) if reading.assumptions else duty_query(duty)


def _nothing_fits(duty: Duty, catalogue: Catalogue) -> Text:
    in_the_way = [LABELS[each.name] for each in obstacles(select(duty, catalogue))]
    if not in_the_way:
        return Text("Nothing fits this duty.")
    return Text("Nothing fits. In the way: {answers}.", answers=in_the_way)


def _query_to_finish(reading: Reading, errors: list[FieldError]) -> str:
    stands_in = "poles" in reading.canonical or "torque_nm" in reading.canonical
    is_asked_for = {error.field for error in errors} <= _ASKED_FOR_ON_THE_PAGE
    return urlencode(reading.canonical) if is_asked_for and not (reading.errors and stands_in) else ""


def said(texts: Iterable[Text], display: Display) -> str:
    return " ".join(dict.fromkeys(map(display.text, texts)))
