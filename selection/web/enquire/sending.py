"""What every form that stores does: count it, store it, and if either fails show it again as typed."""

import math
from collections.abc import Callable
from typing import Any, TypeVar

from django.core.exceptions import NON_FIELD_ERRORS, ValidationError
from django.db import DatabaseError
from django.http import HttpResponse
from django.shortcuts import render
from django.utils.translation import ngettext

from selection.web.enquire.fields import OnceForm
from selection.web.guards.rates import Bucket, count_request
from selection.web.guards.refusals import report_not_stored
from selection.web.middleware import VisitorRequest

NOT_STORED = "not_stored"

Row = TypeVar("Row")


def seconds_to_wait(request: VisitorRequest, form: OnceForm, is_costly: bool = False) -> int:
    """Counts a form that would be stored. Past the limit it gets an error."""
    buckets: tuple[Bucket, ...] = ("write", "export") if is_costly else ("write",)
    wait_s = max(count_request(request, bucket) for bucket in buckets) if form.is_valid() else 0
    if wait_s:
        minutes = math.ceil(wait_s / 60)
        message = ngettext(
            "Too much has been sent from your network. Send this again in %(minutes)d minute.",
            "Too much has been sent from your network. Send this again in %(minutes)d minutes.",
            minutes,
        )
        form.add_error(None, message % {"minutes": minutes})
    return wait_s


def store_if_valid(form: OnceForm, store: Callable[[], Row]) -> Row | None:
    """If a photo turns out to be damaged, or the database cannot take the form, it gets an error."""
    try:
        return store() if form.is_valid() else None
    except ValidationError as error:
        form.add_error("photos", error)
    except DatabaseError as error:
        form.add_error(None, ValidationError(report_not_stored(error), NOT_STORED))
    return None


def form_response(
    request: VisitorRequest, template: str, form: OnceForm, wait_s: int, context: dict[str, Any]
) -> HttpResponse:
    error_status = 429 if wait_s else 503 if form.has_error(NON_FIELD_ERRORS, NOT_STORED) else 422
    response = render(request, template, context | {"form": form}, status=error_status if form.errors else 200)
    if wait_s:
        response["Retry-After"] = wait_s
    return response
