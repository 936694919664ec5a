from typing import Any

from django.http import HttpRequest, HttpResponse
from django.urls import path
from ninja import NinjaAPI

from selection.engine.validation import InvalidDuty
from selection.web.api import identifications, readings, selections, torsion
from selection.web.api.docs import ReferencePage
from selection.web.api.http import Refused, error_response

api = NinjaAPI(
    title="Shaftwise API",
    version="1",
    description="JSON in, JSON out, in metric units. An optional field may be null. No login, and nothing is stored.",
    urls_namespace="api",
    docs=ReferencePage(),
)
# Every operation states its id: generated clients are named after it, and the default follows the module's path.
api.add_router("", selections.router)
api.add_router("", torsion.router)
api.add_router("", identifications.router)
api.add_router("", readings.router)


@api.exception_handler(InvalidDuty)
@api.exception_handler(Refused)
def refused_request(request: HttpRequest, refused: Any) -> HttpResponse:
    return error_response(refused.errors, getattr(refused, "status", 422))


urlpatterns = [path("api/v1/", api.urls)]
