from typing import Any

from django import forms
from django.http import QueryDict
from django.utils.translation import gettext_lazy as _

from selection.enquiries.frozen.draft import Draft
from selection.enquiries.photos import as_plain_jpeg
from selection.web.enquire.fields import Line, MailAddress, OnceForm, Paragraphs, Photos, Quantity

CHANGED = _("The catalogue changed while this page was open. Check the coupling, then send the form again.")


def _filled_in_as(purpose: str, input_type: str = "text") -> forms.TextInput:
    return forms.TextInput(attrs={"autocomplete": purpose, "type": input_type})


class PickForm(OnceForm):
    pick = forms.ChoiceField(label=_("Preferred coupling"), required=False, error_messages={"invalid_choice": CHANGED})

    def offer(self, values: list[str]) -> None:
        pick: Any = self.fields["pick"]
        pick.choices = [(value, value) for value in values]


class SaveForm(PickForm):
    name = Line(
        label=_("Name this selection (optional)"),
        help_text=_("Such as “Cooling water pump P-101”. Anyone with the link sees it."),
        max_length=120,
        required=False,
    )
    # The draft's digest when the form was shown.
    shown = Line(widget=forms.HiddenInput, required=False)

    def __init__(self, draft: Draft, data: QueryDict | None, name: str, files: Any = None) -> None:
        initial = {"name": name, "pick": draft.linked and draft.linked.value}
        super().__init__(data, files, initial=initial)
        self.draft = draft
        self.offer([option.value for option in draft.options])

    def clean_shown(self) -> None:
        if self.cleaned_data["shown"] not in ("", self.draft.digest) and not self.has_error("pick"):
            self.add_error("pick", CHANGED)


class ContactForm(PickForm):
    contact_name = Line(label=_("Your name"), max_length=120, widget=_filled_in_as("name"))
    email = MailAddress(label=_("E-mail address"), max_length=254)
    company = Line(label=_("Company (optional)"), max_length=120, required=False, widget=_filled_in_as("organization"))
    phone = Line(label=_("Phone (optional)"), max_length=40, required=False, widget=_filled_in_as("tel", "tel"))
    quantity = Quantity()
    message = Paragraphs(
        label=_("Message (optional)"),
        help_text=_("Such as when you need it, where it goes, or a question."),
        max_length=5000,
        required=False,
    )
    photos = Photos()

    def jpegs(self) -> list[bytes]:
        """Of a valid form. Slow, so it is left until the form has been counted. Raises `ValidationError`."""
        return [as_plain_jpeg(content, name) for name, content in self.cleaned_data["photos"]]


class AskForm(ContactForm):
    subject = Line(
        label=_("The coupling, if you know it (optional)"),
        help_text=_("Any name or marking on it, or its measurements."),
        max_length=200,
        required=False,
    )

    def clean(self) -> None:
        if not any(self.has_error(name) or self.cleaned_data[name] for name in ("subject", "message", "photos")):
            self.add_error("message", _("Name the coupling, write a message or add a photo."))


class SaveAndEnquireForm(SaveForm, ContactForm):
    pass
