"""Which hub goes on each shaft, and whether its bore can take that shaft."""

import math
from bisect import bisect
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from catalogue.memo import until_revised
from catalogue.records import CouplingType, Element, Hub, Size
from selection.engine.checks import CONSULT, HOUSE_RULE, SUITABLE, TOLERANCE, UNSUITABLE, Check, Rule, within
from selection.engine.duty import Duty
from selection.engine.load import Load
from selection.engine.screening import Limit, Requirement
from selection.engine.text import phrase

BUSH_TOLERANCE_MM = 0.01
# In the mill motor tables, the diameter of the frame's own shaft.
MILL_SHAFT_LETTER = "L"


class BoreRules(NamedTuple):
    holds: Rule
    holds_solid: Rule
    too_thin: Rule
    too_thin_assumed: Rule
    between: Rule
    unlisted_bush: Rule
    to_approve: Rule
    heavy_duty: Rule
    largest: Limit
    smallest: Limit


def _bore_rules(label: str, side: str) -> BoreRules:
    def hubs(size: Size) -> Sequence[Hub]:
        return size.hubs if size.type.reversible and not size.has_flange else getattr(size, f"{side}_hubs")

    def largest_mm(size: Size, _: object) -> float | None:
        return max([hub.max_bore_mm or math.inf for hub in hubs(size)], default=None)

    def smallest_mm(size: Size, _: object) -> float | None:
        return min([hub.min_bore_mm or 0 if hub.max_bore_mm else 0 for hub in hubs(size)], default=None)

    def rule(working: str, problem: str = "", source: str = "", name: str = "bore") -> Rule:
        return Rule(name, label, f"{side}_shaft_mm", working, problem, "mm", source)

    too_thick = phrase("The {required:mm} shaft is above the largest bore, {provided:mm}.")
    too_thin = phrase("The {required:mm} shaft is below the smallest bore, {provided:mm}.")
    return BoreRules(
        rule(phrase("The hub takes {low:mm} to {provided:mm}."), too_thick),
        rule(phrase("The hub takes up to {provided:mm}."), too_thick),
        rule(too_thin),
        rule(too_thin, source=HOUSE_RULE),
        rule(phrase("The {required:mm} shaft falls between the bore ranges of two hubs."), source=HOUSE_RULE),
        rule(phrase("No taper bush is listed for a {required:mm} shaft."), name="bush_bore"),
        rule(phrase("The maker must approve a bore above {provided:mm}, and the shaft is {required:mm}.")),
        rule(
            phrase("For heavy duty it is bored up to {provided:mm}, and the shaft is {required:mm}."), name="duty_bore"
        ),
        Limit(largest_mm),
        Limit(smallest_mm, is_floor=True),
    )


DRIVING = _bore_rules(phrase("Bore, driving side"), "driving")
DRIVEN = _bore_rules(phrase("Bore, driven side"), "driven")


class Fit(NamedTuple):
    driving_hub: Hub | None
    driven_hub: Hub | None
    checks: list[Check]


def fit(size: Size, driving_mm: float | None, driven_mm: float | None, strong_hubs: bool = False) -> Fit:
    """The hub on each shaft: `None` on a flywheel or mill motor, and where no hub holds the shaft."""
    driving_hubs, driven_hubs = size.driving_hubs, size.driven_hubs
    if strong_hubs:
        driving_hubs, driven_hubs = _without_aluminium(driving_hubs), _without_aluminium(driven_hubs)
    if size.has_flange:
        return _fit_version(size, driven_hubs, driving_mm, driven_mm)
    as_drawn = _fit_both(driving_hubs, driven_hubs, driving_mm, driven_mm)
    if size.type.reversible and (faults := _faults(as_drawn)):
        turned = _fit_both(driven_hubs, driving_hubs, driving_mm, driven_mm)
        if _faults(turned) < faults:
            return turned
    return as_drawn


def bore_requirement(duty: Duty, fitted: Callable[[Size, Element | None], Fit]) -> Requirement:
    sides = ((DRIVING, duty.driving_shaft_mm), (DRIVEN, duty.driven_shaft_mm))
    screened = tuple((limit, shaft_mm) for side, shaft_mm in sides for limit in (side.largest, side.smallest))
    return Requirement(lambda size, element: fitted(size, element).checks, screened)


def heavy_duty_checks(fitted: Fit, load: Load) -> Iterator[Check]:
    """The maker has one bore for a uniform load and one for heavy duty. Moderate shock lies between, so it is asked."""
    duty = load.duty
    ends = ((fitted.driving_hub, duty.driving_shaft_mm, DRIVING), (fitted.driven_hub, duty.driven_shaft_mm, DRIVEN))
    for hub, shaft_mm, rules in ends:
        is_above = hub and hub.heavy_bore_mm and shaft_mm and not within(shaft_mm, hub.heavy_bore_mm)
        if hub and is_above and (load.load_class != "uniform" or duty.is_engine):
            yield rules.heavy_duty.says(UNSUITABLE if load.is_heavy else CONSULT, shaft_mm, hub.heavy_bore_mm)


def with_bore_of(hub: Hub, shaft_mm: float | None, rules: BoreRules, checks: list[Check]) -> list[Check]:
    """Those checks, once another hub that holds the shaft has gone on that side."""
    own: list[Check] = []
    _hub_for([hub], shaft_mm, rules, own)
    return [own[0] if own and check.rule in (rules.holds, rules.holds_solid) else check for check in checks]


def largest_bores_mm(size: Size, driving: Hub | None, driven: Hub | None) -> tuple[float | None, float | None]:
    """Of any hub design on each side, with the halves the way round that they were fitted."""
    return _largest_bores_mm(size, driving.side if driving else "driving", driven.side if driven else "driven")


@until_revised(maxsize=4096)
def _largest_bores_mm(size: Size, driving_side: str, driven_side: str) -> tuple[float | None, float | None]:
    driving_mm, driven_mm = (
        max(
            (
                hub.usual_bore_mm or hub.max_bore_mm
                for hub in size.hubs
                if hub.max_bore_mm and hub.side in (side, "both")
            ),
            default=None,
        )
        for side in (driving_side, driven_side)
    )
    if size.mill_motor_frame and size.driven_hubs:
        return _largest_mill_shaft_mm(size, size.driven_hubs[0]), driven_mm
    return None if size.has_flange else driving_mm, driven_mm


def bush_checks(type_: CouplingType, duty: Duty) -> list[Check]:
    """A taper bush comes in listed bores only."""
    return [
        rules.unlisted_bush.says(CONSULT, shaft_mm)
        for rules, shaft_mm in ((DRIVING, duty.driving_shaft_mm), (DRIVEN, duty.driven_shaft_mm))
        if shaft_mm and not _is_listed(shaft_mm, type_.range.bush_bores_mm)
    ]


def _is_listed(shaft_mm: float, rising_bores_mm: Sequence[float]) -> bool:
    place = bisect(rising_bores_mm, shaft_mm)
    return any(
        within(abs(shaft_mm - bore), BUSH_TOLERANCE_MM) for bore in rising_bores_mm[max(place - 1, 0) : place + 1]
    )


def _fit_both(
    driving_hubs: Sequence[Hub], driven_hubs: Sequence[Hub], driving_mm: float | None, driven_mm: float | None
) -> Fit:
    checks: list[Check] = []
    return Fit(
        _hub_for(driving_hubs, driving_mm, DRIVING, checks), _hub_for(driven_hubs, driven_mm, DRIVEN, checks), checks
    )


def _fit_version(size: Size, hubs: Sequence[Hub], driving_mm: float | None, driven_mm: float | None) -> Fit:
    checks: list[Check] = []
    if size.mill_motor_frame and driving_mm and hubs:
        checks.append(DRIVING.holds_solid.at_most(driving_mm, _largest_mill_shaft_mm(size, hubs[0])))
    return Fit(None, _hub_for(hubs, driven_mm, DRIVEN, checks), checks)


def _largest_mill_shaft_mm(size: Size, hub: Hub) -> float | None:
    """The flange is bored for its frame's shaft, which can be thicker than the other hub's largest bore."""
    frame_mm = size.dimensions.get(MILL_SHAFT_LETTER)
    if isinstance(frame_mm, int | float) and hub.max_bore_mm:
        return max(frame_mm, hub.max_bore_mm)
    return hub.max_bore_mm


def _hub_for(hubs: Sequence[Hub], shaft_mm: float | None, rules: BoreRules, checks: list[Check]) -> Hub | None:
    """The first hub that holds the shaft. Adds the check that says so, or says why none does."""
    if not hubs or hubs[0].max_bore_mm is None:
        checks.append(rules.holds.not_printed(shaft_mm))
        return hubs[0] if hubs else None
    if shaft_mm is None:
        return hubs[0]
    largest_mm, next_larger = 0.0, None
    for hub in hubs:
        low_mm, high_mm = hub.min_bore_mm, hub.max_bore_mm or 0
        if shaft_mm > high_mm * (1 + TOLERANCE):
            largest_mm = max(largest_mm, high_mm)
        elif hub.usual_bore_mm and not within(shaft_mm, hub.usual_bore_mm):
            checks.append(Check(rules.to_approve, CONSULT, shaft_mm, hub.usual_bore_mm, {}))
            return hub
        elif low_mm is None:
            checks.append(Check(rules.holds_solid, SUITABLE, shaft_mm, high_mm, {}))
            return hub
        elif shaft_mm >= low_mm * (1 - TOLERANCE):
            checks.append(Check(rules.holds, SUITABLE, shaft_mm, high_mm, {"low": low_mm}))
            return hub
        elif next_larger is None or low_mm < (next_larger.min_bore_mm or 0):
            next_larger = hub
    if next_larger is None:
        checks.append(Check(rules.holds_solid, UNSUITABLE, shaft_mm, largest_mm, {}))
    elif largest_mm:
        checks.append(Check(rules.between, CONSULT, shaft_mm, None, {}))
        return next_larger
    else:
        rule = rules.too_thin_assumed if next_larger.min_bore_assumed else rules.too_thin
        checks.append(Check(rule, UNSUITABLE, shaft_mm, next_larger.min_bore_mm, {}))
    return None


def _faults(fitted: Fit) -> int:
    """One failure outweighs any number of consultations."""
    return sum([check.verdict**2 for check in fitted.checks])


def _without_aluminium(hubs: tuple[Hub, ...]) -> tuple[Hub, ...]:
    return tuple([hub for hub in hubs if hub.material != "aluminium"]) or hubs
