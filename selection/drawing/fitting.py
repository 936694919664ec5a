"""What is to be drawn: one size, with the hubs, bores and gap of one installation."""

from dataclasses import dataclass

from catalogue.records import Hub, Size
from selection.engine.space import length_at_gap_mm
from selection.engine.text import Text


class CannotDraw(Exception):
    """The figures give no drawing or file. `reason` is for the reader."""

    def __init__(self, reason: Text) -> None:
        super().__init__(reason.template)
        self.reason = reason


@dataclass(frozen=True, slots=True)
class Bore:
    diameter_mm: float
    keyway_width_mm: float | None = None
    # The depth cut into the hub: the size across bore and keyway, less the bore.
    keyway_depth_mm: float | None = None
    is_assumed: bool = False


@dataclass(frozen=True, slots=True)
class Fitting:
    """Get one from `fitting_for`. The driving side is drawn on the left; a flywheel type has no hub there."""

    size: Size
    driving_hub: Hub | None
    driven_hub: Hub | None
    driving_bore: Bore | None
    driven_bore: Bore | None
    gap_mm: float | None
    length_mm: float | None


def fitting_for(
    size: Size,
    driving_hub: Hub | None = None,
    driven_hub: Hub | None = None,
    driving_bore: Bore | None = None,
    driven_bore: Bore | None = None,
    gap_mm: float | None = None,
) -> Fitting:
    """A hub left out is the size's first. The gap asked for counts only as far as the size is adjustable."""
    driving_hub = driving_hub or next(iter(size.driving_hubs), None)
    driven_hub = driven_hub or next(iter(size.driven_hubs), None)
    gap = size.gap_mm
    if gap is not None and size.max_gap_mm is not None:
        gap = gap if gap_mm is None else min(max(gap_mm, gap), size.max_gap_mm)
    length = length_at_gap_mm(size, gap)
    # These hubs come in more than one length, and any two go together. The printed length is with the first.
    if size.type.range.outline in ("jaw", "tyre") and length:
        for hub, listed in ((driving_hub, size.driving_hubs), (driven_hub, size.driven_hubs)):
            if hub and hub.length_mm and listed and listed[0].length_mm:
                length += hub.length_mm - listed[0].length_mm
    return Fitting(size, driving_hub, driven_hub, driving_bore, driven_bore, gap, length)
