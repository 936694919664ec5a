"""The check's findings as plain sentences."""

from collections.abc import Iterator

from selection.engine.checks import SUITABLE
from selection.engine.text import Text
from selection.engine.vibration.criticals import CLEAR_RANGE, Critical, Position, SpeedRange, resonance, speed_band
from selection.engine.vibration.stiffness import Grade
from selection.orders.order_codes import designation
from selection.torsion.screening import Outcome, Screening, Trial

SCREENING_ONLY = Text(
    "This is a screening. It does not replace an analysis by the maker or a classification society, "
    "and a coupling that the maker must confirm still needs confirming."
)
OUTCOMES = {
    Outcome.CLEAR: Text("Clear"),
    Outcome.WITHIN_LIMITS: Text("Within limits"),
    Outcome.UNCONFIRMED: Text("Ask the maker"),
    Outcome.NOT_CLEAR: Text("Not clear"),
    Outcome.OVER_LIMIT: Text("Over a limit"),
}
POSITIONS = {
    Position.BELOW: Text("Passed on starting"),
    Position.CLOSE: Text("Too close"),
    Position.INSIDE: Text("In the running range"),
    Position.ABOVE: Text("Not reached"),
}


def end_names(grade: Grade) -> tuple[Text, Text]:
    return (Text("cold"), Text("hot")) if grade.rubber else (Text("stiffest"), Text("softest"))


def trial_name(trial: Trial) -> str:
    return designation(trial.size, trial.grade.rubber)


def critical_sentence(critical: Critical, speeds: SpeedRange) -> Text:
    if critical.cold_rpm < speeds.idle_rpm:
        gap = round(100 * (1 - critical.cold_rpm / speeds.idle_rpm), 1)
        where = Text("{gap:%} below the lowest running speed", gap=gap)
    else:
        gap = round(100 * (critical.hot_rpm / speeds.rated_rpm - 1), 1)
        where = Text("{gap:%} above the rated speed", gap=gap)
    sentence = {
        Position.BELOW: Text("It lies {where}, so it is passed through on starting and stopping.", where=where),
        Position.CLOSE: Text("It lies only {where}: too close to running speed.", where=where),
        Position.INSIDE: Text("The drive can run on this speed, and would resonate."),
        Position.ABOVE: Text("It lies {where}, so the drive never reaches it.", where=where),
    }[critical.position]
    if critical.is_near and critical.order.minor:
        return Text("{sentence} This order is weak while every cylinder fires evenly.", sentence=sentence)
    return sentence


def finding(trial: Trial) -> Text:
    """Why a trial has its outcome."""
    outcome, worst = trial.outcome, max(trial.checks, key=lambda check: check.verdict, default=None)
    if worst and outcome in (Outcome.OVER_LIMIT, Outcome.UNCONFIRMED):
        return worst.labelled_reason
    if not trial.near_criticals:
        return CLEAR_RANGE
    # The one that decided the outcome: a strong order with no known torque, else a strong order, else a weak one.
    critical = min(trial.near_criticals, key=lambda each: (each.order.minor, bool(each.order.torque_nm)))
    figures = {"order": critical.order.order, "speed": speed_band(critical)}
    if outcome is Outcome.WITHIN_LIMITS:
        return Text("Order {order} resonates at {speed}, but torque and heat stay within their limits.", **figures)
    return resonance(critical)


def outcome_label(trial: Trial) -> Text:
    if trial.outcome is Outcome.CLEAR and trial.near_criticals:
        return Text("Clear only while every cylinder fires")
    return OUTCOMES[trial.outcome]


def selection_concerns(screening: Screening) -> Iterator[Text]:
    """So that a clear range is never read as a pass of everything else."""
    assessment = screening.chosen.assessment
    if assessment.verdict:
        reason = assessment.concerns[0].labelled_reason
        yield Text("Other checks: {verdict}. {reason}", verdict=assessment.verdict.label, reason=reason)


def recommendation(screening: Screening) -> Iterator[Text]:
    best = screening.recommended
    if best is None:
        yield Text("None of the grades and sizes compared both clears the range and passes the other checks.")
        yield Text("Try another range of coupling, a higher idle speed or a heavier flywheel, or ask the maker.")
        if any(trial.grade.rubber and trial.outcome is Outcome.NOT_CLEAR for trial in screening.trials):
            yield Text("A critical speed may be bearable: give its order's exciting torque to find out.")
        return
    name = trial_name(best)
    if best.outcome is Outcome.CLEAR and best.near_criticals:
        yield Text("Recommended: {name}, which clears the range while every cylinder fires.", name=name)
    elif best.outcome is Outcome.CLEAR:
        yield Text("Recommended: {name}, which clears the range.", name=name)
    elif best.outcome is Outcome.WITHIN_LIMITS:
        yield Text("Recommended: {name}, though it does not clear the range.", name=name)
    else:
        yield Text("None passes outright. The one to ask the maker about is {name}.", name=name)
    if best is not screening.chosen and (best.outcome is not Outcome.CLEAR or best.near_criticals):
        yield finding(best)
    if best is not screening.chosen and best.assessment.verdict is not SUITABLE:
        yield Text("The maker must still confirm it. {reason}", reason=best.assessment.concerns[0].labelled_reason)
