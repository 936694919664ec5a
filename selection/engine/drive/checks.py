"""Puts the drive checks beside a maker's. One that fails asks for the maker, and never rules a size out."""

from typing import NamedTuple

from catalogue.records import CouplingType, Element, Hub, Size
from selection.engine import hubs
from selection.engine.checks import Check
from selection.engine.drive import confirming
from selection.engine.drive.keys import ShaftEnd
from selection.engine.drive.site import mill_motor_checks, site_checks
from selection.engine.drive.starting import starting_check, starting_peak
from selection.engine.load import Load
from selection.engine.methods import Method
from selection.engine.results import Confirmation
from selection.engine.screening import Requirement


class Fitted(NamedTuple):
    """A size on the drive: its hubs, and the checks that depend on the size."""

    driving_hub: Hub | None
    driven_hub: Hub | None
    checks: list[Check]


class Drive:
    """Worked out once for a duty. With the drive checks off it adds nothing but the guesses to confirm."""

    def __init__(self, load: Load, keyed: tuple[bool, bool] = (True, True)) -> None:
        self.load, self.is_checked = load, load.duty.drive_checks
        self._to_confirm = list(confirming.of_duty(load))
        if self.is_checked:
            driving, driven = ShaftEnd("driving", load, keyed[0]), ShaftEnd("driven", load, keyed[1])
            self._ends = ((driving, hubs.DRIVING), (driven, hubs.DRIVEN))
            self._site_checks, self._peak = list(site_checks(load)), starting_peak(load)
            self._peak_limits: dict[Method, Requirement] = {}

    def type_checks(self, type_: CouplingType) -> list[Check]:
        return self._site_checks + mill_motor_checks(type_, self.load) if self.is_checked else []

    def fitted(self, size: Size, element: Element | None, method: Method, of_maker: list[Check]) -> Fitted:
        fit = method.fit(size, element)
        if not self.is_checked:
            return Fitted(fit.driving_hub, fit.driven_hub, of_maker)
        checks, chosen = list(of_maker), []
        if self._peak:
            if method not in self._peak_limits:
                self._peak_limits[method] = method.peak_requirement(self._peak[0])
            checks.append(starting_check(*self._peak, self._peak_limits[method], size, element, self.load))
        for (end, bore_rules), hub in zip(self._ends, fit[:2], strict=True):
            if hub and (other := end.hub_instead(hub, size)) is not hub:
                hub, checks = other, hubs.with_bore_of(other, end.shaft_mm, bore_rules, checks)
            checks += end.checks(hub) if hub else ()
            chosen.append(hub)
        return Fitted(chosen[0], chosen[1], checks)

    def to_confirm(
        self, size: Size, method: Method, fitted: Fitted, largest_bores_mm: tuple[float | None, float | None]
    ) -> list[Confirmation]:
        duty = self.load.duty
        # A flange is made for its flywheel or mill motor.
        items = (
            []
            if size.has_flange or duty.flywheel
            else [*confirming.of_shaft("driving", fitted.driving_hub, largest_bores_mm[0], duty)]
        )
        items += confirming.of_shaft("driven", fitted.driven_hub, largest_bores_mm[1], duty)
        if self.is_checked:
            items += confirming.of_torsion(fitted.checks, self.load)
            items += confirming.of_service_factor(method) if duty.service_factors else ()
        return items + self._to_confirm
