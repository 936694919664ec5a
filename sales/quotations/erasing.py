"""Erasing a customer. An issued quotation is a business record, so its document keeps their name and address."""

from django.db import transaction
from django.db.models import Q, QuerySet
from django.utils import timezone

from sales.models import Letter, Quotation
from selection.enquiries import erasing
from selection.enquiries.models import new_token


def quotations_of(enquiry_pks: list[int], email: str = "") -> QuerySet[Quotation]:
    """Those of the enquiries, and any other to that address."""
    wanted = Q(enquiry__in=enquiry_pks) | (Q(email__iexact=email) if email else Q())
    return Quotation.objects.filter(wanted).defer("packed", "pdf").order_by("pk")


def revisions_of(quotation: Quotation) -> QuerySet[Quotation]:
    same_number = Q(year=quotation.year, serial=quotation.serial) if quotation.serial else Q(pk=quotation.pk)
    return Quotation.objects.filter(same_number).defer("packed", "pdf").order_by("pk")


@transaction.atomic
def erase_customer(quotations: QuerySet[Quotation], enquiry_pks: list[int]) -> None:
    """The customer's link stops working, and the e-mails go. The subject may be the name that they gave a selection."""
    for quotation in quotations.select_for_update():
        for name in (*Quotation.PERSONAL_FIELDS, "subject"):
            setattr(quotation, name, "")
        quotation.token, quotation.edition = new_token(), quotation.edition + 1
        quotation.erased_at = quotation.erased_at or timezone.now()
        quotation.save()
        Letter.objects.filter(quotation=quotation).delete()
    erasing.erase(enquiry_pks)
