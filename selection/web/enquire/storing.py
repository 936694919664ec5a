"""Writes what a visitor sent. Sent twice, it is written once."""

from typing import Any

from django.db import transaction

from selection.enquiries import mail
from selection.enquiries.frozen.freezing import freeze
from selection.enquiries.frozen.storage import SHAFTS, pack
from selection.enquiries.models import Enquiry, Logo, Photo, SavedSelection
from selection.web.enquire.forms import ContactForm, SaveForm
from selection.web.middleware import VisitorRequest


def store_draft(request: VisitorRequest, form: SaveForm) -> SavedSelection | Enquiry:
    """Saves the selection and, where the form has contact details, its enquiry: both or neither."""
    options, value = form.draft.options, form.cleaned_data["pick"]
    pick = next((number for number, option in enumerate(options, 1) if option.value == value), None)
    # The slow part comes before the transaction, which keeps other writers waiting on SQLite.
    summary, contents = freeze(form.draft, options[pick - 1] if pick else None, request.catalogue(), request.display)
    jpegs = form.jpegs() if isinstance(form, ContactForm) else []
    values = {
        "name": form.cleaned_data["name"],
        "pick": pick,
        "saved_by": request.user if request.user.is_authenticated else None,
        "summary": summary,
        "packed": pack(contents),
    }
    with transaction.atomic():
        values["logo"] = Logo.of(request.catalogue().company.logo_png)
        saved, _ = SavedSelection.objects.get_or_create(submission=form.submission(summary["query"]), defaults=values)
        return _enquiry(request, form, saved, pick, jpegs) if isinstance(form, ContactForm) else saved


def store_enquiry(
    request: VisitorRequest,
    form: ContactForm,
    saved: SavedSelection | None,
    pick: int | None,
    own: dict[str, Any] | None = None,
) -> Enquiry:
    """`own` is any fields that the caller sets itself."""
    jpegs = form.jpegs()
    with transaction.atomic():
        return _enquiry(request, form, saved, pick, jpegs, **own or {})


def _enquiry(
    request: VisitorRequest,
    form: ContactForm,
    saved: SavedSelection | None,
    pick: int | None,
    jpegs: list[bytes],
    **own: Any,
) -> Enquiry:
    values = {name: form.cleaned_data[name] for name in (*Enquiry.PERSONAL_FIELDS, "quantity")} | {
        **{name: form.cleaned_data.get(name) for name in SHAFTS},
        "selection": saved,
        "pick": pick,
        "subject": form.cleaned_data.get("subject", ""),
        "language": request.display.language,
        "units": request.display.units,
        "site_url": request.build_absolute_uri("/").rstrip("/"),
    }
    enquiry, is_new = Enquiry.objects.get_or_create(
        submission=form.submission(saved and saved.pk), defaults=values | own
    )
    if is_new:
        Photo.objects.bulk_create(Photo(enquiry=enquiry, number=n, jpeg=jpeg) for n, jpeg in enumerate(jpegs, 1))
        mail.send_once_stored(enquiry)
    return enquiry
