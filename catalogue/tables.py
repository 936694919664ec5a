"""Many catalogue rows at once, for work that would otherwise take a query a row."""

from collections.abc import Collection, Mapping
from typing import Any

from django.db.models import Q

from catalogue.models import (
    CATALOGUE_MODELS,
    CatalogueRow,
    CouplingType,
    Element,
    ElementRating,
    Hub,
    Maker,
    MotorFrame,
    MotorOutput,
    Range,
    Size,
    Version,
)

Tables = dict[type[CatalogueRow], dict[int, Any]]

_SIZE_PARTS = (Hub, Version, ElementRating)
_RANGE_LOOKUPS: dict[Any, str] = {Range: "pk", CouplingType: "range", Element: "range", Size: "type__range"}
_RANGE_LOOKUPS |= dict.fromkeys(_SIZE_PARTS, "size__type__range")
# Small, and the parents of others.
_ALWAYS_LOADED = (Maker, Range, CouplingType, Element, MotorFrame)


def load_tables() -> Tables:
    """Every row, by model and id, in catalogue order."""
    return _loaded({model: model.objects.all() for model in CATALOGUE_MODELS})


def load_tables_around(ids: Mapping[Any, Collection[int]]) -> Tables:
    """Those rows, by model, with every row that a check could hold them against."""
    ranges = {
        range_id
        for model in ids.keys() & _RANGE_LOOKUPS.keys()
        for range_id in model.objects.filter(pk__in=ids[model]).values_list(_RANGE_LOOKUPS[model], flat=True)
    }
    sizes = Size.objects.filter(
        Q(type__range__in=ranges)
        | Q(rated_as__type__range__in=ranges)
        | Q(rated_alike__type__range__in=ranges)
        | Q(element_ratings__element__range__in=ranges)
    ).values("pk")
    whole = {*_ALWAYS_LOADED, *ids, *((MotorOutput,) if MotorFrame in ids else ())}
    rows = {model: model.objects.all() if model in whole else model.objects.none() for model in CATALOGUE_MODELS}
    rows |= {model: model.objects.filter(size__in=sizes) for model in _SIZE_PARTS}
    return _loaded(rows | {Size: Size.objects.filter(pk__in=sizes)})


def linked(tables: Tables) -> Tables:
    """After this, following a foreign key takes no query."""
    for model, rows in tables.items():
        for field in model.data_fields():
            if field.is_relation:
                targets = tables[field.related_model]
                for row in rows.values():
                    field.set_cached_value(row, targets.get(getattr(row, field.attname)))
    return tables


def _loaded(querysets: Mapping[Any, Any]) -> Tables:
    return linked({model: {row.pk: row for row in rows} for model, rows in querysets.items()})
