"""The whole catalogue in memory, to be edited and checked at leisure while nothing is locked."""

from collections.abc import Iterable
from typing import Any

from django.db import DEFAULT_DB_ALIAS, models, transaction

from catalogue.history.bulk import BulkWrite
from catalogue.history.edits import ADDED, CHANGED, DELETED, TRACKED_MODELS, Edit, values_of
from catalogue.history.recording import new_change
from catalogue.models import CATALOGUE_MODELS, Revision
from catalogue.tables import Tables, load_tables


class InUse(Exception):
    def __init__(self, row: Any, users: list[Any]) -> None:
        super().__init__(f"{row} is used by {len(users)} other rows.")
        self.row, self.users = row, users


class Draft:
    """Change a row by setting its fields, and never save it."""

    def __init__(self) -> None:
        # A write between two of these queries would mix revisions.
        while True:
            self.token = Revision.current()
            self.rows: dict[Any, dict[int, Any]] = load_tables(TRACKED_MODELS)
            if self.token == Revision.current():
                break
        self._before = self._values()
        # Removed rows stay here, since they are still named.
        self._known = {model: dict(rows) for model, rows in self.rows.items()}
        self._last_ids: dict[Any, int] = {}

    @property
    def tables(self) -> Tables:
        return {model: self.rows[model] for model in CATALOGUE_MODELS}

    def find(self, model: Any, row_ids: Iterable[int]) -> list[Any]:
        """Those that are there."""
        return [self.rows[model][row_id] for row_id in row_ids if row_id in self.rows[model]]

    def add(self, row: Any) -> None:
        model = type(row)
        if not row.pk:
            if model not in self._last_ids:
                deleted_too = model.history.aggregate(last=models.Max("id", default=0))["last"]
                self._last_ids[model] = max([deleted_too, *self._known[model]])
            row.pk = self._last_ids[model] = self._last_ids[model] + 1
        self.rows[model][row.pk] = self._known[model][row.pk] = row

    def remove(self, rows: Iterable[Any]) -> None:
        """With their parts. Raises InUse."""
        leaving = {(type(row), row.pk) for row in rows}
        references = [
            (row, field, (field.related_model, getattr(row, field.attname)))
            for model, table in self.rows.items()
            for field in model.data_fields()
            if field.is_relation
            for row in table.values()
        ]
        # Parents come before their children, so one pass reaches every part.
        for row, field, target in references:
            if target in leaving and field.remote_field.on_delete is models.CASCADE:
                leaving.add((type(row), row.pk))
        held = [(target, row) for row, _, target in references if target in leaving]
        if held := [(target, row) for target, row in held if (type(row), row.pk) not in leaving]:
            model, row_id = first = held[0][0]
            raise InUse(self.rows[model][row_id], [row for target, row in held if target == first])
        for model, row_id in leaving:
            del self.rows[model][row_id]

    def edits(self) -> list[Edit]:
        """Parents before their children."""
        after = self._values()
        return [
            Edit(model.history.model(id=row_id), was, now, lambda model, row_id: self._known[model][row_id])
            for model, before in self._before.items()
            for row_id in before | after[model]
            if (was := before.get(row_id, {})) != (now := after[model].get(row_id, {}))
        ]

    def save(self, edits: list[Edit], summary: str, user: Any, reason: str) -> bool:
        """As one change. False, with nothing saved, if someone has changed the catalogue since it was loaded."""
        writes = []
        for model in dict.fromkeys(edit.model for edit in edits):
            rows = [(edit.kind, self._known[model][edit.record.id]) for edit in edits if edit.model is model]
            by_kind = ([row for kind, row in rows if kind == wanted] for wanted in (ADDED, CHANGED, DELETED))
            writes.append(BulkWrite(model, *by_kind))
        with transaction.atomic():
            if Revision.current(lock=True) != self.token:
                return False
            Revision.bump(DEFAULT_DB_ALIAS)
            change = new_change(summary, user, reason)
            for write in writes:
                write.run(change_id=change.pk, history_user_id=user and user.pk)
        return True

    def _values(self) -> dict[Any, dict[int, dict[str, Any]]]:
        return {
            model: {row_id: values_of(row, model.data_fields()) for row_id, row in rows.items()}
            for model, rows in self.rows.items()
        }
