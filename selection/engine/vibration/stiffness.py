"""How stiff a coupling is under its mean load, at either end of what its catalogue allows."""

from dataclasses import dataclass

from catalogue.records import Element, ElementRating, Size
from selection.engine.tables import interpolate
from selection.engine.text import Text

# Renold measures stiffness and damping at this temperature.
COLD_C = 30
NO_STIFFNESS = Text(
    "The maker prints no dynamic torsional stiffness for this coupling, so ask the maker for the check."
)


@dataclass(frozen=True, slots=True)
class Grade:
    """A rubber grade, cold and hot; or, with no rubber, the stiff and soft ends of a printed band."""

    rubber: Element | None
    cold_nm_per_rad: float
    hot_nm_per_rad: float
    heat_limit_w: float | None = None


def has_stiffness(size: Size) -> bool:
    return bool(size.nominal_torque_nm and _printed(size))


def load_share(size: Size, mean_torque_nm: float) -> float:
    assert size.nominal_torque_nm
    return mean_torque_nm / size.nominal_torque_nm


def printed_shares(size: Size) -> tuple[float, float]:
    """The loads between which every stiffness of this size is printed."""
    curves = [rating.stiffness for rating in _printed(size)]
    return max(curve[0][0] for curve in curves), min(curve[-1][0] for curve in curves)


def grades_of(size: Size, mean_torque_nm: float) -> list[Grade]:
    share = load_share(size, mean_torque_nm)
    grades, bounds = [], []
    for rating in _printed(size):
        element, stiffness = rating.element, interpolate(rating.stiffness, share)
        if element.kind == "stiffness_bound":
            # A gear coupling's meshes are springs in series.
            bounds.append(stiffness / (size.type.gear_meshes or 1))
        else:
            hot = stiffness * (element.hot_stiffness_factor or 1)
            grades.append(Grade(element, stiffness, hot, rating.heat_limit_w))
    return grades or [Grade(None, max(bounds), min(bounds))]


def _printed(size: Size) -> list[ElementRating]:
    # A rigid coupling is rated as a flexible one, but does not share its stiffness.
    if size.type.gear_meshes == 0:
        return []
    return [rating for rating in size.element_ratings.values() if rating.stiffness]
