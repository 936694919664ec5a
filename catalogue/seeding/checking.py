"""Checks the fixtures on their own, so that no admin's edit can make an upgrade fail."""

from typing import Any

from catalogue.plausibility import find
from catalogue.seeding.fixtures import FixtureError, Model, Record, full_values
from catalogue.tables import Tables, linked


def check_records(records: dict[Model, dict[str, Record]]) -> None:
    tables, places = _as_tables(records)
    refused = [finding for finding in find(tables) if not finding.reason]
    if refused:
        raise FixtureError(
            "\n".join(
                f"{places[finding.row]}: {finding}{'' if finding.impossible else ' If it is right, add an odd_reason.'}"
                for finding in refused
            )
        )


def _as_tables(records: dict[Model, dict[str, Record]]) -> tuple[Tables, dict[Any, str]]:
    """Unsaved rows, and where each stands in the files."""
    ids = {model: {key: number for number, key in enumerate(table, 1)} for model, table in records.items()}
    tables: Tables = {model: {} for model in records}
    places = {}
    for model, table in records.items():
        for key, record in table.items():
            values = full_values(model, record.fields)
            for field in model.data_fields():
                if field.is_relation and (target := values.pop(field.name)):
                    if target not in ids[field.related_model]:
                        raise FixtureError(f"{record.place}: no fixture holds the {field.name} {target}.")
                    values[field.attname] = ids[field.related_model][target]
            row = model(**values)
            row.pk = ids[model][key]
            tables[model][row.pk] = row
            places[row] = record.place
    return linked(tables), places
