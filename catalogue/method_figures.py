"""Which of a size's figures each selection method reads."""

from dataclasses import dataclass

from catalogue.models.ranges import Method


@dataclass(frozen=True, slots=True)
class MethodFigures:
    # Without one of these, the maker must confirm every selection of the size.
    needed: tuple[str, ...]
    optional: tuple[str, ...] = ()


_RADICON = ("rating_kw_per_100rpm", "nominal_torque_nm", "max_speed_rpm", "max_angle_deg")

# Of any method that is held as rows.
TABLED = MethodFigures(
    ("nominal_torque_nm", "max_speed_rpm", "max_angle_deg", "max_offset_mm"),
    ("max_axial_mm", "max_torque_nm", "rating_kw_per_100rpm", "balanced_speed_rpm"),
)
# The slug of the maker who prints each of the others.
METHOD_MAKERS: dict[str, str] = {
    Method.CONE_RING: "radicon",
    Method.GEAR: "radicon",
    Method.RX: "brown",
    Method.VIVA: "rex",
    Method.RENOLD: "renold",
}
METHOD_FIGURES: dict[str, MethodFigures] = {
    Method.CONE_RING: MethodFigures((*_RADICON, "max_offset_mm", "offset_angle_deg"), ("max_axial_mm",)),
    Method.GEAR: MethodFigures(
        (*_RADICON, "reference_speed_rpm"), ("balanced_speed_rpm", "max_offset_mm", "offset_angle_deg", "max_axial_mm")
    ),
    Method.RX: MethodFigures(
        ("max_speed_rpm", "max_angle_deg", "max_offset_mm"), ("balanced_speed_rpm", "max_axial_mm")
    ),
    Method.VIVA: MethodFigures(
        ("nominal_torque_nm", "max_speed_rpm", "angular_swing_mm", "radial_swing_mm"),
        ("max_gap_mm", "max_length_mm", "max_axial_mm"),
    ),
    Method.RENOLD: MethodFigures(
        ("max_torque_nm", "max_speed_rpm", "max_angle_deg", "max_offset_mm", "max_axial_mm"),
        ("nominal_torque_nm", "vibratory_torque_nm", "align_offset_mm", "align_axial_mm"),
    ),
}
