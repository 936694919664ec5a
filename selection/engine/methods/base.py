"""What the four makers' methods have in common."""

from abc import ABC, abstractmethod
from collections.abc import Iterator

from catalogue.records import CouplingType, Element, Size
from selection.engine import hubs
from selection.engine.checks import CONSULT, SUITABLE, Check, Rule
from selection.engine.duty import TORQUE_CONSTANT
from selection.engine.installation import installation_checks
from selection.engine.load import Load
from selection.engine.methods import limits, rules
from selection.engine.mounting import mounting_checks, version_check
from selection.engine.preferences import preference_checks
from selection.engine.results import Step
from selection.engine.screening import Limit
from selection.engine.space import limits_space, space_checks
from selection.engine.text import Formula, Text, phrase, stored
from selection.engine.validation import UNKNOWN_FLYWHEEL

NEEDS_TORSIONAL_CHECK = Text("An engine drive needs a torsional vibration check before the choice is final.")
BALANCE_IT = Text("At this speed the coupling must be dynamically balanced.")
CONFIRM_FLYWHEEL = phrase("This is the smallest flange that passes: check that the flywheel is {flange}.")
MILL_MOTOR_SHAFT = Text("This hub is for a plain keyed shaft. Send the maker the mill motor's shaft drawing.")
HIGH_INERTIA = Text("The maker prints no rule for a high inertia: give the starting torque as the peak.")
VERTICAL = Text("The catalogue is silent on vertical shafts: make sure that the hubs are held along them.")
STEEL_HUBS = Text("Ask for steel hubs on the order.")


class Method(ABC):
    """One maker's method applied to one duty. The factors are found once; sizes are then tried against them."""

    steps: list[Step]
    # Where its maker wants to be asked; elsewhere these are only notes.
    consults_on_high_inertia = False
    consults_on_vertical = False
    # A coupling made for one gap is still worth asking about a little off it.
    machine_may_move = True

    def __init__(self, load: Load) -> None:
        self.load = load
        self.duty = duty = load.duty
        self.peak_nm = duty.peak_nm
        self._duty_checks: dict[tuple[object, ...], list[Check]] = {}
        self._limits_space = limits_space(duty)
        self._was_measured = duty.cold_offset_mm is not None or duty.cold_angular_deg is not None

    @abstractmethod
    def duty_checks(self, type_: CouplingType, element: Element | None) -> Iterator[Check]:
        """The maker's checks that are the same for every size. Types of one range and ambient limits share them."""

    @abstractmethod
    def torque_checks(self, size: Size, element: Element | None) -> list[Check]: ...

    @abstractmethod
    def running_checks(self, size: Size, element: Element | None) -> list[Check]:
        """Speed and misalignment."""

    @abstractmethod
    def maker_limits(self) -> list[tuple[Limit, float | None]]:
        """To screen on: figures that rule a size out for certain, each with what this duty asks of it."""

    def size_steps(self, size: Size) -> list[Step]:
        """Factors that depend on the size."""
        return []

    def maker_notes(self, size: Size, element: Element | None) -> Iterator[Text]:
        return iter(())

    def needs_strong_hubs(self, size: Size, element: Element | None) -> bool:
        return False

    def type_checks(self, type_: CouplingType, element: Element | None) -> list[Check]:
        duty = self.duty
        alike = (type_.range, element, type_.min_ambient_c, type_.max_ambient_c)
        if (of_duty := self._duty_checks.get(alike)) is None:
            of_duty = self._duty_checks[alike] = [*self.duty_checks(type_, element), *self._condition_checks()]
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

    def size_checks(self, size: Size, element: Element | None) -> Iterator[Check]:
        """Made as they are asked for, so that a search can stop at a size's first failure."""
        yield from self.torque_checks(size, element)
        yield from self.fit(size, element).checks
        yield from self.running_checks(size, element)
        if size.type.mounting != "shafts" and (version := version_check(size, self.duty)):
            yield version
        if self._limits_space:
            yield from space_checks(size, self.duty, self.machine_may_move)
        if self._was_measured:
            yield from installation_checks(size, self.duty)
        if size.guidance_only:
            yield rules.GUIDANCE_ONLY.says(CONSULT)

    def limits(self) -> list[tuple[Limit, float | None]]:
        duty = self.duty
        longest_gap, shortest_gap = limits.GAPS[self.machine_may_move]
        return [
            *self.maker_limits(),
            (limits.LARGEST_DRIVING_BORE, duty.driving_shaft_mm),
            (limits.SMALLEST_DRIVING_BORE, duty.driving_shaft_mm),
            (limits.LARGEST_DRIVEN_BORE, duty.driven_shaft_mm),
            (limits.SMALLEST_DRIVEN_BORE, duty.driven_shaft_mm),
            (limits.AXIAL, duty.axial_mm),
            (longest_gap, duty.shaft_gap_mm),
            (shortest_gap, duty.max_shaft_gap_mm or duty.shaft_gap_mm),
            (limits.DIAMETER, duty.max_diameter_mm),
        ]

    def fit(self, size: Size, element: Element | None) -> hubs.Fit:
        duty = self.duty
        return hubs.fit(size, duty.driving_shaft_mm, duty.driven_shaft_mm, self.needs_strong_hubs(size, element))

    def notes(self, size: Size, element: Element | None) -> list[Text]:
        duty = self.duty
        notes = list(self.maker_notes(size, element))
        if duty.is_engine:
            notes.append(NEEDS_TORSIONAL_CHECK)
        if duty.flywheel == UNKNOWN_FLYWHEEL and size.flywheel:
            notes.append(Text(CONFIRM_FLYWHEEL, flange=size.flywheel))
        if duty.mill_motor_frame and not size.mill_motor_frame:
            notes.append(MILL_MOTOR_SHAFT)
        if duty.high_inertia and not self.consults_on_high_inertia:
            notes.append(HIGH_INERTIA)
        if duty.vertical and not self.consults_on_vertical:
            notes.append(VERTICAL)
        if duty.steel_only and size.type.range.material == "steel_on_request":
            notes.append(STEEL_HUBS)
        if size.type.note:
            notes.append(stored(size.type.note))
        return notes

    def torque_step(self, symbol: str, source: str, constant: float = TORQUE_CONSTANT) -> Step:
        duty = self.duty
        if duty.torque_nm:
            return Step(symbol, duty.torque_nm, "Nm", Text("The torque as given."), phrase("Your answer"))
        working = Formula("{c} × {p} kW / {n:rpm}", c=constant, p=duty.power_kw, n=duty.torque_speed_rpm)
        return Step(symbol, duty.running_torque_nm(constant), "Nm", working, source)

    def axial_checks(self, size: Size) -> list[Check]:
        return [rules.AXIAL.at_most(self.duty.axial_mm, size.max_axial_mm)] if self.duty.axial_mm else []

    def misalignment_check(self, rule: Rule, value: float, limit: float | None) -> Check:
        """No misalignment needs no limit."""
        return rule.says(SUITABLE, 0, 0) if limit is None and not value else rule.at_most(value, limit)
