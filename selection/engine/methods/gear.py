"""Radicon's method as its gear couplings use it: misalignment by the mesh, balancing, and end float."""

from collections.abc import Iterator
from dataclasses import replace

from catalogue.records import Element, Size
from selection.engine.checks import CONSULT, SUITABLE, UNSUITABLE, Check, within
from selection.engine.methods import rules
from selection.engine.methods.base import BALANCE_IT
from selection.engine.methods.radicon import Radicon
from selection.engine.text import Text, phrase

ANGLE_PER_MESH = replace(
    rules.ANGLE,
    working=phrase("Up to {provided:deg} at each of its two meshes."),
    problem=phrase("{required:deg} at each mesh is above its limit of {provided:deg}."),
)
RIGID_ANGLE = replace(rules.ANGLE, working=phrase("It is rigid, and takes no angular misalignment."), problem="")
PAST_FR_TABLE = replace(
    rules.SPEED, problem=phrase("The rating factor table ends at {provided:rpm}, so the maker must confirm the rating.")
)
AXIAL_WITH_MEASURE = replace(rules.AXIAL, working=phrase("Up to {provided:mm} with hubs reversed or shortened."))


class Gear(Radicon):
    name = "gear"
    consults_on_vertical = True

    def reference_speed_rpm(self, size: Size) -> float | None:
        return size.reference_speed_rpm

    def mesh_angle_deg(self, size: Size) -> float:
        return self.duty.angular_deg / (size.type.gear_meshes or 1)

    def running_checks(self, size: Size, element: Element | None) -> list[Check]:
        meshes = size.type.gear_meshes
        angle_rule = ANGLE_PER_MESH if meshes == 2 else RIGID_ANGLE if meshes == 0 else rules.ANGLE
        return [self._speed_check(size), *self.misalignment_checks(size, angle_rule), *self.axial_checks(size)]

    def axial_checks(self, size: Size) -> list[Check]:
        axial_mm = self.duty.axial_mm
        if not axial_mm or size.max_axial_mm is None:
            return super().axial_checks(size)
        plain_mm = min(size.gap_mm or 0, size.max_axial_mm)
        if within(axial_mm, plain_mm):
            return [rules.AXIAL.says(SUITABLE, axial_mm, plain_mm)]
        return [AXIAL_WITH_MEASURE.at_most(axial_mm, size.max_axial_mm)]

    def maker_notes(self, size: Size, element: Element | None) -> Iterator[Text]:
        if size.max_speed_rpm and not within(self.duty.speed_rpm, size.max_speed_rpm):
            yield BALANCE_IT
        if size.max_axial_mm and not within(self.duty.axial_mm, size.gap_mm or 0):
            yield Text(
                "For this much end float, reverse the hubs of a flanged type, or shorten a continuous one's bosses."
            )

    def _speed_check(self, size: Size) -> Check:
        speed_rpm = self.duty.speed_rpm
        check = rules.SPEED.at_most(speed_rpm, size.max_speed_rpm)
        if check.verdict is UNSUITABLE and size.balanced_speed_rpm:
            check = rules.BALANCED_SPEED.at_most(speed_rpm, size.balanced_speed_rpm)
        if check.verdict is SUITABLE and size.reference_speed_rpm and not within(speed_rpm, size.reference_speed_rpm):
            return PAST_FR_TABLE.says(CONSULT, speed_rpm, size.reference_speed_rpm)
        return check
