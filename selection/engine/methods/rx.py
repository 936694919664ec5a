"""Brown Europe's method for RX jaw couplings.

TKN ≥ T · fb · fs · ft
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
from selection.engine.tables import next_higher_column
from selection.engine.text import Formula, Text, phrase

LOWEST_FT_COLUMN_C = -30
MISALIGNMENT_SPEED_RPM = 1500

PEAK = replace(rules.PEAK, source=HOUSE_RULE)
TKN = Limit(lambda size, element: _ratings_nm(size, element)[0])
TKMAX = Limit(lambda size, element: _ratings_nm(size, element)[1])
ENGINE = rules.prime_mover_rule(phrase("The maker's method has no factor for engines."), HOUSE_RULE)
FAST_ANGLE = replace(
    rules.ANGLE,
    working=phrase("{limit:deg} at 1500 rpm, so {provided:deg} at this speed."),
    problem=phrase(
        "Its {limit:deg} limit is for 1500 rpm. Above {provided:deg} at this speed, the maker must confirm."
    ),
    source=HOUSE_RULE,
)
FAST_OFFSET = replace(
    rules.OFFSET,
    working=phrase("{limit:mm} at 1500 rpm, so {provided:mm} at this speed."),
    problem=phrase("Its {limit:mm} limit is for 1500 rpm. Above {provided:mm} at this speed, the maker must confirm."),
    source=HOUSE_RULE,
)


class Rx(Method):
    def __init__(self, load: Load) -> None:
        super().__init__(load)
        duty, machine = self.duty, load.application
        self._fs_table, self._ft_table = (load.catalogue.factors["rx", table] for table in ("fs", "ft"))
        torque = self.torque_step("T", rules.SELECTION_PROCEDURE)
        fb = load.service_factor(
            "rx",
            "fb",
            machine.rx_fb if machine else None,
            bool(machine and machine.rx_printed),
            phrase("Brown Europe RX, shock factor table"),
        )
        starts, fs = next_higher_column(self._fs_table.curves[""], duty.starts_per_hour)
        ambient_c, self.ft = next_higher_column(self._ft_table.curves[""], duty.ambient_c)
        working = Formula("{t} × {fb} × {fs} × {ft}", t=torque.value, fb=fb.value, fs=fs, ft=self.ft)
        self.required = Step("Treq", torque.value * fb.value * fs * self.ft, "Nm", working, rules.SELECTION_PROCEDURE)
        self.steps = [
            torque,
            fb,
            Step("fs", fs, "", Text("The column for {starts} starts an hour.", starts=starts), self._fs_table.source),
            Step("ft", self.ft, "", Text("The column for {ambient:C}.", ambient=ambient_c), self._ft_table.source),
            self.required,
        ]

    def duty_checks(self, type_: CouplingType, element: Element | None) -> Iterator[Check]:
        yield self._ambient_check(type_, element)
        yield rules.STARTS.advised(self.duty.starts_per_hour, self._fs_table.curves[""][-1][0])
        if self.duty.is_engine:
            yield ENGINE.says(CONSULT)

    def torque_checks(self, size: Size, element: Element | None) -> list[Check]:
        nominal_nm, max_nm = _ratings_nm(size, element)
        checks = [rules.TORQUE.at_most(self.required.value, nominal_nm, formula=self.required.working)]
        if self.peak_nm:
            working = Formula("{peak} × {ft} ≤ TKmax", peak=self.peak_nm, ft=self.ft)
            checks.append(PEAK.at_most(self.peak_nm * self.ft, max_nm, formula=working))
        return checks

    def running_checks(self, size: Size, element: Element | None) -> list[Check]:
        duty = self.duty
        speed = rules.SPEED.at_most(duty.speed_rpm, size.max_speed_rpm)
        if speed.verdict is UNSUITABLE and size.balanced_speed_rpm:
            speed = rules.BALANCED_SPEED.at_most(duty.speed_rpm, size.balanced_speed_rpm)
        return [
            speed,
            self._at_speed(rules.ANGLE, FAST_ANGLE, duty.angular_deg, size.max_angle_deg),
            self._at_speed(rules.OFFSET, FAST_OFFSET, duty.offset_mm, size.max_offset_mm),
            *self.axial_checks(size),
        ]

    def maker_limits(self) -> list[tuple[Limit, float | None]]:
        return [
            (TKN, self.required.value),
            (TKMAX, self.peak_nm and self.peak_nm * self.ft),
            (limits.BALANCED_SPEED, self.duty.speed_rpm),
            (limits.ANGLE, self.duty.angular_deg),
            (limits.OFFSET, self.duty.offset_mm),
        ]

    def needs_strong_hubs(self, size: Size, element: Element | None) -> bool:
        return self.duty.steel_only or bool(element and element.needs_strong_hubs) or self._is_fast(size)

    def maker_notes(self, size: Size, element: Element | None) -> Iterator[Text]:
        duty = self.duty
        if self._is_fast(size):
            yield BALANCE_IT
        if self._is_fast(size) or (element and element.needs_strong_hubs):
            yield Text("It needs steel or SG iron hubs, which are supplied on request.")
        limits = (
            (duty.angular_deg, size.max_angle_deg),
            (duty.offset_mm, size.max_offset_mm),
            (duty.axial_mm, size.max_axial_mm),
        )
        if not within(shares := sum([value / limit for value, limit in limits if limit]), 1):
            yield Text(
                "Angle, offset and axial movement together use {percent:%} of their limits: align it better.",
                percent=round(100 * shares),
            )
        if duty.is_engine:
            yield Text("The maker has a 94 Sh A-T spider for diesel engines, but prints no ratings for it.")
        if (scale := _screening_scale(size)) != 1 and size.rated_as:
            yield Text(
                "Screened with size {size}'s torque × {scale}, the cube of the ratio of their diameters.",
                size=size.rated_as.name,
                scale=scale,
            )

    def _is_fast(self, size: Size) -> bool:
        """Past 30 m/s at the rim."""
        return size.max_speed_rpm is not None and not within(self.duty.speed_rpm, size.max_speed_rpm)

    def _at_speed(self, rule: Rule, fast_rule: Rule, value: float, limit: float | None) -> Check:
        check = self.misalignment_check(rule, value, limit)
        if check.verdict is not SUITABLE or not limit or self.duty.speed_rpm <= MISALIGNMENT_SPEED_RPM:
            return check
        return fast_rule.advised(value, limit * MISALIGNMENT_SPEED_RPM / self.duty.speed_rpm, limit=limit)

    def _ambient_check(self, type_: CouplingType, element: Element | None) -> Check:
        ambient_c, spider = self.duty.ambient_c, element or _standard_spider(type_)
        if spider:
            check = rules.ambient_check(ambient_c, spider.min_temperature_c, spider.max_temperature_c)
        else:
            check = rules.ambient_check(ambient_c, type_.min_ambient_c, type_.max_ambient_c)
        highest_c = self._ft_table.curves[""][-1][0]
        if check.verdict is not SUITABLE or (within(LOWEST_FT_COLUMN_C, ambient_c) and within(ambient_c, highest_c)):
            return check
        return rules.consulted_beyond(
            rules.HOUSE_AMBIENT_TO_CONSULT, check, highest_c if ambient_c > 0 else LOWEST_FT_COLUMN_C
        )


def _standard_spider(type_: CouplingType) -> Element | None:
    return next((element for element in type_.range.elements if element.is_standard), None)


def _ratings_nm(size: Size, element: Element | None) -> tuple[float | None, float | None]:
    """TKN and TKmax. A type with no spiders to choose from is screened with the standard one."""
    spider = element or _standard_spider(size.type)
    rating = size.element_ratings.get(spider.code) if spider and size.element_ratings else size
    if rating is None:
        return None, None
    scale, nominal_nm, max_nm = _screening_scale(size), rating.nominal_torque_nm, rating.max_torque_nm
    return nominal_nm and nominal_nm * scale, max_nm and max_nm * scale


def _screening_scale(size: Size) -> float:
    """House rule: a size smaller than the one that lends it a rating carries less, by the cube."""
    own_mm, lender_mm = size.outside_diameter_mm, size.rated_as and size.rated_as.outside_diameter_mm
    return min(1, own_mm / lender_mm) ** 3 if own_mm and lender_mm else 1
