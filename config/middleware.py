"""What happens to every request at the door, and to its response on the way out."""

import ipaddress
from collections.abc import Callable

from django.conf import settings
from django.core.exceptions import MiddlewareNotUsed
from django.http import HttpRequest, HttpResponse
from django.http.response import HttpResponseBase
from django.middleware.gzip import GZipMiddleware

from selection.web.guards.refusals import not_allowed, request_limit_bytes, too_large

Handler = Callable[[HttpRequest], HttpResponse]

TEXT_TYPES = ("text/", "application/json", "image/svg+xml")


def client_address(get_response: Handler) -> Handler:
    """Behind proxies, puts the visitor's address in REMOTE_ADDR. With none, X-Forwarded-For is never read."""
    proxies = settings.TRUSTED_PROXIES
    if not proxies:
        raise MiddlewareNotUsed

    def middleware(request: HttpRequest) -> HttpResponse:
        # Each proxy appends the address that it heard from. Whatever stands before those, the visitor wrote.
        hops = request.META.get("HTTP_X_FORWARDED_FOR", "").split(",")
        if len(hops) >= proxies and (address := _address(hops[-proxies].strip())):
            request.META["REMOTE_ADDR"] = address
        return get_response(request)

    return middleware


def _address(hop: str) -> str | None:
    """Some proxies add the port, as in 192.0.2.7:4711 or [2001:db8::7]:4711."""
    for text in (hop, hop.rpartition(":")[0]):
        try:
            return str(ipaddress.ip_address(text.strip("[]")))
        except ValueError:
            continue
    return None


def size_limit(get_response: Handler) -> Handler:
    """Refuses a large request unread. Django's own limit leaves uploaded files out."""

    def middleware(request: HttpRequest) -> HttpResponse:
        length = request.META.get("CONTENT_LENGTH", "")
        if length and str(length).isdecimal() and int(length) > request_limit_bytes(request.path):
            return too_large(request)
        return get_response(request)

    return middleware


def wrong_method(get_response: Handler) -> Handler:
    """Django's own 405 is an empty page, and Ninja's is not JSON."""

    def middleware(request: HttpRequest) -> HttpResponse:
        response = get_response(request)
        return not_allowed(request, response["Allow"]) if response.status_code == 405 else response

    return middleware


class Compression(GZipMiddleware):
    """
    Compresses text, but not for someone who is logged in: the size of a compressed page that repeats a search beside
    contact details would give them away (BREACH). Other pages' only secret is the CSRF token, masked anew each time.
    """

    def process_response(self, request: HttpRequest, response: HttpResponseBase) -> HttpResponseBase:
        if settings.SESSION_COOKIE_NAME in request.COOKIES:
            return response
        if not response.get("Content-Type", "").startswith(TEXT_TYPES):
            return response
        return super().process_response(request, response)
