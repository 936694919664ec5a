"""The line that follows the person through the wizard: the torque, and how many types still fit."""

from dataclasses import dataclass

from catalogue.records import Catalogue
from selection.answers.reading import Reading
from selection.engine.selector import count_fitting


@dataclass(frozen=True, slots=True)
class Tally:
    torque_nm: float
    speed_rpm: float
    fitting: int
    offered: int
    # Counted for a uniform load, until the machine is known.
    provisional: bool
    is_load_assumed: bool
    is_speed_assumed: bool
    # The count depends on it.
    assumed_shaft_mm: float | None


def tally(reading: Reading, catalogue: Catalogue) -> Tally | None:
    """`None` until there are a power and a speed to go on."""
    if not reading.couplings_so_far:
        return None
    _, duty = reading.couplings_so_far[-1]
    return Tally(
        duty.running_torque_nm(),
        duty.torque_speed_rpm,
        *count_fitting(duty, catalogue),
        reading.values.keys().isdisjoint(("application", "load_class")),
        not duty.typical.isdisjoint(("power_kw", "torque_nm")),
        "speed_rpm" in duty.typical,
        duty.driving_shaft_mm if "driving_shaft_mm" in duty.typical else None,
    )
