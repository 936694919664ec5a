"""The pages on which a finished list is put right: its machines, its makers, and one row's coupling."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.core.paginator import Paginator
from django.db import DatabaseError, transaction
from django.http import Http404, HttpResponse, QueryDict
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from selection.answers.reading import read_duty
from selection.batch import review, runs
from selection.batch.models import Run
from selection.batch.outcomes import POSITIONS, Outcome
from selection.batch.row_kinds import withdrawal
from selection.engine.selector import rank_candidates
from selection.engine.validation import InvalidDuty
from selection.presentation.links import offer_key, with_query
from selection.web.guards.rates import rate_limited
from selection.web.guards.refusals import report_not_stored
from selection.web.lists.groups import UNDO, GroupBox, all_choices, group_box
from selection.web.lists.results import shown_row
from selection.web.lists.views import gone, stored_run
from selection.web.middleware import VisitorRequest

GROUPS_A_PAGE = 25
TOPICS_A_PAGE = 25
KEEP_SYNONYMS = "catalogue.change_application"


def of_a_finished_run(view: Callable[..., HttpResponse]) -> Callable[..., HttpResponse]:
    @never_cache
    @require_http_methods(["GET", "HEAD", "POST"])
    @rate_limited("export")
    @wraps(view)
    def found(request: VisitorRequest, token: str, **place: int) -> HttpResponse:
        if (run := stored_run(token)) is None:
            return gone(request)
        # What is sent meanwhile is not lost: parts keep their old outcomes until they have new ones.
        if request.method != "POST" and runs.rows_done(run) < run.row_count:
            return redirect("list-results", token)
        return view(request, run, **place)

    return found


def _stored(change: Callable[[], bool]) -> str:
    """Makes the change, or says why it was not made."""
    try:
        return "" if change() else _("The list was changed elsewhere just now. Please send this again.")
    except DatabaseError as error:
        return report_not_stored(error)


def _results_url(run: Run, query: str = "") -> str:
    return with_query(reverse("list-results", args=[run.token]), query)


@of_a_finished_run
def groups(request: VisitorRequest, run: Run) -> HttpResponse:
    catalogue, display, doubts = request.catalogue(), request.display, review.doubts_of(run)
    page = Paginator(doubts.groups, GROUPS_A_PAGE).get_page(request.GET.get("page"))
    chosen, posted = runs.plan_of(run).machines, request.POST.dict()
    answered = [group for group in doubts.groups if f"search-{group.key}" in posted]
    boxes = [group_box(group, chosen.get(group.key, ""), posted, catalogue, display) for group in answered or page]
    may_keep, problem = request.user.has_perm(KEEP_SYNONYMS), ""
    if request.method == "POST" and not any(box.problem for box in boxes):
        problem = _stored(lambda: _save(run, boxes, may_keep=may_keep))
        if not problem:
            return redirect(_results_url(run, f"review={page.number + 1}" if page.has_next() else ""))
    context = {
        "run": run,
        "problem": problem,
        "boxes": boxes,
        "page": page,
        "row_count": sum(group.row_count for group in doubts.groups),
        "topics": Paginator(doubts.topics, TOPICS_A_PAGE).get_page(request.GET.get("topics")),
        "names": dict.fromkeys(name for _, name in all_choices(catalogue, display)),
        "may_keep": may_keep,
        "undo": UNDO,
        "has_errors": any(box.problem for box in boxes),
    }
    return render(request, "lists/review.html", context, status=503 if problem else 422 if posted else 200)


@transaction.atomic
def _save(run: Run, boxes: list[GroupBox], *, may_keep: bool) -> bool:
    choices = {box.group.key: "" if box.choice == UNDO else box.choice for box in boxes if box.choice}
    if not review.choose_machines(run, choices, [box.group for box in boxes]):
        return False
    for box in boxes:
        if may_keep and box.keeps_synonym:
            review.keep_synonym(box.group, box.choice or box.group.first.machine)
    return True


@of_a_finished_run
def makers(request: VisitorRequest, run: Run) -> HttpResponse:
    if request.method == "POST":
        offered = dict.fromkeys(each.maker.slug for each in request.catalogue().ranges.values())
        ticked = tuple(slug for slug in offered if slug in request.POST.getlist("maker"))
        if problem := _stored(lambda: review.choose_makers(run, ticked if len(ticked) < len(offered) else ())):
            return render(request, "lists/not_changed.html", {"run": run, "problem": problem}, status=503)
    return redirect(_results_url(run))


@of_a_finished_run
def one_row(request: VisitorRequest, run: Run, part: int, number: int) -> HttpResponse:
    tables = runs.tables_by_part(run)
    rows = runs.answered_rows(run, [part] if part in tables else [])
    row, outcomes = next(((row, outcomes) for row, outcomes in rows if row.number == number), (None, []))
    if row is None:
        raise Http404
    plan, problem = runs.plans_of(run)[tables[part]], ""
    sides = [_side(request, outcome) for outcome in outcomes if outcome.type]
    if request.method == "POST":
        # The first-ranked one is no choice, and gives way when the duty changes.
        sent = {side["position"]: request.POST.get(f"pick-{side['position']}", "") for side in sides}
        picks = {side["position"]: key for side in sides if (key := sent[side["position"]]) in side["keys"][1:]}
        problem = _stored(lambda: review.choose_for_row(run, part, row, picks, is_taken_back="counts" in request.POST))
        if not problem:
            return redirect(f"{_results_url(run, request.GET.urlencode())}#row-{part}-{number}")
    context = {
        "run": run,
        "problem": problem,
        "row": shown_row(part, row, outcomes[0], plan),
        "sides": sides,
        "withdrawal": withdrawal(row, plan),
    }
    return render(request, "lists/row.html", context, status=503 if problem else 200)


def _side(request: VisitorRequest, outcome: Outcome) -> dict[str, Any]:
    catalogue = request.catalogue()
    try:
        duty = read_duty(QueryDict(outcome.duty_query).dict(), catalogue, request.display)
        found = [candidate.assessment for candidate in rank_candidates(duty, catalogue)]
    except InvalidDuty:  # Its machine has been taken out of the catalogue.
        found = []
    keys = [offer_key(each.size.type, each.element) for each in found]
    return {
        "position": outcome.position,
        "title": POSITIONS.get(outcome.position),
        "outcome": outcome,
        "keys": keys,
        "now": ":".join(filter(None, (outcome.type, outcome.element))),
        "options": list(zip(keys, found, strict=True)),
    }
