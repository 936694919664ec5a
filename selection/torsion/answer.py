"""A check as the API answers it."""

from typing import Any

from selection.presentation.display import Display, plain_display
from selection.torsion import findings as wording
from selection.torsion.assumptions import assumptions
from selection.torsion.response import Response
from selection.torsion.screening import Screening, Trial

Json = dict[str, Any]


def screening_json(screening: Screening, display: Display) -> Json:
    size, best, speeds = screening.chosen.size, screening.recommended, screening.speeds
    return {
        "type": size.type.code,
        "size": size.name,
        "version": size.version or None,
        "mean_torque_nm": screening.mean_torque_nm,
        "idle_rpm": speeds.idle_rpm,
        "rated_rpm": speeds.rated_rpm,
        "margin_percent": speeds.margin_percent,
        "grades": [_grade(trial, display) for trial in screening.trials if trial.size is size],
        "next_sizes": [_grade(trial, display) for trial in screening.trials if trial.size is not size],
        "recommended": best and _names(best),
        "recommendation": " ".join(map(display.text, wording.recommendation(screening))),
        "assumptions": [display.text(text) for text in assumptions(screening)],
        "notice": display.text(wording.SCREENING_ONLY),
    }


def _names(trial: Trial) -> Json:
    rubber = trial.grade.rubber
    return {"size": trial.size.name, "version": trial.size.version or None, "rubber": rubber and rubber.code}


def _grade(trial: Trial, display: Display) -> Json:
    grade = trial.grade
    cold_rpm = [critical.cold_rpm for critical in trial.criticals]
    hot_rpm = [critical.hot_rpm for critical in trial.criticals]
    return _names(trial) | {
        "outcome": trial.outcome.name.lower(),
        "finding": display.text(wording.finding(trial)),
        "verdict": trial.verdict.slug,
        "selection_verdict": trial.assessment.verdict.slug,
        "selection_concerns": [display.text(check.labelled_reason) for check in trial.assessment.concerns],
        "cold": _state(trial, grade.cold_nm_per_rad, trial.cold_hz, cold_rpm),
        "hot": _state(trial, grade.hot_nm_per_rad, trial.hot_hz, hot_rpm),
        "checks": [
            {
                "name": check.name,
                "verdict": check.verdict.slug,
                "required": check.required,
                "provided": check.provided,
                # Programs read it, so it is spelt alike in every language.
                "unit": plain_display("en").unit(check.rule.unit),
                "working": display.text(check.reason),
            }
            for check in trial.checks
        ],
        "response": trial.response and _response(trial.response),
    }


def _state(trial: Trial, stiffness: float, frequencies_hz: tuple[float, ...], speeds_rpm: list[float]) -> Json:
    return {
        "stiffness_nm_per_rad": stiffness,
        "frequencies_hz": frequencies_hz,
        "critical_speeds": [
            {
                "speed_rpm": rpm,
                "order": critical.order.order,
                "side": critical.order.side,
                "mode": critical.mode,
                "minor": critical.order.minor,
                "position": critical.position.value,
            }
            for critical, rpm in zip(trial.criticals, speeds_rpm, strict=True)
        ],
    }


def _response(response: Response) -> Json:
    names = ("speeds_rpm", "torque_nm", "torque_limit_nm", "heat_w", "temperature_c", "settled")
    return {name: None if (curve := getattr(response, name)) is None else curve.tolist() for name in names}
