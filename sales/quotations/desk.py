"""The desk's pages for quotations: listing, starting, sending, and recording what became of one."""

import base64
from typing import Any

from django.contrib import messages
from django.db.models import Exists, OuterRef, Q
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from sales.models import Letter, Quotation
from sales.paging import page_of
from sales.quotations import drafting, editor, erasing, files, letters, states
from sales.quotations.forms import UNSENT, DeclineForm, OrderForm, QuotationFilters
from sales.quotations.pricing import priced_lines
from sales.quotations.sending import report_mail
from sales.quotations.wording import customer_display, sheet_lines, sheets, worded
from selection.enquiries import mail
from selection.enquiries.access import name_of, sales_only
from selection.enquiries.models import Enquiry, Project
from selection.enquiries.searching import every_word
from selection.web.enquire.fields import OnceForm, page_and_form
from selection.web.enquire.files import asked_format
from selection.web.guards.rates import over_limit
from selection.web.middleware import VisitorRequest

State = Quotation.State


@sales_only
@require_safe
def quotations(request: VisitorRequest) -> HttpResponse:
    states.expire_overdue()
    filters, unsent = QuotationFilters(request.GET), Letter.objects.filter(mail.unsent(interrupted=True))
    state = filters.value("state")
    rows = Quotation.objects.annotate(has_unsent=Exists(unsent.filter(quotation=OuterRef("pk"))))
    found = rows.filter(
        {"": Q(), UNSENT: Q(has_unsent=True)}.get(state, Q(state=state)),
        every_word(filters.value("q"), lambda word: Q(search_text__contains=word)),
    )
    context = {"section": "quotations", "filters": filters, "page": page_of(request, found.defer("packed", "pdf"))}
    return render(request, "sales/quotations/list.html", context | {"has_unsent": unsent.exists()})


@sales_only
@require_POST
def quote_enquiry(request: VisitorRequest, pk: int) -> HttpResponse:
    return redirect(drafting.from_enquiry(get_object_or_404(Enquiry, pk=pk), _submission(request)))


@sales_only
@require_POST
def quote_project(request: VisitorRequest, pk: int) -> HttpResponse:
    return redirect(drafting.from_project(get_object_or_404(Project, pk=pk), _submission(request), request.display))


@sales_only
@page_and_form
def quotation(request: VisitorRequest, pk: int) -> HttpResponse:
    states.expire_overdue()
    row, format_ = get_object_or_404(Quotation, pk=pk), asked_format(request, "html", *files.MEDIA_TYPES)
    if format_ != "html":
        return over_limit(request, "export") or _file(request, row, format_)
    return editor.edit(request, row) if row.is_draft or request.method == "POST" else _issued_page(request, row)


@sales_only
@require_POST
def revise(request: VisitorRequest, pk: int) -> HttpResponse:
    return redirect(drafting.revise(pk, request.catalogue()))


@sales_only
@require_POST
def outcome(request: VisitorRequest, pk: int) -> HttpResponse:
    row, state = get_object_or_404(Quotation, pk=pk), State.ACCEPTED if "accept" in request.POST else State.DECLINED
    form = (OrderForm if state == State.ACCEPTED else DeclineForm)(request.POST)
    if not (row.is_draft or form.is_valid()):
        return _issued_page(request, row, 422, **{f"{state}_form": form})
    if row.is_draft or not states.answer(
        pk, state, by_customer=False, answered_by=name_of(request.user), **form.cleaned_data
    ):
        messages.warning(request, _("Nothing was recorded: this quotation is not waiting for an answer."))
    return redirect(row)


@sales_only
@require_POST
def retry(request: VisitorRequest, pk: int) -> HttpResponse:
    letter = get_object_or_404(Letter, pk=pk)
    states.expire_overdue()
    report_mail(request, letters.send(pk, interrupted=True))
    return redirect("desk-quotation", letter.quotation_id)


@sales_only
@page_and_form
def erase(request: VisitorRequest, pk: int) -> HttpResponse:
    row = get_object_or_404(Quotation, pk=pk)
    affected = erasing.revisions_of(row)
    if request.method != "POST":
        context = {"section": "quotations", "quotation": row, "quotations": affected}
        return render(request, "sales/quotations/erase.html", context)
    erasing.erase_customer(affected, [])
    messages.success(request, _("The contact details have been erased."))
    return redirect(row)


def _submission(request: VisitorRequest) -> str:
    (form := OnceForm(request.POST)).is_valid()
    return form.submission(request.path)


def _file(request: VisitorRequest, row: Quotation, format_: str) -> HttpResponse:
    if not row.is_draft:
        return files.download(files.as_issued(row, format_), row.number, format_)
    catalogue, display = request.catalogue(), customer_display(row)
    priced = priced_lines(row, catalogue, display)
    document = worded(row, priced, catalogue, name_of(request.user))
    if row.with_sheets and format_ == "pdf" and len(sheet_lines(priced)) <= drafting.MOST_SHEETS:
        document["sheets"] = sheets(priced, catalogue, display)
    logo = base64.b64encode(catalogue.company.logo_png).decode()
    return files.download(files.as_file(document, format_, logo), f"{document['kind']} {document['number']}", format_)


def _issued_page(request: VisitorRequest, row: Quotation, status: int = 200, **forms: Any) -> HttpResponse:
    context = {
        "section": "quotations",
        "quotation": row,
        "document": row.issued,
        "link": letters.absolute(request, row.private_url),
        "revisions": erasing.revisions_of(row).exclude(pk=row.pk),
        "accepted_form": OrderForm(),
        "declined_form": DeclineForm(),
    }
    return render(request, "sales/quotations/issued.html", context | forms, status=status)
