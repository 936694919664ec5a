"""The torsional check of one size and its next sizes up, grade by grade, and which of them to choose."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from enum import IntEnum

from catalogue.records import Catalogue, Element, Size
from selection.engine.checks import CONSULT, SUITABLE, UNSUITABLE, Check, Verdict
from selection.engine.duty import TORQUE_CONSTANT, Duty
from selection.engine.methods import renold
from selection.engine.results import Assessment
from selection.engine.selector import assess
from selection.engine.text import Text
from selection.engine.validation import FieldError, InvalidDuty
from selection.engine.vibration.chain import Chain, chain_for
from selection.engine.vibration.criticals import Critical, SpeedRange, criticals_of, speed_range
from selection.engine.vibration.driveline import Driveline
from selection.engine.vibration.orders import Order, orders_of
from selection.engine.vibration.stiffness import Grade, grades_of
from selection.torsion import limits
from selection.torsion.response import Response, Rubber, respond, shake, sweep_speeds
from selection.torsion.sizes import next_sizes
from selection.torsion.solver import IllConditioned, natural_frequencies_hz


class Outcome(IntEnum):
    """Best first."""

    CLEAR = 0
    # A critical speed is in the way, but under its exciting torque every limit holds.
    WITHIN_LIMITS = 1
    UNCONFIRMED = 2
    NOT_CLEAR = 3
    OVER_LIMIT = 4

    @property
    def verdict(self) -> Verdict:
        return UNSUITABLE if self is Outcome.OVER_LIMIT else SUITABLE if self <= Outcome.WITHIN_LIMITS else CONSULT


@dataclass(slots=True)
class Trial:
    """One size with one grade."""

    grade: Grade
    # The selection's own checks, made again for this grade.
    assessment: Assessment
    cold_hz: tuple[float, ...]
    hot_hz: tuple[float, ...]
    criticals: list[Critical]
    response: Response | None = None
    checks: list[Check] = field(default_factory=list)

    @property
    def size(self) -> Size:
        return self.assessment.size

    @property
    def outcome(self) -> Outcome:
        worst = max((check.verdict for check in self.checks), default=SUITABLE)
        in_the_way = [critical for critical in self.criticals if critical.is_in_the_way]
        if worst is UNSUITABLE:
            return Outcome.OVER_LIMIT
        if any(not (self.response and critical.order.torque_nm) for critical in in_the_way):
            return Outcome.NOT_CLEAR
        if worst is CONSULT:
            return Outcome.UNCONFIRMED
        return Outcome.WITHIN_LIMITS if in_the_way else Outcome.CLEAR

    @property
    def verdict(self) -> Verdict:
        """Never better than the selection's own."""
        return max(self.assessment.verdict, self.outcome.verdict)

    @property
    def near_criticals(self) -> list[Critical]:
        return [critical for critical in self.criticals if critical.is_near]


@dataclass(slots=True)
class Screening:
    duty: Duty
    driveline: Driveline
    speeds: SpeedRange
    mean_torque_nm: float
    orders: list[Order]
    # Each grade of the size asked for, then of each next size up.
    trials: list[Trial]
    # The size and grade asked for.
    chosen: Trial
    recommended: Trial | None


def screen(
    duty: Duty,
    driveline: Driveline,
    catalogue: Catalogue,
    size: Size,
    rubber: Element | None = None,
    with_larger: bool = True,
) -> Screening:
    """`size` must have a printed stiffness. With no `rubber`, the standard grade. Raises `InvalidDuty`."""
    if not driveline.chain:
        # They bear on the starting torque too.
        duty = replace(
            duty, driving_inertia_kgm2=driveline.driving_inertia_kgm2, driven_inertia_kgm2=driveline.driven_inertia_kgm2
        )
    constant = renold.TORQUE_CONSTANT if size.type.range.method == "renold" else TORQUE_CONSTANT
    mean_nm = duty.running_torque_nm(constant) if driveline.mean_torque_nm is None else driveline.mean_torque_nm
    speeds, orders = speed_range(duty, driveline), orders_of(duty, driveline, chain_for(driveline, size))
    trials: list[Trial] = []
    try:
        for each in (size, *(next_sizes(duty, catalogue, size) if with_larger else ())):
            chain = chain_for(driveline, each)
            for grade in grades_of(each, mean_nm):
                trials.append(
                    _trial(grade, assess(duty, catalogue, each, grade.rubber).with_torsion(None), chain, orders, speeds)
                )
                if any(order.torque_nm for order in orders):
                    _add_response(trials[-1], chain, orders, speeds, duty.ambient_c)
    except IllConditioned:
        raise _too_far_apart(driveline) from None
    asked_for = [trial for trial in trials if trial.size is size]
    chosen = min(asked_for, key=lambda trial: (trial.grade.rubber is not rubber, not _is_standard(trial)))
    return Screening(duty, driveline, speeds, mean_nm, orders, trials, chosen, _best(trials, chosen))


def _trial(grade: Grade, assessment: Assessment, chain: Chain, orders: list[Order], speeds: SpeedRange) -> Trial:
    cold_hz = natural_frequencies_hz(chain, grade.cold_nm_per_rad)
    hot_hz = natural_frequencies_hz(chain, grade.hot_nm_per_rad)
    return Trial(grade, assessment, cold_hz, hot_hz, criticals_of(cold_hz, hot_hz, orders, speeds))


def _add_response(trial: Trial, chain: Chain, orders: list[Order], speeds: SpeedRange, ambient_c: float) -> None:
    rubber = Rubber.of(trial.grade)
    if rubber is None:
        trial.checks = [limits.NO_DAMPING.says(CONSULT)]
        return
    shaking = shake(chain, rubber.stiffness_nm_per_rad, orders, sweep_speeds(speeds, trial.criticals))
    trial.response = respond(shaking, rubber, ambient_c, trial.size.vibratory_torque_nm)
    trial.checks = [
        *limits.running_checks(trial.response, trial.grade, speeds),
        *limits.starting_checks(trial.size, chain, rubber, orders, trial.criticals),
    ]


def _best(trials: list[Trial], chosen: Trial) -> Trial | None:
    """Of equally good ones: the smallest, then one clear of the minor orders too, then the one asked for."""
    sizes = list(dict.fromkeys(trial.size for trial in trials))
    return min(
        _usable(trials),
        key=lambda trial: (
            trial.verdict,
            trial.outcome,
            sizes.index(trial.size),
            bool(trial.near_criticals),
            trial is not chosen,
            not _is_standard(trial),
        ),
        default=None,
    )


def _usable(trials: Iterable[Trial]) -> Iterator[Trial]:
    return (trial for trial in trials if trial.outcome < Outcome.NOT_CLEAR and trial.verdict is not UNSUITABLE)


def _is_standard(trial: Trial) -> bool:
    return trial.grade.rubber is None or trial.grade.rubber.is_standard


def _too_far_apart(driveline: Driveline) -> InvalidDuty:
    message = Text(
        "The inertias and stiffnesses differ too widely to be solved together. Check their units, "
        "and leave the stiffness of a very stiff shaft blank."
    )
    return InvalidDuty([FieldError("chain" if driveline.chain else "driving_inertia_kgm2", message)])
