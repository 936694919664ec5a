"""Deletes what nobody needs any longer."""

from datetime import timedelta

from django.conf import settings
from django.contrib.sessions.models import Session
from django.db.models import Exists, OuterRef, QuerySet
from django.utils import timezone

from sales.models import Line
from selection.batch.models import Upload
from selection.enquiries.models import SavedSelection

# Few enough that no other writer waits long.
ROWS_AT_A_TIME = 100


def unused_selections() -> QuerySet[SavedSelection]:
    """Those that no enquiry, project or quotation holds."""
    quoted = Line.objects.filter(selection=OuterRef("pk"))
    return SavedSelection.objects.filter(~Exists(quoted), enquiries=None, items=None).only("pk")


def delete_expired() -> None:
    """It only reads, unless something has expired."""
    now = timezone.now()
    Upload.delete_expired()
    _delete(Session.objects.filter(expire_date__lt=now))
    if days := settings.RETENTION_DAYS:
        _delete(unused_selections().filter(saved_by=None, created_at__lt=now - timedelta(days=days)))


def _delete(rows: QuerySet) -> None:
    while pks := list(rows.values_list("pk", flat=True)[:ROWS_AT_A_TIME]):
        rows.filter(pk__in=pks).delete()
