"""Radicon's method as its cone ring couplings use it."""

from collections.abc import Iterator

from catalogue.records import Element, Size
from selection.engine.checks import Check
from selection.engine.methods import rules
from selection.engine.methods.radicon import Radicon
from selection.engine.text import Text

UPLIFT_BELOW_RPM = 10


class ConeRing(Radicon):
    name = "cone_ring"

    def reference_speed_rpm(self, size: Size) -> float | None:
        return size.max_speed_rpm

    def running_checks(self, size: Size, element: Element | None) -> list[Check]:
        speed = rules.SPEED.at_most(self.duty.speed_rpm, size.max_speed_rpm)
        return [speed, *self.misalignment_checks(size), *self.axial_checks(size)]

    def maker_notes(self, size: Size, element: Element | None) -> Iterator[Text]:
        if size.guidance_only and self.duty.speed_rpm < UPLIFT_BELOW_RPM:
            yield Text("Below 10 rpm the maker may allow 20 % more than this rating. That is not counted here.")
