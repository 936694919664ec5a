"""Renold's method for its Hi-Tec couplings.

TNORM = 9549 · P / n        TMAX = TNORM · max(Fp + Fm, 1.5) < TKmax        peak < TKmax

An engine also needs TNORM < TKN.
"""

from collections.abc import Iterator
from dataclasses import replace

from catalogue.records import CouplingType, Element, Size
from selection.engine.checks import CONSULT, HOUSE_RULE, SUITABLE, UNSUITABLE, Check, Rule, within
from selection.engine.load import Load
from selection.engine.methods import limits, rules
from selection.engine.methods.base import BALANCE_IT, Method
from selection.engine.results import Step
from selection.engine.screening import Limit
from selection.engine.text import Formula, Text, phrase

TORQUE_CONSTANT = 9549
LEAST_SERVICE_FACTOR = 1.5
CUTOUT_FM = 1.75
BALANCE_ABOVE_SHARE = 0.8
AMBIENT_MARGIN_K = 20
DIESEL_LIKE = ("diesel_engine", "gas_engine")
FM_SOURCE = phrase("Renold Hi-Tec, driven equipment service factors")

MAX_TORQUE = replace(rules.TORQUE, label=phrase("Maximum torque"))
DIESEL_MAX_TORQUE = replace(
    MAX_TORQUE,
    problem=phrase("It passes on nominal torque alone, as the maker allows for diesels, but not on TMAX."),
)
NOMINAL_TORQUE = replace(rules.TORQUE, name="nominal_torque", label=phrase("Nominal torque"))
NO_CUTOUT = Rule(
    "application",
    phrase("Driven machine"),
    "cutout_power_kw",
    phrase("The maker sizes this machine on the motor's cut-out power, which was not given."),
    source=FM_SOURCE,
)
SPECIAL_DRIVE = rules.prime_mover_rule(phrase("The maker wants to be consulted on this kind of drive."))
UNLISTED_DRIVE = rules.prime_mover_rule(phrase("The maker prints no factor for this prime mover."), HOUSE_RULE)
BALANCED_SPEED = replace(rules.SPEED, working=phrase("Up to {provided:rpm}. Above 80 % of that, balance it."))
TKMAX = Limit(lambda size, element: _ratings_nm(size, element)[1])
TKN = Limit(lambda size, element: _ratings_nm(size, element)[0])
DIESEL_TKMAX = Limit(
    lambda size, element: None if size.type.range.diesels_on_nominal_torque else _ratings_nm(size, element)[1]
)
BELOW_TKMAX, BELOW_TKN = Formula("< TKmax"), Formula("TNORM < TKN")
FINAL_SELECTION = Text("Renold makes the final selection.")
FP_WORKINGS = {
    "electric_motor": Text("Electric motor"),
    "turbine": Text("Turbine"),
    "synchronous_motor": Text("Synchronous motor"),
    "petrol_engine": Text("Petrol engine"),
    "diesel_vee": Text("Vee engine"),
}


class Renold(Method):
    consults_on_vertical = True

    def __init__(self, load: Load) -> None:
        super().__init__(load)
        fp = self._prime_mover_factor()
        self.tnorm, fm = self._torque_and_machine_factor(fp.value)
        # Translated, since a decimal comma needs another mark between the two figures.
        working = Text(
            "{t} × max({fp} + {fm}, {least})", t=self.tnorm.value, fp=fp.value, fm=fm.value, least=LEAST_SERVICE_FACTOR
        )
        self.tmax = Step(
            "TMAX", _tmax_nm(self.tnorm.value, fp.value, fm.value), "Nm", working, rules.SELECTION_PROCEDURE
        )
        self.steps = [self.tnorm, fp, fm, self.tmax]
        self._is_engine = self.duty.is_engine

    def duty_checks(self, type_: CouplingType, element: Element | None) -> Iterator[Check]:
        duty = self.duty
        yield self._ambient_check(type_, element)
        if duty.prime_mover in ("gas_engine", "hydraulic_motor"):
            yield UNLISTED_DRIVE.says(CONSULT)
        elif duty.prime_mover == "variable_speed_motor" or self._has_few_cylinders():
            yield SPECIAL_DRIVE.says(CONSULT)
        if self._is_sized_on_cutout() and not duty.cutout_power_kw:
            yield NO_CUTOUT.says(CONSULT)

    def torque_checks(self, size: Size, element: Element | None) -> list[Check]:
        nominal_nm, max_nm = _ratings_nm(size, element)
        checks = [MAX_TORQUE.below(self.tmax.value, max_nm, formula=self.tmax.working)]
        if self._is_engine:
            checks.append(NOMINAL_TORQUE.below(self.tnorm.value, nominal_nm, formula=BELOW_TKN))
            may_go_on_tkn = self.duty.prime_mover in DIESEL_LIKE and size.type.range.diesels_on_nominal_torque
            if may_go_on_tkn and checks[0].verdict is UNSUITABLE and checks[1].verdict is SUITABLE:
                checks[0] = DIESEL_MAX_TORQUE.says(CONSULT, self.tmax.value, max_nm, formula=self.tmax.working)
        if self.peak_nm:
            checks.append(rules.PEAK.below(self.peak_nm, max_nm, formula=BELOW_TKMAX))
        return checks

    def running_checks(self, size: Size, element: Element | None) -> list[Check]:
        duty = self.duty
        return [
            (BALANCED_SPEED if self._needs_balancing(size) else rules.SPEED).at_most(
                duty.speed_rpm, size.max_speed_rpm
            ),
            self.misalignment_check(rules.ANGLE, duty.angular_deg, size.max_angle_deg),
            self.misalignment_check(rules.OFFSET, duty.offset_mm, size.max_offset_mm),
            *self.axial_checks(size),
        ]

    def maker_limits(self) -> list[tuple[Limit, float | None]]:
        duty = self.duty
        return [
            (DIESEL_TKMAX if duty.prime_mover in DIESEL_LIKE else TKMAX, self.tmax.value),
            (TKN, self.tnorm.value if self._is_engine else None),
            (TKMAX, self.peak_nm),
            (limits.SPEED, duty.speed_rpm),
            (limits.ANGLE, duty.angular_deg),
            (limits.OFFSET, duty.offset_mm),
        ]

    def maker_notes(self, size: Size, element: Element | None) -> Iterator[Text]:
        if self._needs_balancing(size):
            yield BALANCE_IT
        yield FINAL_SELECTION

    def _needs_balancing(self, size: Size) -> bool:
        return size.max_speed_rpm is not None and not within(
            self.duty.speed_rpm, BALANCE_ABOVE_SHARE * size.max_speed_rpm
        )

    def _has_few_cylinders(self) -> bool:
        return self.duty.prime_mover in DIESEL_LIKE and (self.duty.cylinders or 0) < 3

    def _is_sized_on_cutout(self) -> bool:
        return self.load.application is not None and self.load.application.renold_fm is None

    def _prime_mover_factor(self) -> Step:
        duty, table = self.duty, self.load.catalogue.factors["renold", "Fp"]
        column, source = duty.prime_mover, table.source
        if self._has_few_cylinders():
            working = Text("No factor is printed below 3 cylinders, so that of 3 is used.")
            return Step("Fp", table.cells["", "diesel_3"], "", working, HOUSE_RULE)
        if column == "variable_speed_motor":
            return Step("Fp", table.cells["", duty.converter], "", Text("For this kind of converter."), source)
        if column == "hydraulic_motor":
            column, source = "electric_motor", HOUSE_RULE
        elif column in DIESEL_LIKE:
            source = HOUSE_RULE if column == "gas_engine" else source
            cylinders = duty.cylinders or 0
            column = "diesel_vee" if duty.vee else "diesel_over_6" if cylinders > 6 else f"diesel_{cylinders}"
        working = FP_WORKINGS.get(column) or Text("Diesel engine, {cylinders} cylinders", cylinders=duty.cylinders)
        return Step("Fp", table.cells["", column], "", working, source)

    def _torque_and_machine_factor(self, fp: float) -> tuple[Step, Step]:
        load, duty, machine = self.load, self.duty, self.load.application
        running = self.torque_step("TNORM", rules.SELECTION_PROCEDURE, TORQUE_CONSTANT)
        if machine is None:
            return running, load.service_factor("renold", "Fm", None, False, FM_SOURCE)
        if machine.renold_fm is not None:
            return running, load.service_factor("renold", "Fm", machine.renold_fm, machine.renold_printed, FM_SOURCE)
        if not duty.cutout_power_kw:
            fm = load.service_factor("renold", "Fm", load.class_factor("renold", "heavy"), False, FM_SOURCE)
            if "renold" not in duty.service_factors:
                fm = replace(
                    fm, working=Text("Sized as heavy shock, for want of the cut-out power."), source=HOUSE_RULE
                )
            return running, fm
        working = Text(
            "{c} × {p} kW / {n} rpm, on the motor's cut-out power.",
            c=TORQUE_CONSTANT,
            p=duty.cutout_power_kw,
            n=duty.torque_speed_rpm,
        )
        cutout_nm = max(TORQUE_CONSTANT * duty.cutout_power_kw / duty.torque_speed_rpm, running.value)
        cutout = Step("TNORM", cutout_nm, "Nm", working, FM_SOURCE)
        # The load class is a factor on the running torque, so the two are compared as torques.
        without_class = replace(load, duty=replace(duty, load_class=None))
        choices = [(cutout, without_class.service_factor("renold", "Fm", CUTOUT_FM, machine.renold_printed, FM_SOURCE))]
        if duty.load_class:
            choices.append((running, load.service_factor("renold", "Fm", None, False, FM_SOURCE)))
        return max(choices, key=lambda choice: _tmax_nm(choice[0].value, fp, choice[1].value))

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


def _tmax_nm(tnorm_nm: float, fp: float, fm: float) -> float:
    return tnorm_nm * max(fp + fm, LEAST_SERVICE_FACTOR)
