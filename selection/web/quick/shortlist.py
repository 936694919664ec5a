"""A selection in brief, to stand beside the form that it answers."""

from typing import Any
from urllib.parse import urlencode

from selection.engine.duty import Duty
from selection.engine.obstacles import obstacles
from selection.engine.results import Selection
from selection.engine.selector import select
from selection.engine.text import Formula, Text
from selection.orders.order_codes import designation
from selection.presentation.display import Display
from selection.presentation.labels import CHOICE_NAMES, LABELS
from selection.presentation.links import route, with_query
from selection.web.quick.state import QuickState
from selection.web.results.arranging import Arrangement
from selection.web.results.cards import Card


def shortlist_context(state: QuickState) -> dict[str, Any]:
    request = state.request
    if not state.couplings:
        return state.problems_context()
    selections = [(position, select(duty, request.catalogue())) for position, duty in state.couplings]
    assumptions = [text for _, selection in selections for text in selection.assumptions]
    return {
        "status": Formula("{each}", each=[_best(selection) for _, selection in selections]),
        "shortlists": [
            shortlist(position, selection, urlencode(state.reading.canonical_for(position)), request.display)
            for position, selection in selections
        ],
        "assumptions": worded_once([*state.reading.assumptions, *assumptions], request.display),
        "results_url": with_query(route("results"), state.query),
        "report_url": with_query(route("report"), state.query),
    }


def shortlist(position: str, selection: Selection, query: str, display: Display) -> dict[str, Any]:
    """The context of `quick/shortlist.html`. Its links carry `query`."""
    duty = selection.duty
    shown, larger = Arrangement().groups(selection.candidates)
    return {
        "heading": heading(position, duty),
        "cards": [Card(group, duty, query, display) for group in shown],
        "larger": [Card(group, duty, query, display) for group in larger],
        "obstacles": [
            (found.name, LABELS[found.name], designation(found.nearest.nearest, found.nearest.element), found.check)
            for found in obstacles(selection)
        ],
    }


def heading(position: str, duty: Duty) -> Text:
    torque = Text("{torque:Nm} at {speed:rpm}", torque=duty.running_torque_nm(), speed=duty.torque_speed_rpm)
    if not position:
        return torque
    return Formula("{position}: {torque}", position=CHOICE_NAMES["coupling_position"][position], torque=torque)


def worded_once(texts: list[Text], display: Display) -> list[str]:
    return list(dict.fromkeys(map(display.text, texts)))


def _best(selection: Selection) -> Text:
    if not selection.candidates:
        return Text("Nothing fits")
    found = selection.candidates[0].assessment
    return Formula("{name}: {verdict}", name=designation(found.size, found.element), verdict=found.verdict.label)
