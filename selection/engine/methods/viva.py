"""Rex's method for Viva couplings."""

import math
from collections.abc import Iterator
from dataclasses import replace

from catalogue.records import CouplingType, Element, Size
from selection.engine.checks import CONSULT, SUITABLE, UNSUITABLE, Check, within
from selection.engine.methods import limits, rules
from selection.engine.methods.base import Method
from selection.engine.methods.limits import Ceiling
from selection.engine.methods.sentences import viva as say
from selection.engine.methods.sentences.common import AMBIENT_COLUMN
from selection.engine.results import Step
from selection.engine.screening import Requirement
from selection.engine.terms import Term, metric

REVERSING_SF = 3.0
MOST_STARTS_PER_HOUR = 10
CONSULT_ABOVE_C = 60
MOST_HUMIDITY_PERCENT = 50
OVERSPEED_TO_CONSULT = 1.2

TN = Ceiling(rules.TORQUE, lambda size, _: size.nominal_torque_nm)
TOP_SPEED = replace(limits.SPEED, grace=(OVERSPEED_TO_CONSULT, say.OVERSPEED))


class Viva(Method):
    name = "viva"
    machine_may_move = False

    def torque_requirements(self) -> list[Requirement]:
        T = self.factor(self.torque_step("T", rules.SELECTION_PROCEDURE))
        SF = self.factor(self._service_factor())
        St = self._st = self.next_higher("St", self.duty.ambient_c, AMBIENT_COLUMN)
        Teq = self.result("Teq", T * (SF + St), "Nm")
        return [TN.require(Teq.value, formula=Teq.working)]

    def peak_requirement(self, peak_nm: float) -> Requirement:
        return limits.TWICE_NOMINAL_TORQUE.require(peak_nm, formula=say.TWICE_NOMINAL)

    def running_requirements(self) -> list[Requirement]:
        return [TOP_SPEED.require(self.duty.speed_rpm), Requirement(self._misalignment_checks)]

    def _misalignment_checks(self, size: Size, element: Element | None) -> list[Check]:
        """The alignment table prints dial swings: Δr is twice the offset, and b − a is read across the hub."""
        hub_mm = size.hubs[0].diameter_mm if size.hubs else None
        if not (size.radial_swing_mm and size.angular_swing_mm and hub_mm):
            return [say.MISALIGNMENT.not_printed()]
        offset, delta_r = metric(self.duty.offset_mm, "mm"), metric(size.radial_swing_mm, "mm")
        angle = metric(self.duty.angular_deg, "°")
        delta_alpha = metric(math.degrees(math.atan(size.angular_swing_mm / hub_mm)), "°")
        shares = Term(2) * offset / delta_r + angle / delta_alpha
        return [say.MISALIGNMENT.below(shares.value, 1, formula=shares.working)]

    def duty_checks(self, type_: CouplingType, element: Element | None) -> Iterator[Check]:
        duty, machine = self.duty, self.load.application
        if self.load.lifts:
            yield say.LIFTING.says(UNSUITABLE)
        yield self._ambient_check(type_)
        if self._st.value:
            yield say.HUMIDITY.advised(duty.humidity_percent, MOST_HUMIDITY_PERCENT)
        yield rules.STARTS.advised(duty.starts_per_hour, MOST_STARTS_PER_HOUR)
        if duty.is_engine:
            yield say.ENGINE.says(CONSULT)
        if duty.reversing:
            yield say.REVERSING.says(CONSULT)
        if machine and machine.viva_consult:
            yield self.load.referred_to_factory(machine.viva_printed)

    def _service_factor(self) -> Step:
        machine, source = self.load.application, say.SERVICE_FACTOR_SOURCE
        of_machine, printed = (machine.viva_sf, machine.viva_printed) if machine else (None, False)
        sf = self.load.service_factor("viva", "SF", of_machine, printed, source, bool(machine and machine.viva_consult))
        if self.duty.reversing and sf.value < REVERSING_SF:
            return Step("SF", REVERSING_SF, "", say.LEAST_IF_REVERSING, source)
        return sf

    def _ambient_check(self, type_: CouplingType) -> Check:
        ambient_c = self.duty.ambient_c
        check = rules.ambient_check(ambient_c, type_.min_ambient_c, type_.max_ambient_c)
        if check.verdict is UNSUITABLE and check.provided == type_.min_ambient_c:
            return rules.consulted_beyond(rules.HOUSE_AMBIENT_TO_CONSULT, check, check.provided)
        if check.verdict is SUITABLE and not within(ambient_c, CONSULT_ABOVE_C):
            return rules.consulted_beyond(rules.AMBIENT_TO_CONSULT, check, CONSULT_ABOVE_C)
        return check
