"""The limits that makers print for a size. Each makes its check, and gives the screen the very same figure."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from catalogue.records import Element, Size
from selection.engine.checks import CONSULT, SUITABLE, UNSUITABLE, Check, Rule, within
from selection.engine.methods import rules
from selection.engine.screening import Figure, Limit, Requirement


@dataclass(frozen=True, eq=False)
class Ceiling:
    """A figure that the duty must not exceed."""

    rule: Rule | Callable[[Size], Rule]
    figure: Figure
    # The maker writes <, not ≤.
    is_strict: bool = False
    # What holds instead once this one is passed, where the size has such a figure.
    then: "Ceiling | None" = None
    # Up to this multiple of the figure, the maker is asked by this rule.
    grace: tuple[float, Rule] | None = None
    # The number of like joints that share what the duty asks.
    shared_by: Callable[[Size], int] | None = None
    # The sizes whose method may yet excuse a failure.
    is_waivable: Callable[[Size], bool] | None = None

    def require(
        self, value: float, if_passed: Callable[[Check, Size], Check] | None = None, **figures: Any
    ) -> Requirement:
        def checks(size: Size, element: Element | None) -> list[Check]:
            check = self.check(value, size, element, figures)
            return [if_passed(check, size) if if_passed and not check.verdict else check]

        return Requirement(checks, ((self._screened, value),))

    def check(self, value: float, size: Size, element: Element | None, figures: dict[str, Any]) -> Check:
        rule, provided = self.rule if isinstance(self.rule, Rule) else self.rule(size), self.figure(size, element)
        if provided is None and not value:
            return rule.says(SUITABLE, 0, 0)
        required = value / self.shared_by(size) if self.shared_by else value
        check = (rule.below if self.is_strict else rule.at_most)(required, provided, **figures)
        if check.verdict is not UNSUITABLE:
            return check
        if self.then and self.then.figure(size, element) is not None:
            return self.then.check(value, size, element, figures)
        if self.grace and provided:
            if within(required, self.grace[0] * provided):
                return self.grace[1].says(CONSULT, required, provided)
            check.rule = rules.as_house_rule(rule)
        return check

    @cached_property
    def _screened(self) -> Limit:
        grace = self.grace[0] if self.grace else 1
        return Limit(self._most, fails_past=lambda size, element: grace * (self._most(size, element) or 0))

    def _most(self, size: Size, element: Element | None) -> float | None:
        figure = self.figure(size, element)
        if figure is None or (self.is_waivable and self.is_waivable(size)):
            return None
        further = (self.then and self.then.figure(size, element)) or 0
        return max(figure, further) * (self.shared_by(size) if self.shared_by else 1)


SPEED = Ceiling(rules.SPEED, lambda size, _: size.max_speed_rpm)
BALANCED_SPEED = Ceiling(
    rules.SPEED, SPEED.figure, then=Ceiling(rules.BALANCED_SPEED, lambda size, _: size.balanced_speed_rpm)
)
ANGLE = Ceiling(rules.ANGLE, lambda size, _: size.max_angle_deg)
OFFSET = Ceiling(rules.OFFSET, lambda size, _: size.max_offset_mm)
AXIAL = Ceiling(rules.AXIAL, lambda size, _: size.max_axial_mm)
TWICE_NOMINAL_TORQUE = Ceiling(rules.PEAK, lambda size, _: size.nominal_torque_nm and 2 * size.nominal_torque_nm)
