"""Reads a coupling's kind and measurements, as people type them."""

from collections.abc import Mapping

from catalogue.records import Catalogue
from selection.answers.numbers import tidy
from selection.answers.problems import Unreadable
from selection.answers.quantities import PLAIN_NUMBER, Style, parse_quantity
from selection.engine.text import Text
from selection.engine.validation import FieldError, InvalidDuty, Limits, number_problem
from selection.identification.kinds import KINDS, kind_named
from selection.identification.measurements import DIMENSIONS, Measured

BORES = {"bore_mm": Text("Bore"), "other_bore_mm": Text("The other hub’s bore")}
FIGURES = DIMENSIONS | BORES
LIMITS = dict.fromkeys(FIGURES, Limits(0.1, 20_000, "mm")) | {"gap_mm": Limits(0, 20_000, "mm")}
# The first is always below the second.
_INSIDE = (("gap_mm", "length_mm"), *((bore, "outside_diameter_mm") for bore in BORES))


def read_measured(texts: Mapping[str, str], catalogue: Catalogue, style: Style | None = None) -> Measured:
    """With no `style`, a plain number is in millimetres. Raises `InvalidDuty`."""
    values, errors = {}, []
    for name in FIGURES:
        try:
            if text := tidy(texts.get(name, "")):
                values[name] = _length_mm(name, text, style)
        except Unreadable as problem:
            errors.append(FieldError(name, problem.message))
    for inner, outer in _INSIDE:
        if inner in values and outer in values and values[inner] >= values[outer]:
            errors.append(FieldError(inner, Text("This must be less than: {label}.", label=FIGURES[outer])))
    kinds = dict.fromkeys((*KINDS, *(range_.outline for range_ in catalogue.ranges.values())))
    kind = texts.get("kind", "").strip()
    if kind and kind not in kinds and not (kind := kind_named(kind) or ""):
        errors.append(FieldError("kind", Text("This must be one of: {choices}.", choices=list(kinds))))
    if errors:
        raise InvalidDuty(errors)
    bores_mm = tuple(values.pop(name) for name in BORES if name in values)
    return Measured(**values, bores_mm=bores_mm, kind=kind)


def _length_mm(name: str, text: str, style: Style | None) -> float:
    if not style and PLAIN_NUMBER.fullmatch(text):
        value = float(text)
    else:
        value = parse_quantity(text, "shaft" if name in BORES else "length", style or Style()).value
    if problem := number_problem(value, LIMITS[name]):
        raise Unreadable(problem)
    return value
