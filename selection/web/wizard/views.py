from typing import Any

from django.http import Http404, HttpResponse, HttpResponseRedirect
from django.shortcuts import render
from django.template.loader import render_to_string
from django.utils.safestring import mark_safe
from django.views.decorators.http import require_safe
from django.views.decorators.vary import vary_on_headers
from django_htmx.http import HttpResponseClientRedirect

from catalogue.machine_search import MAX_TEXT_LENGTH
from selection.answers.problems import AnswerError
from selection.engine.fields import FIELDS
from selection.presentation.labels import LABELS
from selection.presentation.links import hidden_inputs, route, with_query
from selection.web.middleware import VisitorRequest
from selection.web.wizard.forms import Feedback, feedback_on, question_html
from selection.web.wizard.live import tally
from selection.web.wizard.machines import machine_list_html
from selection.web.wizard.review import Review
from selection.web.wizard.state import State, typing_style
from selection.web.wizard.steps import CHECK, STEP_BY_SLUG, STEPS, Group, Step, applies

RESULTS = "results"
# Where a button may lead.
ORDER = (*STEP_BY_SLUG, RESULTS)


@require_safe
@vary_on_headers("HX-Request")
def step_page(request: VisitorRequest, slug: str = STEPS[0].slug) -> HttpResponse:
    """Always a whole page, which htmx swaps in, so that Back and reload can never show a bare fragment."""
    state = State(request, _step(slug))
    destination = request.GET.get("go", "")
    errors = state.errors(insist=destination in ORDER[ORDER.index(slug) + 1 :])
    if destination in ORDER and not errors:
        return _redirect(request, destination, state.answers)
    if state.step is CHECK:
        return check_page(state)
    return render(request, "wizard/step.html", _frame(state) | _questions(state, errors))


@require_safe
def live_line(request: VisitorRequest, slug: str) -> HttpResponse:
    state = State(request, _step(slug))
    feedback = feedback_on(
        _asked(state), state.reading, state.errors(insist=False), request.catalogue(), request.display
    )
    context = {"tally": tally(state.reading, request.catalogue()), "feedback_by_name": feedback, "out_of_band": True}
    return HttpResponse(render_to_string("wizard/live.html", context))


@require_safe
def machine_list(request: VisitorRequest) -> HttpResponse:
    search = State(request, STEP_BY_SLUG["machine"]).search
    return HttpResponse(machine_list_html(search, "", request.catalogue(), request.display))


def check_page(state: State, status: int = 200, strays: list[dict[str, str]] | None = None) -> HttpResponse:
    """Also what the results page shows in its place while an answer is wrong or missing."""
    request = state.request
    review = Review(state, CHECK.slug)
    context = {
        "sections": review.sections(),
        "problems": [*review.problems(), *(strays or ())],
        "assumptions": [
            *state.reading.assumptions,
            *(said for _, duty in state.reading.couplings_so_far[:1] for said in duty.guesses),
        ],
    }
    return render(request, "wizard/check.html", _frame(state) | context, status=status)


def _step(slug: str) -> Step:
    if slug not in STEP_BY_SLUG:
        raise Http404
    return STEP_BY_SLUG[slug]


def _redirect(request: VisitorRequest, destination: str, answers: dict[str, str]) -> HttpResponse:
    if destination != RESULTS:
        return HttpResponseRedirect(with_query(route("wizard-step", destination), answers))
    url = with_query(route(RESULTS), answers)
    # The results have stylesheets of their own, so they are loaded and not swapped in.
    return HttpResponseClientRedirect(url) if request.htmx else HttpResponseRedirect(url)


def _frame(state: State) -> dict[str, Any]:
    request, step = state.request, state.step
    place = STEPS.index(step)
    returns_to = request.GET.get("return") if request.GET.get("return") in (RESULTS, CHECK.slug) else None
    hidden = {name: text for name, text in state.answers.items() if name not in step.names}
    hidden |= {"typed": typing_style(request.display)} | ({"return": returns_to} if returns_to else {})
    return {
        "step": step,
        "action": route("wizard-step", step.slug),
        "live_url": route("wizard-live", step.slug),
        "hidden": hidden_inputs(hidden),
        "steps": STEPS,
        "done": STEPS[:place],
        "previous": STEPS[place - 1].slug if place else None,
        "next": returns_to or ORDER[place + 1],
        "may_skip": place > 0 and step is not CHECK and returns_to != RESULTS,
        "tally": tally(state.reading, request.catalogue()),
    }


def _asked(state: State) -> list[str]:
    """On the step that asks for the prime mover, the stylesheet does the hiding."""
    names, answers = state.step.names, state.answers
    return [name for name in names if "prime_mover" in names or name in answers or applies(name, answers)]


def _questions(state: State, errors: list[AnswerError]) -> dict[str, Any]:
    say = state.request.display.text
    feedback = feedback_on(_asked(state), state.reading, errors, state.request.catalogue(), state.request.display)
    return {
        "groups": [_group(state, group, feedback) for group in state.step.groups],
        "errors": [(error.field, say(LABELS[error.field]), say(error.message)) for error in errors],
    }


def _group(state: State, group: Group, feedback: dict[str, Feedback]) -> dict[str, Any]:
    say = state.request.display.text
    names = [name for name in group.names if name in feedback]
    return {
        "title": say(group.title or ""),
        "note": say(group.note or ""),
        "open": any(name in state.texts or feedback[name].error for name in names),
        "html": mark_safe("".join([_question(state, name, feedback[name]) for name in names])),
    }


def _question(state: State, name: str, feedback: Feedback) -> str:
    catalogue, display = state.request.catalogue(), state.request.display
    if name != "application":
        return question_html(name, state.box_text(name), feedback, catalogue, display)
    chosen = state.reading.values.get(name, "")
    search = state.search or ("" if chosen else state.texts.get(name, ""))
    context = {
        "name": name,
        "question": FIELDS[name],
        "search": search,
        "longest": MAX_TEXT_LENGTH,
        "feedback": Feedback(error=feedback.error),
        "machine_list": machine_list_html(search, chosen, catalogue, display),
    }
    return render_to_string("wizard/machine.html", context)
