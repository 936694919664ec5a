"""Upload, preview, progress and results. Each address holds a token that only its uploader has."""

from pathlib import PurePath
from typing import Any
from urllib.parse import urlencode

from django.db import DatabaseError
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.http import content_disposition_header
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_safe

from selection.batch import runs
from selection.batch.blank_list import duty_rows, template_sheets
from selection.batch.labels import LABELS
from selection.batch.models import KEPT_FOR, Run, Upload
from selection.batch.outcomes import refusal_text
from selection.batch.result_table import csv_table, result_workbook
from selection.batch.understanding import Corrections, DutyList
from selection.presentation.display import DECIMAL_MARKS
from selection.presentation.links import with_query
from selection.web.guards.rates import count_request, over_limit, rate_limited
from selection.web.guards.refusals import report_not_stored
from selection.web.lists.forms import PreviewForm, UploadForm, corrections_in, kept_answers
from selection.web.lists.preview import shown_columns
from selection.web.lists.results import results_page
from selection.web.middleware import VisitorRequest
from tabular import limits
from tabular.decoding import CODE_PAGES
from tabular.reading import read_sheets
from tabular.writing import CSV_TYPE, XLSX_TYPE, Rows, csv_bytes, xlsx_bytes

LONGEST_NAME = 100
KEPT_HOURS = int(KEPT_FOR.total_seconds() // 3600)


@require_http_methods(["GET", "HEAD", "POST"])
def upload(request: VisitorRequest) -> HttpResponse:
    Upload.delete_expired()
    if request.method != "POST":
        return _upload_page(request, UploadForm())
    form = UploadForm(request.POST, request.FILES)
    if wait_s := count_request(request, "export") or count_request(request, "write"):
        # Unbound, so that the list is kept on the page without being read.
        form = UploadForm(initial={"text": request.POST.get("text", "")})
        response = _upload_page(request, form, 429, _("That is many lists in a short time. Try again a little later."))
        response["Retry-After"] = wait_s
        return response
    if not form.is_valid():
        return _upload_page(request, form, 422)
    try:
        DutyList(form.cleaned_data["sheets"], Corrections(), request.catalogue(), request.display)
    except limits.Refused as refused:
        return _upload_page(request, form, 422, refusal_text(refused, request.display))
    name = form.cleaned_data["file"].name[-LONGEST_NAME:] if form.cleaned_data["file"] else ""
    try:
        stored = Upload.objects.create(name=name, content=form.cleaned_data["content"])
    except DatabaseError as error:
        return _upload_page(request, form, 503, report_not_stored(error))
    return redirect("list-preview", stored.token)


def _upload_page(request: VisitorRequest, form: UploadForm, status: int = 200, problem: str = "") -> HttpResponse:
    context = {
        "form": form,
        "problem": problem,
        "example": duty_rows(request.catalogue(), request.display),
        "most_rows": request.display.number(limits.MAX_ROWS),
        "most_mb": limits.MAX_BYTES // limits.MEGABYTE,
        "most_unpacked_mb": limits.MAX_UNPACKED_BYTES // limits.MEGABYTE,
        "kept_hours": KEPT_HOURS,
    }
    return render(request, "lists/upload.html", context, status=status)


def stored_run(token: str) -> Run | None:
    Upload.delete_expired()
    return Run.objects.filter(token=token).select_related("upload").defer("upload__content").first()


def gone(request: VisitorRequest) -> HttpResponse:
    return _upload_page(request, UploadForm(), 404, _("That list is no longer here. Please send it again."))


@require_safe
@rate_limited("export", methods=("GET", "HEAD"))
def template(request: VisitorRequest) -> HttpResponse:
    sheets = template_sheets(request.catalogue(), request.display)
    if request.GET.get("format") == "csv":
        return _csv_file(request, _("duty-list"), next(iter(sheets.values())))
    return _file(f"{_('duty-list')}.xlsx", xlsx_bytes({**sheets}), XLSX_TYPE)


@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def preview(request: VisitorRequest, token: str) -> HttpResponse:
    """The corrections live in the address, so reload, Back and a change of language keep them."""
    Upload.delete_expired()
    stored = Upload.objects.filter(token=token).first()
    if stored is None:
        return gone(request)
    answers = kept_answers(request.POST.dict()) if request.method == "POST" else request.GET.dict()
    address = with_query(request.path, answers)
    if request.method == "POST" and "start" not in request.POST:
        return redirect(address)
    if refusal := over_limit(request, "export"):
        return refusal
    encoding = answers.get("encoding", "")
    try:
        sheets = read_sheets(bytes(stored.content), encoding if encoding in CODE_PAGES else "", keep_oversize=True)
        duty_list = DutyList(sheets, corrections_in(answers, sheets), request.catalogue(), request.display)
    except limits.Refused as refused:
        return _upload_page(request, UploadForm(), 422, refusal_text(refused, request.display))
    problem = ""
    if request.method == "POST":
        # After a change of sheet or header there are new columns to look at first.
        if not (duty_list.is_ready and duty_list.corrections.fields):
            return redirect(address)
        try:
            return redirect("list-results", runs.start_run(stored, duty_list, urlencode(answers)).token)
        except DatabaseError as error:
            problem = report_not_stored(error)
    form = PreviewForm(duty_list)
    context = {
        "name": stored.name,
        "problem": problem,
        "list": duty_list,
        "form": form,
        "columns": shown_columns(form),
        "missing": [LABELS[field] for field in duty_list.missing],
    }
    return render(request, "lists/preview.html", context, status=503 if problem else 200)


@never_cache
@require_safe
def results(request: VisitorRequest, token: str) -> HttpResponse:
    """Until the list is through, each request works on it for a moment and shows how far it is."""
    if (run := stored_run(token)) is None:
        return gone(request)
    done = runs.advance(run, request.catalogue())
    context: dict[str, Any] = {"run": run, "name": run.upload.name, "done": done}
    if done < run.row_count:
        return render(request, "lists/progress.html", context)
    if request.htmx:
        return HttpResponse(headers={"HX-Refresh": "true"})
    if "format" in request.GET:
        return over_limit(request, "export") or _results_file(request, run)
    if "review" in request.GET:
        return redirect(with_query(reverse("list-review", args=[token]), {"page": request.GET["review"]}))
    context |= results_page(run, request.GET.dict())
    context["makers"] = {each.maker.slug: each.maker.name for each in request.catalogue().ranges.values()}.items()
    context["preview_url"] = with_query(reverse("list-preview", args=[run.upload.token]), run.corrections)
    return render(request, "lists/results.html", context | {"kept_hours": KEPT_HOURS})


def _results_file(request: VisitorRequest, run: Run) -> HttpResponse:
    tables, site_url = runs.answered_tables(run), request.build_absolute_uri("/")
    stem = f"{PurePath(run.upload.name).stem or _('duty-list')}-{_('couplings')}"
    if request.GET["format"] == "csv":
        return _csv_file(request, stem, csv_table(tables, site_url))
    return _file(f"{stem}.xlsx", result_workbook(tables, site_url, request.display), XLSX_TYPE)


def _csv_file(request: VisitorRequest, stem: str, rows: Rows) -> HttpResponse:
    # Where the decimal mark is a comma, spreadsheets expect semicolons.
    separator = ";" if DECIMAL_MARKS[request.display.language] == "," else ","
    return _file(f"{stem}.csv", csv_bytes(rows, separator), CSV_TYPE)


def _file(name: str, content: bytes, content_type: str) -> HttpResponse:
    response = HttpResponse(content, content_type)
    response["Content-Disposition"] = content_disposition_header(True, name) or "attachment"
    return response
