"""A selection in brief, to stand beside the form that it answers."""

from typing import Any
from urllib.parse import urlencode

from selection.engine.advice import advise
from selection.engine.obstacles import obstacles
from selection.engine.results import Assessment, Candidate, Selection
from selection.engine.text import Formula, Text
from selection.orders.order_codes import designation
from selection.presentation.assumed import marked_sentence
from selection.presentation.display import Display
from selection.presentation.labels import LABELS
from selection.presentation.links import route, with_query
from selection.presentation.prices import public_prices
from selection.web.quick.state import QuickState
from selection.web.results.arranging import Arrangement
from selection.web.results.cards import HARDNESS, UTILISATION, Line, Setting
from selection.web.results.confirming import GEARBOX_SHAFTS
from selection.web.results.selecting import amounts, heading, selection_for


def shortlist_context(state: QuickState) -> dict[str, Any]:
    if not state.couplings:
        return state.problems_context()
    selections = [(position, selection_for(duty, state)) for position, duty in state.couplings]
    assumptions = [text for _, selection in selections for text in selection.assumptions]
    return {
        "status": Formula("{each}", each=[_best(selection) for _, selection in selections]),
        "shortlists": [
            shortlist(position, selection, urlencode(state.answers_for(position)), state)
            for position, selection in selections
        ],
        "warnings": warnings(state),
        "assumptions": worded_once([*state.reading.assumptions, *assumptions], state.request.display),
        "results_url": with_query(route("results"), state.query),
        "report_url": with_query(route("report"), state.query),
    }


def shortlist(position: str, selection: Selection, query: str, state: QuickState) -> dict[str, Any]:
    """The context of `quick/shortlist.html`: the advice, then the best of each other range. Its links carry `query`."""
    duty, catalogue = selection.duty, state.request.catalogue()
    setting = Setting(duty, query, state.request.display, public_prices(catalogue))
    advice = advise(selection, catalogue, amounts(setting.price_of))
    advised = {each.assessment.size.type.range for each in advice if each.kind != "smaller"}

    def lines(groups: list[list[Candidate]]) -> list[Line]:
        return [Line(best, setting) for best, *_ in groups if best.assessment.size.type.range not in advised]

    shown, larger = map(lines, Arrangement().groups(selection.candidates))
    entries = [{"line": Line(each.candidate, setting, each.assessment), "reason": each.reason} for each in advice] + [
        {"line": line} for line in shown
    ]
    return {
        "heading": heading(position, duty),
        "entries": entries,
        "larger": larger,
        "has_advice": bool(advice),
        "to_confirm": to_confirm(advice[0].assessment, position) if advice else [],
        "explained": [UTILISATION, HARDNESS]
        if any(each.assessment.element for each in selection.candidates)
        else [UTILISATION],
        "enquiry_url": with_query(route("enquire"), query),
        "obstacles": [
            (
                found.name,
                LABELS[found.name],
                designation(found.nearest.nearest, found.nearest.element),
                marked_sentence(found.check.reason, found.check, duty.typical),
            )
            for found in obstacles(selection)
        ],
    }


def to_confirm(found: Assessment, position: str) -> list[tuple[Text, str, Text | None]]:
    """Each with the name and label of the box that settles it, if one does."""
    names = [GEARBOX_SHAFTS.get((position, each.field), each.field) for each in found.to_confirm]
    return [(each.text, name, LABELS.get(name)) for each, name in zip(found.to_confirm, names, strict=True)]


def warnings(state: QuickState) -> list[tuple[str, Text, Text]]:
    return [(name, LABELS[name], warning) for name, warning in state.reading.warnings.items()]


def worded_once(texts: list[Text], display: Display) -> list[str]:
    return list(dict.fromkeys(map(display.text, texts)))


def _best(selection: Selection) -> Text:
    if not selection.candidates:
        return Text("Nothing fits")
    found = selection.candidates[0].assessment
    return Formula("{name}: {verdict}", name=designation(found.size, found.element), verdict=found.verdict.label)
