"""Reads which file an address asks for."""

from django.core.exceptions import BadRequest
from django.http import HttpRequest

from selection.presentation.display import Display
from selection.sheets.job import JobForm


def asked_format(request: HttpRequest, *formats: str) -> str:
    """The first is the default."""
    format_ = request.GET.get("format", "").strip().lower() or formats[0]
    if format_ not in formats:
        raise BadRequest(f"format must be one of: {', '.join(formats)}")
    return format_


def asked_paper(request: HttpRequest, display: Display) -> str:
    form = JobForm({"paper": request.GET.get("paper", "")}, display)
    if not form.is_valid():
        raise BadRequest("paper must be a4 or letter")
    return form.cleaned_data["paper"]
