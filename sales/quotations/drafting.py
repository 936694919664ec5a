"""Starts a draft from an enquiry, a project or an issued quotation, and adds to one."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import timedelta
from decimal import Decimal
from typing import Any
from urllib.parse import urlencode

from django.db import transaction
from django.db.models import F, Max
from django.shortcuts import get_object_or_404
from django.utils import timezone
from django.utils.translation import gettext as _

from catalogue.records import Catalogue
from sales.models import Line, Part, PriceList, Quotation, Terms
from sales.quotations.offers import NOT_CHOSEN, coupling_of
from sales.quotations.pricing import Priced, priced_lines
from sales.quotations.wording import customer_display
from sales.schedule import sorted_items
from selection.enquiries.frozen.open_points import answers_with
from selection.enquiries.models import Enquiry, Project, SavedSelection
from selection.presentation.display import Display
from selection.sheets.parts import spare_part

# With ten boxes each, a draft stays within the number of fields that a request may have.
MOST_LINES = 900
MOST_SHEETS = 100
STANDARD_TERMS = ("tax_percent", "delivery_terms", "payment_terms", "conditions")
CARRIED_OVER = (
    *("enquiry", "project", "year", "serial", "subject", "contact_name", "company", "address", "email"),
    *("their_reference", "language", "units", "price_list", "currency", "with_sheets", *STANDARD_TERMS),
)


class Refused(Exception):
    """Says why, in the reader's language."""


def from_enquiry(enquiry: Enquiry, submission: str) -> Quotation:
    values = {name: getattr(enquiry, name) for name in ("contact_name", "company", "email", "language", "units")}
    if saved := enquiry.selection:
        line = _line_for(saved, enquiry.pick or saved.pick or 1, enquiry.language, quantity=enquiry.quantity)
        line.duty_query = urlencode(answers_with(saved.summary, enquiry.shafts_mm))
    else:
        line = Line(text=enquiry.subject, quantity=enquiry.quantity)
    return _started(submission, values | {"enquiry": enquiry, "subject": saved.name if saved else ""}, [line])


def from_project(project: Project, submission: str, display: Display) -> Quotation:
    """A row that has no duty yet is a line on request, so that the total does not pass for the whole list's."""
    lines = [
        _line_for(item.selection, item.pick, display.language, tag=item.tag, quantity=item.quantity, doubt=item.doubt)
        for item in sorted_items(project.pk)
    ]
    unsized = display.text(NOT_CHOSEN)
    lines += [
        Line(tag=row.tag, quantity=row.quantity, text=f"{unsized}\n{row.description}")
        for row in project.open_rows.all()
    ]
    values = {"project": project, "subject": project.name, "their_reference": project.reference}
    values |= {"language": display.language, "units": display.units}
    return _started(
        submission, values | {"with_sheets": len({line.selection_id for line in lines}) <= MOST_SHEETS}, lines
    )


def revise(pk: int, catalogue: Catalogue) -> Quotation:
    """A copy to change. Where the price list has changed since, the price that was sent is kept, as a typed one."""
    old = get_object_or_404(Quotation, pk=pk)
    if old.is_draft:
        return old
    sent = {line["item"]: line["figures"] for group in old.issued["groups"] for line in group["lines"]}
    priced = priced_lines(old, catalogue, customer_display(old))
    with transaction.atomic():
        old = Quotation.objects.select_for_update().defer("packed", "pdf").get(pk=pk)
        if successor := Quotation.objects.filter(previous=old).first():
            return successor
        values = {name: getattr(old, name) for name in CARRIED_OVER}
        new = Quotation.objects.create(previous=old, revision=old.revision + 1, **_validity(old.language), **values)
        for each in priced:
            each.line.pk, each.line.quotation = None, new
            price = sent.get(each.item, {}).get("unit_price")
            if price and price["value"] and Decimal(price["value"]) != each.unit_price:
                each.line.typed_price = Decimal(price["value"])
        Line.objects.bulk_create(each.line for each in priced)
    return new


@contextmanager
def editing(pk: int) -> Iterator[Quotation]:
    """Holds the draft, so that it is not issued meanwhile. Raises `Refused` if it has been."""
    with transaction.atomic():
        quotation = get_object_or_404(Quotation.objects.select_for_update(), pk=pk)
        if not quotation.is_draft:
            message = _("%(number)s has been issued, so it cannot be changed. Make a new revision of it.")
            raise Refused(message % {"number": quotation})
        yield quotation
        Quotation.objects.filter(pk=pk).update(edition=F("edition") + 1)


def add_lines(quotation: Quotation, lines: list[Line]) -> None:
    """Those with no position go at the end."""
    if quotation.lines.count() + len(lines) > MOST_LINES:
        raise Refused(_("A quotation holds at most %(most)d lines.") % {"most": MOST_LINES})
    last = quotation.lines.aggregate(last=Max("position", default=0))["last"]
    for position, line in enumerate(lines, last + 1):
        line.quotation, line.position = quotation, line.position or position
    Line.objects.bulk_create(lines)


def add_coupling(quotation: Quotation, saved: SavedSelection, **values: Any) -> None:
    """Once, however often its form is sent."""
    if not quotation.lines.filter(selection=saved).exists():
        add_lines(quotation, [_line_for(saved, saved.pick, quotation.language, **values)])


def change_duty(old: Line, saved: SavedSelection) -> Decimal | None:
    """Its alternatives take the duty too. Returns a price that was typed for another coupling, and so is dropped."""
    new = _line_for(saved, saved.pick, old.quotation.language)
    dropped = old.typed_price if coupling_of(new) != coupling_of(old) else None
    siblings = old.quotation.lines.filter(position=old.position, part=Part.COUPLING)
    for line in siblings:
        line.duty_query = new.duty_query
        line.doubt = line.doubt if new.doubt in line.doubt else f"{line.doubt} {new.doubt}".strip()
        if line == old:
            for name in ("selection", "pick", "type_code", "size", "version", "element"):
                setattr(line, name, getattr(new, name))
            line.typed_price = line.typed_price if dropped is None else None
        line.save()
    return dropped


def missing_spares(priced: list[Priced], display: Display) -> list[Line]:
    """One for each different coupling in the total that has a part which wears."""
    spares = {coupling_of(each.line): None for each in priced if each.line.part == Part.SPARE_ELEMENT}
    lines = []
    for each in priced:
        line, subject = each.line, each.offer.subject
        wears = subject and spare_part(subject.order, display)
        if line.role == Line.Role.ITEM and wears and coupling_of(line) not in spares:
            spares[coupling_of(line)] = None
            names = {name: getattr(line, name) for name in ("duty_query", "type_code", "size", "version", "element")}
            lines.append(Line(role=Line.Role.SPARE, part=Part.SPARE_ELEMENT, **names))
    return lines


def _line_for(saved: SavedSelection, pick: int | None, language: str, **values: Any) -> Line:
    line = Line(part=Part.COUPLING, duty_query=saved.summary["query"], selection=saved, **values)
    warnings = saved.summary.get("warnings", {}).get(language, ())
    line.doubt = line.doubt or " ".join(warnings)
    if coupling := saved.coupling(pick):
        line.type_code, line.size, line.version = coupling["type"], coupling["size"], coupling["version"]
        line.element, line.pick = coupling["element"], pick
    return line


@transaction.atomic
def _started(submission: str, values: dict[str, Any], lines: list[Line]) -> Quotation:
    terms, price_list = Terms.of(values["language"]), PriceList.objects.in_force()
    last_currency = Quotation.objects.order_by("-pk").values_list("currency", flat=True).first()
    values |= {name: getattr(terms, name) for name in STANDARD_TERMS} | _validity(values["language"])
    values |= {"price_list": price_list, "currency": price_list.currency if price_list else last_currency or "EUR"}
    quotation, is_new = Quotation.objects.get_or_create(submission=submission, defaults=values)
    if is_new:
        add_lines(quotation, lines)
    return quotation


def _validity(language: str) -> dict[str, Any]:
    return {"valid_until": timezone.localdate() + timedelta(days=Terms.of(language).validity_days)}
