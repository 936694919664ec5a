from collections.abc import Callable
from functools import wraps
from urllib.parse import urlencode

from django.http import Http404, HttpResponse
from django.shortcuts import render
from django.template.loader import render_to_string
from django.views.decorators.http import require_safe

from selection.engine.duty import Duty
from selection.engine.results import Candidate
from selection.engine.selector import rank_candidates
from selection.engine.text import Text
from selection.engine.validation import InvalidDuty
from selection.presentation.links import hidden_inputs, offer_key, route, with_query
from selection.web.middleware import VisitorRequest
from selection.web.results.arranging import SORTS, Arrangement
from selection.web.results.comparison import MOST_COMPARED, comparison_context
from selection.web.results.misspelt_names import stray_names
from selection.web.results.page import coupling_context
from selection.web.results.working import working_rows
from selection.web.wizard.review import Review
from selection.web.wizard.state import State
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
    request = state.request
    catalogue, display = request.catalogue(), request.display
    review = Review(state.reading, state.answers, catalogue, display, RESULTS)
    arrangement = Arrangement.asked_in(request.GET.dict())
    query = urlencode(state.answers)
    context = {
        "couplings": [coupling_context(state, position, duty, arrangement, review) for position, duty in couplings],
        "sections": review.sections(),
        "warnings": review.warnings(),
        "assumptions": [display.text(assumption) for assumption in state.reading.assumptions],
        "hidden": hidden_inputs(state.answers),
        "query": query,
        "arrangement": arrangement,
        "sorts": [(name, display.text(label)) for name, (label, _) in SORTS.items()],
        "makers": tuple(dict.fromkeys((range_.maker.slug, range_.maker.name) for range_ in catalogue.ranges.values())),
        "most_compared": MOST_COMPARED,
        "report_url": with_query(route("report"), query),
        "quick_url": with_query(route("quick"), query),
        "unfiltered_url": with_query(route(RESULTS), query),
        "revision": catalogue.revision,
    }
    return render(request, "results/results.html", context)


@needs_a_duty
def working(state: State, couplings: Couplings) -> HttpResponse:
    """The part of a card that is fetched when it is opened."""
    picked = _picked(state.request, couplings[-1][1])
    if not picked:
        raise Http404
    return HttpResponse(
        render_to_string("parts/working.html", working_rows(picked[0].assessment, state.request.display))
    )


@needs_a_duty
def compare(state: State, couplings: Couplings) -> HttpResponse:
    request, (position, duty) = state.request, couplings[-1]
    picked, query = _picked(request, duty), urlencode(state.reading.canonical_for(position))
    context = {"results_url": with_query(route(RESULTS), request.GET.get("back") or query)}
    if not 0 < len(picked) <= MOST_COMPARED:
        problem = Text("Tick up to {most} couplings on the results page to compare them.", most=MOST_COMPARED)
        return render(request, "results/compare.html", context | {"problem": problem}, status=422)
    picks = urlencode([("pick", _key(candidate)) for candidate in picked])
    extras = {
        "report_url": with_query(route("report"), f"{query}&{picks}"),
        "some_are_gone": len(picked) < len(set(request.GET.getlist("pick"))),
    }
    return render(
        request, "results/compare.html", context | extras | comparison_context(picked, duty, query, request.display)
    )


def _picked(request: VisitorRequest, duty: Duty) -> list[Candidate]:
    keys = request.GET.getlist("pick")
    return [candidate for candidate in rank_candidates(duty, request.catalogue()) if _key(candidate) in keys]


def _key(candidate: Candidate) -> str:
    return offer_key(candidate.assessment.size.type, candidate.assessment.element)
