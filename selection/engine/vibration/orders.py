"""What shakes the drive: so many cycles in each turn."""

from dataclasses import dataclass, replace

from selection.engine.duty import Duty
from selection.engine.text import Text
from selection.engine.vibration.chain import Chain
from selection.engine.vibration.driveline import DRIVEN, DRIVING, Driveline

FIRING_HARMONICS = (1, 2, 3)
DEFAULT_STROKES = 4


@dataclass(frozen=True, slots=True)
class Order:
    side: str
    # In each turn of its own machine.
    order: float
    cause: Text
    # Weak in a healthy engine, so it earns a warning and does not rule a coupling out.
    minor: bool = False
    torque_nm: float | None = None
    # That machine's speed ÷ the coupling's.
    speed_ratio: float = 1

    @property
    def per_coupling_turn(self) -> float:
        return self.order * self.speed_ratio


def orders_of(duty: Duty, driveline: Driveline, chain: Chain) -> list[Order]:
    orders = {(order.side, order.order): order for order in _prime_mover_orders(duty, driveline)}
    if driveline.driven_order:
        orders[DRIVEN, driveline.driven_order] = Order(DRIVEN, driveline.driven_order, Text("driven machine"))
    for given in driveline.excitations:
        cause = Text("driving machine") if given.side == DRIVING else Text("driven machine")
        known = orders.get((given.side, given.order), Order(given.side, given.order, cause))
        orders[given.side, given.order] = replace(known, minor=False, torque_nm=given.torque_nm)
    referred = [replace(order, speed_ratio=chain.speed_ratio(order.side)) for order in orders.values()]
    return sorted(referred, key=lambda order: order.per_coupling_turn)


def _prime_mover_orders(duty: Duty, driveline: Driveline) -> list[Order]:
    if not (duty.is_engine and duty.cylinders):
        return [Order(DRIVING, 1, Text("unbalance")), Order(DRIVING, 2, Text("misalignment"))]
    # How often one cylinder fires in each turn.
    single = 2 / (driveline.strokes or DEFAULT_STROKES)
    firing = duty.cylinders * single
    misfires = [Order(DRIVING, single * n, Text("a weak cylinder"), minor=True) for n in (1, 2) if single * n < firing]
    majors = [
        Order(DRIVING, firing * n, Text("firing") if n == 1 else Text("firing harmonic")) for n in FIRING_HARMONICS
    ]
    return misfires + majors
