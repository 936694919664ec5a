"""A duty, line by line, for pages and PDFs."""

from typing import Any, NamedTuple

from catalogue.records import Catalogue
from selection.engine.duty import Duty
from selection.engine.fields import ALWAYS_SHOWN, FIELDS
from selection.engine.text import Formula, Text, quantity_text
from selection.presentation.display import current_display
from selection.presentation.labels import CHOICE_NAMES, LABELS, NO, YES


class DutyRow(NamedTuple):
    name: str
    label: Text
    value: Text
    assumed: bool


def duty_rows(duty: Duty, catalogue: Catalogue, language: str | None = None) -> list[DutyRow]:
    """In the wizard's order. The language, by default the request's, is that of the driven machine's name."""
    language = language or current_display().language
    values = {name: getattr(duty, name) for name in (*ALWAYS_SHOWN, *duty.given, *duty.typical)}
    values |= {f"service_factor_{method}": factor for method, factor in duty.service_factors.items()}
    return [
        DutyRow(
            name,
            label,
            value_text(name, values[name], catalogue, language),
            name in duty.typical or (name in ALWAYS_SHOWN and name not in duty.given),
        )
        for name, label in LABELS.items()
        if name in values and values[name] != () and (values[name] is not False or FIELDS[name].if_empty)
    ]


def value_text(name: str, value: Any, catalogue: Catalogue, language: str) -> Text:
    if isinstance(value, bool):
        return YES if value else NO
    if name == "makers":
        return Formula("{names}", names=[catalogue.makers[slug].name for slug in value])
    if not isinstance(value, str):
        return quantity_text(value, FIELDS[name].unit)
    if name == "application":
        return Formula("{name}", name=catalogue.applications[value].name_in(language))
    return CHOICE_NAMES.get(name, {}).get(value) or Formula("{name}", name=value)
