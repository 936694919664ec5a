"""A three-way merge of the fixtures as last seeded, the fixtures now, and the database. An admin's work wins."""

from collections import Counter, defaultdict
from typing import Any

from django.db.models import Model as DjangoModel

from catalogue.models import CATALOGUE_MODELS, Change, SeededRow, Size
from catalogue.plausibility import find
from catalogue.seeding.fixtures import Fields, Model, Record, full_values
from catalogue.tables import load_tables

_DELETED = object()


class Merge:
    def __init__(self, records: dict[Model, dict[str, Record]], change: Change) -> None:
        self.records = records
        # The first seeding is where history starts, not a change to be undone.
        self.upgrade = change if SeededRow.objects.exists() else None
        self.tables = load_tables()
        self.ledger: dict[str, dict[str, SeededRow]] = {model._meta.label_lower: {} for model in CATALOGUE_MODELS}
        for entry in SeededRow.objects.all():
            self.ledger.setdefault(entry.model, {})[entry.key] = entry
        self.counts: Counter[str] = Counter()
        # Rows updated in memory only so far, each with the values that it had.
        self.updated: dict[Any, Fields] = {}
        # The untouched parts of each dropped size. They go only if it does, so that a size that stays is whole.
        self.parts_of: dict[Size, dict[Any, SeededRow]] = defaultdict(dict)

    def run(self) -> Counter[str]:
        """How many rows were added, updated and withdrawn."""
        for model, records in self.records.items():
            # A size may be rated as one that a later line brings.
            self._write(model, [record for record in records.values() if not record.fields.get("rated_as")])
            self._write(model, [record for record in records.values() if record.fields.get("rated_as")])
        self._save_updates()
        for model in reversed(CATALOGUE_MODELS):
            self._withdraw(model)
        return self.counts

    def _entries(self, model: Model) -> dict[str, SeededRow]:
        return self.ledger[model._meta.label_lower]

    def _row(self, model: Model, entry: SeededRow) -> Any:
        return self.tables[model].get(entry.row_id or 0)

    def _write(self, model: Model, records: list[Record]) -> None:
        entries = self._entries(model)
        by_key = {row.natural_key(): row for row in self.tables[model].values()} if records else {}
        claimed = {entry.row_id for entry in entries.values()}
        arrivals: list[tuple[Record, Any]] = []
        for record in records:
            entry = entries.get(record.key)
            if entry and entry.fields == record.fields:
                continue
            values = self._values(model, record.fields)
            if entry:
                self._update(record, entry, values)
            elif _DELETED not in values.values():
                row = model(**values)
                twin = by_key.get(row.natural_key(), row)
                is_taken = twin.pk and (twin.pk in claimed or _owner(twin) != _owner(row))
                arrivals.append((record, None if is_taken else twin))
        self._add(model, arrivals)

    def _add(self, model: Model, arrivals: list[tuple[Record, Any]]) -> None:
        """A row that an admin has already typed in is adopted as it stands."""
        if not arrivals:
            return
        created = model.objects.bulk_create([row for _, row in arrivals if row and not row.pk])
        model.history.bulk_history_create(created, custom_historical_attrs={"change": self.upgrade})
        self.tables[model] |= {row.pk: row for row in created}
        self.counts["added"] += len(created)
        entries = SeededRow.objects.bulk_create(
            SeededRow(model=model._meta.label_lower, key=record.key, row_id=row and row.pk, fields=record.fields)
            for record, row in arrivals
        )
        self._entries(model).update({entry.key: entry for entry in entries})

    def _update(self, record: Record, entry: SeededRow, new: Fields) -> None:
        if row := self._row(record.model, entry):
            old = self._values(record.model, entry.fields)
            now = {name: getattr(row, name) for name in new}
            merged = {name: _merged(old[name], new[name], now[name]) for name in new}
            if merged != now:
                self.updated[row] = now
                _assign(row, merged)
        entry.fields = record.fields
        entry.save()

    def _save_updates(self) -> None:
        """A correction that would be impossible beside an admin's figures is left out."""
        while self.updated:
            findings = [finding for finding in find(self.tables, ()) if finding.impossible]
            clashing = {row for finding in findings for row, _ in finding.cells} & self.updated.keys()
            if not clashing:
                break
            for row in clashing:
                _assign(row, self.updated.pop(row))
                self.counts["left as edited"] += 1
        for row in self.updated:
            row.save()
        self.counts["updated"] += len(self.updated)

    def _dropped(self, model: Model) -> list[SeededRow]:
        return [entry for key, entry in self._entries(model).items() if key not in self.records[model]]

    def _withdraw(self, model: Model) -> None:
        dropped_sizes = {entry.row_id for entry in self._dropped(Size)}
        for entry in sorted(self._dropped(model), key=lambda entry: not entry.fields.get("rated_as")):
            row = self._row(model, entry)
            if not row or any(getattr(row, name) != old for name, old in self._values(model, entry.fields).items()):
                continue
            if getattr(row, "size_id", 0) in dropped_sizes:
                self.parts_of[row.size][row] = entry
                continue
            leaving = self.parts_of.get(row, {}) | {row: entry}
            if _referrers(row) <= leaving.keys():
                self._delete(leaving)
            elif getattr(row, "offered", False):
                # Deleting it would take an admin's rows along. The ledger owns the change, so it can be undone.
                row.offered = False
                row.save()
                entry.fields |= {"offered": False}
                entry.save()
                self.counts["withdrawn"] += 1

    def _delete(self, entries: dict[Any, SeededRow]) -> None:
        for row, entry in entries.items():
            del self.tables[type(row)][row.pk]
            type(row).objects.filter(pk=row.pk).delete()
            entry.delete()
        self.counts["withdrawn"] += len(entries)

    def _values(self, model: Model, fields: Fields) -> Fields:
        values = full_values(model, fields)
        for field in model.data_fields():
            if field.is_relation and values[field.name]:
                values[field.name] = self._target(field.related_model, values[field.name])
        return values

    def _target(self, model: Model, key: str) -> Any:
        """The row that the fixtures mean by a key, whatever an admin has renamed it to."""
        entry = self._entries(model).get(key)
        return (entry and self._row(model, entry)) or _DELETED


def _owner(row: Any) -> tuple[int | None, int | None]:
    """A namesake of another maker or range is some other coupling, and must not get the shipped one's sizes."""
    return getattr(row, "maker_id", None), getattr(row, "range_id", None)


def _assign(row: Any, values: Fields) -> None:
    for name, value in values.items():
        setattr(row, name, value)


def _merged(old: Any, new: Any, now: Any) -> Any:
    if now == old and new is not _DELETED:
        return new
    if isinstance(old, dict) and isinstance(new, dict) and isinstance(now, dict):
        names = now | new
        chosen = {name: (new if now.get(name) == old.get(name) else now).get(name) for name in names}
        return {name: value for name, value in chosen.items() if value is not None}
    return now


def _referrers(row: DjangoModel) -> set[DjangoModel]:
    relations: Any = row._meta.related_objects
    return {other for each in relations for other in each.related_model.objects.filter(**{each.field.name: row})}
