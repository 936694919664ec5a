"""What a sheet is about: a size with a duty, with shafts alone, or with neither."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from catalogue.records import Catalogue, Element, Hub, Size
from selection.drawing.fitting import Fitting, fitting_for
from selection.engine.checks import UNSUITABLE, Check
from selection.engine.duty import Duty
from selection.engine.hubs import fit
from selection.engine.results import Assessment
from selection.engine.selector import assess
from selection.engine.text import Text
from selection.engine.validation import FieldError, InvalidDuty
from selection.orders.hub_designs import hub_designs
from selection.orders.order import End, Order, hub_key, order_for
from selection.presentation.assumed import marked_sentence
from selection.sheets.footnotes import bore_range
from selection.sheets.keyways import KeyedBore, keyed_bore


class BoreOutOfRange(InvalidDuty):
    """No hub of the size can be bored for a shaft, so there is nothing to draw or order."""


@dataclass(frozen=True, slots=True)
class Subject:
    order: Order
    # By side.
    bores: dict[str, KeyedBore | None]
    fitting: Fitting
    asked_gap_mm: float | None
    duty: Duty | None = None
    assessment: Assessment | None = None
    # With no duty: what the maker must confirm about the bores.
    bore_concerns: Sequence[Check] = ()

    @property
    def size(self) -> Size:
        return self.order.size

    @property
    def assumed(self) -> frozenset[str]:
        return self.duty.typical if self.duty else _assumed_shafts(self.order)


def subject_for_duty(
    size: Size,
    element: Element | None,
    duty: Duty,
    catalogue: Catalogue,
    options: frozenset[str] = frozenset(),
    hub_keys: Sequence[str | None] = (None, None),
) -> Subject:
    """Of `hub_keys`, only hub designs count: the duty chooses the hubs. Raises `BoreOutOfRange`."""
    keyless = [design.code for design in hub_designs(size) if not design.is_keyed]
    assessment = assess(duty, catalogue, size, element, (hub_keys[0] not in keyless, hub_keys[1] not in keyless))
    order = order_for(assessment, duty)
    order.options |= options
    _take_designs(order, hub_keys)
    # A guess makes a size unsuitable, but must not keep its sheet from someone who knows their shaft.
    _refuse_failed_bores(order, [check for check in assessment.checks if check.rule.field not in duty.typical])
    subject = _subject(order, assessment.gap_mm, catalogue)
    asked = duty.shaft_gap_mm if duty.max_shaft_gap_mm is None else assessment.gap_mm
    return replace(subject, asked_gap_mm=asked, duty=duty, assessment=assessment)


def subject_for_shafts(
    order: Order, gap_mm: float | None, catalogue: Catalogue, hub_keys: Sequence[str | None] = (None, None)
) -> Subject:
    """Fills in the order's hubs: those named by `hub_key` if they hold the shafts. Raises `BoreOutOfRange`."""
    size = order.size
    if order.driving.shaft_mm and is_flywheel_mounted(size):
        message = Text("This coupling is bolted to a flywheel, so it takes no driving shaft.")
        raise BoreOutOfRange([FieldError("driving_shaft_mm", message)])
    fitted = fit(size, order.driving.shaft_mm, order.driven.shaft_mm, order.needs_steel_hubs)
    _refuse_failed_bores(order, fitted.checks)
    for end, hub, key in zip(order.ends, fitted[:2], hub_keys, strict=True):
        named = (each for each in size.hubs if hub and each.side == "both" and hub_key(each) == key)
        end.hub = next((each for each in named if _holds(each, end)), hub)
        # A code names the hub of an assumed shaft, and not the shaft.
        end.is_assumed = end.is_assumed or (key is not None and end.shaft_mm is None)
    _take_designs(order, hub_keys)
    concerns = [check for check in fitted.checks if check.verdict and check.required]
    return replace(_subject(order, gap_mm, catalogue), bore_concerns=concerns)


def is_flywheel_mounted(size: Size) -> bool:
    return not (size.driving_hubs or size.mill_motor_frame)


def _subject(order: Order, gap_mm: float | None, catalogue: Catalogue) -> Subject:
    bores = {end.side: keyed_bore(order, end, catalogue) for end in order.ends}
    driving, driven = (keyed.bore if keyed else None for keyed in bores.values())
    fitting = fitting_for(order.size, order.driving.hub, order.driven.hub, driving, driven, gap_mm)
    order.gap_mm = fitting.gap_mm
    return Subject(order, bores, fitting, gap_mm)


def _assumed_shafts(order: Order) -> frozenset[str]:
    return frozenset(f"{end.side}_shaft_mm" for end in order.ends if end.is_assumed)


def _take_designs(order: Order, codes: Sequence[str | None]) -> None:
    offered = [design.code for design in hub_designs(order.size)]
    for end, code in zip(order.ends, codes, strict=True):
        if offered and code and code not in offered:
            raise InvalidDuty([FieldError(f"{end.side}_hub", Text("This must be one of: {choices}.", choices=offered))])
        end.design = code if offered else None


def _holds(hub: Hub, end: End) -> bool:
    return end.shaft_mm is None or (hub.min_bore_mm or 0) <= end.shaft_mm <= (hub.max_bore_mm or 0)


def _refuse_failed_bores(order: Order, checks: list[Check]) -> None:
    failures = [check for check in checks if check.name == "bore" and check.verdict is UNSUITABLE]
    if failures:
        raise BoreOutOfRange([FieldError(check.rule.field, _out_of_range(order, check)) for check in failures])


def _out_of_range(order: Order, check: Check) -> Text:
    size, reason = order.size, marked_sentence(check.reason, check, _assumed_shafts(order))
    own_side = size.driving_hubs if check.rule.field == "driving_shaft_mm" else size.driven_hubs
    hubs = size.hubs if size.type.reversible or not own_side else own_side
    ranges = dict.fromkeys((hub.min_bore_mm, hub.max_bore_mm) for hub in hubs)
    return Text("{reason} Bores of this size: {ranges}.", reason=reason, ranges=[bore_range(*pair) for pair in ranges])
