"""Writes thousands of rows with their history in a few statements, so that no other writer waits long."""

from collections.abc import Iterator, Sequence
from typing import Any

from django.db import DEFAULT_DB_ALIAS, connections
from django.utils import timezone

from catalogue.history.edits import ADDED, CHANGED, DELETED

# SQLite takes 32,766 in one statement.
MOST_PARAMETERS = 30_000


class BulkWrite:
    """
    Make it before taking the lock, and run it inside. It sends no signal and follows no relation.
    Django's `bulk_create` and `bulk_update` would spend seconds inside the lock on building their statements.
    """

    def __init__(self, model: Any, added: Sequence[Any], changed: Sequence[Any], deleted: Sequence[Any]) -> None:
        """Added rows either all have their ids, or none has."""
        self.model, self.database = model, connections[DEFAULT_DB_ALIAS]
        self.table = self._quoted(model._meta.db_table)
        self.brings_ids = any(row.pk for row in added)
        self.added = list(self._upserts(added, self.brings_ids))
        self.changed = list(self._upserts(changed, with_ids=True))
        self.deleted_ids = [row.pk for row in deleted]

    def run(self, **history: Any) -> None:
        """`history` is for every history record, by column."""
        with self.database.cursor() as cursor:
            self._record(cursor, self.deleted_ids, DELETED, history)
            for ids in _batches(self.deleted_ids, MOST_PARAMETERS):
                cursor.execute(f"DELETE FROM {self.table} WHERE id IN {_places(len(ids))}", ids)
            for kind, statements in ((CHANGED, self.changed), (ADDED, self.added)):
                for sql, parameters in statements:
                    cursor.execute(sql, parameters)
                    self._record(cursor, [row_id for (row_id,) in cursor.fetchall()], kind, history)
            if self.brings_ids and self.database.vendor == "postgresql":
                # Only ever forwards: a deleted row's id is not given again, because an undo brings it back.
                cursor.execute(
                    f"SELECT setval(name, greatest(nextval(name), (SELECT max(id) FROM {self.table}))) "
                    "FROM pg_get_serial_sequence(%s, 'id') AS name",
                    [self.table],
                )

    def _upserts(self, rows: Sequence[Any], with_ids: bool) -> Iterator[tuple[str, list[Any]]]:
        fields = [field for field in self.model._meta.concrete_fields if with_ids or not field.primary_key]
        columns = [self._quoted(field.column) for field in fields]
        updates = ", ".join(f"{column} = excluded.{column}" for column in columns)
        for batch in _batches(rows, MOST_PARAMETERS // len(fields)):
            values = ", ".join([_places(len(fields))] * len(batch))
            yield (
                f"INSERT INTO {self.table} ({', '.join(columns)}) VALUES {values} "
                f"ON CONFLICT (id) DO UPDATE SET {updates} RETURNING id",
                [f.get_db_prep_save(getattr(row, f.attname), self.database) for row in batch for f in fields],
            )

    def _record(self, cursor: Any, row_ids: list[int], kind: str, history: dict[str, Any]) -> None:
        records = self.model.history.model
        own = {"history_type": kind, "history_date": self.database.ops.adapt_datetimefield_value(timezone.now())}
        own |= history
        copied = ", ".join(self._quoted(field.column) for field in records.tracked_fields)
        for ids in _batches(row_ids, MOST_PARAMETERS):
            cursor.execute(
                f"INSERT INTO {self._quoted(records._meta.db_table)} ({', '.join(map(self._quoted, own))}, {copied}) "
                f"SELECT {'%s, ' * len(own)}{copied} FROM {self.table} WHERE id IN {_places(len(ids))} ORDER BY id",
                [*own.values(), *ids],
            )

    def _quoted(self, name: str) -> str:
        return self.database.ops.quote_name(name)


def _batches(items: Sequence[Any], size: int) -> Iterator[Sequence[Any]]:
    return (items[start : start + size] for start in range(0, len(items), size))


def _places(count: int) -> str:
    return f"({', '.join(['%s'] * count)})"
