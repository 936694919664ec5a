"""Standard motors: the poles that a speed implies, and the frame and shaft that usually go with a power."""

import math
from typing import NamedTuple

from catalogue.memo import until_revised
from catalogue.records import Catalogue, MotorFrame, MotorOutput
from selection.engine.checks import within
from selection.engine.duty import ELECTRIC_MOTORS, TORQUE_CONSTANT, Duty
from selection.engine.text import Text

POLES = (2, 4, 6, 8)
SUPPLIES_HZ = (50, 60)
# Close enough to be a rating in horsepower, not one in kilowatts that lies near it.
HORSEPOWER_TOLERANCE = 0.002
SHAFT_STEP_MM = 5


class MotorShaft(NamedTuple):
    diameter_mm: float
    length_mm: float | None = None
    # `None` above the tables.
    frame: MotorFrame | None = None

    @property
    def assumption(self) -> Text:
        if self.frame is None:
            return Text(
                "Motor shaft not given: it is above the standard frames, so {shaft:mm} is assumed from its torque. "
                "Check the data sheet.",
                shaft=self.diameter_mm,
            )
        return Text(
            "Motor shaft not given: {shaft:mm} is assumed, as in the usual frame {frame}. Check the data sheet.",
            shaft=self.diameter_mm,
            frame=frame_name(self.frame),
        )


def frame_name(frame: MotorFrame) -> str:
    return f"{frame.standard} {frame.name}"


def shaft_of(frame: MotorFrame, is_two_pole: bool) -> MotorShaft:
    if is_two_pole and frame.two_pole_shaft_mm:
        return MotorShaft(frame.two_pole_shaft_mm, frame.two_pole_shaft_length_mm or frame.shaft_length_mm, frame)
    return MotorShaft(frame.shaft_mm, frame.shaft_length_mm, frame)


def speed_band_rpm(poles: float, supply_hz: float, catalogue: Catalogue) -> tuple[float, float]:
    synchronous_rpm = 120 * supply_hz / poles
    return catalogue.house_figures["motor_speed_share"] * synchronous_rpm, synchronous_rpm


def windings_at(speed_rpm: float, catalogue: Catalogue) -> list[tuple[float, float]]:
    """The (poles, supply) of each standard motor that turns at this speed. With none, there is a gearbox or a belt."""
    bands = _speed_bands_rpm(catalogue)
    return [winding for winding, (low, high) in bands.items() if within(low, speed_rpm) and within(speed_rpm, high)]


def usual_shaft(
    power_kw: float, speed_rpm: float, windings: list[tuple[float, float]], catalogue: Catalogue
) -> MotorShaft | None:
    """The thickest that a motor of any of these windings usually has."""
    shafts = [
        _shaft_in(outputs, power_kw, speed_rpm, catalogue)
        for poles, supply_hz in windings
        for outputs in _tables(power_kw, poles, supply_hz, catalogue)
    ]
    return max(shafts, key=lambda shaft: shaft.diameter_mm, default=None)


def shaft_for(duty: Duty, catalogue: Catalogue) -> MotorShaft | None:
    """Of the standard motor that the duty describes. A servo has no standard frame."""
    if duty.prime_mover not in ELECTRIC_MOTORS or duty.backlash_free or duty.behind_gearbox:
        return None
    speed_rpm = duty.torque_speed_rpm
    return usual_shaft(duty.running_power_kw(), speed_rpm, windings_at(speed_rpm, catalogue), catalogue)


def typical_rotor_inertia_kgm2(duty: Duty, catalogue: Catalogue) -> float | None:
    """To offer, never to assume unasked. At 60 Hz too it is an IEC induction motor's."""
    if duty.prime_mover == "synchronous_motor" or duty.mill_motor_frame or not shaft_for(duty, catalogue):
        return None
    poles, _ = windings_at(duty.torque_speed_rpm, catalogue)[0]
    output = _next_output(_outputs(catalogue, "IEC", poles), duty.running_power_kw(), catalogue)
    return output.rotor_inertia_kgm2 if output else None


def _tables(power_kw: float, poles: float, supply_hz: float, catalogue: Catalogue) -> list[list[MotorOutput]]:
    iec, nema = _outputs(catalogue, "IEC", poles), _outputs(catalogue, "NEMA", poles) if supply_hz == 60 else []
    if any(abs(output.power_kw - power_kw) <= HORSEPOWER_TOLERANCE * power_kw for output in nema):
        return [nema]
    return [outputs for outputs in (iec, nema) if outputs]


def _shaft_in(outputs: list[MotorOutput], power_kw: float, speed_rpm: float, catalogue: Catalogue) -> MotorShaft:
    if output := _next_output(outputs, power_kw, catalogue):
        return shaft_of(output.frame, output.poles == 2)
    torque_nmm = 1000 * TORQUE_CONSTANT * power_kw / speed_rpm
    needed_mm = (16 * torque_nmm / (math.pi * catalogue.house_figures["motor_shaft_stress_mpa"])) ** (1 / 3)
    last = shaft_of(outputs[-1].frame, outputs[-1].poles == 2)
    return MotorShaft(max(float(math.ceil(needed_mm / SHAFT_STEP_MM) * SHAFT_STEP_MM), last.diameter_mm))


def _next_output(outputs: list[MotorOutput], power_kw: float, catalogue: Catalogue) -> MotorOutput | None:
    """At or above the power, since that may be only what the machine absorbs."""
    least_kw = power_kw / (1 + catalogue.house_figures["motor_power_tolerance"])
    return next((output for output in outputs if within(least_kw, output.power_kw)), None)


@until_revised(maxsize=64)
def _outputs(catalogue: Catalogue, standard: str, poles: float) -> list[MotorOutput]:
    return [each for each in catalogue.motor_outputs if (each.frame.standard, each.poles) == (standard, poles)]


@until_revised(maxsize=2)
def _speed_bands_rpm(catalogue: Catalogue) -> dict[tuple[float, float], tuple[float, float]]:
    return {(poles, hz): speed_band_rpm(poles, hz, catalogue) for poles in POLES for hz in SUPPLIES_HZ}
