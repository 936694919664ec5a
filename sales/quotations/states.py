"""Issuing a quotation, and what becomes of it. Its enquiry follows."""

from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from django.db import DatabaseError, transaction
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from catalogue.records import Catalogue
from sales.models import Letter, Line, Quotation, YearCount
from sales.quotations.drafting import MOST_SHEETS, Refused
from sales.quotations.pricing import Priced
from sales.quotations.storage import Issued, pack
from sales.quotations.wording import sheet_lines
from selection.enquiries.models import Enquiry, Logo
from selection.presentation.display import current_display

State, Status = Quotation.State, Enquiry.Status
CHANGED = gettext_lazy("The quotation changed while this page was open. Check it, then send it again.")
# The first of these that any of its quotations has decides.
ENQUIRY_STATUS = {
    State.ACCEPTED: Status.WON,
    State.SENT: Status.QUOTED,
    State.EXPIRED: Status.IN_PROGRESS,
    State.DECLINED: Status.LOST,
}


def obstacles(draft: Quotation, priced: list[Priced]) -> Iterator[str]:
    """Why it cannot be issued yet."""
    if not (draft.company or draft.contact_name):
        yield _("Name the customer.")
    if draft.valid_until < timezone.localdate():
        yield _("The day until which it is valid has passed.")
    if not any(each.line.role == Line.Role.ITEM and not each.is_blank for each in priced):
        yield _("It has no line in the total.")
    for each in priced:
        if each.offer.obstacle:
            values = {"item": each.item, "name": each.offer.name, "why": current_display().text(each.offer.obstacle)}
            yield _("Item %(item)s, %(name)s, cannot be quoted. %(why)s") % values
        elif not (each.is_blank or each.line.part or each.line.text or each.line.tag):
            yield _("Item %(item)s has a price but no text.") % {"item": each.item}
    if draft.with_sheets and len(sheet_lines(priced)) > MOST_SHEETS:
        yield _("At most %(most)d dimension sheets can be enclosed. Send it without them.") % {"most": MOST_SHEETS}


@transaction.atomic
def issue(draft: Quotation, document: Issued, catalogue: Catalogue) -> Quotation:
    """Numbers and freezes it. If that has just been done, as by a double click, it stays as it is."""
    old = draft.previous_id and _held(draft.previous_id)
    quotation = Quotation.objects.select_for_update().filter(pk=draft.pk, edition=draft.edition).first()
    if not quotation:
        raise Refused(CHANGED)
    if not quotation.is_draft:
        return quotation
    if not quotation.serial:
        count = YearCount.objects.select_for_update().get_or_create(year=timezone.localdate().year)[0]
        count.last_serial += 1
        count.save()
        quotation.year, quotation.serial = count.year, count.last_serial
    quotation.packed = pack(document | {"number": quotation.number})
    quotation.total, quotation.is_complete = document["totals"][-1]["value"] or "", document["is_complete"]
    quotation.logo, quotation.issued_at = Logo.of(catalogue.company.logo_png), timezone.now()
    if old:
        _become(old, State.SUPERSEDED)
    _become(quotation, State.SENT)
    return quotation


@transaction.atomic
def answer(pk: int, state: str, *, by_customer: bool, **values: Any) -> bool:
    """Accepts or declines it, unless it is too late. Staff may still record the answer to one that has expired."""
    quotation = _held(pk)
    if not (quotation.is_open if by_customer else quotation.state in (State.SENT, State.EXPIRED)):
        return False
    _become(quotation, state, answered_at=timezone.now(), **values)
    return True


@transaction.atomic
def ask(pk: int, question: str) -> bool:
    quotation = _held(pk)
    if not quotation.is_open or quotation.asked_at:
        return False
    Quotation.objects.filter(pk=pk).update(asked_at=timezone.now(), question=question)
    return True


def expire_overdue() -> None:
    """Called by the pages that show a state. It only reads, unless one is overdue."""
    overdue = Quotation.objects.filter(state=State.SENT, valid_until__lt=timezone.localdate())
    for pk in overdue.values_list("pk", flat=True):
        # On a full disk the page can still be read, and a later one tries again.
        with suppress(DatabaseError), transaction.atomic():
            if (quotation := _held(pk)).state == State.SENT:
                _become(quotation, State.EXPIRED)


def _held(pk: int) -> Quotation:
    return Quotation.objects.select_for_update().defer("packed", "pdf").get(pk=pk)


def _become(quotation: Quotation, state: str, **values: Any) -> None:
    for name, value in (values | {"state": state}).items():
        setattr(quotation, name, value)
    quotation.save()
    if state in (State.SUPERSEDED, State.EXPIRED):
        owed = quotation.letters.filter(is_to_customer=True, mail_state__in=(Letter.Mail.WAITING, Letter.Mail.FAILED))
        owed.update(mail_state=Letter.Mail.DROPPED)
    if enquiry := Enquiry.objects.select_for_update().filter(pk=quotation.enquiry_id or 0).first():
        states = set(enquiry.quotations.values_list("state", flat=True))
        status = next((status for each, status in ENQUIRY_STATUS.items() if each in states), None)
        # Time alone does not reopen what someone has closed.
        if status and (state != State.EXPIRED or enquiry.status == Status.QUOTED):
            Enquiry.objects.filter(pk=enquiry.pk).update(status=status)
