"""One enquiry: its status and owner, notes, mail, and erasing."""

from typing import Any

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from sales.forms import HandlingForm, NoteForm
from sales.lines.from_enquiry import copy_with_shafts
from sales.quotations.erasing import erase_customer, quotations_of
from sales.quotations.sending import report_mail
from sales.quotations.states import expire_overdue
from selection.enquiries import erasing, mail
from selection.enquiries.access import name_of, sales_only
from selection.enquiries.frozen.open_points import points_today, with_shafts
from selection.enquiries.frozen.today import differences
from selection.enquiries.models import Enquiry, Note, Photo, ProjectItem
from selection.web.enquire.fields import page_and_form
from selection.web.middleware import VisitorRequest


@sales_only
@page_and_form
def enquiry(request: VisitorRequest, pk: int) -> HttpResponse:
    expire_overdue()
    form = HandlingForm.edit(request, Enquiry, pk)
    if form.is_valid():
        messages.success(request, _("Status and owner saved."))
        return redirect(form.row)
    return _page(request, form.row, form.status_code, handling=form)


@sales_only
@require_POST
def note(request: VisitorRequest, pk: int) -> HttpResponse:
    row, form = get_object_or_404(Enquiry, pk=pk), NoteForm(request.POST)
    if not form.is_valid():
        return _page(request, row, 422, note_form=form)
    values = {"enquiry": row, "author": name_of(request.user), "text": form.cleaned_data["text"]}
    Note.objects.get_or_create(submission=form.submission(pk), defaults=values)
    return redirect(f"{row.get_absolute_url()}#notes")


@sales_only
@require_safe
def photo(request: VisitorRequest, pk: int, number: int) -> HttpResponse:
    row = get_object_or_404(Photo, enquiry__pk=pk, number=number)
    return HttpResponse(bytes(row.jpeg), "image/jpeg", headers={"Content-Disposition": f'inline; filename="{row}"'})


@sales_only
@require_POST
def retry(request: VisitorRequest, pk: int) -> HttpResponse:
    row = get_object_or_404(Enquiry, pk=pk)
    report_mail(request, mail.send(pk, interrupted=True))
    return redirect(row)


@sales_only
@page_and_form
def erase(request: VisitorRequest, pk: int) -> HttpResponse:
    row = get_object_or_404(Enquiry, pk=pk)
    others = list(erasing.from_same_address(row).order_by("pk"))
    if request.method != "POST":
        quotations = quotations_of([pk, *(other.pk for other in others)], row.email)
        context = {"section": "inbox", "enquiry": row, "others": others, "quotations": quotations}
        return render(request, "sales/erase.html", context | {"more": quotations.exclude(enquiry=row)})
    pks, email = ([pk, *(other.pk for other in others)], row.email) if "others" in request.POST else ([pk], "")
    erase_customer(quotations_of(pks, email), pks)
    messages.success(request, _("The contact details have been erased."))
    return redirect(row)


def _page(request: VisitorRequest, row: Enquiry, status: int = 200, **forms: Any) -> HttpResponse:
    saved = row.selection
    context = {
        "section": "inbox",
        "enquiry": row,
        "saved": saved,
        "handling": HandlingForm(row),
        "note_form": NoteForm(),
        "today": saved and differences(saved, row.pick, request.catalogue()),
    }
    if saved:
        filed = ProjectItem.objects.filter(selection__in=filter(None, (saved, copy_with_shafts(row))))
        context["items"] = filed.select_related("project").order_by("pk")
        context["points"] = points_today(saved.summary, row.picked, request.catalogue(), request.display)
        context["with_shafts"] = with_shafts(row, request.catalogue())
    return render(request, "sales/enquiry.html", context | forms, status=status)
