"""Answers that can be read but are probably not what was meant."""

import math
from collections.abc import Iterator, Mapping

from selection.answers.entries import Draft, Entry, running_torque_nm
from selection.answers.gearbox import Coupling
from selection.answers.numbers import THOUSAND_OR_UNIT, exact_text
from selection.answers.problems import spelt_choice
from selection.answers.quantities import Quantity
from selection.answers.units import INCH, KINDS
from selection.engine.fields import FIELDS
from selection.engine.text import Text
from selection.presentation.units import INCH_MM

SHAFTS = tuple(name for name, answer in FIELDS.items() if answer.kind == "shaft")
# Motor shafts work at 5 to 30 MPa in shear and gearbox outputs at up to about 100. This only spots slips.
TOO_HIGH_SHEAR_MPA = 150
# Few shafts are thinner than this in millimetres, or thicker than this in inches.
MM_OR_INCH_DIVIDE = 12
THINNEST_USUAL_SHAFT_MM = 5
LARGE_POWER_KW = 1500
LARGE_OFFSET_MM = 10
LARGE_ANGLE_DEG = 6
CALIPER_MM = 0.03
# A shaft that has been in service, read with an everyday caliper.
WORN_MM = 0.1


def is_too_thin(shaft_mm: float, torque_nm: float) -> bool:
    return 16_000 * torque_nm / (math.pi * shaft_mm**3) > TOO_HIGH_SHEAR_MPA


def ask_about_bare_lengths(draft: Draft, entries: Mapping[str, Entry], couplings: list[Coupling]) -> None:
    """Of what was just typed: 1.875 is no shaft in millimetres, and 42 is none in inches."""
    for name in (*SHAFTS, "shaft_gap_mm"):
        quantity = entries[name].quantity if name in entries else None
        if quantity is None or not quantity.is_bare:
            continue
        if name == "shaft_gap_mm":
            is_doubtful = quantity.is_fraction and quantity.unit is not INCH and len(entries[name].facts) == 1
        else:
            is_doubtful = _is_in_the_other_unit(quantity, _torque_on(name, couplings))
        if is_doubtful:
            units = ("mm", "in") if quantity.unit is INCH else ("in", "mm")
            choices = [spelt_choice(f"{exact_text(quantity.figure)} {unit}") for unit in units]
            draft.refuse(name, Text("Is {figure} in inches or in millimetres?", figure=quantity.figure), *choices)


def find_slips(
    texts: Mapping[str, str], entries: Mapping[str, Entry], couplings: list[Coupling]
) -> Iterator[tuple[str, Text]]:
    """Later ones are the more telling, where an answer has two."""
    quantities = {name: entry.quantity for name, entry in entries.items() if entry.quantity}
    for name, quantity in quantities.items():
        if warning := _slip_of_one(name, texts[name], quantity):
            yield name, warning
    shafts = [(name, quantities[name].value, _torque_on(name, couplings)) for name in SHAFTS if name in quantities]
    thin = [(name, shaft_mm, torque) for name, shaft_mm, torque in shafts if torque and is_too_thin(shaft_mm, torque)]
    for name, _, torque_nm in thin:
        yield (
            name,
            Text(
                "This shaft is far too thin for {torque:Nm}. Check its unit, the power and the speed.", torque=torque_nm
            ),
        )
    power = quantities.get("power_kw")
    if power and power.is_bare and power.figure >= 50 and power.unit is not power.kind.us:
        fits_watts = thin and not any(is_too_thin(shaft_mm, torque_nm / 1000) for _, shaft_mm, torque_nm in thin)
        if fits_watts or (power.value >= LARGE_POWER_KW and not shafts):
            yield (
                "power_kw",
                Text("Read as kilowatts. If you meant watts, type {text}.", text=f"{exact_text(power.figure)} W"),
            )
    motor = couplings[0][1]
    if motor.get("peak_torque_nm", math.inf) < (running_torque_nm(motor) or 0):
        yield "peak_torque_nm", Text("This is below the running torque. For a share of it, type 150% or 1.5x.")


def _is_in_the_other_unit(shaft: Quantity, torque_nm: float | None) -> bool:
    if shaft.unit is INCH:
        return shaft.figure > MM_OR_INCH_DIVIDE and not (torque_nm and is_too_thin(shaft.figure, torque_nm))
    if shaft.is_fraction or shaft.figure > MM_OR_INCH_DIVIDE:
        return shaft.is_fraction
    return (
        is_too_thin(shaft.value, torque_nm) if torque_nm and shaft.value >= 3 else shaft.value < THINNEST_USUAL_SHAFT_MM
    )


def _torque_on(shaft: str, couplings: list[Coupling]) -> float | None:
    position, values = couplings[0 if shaft in ("driving_shaft_mm", "gearbox_input_shaft_mm") else -1]
    return None if (shaft, position) == ("gearbox_input_shaft_mm", "output") else running_torque_nm(values)


def _slip_of_one(name: str, text: str, quantity: Quantity) -> Text | None:
    kind, value = FIELDS[name].kind, quantity.value
    if kind == "shaft":
        return _shaft_hint(quantity)
    if not quantity.is_bare:
        return None
    if kind == "speed" and THOUSAND_OR_UNIT.fullmatch(text) and value < 1000:
        return Text(
            "Read as {speed:rpm}. If you meant {thousands}, leave the mark out.", speed=value, thousands=value * 1000
        )
    if name == "speed_rpm" and value in (50, 60):
        return Text("Read as {speed:rpm}. If this is the supply frequency, type {speed} Hz.", speed=value)
    if kind == "offset" and name != "axial_mm" and abs(value) >= LARGE_OFFSET_MM:
        return Text(
            "This is very large. If you meant thousandths of an inch, type {figure} mils.", figure=quantity.figure
        )
    if kind == "angle" and value >= LARGE_ANGLE_DEG:
        return Text("This is very large. If you meant minutes of arc, type {figure}'.", figure=value)
    if kind == "percent" and 0 < value < 1:
        return Text("Read as {share:%}. If you meant {percent:%}, type that.", share=value, percent=value * 100)
    return None


def _shaft_hint(shaft: Quantity) -> Text | None:
    """A caliper gives a shaft in its own unit, whichever the shaft was made in."""
    sixteenths = round(shaft.value / INCH_MM * 16)
    off_inch_mm, off_metric_mm = abs(shaft.value - sixteenths * INCH_MM / 16), abs(shaft.value - round(shaft.value))
    if shaft.unit is INCH and off_inch_mm > CALIPER_MM and _is_nearer(off_metric_mm, off_inch_mm):
        return Text(
            "{inches} in is {metric} mm, so this is probably a metric shaft. If so, type {metric} mm.",
            inches=shaft.figure,
            metric=round(shaft.value),
        )
    is_odd_metric = shaft.unit is KINDS["shaft"].metric and shaft.value * 2 % 1
    if is_odd_metric and off_inch_mm > 0.01 and _is_nearer(off_inch_mm, off_metric_mm):
        return Text("This is probably an inch shaft. If so, type {text}.", text=f"{exact_text(sixteenths / 16)} in")
    return None


def _is_nearer(off_mm: float, off_other_mm: float) -> bool:
    return off_mm <= CALIPER_MM or off_mm <= min(WORN_MM, off_other_mm / 2)
