"""What the makers' methods have in common."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from functools import cached_property

from catalogue.records import CouplingType, Element, FactorTable, Size
from selection.engine import hubs
from selection.engine.checks import CONSULT, Check
from selection.engine.duty import TORQUE_CONSTANT
from selection.engine.installation import installation_checks
from selection.engine.load import Load
from selection.engine.methods import rules
from selection.engine.methods.limits import AXIAL
from selection.engine.methods.sentences import common as say
from selection.engine.methods.sentences.common import NEEDS_TORSIONAL_CHECK
from selection.engine.mounting import mounting_checks, version_check
from selection.engine.preferences import preference_checks
from selection.engine.range_notes import range_checks, range_notes
from selection.engine.results import Step
from selection.engine.screening import Limit, Requirement
from selection.engine.space import GAP_TO_ORDER, space_requirements
from selection.engine.tables import next_higher_column
from selection.engine.terms import Term, metric
from selection.engine.text import Text, quantity_text, stored
from selection.engine.validation import UNKNOWN_FLYWHEEL


class Method(ABC):
    """One maker's method applied to one duty. The factors are found once; sizes are then tried against them."""

    # As a range names it.
    name: str
    # Where its maker wants to be asked; elsewhere these are only notes.
    consults_on_high_inertia = False
    consults_on_vertical = False
    # A coupling made for one gap is still worth asking about a little off it.
    machine_may_move = True
    axial_limit = AXIAL

    def __init__(self, load: Load) -> None:
        self.load = load
        self.duty = duty = load.duty
        self.steps: list[Step] = []
        self._duty_checks: dict[tuple[object, ...], list[Check]] = {}
        self._fits: dict[tuple[Size, Element | None], hubs.Fit] = {}
        # In the order in which they are checked and shown.
        self.requirements = [
            *self.torque_requirements(),
            *([self.given_peak_requirement(duty.peak_nm)] if duty.peak_nm else []),
            hubs.bore_requirement(duty, self.fit),
            *self.running_requirements(),
            *([self.axial_limit.require(duty.axial_mm)] if duty.axial_mm else []),
            Requirement(self._version_checks),
            *space_requirements(duty, self.machine_may_move),
            Requirement(self._remaining_checks),
        ]

    @abstractmethod
    def torque_requirements(self) -> list[Requirement]:
        """The maker's calculation, step by step, and the ratings that it asks for."""

    @abstractmethod
    def peak_requirement(self, peak_nm: float) -> Requirement:
        """One check and one screened limit, which the drive checks use too."""

    def given_peak_requirement(self, peak_nm: float) -> Requirement:
        return self.peak_requirement(peak_nm)

    @abstractmethod
    def running_requirements(self) -> list[Requirement]:
        """Speed and misalignment."""

    @abstractmethod
    def duty_checks(self, type_: CouplingType, element: Element | None) -> Iterator[Check]:
        """The maker's checks that are the same for every size. Types of one range and ambient limits share them."""

    def size_steps(self, size: Size) -> list[Step]:
        """Factors that depend on the size."""
        return []

    def maker_notes(self, size: Size, element: Element | None) -> Iterator[Text]:
        return iter(())

    def needs_strong_hubs(self, size: Size, element: Element | None) -> bool:
        return False

    def table(self, name: str) -> FactorTable:
        return self.load.catalogue.factors[self.name, name]

    def factor(self, step: Step) -> Term:
        """Adds a line to the working, and gives its figure for the next."""
        self.steps.append(step)
        return Term(step.value)

    def next_higher(self, symbol: str, at: float, working: str) -> Term:
        """From the table of that symbol. `working` is told the `{column}` that was read."""
        column, value = next_higher_column(self.table(symbol).curves[""], at)
        return self.factor(Step(symbol, value, "", Text(working, column=column), self.table(symbol).source))

    def result(self, symbol: str, formula: Term, unit: str) -> Term:
        self.factor(Step(symbol, formula.value, unit, formula.working, rules.SELECTION_PROCEDURE))
        return formula

    def torque_step(self, symbol: str, source: str, constant: float = TORQUE_CONSTANT) -> Step:
        duty = self.duty
        if duty.torque_nm:
            return Step(symbol, duty.torque_nm, "Nm", say.AS_GIVEN, say.YOUR_ANSWER)
        torque = self.torque_at(duty.running_power_kw(), constant)
        return Step(symbol, torque.value, "Nm", torque.working, source)

    def torque_at(self, power_kw: float, constant: float) -> Term:
        speed_rpm = self.duty.torque_speed_rpm
        return Term(constant) * metric(power_kw, "kW") / Term(speed_rpm, quantity_text(speed_rpm, "rpm"))

    def limits(self) -> list[tuple[Limit, float | None]]:
        return [limit for requirement in self.requirements for limit in requirement.screened]

    def size_checks(self, size: Size, element: Element | None) -> Iterator[Check]:
        """Made as they are asked for, so that a search can stop at a size's first failure."""
        for requirement in self.requirements:
            yield from requirement.checks(size, element)

    def _version_checks(self, size: Size, element: Element | None) -> list[Check]:
        return [version] if (version := version_check(size, self.duty)) else []

    def _remaining_checks(self, size: Size, element: Element | None) -> Iterator[Check]:
        if self.duty.cold_offset_mm is not None or self.duty.cold_angular_deg is not None:
            yield from installation_checks(size, self.duty)
        yield from hubs.heavy_duty_checks(self.fit(size, element), self.load)
        if size.has_spacer_to_order and self.duty.shaft_gap_mm is None:
            yield GAP_TO_ORDER.says(CONSULT, low=size.gap_mm, high=size.max_gap_mm)
        if size.guidance_only:
            yield rules.GUIDANCE_ONLY.says(CONSULT)

    def type_checks(self, type_: CouplingType, element: Element | None) -> list[Check]:
        duty = self.duty
        alike = (type_.range, element, type_.min_ambient_c, type_.max_ambient_c)
        if (of_duty := self._duty_checks.get(alike)) is None:
            of_duty = self._duty_checks[alike] = [
                *self.duty_checks(type_, element),
                *self._condition_checks(),
                *range_checks(type_.range, self.load),
            ]
        checks = [*mounting_checks(type_, duty), *preference_checks(type_, duty), *of_duty]
        if type_.hub_fit == "taper_bush":
            checks += hubs.bush_checks(type_, duty)
        if type_.screened_only:
            checks.append(rules.SCREENED_ONLY.says(CONSULT))
        if (most := type_.max_starts_per_hour) is not None:
            checks.append(rules.STARTS.advised(duty.starts_per_hour, most))
        return checks

    def _condition_checks(self) -> Iterator[Check]:
        if self.load.carries_people:
            yield rules.CARRIES_PEOPLE.says(CONSULT)
        if self.duty.high_inertia and self.consults_on_high_inertia:
            yield rules.HIGH_INERTIA.says(CONSULT)
        if self.duty.vertical and self.consults_on_vertical:
            yield rules.VERTICAL.says(CONSULT)

    def fit(self, size: Size, element: Element | None) -> hubs.Fit:
        if (fit := self._fits.get((size, element))) is None:
            duty, is_strong = self.duty, self.needs_strong_hubs(size, element)
            fit = self._fits[size, element] = hubs.fit(size, duty.driving_shaft_mm, duty.driven_shaft_mm, is_strong)
        return fit

    def has_hubs_on_request(self, size: Size, element: Element | None) -> bool:
        on_request = size.type.range.material == "steel_on_request"
        return on_request and (self.duty.steel_only or self.needs_strong_hubs(size, element))

    def max_peak_nm(self, size: Size, element: Element | None) -> float | None:
        """At this duty's temperature."""
        ((limit, asked_by_1_nm),) = self._unit_peak.screened
        printed_nm = limit.figure(size, element)
        return printed_nm / asked_by_1_nm if printed_nm and asked_by_1_nm else None

    @cached_property
    def _unit_peak(self) -> Requirement:
        return self.peak_requirement(1)

    def notes(self, size: Size, element: Element | None) -> list[Text]:
        duty = self.duty
        notes = [*self.maker_notes(size, element), *range_notes(size.type.range, self.load)]
        # With the drive checks on, this is a point to confirm, and a mill motor's shaft a check.
        if duty.is_engine and not duty.drive_checks:
            notes.append(NEEDS_TORSIONAL_CHECK)
        if duty.flywheel == UNKNOWN_FLYWHEEL and size.flywheel:
            notes.append(Text(say.CONFIRM_FLYWHEEL, flange=size.flywheel))
        if duty.mill_motor_frame and not size.mill_motor_frame and not duty.drive_checks:
            notes.append(say.MILL_MOTOR_SHAFT)
        if duty.high_inertia and not self.consults_on_high_inertia:
            notes.append(say.HIGH_INERTIA)
        if duty.vertical and not self.consults_on_vertical:
            notes.append(say.VERTICAL)
        if duty.steel_only and size.type.range.material == "steel_on_request":
            notes.append(say.STEEL_HUBS)
        if size.type.note:
            notes.append(stored(size.type.note))
        return notes
