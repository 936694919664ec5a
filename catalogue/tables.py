"""Many catalogue rows at once, for work that would otherwise take a query a row."""

from typing import Any

from catalogue.models import CATALOGUE_MODELS, CatalogueRow

Tables = dict[type[CatalogueRow], dict[int, Any]]


def load_tables() -> Tables:
    """Every row, by model and id, in catalogue order."""
    return linked({model: {row.pk: row for row in model.objects.all()} for model in CATALOGUE_MODELS})


def linked(tables: Tables) -> Tables:
    """After this, following a foreign key takes no query."""
    for model, rows in tables.items():
        for field in model.data_fields():
            if field.is_relation:
                targets = tables[field.related_model]
                for row in rows.values():
                    field.set_cached_value(row, targets.get(getattr(row, field.attname)))
    return tables
