"""Each value on its own: of the right kind, finite, and within bounds that no real coupling leaves."""

import re
from collections.abc import Iterator
from functools import cache
from typing import Any

from django.core.exceptions import ValidationError

from catalogue.mappings import CORRECTION_PARTS, is_figure, letter_targets
from catalogue.models import (
    Element,
    Flywheel,
    Maker,
    MethodFactor,
    MotorFrame,
    OtherName,
    OtherSize,
    Size,
    StandardBore,
    TableMethod,
    TaperBush,
    Version,
)
from catalogue.models.ranges import Method
from catalogue.numbers import figure_text
from catalogue.plausibility.findings import Finding, impossible, label

Bounds = tuple[float, float]

# By how a field's name ends; the first that fits.
BOUNDS: dict[str, Bounds] = {
    "kw_per_100rpm": (0.0001, 1e7),
    "_nm_per_rad": (0.1, 1e12),
    "_nm": (0.01, 1e9),
    "_rpm": (1, 200_000),
    "gap_mm": (0, 20_000),
    "over_mm": (0, 20_000),
    "offset_mm": (0, 1000),
    "axial_mm": (0, 1000),
    "_mm": (0.01, 20_000),
    "offset_angle_deg": (0.001, 45),
    "_deg": (0, 45),
    "_kgm2": (1e-10, 1e7),
    "_kg": (0.0001, 1e6),
    "_kw": (0.001, 1e6),
    "_w": (0.01, 1e7),
    "_c": (-273, 1000),
    "_k": (1, 1000),
    "max_starts_per_hour": (1, 100_000),
    "hot_stiffness_factor": (0.01, 2),
    "magnifier": (0.1, 1000),
    "relative_damping": (0.001, 20),
    "rx_fb": (1, 20),
    "viva_sf": (1, 20),
    "renold_fm": (1, 20),
    "peak_factor": (0.1, 20),
    "_percent": (1, 100),
    "_mpa": (1, 2000),
    **dict.fromkeys(("up_to", "starts_at", "threshold"), (-273, 200_000)),
    "value": (0, 20),
    "amount": (0.001, 100_000),
    "gear_meshes": (0, 2),
    "poles": (2, 48),
    "hole_count": (1, 200),
    "position": (0, 1_000_000),
}
LARGEST_DETAIL = 1e12
LONGEST_MAPPING_TEXT = 1000
# Names that go into addresses, file names and order codes.
IDENTIFIERS = {
    Size: ("name",),
    Element: ("code",),
    Version: ("name", "flywheel", "mill_motor_frame"),
    Flywheel: ("name",),
    MotorFrame: ("name",),
    StandardBore: ("code",),
    TaperBush: ("number",),
}
# Names that the site needs for itself: the wizard's flywheel that is not known, and pages beside the makers'.
RESERVED: dict[tuple[type, str], tuple[str, ...]] = {
    (Flywheel, "name"): ("unknown",),
    (Maker, "slug"): ("factors", "machines", "corrections"),
    (TableMethod, "slug"): tuple(Method.values),
    (MethodFactor, "symbol"): ("t", "treq"),
}
_IDENTIFIER = re.compile(r"[A-Za-z0-9]([A-Za-z0-9 .()_-]*[A-Za-z0-9)])?")
# No XML file, and so no workbook or drawing, can hold these.
_UNWRITABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def value_findings(row: Any) -> Iterator[Finding]:
    for field in row.data_fields():
        if not field.is_relation and (problem := _problem(row, field, getattr(row, field.name))):
            yield impossible(row, field.name, problem)


def _problem(row: Any, field: Any, value: Any) -> str | None:
    if value is None or isinstance(value, bool):
        return None
    if field.name in _MAPPING_ENTRIES:
        return _mapping_problem(field.name, value)
    if is_figure(field) or isinstance(value, int):
        low, high = bounds_of(field.name)
        if low <= value <= high:
            return None
        advice = " Leave it blank if it is not printed." if field.null and value == 0 else ""
        bounds = f"from {figure_text(low)} to {figure_text(high)}"
        return f"The {label(row, field.name)} must be {bounds}, not {figure_text(value)}.{advice}"
    return _text_problem(row, field, value) if value or not field.blank else None


@cache
def bounds_of(name: str) -> Bounds:
    return next(bounds for ending, bounds in BOUNDS.items() if name.endswith(ending))


def _text_problem(row: Any, field: Any, text: str) -> str | None:
    name = label(row, field.name)
    if not text.strip():
        return f"The {name} is missing."
    if field.choices and text not in dict(field.choices):
        return f"The {name} must be one of {', '.join(dict(field.choices))}."
    if _UNWRITABLE.search(text):
        return f"The {name} holds an invisible control character: type it again."
    if field.name in IDENTIFIERS.get(type(row), ()) and not _IDENTIFIER.fullmatch(text):
        return (
            f"The {name} goes into web addresses: use letters and digits, with spaces, full stops, hyphens or "
            "brackets between them."
        )
    if field.name == "name" and isinstance(row, OtherSize | OtherName) and not re.search("[0-9]", text):
        return f"The {name} needs its number, by which it is found."
    if text.lower() in RESERVED.get((type(row), field.name), ()):
        return "The site keeps this name for its own use. Choose another."
    try:
        field.run_validators(text)
    except ValidationError as error:
        return f"The {name} will not do. {error.messages[0]}"
    return None


def _mapping_problem(field: str, mapping: Any) -> str | None:
    if not isinstance(mapping, dict):
        return f"The {field} must be names, each with its value."
    for name, value in mapping.items():
        if not _is_text(name):
            return f"Every entry of the {field} needs a plain name."
        if problem := _MAPPING_ENTRIES[field](value):
            return f"{name} {problem}."
    return None


def _is_text(value: Any) -> bool:
    return isinstance(value, str) and 0 < len(value.strip()) <= LONGEST_MAPPING_TEXT and not _UNWRITABLE.search(value)


def _is_within(value: Any, low: float, high: float) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool) and low <= value <= high


def _dimension_problem(value: Any) -> str | None:
    _, longest = BOUNDS["_mm"]
    return None if _is_text(value) or _is_within(value, 0, longest) else f"must be text, or from 0 to {longest} mm"


def _detail_problem(value: Any) -> str | None:
    return None if _is_text(value) or _is_within(value, -LARGEST_DETAIL, LARGEST_DETAIL) else "must be text or a figure"


def _letter_problem(value: Any) -> str | None:
    return None if isinstance(value, str) and value in letter_targets() else "must stand for a figure of a size or hub"


def _correction_problem(value: Any) -> str | None:
    if not isinstance(value, dict) or value.keys() - set(CORRECTION_PARTS):
        return "must hold a printed value and a reason, and may be marked doubtful"
    if not _is_text(value.get("printed")):
        return "needs the value as it is printed"
    if not _is_text(value.get("reason")):
        return "needs the reason for its correction"
    return None if isinstance(value.get("doubtful", False), bool) else "is either doubtful or not"


_MAPPING_ENTRIES = {
    "dimensions": _dimension_problem,
    "details": _detail_problem,
    "column_letters": _letter_problem,
    "corrections": _correction_problem,
}
