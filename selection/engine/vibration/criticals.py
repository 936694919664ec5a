"""The speeds at which an order meets a natural frequency, and where they lie against the running range."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum

from selection.engine.checks import within
from selection.engine.duty import Duty
from selection.engine.text import Formula, Text
from selection.engine.vibration.driveline import Driveline
from selection.engine.vibration.orders import Order

CLEAR_RANGE = Text("No critical speed lies in the running range or its margin.")


class Position(StrEnum):
    BELOW = "passed_on_starting"
    CLOSE = "too_close"
    INSIDE = "in_running_range"
    ABOVE = "not_reached"


@dataclass(frozen=True, slots=True)
class SpeedRange:
    idle_rpm: float
    rated_rpm: float
    margin_percent: float

    @property
    def low_rpm(self) -> float:
        return self.idle_rpm * (1 - self.margin_percent / 100)

    @property
    def high_rpm(self) -> float:
        return self.rated_rpm * (1 + self.margin_percent / 100)

    def position_of(self, slowest_rpm: float, fastest_rpm: float) -> Position:
        if within(slowest_rpm, self.rated_rpm) and within(self.idle_rpm, fastest_rpm):
            return Position.INSIDE
        if within(fastest_rpm, self.low_rpm):
            return Position.BELOW
        return Position.ABOVE if within(self.high_rpm, slowest_rpm) else Position.CLOSE


@dataclass(frozen=True, slots=True)
class Critical:
    """As the rubber warms, the speed sinks from `cold_rpm` to `hot_rpm`: it may lie anywhere between."""

    order: Order
    mode: int
    cold_rpm: float
    hot_rpm: float
    position: Position

    @property
    def is_near(self) -> bool:
        return self.position in (Position.CLOSE, Position.INSIDE)

    @property
    def is_in_the_way(self) -> bool:
        return self.is_near and not self.order.minor


def speed_range(duty: Duty, driveline: Driveline) -> SpeedRange:
    return SpeedRange(driveline.idle_rpm or duty.torque_speed_rpm, duty.speed_rpm, driveline.margin_percent)


def criticals_of(
    cold_hz: Sequence[float], hot_hz: Sequence[float], orders: Sequence[Order], speeds: SpeedRange
) -> list[Critical]:
    criticals = []
    for mode, frequencies in enumerate(zip(cold_hz, hot_hz, strict=True), start=1):
        for order in orders:
            cold_rpm, hot_rpm = (60 * frequency / order.per_coupling_turn for frequency in frequencies)
            criticals.append(Critical(order, mode, cold_rpm, hot_rpm, speeds.position_of(hot_rpm, cold_rpm)))
    return sorted(criticals, key=lambda critical: critical.cold_rpm)


def speed_band(critical: Critical) -> Text:
    low, high = (round(rpm) if rpm >= 10 else round(rpm, 2) for rpm in (critical.hot_rpm, critical.cold_rpm))
    return Formula("{low:rpm}", low=low) if low == high else Formula("{low}–{high:rpm}", low=low, high=high)


def resonance(critical: Critical) -> Text:
    figures = {"order": critical.order.order, "speed": speed_band(critical)}
    if critical.order.minor:
        return Text("It is clear only while every cylinder fires: order {order} resonates at {speed}.", **figures)
    return Text("Order {order} resonates at {speed}, in the running range or its margin.", **figures)
