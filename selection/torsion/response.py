"""Vibratory torque and heat in the rubber at each speed, once its temperature has settled."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from selection.engine.vibration.chain import Chain
from selection.engine.vibration.criticals import Critical, SpeedRange
from selection.engine.vibration.orders import Order
from selection.engine.vibration.stiffness import COLD_C, Grade
from selection.torsion.solver import Reals, Receptance, receptance

# The frequency at which the vibratory torque TKW is printed.
RATED_HZ = 10
# Far from resonance a torque can round to zero, and its share of the limit would be 0 / 0.
LEAST_TORQUE_NM = 1e-12
SETTLED_K = 0.05
MAX_ROUNDS = 120
# From cold to hot a resonance moves by a few times its own width, so this many steps cannot miss it.
BAND_STEPS = 16
# Speeds lie 0.6 % apart where so many allow it: an eighth of the narrowest peak that these rubbers give.
SPEED_STEP = 0.006
FEWEST_SPEEDS, MOST_SPEEDS = 40, 160
# A plot reaches at least this far either side of the rated speed.
PLOT_SHARE = 0.1


@dataclass(frozen=True, slots=True)
class Rubber:
    """A grade of which every figure that the response needs is printed."""

    stiffness_nm_per_rad: float
    magnifier: float
    relative_damping: float
    hot_c: float
    hot_factor: float
    # `None` where no allowable heat is printed, so that its warming cannot be worked out.
    kelvin_per_watt: float | None

    @classmethod
    def of(cls, grade: Grade) -> "Rubber | None":
        e = grade.rubber
        if not (e and e.magnifier and e.relative_damping and e.hot_temperature_c and e.hot_stiffness_factor):
            return None
        warming = e.heat_rise_k / grade.heat_limit_w if e.heat_rise_k and grade.heat_limit_w else None
        return cls(
            grade.cold_nm_per_rad, e.magnifier, e.relative_damping, e.hot_temperature_c, e.hot_stiffness_factor, warming
        )

    def factor_at(self, temperature_c: Reals) -> Reals:
        """St. Only its end is printed as a figure, so it is taken as a straight line."""
        return np.interp(temperature_c, (COLD_C, self.hot_c), (1, self.hot_factor))


@dataclass(frozen=True, slots=True)
class Shaking:
    """The drive under the exciting torques, by order (rows) and speed (columns), at any temperature."""

    speeds_rpm: Reals
    frequencies_hz: Reals
    torques_nm: Reals
    receptance: Receptance

    def at(self, rubber: Rubber, temperature_c: Reals) -> tuple[Reals, Reals]:
        """Each order's torque in the coupling, and the heat of them all."""
        factor = rubber.factor_at(temperature_c)
        stiffness = rubber.stiffness_nm_per_rad * factor
        torques = self.torques_nm * self.receptance.transmitted(stiffness * (1 + 1j * factor / rubber.magnifier))
        torques = np.maximum(torques, LEAST_TORQUE_NM)
        heat = rubber.relative_damping * factor * torques**2 * self.frequencies_hz / (2 * stiffness)
        return torques, heat.sum(axis=0)


@dataclass(frozen=True, slots=True)
class Response:
    """A figure for each speed. Orders add up as if their peaks met, which is the worst they can do."""

    speeds_rpm: Reals
    torque_nm: Reals
    # `None` where the size prints no vibratory torque, and likewise for the heat that sets the temperature.
    torque_limit_nm: Reals | None
    heat_w: Reals
    temperature_c: Reals | None
    settled: NDArray[np.bool_]


def sweep_speeds(speeds: SpeedRange, criticals: Sequence[Critical]) -> Reals:
    low = min(speeds.low_rpm, speeds.rated_rpm * (1 - PLOT_SHARE))
    high = max(speeds.high_rpm, speeds.rated_rpm * (1 + PLOT_SHARE))
    count = min(max(round(math.log(high / low) / SPEED_STEP), FEWEST_SPEEDS), MOST_SPEEDS)
    grid, peaks = np.geomspace(low, high, count), []
    for critical in criticals:
        if critical.order.torque_nm:
            # A mode that hardly twists the coupling has a narrow band and a sharp peak, which the grid would miss.
            is_narrow = critical.cold_rpm / critical.hot_rpm < (grid[1] / grid[0]) ** BAND_STEPS
            band = np.linspace(critical.hot_rpm, critical.cold_rpm, BAND_STEPS + 1 if is_narrow else 2)
            peaks += [rpm for rpm in band if low < rpm < high]
    marks = [speeds.low_rpm, speeds.idle_rpm, speeds.rated_rpm, speeds.high_rpm]
    return np.unique([*grid, *peaks, *marks])


def shake(chain: Chain, coupling_nm_per_rad: float, orders: Sequence[Order], speeds_rpm: Reals) -> Shaking:
    excited = [order for order in orders if order.torque_nm]
    frequencies = np.outer([order.per_coupling_turn / 60 for order in excited], speeds_rpm)
    torques = np.array([[(order.torque_nm or 0) * order.speed_ratio] for order in excited])
    solved = receptance(chain, coupling_nm_per_rad, [order.side for order in excited], frequencies)
    return Shaking(speeds_rpm, frequencies, torques, solved)


def respond(shaking: Shaking, rubber: Rubber, ambient_c: float, vibratory_torque_nm: float | None) -> Response:
    """Rubber that is already hot can stay in a resonance that cold rubber would miss, so both starts are tried."""
    starts = [np.full(shaking.speeds_rpm.shape, float(start)) for start in (COLD_C, rubber.hot_c)]
    (cool, cool_settled), (warm, warm_settled) = (_settle(shaking, rubber, ambient_c, start) for start in starts)
    (cool_torques, cool_heat), (warm_torques, warm_heat) = shaking.at(rubber, cool), shaking.at(rubber, warm)
    torques = np.where(warm_torques.sum(axis=0) > cool_torques.sum(axis=0), warm_torques, cool_torques)
    total, heat = torques.sum(axis=0), np.maximum(cool_heat, warm_heat)
    limit = None
    if vibratory_torque_nm:
        # Each order uses up a share of the limit at its own frequency.
        limit = total / (torques / (vibratory_torque_nm * np.sqrt(RATED_HZ / shaking.frequencies_hz))).sum(axis=0)
    temperature = ambient_c + rubber.kelvin_per_watt * heat if rubber.kelvin_per_watt else None
    return Response(shaking.speeds_rpm, total, limit, heat, temperature, cool_settled & warm_settled)


def _settle(shaking: Shaking, rubber: Rubber, ambient_c: float, start_c: Reals) -> tuple[Reals, NDArray[np.bool_]]:
    """Renold's iteration, in steps too short to jump over a resonance. A step that turns back is halved."""
    temperature, step, last_miss = start_c, np.ones_like(start_c), np.zeros_like(start_c)
    settled = np.full(start_c.shape, True)
    if rubber.kelvin_per_watt is None:
        return temperature, settled
    longest_k = (rubber.hot_c - COLD_C) / BAND_STEPS
    for _ in range(MAX_ROUNDS):
        _, heat = shaking.at(rubber, temperature)
        # Past either end of St nothing changes any more.
        miss = np.clip(ambient_c + rubber.kelvin_per_watt * heat, COLD_C, rubber.hot_c) - temperature
        settled = np.abs(miss) < SETTLED_K
        if settled.all():
            break
        step = np.where(miss * last_miss < 0, step / 2, step)
        temperature, last_miss = temperature + np.clip(step * miss, -longest_k, longest_k), miss
    return temperature, settled
