"""An enquiry's selection as a project needs it: with the shafts that the enquiry form was given."""

from dataclasses import replace
from urllib.parse import urlencode

from django.contrib import messages
from django.http import HttpResponse, QueryDict
from django.shortcuts import get_object_or_404, redirect
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from catalogue.records import Catalogue
from selection.answers.reading import read_answers
from selection.engine.checks import UNSUITABLE
from selection.engine.text import stored
from selection.engine.validation import InvalidDuty
from selection.enquiries.access import sales_only
from selection.enquiries.frozen.draft import read_draft
from selection.enquiries.frozen.freezing import freeze
from selection.enquiries.frozen.open_points import answers_with
from selection.enquiries.frozen.storage import pack
from selection.enquiries.frozen.today import CANNOT_RUN, assessed
from selection.enquiries.models import Enquiry, Logo, SavedSelection
from selection.presentation.display import display_for
from selection.presentation.links import with_query
from selection.web.middleware import VisitorRequest


@sales_only
@require_POST
def file_enquiry(request: VisitorRequest, pk: int) -> HttpResponse:
    enquiry = get_object_or_404(Enquiry, pk=pk, selection__isnull=False)
    saved, pick = SavedSelection.objects.get(enquiries=enquiry), enquiry.pick
    if enquiry.shafts_mm:
        had_options, asked = _has_options(saved, pick), enquiry.picked
        try:
            saved = copy_with_shafts(enquiry) or _make_copy(enquiry, saved, request.catalogue())
        except InvalidDuty:
            messages.error(request, request.display.text(CANNOT_RUN))
            return redirect(enquiry)
        pick = saved.pick
        messages.info(request, _("This line has the shafts that were given with the enquiry."))
        if asked and asked["designation"] != (saved.picked and saved.picked["designation"]):
            message = _("With these shafts, %(name)s is not offered. Check the coupling below.")
            messages.warning(request, message % {"name": asked["designation"]})
        if asked and had_options:
            message = _("The options of its sheet are not carried over. The enquiry’s order code was %(code)s.")
            messages.warning(request, message % {"code": asked["order_code"]})
    offered = {"quantity": str(enquiry.quantity)} | ({"pick": str(pick or "")} if enquiry.pick else {})
    return redirect(with_query(reverse("desk-file", args=[saved.token]), offered))


def copy_with_shafts(enquiry: Enquiry) -> SavedSelection | None:
    return SavedSelection.objects.filter(submission=_submission(enquiry)).first()


def _submission(enquiry: Enquiry) -> str:
    return f"shafts-{enquiry.pk}-{enquiry.selection_id}"


def _has_options(saved: SavedSelection, pick: int | None) -> bool:
    coupling = saved.coupling(pick)
    plain_code = coupling and saved.contents["figures"][coupling["number"] - 1].get("order_code")
    return bool(coupling and plain_code and plain_code != coupling["order_code"])


def _make_copy(enquiry: Enquiry, saved: SavedSelection, catalogue: Catalogue) -> SavedSelection:
    """The size asked about if it takes the shafts, else its type's that does. Raises `InvalidDuty`."""
    summary, asked = saved.summary, enquiry.picked
    display, warnings = display_for(summary["language"], summary["units"]), summary.get("warnings", {})
    answers = answers_with(summary, enquiry.shafts_mm)
    reading, named = read_answers(answers, catalogue, display), {}
    if asked and (found := assessed(asked, reading.duty(), catalogue)) and found.verdict is not UNSUITABLE:
        named = {"pick": asked["key"], "size": asked["size"], "version": asked["version"], "element": asked["element"]}
    draft = read_draft(QueryDict(urlencode(answers | named)), reading, catalogue)
    draft = replace(draft, warnings=[*map(stored, warnings.get(display.language, ()))])
    chosen = next((option for option in draft.options if asked and option.key == asked["key"]), None)
    new_summary, contents = freeze(draft, chosen, catalogue, display)
    # It takes the enquiry's number for a name: the customer's own would outlive erasing.
    values = {
        "name": str(enquiry),
        "pick": draft.options.index(chosen) + 1 if chosen else None,
        "summary": new_summary | {"warnings": warnings},
        "packed": pack(contents),
        "logo": Logo.of(catalogue.company.logo_png),
    }
    return SavedSelection.objects.get_or_create(submission=_submission(enquiry), defaults=values)[0]
