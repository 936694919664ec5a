"""Any method that the catalogue holds as rows: torque × factors ≤ rating."""

import operator
from collections.abc import Iterator
from dataclasses import replace
from functools import reduce

from catalogue.records import CouplingType, Element, Size
from selection.engine.checks import CONSULT, SUITABLE, UNSUITABLE, Check, within
from selection.engine.duty import TORQUE_CONSTANT
from selection.engine.keyways import standard_keyway
from selection.engine.load import Load
from selection.engine.methods import limits, rules
from selection.engine.methods.base import Method
from selection.engine.methods.factor_reading import read_factor
from selection.engine.methods.limits import Ceiling
from selection.engine.methods.sentences import tabled as say
from selection.engine.methods.sentences.radicon import ANGLE_PER_MESH, NO_OFFSET
from selection.engine.methods.sentences.rx import ALIGN_BETTER
from selection.engine.screening import Requirement
from selection.engine.terms import Term, metric
from selection.engine.text import Formula, Text, stored

# Past an ambient limit that is ours, not the maker's, the maker is asked up to this far.
UNPRINTED_AMBIENT_MARGIN_K = 40

RATING = Ceiling(rules.TORQUE, lambda size, element: _nominal_nm(size, element))
PEAK_LIMITS = {
    "not_printed": Ceiling(rules.PEAK, lambda size, element: None),
    "max_torque": Ceiling(rules.PEAK, lambda size, element: _of_element(size, element, "max_torque_nm")),
    "nominal_torque": replace(RATING, rule=rules.PEAK),
}
ANGLE = Ceiling(
    lambda size: ANGLE_PER_MESH if size.type.gear_meshes == 2 else rules.ANGLE,
    limits.ANGLE.figure,
    shared_by=lambda size: size.type.gear_meshes or 1,
)
OFFSET = Ceiling(lambda size: NO_OFFSET if size.max_offset_mm == 0 else rules.OFFSET, limits.OFFSET.figure)


class Tabled(Method):
    """A subclass that has the slug of a method as its `name` takes that method over, with its rows."""

    def __init__(self, load: Load, name: str = "") -> None:
        self.name = name or self.name
        self.rows = rows = load.catalogue.methods[self.name]
        self._readings = [read_factor(factor, load, rows.uses_renold_classes) for factor in rows.factors]
        super().__init__(load)

    def torque_requirements(self) -> list[Requirement]:
        T = self.factor(self.torque_step("T", rules.SELECTION_PROCEDURE))
        multipliers: list[Term] = []
        for factor, reading in zip(self.rows.factors, self._readings, strict=True):
            term = self.factor(reading.step)
            if factor.is_added:
                term = (multipliers.pop() if multipliers else Term(1)) + term
            multipliers.append(term)
        Treq = self.result("Treq", reduce(operator.mul, multipliers, T), "Nm")
        return [RATING.require(Treq.value, formula=Treq.working)]

    def peak_requirement(self, peak_nm: float) -> Requirement:
        rows, peak = self.rows, Term(peak_nm)
        factor = (self.duty.reversing and rows.reversing_peak_factor) or rows.peak_factor
        if factor and rows.peak_rule != "not_printed":
            peak *= Term(factor)
        limit = "Tmax" if rows.peak_rule == "max_torque" else "TN"
        formula = Formula("{peak} ≤ {limit}", peak=peak.working, limit=limit)
        return PEAK_LIMITS[rows.peak_rule].require(peak.value, formula=formula)

    def given_peak_requirement(self, peak_nm: float) -> Requirement:
        if self.rows.peak_rule != "not_printed":
            return self.peak_requirement(peak_nm)
        return Requirement(lambda size, element: [say.UNPRINTED_PEAK.advised(peak_nm, _nominal_nm(size, element) or 0)])

    def running_requirements(self) -> list[Requirement]:
        duty = self.duty
        misalignment = ANGLE.require(duty.angular_deg) + OFFSET.require(duty.offset_mm)
        requirements = [limits.BALANCED_SPEED.require(duty.speed_rpm), misalignment.reviewed(self._together)]
        return requirements + ([Requirement(self._key_checks)] if self.rows.key_stress_mpa else [])

    def duty_checks(self, type_: CouplingType, element: Element | None) -> Iterator[Check]:
        yield self._ambient_check(type_, element)
        for reading in self._readings:
            yield from reading.concerns
        if not self._readings:
            yield say.NO_FACTORS.says(CONSULT)

    def maker_notes(self, size: Size, element: Element | None) -> Iterator[Text]:
        for reading in self._readings:
            yield from map(stored, reading.notes)
        percent = self.rows.balance_above_percent
        if percent and size.max_speed_rpm and not within(self.duty.speed_rpm, percent / 100 * size.max_speed_rpm):
            yield Text(say.BALANCING_ADVISED, percent=percent)
        if self.rows.misalignments == "not_printed":
            shares = sum([value / limit for value, limit, _ in self._misalignments(size)])
            if not within(shares, 1):
                yield Text(ALIGN_BETTER, percent=round(100 * shares))

    def _misalignments(self, size: Size, with_axial: bool = True) -> list[tuple[float, float, str]]:
        """Each that the duty has, with its limit and unit."""
        duty = self.duty
        asked = (
            (duty.angular_deg / (size.type.gear_meshes or 1), size.max_angle_deg, "°"),
            (duty.offset_mm, size.max_offset_mm, "mm"),
            (duty.axial_mm * with_axial, size.max_axial_mm, "mm"),
        )
        return [(value, limit, unit) for value, limit, unit in asked if value and limit]

    def _together(self, checks: list[Check], size: Size) -> list[Check]:
        """Only where each passes alone, so that one fault is told once."""
        is_summed = self.rows.misalignments == "sum"
        if not (is_summed or (size.type.gear_meshes and self.rows.misalignments == "not_printed")):
            return checks
        asked = self._misalignments(size, with_axial=is_summed)
        if len(asked) < 2 or not all(within(value, limit) for value, limit, _ in asked):
            return checks
        shares = reduce(operator.add, [metric(value, unit) / metric(limit, unit) for value, limit, unit in asked])
        held = say.SHARES.at_most if is_summed else say.MESH_SHARES.advised
        return [*checks, held(shares.value, 1, formula=shares.working)]

    def _key_checks(self, size: Size, element: Element | None) -> list[Check]:
        """That of the key which bears more."""
        duty, found = self.duty, []
        for hub, shaft in zip(self.fit(size, element)[:2], (duty.driving_shaft_mm, duty.driven_shaft_mm), strict=True):
            length = hub and hub.length_mm and hub.grip_mm
            if length and shaft and (key := standard_keyway(shaft, self.load.catalogue)):
                found.append((shaft * key.width_mm * length, shaft, key.width_mm, length))
        if not found:
            return []
        product, shaft, width, length = min(found)
        torque = duty.running_torque_nm()
        figures = {"torque": torque, "shaft": shaft, "width": width, "length": length}
        return [say.KEY_STRESS.advised(2000 * torque / product, self.rows.key_stress_mpa or 0, **figures)]

    def _ambient_check(self, type_: CouplingType, element: Element | None) -> Check:
        ambient_c, low_c, high_c = self.duty.ambient_c, type_.min_ambient_c, type_.max_ambient_c
        if element and (element.min_temperature_c, element.max_temperature_c) != (None, None):
            return rules.ambient_check(ambient_c, element.min_temperature_c, element.max_temperature_c)
        check = rules.ambient_check(ambient_c, low_c, high_c)
        fails = check.verdict is UNSUITABLE
        if ("min_ambient_c" if check.provided == low_c else "max_ambient_c") in type_.corrections:
            if fails and within(abs(ambient_c - (check.provided or 0)), UNPRINTED_AMBIENT_MARGIN_K):
                return rules.consulted_beyond(rules.HOUSE_AMBIENT_TO_CONSULT, check, check.provided)
            return replace(check, rule=rules.as_house_rule(check.rule))
        if not fails:
            return check
        for other in (each for each in type_.range.elements if each.kind == "rubber"):
            if rules.ambient_check(ambient_c, other.min_temperature_c, other.max_temperature_c).verdict is SUITABLE:
                figures = {"low": low_c, "high": high_c, "element": stored(other.name)}
                return say.OTHER_ELEMENT.says(CONSULT, ambient_c, check.provided, **figures)
        return check


def _of_element(size: Size, element: Element | None, name: str) -> float | None:
    return getattr(element and size.element_ratings.get(element.code), name, None) or getattr(size, name)


def _nominal_nm(size: Size, element: Element | None) -> float | None:
    """The lower of the torque and the power rating, where both are printed."""
    torque_nm, rating = _of_element(size, element, "nominal_torque_nm"), size.rating_kw_per_100rpm
    return min(filter(None, (torque_nm, rating and rating * TORQUE_CONSTANT / 100)), default=None)
