"""What every catalogue row has: a natural key, a source, corrections, history, and a hand on the revision."""

import uuid
from functools import cache, reduce
from typing import Any, ClassVar

from django.contrib.admin.utils import get_fields_from_path
from django.db import connection, models, router, transaction
from simple_history.models import HistoricalRecords

from catalogue.models.changes import PartOfChange


class Revision(models.Model):
    """One row, whose token changes with every catalogue write, so that workers know when to reload."""

    token = models.CharField(max_length=32)

    def __str__(self) -> str:
        return self.token

    @classmethod
    def current(cls, lock: bool = False) -> str:
        if lock:
            return cls.objects.select_for_update().filter(pk=1).values_list("token", flat=True).first() or ""
        # Every request asks, and building the query would take longer than running it.
        with connection.cursor() as cursor:
            cursor.execute("SELECT token FROM catalogue_revision WHERE id = 1")
            return (cursor.fetchone() or ("",))[0]

    @classmethod
    def bump(cls, using: str) -> None:
        token = uuid.uuid4().hex
        if not cls.objects.using(using).filter(pk=1).update(token=token):
            cls.objects.using(using).update_or_create(pk=1, defaults={"token": token})


class RevisedQuerySet(models.QuerySet):
    """Bulk writes skip `save`, so they bump the revision themselves."""

    def get_by_natural_key(self, *key: Any) -> Any:
        model: Any = self.model
        return self.get(**dict(zip(model.NATURAL_KEY, key, strict=True)))

    def update(self, **values: Any) -> int:
        with transaction.atomic(using=self.db):
            Revision.bump(self.db)
            return super().update(**values)

    def bulk_create(self, *args: Any, **kwargs: Any) -> list[Any]:
        with transaction.atomic(using=self.db):
            Revision.bump(self.db)
            return super().bulk_create(*args, **kwargs)

    def delete(self) -> tuple[int, dict[str, int]]:
        with transaction.atomic(using=self.db):
            Revision.bump(self.db)
            return super().delete()


class RevisedModel(models.Model):
    """A row that the snapshot holds: writing it bumps the revision in the same transaction."""

    objects: ClassVar[models.Manager[Any]] = RevisedQuerySet.as_manager()
    history = HistoricalRecords(inherit=True, bases=[PartOfChange])

    class Meta:
        abstract = True

    # `save_base`, not `save`, because `loaddata` goes straight there.
    def save_base(self, *args: Any, **kwargs: Any) -> None:
        using = kwargs.get("using") or router.db_for_write(type(self))
        with transaction.atomic(using=using):
            Revision.bump(using)
            super().save_base(*args, **kwargs)

    def delete(self, using: str | None = None, keep_parents: bool = False) -> tuple[int, dict[str, int]]:
        using = using or router.db_for_write(type(self))
        with transaction.atomic(using=using):
            Revision.bump(using)
            return super().delete(using, keep_parents)

    @classmethod
    @cache
    def data_fields(cls) -> tuple[Any, ...]:
        """Every column but the primary key."""
        return tuple(field for field in cls._meta.concrete_fields if not field.primary_key)


class CatalogueRow(RevisedModel):
    # Lookups that name a row in fixtures and imports.
    NATURAL_KEY: ClassVar[tuple[str, ...]]

    source = models.CharField(max_length=300, help_text="The table that this row comes from.")
    corrections = models.JSONField(
        default=dict,
        blank=True,
        help_text="For each figure that differs from print or is doubtful: the printed value and the reason.",
    )
    odd_reason = models.TextField(
        "why an odd figure is right", blank=True, help_text="Needed only when a plausibility check objects."
    )

    class Meta:
        abstract = True

    def __str__(self) -> str:
        return " ".join(str(part) for part in self.natural_key() if part != "")

    def natural_key(self) -> tuple[Any, ...]:
        return tuple(reduce(getattr, lookup.split("__"), self) for lookup in self.NATURAL_KEY)

    @classmethod
    @cache
    def key_fields(cls) -> tuple[Any, ...]:
        """The field at the end of each lookup of the natural key."""
        return tuple(get_fields_from_path(cls, lookup)[-1] for lookup in cls.NATURAL_KEY)


def figure(label: str, help_text: str = "") -> "models.FloatField[float | None, float | None]":
    """A figure that a catalogue may leave out. Blank means "not printed", never zero and never unlimited."""
    return models.FloatField(label, null=True, blank=True, help_text=help_text)
