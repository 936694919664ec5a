from typing import Any

from django.conf import settings
from django.http import HttpRequest, HttpResponse

from selection.web.guards.refusals import too_many_requests


def locked_out(request: HttpRequest, response: HttpResponse, credentials: dict[str, Any] | None) -> HttpResponse:
    """What django-axes answers after too many wrong passwords."""
    return too_many_requests(request, int(settings.AXES_COOLOFF_TIME.total_seconds()))
