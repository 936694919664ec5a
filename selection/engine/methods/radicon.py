"""Radicon's method, which its cone ring and gear couplings share, each with its own tables."""

from abc import abstractmethod
from collections.abc import Iterator
from functools import lru_cache

from catalogue.records import CouplingType, Element, FactorTable, Size
from selection.engine.checks import UNSUITABLE, Check, Rule, within
from selection.engine.duty import TORQUE_CONSTANT
from selection.engine.load import LOAD_CLASS_NAMES, SIZED_AS_HEAVY
from selection.engine.methods import limits, rules
from selection.engine.methods.base import Method
from selection.engine.methods.limits import Ceiling
from selection.engine.methods.sentences import radicon as say
from selection.engine.results import Step
from selection.engine.screening import Requirement
from selection.engine.tables import Curve, interpolate, interpolate_grid
from selection.engine.terms import Term, metric
from selection.engine.text import Formula, Text

MAX_THETA_DEG = 1.5
AMBIENT_MARGIN_K = 20

BASIC_RATING = Ceiling(say.RATING, lambda size, _: size.rating_kw_per_100rpm)
ANGLE = Ceiling(lambda size: _angle_rule(size), limits.ANGLE.figure, shared_by=lambda size: size.type.gear_meshes or 1)
OFFSET = Ceiling(lambda size: _offset_rule(size), limits.OFFSET.figure)


class Radicon(Method):
    consults_on_high_inertia = True

    @abstractmethod
    def reference_speed_rpm(self, size: Size) -> float | None:
        """The speed that is 100 % in the Fr table."""

    @abstractmethod
    def speed_requirement(self) -> Requirement: ...

    def torque_requirements(self) -> list[Requirement]:
        duty = self.duty
        brake_kw = (duty.brake_torque_nm or 0) * duty.torque_speed_rpm / TORQUE_CONSTANT
        P, n = Term(max(duty.running_power_kw(), brake_kw)), Term(duty.torque_speed_rpm)
        Fm = self.factor(self._service_factor())  # Table 2
        Fs = self.factor(self._start_factor())  # Cone ring Table 6, gear Table 7
        Pr = P * Term(100) * Fm / (n * Fs)
        if brake_kw > duty.running_power_kw():
            Pr = Term(Pr.value, Text(say.ON_THE_BRAKE, formula=Pr.working))
        self._pr = self.result("Pr", Pr, say.RATING_UNIT).value
        return [BASIC_RATING.require(Pr.value, formula=Pr.working)]

    def size_steps(self, size: Size) -> list[Step]:
        theta, basic, reference_rpm = self._theta(size), size.rating_kw_per_100rpm, self.reference_speed_rpm(size)
        if theta is None or basic is None or not reference_rpm:
            return []
        percent = 100 * self.duty.speed_rpm / reference_rpm
        table = self.table("Fr")  # Cone ring Table 7, gear Table 8
        Fr = Term(interpolate_grid(_rising_rows(table), percent, theta.value))
        Pe = Term(basic) * Fr
        cell = Text(say.FR_CELL, percent=percent, speed=reference_rpm, theta=theta.value)
        return [
            Step("θ", theta.value, "deg", theta.working, rules.SELECTION_PROCEDURE),
            Step("Fr", Fr.value, "", cell, table.source),
            Step("Pe", Pe.value, say.RATING_UNIT, Pe.working, size.source),
        ]

    def _theta(self, size: Size) -> Term | None:
        angle = metric(self.duty.angular_deg / (size.type.gear_meshes or 1), "°")
        # Where a size takes no offset, the offset check fails it and θ is the angle alone.
        if not self.duty.offset_mm or size.max_offset_mm == 0:
            return angle
        if size.max_offset_mm is None or size.offset_angle_deg is None:
            return None
        offset, allowable = metric(self.duty.offset_mm, "mm"), metric(size.max_offset_mm, "mm")
        return angle + offset / allowable * metric(size.offset_angle_deg, "°")

    def peak_requirement(self, peak_nm: float) -> Requirement:
        return limits.TWICE_NOMINAL_TORQUE.require(peak_nm, formula=say.TWICE_RATED)

    def running_requirements(self) -> list[Requirement]:
        misalignment = ANGLE.require(self.duty.angular_deg) + OFFSET.require(self.duty.offset_mm)
        return [self.speed_requirement(), misalignment.reviewed(self._with_effective_rating)]

    def _with_effective_rating(self, checks: list[Check], size: Size) -> list[Check]:
        """Pe must reach Pr too. It and θ are checked only where their parts pass, so that one fault is told once."""
        if checks[0].verdict is UNSUITABLE or checks[1].verdict is UNSUITABLE:
            return checks
        steps = self.size_steps(size)
        theta = steps[0] if steps else self._theta(size)
        checks.append(say.THETA.at_most(theta.value, MAX_THETA_DEG) if theta else say.THETA.not_printed())
        if size.rating_kw_per_100rpm and within(self._pr, size.rating_kw_per_100rpm):
            pe, working = (steps[-1].value, steps[-1].working) if steps else (None, None)
            checks.append(say.EFFECTIVE_RATING.at_most(self._pr, pe, formula=working))
        return checks

    def duty_checks(self, type_: CouplingType, element: Element | None) -> Iterator[Check]:
        ambient = rules.ambient_check(self.duty.ambient_c, type_.min_ambient_c, type_.max_ambient_c)
        if ambient.verdict is UNSUITABLE:
            if within(abs(self.duty.ambient_c - (ambient.provided or 0)), AMBIENT_MARGIN_K):
                ambient = rules.consulted_beyond(rules.HOUSE_AMBIENT_TO_CONSULT, ambient, ambient.provided)
            else:
                ambient.rule = rules.as_house_rule(ambient.rule)
        yield ambient
        yield rules.STARTS.advised(self.duty.starts_per_hour, self.table("Fs").curves[self._direction][-1][0])
        if self.load.application and self.load.application.radicon_consult:
            yield self.load.referred_to_factory(self.load.application.radicon_printed)

    def _service_factor(self) -> Step:
        duty, machine, load_class = self.duty, self.load.application, self.load.load_class
        driver = "motor" if not duty.is_engine else "single_cylinder" if duty.cylinders == 1 else "multi_cylinder"
        hours = (
            "under_3_h" if duty.hours_per_day < 3 else "3_to_10_h" if within(duty.hours_per_day, 10) else "over_10_h"
        )
        is_raised = hours != "over_10_h" and self.load.counts_as_all_day
        hours = "over_10_h" if is_raised else hours
        working = Text(
            say.FM_ROW, driver=say.DRIVERS[driver], hours=say.HOURS[hours], load=LOAD_CLASS_NAMES[load_class]
        )
        if is_raised:
            working = Formula("{row} {why}", row=working, why=say.ALL_DAY)
        if machine and machine.radicon_consult:
            working = Formula("{row} {mark}", row=working, mark=SIZED_AS_HEAVY)
        elif machine and machine.load_class == load_class:
            working = Formula("{row} {mark}", row=working, mark=self.load.origin(machine, "radicon")[0])
        table = self.table("Fm")
        return Step("Fm", table.cells[f"{driver}/{hours}", load_class], "", working, table.source)

    @property
    def _direction(self) -> str:
        return "reversing" if self.duty.reversing else "unidirectional"

    def _start_factor(self) -> Step:
        starts, table = self.duty.starts_per_hour, self.table("Fs")
        fs = interpolate(table.curves[self._direction], starts)
        return Step("Fs", fs, "", Text(say.FS_ROWS[self._direction], starts=starts), table.source)


def _angle_rule(size: Size) -> Rule:
    meshes = size.type.gear_meshes
    rule = say.ANGLE_PER_MESH if meshes == 2 else say.RIGID_ANGLE if meshes == 0 else rules.ANGLE
    # Where the maker prints no limit, a smaller size's stands in.
    return rules.as_house_rule(rule) if "max_angle_deg" in size.corrections else rule


def _offset_rule(size: Size) -> Rule:
    rule = say.NO_OFFSET if size.max_offset_mm == 0 else rules.OFFSET
    return rules.as_house_rule(rule) if "max_offset_mm" in size.corrections else rule


@lru_cache(maxsize=8)
def _rising_rows(table: FactorTable) -> list[tuple[float, Curve]]:
    return sorted((float(speed_percent), curve) for speed_percent, curve in table.curves.items())
