"""Quick entry at the desk: a duty for a new or revised line of a project or a draft, or for an enquiry."""

from typing import Any

from django.contrib import messages
from django.db import transaction
from django.db.models import Q
from django.http import HttpResponse, QueryDict
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe
from django.views.decorators.vary import vary_on_headers

from sales.forms import FULL, MOST_ITEMS, tag_field
from sales.models import Line, OpenRow, Part, Quotation
from sales.quotations import drafting
from sales.quotations.wording import money
from selection.answers.reading import read_answers
from selection.engine.validation import InvalidDuty
from selection.enquiries.access import sales_only
from selection.enquiries.frozen.draft import Draft, Option, read_draft
from selection.enquiries.models import Enquiry, Project, ProjectItem, SavedSelection
from selection.presentation.display import Display
from selection.presentation.labels import CHOICE_NAMES
from selection.presentation.links import with_query
from selection.sheets.working import duty_sections
from selection.web.enquire.fields import Quantity, page_and_form, posted
from selection.web.enquire.forms import SaveForm
from selection.web.enquire.storing import store_draft
from selection.web.middleware import VisitorRequest
from selection.web.quick.shortlist import shortlist_context
from selection.web.quick.state import QuickState
from selection.web.quick.views import respond

Target = Project | OpenRow | ProjectItem | Enquiry | Quotation | Line
# By their names in an address. A selection that a customer sent is never replaced.
TARGETS: dict[str, Any] = {
    "projects": Project.objects,
    "open-rows": OpenRow.objects,
    "items": ProjectItem.objects,
    "enquiries": Enquiry.objects.filter(Q(selection=None) | Q(selection__saved_by__isnull=False)),
    "quotations": Quotation.objects.filter(state=Quotation.State.DRAFT),
    "lines": Line.objects.filter(quotation__state=Quotation.State.DRAFT, part=Part.COUPLING),
}


class ChoiceForm(SaveForm):
    tag = tag_field()
    quantity = Quantity()
    field_order = ["tag", "quantity", "pick"]

    def __init__(self, draft: Draft, data: QueryDict | None, target: Target, request: VisitorRequest) -> None:
        # A quoted line's selection may bear a name that a customer gave it, which a copy would keep from erasing.
        before = None if isinstance(target, Line) else getattr(target, "selection", None)
        super().__init__(draft, data, before.name if before else "")
        labels = {option.value: _label(option, request.display) for option in draft.options}
        pick: Any = self.fields["pick"]
        pick.label, pick.choices = _("Coupling"), [*labels.items(), ("", _("Not chosen yet"))]
        key = (getattr(target, "picked", None) or {}).get("key")
        if isinstance(target, Line):
            key = next(
                (each for each in (f"{target.type_code}:{target.element}", target.type_code) if each in labels), None
            )
        self.initial.update(pick=key if key in labels else next(iter(labels), ""), shown=draft.digest)
        if isinstance(target, OpenRow):
            self.initial.update(tag=target.tag, quantity=target.quantity)
        elif not isinstance(target, Project | Quotation):
            del self.fields["tag"], self.fields["quantity"]


@sales_only
@require_safe
@vary_on_headers("HX-Request")
def duty(request: VisitorRequest, kind: str, pk: str) -> HttpResponse:
    target, state = get_object_or_404(TARGETS[kind], pk=pk), QuickState.of(request)
    onward = [
        (
            CHOICE_NAMES["coupling_position"].get(side),
            with_query(f"{request.path}coupling/", state.reading.canonical_for(side)),
        )
        for side, _duty in state.couplings
    ]
    context = shortlist_context(state) | {"target": target, "owner": _owner(target), "kind": kind, "onward": onward}
    return respond(state, "entering", context, state.query)


@sales_only
@page_and_form
def coupling(request: VisitorRequest, kind: str, pk: str) -> HttpResponse:
    target, catalogue = get_object_or_404(TARGETS[kind], pk=pk), request.catalogue()
    reading = read_answers(request.GET.dict(), catalogue, request.display)
    back_url = with_query(reverse("desk-duty", args=[kind, pk]), request.GET.urlencode())
    try:
        if len(reading.couplings()) > 1:
            return redirect(back_url)
        draft = read_draft(request.GET, reading, catalogue)
    except InvalidDuty:
        return redirect(back_url)
    form = ChoiceForm(draft, posted(request), target, request)
    if isinstance(target, Project | OpenRow) and form.is_valid() and _owner(target).items.count() >= MOST_ITEMS:
        form.add_error(None, FULL % {"most": MOST_ITEMS})
    if form.is_valid():
        saved: Any = store_draft(request, form)
        try:
            if isinstance(target, Quotation | Line):
                _quote(request, saved, target, form)
            else:
                _attach(saved, kind, target, form)
        except drafting.Refused as refused:
            form.add_error(None, str(refused))
        else:
            messages.success(request, _("The duty and its coupling have been saved."))
            return redirect(_owner(target))
    context = {"target": target, "owner": _owner(target), "kind": kind, "form": form, "back_url": back_url}
    context["section"] = {"enquiries": "inbox", "quotations": "quotations", "lines": "quotations"}.get(kind, "projects")
    context["duty_section"] = duty_sections(draft.selection.duty, catalogue, request.display)[0]
    return render(request, "entering/coupling.html", context, status=422 if form.errors else 200)


@transaction.atomic
def _attach(saved: SavedSelection, kind: str, shown: Target, form: ChoiceForm) -> None:
    target: Any = get_object_or_404(type(shown)._default_manager.select_for_update(), pk=shown.pk)
    if isinstance(target, ProjectItem | Enquiry):
        target.selection, target.pick = saved, saved.pick
        target.save()
        return
    values = {name: form.cleaned_data[name] for name in ("tag", "quantity")}
    values |= {"project": _owner(target), "selection": saved, "pick": saved.pick}
    ProjectItem.objects.get_or_create(submission=form.submission(kind, target.pk, saved.pk), defaults=values)
    if isinstance(target, OpenRow):
        target.delete()


def _quote(request: VisitorRequest, saved: SavedSelection, target: Quotation | Line, form: ChoiceForm) -> None:
    with drafting.editing(_owner(target).pk) as draft:
        if isinstance(target, Quotation):
            drafting.add_coupling(draft, saved, tag=form.cleaned_data["tag"], quantity=form.cleaned_data["quantity"])
        elif (price := drafting.change_duty(get_object_or_404(draft.lines, pk=target.pk), saved)) is not None:
            message = _("The price that was typed, %(price)s, was for another coupling, so its box is empty again.")
            messages.warning(request, message % {"price": money(price, draft.currency, request.display)["shown"]})


def _label(option: Option, display: Display) -> str:
    return f"{option.found.size.type.range.maker.name} {option.name} · {display.text(option.found.verdict.label)}"


def _owner(target: Target) -> Any:
    """The project, enquiry or quotation on whose page it is."""
    if isinstance(target, OpenRow | ProjectItem):
        return target.project
    return target.quotation if isinstance(target, Line) else target
