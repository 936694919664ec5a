"""Radicon's method, which its cone ring and gear couplings share, each with its own tables.

Pr = P · 100 · Fm / (n · Fs)                  kW per 100 rpm
θ  = angle per mesh + offset / allowable offset × equivalent angle
Pe = basic rating × Fr(n / nmax, θ)

Both the basic rating and Pe must reach Pr.
"""

from abc import abstractmethod
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

from catalogue.records import CouplingType, Element, FactorTable, Size
from selection.engine.checks import UNSUITABLE, Check, Rule, within
from selection.engine.duty import TORQUE_CONSTANT
from selection.engine.load import INFERRED, LOAD_CLASS_NAMES, PRINTED, SIZED_AS_HEAVY, Load, referred_to_factory
from selection.engine.methods import limits, rules
from selection.engine.methods.base import Method
from selection.engine.results import Step
from selection.engine.screening import Limit
from selection.engine.tables import Curve, interpolate, interpolate_grid
from selection.engine.text import Formula, Text, phrase

MAX_THETA_DEG = 1.5
AMBIENT_MARGIN_K = 20
RATING_UNIT = "kW/100 rpm"

RATING = replace(
    rules.TORQUE,
    label=phrase("Basic rating"),
    problem=phrase("It needs a rating of {required:kW/100 rpm} and has {provided:kW/100 rpm}."),
    unit=RATING_UNIT,
)
EFFECTIVE_RATING = replace(
    RATING,
    name="effective_rating",
    label=phrase("Rating at this speed and misalignment"),
    working="Pe = {basic} × {fr}",
    problem=phrase("Speed and misalignment leave it {provided:kW/100 rpm}, and it needs {required:kW/100 rpm}."),
)
THETA = Rule(
    "total_misalignment",
    phrase("Angle and offset together"),
    "angular_deg",
    phrase("Up to {provided:deg}."),
    phrase("Angle and offset together come to {required:deg}, above its limit of {provided:deg}."),
    "deg",
    rules.SELECTION_PROCEDURE,
)
NO_OFFSET = replace(rules.OFFSET, working=phrase("It takes no parallel offset."), problem="")
BASIC_RATING = Limit(lambda size, _: size.rating_kw_per_100rpm)
TWICE_RATED = Text("Twice the rated torque.")
HOURS = {
    "under_3_h": Text("under 3 h a day"),
    "3_to_10_h": Text("3 to 10 h a day"),
    "over_10_h": Text("over 10 h a day"),
}
DRIVERS = {
    "motor": Text("Motor or turbine"),
    "multi_cylinder": Text("Multi-cylinder engine"),
    "single_cylinder": Text("Single-cylinder engine"),
}


class Radicon(Method):
    name: str
    consults_on_high_inertia = True

    def __init__(self, load: Load) -> None:
        super().__init__(load)
        self._fs_table, self._fr_table = (load.catalogue.factors[self.name, table] for table in ("Fs", "Fr"))
        self._fs_curve = self._fs_table.curves["reversing" if self.duty.reversing else "unidirectional"]
        self._fr_rows = _rising_rows(self._fr_table)
        fm, fs = self._service_factor(), self._start_factor()
        self.pr = self._required_rating(fm.value, fs.value)
        self.steps = [fm, fs, self.pr]

    @abstractmethod
    def reference_speed_rpm(self, size: Size) -> float | None:
        """The speed that is 100 % in the Fr table."""

    def mesh_angle_deg(self, size: Size) -> float:
        return self.duty.angular_deg

    def duty_checks(self, type_: CouplingType, element: Element | None) -> Iterator[Check]:
        ambient = rules.ambient_check(self.duty.ambient_c, type_.min_ambient_c, type_.max_ambient_c)
        if ambient.verdict is UNSUITABLE:
            if within(abs(self.duty.ambient_c - (ambient.provided or 0)), AMBIENT_MARGIN_K):
                ambient = rules.consulted_beyond(rules.HOUSE_AMBIENT_TO_CONSULT, ambient, ambient.provided)
            else:
                ambient.rule = rules.as_house_rule(ambient.rule)
        yield ambient
        yield rules.STARTS.advised(self.duty.starts_per_hour, self._fs_curve[-1][0])
        if self.load.application and self.load.application.radicon_consult:
            yield referred_to_factory(self.load.application.radicon_printed)

    def torque_checks(self, size: Size, element: Element | None) -> list[Check]:
        checks = [RATING.at_most(self.pr.value, size.rating_kw_per_100rpm, formula=self.pr.working)]
        if self.peak_nm:
            rated_nm = size.nominal_torque_nm
            checks.append(rules.PEAK.at_most(self.peak_nm, rated_nm and 2 * rated_nm, formula=TWICE_RATED))
        return checks

    def misalignment_checks(self, size: Size, angle_rule: Rule = rules.ANGLE) -> list[Check]:
        """θ and Pe are checked only where their parts pass, so that one fault is not told twice."""
        offset_rule = NO_OFFSET if size.max_offset_mm == 0 else rules.OFFSET
        # Where the maker prints no limit, a smaller size's stands in.
        if "max_angle_deg" in size.corrections:
            angle_rule = rules.as_house_rule(angle_rule)
        if "max_offset_mm" in size.corrections:
            offset_rule = rules.as_house_rule(offset_rule)
        angle = self.misalignment_check(angle_rule, self.mesh_angle_deg(size), size.max_angle_deg)
        offset = self.misalignment_check(offset_rule, self.duty.offset_mm, size.max_offset_mm)
        if angle.verdict is UNSUITABLE or offset.verdict is UNSUITABLE:
            return [angle, offset]
        theta, basic = self._theta_deg(size), size.rating_kw_per_100rpm
        checks = [angle, offset, THETA.not_printed() if theta is None else THETA.at_most(theta, MAX_THETA_DEG)]
        if basic and within(self.pr.value, basic):
            fr = self._rating_factor(size, theta)
            checks.append(EFFECTIVE_RATING.at_most(self.pr.value, fr and basic * fr, basic=basic, fr=fr))
        return checks

    def maker_limits(self) -> list[tuple[Limit, float | None]]:
        return [
            (BASIC_RATING, self.pr.value),
            (limits.TWICE_NOMINAL_TORQUE, self.peak_nm),
            (limits.BALANCED_SPEED, self.duty.speed_rpm),
            (limits.ANGLE_OF_ALL_MESHES, self.duty.angular_deg),
            (limits.OFFSET, self.duty.offset_mm),
        ]

    def size_steps(self, size: Size) -> list[Step]:
        theta = self._theta_deg(size)
        fr, basic, reference_rpm = (
            self._rating_factor(size, theta),
            size.rating_kw_per_100rpm,
            self.reference_speed_rpm(size),
        )
        if theta is None or fr is None or basic is None or not reference_rpm:
            return []
        theta_working = Formula(
            "{angle}° + {offset} mm / {limit} mm × {equivalent}°" if self._offset_counts(size) else "{angle}°",
            angle=self.mesh_angle_deg(size),
            offset=self.duty.offset_mm,
            limit=size.max_offset_mm,
            equivalent=size.offset_angle_deg,
        )
        fr_working = Text(
            "At {percent:%} of {speed:rpm}, and θ = {theta:deg}.",
            percent=100 * self.duty.speed_rpm / reference_rpm,
            speed=reference_rpm,
            theta=theta,
        )
        return [
            Step("θ", theta, "deg", theta_working, rules.SELECTION_PROCEDURE),
            Step("Fr", fr, "", fr_working, self._fr_table.source),
            Step("Pe", basic * fr, RATING_UNIT, Formula("{basic} × {fr}", basic=basic, fr=fr), size.source),
        ]

    def _service_factor(self) -> Step:
        duty, machine, load_class = self.duty, self.load.application, self.load.load_class
        driver = "motor" if not duty.is_engine else "single_cylinder" if duty.cylinders == 1 else "multi_cylinder"
        hours = (
            "under_3_h" if duty.hours_per_day < 3 else "3_to_10_h" if within(duty.hours_per_day, 10) else "over_10_h"
        )
        working = Text(
            "{driver}, {hours}, {load}.", driver=DRIVERS[driver], hours=HOURS[hours], load=LOAD_CLASS_NAMES[load_class]
        )
        if machine and machine.radicon_consult:
            working = Formula("{row} {mark}", row=working, mark=SIZED_AS_HEAVY)
        elif machine and machine.load_class == load_class:
            working = Formula("{row} {mark}", row=working, mark=PRINTED if machine.radicon_printed else INFERRED)
        table = self.load.catalogue.factors[self.name, "Fm"]
        return Step("Fm", table.cells[f"{driver}/{hours}", load_class], "", working, table.source)

    def _start_factor(self) -> Step:
        starts = self.duty.starts_per_hour
        if self.duty.reversing:
            working = Text("Starts an hour: {starts}, reversing.", starts=starts)
        else:
            working = Text("Starts an hour: {starts}, in one direction.", starts=starts)
        return Step("Fs", interpolate(self._fs_curve, starts), "", working, self._fs_table.source)

    def _required_rating(self, fm: float, fs: float) -> Step:
        duty = self.duty
        power_kw, speed_rpm = duty.running_power_kw(), duty.torque_speed_rpm
        brake_kw = (duty.brake_torque_nm or 0) * speed_rpm / TORQUE_CONSTANT
        sized_kw = max(power_kw, brake_kw)
        working: Text = Formula("{p} × 100 × {fm} / ({n} × {fs})", p=sized_kw, fm=fm, n=speed_rpm, fs=fs)
        if brake_kw > power_kw:
            working = Text("{formula}, sized on the brake, which is stronger than the drive.", formula=working)
        return Step("Pr", sized_kw * 100 * fm / (speed_rpm * fs), RATING_UNIT, working, rules.SELECTION_PROCEDURE)

    def _offset_counts(self, size: Size) -> bool:
        """Where a size takes no offset, the offset check fails it and θ is the angle alone."""
        return bool(self.duty.offset_mm) and size.max_offset_mm != 0

    def _theta_deg(self, size: Size) -> float | None:
        if not self._offset_counts(size):
            return self.mesh_angle_deg(size)
        if size.max_offset_mm is None or size.offset_angle_deg is None:
            return None
        return self.mesh_angle_deg(size) + self.duty.offset_mm / size.max_offset_mm * size.offset_angle_deg

    def _rating_factor(self, size: Size, theta_deg: float | None) -> float | None:
        reference_rpm = self.reference_speed_rpm(size)
        if theta_deg is None or not reference_rpm:
            return None
        return interpolate_grid(self._fr_rows, 100 * self.duty.speed_rpm / reference_rpm, theta_deg)


@lru_cache(maxsize=8)
def _rising_rows(table: FactorTable) -> list[tuple[float, Curve]]:
    return sorted((float(speed_percent), curve) for speed_percent, curve in table.curves.items())
