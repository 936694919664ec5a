from collections.abc import Callable
from functools import wraps
from typing import Any, cast

from django.http import HttpRequest
from django.http.response import HttpResponseBase

from selection.enquiries.access import View


def unlisted(has_form: bool = False) -> Callable[[View], View]:
    """Keeps a page's address from search engines, shared caches and other sites."""

    def decorate(view: View) -> View:
        @wraps(view)
        def unlisted_view(request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:
            response = view(request, *args, **kwargs)
            response["X-Robots-Tag"] = "noindex, nofollow"
            # Not `no-store`, under which Back would empty a form.
            response["Cache-Control"] = "private, no-cache"
            # Under `no-referrer` a browser posts with a null Origin, which the CSRF check refuses.
            response["Referrer-Policy"] = "same-origin" if has_form else "no-referrer"
            return response

        return cast(View, unlisted_view)

    return decorate
