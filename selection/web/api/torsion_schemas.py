"""The torsional check's shapes, for OpenAPI. Requests are checked by `make_driveline`, whose limits these give."""

from collections.abc import Iterable
from typing import Any, Literal

from ninja import Field, Schema

from selection.engine.vibration.driveline import CHOICES, COLUMNS, FIELDS, LIMITS, MAX_ROWS, NEEDED, TABLES
from selection.web.api.schemas import Verdict, duty_schema, number_schema

EXAMPLE = {
    "duty": {
        "prime_mover": "diesel_engine",
        "cylinders": 6,
        "power_kw": 750,
        "speed_rpm": 900,
        "application": "centrifugal-pump",
        "flywheel": "SAE 18",
    },
    "type": "RB-FW",
    "size": "3.86",
    "driving_inertia_kgm2": 60,
    "driven_inertia_kgm2": 25,
}
MEANINGS = {
    "duty": "As for POST /api/v1/selections.",
    "version": "A flywheel or mill motor version, such as SAE 18. Default: the one that fits the duty.",
    "driving_inertia_kgm2": "Without the coupling's own.",
    "driven_inertia_kgm2": "Without the coupling's own.",
    "idle_rpm": "The lowest running speed. Default: full_power_speed_rpm, else speed_rpm.",
    "strokes": "Default: 4.",
    "driven_order": "Cycles in each turn of the driven machine, such as its number of blades.",
    "margin_percent": "How far a critical speed must stay from the running range. Default: 10.",
    "mean_torque_nm": "The load at which stiffness is read. Default: the duty's torque.",
    "chain": "Further inertias, from the coupling outwards: side, inertia_kgm2, stiffness_nm_per_rad, gear_ratio.",
    "excitations": "Further orders and exciting torques (amplitudes): side, order, torque_nm.",
}


def request_schema() -> dict[str, Any]:
    properties = {"duty": duty_schema()} | {name: {"type": "string"} for name in ("type", "size", "version")}
    properties |= _properties(FIELDS)
    for name, needed in TABLES.items():
        properties[name] = {"type": "array", "maxItems": MAX_ROWS, "items": _object(_properties(COLUMNS[name]), needed)}
    for name, meaning in MEANINGS.items():
        properties[name] |= {"description": meaning}
    return _object(properties, ("duty", "type", "size", *NEEDED)) | {"examples": [EXAMPLE]}


def _properties(names: Iterable[str]) -> dict[str, dict[str, Any]]:
    return {name: {"enum": list(CHOICES[name])} if name in CHOICES else number_schema(LIMITS[name]) for name in names}


def _object(properties: dict[str, Any], required: Iterable[str]) -> dict[str, Any]:
    return {"type": "object", "properties": properties, "required": list(required), "additionalProperties": False}


class CriticalSpeed(Schema):
    speed_rpm: float
    order: float = Field(description="In each turn of the machine on its side.")
    side: Literal["driving", "driven"]
    mode: int
    minor: bool = Field(description="Weak while every cylinder fires evenly, so it only earns a warning.")
    position: Literal["passed_on_starting", "too_close", "in_running_range", "not_reached"] = Field(
        description="Of the whole band from hot to cold."
    )


class RubberState(Schema):
    stiffness_nm_per_rad: float
    frequencies_hz: list[float] = Field(description="Rising, without the rigid-body mode.")
    critical_speeds: list[CriticalSpeed]


class VibrationCheck(Schema):
    name: str
    verdict: Verdict
    required: float | None
    provided: float | None
    unit: str
    working: str


class ResponseCurves(Schema):
    speeds_rpm: list[float]
    torque_nm: list[float]
    torque_limit_nm: list[float] | None
    heat_w: list[float]
    temperature_c: list[float] | None
    settled: list[bool] = Field(description="False where the heat iteration did not settle.")


class GradeName(Schema):
    size: str
    version: str | None
    rubber: str | None = Field(description="Null for Radicon, whose cold and hot are its stiffest and softest.")


class Grade(GradeName):
    outcome: Literal["clear", "within_limits", "unconfirmed", "not_clear", "over_limit"]
    finding: str
    verdict: Verdict = Field(description="The worse of selection_verdict and the outcome.")
    selection_verdict: Verdict = Field(description="The selection's checks, made again for this grade.")
    selection_concerns: list[str]
    cold: RubberState
    hot: RubberState
    checks: list[VibrationCheck] = Field(description="Only with exciting torques.")
    response: ResponseCurves | None = Field(description="Only with exciting torques.")


class TorsionalCheck(Schema):
    catalogue_revision: str
    type: str
    size: str
    version: str | None
    mean_torque_nm: float
    idle_rpm: float
    rated_rpm: float
    margin_percent: float
    grades: list[Grade] = Field(description="One for each rubber grade of this size.")
    next_sizes: list[Grade] = Field(description="The same for the next two sizes that fit the duty.")
    recommended: GradeName | None
    recommendation: str
    assumptions: list[str]
    notice: str
