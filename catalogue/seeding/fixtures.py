"""Reads the JSONL fixtures into records."""

import hashlib
import json
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.exceptions import ValidationError

from catalogue.models import CATALOGUE_MODELS, CatalogueRow

Model = type[CatalogueRow]
Fields = dict[str, Any]

_MODELS = {model._meta.label_lower: model for model in CATALOGUE_MODELS}


class FixtureError(Exception):
    """The message names the file, the line and the cause."""


@dataclass(frozen=True, slots=True)
class Record:
    model: Model
    key: str
    fields: Fields
    place: str


def fixture_files() -> list[Path]:
    return [path for folder in settings.FIXTURE_DIRS for path in sorted(Path(folder).rglob("*.jsonl"))]


def digest_of(files: Iterable[Path]) -> str:
    digest = hashlib.sha256()
    for path in files:
        digest.update(path.read_bytes())
    return digest.hexdigest()


def read_records(files: Iterable[Path]) -> dict[Model, dict[str, Record]]:
    """By model, in the order in which they can be written, and by key."""
    records: dict[Model, dict[str, Record]] = {model: {} for model in CATALOGUE_MODELS}
    for path in files:
        for number, line in enumerate(path.read_bytes().splitlines(), 1):
            if not line.strip():
                continue
            record = _record(line, f"{path.parent.name}/{path.name}, line {number}")
            twin = records[record.model].setdefault(record.key, record)
            if twin is not record:
                raise FixtureError(f"{record.place}: {record.key} is already in {twin.place}.")
    return records


def key_text(model: Model, key: Iterable[Any]) -> str:
    """One spelling for a natural key, whether a fixture writes 11 or 11.0."""
    parts = [field.to_python(part) for field, part in zip(model.key_fields(), key, strict=True)]
    return json.dumps(parts, ensure_ascii=False)


def full_values(model: Model, fields: Fields) -> Fields:
    """Every field's value, with defaults filled in. A foreign key is its target's key text."""
    return {
        field.name: _value(field, fields[field.name]) if field.name in fields else field.get_default()
        for field in model.data_fields()
    }


def _value(field: Any, given: Any) -> Any:
    if given is None:
        return None
    return key_text(field.related_model, given) if field.is_relation else field.to_python(given)


def _record(line: bytes, place: str) -> Record:
    try:
        data = json.loads(line)
        label, fields = data["model"].lower(), dict(data["fields"])
    except (ValueError, KeyError, TypeError, AttributeError) as error:
        raise FixtureError(f'{place}: not a JSON object with "model" and "fields" ({error}).') from error
    if label not in _MODELS:
        raise FixtureError(f"{place}: {label} is not a catalogue table.")
    model = _MODELS[label]
    if unknown := fields.keys() - {field.name for field in model.data_fields()}:
        raise FixtureError(f"{place}: {label} has no field {', '.join(sorted(unknown))}.")
    for field in model.data_fields():
        _check_value(field, fields, place)
    return Record(model, key_text(model, (_key_part(model, fields, part) for part in model.NATURAL_KEY)), fields, place)


def _check_value(field: Any, fields: Fields, place: str) -> None:
    try:
        value = _value(field, fields[field.name]) if field.name in fields else field.get_default()
    except (ValidationError, ValueError, TypeError) as error:
        raise FixtureError(f"{place}: {field.name} cannot be {fields[field.name]!r}.") from error
    if value is None and not field.null:
        raise FixtureError(f"{place}: {field.name} is missing.")


def _key_part(model: Model, fields: Fields, lookup: str) -> Any:
    name, _, rest = lookup.partition("__")
    field: Any = model._meta.get_field(name)
    if not rest:
        return fields.get(name, field.get_default())
    return fields[name][field.related_model.NATURAL_KEY.index(rest)]
