"""The figures on which sizes are screened. Each must rule out only what the method's own checks would."""

import math
from collections.abc import Sequence

from catalogue.records import Hub, Size
from selection.engine.screening import Limit
from selection.engine.space import GAP_TOLERANCE_MM, gap_play_mm


def _hubs(size: Size, own: Sequence[Hub]) -> Sequence[Hub]:
    return size.hubs if size.type.reversible and not size.version else own


def _largest_bore_mm(hubs: Sequence[Hub]) -> float | None:
    return max(hub.max_bore_mm or math.inf for hub in hubs) if hubs else None


def _smallest_bore_mm(hubs: Sequence[Hub]) -> float | None:
    return min(hub.min_bore_mm or 0 for hub in hubs) if hubs and all(hub.max_bore_mm for hub in hubs) else None


def _gap_limits(machine_may_move: bool) -> tuple[Limit, Limit]:
    def play_mm(size: Size) -> float:
        return max(GAP_TOLERANCE_MM, gap_play_mm(size) * machine_may_move) if size.max_gap_mm is None else 0

    def longest_mm(size: Size) -> float | None:
        return size.gap_mm and (size.max_gap_mm or size.gap_mm)

    return (
        Limit(
            lambda size, _: longest_mm(size) or None, fails_past=lambda size, _: (longest_mm(size) or 0) + play_mm(size)
        ),
        Limit(lambda size, _: size.gap_mm or None, True, lambda size, _: (size.gap_mm or 0) - play_mm(size)),
    )


LARGEST_DRIVING_BORE = Limit(lambda size, _: _largest_bore_mm(_hubs(size, size.driving_hubs)))
LARGEST_DRIVEN_BORE = Limit(lambda size, _: _largest_bore_mm(_hubs(size, size.driven_hubs)))
SMALLEST_DRIVING_BORE = Limit(lambda size, _: _smallest_bore_mm(_hubs(size, size.driving_hubs)), is_floor=True)
SMALLEST_DRIVEN_BORE = Limit(lambda size, _: _smallest_bore_mm(_hubs(size, size.driven_hubs)), is_floor=True)
# The longest and the shortest, by whether a machine may be moved to suit.
GAPS = {may_move: _gap_limits(may_move) for may_move in (True, False)}
DIAMETER = Limit(lambda size, _: size.outside_diameter_mm, is_floor=True)
SPEED = Limit(lambda size, _: size.max_speed_rpm)
BALANCED_SPEED = Limit(lambda size, _: size.max_speed_rpm and max(size.max_speed_rpm, size.balanced_speed_rpm or 0))
ANGLE = Limit(lambda size, _: size.max_angle_deg)
ANGLE_OF_ALL_MESHES = Limit(lambda size, _: size.max_angle_deg and size.max_angle_deg * (size.type.gear_meshes or 1))
OFFSET = Limit(lambda size, _: size.max_offset_mm)
AXIAL = Limit(lambda size, _: size.max_axial_mm)
TWICE_NOMINAL_TORQUE = Limit(lambda size, _: size.nominal_torque_nm and 2 * size.nominal_torque_nm)
