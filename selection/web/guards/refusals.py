"""What a request gets when it is refused or fails: a page in the site's design, or under /api/ the API's errors."""

import logging
import math
import sys
from typing import Any

from axes.models import AccessAttempt
from django.conf import settings
from django.db import InternalError, OperationalError
from django.db.models import Max
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.template.loader import render_to_string
from django.utils import timezone
from django.utils.cache import add_never_cache_headers
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from selection.presentation.display import current_display

logger = logging.getLogger(__name__)


def bad_request(request: HttpRequest, exception: Exception | None = None) -> HttpResponse:
    return _refusal(request, 400, _("The request is malformed, too long, or meant for another site."), plain=True)


def forbidden(request: HttpRequest, exception: Exception | None = None) -> HttpResponse:
    return _refusal(request, 403, _("Your account may not open this page."))


def csrf_failure(request: HttpRequest, reason: str = "") -> HttpResponse:
    return _refusal(request, 403, _("The form has expired, or cookies are blocked."), template="403_csrf.html")


def not_found(request: HttpRequest, exception: Exception | None = None) -> HttpResponse:
    return _refusal(request, 404, _("There is nothing at this address."))


def not_allowed(request: HttpRequest, methods: str) -> HttpResponse:
    response = _refusal(request, 405, _("This address takes only these requests: %(methods)s.") % {"methods": methods})
    response["Allow"] = methods
    return response


def request_limit_bytes(path: str) -> int:
    takes_photos = "/enquiry/" in path
    return settings.REQUEST_LIMIT_BYTES + takes_photos * settings.MOST_PHOTOS * settings.PHOTO_LIMIT_BYTES


def too_large(request: HttpRequest) -> HttpResponse:
    message = _("A request may hold at most %(limit)d MB.") % {"limit": request_limit_bytes(request.path) // 2**20}
    return _refusal(request, 413, message, field="body", plain=True)


def too_many_requests(request: HttpRequest, wait_s: int) -> HttpResponse:
    minutes = math.ceil(wait_s / 60)
    message = ngettext("Try again in %(minutes)d minute.", "Try again in %(minutes)d minutes.", minutes)
    response = _refusal(request, 429, message % {"minutes": minutes})
    response["Retry-After"] = wait_s
    return response


def locked_out(request: Any, response: HttpResponse, credentials: dict[str, Any] | None) -> HttpResponse:
    """What django-axes answers after too many wrong passwords."""
    now, username = timezone.now(), (credentials or {}).get("username")
    attempts = AccessAttempt.objects.filter(username=username, ip_address=request.axes_ip_address)
    ends_at = (attempts.aggregate(last=Max("attempt_time"))["last"] or now) + settings.AXES_COOLOFF_TIME
    return too_many_requests(request, max(math.ceil((ends_at - now).total_seconds()), 1))


def server_error(request: HttpRequest) -> HttpResponse:
    # To PostgreSQL's driver, a write to a read-only database is an InternalError.
    if isinstance(sys.exception(), OperationalError | InternalError):
        return _database_unavailable(request)
    return _refusal(request, 500, _("The fault is ours, and it has been logged."), plain=True)


def _database_unavailable(request: HttpRequest) -> HttpResponse:
    """The page holds the form that was sent, to send again. It never holds a password."""
    has_password = any("password" in name for name in request.POST)
    fields = [] if has_password else [(name, value) for name, values in request.POST.lists() for value in values]
    message = _("Our database is full or out of reach, so this could not be done.")
    response = _refusal(request, 503, message, plain=True, fields=fields, had_files=bool(request.FILES))
    add_never_cache_headers(response)
    return response


def report_not_stored(error: Exception) -> str:
    """Logs the fault, and returns what to say on the form. That is shown again, since it holds the only copy."""
    logger.error("A form could not be stored.", exc_info=error)
    return _("Not sent: we cannot store anything at the moment. Please send this form again later.")


def _refusal(
    request: HttpRequest,
    status: int,
    message: str,
    *,
    template: str = "",
    field: str = "",
    plain: bool = False,
    **context: Any,
) -> HttpResponse:
    """A `plain` page reads neither the request nor the database, for when one of them is the trouble."""
    if request.path.startswith("/api/"):
        return JsonResponse({"errors": [{"field": field, "message": message}]}, status=status)
    context |= {"status": status, "message": message, "display": current_display()}
    page = render_to_string(template or f"{status}.html", context, None if plain else request)
    return HttpResponse(page, status=status)
