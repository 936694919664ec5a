"""What every page that shows a selection starts from."""

from selection.engine.advice import Price
from selection.engine.duty import Duty
from selection.engine.results import Selection
from selection.engine.selector import select
from selection.engine.text import Formula, Text, quantity_text
from selection.presentation.assumed import load_at_speed
from selection.presentation.labels import CHOICE_NAMES
from selection.presentation.prices import PriceOf
from selection.torsion.rescreening import rescreened
from selection.web.wizard.state import State


def selection_for(duty: Duty, state: State) -> Selection:
    catalogue = state.request.catalogue()
    return rescreened(select(duty, catalogue), state.torsion, catalogue)


def amounts(price_of: PriceOf | None) -> Price | None:
    return price_of and (lambda found: money.amount if (money := price_of(found.size, found.element)) else None)


def heading(position: str, duty: Duty) -> Text:
    torque = load_at_speed(quantity_text(duty.running_torque_nm(), "Nm"), duty.torque_speed_rpm, duty.typical)
    if not position:
        return torque
    return Formula("{position}: {torque}", position=CHOICE_NAMES["coupling_position"][position], torque=torque)
