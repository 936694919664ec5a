"""Rex's method for Viva couplings.

TN ≥ T · (SF + St)        peak ≤ 2 · TN        dr / Δr + angle / Δα < 1
"""

import math
from collections.abc import Iterator
from dataclasses import replace

from catalogue.records import CouplingType, Element, Size
from selection.engine.checks import CONSULT, SUITABLE, UNSUITABLE, Check, Rule, within
from selection.engine.load import Load, referred_to_factory
from selection.engine.methods import limits, rules
from selection.engine.methods.base import Method
from selection.engine.results import Step
from selection.engine.screening import Limit
from selection.engine.tables import next_higher_column
from selection.engine.text import Formula, Text, phrase

REVERSING_SF = 3.0
MOST_STARTS_PER_HOUR = 10
CONSULT_ABOVE_C = 60
MOST_HUMIDITY_PERCENT = 50
OVERSPEED_TO_CONSULT = 1.2
SERVICE_FACTOR_SOURCE = phrase("Rex Viva, service factor tables")

LIFTING = Rule(
    "lifting",
    phrase("Lifting"),
    "lifting",
    phrase("It has no positive engagement, so it must not lift a load."),
    source=rules.SELECTION_PROCEDURE,
)
REVERSING = Rule(
    "reversing",
    phrase("Reversing"),
    "reversing",
    phrase("The maker's factor of 3 covers light reversing only."),
    source=SERVICE_FACTOR_SOURCE,
)
HUMIDITY = Rule(
    "humidity",
    phrase("Humidity"),
    "humidity_percent",
    phrase("The temperature factor holds up to {provided:%} humidity."),
    unit="%",
    source=rules.SELECTION_PROCEDURE,
)
ENGINE = rules.prime_mover_rule(phrase("The maker sets the service factor for an engine."))
OVERSPEED = replace(
    rules.SPEED, problem=phrase("{required:rpm} is above its {provided:rpm}, so the maker must confirm.")
)
MISALIGNMENT = Rule(
    "total_misalignment",
    phrase("Angle and offset together"),
    "offset_mm",
    "2 × {offset} mm / {radial} mm + {angle}° / {angular}° < 1",
    phrase("Angle and offset together use {required} times its allowance, which must stay below 1."),
    source=phrase("Rex Viva, alignment table"),
)
TN = Limit(lambda size, _: size.nominal_torque_nm)
TOP_SPEED = limits.SPEED._replace(fails_past=lambda size, _: OVERSPEED_TO_CONSULT * (size.max_speed_rpm or 0))
TWICE_NOMINAL = Formula("2 × TN")


class Viva(Method):
    machine_may_move = False

    def __init__(self, load: Load) -> None:
        super().__init__(load)
        st_table = load.catalogue.factors["viva", "St"]
        torque, sf = self.torque_step("T", rules.SELECTION_PROCEDURE), self._service_factor()
        ambient_c, self.st = next_higher_column(st_table.curves[""], self.duty.ambient_c)
        working = Formula("{t} × ({sf} + {st})", t=torque.value, sf=sf.value, st=self.st)
        self.required = Step("Teq", torque.value * (sf.value + self.st), "Nm", working, rules.SELECTION_PROCEDURE)
        st = Step("St", self.st, "", Text("The column for {ambient:C}.", ambient=ambient_c), st_table.source)
        self.steps = [torque, sf, st, self.required]

    def duty_checks(self, type_: CouplingType, element: Element | None) -> Iterator[Check]:
        duty, machine = self.duty, self.load.application
        if self.load.lifts:
            yield LIFTING.says(UNSUITABLE)
        yield self._ambient_check(type_)
        if self.st:
            yield HUMIDITY.advised(duty.humidity_percent, MOST_HUMIDITY_PERCENT)
        yield rules.STARTS.advised(duty.starts_per_hour, MOST_STARTS_PER_HOUR)
        if duty.is_engine:
            yield ENGINE.says(CONSULT)
        if duty.reversing:
            yield REVERSING.says(CONSULT)
        if machine and machine.viva_consult:
            yield referred_to_factory(machine.viva_printed)

    def torque_checks(self, size: Size, element: Element | None) -> list[Check]:
        nominal_nm = size.nominal_torque_nm
        checks = [rules.TORQUE.at_most(self.required.value, nominal_nm, formula=self.required.working)]
        if self.peak_nm:
            checks.append(rules.PEAK.at_most(self.peak_nm, nominal_nm and 2 * nominal_nm, formula=TWICE_NOMINAL))
        return checks

    def running_checks(self, size: Size, element: Element | None) -> list[Check]:
        speed_rpm, limit_rpm = self.duty.speed_rpm, size.max_speed_rpm
        speed = rules.SPEED.at_most(speed_rpm, limit_rpm)
        if speed.verdict is UNSUITABLE and limit_rpm:
            if within(speed_rpm, OVERSPEED_TO_CONSULT * limit_rpm):
                speed = OVERSPEED.says(CONSULT, speed_rpm, limit_rpm)
            else:
                speed = rules.as_house_rule(rules.SPEED).says(UNSUITABLE, speed_rpm, limit_rpm)
        return [speed, self._misalignment_check(size), *self.axial_checks(size)]

    def maker_limits(self) -> list[tuple[Limit, float | None]]:
        return [
            (TN, self.required.value),
            (limits.TWICE_NOMINAL_TORQUE, self.peak_nm),
            (TOP_SPEED, self.duty.speed_rpm),
        ]

    def _service_factor(self) -> Step:
        load, machine = self.load, self.load.application
        sf = load.service_factor(
            "viva",
            "SF",
            machine.viva_sf if machine else None,
            bool(machine and machine.viva_printed),
            SERVICE_FACTOR_SOURCE,
            referred=bool(machine and machine.viva_consult),
        )
        if self.duty.reversing and sf.value < REVERSING_SF:
            return Step("SF", REVERSING_SF, "", Text("The least for a reversing drive."), SERVICE_FACTOR_SOURCE)
        return sf

    def _ambient_check(self, type_: CouplingType) -> Check:
        ambient_c = self.duty.ambient_c
        check = rules.ambient_check(ambient_c, type_.min_ambient_c, type_.max_ambient_c)
        if check.verdict is UNSUITABLE and check.provided == type_.min_ambient_c:
            return rules.consulted_beyond(rules.HOUSE_AMBIENT_TO_CONSULT, check, check.provided)
        if check.verdict is SUITABLE and not within(ambient_c, CONSULT_ABOVE_C):
            return rules.consulted_beyond(rules.AMBIENT_TO_CONSULT, check, CONSULT_ABOVE_C)
        return check

    def _misalignment_check(self, size: Size) -> Check:
        """The printed limits are dial swings: twice the offset, and the angle across the hub's diameter."""
        duty, hub_mm = self.duty, size.hubs[0].diameter_mm if size.hubs else None
        if not (size.radial_swing_mm and size.angular_swing_mm and hub_mm):
            return MISALIGNMENT.not_printed()
        angle_limit_deg = math.degrees(math.atan(size.angular_swing_mm / hub_mm))
        shares = 2 * duty.offset_mm / size.radial_swing_mm + duty.angular_deg / angle_limit_deg
        return MISALIGNMENT.below(
            shares,
            1,
            offset=duty.offset_mm,
            radial=size.radial_swing_mm,
            angle=duty.angular_deg,
            angular=angle_limit_deg,
        )
