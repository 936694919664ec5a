from django.http import HttpResponse
from django.views.decorators.http import require_safe
from django.views.decorators.vary import vary_on_headers

from catalogue.machine_search import MAX_TEXT_LENGTH
from selection.web.middleware import VisitorRequest
from selection.web.quick.state import QuickState
from selection.web.quick.views import respond
from selection.web.replace.replacement import replacement_context


@require_safe
@vary_on_headers("HX-Request")
def replace(request: VisitorRequest) -> HttpResponse:
    state, name = QuickState.of(request), request.GET.get("coupling", "").strip()[:MAX_TEXT_LENGTH]
    query = ({"coupling": name} if name else {}) | state.query
    return respond(state, "replace", replacement_context(name, state) | {"longest": MAX_TEXT_LENGTH}, query)
