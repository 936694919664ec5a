"""The units in which figures are shown, and the definitions from which every conversion follows."""

from dataclasses import dataclass

from selection.engine.keyways import MM_PER_INCH

INCH_MM = MM_PER_INCH
POUND_KG = 0.45359237
GRAVITY = 9.80665
POUND_INCH_NM = POUND_KG * GRAVITY * INCH_MM / 1000
HORSEPOWER_KW = 550 * 12 * POUND_INCH_NM / 1000


@dataclass(frozen=True, slots=True)
class Unit:
    """The metric value is (figure − zero) × factor."""

    label: str
    factor: float = 1
    zero: float = 0


# Keyed by the name that templates use, as in `{gap:mm}`. Any other name is shown as it is written.
METRIC_UNITS = {
    "kW": Unit("kW"),
    "Nm": Unit("N·m"),
    "mm": Unit("mm"),
    "C": Unit("°C"),
    "deg": Unit("°"),
    "kgm2": Unit("kg·m²"),
    "Nm/rad": Unit("N·m/rad"),
}
US_UNITS = METRIC_UNITS | {
    "kW": Unit("hp", HORSEPOWER_KW),
    "kW/100 rpm": Unit("hp/100 rpm", HORSEPOWER_KW),
    "Nm": Unit("lb·in", POUND_INCH_NM),
    "mm": Unit("in", INCH_MM),
    "kg": Unit("lb", POUND_KG),
    "C": Unit("°F", 5 / 9, 32),
    "K": Unit("°F", 5 / 9),
    "kgm2": Unit("lb·ft²", POUND_KG * (12 * INCH_MM / 1000) ** 2),
    "Nm/rad": Unit("lb·in/rad", POUND_INCH_NM),
}
