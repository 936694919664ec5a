"""Radicon's method as its cone ring couplings use it."""

from collections.abc import Iterator

from catalogue.records import Element, Size
from selection.engine.methods import limits
from selection.engine.methods.radicon import Radicon
from selection.engine.methods.sentences import radicon as say
from selection.engine.screening import Requirement
from selection.engine.text import Text

UPLIFT_BELOW_RPM = 10


class ConeRing(Radicon):
    name = "cone_ring"

    def reference_speed_rpm(self, size: Size) -> float | None:
        return size.max_speed_rpm

    def speed_requirement(self) -> Requirement:
        return limits.SPEED.require(self.duty.speed_rpm)  # Table 8

    def maker_notes(self, size: Size, element: Element | None) -> Iterator[Text]:
        if size.guidance_only and self.duty.speed_rpm < UPLIFT_BELOW_RPM:
            yield say.SLOW_UPLIFT
