from django.http import HttpResponse
from django.views.decorators.http import require_safe
from django.views.decorators.vary import vary_on_headers

from selection.web.middleware import VisitorRequest
from selection.web.quick.state import QuickState
from selection.web.quick.views import respond
from selection.web.replace.replacement import replacement_context

LONGEST_NAME = 200


@require_safe
@vary_on_headers("HX-Request")
def replace(request: VisitorRequest) -> HttpResponse:
    state, name = QuickState.of(request), request.GET.get("coupling", "").strip()[:LONGEST_NAME]
    query = ({"coupling": name} if name else {}) | state.query
    return respond(state, "replace", replacement_context(name, state), query)
