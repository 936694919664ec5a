"""The page on which a quotation is checked, issued and e-mailed."""

from django.conf import settings
from django.contrib import messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _

from sales.models import Quotation
from sales.quotations import letters, states
from sales.quotations.drafting import Refused
from sales.quotations.forms import SendForm
from sales.quotations.pricing import priced_lines
from sales.quotations.wording import customer_display, digest, sheets, worded
from selection.enquiries.access import name_of, sales_only
from selection.web.enquire.fields import page_and_form, posted
from selection.web.middleware import VisitorRequest


@sales_only
@page_and_form
def send(request: VisitorRequest, pk: int) -> HttpResponse:
    row, catalogue, author = get_object_or_404(Quotation, pk=pk), request.catalogue(), name_of(request.user)
    if not (row.is_draft or row.is_open):
        messages.warning(request, _("This quotation is no longer open. To send it again, make a new revision."))
        return redirect(row)
    display = customer_display(row)
    priced = priced_lines(row, catalogue, display) if row.is_draft else []
    document = worded(row, priced, catalogue, author) if row.is_draft else row.issued
    obstacles = list(states.obstacles(row, priced)) if row.is_draft else []
    # It also changes if the revision before is accepted meanwhile.
    shown = f"{digest(document)} {row.previous and row.previous.state}" if row.is_draft else ""
    words = letters.suggested_words(row, author, catalogue.company.name)
    form = SendForm(posted(request), initial={"recipient": row.email, "words": words})
    by_mail = "unmailed" not in request.POST
    form.fields["recipient"].required = form.fields["words"].required = by_mail
    if form.is_valid() and not obstacles:
        answers, submission = form.cleaned_data, form.submission(pk)
        is_repeat = not row.is_draft and (not by_mail or row.letters.filter(submission=submission).exists())
        try:
            if answers["shown"] != shown and not is_repeat:
                raise Refused(states.CHANGED)
            if row.is_draft and row.with_sheets:
                document["sheets"] = sheets(priced, catalogue, display)
            with transaction.atomic():
                issued = states.issue(row, document, catalogue) if row.is_draft else row
                if by_mail:
                    letter = letters.write_to_customer(
                        request, issued, submission, answers["recipient"], answers["words"]
                    )
        except Refused as refused:
            form.add_error(None, str(refused))
        else:
            if by_mail and not is_repeat:
                report_mail(request, letters.send(letter.pk))
            return redirect(row)
    context = {"section": "quotations", "quotation": row, "document": document, "obstacles": obstacles}
    context |= {"form": form, "shown": shown, "can_mail": bool(settings.EMAIL_HOST)}
    status = 422 if form.is_bound else 200
    return render(request, "sales/quotations/send.html", context, status=status)


def report_mail(request: HttpRequest, error: str | None) -> None:
    if error is None:
        messages.info(request, _("Nothing was sent again: the e-mail has gone, is on its way, or is no longer needed."))
    elif error:
        messages.error(request, _("The e-mail could not be sent. It is stored here, and can be sent again."))
    else:
        messages.success(request, _("The e-mail has been sent."))
