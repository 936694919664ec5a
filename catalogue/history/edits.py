"""History records read as edits: one row, before and after."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any

from django.db import models
from django.utils.text import capfirst

from catalogue.mappings import letter_targets
from catalogue.models import CATALOGUE_MODELS, Change, Company
from catalogue.numbers import figure_text

TRACKED_MODELS: tuple[Any, ...] = (*CATALOGUE_MODELS, Company)
ADDED, CHANGED, DELETED = "+", "~", "-"

Values = dict[str, Any]
# The row of a model that has, or had, an id.
Finder = Callable[[Any, int], Any]


@dataclass(frozen=True, slots=True)
class Difference:
    label: str
    before: str
    after: str


@dataclass(frozen=True)
class Edit:
    record: Any
    # By column name; empty before an addition and after a deletion.
    before: Values
    after: Values
    find: Finder

    @property
    def model(self) -> Any:
        return self.record.instance_type

    @property
    def kind(self) -> str:
        return (CHANGED if self.after else DELETED) if self.before else ADDED

    @property
    def verb(self) -> str:
        return {ADDED: "added", CHANGED: "changed", DELETED: "deleted"}[self.kind]

    @cached_property
    def fields(self) -> list[Any]:
        """Those that differ; every one for an addition or a deletion."""
        before, after = self.before, self.after
        return [
            field
            for field in self.model.data_fields()
            if not before or not after or before[field.attname] != after[field.attname]
        ]

    @cached_property
    def title(self) -> str:
        row = _with_parents(self.model(pk=self.record.id, **(self.after or self.before)), self.find)
        return f"{capfirst(self.model._meta.verbose_name)} {row}"

    @cached_property
    def differences(self) -> list[Difference]:
        return [difference for field in self.fields for difference in self.differences_in(field)]

    def differences_in(self, field: Any) -> Iterator[Difference]:
        before, after = self.before.get(field.attname), self.after.get(field.attname)
        if not (before or after or self.kind == CHANGED):
            return
        label = capfirst(field.verbose_name)
        if isinstance(field, models.JSONField):
            before, after = before or {}, after or {}
            for name in sorted(before | after):
                if before.get(name) != after.get(name):
                    named = letter_targets().get(name, name)
                    yield Difference(f"{label}: {named}", _entry_text(before.get(name)), _entry_text(after.get(name)))
        else:
            yield Difference(label, _value_text(field, before, self.find), _value_text(field, after, self.find))


def edits_of(change: Change) -> list[Edit]:
    """Parents before their children."""
    histories = (model.history.filter(change=change) for model in TRACKED_MODELS)
    return [edit for records in histories if records.exists() for edit in as_edits(records)]


def as_edits(records: Any) -> list[Edit]:
    """From history records of one model, oldest first. A row that one change saved twice makes one edit."""
    wanted = {record.history_id: record for record in records}
    if not wanted:
        return []
    find = _last_known()
    latest: dict[int, Values] = {}
    edits: dict[tuple[int, int], Edit] = {}
    for record in records.model.objects.filter(id__in=records.values("id")).order_by("history_id"):
        values = values_of(record, record.instance_type.data_fields())
        if record.history_id in wanted:
            key = (record.id, record.change_id or -record.history_id)
            before = {ADDED: {}, CHANGED: latest.get(record.id, {}), DELETED: values}[record.history_type]
            after = {} if record.history_type == DELETED else values
            edits[key] = Edit(wanted[record.history_id], edits[key].before if key in edits else before, after, find)
        latest[record.id] = values
    return [edit for edit in edits.values() if edit.before or edit.after]


def values_of(row: Any, fields: Iterable[Any]) -> Values:
    values = {field.attname: getattr(row, field.attname) for field in fields}
    return {name: bytes(value) if isinstance(value, memoryview) else value for name, value in values.items()}


def _with_parents(row: Any, find: Finder) -> Any:
    for field in row.data_fields():
        if field.is_relation and not field.null:
            field.set_cached_value(row, find(field.related_model, getattr(row, field.attname)))
    return row


def _last_known() -> Finder:
    """A deleted row's name may need parents that are deleted too."""

    @cache
    def find(model: Any, row_id: int) -> Any:
        row = model.objects.filter(pk=row_id).order_by("pk").first()
        return _with_parents(row or model.history.filter(id=row_id).latest().instance, find)

    return find


def _value_text(field: Any, value: Any, find: Finder) -> str:
    if value is None:
        return ""
    if field.is_relation:
        return str(find(field.related_model, value))
    if isinstance(value, bytes):
        return f"an image of {len(value)} bytes" if value else ""
    return str(dict(field.choices).get(value, value)) if field.choices else _entry_text(value)


def _entry_text(value: Any) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        return figure_text(value)
    if isinstance(value, dict):
        doubt = " (doubtful)" if value.get("doubtful") else ""
        return f"printed {value.get('printed')}{doubt}: {value.get('reason')}"
    return "" if value is None else letter_targets().get(value, str(value))
