"""Many catalogue rows at once, for work that would otherwise take a query a row."""

from collections.abc import Collection, Iterable, Mapping
from typing import Any

from django.db.models import Q

from catalogue.models import (
    CATALOGUE_MODELS,
    Application,
    CatalogueRow,
    CouplingType,
    Element,
    ElementRating,
    Hub,
    MotorFrame,
    MotorOutput,
    OtherName,
    OtherSize,
    Range,
    Size,
    StandardBore,
    Version,
)

Tables = dict[type[CatalogueRow], dict[int, Any]]

_SIZE_PARTS = (Hub, Version, ElementRating)
_TYPE_LOOKUPS: dict[Any, str] = {Range: "types", Element: "range__types", CouplingType: "pk", Size: "type"}
_TYPE_LOOKUPS |= dict.fromkeys(_SIZE_PARTS, "size__type")
# Tables that may grow long, and whose rows are held only against each other.
_APART = ({Application}, {StandardBore}, {MotorFrame, MotorOutput}, {OtherSize, OtherName})


def load_tables(models: Iterable[Any] = CATALOGUE_MODELS) -> Tables:
    """Every row, by model and id, in catalogue order."""
    return _loaded({model: model.objects.all() for model in models})


def load_tables_around(ids: Mapping[Any, Collection[int]]) -> Tables:
    """Those rows, by model, with every row that a check could hold them against."""
    types = {
        type_id
        for model in ids.keys() & _TYPE_LOOKUPS.keys()
        for type_id in model.objects.filter(pk__in=ids[model]).values_list(_TYPE_LOOKUPS[model], flat=True)
    }
    near = Size.objects.filter(
        Q(type__in=types)
        | Q(rated_as__type__in=types)
        | Q(pk__in=ElementRating.objects.filter(element__in=ids.get(Element, ())).values("size"))
    )
    lenders = Q(pk__in=near.values("rated_as")) | Q(pk__in=near.values("rated_as__rated_as"))
    sizes = Size.objects.filter(Q(pk__in=near.values("pk")) | lenders)
    rows: dict[Any, Any] = {model: model.objects.all() for model in CATALOGUE_MODELS}
    rows |= {model: model.objects.none() for models in _APART if models.isdisjoint(ids) for model in models}
    rows |= {model: model.objects.filter(size__in=sizes.values("pk")) for model in _SIZE_PARTS}
    return _loaded(rows | {Size: sizes})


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
