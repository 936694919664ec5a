"""OpenTorsion's part: a chain's natural modes, and from them how it answers a harmonic torque. Slow to import."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import opentorsion
from numpy.typing import NDArray

from selection.engine.vibration.chain import Chain
from selection.engine.vibration.driveline import DRIVING

Reals = NDArray[np.float64]
Complexes = NDArray[np.complex128]

# Frequencies further apart than this, squared, are lost in a double's rounding.
SMALLEST_EIGENVALUE_SHARE = 1e-13
# Too little damping to change a result, but enough that nothing is divided by zero at resonance.
TRACE_OF_DAMPING = 1e-9


class IllConditioned(ValueError):
    """The chain's figures differ by so many powers of ten that its lowest frequency cannot be trusted."""


def natural_frequencies_hz(chain: Chain, coupling_nm_per_rad: float) -> tuple[float, ...]:
    """Rising, without the rigid-body mode."""
    squares, _ = _modes(chain, coupling_nm_per_rad)
    return tuple(math.sqrt(square) / math.tau for square in squares)


@dataclass(frozen=True, slots=True)
class Receptance:
    """A drive solved once with an undamped reference coupling, by order (rows) and speed (columns).

    Changing one spring changes the answer in closed form, so every temperature costs a division, not a solve.
    """

    reference_nm_per_rad: float
    # The coupling's twist for a unit torque at the exciting machine, and for a unit pair across the coupling itself.
    from_machine: Complexes
    across: Complexes

    def transmitted(self, stiffness_nm_per_rad: Complexes) -> Reals:
        """Coupling torque ÷ exciting torque. The stiffness's imaginary part is the damping."""
        twist = self.from_machine / (1 + (stiffness_nm_per_rad - self.reference_nm_per_rad) * self.across)
        return np.abs(stiffness_nm_per_rad * twist)


def receptance(chain: Chain, coupling_nm_per_rad: float, sides: Sequence[str], frequencies_hz: Reals) -> Receptance:
    """`frequencies_hz` has a row for each of `sides`, at whose far end that torque acts."""
    # Twice as stiff, so that its own resonances do not fall on the very speeds that are looked at.
    reference_nm_per_rad = 2 * coupling_nm_per_rad
    squares, shapes = _modes(chain, reference_nm_per_rad)
    twists = shapes[chain.coupling_node] - shapes[chain.coupling_node + 1]
    machines = shapes[[0 if side == DRIVING else -1 for side in sides]]
    # By order, speed and mode.
    gains = twists / (squares * complex(1, TRACE_OF_DAMPING) - (math.tau * frequencies_hz[..., None]) ** 2)
    return Receptance(reference_nm_per_rad, (gains * machines[:, None]).sum(axis=-1), (gains * twists).sum(axis=-1))


def _modes(chain: Chain, coupling_nm_per_rad: float) -> tuple[Reals, Reals]:
    """Each elastic mode's ω², rising, and its shape as a column, scaled to a modal inertia of 1."""
    stiffnesses = chain.stiffnesses_with(coupling_nm_per_rad)
    assembly = opentorsion.Assembly(
        [opentorsion.Shaft(node, node + 1, k=stiffness) for node, stiffness in enumerate(stiffnesses)],
        [opentorsion.Disk(node, inertia) for node, inertia in enumerate(chain.inertias_kgm2)],
    )
    eigenvalues, vectors = assembly.undamped_modal_analysis()
    elastic = np.argsort(eigenvalues.real)[1:]
    squares, shapes = eigenvalues.real[elastic], vectors.real[:, elastic]
    if not np.isfinite(eigenvalues).all() or squares[0] <= squares[-1] * SMALLEST_EIGENVALUE_SHARE:
        raise IllConditioned
    return squares, shapes / np.sqrt(assembly.M.diagonal() @ shapes**2)
