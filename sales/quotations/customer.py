"""The customer's private link: the quotation as it was issued, to accept or to ask about."""

from django.db import transaction
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render

from sales.models import Quotation
from sales.quotations import files, letters, states
from sales.quotations.forms import AcceptForm, QuestionForm
from selection.web.enquire.fields import page_and_form
from selection.web.enquire.files import asked_format
from selection.web.enquire.privacy import unlisted
from selection.web.guards.rates import over_limit
from selection.web.middleware import VisitorRequest


@unlisted(has_form=True)
@page_and_form
def quotation(request: VisitorRequest, token: str) -> HttpResponse:
    """Only the first answer of each kind is stored, so these forms need no limit on their rate."""
    row = get_object_or_404(Quotation.objects.exclude(state=Quotation.State.DRAFT), token=token)
    format_ = asked_format(request, "html", *files.MEDIA_TYPES)
    if format_ != "html":
        return over_limit(request, "export") or files.download(files.as_issued(row, format_), row.number, format_)
    accepting = AcceptForm(request.POST if "accept" in request.POST else None)
    asking = QuestionForm(request.POST if "ask" in request.POST else None)
    status = 422 if accepting.errors or asking.errors else 200
    if accepting.is_valid() or asking.is_valid():
        form = accepting if accepting.is_valid() else asking
        (_accept if form is accepting else _ask)(request, row, form.cleaned_data)
        row.refresh_from_db()
        # Also true of a double click's second request.
        if all(getattr(row, name) == typed for name, typed in form.cleaned_data.items()):
            return redirect(request.get_full_path())
        status = 409
    context = {"quotation": row, "document": row.issued, "accepting": accepting, "asking": asking}
    return render(request, "sales/quotations/customer.html", context | {"is_too_late": status == 409}, status=status)


@transaction.atomic
def _accept(request: VisitorRequest, row: Quotation, answers: dict[str, str]) -> None:
    if states.answer(row.pk, Quotation.State.ACCEPTED, by_customer=True, **answers):
        words = f"Accepted by: {answers['answered_by']}\nOrder number: {answers['order_number'] or 'none given'}"
        letters.tell_company(request, row, "accepted", words)


@transaction.atomic
def _ask(request: VisitorRequest, row: Quotation, answers: dict[str, str]) -> None:
    if states.ask(row.pk, answers["question"]):
        letters.tell_company(request, row, "a question", answers["question"])
