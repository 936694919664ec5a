from typing import Any

from django.http import HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe
from django.views.decorators.vary import vary_on_headers
from django_htmx.http import replace_url

from selection.desk.replacement import replacement_context
from selection.desk.shortlist import shortlist_context
from selection.desk.state import DeskState
from selection.middleware import VisitorRequest
from selection.presentation.links import with_query

LONGEST_NAME = 200


@require_safe
@vary_on_headers("HX-Request")
def quick(request: VisitorRequest) -> HttpResponse:
    state = DeskState.of(request)
    return _respond(state, "quick", shortlist_context(state), state.query)


@require_safe
@vary_on_headers("HX-Request")
def replace(request: VisitorRequest) -> HttpResponse:
    state, name = DeskState.of(request), request.GET.get("coupling", "").strip()[:LONGEST_NAME]
    query = ({"coupling": name} if name else {}) | state.query
    return _respond(state, "replace", replacement_context(name, state), query)


def _respond(state: DeskState, page: str, outcome: dict[str, Any], query: dict[str, str]) -> HttpResponse:
    """While someone types, only the outcome and the feedback are sent: the boxes themselves are never replaced."""
    request = state.request
    context = outcome | {"outcome_template": f"desk/{page}_outcome.html"}
    if not request.htmx or request.htmx.history_restore_request:
        return render(request, f"desk/{page}.html", context | state.form_context())
    response = render(request, "desk/update.html", context | {"feedback_by_name": state.feedback})
    return replace_url(response, with_query(request.path, query))
