"""Limits how often one visitor may do what is stored or costly. settings.RATE_LIMITS holds the buckets."""

import ipaddress
import logging
import time
from collections.abc import Callable
from functools import wraps
from typing import Any, Literal, TypeVar, cast

from django.conf import settings
from django.db import DatabaseError, connection
from django.http import HttpRequest, HttpResponse
from django.http.response import HttpResponseBase

from selection.web.guards.models import RateCount
from selection.web.guards.refusals import too_many_requests

Bucket = Literal["write", "export", "login"]
View = TypeVar("View", bound=Callable[..., HttpResponseBase])

logger = logging.getLogger(__name__)

# One statement, so that requests arriving together cannot take the same place.
_COUNT_ONE = f"""
    INSERT INTO {RateCount._meta.db_table} AS held (key, count, ends_at_s) VALUES (%s, 1, %s)
    ON CONFLICT (key) DO UPDATE SET count = held.count + 1
    RETURNING count, ends_at_s
"""


def rate_limited(bucket: Bucket, methods: tuple[str, ...] = ("POST",)) -> Callable[[View], View]:
    """Counts the view's requests that have one of those methods, and answers 429 past the limit."""

    def decorate(view: View) -> View:
        @wraps(view)
        def limited(request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:
            refusal = over_limit(request, bucket) if request.method in methods else None
            return refusal or view(request, *args, **kwargs)

        return cast(View, limited)

    return decorate


def over_limit(request: HttpRequest, bucket: Bucket) -> HttpResponse | None:
    """Counts this request. Past the limit, returns the 429 to answer with."""
    wait_s = count_request(request, bucket)
    return too_many_requests(request, wait_s) if wait_s else None


def count_request(request: HttpRequest, bucket: Bucket) -> int:
    """Counts this request. Returns 0, or past the limit the seconds until the visitor may try again."""
    limit = settings.RATE_LIMITS[bucket]
    if not limit or (bucket == "write" and request.user.is_authenticated):
        return 0
    try:
        return _count(f"{bucket} {_visitor(request)}", *limit)
    except DatabaseError as error:
        # A full disk need not stop a download, but passwords must never be tried uncounted.
        if bucket == "login":
            raise
        logger.error("A request goes uncounted: %s", error)
        return 0


def _count(key: str, most: int, period_s: int) -> int:
    now_s = int(time.time())

    # A refusal only reads, so a flood does not queue up for SQLite's one writer.
    spent = RateCount.objects.filter(key=key, count__gte=most, ends_at_s__gt=now_s).first()
    if spent:
        return spent.ends_at_s - now_s
    RateCount.objects.filter(ends_at_s__lte=now_s).delete()
    with connection.cursor() as cursor:
        cursor.execute(_COUNT_ONE, [key, now_s + period_s])
        ((count, ends_at_s),) = cursor.fetchall()
    return max(ends_at_s - now_s, 1) if count > most else 0


def _visitor(request: HttpRequest) -> str:
    if request.user.is_authenticated:
        return f"user {request.user.pk}"
    return client_network(request)


def client_network(request: HttpRequest) -> str:
    """The client's address. For IPv6 the first of its /64, since one subscriber has all of those."""
    address = ipaddress.ip_address(request.META.get("REMOTE_ADDR") or "0.0.0.0")
    if isinstance(address, ipaddress.IPv6Address):
        return str(address.ipv4_mapped or ipaddress.IPv6Address(int(address) >> 64 << 64))
    return str(address)
