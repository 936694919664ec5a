from typing import Any

from django.http import HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe
from django.views.decorators.vary import vary_on_headers
from django_htmx.http import replace_url

from selection.presentation.links import with_query
from selection.web.middleware import VisitorRequest
from selection.web.quick.shortlist import shortlist_context
from selection.web.quick.state import QuickState


@require_safe
@vary_on_headers("HX-Request")
def quick(request: VisitorRequest) -> HttpResponse:
    state = QuickState.of(request)
    return respond(state, "quick", shortlist_context(state), state.query)


def respond(state: QuickState, page: str, outcome: dict[str, Any], query: dict[str, str]) -> HttpResponse:
    """While someone types, only the outcome and the feedback are sent: the boxes themselves are never replaced."""
    request = state.request
    context = outcome | {"outcome_template": f"{page}/{page}_outcome.html"}
    if not request.htmx or request.htmx.history_restore_request:
        return render(request, f"{page}/{page}.html", context | state.form_context())
    response = render(request, "quick/update.html", context | {"feedback_by_name": state.feedback})
    return replace_url(response, with_query(request.path, query))
