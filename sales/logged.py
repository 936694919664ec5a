"""Logs an enquiry that came by telephone or e-mail."""

from typing import Any

from django import forms
from django.conf import settings
from django.core.exceptions import ValidationError
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext_lazy as _

from sales.forms import UNITS
from selection.enquiries.access import sales_only
from selection.enquiries.models import Enquiry
from selection.web.enquire.fields import Line, MailAddress, Paragraphs, page_and_form, posted
from selection.web.enquire.forms import ContactForm
from selection.web.enquire.storing import store_enquiry
from selection.web.middleware import VisitorRequest


class LogForm(ContactForm):
    pick: Any = None
    contact_name = Line(label=_("Name"), max_length=120)
    company = Line(label=_("Company (optional)"), max_length=120, required=False)
    email = MailAddress(label=_("E-mail address"), max_length=254, required=False)
    phone = Line(label=_("Phone"), max_length=40, required=False)
    message = Paragraphs(
        label=_("Their e-mail, or your notes of the call"),
        max_length=5000,
        required=False,
        widget=forms.Textarea(attrs={"rows": 8}),
    )
    language = forms.ChoiceField(label=_("Language"), choices=settings.LANGUAGES)
    units = forms.ChoiceField(label=_("Units"), choices=UNITS)
    field_order = ["contact_name", "company", "email", "phone", "message", "quantity", "language", "units"]

    def clean(self) -> None:
        if not any(self.has_error(name) or self.cleaned_data[name] for name in ("email", "phone")):
            self.add_error("email", _("Give an e-mail address or a phone number."))


@sales_only
@page_and_form
def log(request: VisitorRequest) -> HttpResponse:
    initial = {"language": request.display.language, "units": request.display.units}
    form = LogForm(posted(request), request.FILES or None, initial=initial, use_required_attribute=False)
    if form.is_valid():
        # The company knows of it already, so it is not mailed.
        own = {"owner": request.user, "status": Enquiry.Status.IN_PROGRESS, "mail_state": Enquiry.Mail.DROPPED}
        try:
            return redirect(
                store_enquiry(request, form, None, None, own | {name: form.cleaned_data[name] for name in initial})
            )
        except ValidationError as error:
            form.add_error("photos", error)
    return render(request, "sales/log.html", {"section": "inbox", "form": form}, status=422 if form.errors else 200)
