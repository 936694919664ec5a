"""The page on which a draft is edited, and the one that offers a line's other couplings."""

from collections import defaultdict
from typing import Any

from django.contrib import messages
from django.http import HttpResponse, QueryDict
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from sales.editing import EditForm
from sales.models import Line, Part, PriceList, Quotation
from sales.money import minor_digits
from sales.prices.book import book_of
from sales.quotations.drafting import Refused, add_lines, editing, missing_spares
from sales.quotations.forms import AllLinesForm, HeadForm, LineForm, local
from sales.quotations.offers import coupling_of, offer_of
from sales.quotations.pricing import Priced, list_price, priced_lines, totals
from sales.quotations.wording import money, total_notes, worded_totals
from selection.answers.reading import read_duty
from selection.engine.selector import rank_candidates
from selection.engine.validation import InvalidDuty
from selection.enquiries.access import sales_only
from selection.presentation.links import with_query
from selection.web.enquire.fields import page_and_form
from selection.web.middleware import VisitorRequest


class Posted:
    """The page's forms. A line's boxes are named `<its id>-<field>`, and a line that the page lacked is left alone."""

    def __init__(self, quotation: Quotation, data: QueryDict) -> None:
        boxes: dict[str, QueryDict] = defaultdict(lambda: QueryDict(mutable=True))
        for name, text in data.dict().items():
            boxes[name.partition("-")[0]][name.partition("-")[2]] = str(text)
        self.head, self.all_lines = HeadForm(quotation, data), AllLinesForm(data)
        self.head.is_valid()
        shown = [(line, boxes[str(line.pk)]) for line in quotation.lines.all() if str(line.pk) in boxes]
        self.removed = [line.pk for line, own in shown if "remove" in own]
        self.lines = {line.pk: LineForm(line, self.head.new_currency, own) for line, own in shown}
        self.wrong: list[Any] = [form for form in (self.head, self.all_lines) if form.errors]
        self.wrong += [form for pk, form in self.lines.items() if form.errors and pk not in self.removed]

    def save(self) -> None:
        self.head.save()
        for form in self.lines.values():
            if form.row.pk not in self.removed:
                form.save()
        lines = self.head.row.lines
        lines.filter(pk__in=self.removed).delete()
        if (discount := self.all_lines.cleaned_data["discount"]) is not None:
            lines.update(discount_percent=discount)


def edit(request: VisitorRequest, quotation: Quotation) -> HttpResponse:
    if request.method != "POST":
        return _page(request, quotation)
    try:
        with editing(quotation.pk) as held:
            if not (posted := Posted(held, request.POST)).wrong:
                posted.save()
    except Refused as refused:
        messages.error(request, str(refused))
        return _page(request, quotation, Posted(quotation, request.POST), 409)
    if posted.wrong:
        clashed = any(isinstance(form, EditForm) and form.clashed for form in posted.wrong)
        return _page(request, held, posted, 409 if clashed else 422)
    return _onward(request, held)


@sales_only
@require_POST
def delete(request: VisitorRequest, pk: int) -> HttpResponse:
    try:
        with editing(pk) as draft:
            draft.delete()
    except Refused as refused:
        messages.error(request, str(refused))
        return redirect("desk-quotation", pk)
    messages.success(request, _("The draft has been deleted."))
    return redirect(draft.previous or draft.enquiry or draft.project or "desk-quotations")


@sales_only
@page_and_form
def other_couplings(request: VisitorRequest, pk: int) -> HttpResponse:
    line = get_object_or_404(Line, pk=pk, part=Part.COUPLING)
    quotation, others = line.quotation, {"/".join(coupling_of(other)): other for other in _others(request, line)}
    if request.method == "POST":
        chosen = others.get(request.POST.get("instead") or request.POST.get("alternative", ""))
        try:
            if not chosen:
                raise Refused(_("That coupling is no longer offered for this duty."))
            with editing(quotation.pk):
                _put(chosen, line, "instead" in request.POST)
            return redirect(quotation)
        except Refused as refused:
            messages.error(request, str(refused))
    book, rows = book_of(quotation.price_list) if quotation.price_list else None, []
    for key, other in others.items():
        offer = offer_of(other, request.catalogue(), request.display)
        listed = list_price(offer, line.quantity, book)
        price = money(listed.amount if listed else None, quotation.currency, request.display)
        rows.append({"key": key, "offer": offer, "price": price, "is_own": coupling_of(other) == coupling_of(line)})
    context = {"section": "quotations", "quotation": quotation, "line": line, "rows": rows}
    return render(request, "sales/quotations/others.html", context, status=409 if request.method == "POST" else 200)


def _others(request: VisitorRequest, line: Line) -> list[Line]:
    try:
        duty = read_duty(QueryDict(line.duty_query), request.catalogue(), request.display)
    except InvalidDuty:
        return []
    shared = {name: getattr(line, name) for name in ("position", "tag", "doubt", "quantity", "part", "duty_query")}
    return [
        Line(
            role=Line.Role.ALTERNATIVE,
            discount_percent=line.discount_percent,
            type_code=found.size.type.code,
            size=found.size.name,
            version=found.size.version,
            element=found.element.code if found.element else "",
            **shared,
        )
        for found in (candidate.assessment for candidate in rank_candidates(duty, request.catalogue()))
    ]


def _put(chosen: Line, line: Line, instead: bool) -> None:
    """A price that was typed for one coupling is not another's, so a line that has one stays, as an alternative."""
    siblings = line.quotation.lines.filter(position=line.position)
    line = get_object_or_404(siblings, pk=line.pk)
    same = next((sibling for sibling in siblings if coupling_of(sibling) == coupling_of(chosen)), None)
    if instead and (same == line or (not same and line.typed_price is None)):
        names = {name: getattr(chosen, name) for name in ("type_code", "size", "version", "element")}
        siblings.filter(pk=line.pk).update(selection=None, pick=None, **names)
        return
    if not same:
        add_lines(line.quotation, [chosen])
    if instead and line.role != Line.Role.ALTERNATIVE:
        siblings.filter(pk=(same or chosen).pk).update(role=line.role)
        siblings.filter(pk=line.pk).update(role=Line.Role.ALTERNATIVE)


def _onward(request: VisitorRequest, draft: Quotation) -> HttpResponse:
    """Every button saves first, so that nothing typed is lost."""
    action = request.POST.get("action")
    if action == "send":
        return redirect("desk-quotation-send", draft.pk)
    if action == "coupling":
        return redirect("desk-duty", "quotations", draft.pk)
    line_pk = (request.POST.get("others") or request.POST.get("duty", ""))[:18]
    if line := line_pk.isdecimal() and draft.lines.filter(pk=int(line_pk)).first():
        if "others" in request.POST:
            return redirect("desk-quotation-line", line.pk)
        return redirect(with_query(reverse("desk-duty", args=["lines", line.pk]), line.duty_query))
    try:
        if action in ("spares", "free"):
            with editing(draft.pk):
                priced = priced_lines(draft, request.catalogue(), request.display) if action == "spares" else None
                add_lines(draft, added := [Line()] if priced is None else missing_spares(priced, request.display))
            if not added:
                raise Refused(_("No further coupling has a part that wears."))
            return redirect(f"{draft.get_absolute_url()}#line-{added[0].pk}")
        messages.success(request, _("Draft saved."))
    except Refused as refused:
        messages.warning(request, str(refused))
    return redirect(draft)


def _page(request: VisitorRequest, draft: Quotation, posted: Posted | None = None, status: int = 200) -> HttpResponse:
    display = request.display
    priced = priced_lines(draft, request.catalogue(), display)
    sums = totals(priced, draft)
    context = {
        "section": "quotations",
        "quotation": draft,
        "head": posted.head if posted else HeadForm(draft),
        "all_lines": posted.all_lines if posted else AllLinesForm(),
        "rows": [_row(request, each, posted) for each in priced],
        "has_errors": bool(posted and posted.wrong),
        "roles": [(value, str(label)) for value, label in Line.Role.choices],
        "labels": {name: str(field.label) for name, field in LineForm.base_fields.items()},
        "totals": worded_totals(sums, draft, display),
        "total_notes": total_notes(sums, display),
        "list_has_lapsed": draft.price_list and not PriceList.objects.current().filter(pk=draft.price_list.pk).exists(),
    }
    return render(request, "sales/quotations/edit.html", context, status=status)


def _row(request: VisitorRequest, priced: Priced, posted: Posted | None) -> dict[str, Any]:
    """The template writes these boxes itself: Django's widgets would take seconds over 500 lines."""
    line, listed = priced.line, priced.listed
    form = (posted and posted.lines.get(line.pk)) or LineForm(line, priced.currency)
    return {
        "id": str(line.pk),
        "priced": priced,
        "boxes": form.data or form.initial,
        "errors": {name: f"{form.fields[name].label}: {errors[0]}" for name, errors in form.errors.items()},
        "is_removed": bool(posted and line.pk in posted.removed),
        "list_price": local(listed.amount, minor_digits(priced.currency)) if listed else "",
        "list_days": str(listed.lead_time_days) if listed and listed.lead_time_days is not None else "",
        "amount": money(priced.amount, priced.currency, request.display)["shown"],
    }
