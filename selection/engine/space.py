"""Whether a size fits between the machines and inside the space there is."""

from collections.abc import Callable, Iterator, Sequence
from functools import cache

from catalogue.records import Size
from selection.engine.checks import CONSULT, HOUSE_RULE, SUITABLE, UNSUITABLE, Check, Rule, within
from selection.engine.duty import Duty
from selection.engine.screening import Limit, Requirement
from selection.engine.text import phrase

GAP_TOLERANCE_MM = 1
# Of the shorter hub: how far a machine might be moved, or a hub overhang its shaft.
GAP_SHARE_TO_CONSULT = 0.25


def _gap_rule(working: str, problem: str = "", source: str = HOUSE_RULE) -> Rule:
    return Rule("shaft_gap", phrase("Shaft gap"), "shaft_gap_mm", working, problem, "mm", source)


FIXED_GAP = _gap_rule(
    phrase("Within 1 mm of its {provided:mm} gap."),
    phrase("It is made for a {provided:mm} gap, not {required:mm}."),
)
MOVE_MACHINE = _gap_rule(phrase("It is made for a {provided:mm} gap: one machine must move {off:mm}."))
ADJUSTABLE_GAP = _gap_rule(
    phrase("Adjustable from {low:mm} to {high:mm}."),
    phrase("It spans {low:mm} to {high:mm}, not {required:mm}."),
    source="",
)
GAP_TO_ORDER = _gap_rule(
    phrase("Spacers for {low:mm} to {high:mm} are made on request: the maker must confirm this one and its speed."),
    source="",
)
DIAMETER = Rule(
    "diameter",
    phrase("Outside diameter"),
    "max_diameter_mm",
    phrase("{required:mm} across, with room for {provided:mm}."),
    unit="mm",
)
LENGTH = Rule(
    "length",
    phrase("Overall length"),
    "max_length_mm",
    phrase("{required:mm} long, with room for {provided:mm}."),
    unit="mm",
)


OUTSIDE_DIAMETER = Limit(lambda size, _: size.outside_diameter_mm, is_floor=True)


def space_requirements(duty: Duty, machine_may_move: bool) -> Iterator[Requirement]:
    if duty.shaft_gap_mm is not None:
        longest, shortest = _gap_limits(machine_may_move)
        yield Requirement(
            lambda size, _: [_gap_check(size, duty, machine_may_move)],
            ((longest, duty.shaft_gap_mm), (shortest, duty.max_shaft_gap_mm or duty.shaft_gap_mm)),
        )
    if across_mm := duty.max_diameter_mm:
        yield Requirement(
            lambda size, element: [_room_check(DIAMETER, OUTSIDE_DIAMETER.figure(size, element), across_mm)],
            ((OUTSIDE_DIAMETER, across_mm),),
        )
    if along_mm := duty.max_length_mm:
        yield Requirement(lambda size, _: [_room_check(LENGTH, fitted_length_mm(size, duty), along_mm)])


def limits_space(duty: Duty) -> bool:
    return any(space_requirements(duty, machine_may_move=True))


def space_checks(size: Size, duty: Duty, machine_may_move: bool) -> Iterator[Check]:
    return (check for each in space_requirements(duty, machine_may_move) for check in each.checks(size, None))


def fitted_gap_mm(size: Size, duty: Duty) -> float | None:
    """The shortest gap that both the size and the drive allow; else the size's nearest."""
    if size.gap_mm is None or size.max_gap_mm is None or duty.shaft_gap_mm is None:
        return size.gap_mm
    return min(max(duty.shaft_gap_mm, size.gap_mm), size.max_gap_mm)


def spacer_for(versions: Sequence[Size], gap_mm: float | None) -> Size:
    """Of one size's spacers, the first that is made for that gap, else the nearest."""

    def off_mm(size: Size) -> float:
        if gap_mm is None or size.gap_mm is None:
            return 0
        return max(size.gap_mm - gap_mm, gap_mm - (size.max_gap_mm or size.gap_mm), GAP_TOLERANCE_MM)

    return min(versions, key=off_mm)


def fitted_length_mm(size: Size, duty: Duty) -> float | None:
    return length_at_gap_mm(size, fitted_gap_mm(size, duty))


def length_at_gap_mm(size: Size, gap_mm: float | None) -> float | None:
    """At a short gap the element overhangs the hubs, so an adjustable length never falls below its shortest."""
    shortest_mm = size.length_mm or size.max_length_mm
    if shortest_mm is None or size.max_length_mm is None or size.max_gap_mm is None or gap_mm is None:
        return shortest_mm
    if gap_mm == size.gap_mm:
        return shortest_mm
    return max(shortest_mm, size.max_length_mm - (size.max_gap_mm - gap_mm))


def _gap_check(size: Size, duty: Duty, machine_may_move: bool) -> Check:
    shortest_mm = duty.shaft_gap_mm or 0
    gap_mm = fitted_gap_mm(size, duty)
    if gap_mm is None:
        return FIXED_GAP.not_printed(shortest_mm)
    asked_mm = min(max(gap_mm, shortest_mm), duty.max_shaft_gap_mm or shortest_mm)
    if size.max_gap_mm is not None:
        verdict = SUITABLE if within(asked_mm, gap_mm) and within(gap_mm, asked_mm) else UNSUITABLE
        if size.is_spacer and verdict is SUITABLE:
            return GAP_TO_ORDER.says(CONSULT, asked_mm, gap_mm, low=size.gap_mm, high=size.max_gap_mm)
        return ADJUSTABLE_GAP.says(verdict, asked_mm, gap_mm, low=size.gap_mm, high=size.max_gap_mm)
    off_mm = abs(asked_mm - gap_mm)
    if within(off_mm, GAP_TOLERANCE_MM):
        return FIXED_GAP.says(SUITABLE, asked_mm, gap_mm)
    if within(off_mm, _furthest_off_mm(size, machine_may_move)):
        return MOVE_MACHINE.says(CONSULT, asked_mm, gap_mm, off=off_mm)
    return FIXED_GAP.says(UNSUITABLE, asked_mm, gap_mm)


def _furthest_off_mm(size: Size, machine_may_move: bool) -> float:
    # Another spacer is sooner had than a machine is moved.
    play_mm = gap_play_mm(size) if machine_may_move and not size.is_spacer else 0
    return max(GAP_TOLERANCE_MM, play_mm) if size.max_gap_mm is None else 0


@cache
def _gap_limits(machine_may_move: bool) -> tuple[Limit, Limit]:
    """The longest gap and the shortest."""

    def limit(gap_mm: Callable[[Size], float | None], sign: int) -> Limit:
        def edge_mm(size: Size, _: object) -> float:
            return (gap_mm(size) or 0) + sign * _furthest_off_mm(size, machine_may_move)

        return Limit(lambda size, _: gap_mm(size) or None, sign < 0, edge_mm)

    return limit(lambda size: size.gap_mm and (size.max_gap_mm or size.gap_mm), 1), limit(lambda size: size.gap_mm, -1)


def _room_check(rule: Rule, needed_mm: float | None, room_mm: float) -> Check:
    return rule.not_printed() if needed_mm is None else rule.at_most(needed_mm, room_mm)


def gap_play_mm(size: Size) -> float:
    """How far off its gap a coupling is still worth asking about."""
    return GAP_SHARE_TO_CONSULT * min([hub.length_mm for hub in size.hubs if hub.length_mm], default=0)
