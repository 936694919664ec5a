"""Why a type has no size to offer, told by its nearest miss."""

import math

from catalogue.records import Range
from selection.engine.checks import UNSUITABLE, Check, Rule
from selection.engine.mounting import FLYWHEEL_ONLY
from selection.engine.offers import Offer, Trial
from selection.engine.results import Rejection
from selection.engine.screening import SLACK, distance
from selection.engine.text import Text, phrase

SPACER_TO_ORDER = Text("In this range the maker builds versions with a spacer or cardan shaft to order.")
SHAFT_VERSION_TO_ORDER = Text("The maker builds a shaft-to-shaft version to order.")
OTHER_MAKER = Rule("makers", phrase("Makers"), "makers", phrase("You asked for other makers."))


def of_another_maker(offer: Offer) -> Rejection:
    return Rejection(offer.type, offer.element, offer.sizes[0], [OTHER_MAKER.says(UNSUITABLE)], [])


def reject(trial: Trial, type_checks: list[Check]) -> Rejection:
    """The nearest miss is the size that fails the fewest checks, by the least."""
    offer, method, least_distances = trial
    nearest, nearest_failures, nearest_distance = offer.sizes[0], [], math.inf
    for place in sorted(range(len(offer.sizes)), key=least_distances.__getitem__):
        if least_distances[place] >= nearest_distance - SLACK:
            break
        size = offer.sizes[place]
        failures = [check for check in method.size_checks(size, offer.element) if check.verdict is UNSUITABLE]
        if (found := distance(failures)) < nearest_distance:
            nearest, nearest_failures, nearest_distance = size, failures, found
    failures = [check for check in type_checks if check.verdict is UNSUITABLE] + nearest_failures
    return Rejection(offer.type, offer.element, nearest, failures, _made_to_order(offer.type.range, failures))


def _made_to_order(range_: Range, failures: list[Check]) -> list[Text]:
    notes = []
    for check in failures:
        if range_.spacers_to_order and check.name == "shaft_gap" and (check.required or 0) > (check.provided or 0):
            notes.append(SPACER_TO_ORDER)
        if range_.shaft_version_to_order and check.rule is FLYWHEEL_ONLY:
            notes.append(SHAFT_VERSION_TO_ORDER)
    return notes
