"""OpenTorsion's part: a chain's natural frequencies, and how it answers a harmonic torque. Slow to import."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import opentorsion
from numpy.typing import NDArray

from selection.torsion.chain import Chain
from selection.torsion.driveline import DRIVING

Reals = NDArray[np.float64]
Complexes = NDArray[np.complex128]

# Frequencies further apart than this, squared, are lost in a double's rounding.
SMALLEST_EIGENVALUE_SHARE = 1e-13
# Keeps the reference drive's response finite at resonance. It cancels out of every result.
REFERENCE_LOSS_FACTOR = 0.1


class IllConditioned(ValueError):
    """The chain's figures differ by so many powers of ten that its lowest frequency cannot be trusted."""


def natural_frequencies_hz(chain: Chain, coupling_nm_per_rad: float) -> tuple[float, ...]:
    """Rising, without the rigid-body mode."""
    eigenvalues, _ = _assembly(chain, coupling_nm_per_rad).undamped_modal_analysis()
    squares = np.sort(eigenvalues.real)[1:]
    if not np.isfinite(squares).all() or squares[0] <= squares[-1] * SMALLEST_EIGENVALUE_SHARE:
        raise IllConditioned
    return tuple(math.sqrt(square) / math.tau for square in squares)


@dataclass(frozen=True, slots=True)
class Receptance:
    """A drive solved once with a reference coupling, by order (rows) and speed (columns).

    Changing one spring changes the answer in closed form, so every grade and temperature costs a division, not a solve.
    """

    reference_nm_per_rad: complex
    # The coupling's twist for a unit torque at the exciting machine, and for a unit pair across the coupling itself.
    from_machine: Complexes
    across: Complexes

    def transmitted(self, stiffness_nm_per_rad: Complexes) -> Reals:
        """Coupling torque ÷ exciting torque. The stiffness's imaginary part is the damping."""
        twist = self.from_machine / (1 + (stiffness_nm_per_rad - self.reference_nm_per_rad) * self.across)
        return np.abs(stiffness_nm_per_rad * twist)


def receptance(chain: Chain, coupling_nm_per_rad: float, sides: Sequence[str], frequencies_hz: Reals) -> Receptance:
    """`frequencies_hz` has a row for each of `sides`, at whose far end that torque acts."""
    # Rubber's damping falls with frequency (c = C / Mω), so this much at 1 rad/s is divided by ω.
    assembly = _assembly(chain, coupling_nm_per_rad, coupling_nm_per_rad * REFERENCE_LOSS_FACTOR)
    node, omegas = chain.coupling_node, math.tau * frequencies_hz.ravel()
    pair = np.zeros((assembly.dofs, omegas.size), dtype=complex)
    pair[node], pair[node + 1] = 1, -1
    try:
        angles, _ = assembly.ss_response(pair, omegas, C_func=lambda omega: assembly.C / omega)
    except np.linalg.LinAlgError as error:
        raise IllConditioned from error
    angles = angles.reshape(assembly.dofs, *frequencies_hz.shape)
    # By reciprocity, a machine's angle under the pair is the coupling's twist under a torque at that machine.
    from_machine = np.array([angles[0 if side == DRIVING else -1, row] for row, side in enumerate(sides)])
    return Receptance(
        coupling_nm_per_rad * complex(1, REFERENCE_LOSS_FACTOR), from_machine, angles[node] - angles[node + 1]
    )


def _assembly(chain: Chain, coupling_nm_per_rad: float, coupling_damping: float = 0) -> opentorsion.Assembly:
    shafts = [
        opentorsion.Shaft(node, node + 1, k=stiffness, c=coupling_damping if node == chain.coupling_node else 0)
        for node, stiffness in enumerate(chain.stiffnesses_with(coupling_nm_per_rad))
    ]
    disks = [opentorsion.Disk(node, inertia) for node, inertia in enumerate(chain.inertias_kgm2)]
    return opentorsion.Assembly(shafts, disks)
