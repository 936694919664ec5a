"""The columns of a table's file, and their headings."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from typing import Any

from catalogue.models import CATALOGUE_MODELS
from tabular.decimals import PLAIN_CHARACTERS

TABLES: dict[str, Any] = {str(model._meta.model_name): model for model in CATALOGUE_MODELS}

# For each foreign key, the columns that hold its target's natural key.
REFERENCES = {
    "maker": ("maker",),
    "method": ("method",),
    "factor": ("method", "factor"),
    "machine": ("machine",),
    "range": ("range",),
    "type": ("type",),
    "size": ("type", "size"),
    "rated_as": ("rated_as_type", "rated_as_size"),
    "element": ("range", "element"),
    "frame": ("standard", "frame"),
    "like": ("like_maker", "like_series", "like_size", "like_variant"),
}
# An entry of a mapping has a column of its own, headed "dimension: A". By prefix: the field, and whether it is text.
ENTRY_KINDS = {
    "dimension": ("dimensions", False),
    "dimension as text": ("dimensions", True),
    "detail": ("details", False),
    "detail as text": ("details", True),
    "letter": ("column_letters", True),
}
_ENTRY_FIELDS = {name for name, _ in ENTRY_KINDS.values()}
# The source comes last: it is never blank, so a line that was cut short is noticed.
_LAST = ("corrections", "odd_reason", "source")


@dataclass(frozen=True, slots=True)
class Column:
    heading: str
    field: Any
    # Of a foreign key: which part of the target's key.
    part: int = 0
    # Of a mapping: the entry's name, and whether its value is text.
    entry: str = ""
    is_text: bool = False

    def value_of(self, row: Any) -> Any:
        value = getattr(row, self.field.name)
        if self.field.is_relation:
            return value and value.natural_key()[self.part]
        if self.entry:
            return (
                value[self.entry]
                if self.entry in value and isinstance(value[self.entry], str) == self.is_text
                else None
            )
        return value


@cache
def field_columns(model: Any) -> tuple[Column, ...]:
    """Those that name a row come first."""
    keys = key_names(model)
    fields = [field for field in model.data_fields() if field.name not in _ENTRY_FIELDS]
    fields.sort(key=lambda field: (keys.index(field.name) if field.name in keys else len(keys), _last(field.name)))
    return tuple(
        Column(heading, field, part)
        for field in fields
        for part, heading in enumerate(REFERENCES[field.name] if field.is_relation else (field.name,))
    )


def key_names(model: Any) -> list[str]:
    """The model's own fields that its natural key starts from."""
    return list(dict.fromkeys(lookup.partition("__")[0] for lookup in model.NATURAL_KEY))


def key_columns(model: Any) -> list[Column]:
    return [column for column in field_columns(model) if column.field.name in key_names(model)]


def export_columns(model: Any, rows: Iterable[Any]) -> list[Column]:
    entries = [
        Column(f"{prefix}: {entry}", model._meta.get_field(name), entry=entry, is_text=is_text)
        for prefix, (name, is_text) in ENTRY_KINDS.items()
        if hasattr(model, name)
        for entry in sorted(
            {key for row in rows for key, value in getattr(row, name).items() if isinstance(value, str) == is_text}
        )
    ]
    own = field_columns(model)
    return [*own[: -len(_LAST)], *entries, *own[-len(_LAST) :]]


def column_headed(model: Any, heading: str) -> Column | None:
    """By its name or by its label in admin, in any case."""
    prefix, _, entry = heading.translate(PLAIN_CHARACTERS).partition(":")
    name, is_text = ENTRY_KINDS.get(" ".join(prefix.lower().replace("_", " ").split()), ("", False))
    if entry.strip() and hasattr(model, name):
        return Column(heading, model._meta.get_field(name), entry=" ".join(entry.split()), is_text=is_text)
    return _by_heading(model).get(_plain(heading))


@cache
def _by_heading(model: Any) -> dict[str, Column]:
    columns = field_columns(model)
    labels = {_plain(str(column.field.verbose_name)): column for column in columns if not column.field.is_relation}
    # "size" for a size's name, as the tables of its parts call it.
    own_names = {
        _plain(str(model._meta.verbose_name)): column for column in columns if column.heading == model.NATURAL_KEY[-1]
    }
    return own_names | labels | {_plain(column.heading): column for column in columns}


def _plain(heading: str) -> str:
    return re.sub(r"[^a-z0-9]", "", heading.lower())


def _last(name: str) -> int:
    return _LAST.index(name) if name in _LAST else -1
