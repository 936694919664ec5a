"""Quick entry at the desk: a duty for a new line, for a line that is revised, or for an enquiry that has none."""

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
from sales.models import OpenRow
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

Target = Project | OpenRow | ProjectItem | Enquiry
# By their names in an address. A selection that a customer sent is never replaced.
TARGETS: dict[str, Any] = {
    "projects": Project.objects,
    "open-rows": OpenRow.objects,
    "items": ProjectItem.objects,
    "enquiries": Enquiry.objects.filter(Q(selection=None) | Q(selection__saved_by__isnull=False)),
}


class ChoiceForm(SaveForm):
    tag = tag_field()
    quantity = Quantity()
    field_order = ["tag", "quantity", "pick"]

    def __init__(self, draft: Draft, data: QueryDict | None, target: Target, request: VisitorRequest) -> None:
        before = getattr(target, "selection", None)
        super().__init__(draft, data, before.name if before else "")
        labels = {option.value: _label(option, request.display) for option in draft.options}
        pick: Any = self.fields["pick"]
        pick.label, pick.choices = _("Coupling"), [*labels.items(), ("", _("Not chosen yet"))]
        key = (getattr(target, "picked", None) or {}).get("key")
        self.initial.update(pick=key if key in labels else next(iter(labels), ""), shown=draft.digest)
        if isinstance(target, OpenRow):
            self.initial.update(tag=target.tag, quantity=target.quantity)
        elif not isinstance(target, Project):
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
        _attach(saved, kind, target, form)
        messages.success(request, _("The duty and its coupling have been saved."))
        return redirect(_owner(target))
    context = {"target": target, "owner": _owner(target), "kind": kind, "form": form, "back_url": back_url}
    context["section"] = "inbox" if kind == "enquiries" else "projects"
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


def _label(option: Option, display: Display) -> str:
    return f"{option.found.size.type.range.maker.name} {option.name} · {display.text(option.found.verdict.label)}"


def _owner(target: Target) -> Any:
    """The project or enquiry on whose page it is."""
    return getattr(target, "project", target)
