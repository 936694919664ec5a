"""Every answer that a duty can be given, by the name it has in a query."""

from dataclasses import dataclass

from selection.answers.numbers import tidy
from selection.answers.problems import Unreadable
from selection.answers.quantities import Style, find_unit
from selection.answers.units import KINDS, Unit
from selection.engine.duty import SERVICE_FACTOR_METHODS
from selection.engine.validation import CHOICES, FLAGS, NUMBER_LIMITS, SERVICE_FACTOR_LIMITS, Limits

COUPLING_POSITIONS = ("input", "output", "both")
SPEED_RANGE_LOADS = ("constant_torque", "constant_power")
SERVICE_FACTORS = {f"service_factor_{method}": method for method in SERVICE_FACTOR_METHODS}

_BLANKS = frozenset(
    {"", "-", "--", "---", "–", "—", "?", "??", "???", "n/a", "#n/a", "na", "n.a.", "n.a", "null", "not given"}
    | {"tbd", "tba", "tbc", "t.b.d.", "k.a.", "k. a.", "n.d.", "n/d"}
)
UNKNOWN_WORDS = frozenset({"unknown", "not known", "don't know", "unbekannt", "sconosciuto", "non noto"})
_NONE_WORDS = frozenset({"none", "no", "nil", "kein", "keine", "keins", "nein", "nessuno", "nessuna"})
_CAN_BE_ABSENT = frozenset(
    {"peak_torque_nm", "brake_torque_nm", "cutout_power_kw", "max_diameter_mm", "max_length_mm", "axial_mm"}
    | {"flywheel", "mill_motor_frame", "cylinders", "converter", "gear_ratio"}
)


@dataclass(frozen=True, slots=True)
class Answer:
    # One of `KINDS`, or "flag", "choice", "application", "flywheel", "motor_frame" or "mill_motor_frame".
    kind: str
    # Only figures have them.
    limits: Limits | None = None
    choices: tuple[str, ...] = ()

    @property
    def unit(self) -> str:
        """Its name for `Display`."""
        return KINDS[self.kind].shown_as if self.limits else ""


def _figures(kind: str, *names: str) -> dict[str, Answer]:
    return {name: Answer(kind, NUMBER_LIMITS[name]) for name in names}


ANSWERS: dict[str, Answer] = {
    **{name: Answer("choice", choices=choices) for name, choices in CHOICES.items()},
    **{name: Answer("flag") for name in FLAGS},
    **{name: Answer(name) for name in ("application", "flywheel", "mill_motor_frame", "motor_frame")},
    **{name: Answer("factor", SERVICE_FACTOR_LIMITS) for name in SERVICE_FACTORS},
    **_figures("count", "cylinders"),
    **_figures("power", "power_kw", "cutout_power_kw"),
    **_figures("torque", "torque_nm"),
    **_figures("peak", "peak_torque_nm", "brake_torque_nm"),
    **_figures("speed", "speed_rpm", "full_power_speed_rpm"),
    **_figures("hours", "hours_per_day"),
    **_figures("starts", "starts_per_hour"),
    **_figures("temperature", "ambient_c"),
    **_figures("percent", "humidity_percent"),
    **_figures("angle", "angular_deg", "cold_angular_deg"),
    **_figures("offset", "offset_mm", "cold_offset_mm", "axial_mm"),
    **_figures("shaft", "driving_shaft_mm", "driven_shaft_mm"),
    **_figures("length", "shaft_gap_mm", "max_shaft_gap_mm", "max_diameter_mm", "max_length_mm"),
    "poles": Answer("count", Limits(2, 48)),
    "supply_hz": Answer("frequency", Limits(10, 400, "Hz")),
    "speed_range_load": Answer("choice", choices=SPEED_RANGE_LOADS),
    "gear_ratio": Answer("ratio", Limits(0.001, 100_000)),
    "coupling_position": Answer("choice", choices=COUPLING_POSITIONS),
    "gearbox_input_shaft_mm": Answer("shaft", NUMBER_LIMITS["driven_shaft_mm"]),
    "gearbox_output_shaft_mm": Answer("shaft", NUMBER_LIMITS["driving_shaft_mm"]),
    # A dial swings either way, and only the size of the swing counts.
    "rim_reading_mm": Answer("offset", Limits(-1000, 1000, "mm")),
    "face_reading_mm": Answer("offset", Limits(-1000, 1000, "mm")),
    "face_diameter_mm": Answer("length", Limits(1, 25_000, "mm")),
    "growth_offset_mm": Answer("offset", NUMBER_LIMITS["offset_mm"]),
    "growth_angular_deg": Answer("angle", NUMBER_LIMITS["angular_deg"]),
}


def is_blank(text: str, name: str = "") -> bool:
    """Whether it says "not given". To the answer named, more words may."""
    word = text.strip().lower()
    if word in UNKNOWN_WORDS:
        # A flywheel or a gearbox that is not known is still there.
        return name in ANSWERS and ANSWERS[name].limits is not None and name != "gear_ratio"
    return word in _BLANKS or (word in _NONE_WORDS and name in _CAN_BE_ABSENT)


def knows_unit(name: str, spelling: str) -> bool:
    """Whether this, say from a column's heading, is a unit of that answer."""
    return unit_of(name, spelling) is not None


def unit_of(name: str, spelling: str) -> Unit | None:
    if ANSWERS[name].limits is None:
        return None
    try:
        unit, is_bare = find_unit(tidy(spelling), ANSWERS[name].kind, Style())
    except Unreadable:
        return None
    return None if is_bare else unit
