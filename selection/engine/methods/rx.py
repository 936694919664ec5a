"""Brown Europe's method for RX jaw couplings."""

from collections.abc import Iterator
from functools import partial

from catalogue.records import CouplingType, Element, Size
from selection.engine.checks import CONSULT, SUITABLE, Check, Rule, within
from selection.engine.methods import limits, rules
from selection.engine.methods.base import Method
from selection.engine.methods.limits import Ceiling
from selection.engine.methods.sentences import rx as say
from selection.engine.methods.sentences.common import AMBIENT_COLUMN, BALANCE_IT
from selection.engine.screening import Requirement
from selection.engine.terms import Term
from selection.engine.text import Formula, Text

LOWEST_FT_COLUMN_C = -30
MISALIGNMENT_SPEED_RPM = 1500

TKN = Ceiling(rules.TORQUE, lambda size, element: _ratings_nm(size, element)[0])
TKMAX = Ceiling(say.PEAK, lambda size, element: _ratings_nm(size, element)[1])


class Rx(Method):
    name = "rx"

    def torque_requirements(self) -> list[Requirement]:
        duty, machine = self.duty, self.load.application
        of_machine, printed = (machine.rx_fb, machine.rx_printed) if machine else (None, False)
        T = self.factor(self.torque_step("T", rules.SELECTION_PROCEDURE))
        fb = self.factor(self.load.service_factor("rx", "fb", of_machine, printed, say.FB_SOURCE))
        fs = self.next_higher("fs", duty.starts_per_hour, say.STARTS_COLUMN)
        ft = self._ft = self.next_higher("ft", duty.ambient_c, AMBIENT_COLUMN)
        Treq = self.result("Treq", T * fb * fs * ft, "Nm")
        return [TKN.require(Treq.value, formula=Treq.working)]

    def peak_requirement(self, peak_nm: float) -> Requirement:
        peak = Term(peak_nm) * self._ft
        return TKMAX.require(peak.value, formula=Formula("{peak} ≤ TKmax", peak=peak.working))

    def running_requirements(self) -> list[Requirement]:
        return [
            limits.BALANCED_SPEED.require(self.duty.speed_rpm),
            limits.ANGLE.require(self.duty.angular_deg, partial(self._at_speed, say.FAST_ANGLE)),
            limits.OFFSET.require(self.duty.offset_mm, partial(self._at_speed, say.FAST_OFFSET)),
        ]

    def duty_checks(self, type_: CouplingType, element: Element | None) -> Iterator[Check]:
        yield self._ambient_check(type_, element)
        yield rules.STARTS.advised(self.duty.starts_per_hour, self.table("fs").curves[""][-1][0])
        if self.duty.is_engine:
            yield say.ENGINE.says(CONSULT)

    def needs_strong_hubs(self, size: Size, element: Element | None) -> bool:
        return self.duty.steel_only or bool(element and element.needs_strong_hubs) or self._is_fast(size)

    def maker_notes(self, size: Size, element: Element | None) -> Iterator[Text]:
        duty = self.duty
        if self._is_fast(size):
            yield BALANCE_IT
        if self._is_fast(size) or (element and element.needs_strong_hubs):
            yield say.STRONG_HUBS
        asked = (duty.angular_deg, duty.offset_mm, duty.axial_mm)
        allowed = (size.max_angle_deg, size.max_offset_mm, size.max_axial_mm)
        if not within(shares := sum([value / limit for value, limit in zip(asked, allowed, strict=True) if limit]), 1):
            yield Text(say.ALIGN_BETTER, percent=round(100 * shares))
        rating = size.element_ratings.get(element.code) if element and duty.reversing and duty.drive_checks else None
        if rating and rating.vibratory_torque_nm:
            yield Text(say.REVERSING, torque=rating.vibratory_torque_nm)
        if (scale := _screening_scale(size)) != 1 and size.rated_as:
            yield Text(say.SCALED, size=size.rated_as.name, scale=scale)

    def _is_fast(self, size: Size) -> bool:
        """Past 30 m/s at the rim."""
        return size.max_speed_rpm is not None and not within(self.duty.speed_rpm, size.max_speed_rpm)

    def _at_speed(self, rule: Rule, passed: Check, size: Size) -> Check:
        limit, speed_rpm = passed.provided, self.duty.speed_rpm
        if not limit or speed_rpm <= MISALIGNMENT_SPEED_RPM:
            return passed
        return rule.advised(passed.required or 0, limit * MISALIGNMENT_SPEED_RPM / speed_rpm, limit=limit)

    def _ambient_check(self, type_: CouplingType, element: Element | None) -> Check:
        ambient_c, spider = self.duty.ambient_c, element or _standard_spider(type_)
        if spider:
            check = rules.ambient_check(ambient_c, spider.min_temperature_c, spider.max_temperature_c)
        else:
            check = rules.ambient_check(ambient_c, type_.min_ambient_c, type_.max_ambient_c)
        highest_c = self.table("ft").curves[""][-1][0]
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
