"""The forms that save a selection and send an enquiry."""

from typing import Any, NamedTuple

from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.http import urlencode

from selection.answers.reading import Reading, read_answers
from selection.documents.json_answer import duty_json
from selection.engine.fields import FIELDS
from selection.engine.text import stored
from selection.engine.validation import FieldError, InvalidDuty
from selection.enquiries.frozen import documents
from selection.enquiries.frozen.draft import read_draft
from selection.enquiries.frozen.today import differences
from selection.enquiries.models import Enquiry, SavedSelection
from selection.presentation.labels import LABELS
from selection.presentation.links import with_query
from selection.sheets.working import duty_sections
from selection.torsion.query import beyond_the_duty
from selection.web.enquire.asking import ask
from selection.web.enquire.fields import OnceForm, page_and_form, posted
from selection.web.enquire.forms import ContactForm, SaveAndEnquireForm, SaveForm
from selection.web.enquire.privacy import unlisted
from selection.web.enquire.sending import form_response, seconds_to_wait, store_if_valid
from selection.web.enquire.shafts import ask_for_shafts
from selection.web.enquire.storing import store_draft, store_enquiry
from selection.web.middleware import VisitorRequest
from selection.web.results.misspelt_names import stray_names

# The rest are folded away.
PICKS_IN_VIEW = 4


class Pick(NamedTuple):
    value: str
    maker: str
    name: str
    verdict: str
    outside_diameter_mm: float | None
    length_mm: float | None


@unlisted(has_form=True)
@page_and_form
def save(request: VisitorRequest, enquiring: bool = False) -> HttpResponse:
    query, catalogue = request.GET, request.catalogue()
    if enquiring and FIELDS.keys().isdisjoint(query):
        return ask(request)
    reading = read_answers(query.dict(), catalogue, request.display)
    try:
        _refuse_misspelt_names(request)
        if len(reading.couplings()) > 1:
            return _ask_which(request, reading, enquiring)
        draft = read_draft(query, reading, catalogue)
    except InvalidDuty as invalid:
        return _refuse(request, invalid, reading, enquiring)
    name = " ".join(filter(None, (query.get("project"), query.get("tag"))))
    form = (SaveAndEnquireForm if enquiring else SaveForm)(draft, posted(request), name, request.FILES or None)
    duty = draft.selection.duty
    shafts = ask_for_shafts(form, duty_json(duty), duty.typical, catalogue, request.display) if enquiring else []
    wait_s = seconds_to_wait(request, form, is_costly=bool(draft.torsion))
    if row := store_if_valid(form, lambda: store_draft(request, form)):
        return _onward(row)
    picks = [
        Pick(
            option.value,
            option.found.size.type.range.maker.name,
            option.name,
            option.found.verdict.slug,
            option.found.size.outside_diameter_mm,
            option.found.length_mm,
        )
        for option in draft.options
    ]
    context = {
        "enquiring": enquiring,
        "draft": draft,
        "shafts": shafts,
        "duty_section": duty_sections(duty, catalogue, request.display)[0],
        "back_url": with_query("/results/", reading.canonical | beyond_the_duty(query.dict())),
    }
    return _form_page(request, form, picks, wait_s, context)


@unlisted(has_form=True)
@page_and_form
def enquire_about_saved(request: VisitorRequest, token: str) -> HttpResponse:
    saved = get_object_or_404(SavedSelection, token=token)
    initial = {"pick": request.GET.get("pick") or str(saved.pick or "")}
    form = ContactForm(posted(request), request.FILES or None, initial=initial)
    picks = [
        Pick(
            str(each["number"]),
            each["maker"],
            each["designation"],
            each["verdict"],
            each["outside_diameter_mm"],
            each["length_mm"],
        )
        for each in saved.summary["couplings"]
    ]
    form.offer([pick.value for pick in picks])
    duty, assumed = saved.summary["duty"], saved.summary.get("assumed", ())
    shafts = ask_for_shafts(form, duty, assumed, request.catalogue(), request.display)
    wait_s = seconds_to_wait(request, form)

    def store() -> Enquiry:
        return store_enquiry(request, form, saved, int(form.cleaned_data["pick"] or 0) or None)

    if row := store_if_valid(form, store):
        return _onward(row)
    context = {
        "enquiring": True,
        "saved": saved,
        "shafts": shafts,
        "today": differences(saved, saved.pick, request.catalogue()),
        "duty_section": documents.duty_section(saved),
        "back_url": saved.get_absolute_url(),
    }
    return _form_page(request, form, picks, wait_s, context)


def _refuse_misspelt_names(request: VisitorRequest) -> None:
    if strays := stray_names(request.GET, request.display):
        raise InvalidDuty([FieldError(stray["name"], stored(stray["message"])) for stray in strays])


def _onward(row: SavedSelection | Enquiry) -> HttpResponse:
    if isinstance(row, Enquiry) and row.selection:
        return redirect(with_query(row.selection.get_absolute_url(), {"enquiry": str(row.pk)}))
    return redirect(row)


def _form_page(
    request: VisitorRequest, form: OnceForm, picks: list[Pick], wait_s: int, context: dict[str, Any]
) -> HttpResponse:
    picked = form["pick"].value()
    in_view = [pick for index, pick in enumerate(picks) if index < PICKS_IN_VIEW or pick.value == picked]
    context |= {"picked": picked, "picks": in_view, "more_picks": [p for p in picks if p not in in_view]}
    return form_response(request, "enquire/form.html", form, wait_s, context)


def _ask_which(request: VisitorRequest, reading: Reading, enquiring: bool) -> HttpResponse:
    """Each of a geared drive's couplings is a selection of its own."""
    sides = [(side, duty, with_query(request.path, reading.canonical_for(side))) for side, duty in reading.couplings()]
    context = {"enquiring": enquiring, "sides": sides}
    return render(request, "enquire/which.html", context, status=422 if request.method == "POST" else 200)


def _refuse(request: VisitorRequest, invalid: InvalidDuty, reading: Reading, enquiring: bool) -> HttpResponse:
    """The duty may have lapsed while the form was open, so what was typed into it is shown for copying."""
    fields = SaveAndEnquireForm.base_fields
    typed = [(fields[name].label, request.POST.get(name)) for name in ("name", *Enquiry.PERSONAL_FIELDS)]
    context = {
        "enquiring": enquiring,
        "errors": [(LABELS.get(error.field, error.field), error.message) for error in invalid.errors],
        "query": urlencode(reading.canonical),
        "typed": [(label, text) for label, text in typed if text],
    }
    return render(request, "enquire/refused.html", context, status=422)
