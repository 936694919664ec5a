"""Erases what identifies a customer. The duty, the answer and the enquiry's status stay."""

from django.db import connection, transaction
from django.db.models import QuerySet
from django.utils import timezone

from selection.enquiries.models import Enquiry, Note, Photo


def from_same_address(enquiry: Enquiry) -> QuerySet[Enquiry]:
    """One that came by telephone may have no address."""
    return Enquiry.objects.filter(email__iexact=enquiry.email, erased_at=None).exclude(pk=enquiry.pk).exclude(email="")


def erase(pks: list[int]) -> None:
    """Notes, photos, a mail server's replies and the selection's name go too, since any may name the customer."""
    with transaction.atomic():
        if connection.vendor == "sqlite":
            transaction.on_commit(_empty_write_ahead_log)
        for enquiry in Enquiry.objects.select_for_update().filter(pk__in=pks).order_by("pk"):
            for name in (*Enquiry.PERSONAL_FIELDS, "subject", "mail_error"):
                setattr(enquiry, name, "")
            if enquiry.mail_state != Enquiry.Mail.SENT:
                enquiry.mail_state = Enquiry.Mail.DROPPED
            enquiry.erased_at = enquiry.erased_at or timezone.now()
            enquiry.save()
            if saved := enquiry.selection:
                saved.name = ""
                saved.save(update_fields=["name", "search_text"])
        Photo.objects.filter(enquiry__in=pks).delete()
        Note.objects.filter(enquiry__in=pks).delete()


def _empty_write_ahead_log() -> None:
    """It still holds the rows as they were."""
    with connection.cursor() as cursor:
        cursor.execute("PRAGMA wal_checkpoint(TRUNCATE)")
