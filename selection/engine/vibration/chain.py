"""The whole drive as one row of inertias and springs, referred to the coupling's speed."""

from dataclasses import dataclass

from catalogue.records import Size
from selection.engine.vibration.driveline import DRIVEN, DRIVING, Driveline


@dataclass(frozen=True, slots=True)
class Branch:
    """One side, from the coupling outwards."""

    inertias_kgm2: tuple[float, ...]
    stiffnesses_nm_per_rad: tuple[float, ...]
    # The speed of the machine at its end ÷ the coupling's.
    speed_ratio: float


@dataclass(frozen=True, slots=True)
class Chain:
    """Nodes are numbered from the driving end."""

    driving: Branch
    driven: Branch

    @property
    def inertias_kgm2(self) -> tuple[float, ...]:
        return (*reversed(self.driving.inertias_kgm2), *self.driven.inertias_kgm2)

    @property
    def coupling_node(self) -> int:
        """The coupling joins this node to the next."""
        return len(self.driving.inertias_kgm2) - 1

    def stiffnesses_with(self, coupling_nm_per_rad: float) -> tuple[float, ...]:
        before = reversed(self.driving.stiffnesses_nm_per_rad)
        return (*before, coupling_nm_per_rad, *self.driven.stiffnesses_nm_per_rad)

    def speed_ratio(self, side: str) -> float:
        return (self.driving if side == DRIVING else self.driven).speed_ratio


def chain_for(driveline: Driveline, size: Size) -> Chain:
    own_driving, own_driven = own_inertias(size)
    return Chain(
        _branch(driveline, DRIVING, driveline.driving_inertia_kgm2 + (own_driving or 0)),
        _branch(driveline, DRIVEN, driveline.driven_inertia_kgm2 + (own_driven or 0)),
    )


def own_inertias(size: Size) -> tuple[float | None, float | None]:
    """The coupling's driving and driven sides; half each where only the whole is printed."""
    if size.driving_inertia_kgm2 is None and size.inertia_kgm2 is not None:
        return size.inertia_kgm2 / 2, size.inertia_kgm2 / 2
    return size.driving_inertia_kgm2, size.driven_inertia_kgm2


def _branch(driveline: Driveline, side: str, first_kgm2: float) -> Branch:
    inertias, stiffnesses, speed_ratio = [first_kgm2], [], 1.0
    for row in driveline.chain:
        if row.side != side:
            continue
        speed_ratio *= row.gear_ratio if side == DRIVING else 1 / row.gear_ratio
        if row.stiffness_nm_per_rad is None:
            inertias[-1] += row.inertia_kgm2 * speed_ratio**2
        else:
            inertias.append(row.inertia_kgm2 * speed_ratio**2)
            stiffnesses.append(row.stiffness_nm_per_rad * speed_ratio**2)
    return Branch(tuple(inertias), tuple(stiffnesses), speed_ratio)
