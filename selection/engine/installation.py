"""How well a coupling should be aligned when it is fitted, where its maker says."""

from collections.abc import Iterator
from typing import NamedTuple

from catalogue.records import Size
from selection.engine.checks import Check, Rule
from selection.engine.duty import Duty
from selection.engine.text import phrase

# Renold leaves the other three quarters for wear and settling.
RENOLD_SHARE = 0.25

COLD_OFFSET = Rule(
    "installation_offset",
    phrase("Offset as installed"),
    "cold_offset_mm",
    phrase("The maker's target is {provided:mm}."),
    phrase("The measured offset, {required:mm}, is above the maker's target of {provided:mm}: realign, or ask."),
    "mm",
)
COLD_ANGLE = Rule(
    "installation_angle",
    phrase("Angle as installed"),
    "cold_angular_deg",
    phrase("The maker's target is {provided:deg}."),
    phrase("The measured angle, {required:deg}, is above the maker's target of {provided:deg}: realign, or ask."),
    "deg",
)


class Targets(NamedTuple):
    offset_mm: float | None
    angle_deg: float | None
    axial_mm: float | None


def installation_targets(size: Size) -> Targets:
    """All `None` for a maker that prints none. A size's own "align" figures come before Renold's 25 %."""

    def share(limit: float | None) -> float | None:
        return limit * RENOLD_SHARE if limit and size.type.range.own_method == "renold" else None

    return Targets(
        size.align_offset_mm or share(size.max_offset_mm),
        share(size.max_angle_deg),
        size.align_axial_mm or share(size.max_axial_mm),
    )


def installation_checks(size: Size, duty: Duty) -> Iterator[Check]:
    targets = installation_targets(size)
    for rule, measured, target in (
        (COLD_OFFSET, duty.cold_offset_mm, targets.offset_mm),
        (COLD_ANGLE, duty.cold_angular_deg, targets.angle_deg),
    ):
        if measured is not None and target is not None:
            yield rule.advised(measured, target)
