"""Fills an empty site with made-up prices, enquiries, a project and quotations."""

import secrets
from decimal import Decimal

from django.contrib.auth.models import User
from django.db import transaction
from django.http import QueryDict

from catalogue.models import Company
from catalogue.records import Catalogue
from catalogue.snapshot import current_catalogue
from sales.models import Part, Price, PriceList, Quotation, Terms
from sales.quotations import drafting, states
from sales.quotations.pricing import priced_lines
from sales.quotations.wording import customer_display, sheets, worded
from selection.answers.reading import read_answers
from selection.enquiries.access import name_of
from selection.enquiries.frozen.draft import read_draft
from selection.enquiries.frozen.freezing import freeze
from selection.enquiries.frozen.storage import pack
from selection.enquiries.models import Enquiry, Project, SavedSelection, new_token
from selection.presentation.display import METRIC, display_for

USERNAME = "demo"
# Delivery, payment and footer.
TERMS = {
    "en": ("Ex works", "30 days net", "Demonstration only. The firms and every price are made up."),
    "de": ("Ab Werk", "30 Tage netto", "Nur zur Vorführung. Die Firmen und alle Preise sind erfunden."),
    "it": ("Franco fabbrica", "30 giorni netto", "Solo dimostrazione. Le aziende e tutti i prezzi sono inventati."),
}
PUMP = "power_kw=11&speed_rpm=1460&application=centrifugal-pump"
CONVEYOR = "power_kw=25&speed_rpm=200&load_class=moderate&driving_shaft_mm=75&driven_shaft_mm=65"
FAN = "power_kw=55&speed_rpm=980&application=centrifugal-fan&driving_shaft_mm=75&driven_shaft_mm=70"
# Tag, quantity, name, and duty with the type chosen.
PROJECT = (
    ("CV-301", 1, "Screenings conveyor", f"{CONVEYOR}&pick=X611"),
    ("F-201", 2, "Odour control fan", f"{FAN}&pick=TY-TB"),
    ("P-101", 4, "Transfer pump", f"{PUMP}&driven_shaft_mm=38"),
)
# Company, contact, language, message, and the duty if one was given.
ENQUIRIES = (
    ("Example Quarries", "Purchasing", "en", "Please quote with your best delivery.", CONVEYOR),
    ("Beispiel Lüftung", "Einkauf", "de", "Bitte um ein Angebot.", FAN),
    ("Example Dairy", "Maintenance", "en", "We need a coupling for a 30 kW, 1470 rpm centrifugal pump.", ""),
)


@transaction.atomic
def fill() -> str:
    """Returns the password of its one account."""
    password = secrets.token_urlsafe(9)
    user = User.objects.create_superuser(USERNAME, password=password, first_name="Sales desk")
    Company.objects.create(name="Example Drives", address="1 Example Street\nExample Town", email="sales@example.org")
    for language, (delivery, payment, footer) in TERMS.items():
        terms = {"delivery_terms": delivery, "payment_terms": payment, "footer": footer}
        Terms.objects.create(language=language, tax_percent=20, **terms)
    catalogue = current_catalogue()
    _add_prices(catalogue)
    first, *_ = [_enquiry(catalogue, *each) for each in ENQUIRIES]
    drafting.from_enquiry(first, new_token())
    _issue(_project_quotation(catalogue), catalogue, name_of(user))
    return password


def _add_prices(catalogue: Catalogue) -> None:
    """They grow with the diameter, and know nothing else of a coupling."""
    price_list = PriceList.objects.create(name="Made-up prices", currency="EUR")
    prices = [
        Price(part=Part.BORING, amount=20),
        *(Price(part=Part.TAPER_BUSH, size=number, amount=10) for number in catalogue.taper_bushes),
    ]
    diameters_mm = {
        (size.type.code, size.name): size.outside_diameter_mm for sizes in catalogue.sizes.values() for size in sizes
    }
    for (type_code, size), diameter_mm in diameters_mm.items():
        tens, named = round(((diameter_mm or 100) / 30) ** 2) + 2, {"type_code": type_code, "size": size}
        prices += [
            Price(amount=10 * tens, lead_time_days=14, **named),
            Price(amount=9 * tens, from_quantity=10, **named),
            Price(part=Part.SPARE_ELEMENT, amount=2 * tens, lead_time_days=3, **named),
        ]
    for price in prices:
        price.price_list = price_list
    Price.objects.bulk_create(prices)


def _saved(catalogue: Catalogue, duty: str, language: str, name: str = "") -> SavedSelection:
    query, display = QueryDict(duty), display_for(language, METRIC)
    draft = read_draft(query, read_answers(query.dict(), catalogue, display), catalogue)
    chosen = draft.linked or draft.options[0]
    summary, contents = freeze(draft, chosen, catalogue, display)
    return SavedSelection.objects.create(
        name=name, pick=draft.options.index(chosen) + 1, summary=summary, packed=pack(contents)
    )


def _enquiry(catalogue: Catalogue, company: str, contact: str, language: str, message: str, duty: str) -> Enquiry:
    return Enquiry.objects.create(
        company=company,
        contact_name=contact,
        email=f"{contact.lower()}@example.com",
        message=message,
        language=language,
        selection=_saved(catalogue, duty, language) if duty else None,
        pick=1 if duty else None,
        quantity=2,
        mail_state=Enquiry.Mail.DROPPED,
    )


def _project_quotation(catalogue: Catalogue) -> Quotation:
    project = Project.objects.create(name="Pumping station (made-up prices)", reference="RFQ-0001")
    for tag, quantity, name, duty in PROJECT:
        saved = _saved(catalogue, duty, "en", name)
        project.items.create(tag=tag, quantity=quantity, selection=saved, pick=saved.pick)
    draft = drafting.from_project(project, new_token(), display_for("en", METRIC))
    draft.company, draft.contact_name, draft.email = "Example Water", "Purchasing", "purchasing@example.com"
    draft.address = "2 Example Road\nExample City"
    draft.save()
    draft.lines.update(discount_percent=Decimal(5))
    return draft


def _issue(draft: Quotation, catalogue: Catalogue, author: str) -> None:
    display = customer_display(draft)
    drafting.add_lines(draft, drafting.missing_spares(priced_lines(draft, catalogue, display), display))
    priced = priced_lines(draft, catalogue, display)
    document = worded(draft, priced, catalogue, author)
    document["sheets"] = sheets(priced, catalogue, display)
    states.issue(draft, document, catalogue)
