"""The kinds of figure that people give, and every spelling of their units."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass

from selection.engine.text import phrase
from selection.presentation.units import GRAVITY, INCH_MM, METRIC_UNITS, POUND_INCH_NM, US_UNITS, Unit


@dataclass(frozen=True, slots=True)
class Kind:
    # The unit's name for `Display`.
    shown_as: str
    spellings: Mapping[str, Unit]
    # What a bare number is in.
    metric: Unit
    us: Unit
    examples: str
    # These settle whether 1.480 can mean 1480: it may up to the first, and cannot above the second.
    usual_max: float
    possible_max: float


_NOT_PART_OF_A_UNIT = str.maketrans("", "", " ·⋅•∙*.-_^()[]")
_MILLI_OR_MEGA = re.compile(r"^[mM](?=N)")
_PER = re.compile(r"\b(?:per|pro|je|am|al|all'|an|a)\b ?(?=\w)")


def unit_key(spelling: str) -> str:
    """Case counts in one place only: mN·m and MN·m are both in use."""
    spelling = _MILLI_OR_MEGA.sub(lambda prefix: "milli" if prefix[0] == "m" else "mega", spelling)
    return _PER.sub("/", spelling.lower()).translate(_NOT_PART_OF_A_UNIT)


def _spellings(*rows: tuple[Unit, str]) -> dict[str, Unit]:
    return {key: unit for unit, keys in rows for key in keys.split()}


def _either_order(forces: str, lengths: str) -> str:
    """lb-in and in-lbs; also lb/in, which is wrong and common."""
    pairs = [(force, length) for force in forces.split() for length in lengths.split()]
    return " ".join(f"{a}{b} {b}{a} {a}/{b} {b}/{a}" for a, b in pairs)


KW, HP = METRIC_UNITS["kW"], US_UNITS["kW"]
RPM, NM, LB_IN = Unit("rpm"), METRIC_UNITS["Nm"], US_UNITS["Nm"]
MM, INCH, MIL = METRIC_UNITS["mm"], US_UNITS["mm"], Unit("mil", INCH_MM / 1000)
DEGREE, CELSIUS, FAHRENHEIT = METRIC_UNITS["deg"], METRIC_UNITS["C"], US_UNITS["C"]
KGM2, LB_FT2 = METRIC_UNITS["kgm2"], US_UNITS["kgm2"]
NM_PER_RAD, LB_IN_PER_RAD = METRIC_UNITS["Nm/rad"], US_UNITS["Nm/rad"]
HOUR, PERCENT, HERTZ, PLAIN = Unit("h"), Unit("%"), Unit("Hz"), Unit("")
# Shares of the running torque.
TIMES, PERCENT_OF = Unit("×"), Unit("%", 0.01)

_POUNDS = "lb lbs lbf pound pounds"
POWERS = _spellings(
    (KW, "kw kwm kilowatt kilowatts"),
    (Unit("W", 0.001), "w watt watts"),
    (Unit("MW", 1000), "mw megawatt megawatts"),
    (HP, "hp bhp shp horsepower horse horses"),
    (Unit("PS", 75 * GRAVITY / 1000), "ps cv ch pk cavalli"),
)
SPEEDS = _spellings(
    (RPM, "rpm r/min rev/min revs/min revs rev/minute min1 1/min /min u/min upm giri/min giri/minuto giri g/min"),
    (RPM, "giri/1' tr/min tr/mn umdrehungen/minute revolutions/minute revs/minute"),
    (Unit("rev/s", 60), "rps r/s rev/s u/s giri/s"),
    (Unit("rad/s", 30 / math.pi), "rad/s rad/sec"),
)
# A speed spelt so was copied from a German or Italian plate, where 1.480 is 1480.
CONTINENTAL_SPEEDS = frozenset({"1/min", "min1", "u/min", "upm", "giri/min", "giri/minuto", "giri", "g/min", "giri/1'"})
TORQUES = _spellings(
    (NM, "nm n/m newtonmetre newtonmetres newtonmeter newtonmeters"),
    (Unit("kN·m", 1e3), "knm"),
    (Unit("MN·m", 1e6), "meganm"),
    (Unit("daN·m", 10), "danm"),
    (Unit("N·cm", 0.01), "ncm"),
    (Unit("N·mm", 0.001), "nmm millinm"),
    (Unit("kgf·m", GRAVITY), "kgm kgfm kpm mkg mkp mkgf"),
    (Unit("kgf·cm", GRAVITY / 100), "kgcm kgfcm kpcm"),
    (LB_IN, _either_order(_POUNDS, "in ins inch inches")),
    (Unit("lb·ft", 12 * POUND_INCH_NM), _either_order(_POUNDS, "ft foot feet")),
    (Unit("oz·in", POUND_INCH_NM / 16), _either_order("oz ozf", "in")),
    (Unit("kip·in", 1000 * POUND_INCH_NM), _either_order("kip kips", "in")),
    (Unit("kip·ft", 12_000 * POUND_INCH_NM), _either_order("kip kips", "ft")),
)
SHARES = _spellings((PERCENT_OF, "% percent %flt prozent"), (TIMES, "x times xflt fach fache fachen mal volte"))
LENGTHS = _spellings(
    (MM, "mm millimetre millimetres millimeter millimeters millimetri"),
    (Unit("cm", 10), "cm"),
    (Unit("m", 1000), "m metre metres meter meters metri"),
    (Unit("µm", 0.001), "µm um micron microns"),
    (INCH, '" in ins inch inches zoll pollici pollice'),
    (Unit("ft", 12 * INCH_MM), "ft foot feet"),
    (MIL, "mil mils thou"),
)
ANGLES = _spellings(
    (DEGREE, "° deg degs degree degrees grad gradi grado"),
    (Unit("′", 1 / 60), "' min arcmin minutes"),
    (Unit("mrad", 0.18 / math.pi), "mrad"),
    (Unit("rad", 180 / math.pi), "rad"),
)
TEMPERATURES = _spellings(
    (CELSIUS, "c °c oc c° degc degreesc celsius °celsius gradc gradcelsius gradic centigrade"),
    (FAHRENHEIT, "f °f of f° degf degreesf fahrenheit °fahrenheit"),
    (Unit("K", 1, 273.15), "k kelvin"),
)
_HOURS = ("h", "hr", "hrs", "hour", "hours", "std", "stunde", "stunden", "ora", "ore")
_A_DAY = ("", "/d", "/day", "/tag", "/g", "/giorno", "daily", "täglich")
HOURS = {hour + day: HOUR for hour in _HOURS for day in _A_DAY} | {f"min{day}": Unit("min", 1 / 60) for day in _A_DAY}
_START_WORDS = (
    "start starts startups starts/stops operations ops cycles c times anläufe anläufen schaltungen schaltspiele "
    "einschaltungen mal avviamenti avvii manovre cicli volte"
)
_STARTS = ("", "1", "x", *_START_WORDS.split())
STARTS = (
    {f"{start}/{hour}": PLAIN for start in _STARTS for hour in _HOURS}
    | {f"{start}/min": Unit("/min", 60) for start in _STARTS}
    | {f"{start}/{minute}": Unit("/min", 60) for start in _STARTS[3:] for minute in ("minute", "minuto")}
    | dict.fromkeys(("x", "start", "starts", "anläufe", "avviamenti", "sph"), PLAIN)
)
INERTIAS = _spellings(
    (KGM2, "kgm2 nms2"),
    (Unit("kg·cm²", 1e-4), "kgcm2"),
    (Unit("kg·mm²", 1e-6), "kgmm2"),
    (LB_FT2, "lbft2 lbsft2 lbmft2 lbfft2"),
    (Unit("lb·in²", LB_FT2.factor / 144), "lbin2 lbsin2 lbmin2 lbfin2"),
    (Unit("lb·in·s²", POUND_INCH_NM), "lbins2 lbfins2 inlbs2 lbinsec2 inlbsec2"),
    (Unit("slug·ft²", 12 * POUND_INCH_NM), "slugft2 lbfts2 lbffts2"),
)
STIFFNESSES = {
    f"{key}/{angle}": Unit(f"{unit.label}/{label}", unit.factor * per_rad)
    for key, unit in (TORQUES | {"mnm": TORQUES["meganm"]}).items()
    for angle, label, per_rad in (("rad", "rad", 1), ("deg", "°", 180 / math.pi), ("°", "°", 180 / math.pi))
}
_POLES = "p pole poles pol polig polige poli"
_CYLINDERS = "cyl cyls cylinder cylinders zyl zylinder cil cilindri"

KINDS = {
    "power": Kind("kW", POWERS, KW, HP, phrase("7.5 kW, 10 hp, 100 PS"), 200_000, 1e7),
    "speed": Kind("rpm", SPEEDS, RPM, RPM, phrase("1480 rpm, 155 rad/s"), 200_000, 200_000),
    "torque": Kind("Nm", TORQUES, NM, LB_IN, phrase("500 Nm, 2.4 kNm, 4500 lb-in, 375 ft-lb"), 2e7, 1e10),
    "peak": Kind("Nm", TORQUES | SHARES, NM, LB_IN, phrase("500 Nm, 4500 lb-in, 150%, 2.2x"), 2e7, 1e10),
    "length": Kind("mm", LENGTHS, MM, INCH, phrase("140 mm, 5.5 in"), 10_000, 25_000),
    "shaft": Kind("mm", LENGTHS, MM, INCH, phrase("42 mm, 1-7/8 in"), 999, 5000),
    "offset": Kind("mm", LENGTHS, MM, INCH, phrase("0.1 mm, 0.005 in, 5 mils"), 50, 999),
    "angle": Kind("deg", ANGLES, DEGREE, DEGREE, phrase("0.5°, 30', 1 mrad, 0.1 mm/100 mm"), 90, 90),
    "temperature": Kind("C", TEMPERATURES, CELSIUS, FAHRENHEIT, phrase("40 °C, 104 °F"), 300, 999),
    "hours": Kind("h", HOURS, HOUR, HOUR, phrase("8, 24 h"), 24, 24),
    "starts": Kind("", STARTS, PLAIN, PLAIN, phrase("10, 10/h, 2/min"), 10_000, 100_000),
    "count": Kind("", _spellings((PLAIN, f"{_POLES} {_CYLINDERS}")), PLAIN, PLAIN, phrase("4, 6"), 100, 100),
    "percent": Kind(
        "%", _spellings((PERCENT, "% %rh %rf %ur percent prozent")), PERCENT, PERCENT, phrase("50%"), 100, 100
    ),
    "factor": Kind("", {"x": PLAIN}, PLAIN, PLAIN, phrase("1.5, 2"), 20, 20),
    "ratio": Kind(
        "", {":1": PLAIN, "/1": PLAIN, "to1": PLAIN, "zu1": PLAIN}, PLAIN, PLAIN, phrase("40, 40:1"), 999, 100_000
    ),
    "frequency": Kind("Hz", {"hz": HERTZ, "hertz": HERTZ}, HERTZ, HERTZ, phrase("50 Hz, 60 Hz"), 400, 400),
    "inertia": Kind("kgm2", INERTIAS, KGM2, LB_FT2, phrase("2.5 kgm2, 60 lb-ft2, GD2 10 kgm2"), 1e5, 1e7),
    "stiffness": Kind("Nm/rad", STIFFNESSES, NM_PER_RAD, LB_IN_PER_RAD, phrase("50 kNm/rad, 0.4 MNm/rad"), 1e10, 1e12),
}
