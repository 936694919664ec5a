"""Words a draft as the customer will read it, in their language and units."""

import hashlib
from datetime import date
from decimal import Decimal

from django.utils import timezone

from catalogue.records import Catalogue
from sales.models import Line, Quotation, Terms
from sales.quotations.offers import to_confirm
from sales.quotations.pricing import Priced, Totals, totals
from sales.quotations.storage import FORMAT, Figure, Group, Issued, QuotedLine, Total, pack
from selection.documents.document import Document, new_document
from selection.engine.text import Text
from selection.presentation.display import DECIMAL_MARKS, US, Display, display_for
from selection.presentation.prices import Money

Role = Line.Role
KIND, ON_REQUEST, ITEM, TAG = Text("Quotation"), Text("On request"), Text("Item"), Text("Tag")
GROUPS = {
    Role.ITEM: Text("Our offer"),
    Role.ALTERNATIVE: Text("Alternatives, not in the total"),
    Role.SPARE: Text("Recommended spares, not in the total"),
}
COLUMNS = {
    "quantity": Text("Quantity"),
    "lead_time": Text("Lead time"),
    "unit_price": Text("Unit price"),
    "discount": Text("Discount"),
    "amount": Text("Amount"),
}
LABELS = {
    "item": ITEM,
    "tag": TAG,
    "description": Text("Description"),
    "order_code": Text("Order code"),
    "details": Text("Particulars"),
    "cautions": Text("To confirm"),
    "terms": Text("Terms"),
    "customer": Text("Customer"),
    "days": Text("days"),
}
BASIS = Text(
    "Each coupling is selected for the duty on its line, by its maker’s method. Whatever you did not give us is "
    "assumed. Please check the duty, and settle each marked point, before you order."
)
MOST_NAMED = 12


def customer_display(quotation: Quotation) -> Display:
    return display_for(quotation.language, quotation.units)


def worded(quotation: Quotation, priced: list[Priced], catalogue: Catalogue, author: str) -> Issued:
    """Without its sheets, and with no number yet. `priced` is in the customer's language."""
    display, priced = customer_display(quotation), [each for each in priced if not each.is_blank]
    say, sums, frame = display.text, totals(priced, quotation), new_document("", "", "", [], catalogue, display)
    unused = {
        "discount": not any(each.line.discount_percent for each in priced),
        "lead_time": all(each.lead_time_days is None for each in priced),
    }
    has_couplings, valid_until = any(each.offer.subject for each in priced), day(quotation.valid_until, display)
    facts = [
        (Text("Date"), day(timezone.localdate(), display)),
        (Text("Valid until"), valid_until),
        (Text("Your reference"), quotation.their_reference),
        (Text("Your enquiry"), str(quotation.enquiry or "")),
        (Text("Replaces"), str(quotation.previous or "")),
        (Text("Your contact"), author),
    ]
    terms = [
        (Text("Prices"), say(Text("In {currency}, before tax", currency=quotation.currency))),
        (Text("Delivery"), quotation.delivery_terms),
        (Text("Payment"), quotation.payment_terms),
        (Text("Valid until"), valid_until),
        (Text("Enclosed"), say(Text("Dimension sheets")) if quotation.with_sheets and has_couplings else ""),
    ]
    return {
        "format": FORMAT,
        "language": display.language,
        "units": display.units,
        "currency": quotation.currency,
        "kind": say(KIND),
        "number": f"({say(Text('Draft'))})",
        "subject": quotation.subject,
        "letterhead": frame["letterhead"] | {"logo_png_base64": ""},
        "recipient": list(filter(None, (quotation.company, quotation.contact_name, *quotation.address.splitlines()))),
        "facts": [[say(label), value] for label, value in facts if value],
        "columns": {name: say(label) for name, label in COLUMNS.items() if not unused.get(name)},
        "labels": {name: say(label) for name, label in LABELS.items()},
        "groups": _groups(priced, display),
        "totals": worded_totals(sums, quotation, display),
        "is_complete": not sums.unpriced,
        "total_notes": total_notes(sums, display),
        "terms": [[say(label), value] for label, value in terms if value],
        "closing": list(filter(None, (say(BASIS) if has_couplings else "", *quotation.conditions.splitlines()))),
        "signature": [say(Text("Kind regards")), *filter(None, (author, catalogue.company.name))],
        "footer": Terms.of(quotation.language).footer or catalogue.company.name,
        "page_number": frame["page_number"],
        "sheets": [],
    }


def digest(document: Issued) -> str:
    return hashlib.sha256(pack(document)).hexdigest()


def sheet_lines(priced: list[Priced]) -> list[list[Priced]]:
    """The lines that share each sheet."""
    sharing: dict[int, list[Priced]] = {}
    for each in priced:
        if each.offer.subject:
            sharing.setdefault(id(each.offer), []).append(each)
    return list(sharing.values())


def sheets(priced: list[Priced], catalogue: Catalogue, display: Display) -> list[Document]:
    documents = []
    for lines in sheet_lines(priced):
        if document := lines[0].offer.sheet(catalogue, display, [each.line.doubt for each in lines]):
            job = (ITEM, [each.item for each in lines]), (TAG, [each.line.tag[:60] for each in lines if each.line.tag])
            document["title_block"][:0] = [[display.text(label), _listed(names)] for label, names in job if names]
            document["letterhead"]["logo_png_base64"] = ""
            documents.append(document)
    return documents


def worded_totals(sums: Totals, quotation: Quotation, display: Display) -> list[Total]:
    total = Text("Total of the priced items") if sums.unpriced else Text("Total")
    rows: list[tuple[Text, Decimal | None]] = [(total, sums.gross)]
    if not sums.priced_count:
        rows = [(Text("Total"), None)]
    elif quotation.tax_percent:
        tax = Text("Tax, {rate}", rate=percent(quotation.tax_percent, display))
        rows[:0] = [(Text("Net"), sums.net), (tax, sums.tax)]
    return [{"label": display.text(label), **money(amount, quotation.currency, display)} for label, amount in rows]


def total_notes(sums: Totals, display: Display) -> list[str]:
    note = Text("The total is incomplete: the prices of items {items} are on request.", items=_listed(sums.unpriced))
    if len(sums.unpriced) == 1:
        note = Text("The total is incomplete: the price of item {item} is on request.", item=sums.unpriced[0])
    return [display.text(note)] if sums.unpriced else []


def money(amount: Decimal | None, currency: str, display: Display) -> Figure:
    if amount is None:
        return {"shown": display.text(ON_REQUEST), "value": None}
    return {"shown": Money(amount, currency).shown(display.language), "value": str(amount)}


def percent(share: Decimal, display: Display) -> str:
    return f"{share.normalize():f}\u00a0%".replace(".", DECIMAL_MARKS[display.language])


def day(when: date, display: Display) -> str:
    from babel.dates import format_date

    return format_date(when, "long", "en_GB" if display.language == "en" and display.units != US else display.language)


def _groups(priced: list[Priced], display: Display) -> list[Group]:
    lines: dict[str, list[QuotedLine]] = {role: [] for role in GROUPS}
    for each in priced:
        lines.get(each.line.role, lines[Role.ITEM]).append(_line(each, display))
    return [
        {"role": str(role), "title": display.text(title), "lines": lines[role]}
        for role, title in GROUPS.items()
        if lines[role] or role == Role.ITEM
    ]


def _line(priced: Priced, display: Display) -> QuotedLine:
    line, offer, days = priced.line, priced.offer, priced.lead_time_days
    figures: dict[str, Figure] = {
        "quantity": {"shown": str(line.quantity), "value": str(line.quantity)},
        "unit_price": money(priced.unit_price, priced.currency, display),
        "amount": money(priced.amount, priced.currency, display),
    }
    if days is not None:
        shown = {0: Text("In stock"), 1: Text("1 day")}.get(days, Text("{days} days", days=days))
        figures["lead_time"] = {"shown": display.text(shown), "value": str(days)}
    if share := line.discount_percent:
        figures["discount"] = {"shown": percent(share, display), "value": f"{share.normalize():f}"}
    # Only a draft can have an obstacle, and its PDF must not pass for an offer.
    barred = " ".join(map(display.text, (Text("It cannot be quoted."), offer.obstacle))) if offer.obstacle else ""
    own_cautions = barred, line.doubt and to_confirm(line.doubt, display)
    is_remark, typed = line.role == Role.REMARK, line.text.splitlines()
    name = offer.name or ("" if is_remark or not typed else typed.pop(0))
    return {
        "item": priced.item,
        "tag": line.tag,
        "name": name,
        "order_code": offer.order_code,
        "details": [*offer.details, *filter(None, typed)],
        "cautions": [*filter(None, (*offer.cautions, *own_cautions))],
        "figures": {} if is_remark else figures,
    }


def _listed(names: list[str]) -> str:
    return ", ".join(names[:MOST_NAMED] + ["…"] * (len(names) > MOST_NAMED))
