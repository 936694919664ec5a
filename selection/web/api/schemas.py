"""The API's shapes, for OpenAPI. Requests are checked by `make_duty`, so the duty's schema is built from its limits."""

from dataclasses import MISSING, fields
from typing import Any, Literal

from ninja import Field, Schema

from selection.engine.duty import SERVICE_FACTOR_METHODS, Duty
from selection.engine.fields import FIELDS
from selection.engine.fields.torsion import STROKES
from selection.engine.validation import CHOICES, DUTY_FIELDS, FLAGS, NUMBER_LIMITS, SERVICE_FACTOR_LIMITS, Limits

Verdict = Literal["suitable", "consult", "unsuitable"]

EXAMPLE_DUTY = {"power_kw": 11, "speed_rpm": 1460, "application": "centrifugal-pump", "driving_shaft_mm": 42}


def duty_schema() -> dict[str, Any]:
    defaults = {field.name: field.default for field in fields(Duty) if field.default not in (None, MISSING, ())}
    properties = {name: _field_schema(name) for name in DUTY_FIELDS}
    for name, schema in properties.items():
        schema |= {"default": defaults[name]} if name in defaults else {}
        schema |= {"description": FIELDS[name].api_note} if name in FIELDS and FIELDS[name].api_note else {}
    return {
        "type": "object",
        "properties": properties,
        "required": ["speed_rpm"],
        "additionalProperties": False,
        "examples": [EXAMPLE_DUTY],
    }


def json_body(schema: dict[str, Any]) -> dict[str, Any]:
    """For an operation's `openapi_extra`."""
    return {"requestBody": {"required": True, "content": {"application/json": {"schema": _with_nulls(schema)}}}}


def _with_nulls(schema: dict[str, Any], is_optional: bool = False) -> dict[str, Any]:
    """Whatever may be left out may be null."""
    schema = dict(schema)
    if "items" in schema:
        schema["items"] = _with_nulls(schema["items"])
    if "properties" in schema:
        required = schema.get("required", ())
        schema["properties"] = {
            name: _with_nulls(each, name not in required) for name, each in schema["properties"].items()
        }
    if is_optional and "type" in schema:
        schema["type"] = [schema["type"], "null"]
    if is_optional and "enum" in schema:
        schema["enum"] = [*schema["enum"], None]
    return schema


def number_schema(limits: Limits) -> dict[str, Any]:
    return {"type": "number", "minimum": limits.low, "maximum": limits.high}


def _field_schema(name: str) -> dict[str, Any]:
    if name == "service_factors":
        factors = {method: number_schema(SERVICE_FACTOR_LIMITS) for method in SERVICE_FACTOR_METHODS}
        note = "Your own factor in place of a maker's."
        return {"type": "object", "properties": factors, "additionalProperties": False, "description": note}
    if name == "makers":
        return {"type": "array", "items": {"type": "string"}}
    if name == "strokes":
        return {"type": "integer", "enum": list(STROKES)}
    if name in NUMBER_LIMITS:
        return number_schema(NUMBER_LIMITS[name]) | ({"type": "integer"} if name == "cylinders" else {})
    if name in FLAGS:
        return {"type": "boolean"}
    return {"type": "string"} | ({"enum": list(CHOICES[name])} if name in CHOICES else {})


class Check(Schema):
    name: str
    field: str | None = Field(description="The duty field that it tests.")
    verdict: Verdict
    required: float | None
    provided: float | None = Field(description="Null where the catalogue prints no limit.")
    unit: str
    working: str
    source: str


class Confirmation(Schema):
    kind: str = Field(
        description="Such as motor_shaft, driven_shaft, torsion, hazardous_area, end_float, service_factor."
    )
    text: str
    field: str | None = Field(description="The duty field that settles it. Null where only the maker can.")


class Advice(Schema):
    kind: Literal["recommended", "smaller", "price", "easy_change", "misalignment"]
    reason: str
    type: str
    size: str
    element: str | None
    verdict: Verdict
    order_code: str | None
    sheet_url: str


class Price(Schema):
    amount: str = Field(description="A decimal, such as 123.45.")
    currency: str


class Candidate(Schema):
    rank: int
    maker: str
    range: str
    type: str
    size: str
    element: str | None = Field(description="The RX spider.")
    flywheel: str | None
    verdict: Verdict
    order_code: str | None
    utilisation: float | None = Field(description="The highest required ÷ provided among the torque checks.")
    governed_by: str = Field(description="The check that the next smaller size fails, or smallest_size.")
    smaller_size_on_consultation: str | None
    maker_size: str = Field(description="The size by the maker's method alone.")
    max_driving_bore_mm: float | None
    max_driven_bore_mm: float | None
    max_peak_nm: float | None
    outside_diameter_mm: float | None
    length_mm: float | None
    mass_kg: float | None
    inertia_kgm2: float | None
    factors: dict[str, float] = Field(description="Under the maker's symbols. Torques are in N·m.")
    factor_working: dict[str, str] = Field(description="How each factor was found, and whether it is printed.")
    checks: list[Check]
    notes: list[str] = Field(description="Every warning, those under to_confirm too.")
    to_confirm: list[Confirmation] = Field(description="What to settle before ordering.")
    sheet_url: str = Field(description="A page. Add format=pdf, svg, dxf or step to its query for a file.")
    price: Price | None = Field(description="Of one, before tax and extras, where a public price list has it.")


class Rejected(Schema):
    maker: str
    range: str
    type: str
    element: str | None
    nearest_size: str
    reasons: list[str]
    fields: list[str] = Field(description="The duty fields that are in the way.")


class Answer(Schema):
    catalogue_revision: str
    duty: dict[str, Any] = Field(description="Every field, with defaults filled in.")
    assumed: list[str] = Field(description="The duty fields that hold a guess, such as the motor's usual shaft.")
    assumptions: list[str]
    advice: list[Advice] = Field(description="The recommendation, then up to two alternatives.")
    candidates: list[Candidate] = Field(description="One for each type (RX: each spider), ranked.")
    rejected: list[Rejected] = Field(description="Every other type.")


class MakerFactor(Schema):
    value: float | str | None = Field(description="Null where Renold sizes it on the motor's cut-out power.")
    printed: bool = Field(description="False where it is inferred.")


class Application(Schema):
    slug: str
    name: str
    industry: str
    load_class: str
    lifting: bool
    carries_people: bool
    factors: dict[str, MakerFactor] = Field(description="Under radicon, rx, viva and renold.")


class Error(Schema):
    field: str
    message: str


class Errors(Schema):
    errors: list[Error]
