"""The figures that a saved coupling is later held against. Their keys are stored, so they never change."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import fields
from typing import NamedTuple

from catalogue.records import ElementRating, Hub, Size
from selection.engine.duty import Duty
from selection.engine.results import Assessment
from selection.engine.text import Formula, Text, stored
from selection.orders.order_codes import order_code


class Figure(NamedTuple):
    key: str
    value: float | str | None
    unit: str = ""
    # With none, a change is reported without naming it.
    label: Text | None = None


def figures_of(found: Assessment, duty: Duty) -> Iterator[Figure]:
    size = found.size
    if code := order_code(found, duty):
        yield Figure("order_code", code, "", Text("Order code"))
    yield Figure("diameter", size.outside_diameter_mm, "mm", Text("Outside diameter"))
    yield Figure("length", found.length_mm, "mm", Text("Length"))
    yield Figure("gap", found.gap_mm, "mm", Text("Gap between the shaft ends"))
    yield Figure("mass", size.mass_kg, "kg", Text("Mass"))
    for letter, value in size.dimensions.items():
        if letter not in size.type.column_letters:
            yield Figure(f"letter {letter}", value, "mm", Text("Dimension {letter}", letter=letter))
    yield from _hub_figures("driving", found.driving_hub, Text("Driving side"))
    yield from _hub_figures("driven", found.driven_hub, Text("Driven side"))
    for step in found.steps:
        yield Figure(f"factor {step.symbol}", step.value, step.unit, stored(step.symbol))
    yield from _limits(found)
    for label, value in size.details.items():
        yield Figure(f"detail {label}", value)
    yield from _every_number("size", size)
    for code, rating in size.element_ratings.items():
        if found.element in (None, rating.element):
            yield from _every_number(f"rating {code}", rating)
            yield from (Figure(f"stiffness {code} {share}", value) for share, value in rating.stiffness)


def _every_number(prefix: str, record: Size | ElementRating) -> Iterator[Figure]:
    for field in fields(record):
        if isinstance(value := getattr(record, field.name), float):
            yield Figure(f"{prefix} {field.name}", value)


def _hub_figures(side: str, hub: Hub | None, side_label: Text) -> Iterator[Figure]:
    if not hub:
        return
    named = [("length", hub.length_mm, Text("Hub length")), ("diameter", hub.diameter_mm, Text("Hub diameter"))]
    letters = [(letter, value, Text("Dimension {letter}", letter=letter)) for letter, value in hub.dimensions.items()]
    for key, value, label in (*named, *letters):
        yield Figure(f"{side} {key}", value, "mm", Formula("{label} ({side})", label=label, side=side_label))


def _limits(found: Assessment) -> Iterator[Figure]:
    met: Counter[str] = Counter()
    for check in found.checks:
        key = f"limit {check.name} {check.rule.field}"
        met[key] += 1
        yield Figure(f"{key} {met[key]}", check.provided, check.rule.unit, check.label)
