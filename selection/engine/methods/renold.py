"""Renold's method for its Hi-Tec couplings."""

from collections.abc import Iterator
from dataclasses import replace

from catalogue.records import CouplingType, Element, Size
from selection.engine.checks import CONSULT, HOUSE_RULE, SUITABLE, UNSUITABLE, Check, within
from selection.engine.load import Load
from selection.engine.methods import limits, rules
from selection.engine.methods.base import Method
from selection.engine.methods.limits import Ceiling
from selection.engine.methods.sentences import renold as say
from selection.engine.methods.sentences.common import BALANCE_IT
from selection.engine.results import Step
from selection.engine.screening import Requirement
from selection.engine.terms import Term
from selection.engine.text import Text

TORQUE_CONSTANT = 9549
LEAST_SERVICE_FACTOR = 1.5
CUTOUT_FM = 1.75
BALANCE_ABOVE_SHARE = 0.8
AMBIENT_MARGIN_K = 20
DIESEL_LIKE = ("diesel_engine", "gas_engine")

TKN = Ceiling(say.NOMINAL_TORQUE, lambda size, element: _ratings_nm(size, element)[0], is_strict=True)
TKMAX = Ceiling(say.MAX_TORQUE, lambda size, element: _ratings_nm(size, element)[1], is_strict=True)
PEAK = replace(TKMAX, rule=rules.PEAK)
DIESEL_TKMAX = replace(TKMAX, is_waivable=lambda size: size.type.range.diesels_on_nominal_torque)


class Renold(Method):
    name = "renold"
    consults_on_vertical = True

    def torque_requirements(self) -> list[Requirement]:
        fp = self._prime_mover_factor()
        torque, fm = self._torque_and_machine_factor(fp.value)
        TNORM, Fp, Fm = self.factor(torque), self.factor(fp), self.factor(fm)
        TMAX = self.result("TMAX", _tmax(TNORM, Fp, Fm), "Nm")
        is_diesel = self.duty.prime_mover in DIESEL_LIKE
        maximum = (DIESEL_TKMAX if is_diesel else TKMAX).require(TMAX.value, formula=TMAX.working)
        if not self.duty.is_engine:
            return [maximum]
        both = maximum + TKN.require(TNORM.value, formula=say.BELOW_TKN)
        return [both.reviewed(_on_nominal_torque_alone) if is_diesel else both]

    def peak_requirement(self, peak_nm: float) -> Requirement:
        return PEAK.require(peak_nm, formula=say.BELOW_TKMAX)

    def running_requirements(self) -> list[Requirement]:
        return [
            limits.SPEED.require(self.duty.speed_rpm).reviewed(self._with_balancing),
            limits.ANGLE.require(self.duty.angular_deg),
            limits.OFFSET.require(self.duty.offset_mm),
        ]

    def duty_checks(self, type_: CouplingType, element: Element | None) -> Iterator[Check]:
        duty = self.duty
        yield self._ambient_check(type_, element)
        if duty.prime_mover in ("gas_engine", "hydraulic_motor"):
            yield say.UNLISTED_DRIVE.says(CONSULT)
        elif duty.prime_mover == "variable_speed_motor" or self._has_few_cylinders():
            yield say.SPECIAL_DRIVE.says(CONSULT)
        if self._is_sized_on_cutout() and not duty.cutout_power_kw:
            yield say.NO_CUTOUT.says(CONSULT)

    def maker_notes(self, size: Size, element: Element | None) -> Iterator[Text]:
        if self._needs_balancing(size):
            yield BALANCE_IT

    def _with_balancing(self, speed: list[Check], size: Size) -> list[Check]:
        return [replace(speed[0], rule=say.BALANCED_SPEED)] if self._needs_balancing(size) else speed

    def _needs_balancing(self, size: Size) -> bool:
        return size.max_speed_rpm is not None and not within(
            self.duty.speed_rpm, BALANCE_ABOVE_SHARE * size.max_speed_rpm
        )

    def _has_few_cylinders(self) -> bool:
        return self.duty.prime_mover in DIESEL_LIKE and (self.duty.cylinders or 0) < 3

    def _is_sized_on_cutout(self) -> bool:
        return self.load.application is not None and self.load.application.renold_fm is None

    def _prime_mover_factor(self) -> Step:
        duty, table = self.duty, self.table("Fp")
        column, source = duty.prime_mover, table.source
        if self._has_few_cylinders():
            return Step("Fp", table.cells["", "diesel_3"], "", say.FP_FEW_CYLINDERS, HOUSE_RULE)
        if column == "variable_speed_motor":
            return Step("Fp", table.cells["", duty.converter], "", say.FP_CONVERTER, source)
        if column == "hydraulic_motor":
            column, source = "electric_motor", HOUSE_RULE
        elif column in DIESEL_LIKE:
            source = HOUSE_RULE if column == "gas_engine" else source
            cylinders = duty.cylinders or 0
            column = "diesel_vee" if duty.vee else "diesel_over_6" if cylinders > 6 else f"diesel_{cylinders}"
        working = say.FP_WORKINGS.get(column) or Text(say.FP_DIESEL, cylinders=duty.cylinders)
        return Step("Fp", table.cells["", column], "", working, source)

    def _torque_and_machine_factor(self, fp: float) -> tuple[Step, Step]:
        load, duty, machine = self.load, self.duty, self.load.application
        running = self.torque_step("TNORM", rules.SELECTION_PROCEDURE, TORQUE_CONSTANT)
        if machine is None:
            return running, _fm(load, None)
        if machine.renold_fm is not None:
            return running, _fm(load, machine.renold_fm, machine.renold_printed)
        if not duty.cutout_power_kw:
            fm = _fm(load, load.class_factor("renold", "heavy"))
            is_own = "renold" in duty.service_factors
            return running, fm if is_own else replace(fm, working=say.FM_WITHOUT_CUTOUT, source=HOUSE_RULE)
        torque = self.torque_at(duty.cutout_power_kw, TORQUE_CONSTANT)
        working = Text(say.ON_CUTOUT, formula=torque.working)
        cutout = Step("TNORM", max(torque.value, running.value), "Nm", working, say.FM_SOURCE)
        # The load class is a factor on the running torque, so the two are compared as torques.
        without_class = replace(load, duty=replace(duty, load_class=None))
        choices = [(cutout, _fm(without_class, CUTOUT_FM, machine.renold_printed))]
        if duty.load_class:
            choices.append((running, _fm(load, None)))
        return max(choices, key=lambda choice: _tmax(Term(choice[0].value), Term(fp), Term(choice[1].value)).value)

    def _ambient_check(self, type_: CouplingType, element: Element | None) -> Check:
        low_c, high_c = type_.min_ambient_c, type_.max_ambient_c
        if element and not element.is_standard:
            low_c, high_c = element.min_temperature_c, element.max_temperature_c
        check = rules.ambient_check(self.duty.ambient_c, low_c, high_c)
        if (
            check.verdict is SUITABLE
            and high_c is not None
            and not within(self.duty.ambient_c, high_c - AMBIENT_MARGIN_K)
        ):
            return rules.consulted_beyond(rules.HOUSE_AMBIENT_TO_CONSULT, check, high_c - AMBIENT_MARGIN_K)
        return check


def _ratings_nm(size: Size, element: Element | None) -> tuple[float | None, float | None]:
    """TKN and TKmax: the size's, unless a rubber grade has its own."""
    rating = (element and size.element_ratings.get(element.code)) or size
    return rating.nominal_torque_nm or size.nominal_torque_nm, rating.max_torque_nm or size.max_torque_nm


def _tmax(TNORM: Term, Fp: Term, Fm: Term) -> Term:
    return TNORM * (Fp + Fm).at_least(LEAST_SERVICE_FACTOR)


def _fm(load: Load, of_machine: float | None, printed: bool = False) -> Step:
    return load.service_factor("renold", "Fm", of_machine, printed, say.FM_SOURCE)


def _on_nominal_torque_alone(checks: list[Check], size: Size) -> list[Check]:
    maximum, nominal = checks
    if size.type.range.diesels_on_nominal_torque and maximum.verdict is UNSUITABLE and nominal.verdict is SUITABLE:
        return [replace(maximum, rule=say.DIESEL_MAX_TORQUE, verdict=CONSULT), nominal]
    return checks
