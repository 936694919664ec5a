from collections.abc import Callable
from functools import wraps
from typing import Any
from urllib.parse import urlencode

from django.http import Http404, HttpResponse
from django.shortcuts import redirect, render
from django.template.loader import render_to_string
from django.views.decorators.http import require_safe

from catalogue.records import Catalogue
from selection.documents.duty_rows import value_text
from selection.engine.duty import Duty
from selection.engine.results import Candidate
from selection.engine.text import Text
from selection.engine.validation import InvalidDuty
from selection.presentation.assumed import marked_value
from selection.presentation.display import Display
from selection.presentation.links import hidden_inputs, route, with_query
from selection.presentation.picks import picked_from
from selection.presentation.prices import public_prices
from selection.web.middleware import VisitorRequest
from selection.web.results.arranging import Arrangement
from selection.web.results.cards import HARDNESS, UTILISATION, Setting
from selection.web.results.comparison import MOST_COMPARED, comparison_context
from selection.web.results.confirming import Questions, Replies
from selection.web.results.misspelt_names import stray_names
from selection.web.results.page import coupling_context
from selection.web.results.selecting import amounts, heading, selection_for
from selection.web.results.working import working_rows
from selection.web.wizard.review import Review
from selection.web.wizard.state import State, typing_style
from selection.web.wizard.steps import CHECK
from selection.web.wizard.views import RESULTS, check_page

Couplings = list[tuple[str, Duty]]


def needs_a_duty(view: Callable[[State, Couplings], HttpResponse]) -> Callable[[VisitorRequest], HttpResponse]:
    """While an answer is wrong or missing, the person gets their answers back to check, with the fault named."""

    @require_safe
    @wraps(view)
    def checked(request: VisitorRequest) -> HttpResponse:
        state, strays = State(request, CHECK), stray_names(request.GET, request.display)
        try:
            couplings = state.reading.couplings()
        except InvalidDuty:
            couplings = []
        return view(state, couplings) if couplings and not strays else check_page(state, 422, strays)

    return checked


@needs_a_duty
def results(state: State, couplings: Couplings) -> HttpResponse:
    request, replies = state.request, Replies(state)
    catalogue, display = request.catalogue(), request.display
    price_of = public_prices(catalogue)
    arrangement = Arrangement.asked_in(request.GET.dict(), amounts(price_of))
    if replies.card_id and not replies.problems:
        url = with_query(route(RESULTS), replies.reading.canonical | state.torsion | arrangement.query)
        return redirect(f"{url}#output" if replies.card_id.startswith("output") else url)
    review, query = Review(state, RESULTS), urlencode(state.answers)
    any_maker = {name: text for name, text in state.answers.items() if name != "makers"}
    context = {
        "couplings": [
            coupling_context(Questions(replies, position, duty, len(couplings) > 1), arrangement, price_of, review)
            for position, duty in couplings
        ],
        "drive": _in_a_line(couplings[0][1], catalogue, display),
        "has_fuller_torsion": bool(state.torsion),
        "sections": review.sections(),
        "warnings": review.warnings(),
        "reply_hidden": hidden_inputs(state.answers | arrangement.query | {"typed": typing_style(display)}),
        "filter_hidden": hidden_inputs(any_maker),
        "back": urlencode(state.answers | arrangement.query),
        "arrangement": arrangement,
        "sorts": [(name, display.text(label)) for name, label in arrangement.sorts.items()],
        "most_compared": MOST_COMPARED,
        "utilisation_means": display.text(UTILISATION),
        "hardness_means": display.text(HARDNESS),
        "report_url": with_query(route("report"), query),
        "quick_url": with_query(route("quick"), query),
        "any_maker_url": with_query(route(RESULTS), any_maker),
        "any_verdict_url": with_query(route(RESULTS), query),
        "revision": catalogue.revision,
    }
    context |= _maker_filter(couplings[0][1], catalogue)
    return render(request, "results/results.html", context, status=422 if replies.problems else 200)


@needs_a_duty
def working(state: State, couplings: Couplings) -> HttpResponse:
    """The part of a card that is fetched when it is opened."""
    picked = list(_picked(state, couplings[-1][1]).values())
    if not picked:
        raise Http404
    return HttpResponse(
        render_to_string("parts/working.html", working_rows(picked[0].assessment, state.request.display))
    )


@needs_a_duty
def compare(state: State, couplings: Couplings) -> HttpResponse:
    request, (position, duty) = state.request, couplings[-1]
    picked, query = _picked(state, duty), urlencode(state.answers_for(position))
    context = {"results_url": with_query(route(RESULTS), request.GET.get("back") or query)}
    if not 0 < len(picked) <= MOST_COMPARED:
        problem = Text("Tick up to {most} couplings on the results page to compare them.", most=MOST_COMPARED)
        return render(request, "results/compare.html", context | {"problem": problem}, status=422)
    picks = urlencode([("pick", pick) for pick in picked])
    extras = {
        "heading": heading(position, duty),
        "warnings": Review(state, RESULTS).warnings(),
        "report_url": with_query(route("report"), f"{query}&{picks}"),
        "some_are_gone": len(picked) < len(set(request.GET.getlist("pick"))),
    }
    setting = Setting(duty, query, request.display, public_prices(request.catalogue()))
    return render(request, "results/compare.html", context | extras | comparison_context([*picked.values()], setting))


def _picked(state: State, duty: Duty) -> dict[str, Candidate]:
    return picked_from(selection_for(duty, state), state.request.GET.getlist("pick"), state.request.catalogue())


def _in_a_line(duty: Duty, catalogue: Catalogue, display: Display) -> str:
    """The drive as its owner would name it."""
    names = [name for name in ("power_kw", "application", "load_class") if getattr(duty, name)]
    values = {name: value_text(name, getattr(duty, name), catalogue, display.language) for name in names}
    return " · ".join(display.text(marked_value(value, name in duty.typical)) for name, value in values.items())


def _maker_filter(duty: Duty, catalogue: Catalogue) -> dict[str, Any]:
    """A link may ask for several makers, which then stand as one more choice."""
    makers = {range_.maker.slug: range_.maker.name for range_ in catalogue.ranges.values()}
    chosen, names = ",".join(duty.makers), ", ".join(catalogue.makers[slug].name for slug in duty.makers)
    return {"makers": [*(makers | ({chosen: names} if chosen else {})).items()], "maker": chosen, "maker_names": names}
