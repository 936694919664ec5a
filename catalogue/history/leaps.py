"""Holds an edited figure against what it was. That shows a slip even where it has no neighbours."""

from collections.abc import Iterator
from typing import Any

from catalogue.history.edits import CHANGED, Edit
from catalogue.mappings import is_figure
from catalogue.models import CouplingType, Factor, FactorValue, Hub, MachineFactor, Version
from catalogue.numbers import figure_text
from catalogue.plausibility.findings import Finding, label, odd
from catalogue.plausibility.neighbours import ODD_RATIO

# Factors lie close together, and each one sizes every selection of its method.
ODD_FACTOR_RATIO = 1.5
# Where any other limit is blank, the visitor is told to consult the maker.
LIFTED_BY_A_BLANK = {
    (Hub, "min_bore_mm"): "any shaft is taken to be thick enough",
    (Hub, "usual_bore_mm"): "any bore up to the maximum passes",
    (Hub, "heavy_bore_mm"): "heavy duty may use the maximum bore",
    (FactorValue, "up_to"): "the table has no upper end",
    (Version, "max_speed_rpm"): "the size's own speed applies",
    (CouplingType, "max_starts_per_hour"): "the type sets no limit on starts",
}


def leap_findings(row: Any, edit: Edit) -> Iterator[Finding]:
    """Going back to a figure that the row once had is no leap, so a slip can be undone."""
    if edit.kind != CHANGED:
        return
    for name in (field.name for field in edit.fields if is_figure(field)):
        if not (message := _leap(row, name, edit.before[name], edit.after[name])):
            continue
        # A draft's edit is not in the history yet.
        earlier = row.history.exclude(change=edit.record.change_id) if edit.record.change_id else row.history
        if not earlier.filter(**{name: edit.after[name]}).exists():
            yield odd(row, name, message)


def _leap(row: Any, name: str, before: float | None, after: float | None) -> str | None:
    if before is None:
        return None
    was = f"The {label(row, name)} was {figure_text(before)}"
    if after is None:
        effect = LIFTED_BY_A_BLANK.get((type(row), name))
        return effect and f"{was}. With it blank, {effect}."
    low, high = sorted((abs(before), abs(after)))
    is_factor = isinstance(row, Factor | FactorValue | MachineFactor) and name != "up_to"
    is_far = high > low * ODD_FACTOR_RATIO if is_factor else 0 < low < high / ODD_RATIO
    return f"{was}, and {figure_text(after)} is far from that." if is_far else None
