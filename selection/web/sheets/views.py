"""The dimension sheet, as a page or a file, and the report of a selection."""

from typing import Any

from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils.http import urlencode
from django.views.decorators.http import require_safe

from catalogue.records import Element, Size
from selection.answers.reading import Reading, read_answers
from selection.documents.downloads import MEDIA_TYPES, download, drawing_file
from selection.documents.pdf import pdf_bytes
from selection.drawing.fitting import CannotDraw
from selection.drawing.step import step_available
from selection.engine.selector import select
from selection.engine.text import Text
from selection.engine.validation import FieldError, InvalidDuty
from selection.orders.order_codes import designation
from selection.presentation.labels import LABELS
from selection.presentation.links import sheet_url
from selection.presentation.prices import public_prices
from selection.sheets.content import sheet_document
from selection.sheets.job import JobForm, job_rows
from selection.sheets.query import has_duty, named_element, named_size, read_subject
from selection.sheets.report import report_document
from selection.torsion.rescreening import rescreened
from selection.web.browse.links import type_url
from selection.web.guards.rates import over_limit
from selection.web.middleware import VisitorRequest
from selection.web.sheets.navigation import HUB_KEYS, carried, file_links, neighbours, onward_queries, own_fields
from selection.web.sheets.shafts import SHAFT_FIELDS, ShaftsForm

RATE_LIMITED_FORMATS = ("pdf", "dxf", "step")


@require_safe
def sheet(request: VisitorRequest, type_code: str, size_name: str) -> HttpResponse:
    query, catalogue, display = request.GET, request.catalogue(), request.display
    reading = read_answers(query.dict(), catalogue, display, typed=SHAFT_FIELDS if "typed" in query else False)
    size = named_size(type_code, size_name, query, reading, catalogue)
    element, job = named_element(size, query), JobForm(query.dict(), display)
    format_ = query.get("format", "").strip().lower()
    try:
        _refuse_bad_options(job, format_, ("html", *MEDIA_TYPES))
        subject = read_subject(size, element, query, reading, catalogue)
    except InvalidDuty as refusal:
        return _refusal(request, refusal.errors, _page_context(request, size, element, reading, job))
    if "typed" in query:
        shafts = [(name, text) for name, text in reading.canonical.items() if name in SHAFT_FIELDS]
        return redirect(sheet_url(size, element, urlencode(carried(query, SHAFT_FIELDS) + shafts)))
    if format_ in RATE_LIMITED_FORMATS and (too_many := over_limit(request, "export")):
        return too_many
    name = f"{designation(size, element)} {job.cleaned_data['tag']}"
    if format_ in ("svg", "dxf", "step"):
        try:
            return download(drawing_file(subject.fitting, format_, display), name, format_)
        except CannotDraw as error:
            status = 501 if format_ == "step" and not step_available() else 422
            context = _page_context(request, size, element, reading, job)
            return _refusal(request, [FieldError("format", error.reason)], context, status)
    rows = job_rows(job.cleaned_data, display)
    document = sheet_document(
        subject, catalogue, display, rows, query.dict(), reading.assumptions, reading.labelled_warnings
    )
    # Added here, so that no saved selection or quotation holds a list price.
    price = _price_rows(request, size, element) if document["order_code"] else []
    document["title_block"] += price
    if format_ == "pdf":
        return download(pdf_bytes(document, paper=job.cleaned_data["paper"]), name, "pdf")
    context = _page_context(request, size, element, reading, job) | {"price": price}
    return render(
        request, "sheets/sheet.html", context | {"document": document, "files": file_links(size, element, query)}
    )


@require_safe
def report(request: VisitorRequest) -> HttpResponse:
    query, catalogue, display = request.GET, request.catalogue(), request.display
    reading, job = read_answers(query.dict(), catalogue, display), JobForm(query.dict(), display)
    try:
        _refuse_bad_options(job, query.get("format", "").strip().lower(), ("pdf",))
        duties = [duty for _, duty in reading.couplings()]
        if too_many := over_limit(request, "export"):
            return too_many
        rows, picks = job_rows(job.cleaned_data, display), query.getlist("pick")
        selections = (select(duty, catalogue) for duty in (duties[-1:] if picks else duties))
        documents = [
            report_document(each, catalogue, display, rows, picks, reading.assumptions, reading.labelled_warnings)
            for each in (rescreened(selection, query.dict(), catalogue) for selection in selections)
        ]
    except InvalidDuty as refusal:
        return _refusal(request, refusal.errors, {"onward": {"duty": urlencode(reading.canonical)}})
    name = f"{documents[0]['title']} {job.cleaned_data['tag']}"
    return download(pdf_bytes(*documents, paper=job.cleaned_data["paper"]), name, "pdf")


def _price_rows(request: VisitorRequest, size: Size, element: Element | None) -> list[list[str]]:
    if not (price_of := public_prices(request.catalogue())):
        return []
    say, price = request.display.text, price_of(size, element)
    shown = price.shown(request.display.language) if price else say(Text("On request"))
    return [[say(Text("List price before tax and extras")), shown]]


def _refuse_bad_options(job: JobForm, format_: str, formats: tuple[str, ...]) -> None:
    errors = job.field_errors()
    if format_ and format_ not in formats:
        errors.append(FieldError("format", Text("This must be one of: {choices}.", choices=formats)))
    if errors:
        raise InvalidDuty(errors)


def _page_context(
    request: VisitorRequest, size: Size, element: Element | None, reading: Reading, job: JobForm
) -> dict[str, Any]:
    query, with_duty, own = request.GET, has_duty(reading), own_fields(size, element)
    shafts_mm = (reading.values.get("driving_shaft_mm"), reading.values.get("driven_shaft_mm"))
    shafts_form = ShaftsForm(size, query.dict(), request.display)
    return {
        "type_url": type_url(size.type),
        "designation": designation(size, element),
        "catalogue_sheet": sheet_url(size, element),
        "neighbours": neighbours(size, element, query, shafts_mm, request.catalogue()),
        "onward": onward_queries(
            size, element, query, reading.canonical, with_duty and not (reading.errors or reading.missing)
        ),
        "job_form": job,
        "job_fields": own + carried(query, job.fields),
        # Behind a gearbox, the shafts go by other names.
        "shafts_form": None if "gear_ratio" in reading.canonical else shafts_form,
        "shafts_fields": [*own, *carried(query, (*SHAFT_FIELDS, *HUB_KEYS)), ("typed", "1")],
    }


def _refusal(
    request: VisitorRequest, errors: list[FieldError], context: dict[str, Any], status: int = 422
) -> HttpResponse:
    labelled = [(LABELS.get(error.field), error) for error in errors]
    return render(request, "sheets/refused.html", context | {"errors": labelled}, status=status)
