"""Lets the company's own sites show the public pages in a frame, where a browser keeps no cookies for them."""

from collections.abc import Callable
from urllib.parse import parse_qs, urlsplit

from csp.decorators import csp_replace
from django.conf import settings
from django.db import DatabaseError
from django.http import HttpRequest
from django.http.response import HttpResponseBase
from django.utils.http import urlencode
from django.views.decorators.clickjacking import xframe_options_exempt

from selection.web.middleware import UNITS_COOKIE, VisitorRequest

Handler = Callable[[HttpRequest], HttpResponseBase]

# A click on the first three commits someone, and the rest are no pages.
NEVER_FRAMED = ("desk", "admin", "quotations", "api", "healthz")
# What a query says in place of each cookie.
CARRIED = {"lang": settings.LANGUAGE_COOKIE_NAME, "units": UNITS_COOKIE}


def embedding(get_response: Handler) -> Callable[[VisitorRequest], HttpResponseBase]:
    def middleware(request: VisitorRequest) -> HttpResponseBase:
        if not (sites := _embedding_sites(request)):
            return get_response(request)
        if _is_strangers_own_form(request):
            # The token cannot be checked without its cookie. The origin shows as much, and there is no login to abuse.
            request.csrf_processing_done = True  # type: ignore[attr-defined]
        response = xframe_options_exempt(csp_replace({"frame-ancestors": sites})(get_response))(request)
        for header in ("Location", "HX-Redirect"):
            if header in response:
                response[header] = _with_choices(response[header], request)
        return response

    return middleware


def _embedding_sites(request: VisitorRequest) -> list[str]:
    if request.path_info.split("/")[1] in NEVER_FRAMED:
        return []
    try:
        return request.catalogue().company.embedding_sites.split()
    except DatabaseError:
        # The view meets the same fault, and reports it.
        return []


def _is_strangers_own_form(request: VisitorRequest) -> bool:
    origin = request.headers.get("Origin")
    if not origin or settings.SESSION_COOKIE_NAME in request.COOKIES:
        return False
    return origin in (f"{request.scheme}://{request.get_host()}", *settings.CSRF_TRUSTED_ORIGINS)


def _with_choices(url: str, request: VisitorRequest) -> str:
    """Passes on the language and units of a visitor who has no cookie for them."""
    parts = urlsplit(url)
    missing = {
        name: request.GET[name]
        for name, cookie in CARRIED.items()
        if name in request.GET and cookie not in request.COOKIES and name not in parse_qs(parts.query)
    }
    return parts._replace(query="&".join(filter(None, (parts.query, urlencode(missing))))).geturl()
