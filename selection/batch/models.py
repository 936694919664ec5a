"""A list is kept for a day, so that any worker can show it and go on with it."""

import logging
import secrets
from datetime import timedelta

from django.db import DatabaseError, models
from django.utils import timezone

KEPT_FOR = timedelta(hours=24)

logger = logging.getLogger(__name__)


def new_token() -> str:
    return secrets.token_urlsafe(16)


class Upload(models.Model):
    token = models.CharField(max_length=32, unique=True, default=new_token)
    # Blank for pasted text.
    name = models.CharField(max_length=100, blank=True)
    content = models.BinaryField()
    created = models.DateTimeField(default=timezone.now, db_index=True)

    def __str__(self) -> str:
        return self.name or self.token

    @classmethod
    def delete_expired(cls) -> None:
        expired = cls.objects.filter(created__lt=timezone.now() - KEPT_FOR).only("pk")
        # Asked first, so that an ordinary request takes no write lock.
        if expired.exists():
            try:
                expired.delete()
            except DatabaseError as error:
                # The next request tries again, and this one may have nothing else to write.
                logger.error("Expired lists could not be deleted: %s", error)


class Run(models.Model):
    """An upload as it was understood when the person started it."""

    upload = models.ForeignKey(Upload, models.CASCADE, related_name="runs")
    token = models.CharField(max_length=32, unique=True, default=new_token)
    # Of the JSON here and in the parts. It is held as text: PostgreSQL's own JSON refuses some characters.
    format = models.PositiveSmallIntegerField(default=1)
    plan = models.TextField()
    # The query of the preview that it was started from.
    corrections = models.TextField()
    language = models.CharField(max_length=5)
    units = models.CharField(max_length=10)
    row_count = models.PositiveIntegerField()
    # How often the person has changed the plan since.
    edits = models.PositiveIntegerField(default=0)

    def __str__(self) -> str:
        return self.token


class Part(models.Model):
    """A few rows of a run: a step of the work, and a page of the results."""

    run = models.ForeignKey(Run, models.CASCADE, related_name="parts")
    number = models.PositiveIntegerField()
    rows = models.TextField()
    # Both blank until the part is worked, and the second again while it waits to be worked anew.
    outcomes = models.TextField(blank=True)
    verdict_counts = models.TextField(blank=True)
    # Which of the run's sheets it is from.
    table = models.PositiveSmallIntegerField(default=0)

    class Meta:
        ordering = ("number",)
        constraints = (models.UniqueConstraint(fields=("run", "number"), name="one_part_per_number"),)

    def __str__(self) -> str:
        return f"{self.run_id} {self.number}"
