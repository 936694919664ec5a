"""What a method that is held as rows needs in order to be read in one way only."""

from collections.abc import Iterator
from typing import Any

from catalogue.models import FactorValue, MachineFactor, Range, RangeNote, TableMethod
from catalogue.models.ranges import Method
from catalogue.plausibility.findings import Finding, impossible, label, odd
from catalogue.tables import Tables

SMALLEST_FACTOR = 0.01
USUAL_FACTORS = (0.5, 6)


def method_findings(tables: Tables) -> Iterator[Finding]:
    methods = tables[TableMethod].values()
    names = [*Method.values, *(method.slug for method in methods)]
    for range_ in tables[Range].values():
        if range_.method not in names:
            message = f"The selection method of {range_}, {range_.method}, must be one of {', '.join(names)}."
            yield impossible(range_, "method", message, *((method, "slug") for method in methods))
    for note in tables[RangeNote].values():
        if (note.threshold is None) == (note.when in RangeNote.WITH_THRESHOLD):
            message = "Give this figure for a condition that ends in “above”, and for no other."
            yield impossible(note, "threshold", message, (note, "when"))
    seen: dict[tuple[Any, ...], FactorValue] = {}
    for cell in tables[FactorValue].values():
        yield from _usual(cell, "value")
        if cell.up_to is not None and not cell.factor.scale:
            message = "Say what the factor is looked up by, or leave “up to” blank."
            yield impossible(cell, "up_to", message, (cell.factor, "scale"), (cell, "factor"))
        if (twin := seen.setdefault(cell.natural_key(), cell)) is not cell:
            keys = [(one, name) for one in (cell, twin) for name in ("prime_mover", "load_class", "up_to", "factor")]
            yield impossible(cell, "up_to", "The table already has a value for this case.", *keys)
    for row in tables[MachineFactor].values():
        yield from _usual(row, "value")
        yield from _usual(row, "high_inertia_value")


def _usual(row: FactorValue | MachineFactor, name: str) -> Iterator[Finding]:
    value, (low, high), kind = getattr(row, name), USUAL_FACTORS, (row.factor, "is_added")
    if value is None or (row.factor.is_added and value <= high):
        return
    if value < SMALLEST_FACTOR:
        yield impossible(row, name, f"A factor that multiplies must be at least {SMALLEST_FACTOR}.", kind)
    elif not low <= value <= high:
        yield odd(row, name, f"The {label(row, name)} of a factor is seldom outside {low} to {high}.", kind)
