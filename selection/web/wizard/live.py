"""The line that follows the person through the wizard: the torque, and how many types still fit."""

from dataclasses import dataclass

from catalogue.records import Catalogue
from selection.answers.reading import Reading
from selection.engine.selector import count_fitting
from selection.engine.validation import InvalidDuty, make_duty


@dataclass(frozen=True, slots=True)
class Tally:
    torque_nm: float
    speed_rpm: float
    fitting: int
    offered: int
    # Counted for a uniform load, until the machine is known.
    provisional: bool


def tally(reading: Reading, catalogue: Catalogue) -> Tally | None:
    """`None` until there are a power and a speed to go on."""
    values = reading.values
    provisional = "application" not in values and "load_class" not in values
    try:
        duty = make_duty(values | {"load_class": "uniform"} if provisional else values, catalogue)
    except InvalidDuty:
        return None
    return Tally(duty.running_torque_nm(), duty.torque_speed_rpm, *count_fitting(duty, catalogue), provisional)
