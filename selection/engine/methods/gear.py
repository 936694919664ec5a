"""Radicon's method as its gear couplings use it, with balancing and end float."""

from collections.abc import Iterator
from dataclasses import replace

from catalogue.records import Element, Size
from selection.engine.checks import CONSULT, Check, within
from selection.engine.methods import limits, rules
from selection.engine.methods.limits import Ceiling
from selection.engine.methods.radicon import Radicon
from selection.engine.methods.sentences import radicon as say
from selection.engine.methods.sentences.common import BALANCE_IT
from selection.engine.screening import Requirement
from selection.engine.text import Text

END_FLOAT = Ceiling(
    rules.AXIAL,
    lambda size, _: size.max_axial_mm and min(size.gap_mm or 0, size.max_axial_mm),
    then=replace(limits.AXIAL, rule=say.AXIAL_WITH_MEASURE),
)


class Gear(Radicon):
    name = "gear"
    consults_on_vertical = True
    axial_limit = END_FLOAT

    def reference_speed_rpm(self, size: Size) -> float | None:
        return size.reference_speed_rpm

    def speed_requirement(self) -> Requirement:
        return limits.BALANCED_SPEED.require(self.duty.speed_rpm, self._within_fr_table)  # Table 9

    def _within_fr_table(self, passed: Check, size: Size) -> Check:
        if size.reference_speed_rpm and not within(self.duty.speed_rpm, size.reference_speed_rpm):
            return say.PAST_FR_TABLE.says(CONSULT, self.duty.speed_rpm, size.reference_speed_rpm)
        return passed

    def maker_notes(self, size: Size, element: Element | None) -> Iterator[Text]:
        if size.max_speed_rpm and not within(self.duty.speed_rpm, size.max_speed_rpm):
            yield BALANCE_IT
        if size.max_axial_mm and not within(self.duty.axial_mm, size.gap_mm or 0):
            yield say.MORE_END_FLOAT
