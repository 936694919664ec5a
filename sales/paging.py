from typing import Any

from django.core.paginator import Page, Paginator
from django.db.models import QuerySet
from django.http import HttpRequest

ROWS_A_PAGE = 25


def page_of(request: HttpRequest, rows: QuerySet[Any]) -> "Page[Any]":
    """Newest first. A page that does not exist gives the nearest that does."""
    return Paginator(rows.order_by("-pk"), ROWS_A_PAGE).get_page(request.GET.get("page"))
