from django.urls import path
from ninja import NinjaAPI

from selection.api import selections, torsion
from selection.api.docs import ReferencePage
from selection.api.http import Refused, error_response
from selection.engine.validation import InvalidDuty

api = NinjaAPI(
    title="Shaftwise API",
    version="1",
    description="JSON in, JSON out, in metric units. It needs no login and stores nothing.",
    urls_namespace="api",
    docs=ReferencePage(),
)
api.add_router("", selections.router)
api.add_router("", torsion.router)
api.add_exception_handler(InvalidDuty, lambda request, invalid: error_response(invalid.errors))  # type: ignore[attr-defined]
api.add_exception_handler(Refused, lambda request, refused: error_response(refused.errors, refused.status))  # type: ignore[attr-defined]

urlpatterns = [path("api/v1/", api.urls)]
