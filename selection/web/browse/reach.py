"""How far a range or a type reaches in torque, speed and bore."""

from collections.abc import Iterable
from dataclasses import dataclass

from catalogue.records import Catalogue, Range, Size
from selection.sheets.ratings import has_own_ratings


@dataclass(frozen=True, slots=True)
class Reach:
    least_torque_nm: float | None
    most_torque_nm: float | None
    most_speed_rpm: float | None
    most_bore_mm: float | None


def sizes_of(range_: Range, catalogue: Catalogue) -> list[Size]:
    return [size for type_ in catalogue.types_of(range_) for size in catalogue.sizes[type_.code]]


def nominal_torques_nm(size: Size) -> list[float]:
    """One for each element that has a rating of its own, else the size's."""
    if not has_own_ratings(size):
        return []
    torques = (size.nominal_torque_nm, *(rating.nominal_torque_nm for rating in size.element_ratings.values()))
    return [torque for torque in torques if torque]


def reach_of(sizes: Iterable[Size]) -> Reach:
    sizes = list(sizes)
    torques = [torque for size in sizes for torque in nominal_torques_nm(size)]
    speeds = [size.max_speed_rpm for size in sizes if size.max_speed_rpm and has_own_ratings(size)]
    bores = [hub.max_bore_mm for size in sizes for hub in size.hubs if hub.max_bore_mm]
    return Reach(
        min(torques, default=None), max(torques, default=None), max(speeds, default=None), max(bores, default=None)
    )


def frontier(sizes: Iterable[Size]) -> list[tuple[float, float]]:
    """(speed, torque) of each size that no other beats on both, slowest first."""
    points = [
        (size.max_speed_rpm, torque) for size in sizes for torque in nominal_torques_nm(size) if size.max_speed_rpm
    ]
    kept: list[tuple[float, float]] = []
    for speed, torque in sorted(points, reverse=True):
        if not kept or torque > kept[-1][1]:
            kept.append((speed, torque))
    return kept[::-1]
