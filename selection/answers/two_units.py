"""One figure given twice, in two units: 100 hp (75 kW)."""

import math
import re

from selection.answers.problems import Unreadable, spelt_choice
from selection.answers.quantities import Quantity, Style, parse_quantity
from selection.answers.units import KINDS
from selection.engine.text import Text

# Standard motors pair 125 hp with 90 kW. Other figures are only rounded.
POWERS_AGREE_WITHIN = 0.05
FIGURES_AGREE_WITHIN = 0.01
TEMPERATURES_AGREE_WITHIN_K = 1

_TWO = re.compile(
    r"(.*\d.*?[^\d\s.,/-])\.? ?(?:[(\[/=,;≈]| - | or | oder | o )[ =~≈]*(?:approx|ca)?\.? ?(-?[\d.].*?)[)\]]?"
)


def agree(one: Quantity, other: Quantity) -> bool:
    """Whether the one is the other, rounded in another unit."""
    if one.unit == other.unit or one.is_share or other.is_share:
        return (one.value, one.is_share) == (other.value, other.is_share)
    if one.kind is KINDS["temperature"]:
        return abs(one.value - other.value) <= TEMPERATURES_AGREE_WITHIN_K
    within = POWERS_AGREE_WITHIN if one.kind is KINDS["power"] else FIGURES_AGREE_WITHIN
    return math.isclose(one.value, other.value, rel_tol=within)


def prefers_second(first: Quantity, second: Quantity) -> bool:
    """A motor is rated in kilowatts. Anything else is taken as it was first given, and then converted."""
    return second.kind is KINDS["power"] and second.unit is second.kind.metric and first.unit is not second.unit


def parse_in_either_unit(text: str, kind: str, style: Style) -> Quantity:
    """As `parse_quantity`."""
    try:
        return parse_quantity(text, kind, style)
    except Unreadable as problem:
        if not (two := _TWO.fullmatch(text)):
            raise
        try:
            first, second = (parse_quantity(part, kind, style) for part in two.groups())
        except Unreadable:
            raise problem from None
        if first.is_bare or second.is_bare or first.unit == second.unit:
            raise
    if not agree(first, second):
        raise Unreadable(Text("These two figures differ. Which is right?"), map(spelt_choice, two.groups()))
    return second if prefers_second(first, second) else first
