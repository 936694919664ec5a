"""Gives each request its reader's language and units, and one snapshot of the catalogue."""

from collections.abc import Callable
from functools import cache

from django.conf import settings
from django.core.handlers.wsgi import WSGIRequest
from django.db import Error as DatabaseError
from django.http import HttpRequest, HttpResponse
from django.utils import translation
from django.utils.cache import patch_vary_headers
from django_htmx.middleware import HtmxDetails

from catalogue.records import Catalogue
from catalogue.snapshot import current_catalogue
from selection.presentation.display import DECIMAL_MARKS, METRIC, US, Display, current_display, current_units

UNITS_COOKIE = "units"
# These show no figure in a reader's units, and must not wait for the catalogue.
ALWAYS_METRIC = ("/api/v1/", "/admin/", "/healthz")
YEAR_S = 365 * 24 * 3600


class VisitorRequest(WSGIRequest):
    """For annotations: what the middleware adds to a request."""

    display: Display
    htmx: HtmxDetails
    catalogue: Callable[[], Catalogue]


def visitor_middleware(get_response: Callable[[HttpRequest], HttpResponse]) -> Callable[[VisitorRequest], HttpResponse]:
    def middleware(request: VisitorRequest) -> HttpResponse:
        # Read at the first call, so a request sees one revision and one that needs none makes no query.
        request.catalogue = cache(current_catalogue)
        language, units = request.GET.get("lang"), request.GET.get("units")
        if language in DECIMAL_MARKS:
            translation.activate(language)
        token = current_units.set(units if units in (METRIC, US) else _usual_units(request))
        request.display = current_display()
        try:
            response = get_response(request)
        finally:
            current_units.reset(token)
        patch_vary_headers(response, ["Cookie"])
        if language in DECIMAL_MARKS:
            _remember(request, response, settings.LANGUAGE_COOKIE_NAME, language)
        if units in (METRIC, US):
            _remember(request, response, UNITS_COOKIE, units)
        return response

    return middleware


def _usual_units(request: VisitorRequest) -> str:
    """The visitor's own choice, else the company's."""
    if (chosen := request.COOKIES.get(UNITS_COOKIE)) in (METRIC, US):
        return chosen
    if request.path_info.startswith(ALWAYS_METRIC):
        return METRIC
    try:
        return request.catalogue().company.starting_units
    except DatabaseError:
        # The view meets the same fault, and reports it.
        return METRIC


def _remember(request: HttpRequest, response: HttpResponse, name: str, value: str) -> None:
    if request.COOKIES.get(name) != value:
        response.set_cookie(name, value, max_age=YEAR_S, samesite="Lax", httponly=True, secure=request.is_secure())
