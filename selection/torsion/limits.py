"""The response held against the coupling's printed limits, at the worst speed of the range."""

from collections.abc import Iterator, Sequence

import numpy as np

from catalogue.records import Size
from selection.engine.checks import CONSULT, SUITABLE, Check, Rule, within
from selection.engine.text import phrase
from selection.engine.vibration.chain import Chain
from selection.engine.vibration.criticals import Critical, Position, SpeedRange
from selection.engine.vibration.orders import Order
from selection.engine.vibration.stiffness import COLD_C, Grade
from selection.torsion.response import Response, Rubber, shake

FIELD = "excitations"
WORST = phrase("{required:Nm} at {speed:rpm}, against a limit of {provided:Nm} at that frequency.")
VIBRATORY_TORQUE = Rule("vibratory_torque", phrase("Vibratory torque"), FIELD, WORST, unit="Nm")
HEAT = Rule(
    "heat",
    phrase("Heat in the rubber"),
    FIELD,
    phrase("{required:W} at {speed:rpm}, against a limit of {provided:W}."),
    unit="W",
)
TEMPERATURE = Rule(
    "rubber_temperature",
    phrase("Rubber temperature"),
    FIELD,
    phrase("{required:C} at {speed:rpm}, against this grade's highest, {provided:C}."),
    phrase("At {speed:rpm} the rubber does not settle below its highest temperature, {provided:C}. It would overheat."),
    unit="C",
)
UNSETTLED = Rule(
    "heat_iteration",
    phrase("Heat iteration"),
    FIELD,
    phrase(
        "Near {speed:rpm} the rubber's temperature does not settle, so the torque and heat there cannot be relied on. "
        "Ask the maker for a full analysis."
    ),
)
STARTING = Rule(
    "starting_torque",
    phrase("Passing a critical speed"),
    FIELD,
    phrase("At most {required:Nm} at {speed:rpm}, against the maximum torque, {provided:Nm}."),
    phrase(
        "If the drive lingered at {speed:rpm}, the torque would swing by {required:Nm}, past the maximum of "
        "{provided:Nm}. A quick start builds up less: ask the maker."
    ),
    unit="Nm",
)
NO_DAMPING = Rule(
    "vibratory_torque",
    phrase("Vibratory torque"),
    FIELD,
    phrase("The maker prints no damping for this coupling, so vibratory torque and heat cannot be worked out."),
)


def running_checks(response: Response, grade: Grade, speeds: SpeedRange) -> Iterator[Check]:
    rpm = response.speeds_rpm
    running = (rpm >= speeds.low_rpm) & (rpm <= speeds.high_rpm)

    def worst(figures: np.ndarray) -> int:
        return int(np.argmax(np.where(running, figures, -np.inf)))

    if response.torque_limit_nm is None:
        yield VIBRATORY_TORQUE.not_printed(float(response.torque_nm[worst(response.torque_nm)]))
    else:
        at = worst(response.torque_nm / response.torque_limit_nm)
        torque_nm, limit_nm = float(response.torque_nm[at]), float(response.torque_limit_nm[at])
        yield VIBRATORY_TORQUE.at_most(torque_nm, limit_nm, speed=round(rpm[at]))
    at = worst(response.heat_w)
    yield HEAT.at_most(float(response.heat_w[at]), grade.heat_limit_w, speed=round(rpm[at]))
    if response.temperature_c is not None and grade.rubber:
        yield TEMPERATURE.below(float(response.temperature_c[at]), grade.rubber.max_temperature_c, speed=round(rpm[at]))
    if (unsettled := running & ~response.settled).any():
        yield UNSETTLED.says(CONSULT, speed=round(rpm[unsettled][0]))


def starting_checks(
    size: Size, chain: Chain, rubber: Rubber, orders: Sequence[Order], criticals: Sequence[Critical]
) -> Iterator[Check]:
    """The steady resonance, cold and on a hot restart: more than a drive that passes through it can build up."""
    passed = [critical for critical in criticals if critical.position is Position.BELOW and critical.order.torque_nm]
    if not passed:
        return
    rpm = np.array([(critical.cold_rpm, critical.hot_rpm) for critical in passed]).ravel()
    temperature_c = np.tile([COLD_C, rubber.hot_c], len(passed))
    torques, _ = shake(chain, rubber.stiffness_nm_per_rad, orders, rpm).at(rubber, temperature_c)
    at = int(np.argmax(torques.sum(axis=0)))
    peak_nm = float(torques[:, at].sum())
    if size.max_torque_nm is None:
        yield STARTING.not_printed(peak_nm)
    else:
        verdict = SUITABLE if within(peak_nm, size.max_torque_nm) else CONSULT
        yield STARTING.says(verdict, peak_nm, size.max_torque_nm, speed=round(rpm[at]))
