"""Why a type has no size to offer, told by its nearest miss."""

import math
from collections.abc import Iterable

from catalogue.records import Range
from selection.engine.checks import UNSUITABLE, Check
from selection.engine.methods import Method
from selection.engine.mounting import FLYWHEEL_ONLY
from selection.engine.offers import Offer
from selection.engine.results import Rejection
from selection.engine.text import Text

SPACER_TO_ORDER = Text("The maker builds it with a spacer or cardan shaft to order.")
SHAFT_VERSION_TO_ORDER = Text("The maker builds a shaft-to-shaft version to order.")


def reject(offer: Offer, method: Method, type_checks: list[Check]) -> Rejection:
    """The nearest miss is the size that fails the fewest checks, by the least."""
    nearest, nearest_failures, least = offer.sizes[0], [], (math.inf, math.inf)
    for size in offer.sizes:
        failures = _failures(method.size_checks(size, offer.element), most=least[0])
        if len(failures) <= least[0] and (distance := (len(failures), sum(map(_miss, failures)))) < least:
            nearest, nearest_failures, least = size, failures, distance
            if not failures:
                break
    failures = _failures(type_checks, math.inf) + nearest_failures
    return Rejection(offer.type, offer.element, nearest, failures, _made_to_order(offer.type.range, failures))


def _failures(checks: Iterable[Check], most: float) -> list[Check]:
    """Stops once there are more than `most`: that size is no longer the nearest."""
    failures = []
    for check in checks:
        if check.verdict is UNSUITABLE:
            failures.append(check)
            if len(failures) > most:
                break
    return failures


def _miss(check: Check) -> float:
    """From 0, only just out, to 1."""
    required, provided = check.required, check.provided
    if required is None or provided is None:
        return 1
    return abs(required - provided) / (max(abs(required), abs(provided)) or 1)


def _made_to_order(range_: Range, failures: list[Check]) -> list[Text]:
    notes = []
    for check in failures:
        if range_.spacers_to_order and check.name == "shaft_gap" and (check.required or 0) > (check.provided or 0):
            notes.append(SPACER_TO_ORDER)
        if range_.shaft_version_to_order and check.rule is FLYWHEEL_ONLY:
            notes.append(SHAFT_VERSION_TO_ORDER)
    return notes
