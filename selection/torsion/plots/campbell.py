"""The Campbell diagram: where each order's line crosses a natural frequency, there is a critical speed."""

from collections.abc import Iterator

from selection.documents.plots import marks
from selection.documents.plots.marks import Mark, Plot, box, dot, label, line
from selection.engine.text import Text
from selection.engine.vibration.criticals import Critical
from selection.engine.vibration.orders import Order
from selection.presentation.display import Display
from selection.torsion.findings import end_names
from selection.torsion.plots.frame import Frame, Key
from selection.torsion.screening import Screening

BOTTOM = 270
# Room for an order's label, along the top and down the side.
LABEL_WIDTH, LABEL_HEIGHT = 24, 13


def campbell(screening: Screening, display: Display) -> Plot:
    trial, high_rpm = screening.chosen, screening.speeds.high_rpm * 1.15
    crossings = [critical for critical in trial.criticals if critical.hot_rpm < high_rpm]
    modes = max((critical.mode for critical in crossings), default=1)
    frame = Frame(0, high_rpm, trial.cold_hz[modes - 1] * (1.6 if modes == 1 else 1.2), BOTTOM)
    bands = list(zip(trial.cold_hz[:modes], trial.hot_hz, strict=False))
    drawn = [box(frame.at(0, cold), frame.at(high_rpm, hot), marks.BAND) for cold, hot in bands]
    # The bands hide the running range, so its edges are drawn over them.
    for rpm in (screening.speeds.idle_rpm, screening.speeds.rated_rpm):
        drawn.append(line([frame.at(rpm, 0), frame.at(rpm, frame.top_figure)], marks.RUNNING_EDGE, 0.8))
    for cold, hot in bands:
        drawn.append(line([frame.at(0, cold), frame.at(high_rpm, cold)], marks.COLD, 1.6))
        drawn.append(line([frame.at(0, hot), frame.at(high_rpm, hot)], marks.HOT, 1.6, dashed=True))
    drawn += _order_lines(screening.orders, frame, display)
    drawn += [mark for critical in crossings for mark in _crossing(critical, frame)]
    stiff, soft = end_names(trial.grade)
    keys = [
        Key("line", marks.COLD, Text("Natural frequency, {end}", end=stiff)),
        Key("dashed", marks.HOT, Text("Natural frequency, {end}", end=soft)),
        Key("dot", marks.INK, Text("Critical speed")),
        Key("dot", marks.ALARM, Text("Critical speed in the way")),
    ]
    description = Text("Campbell diagram: frequency against speed. The table of critical speeds gives its crossings.")
    title = display.text(Text("Frequency (Hz), with a line for each order"))
    return frame.plot(title, display.text(description), screening.speeds, drawn, keys, display)


def _order_lines(orders: list[Order], frame: Frame, display: Display) -> Iterator[Mark]:
    """Each is labelled where it leaves the frame, unless a stronger order's label is already there."""
    taken: list[marks.Point] = []
    for order in sorted(orders, key=lambda order: order.minor):
        hz_per_rpm = order.per_coupling_turn / 60
        end_rpm = min(frame.high_rpm, frame.top_figure / hz_per_rpm)
        x, y = frame.at(end_rpm, end_rpm * hz_per_rpm)
        yield line([frame.at(0, 0), (x, y)], marks.MUTED, 0.7 if order.minor else 1.1, dashed=order.minor)
        if all(abs(x - other_x) > LABEL_WIDTH or abs(y - other_y) > LABEL_HEIGHT for other_x, other_y in taken):
            taken.append((x, y))
            text = f"{display.number(order.order, 3)}×"
            yield label((x, y - 5), text, "middle") if end_rpm < frame.high_rpm else label((x + 3, y + 4), text)


def _crossing(critical: Critical, frame: Frame) -> Iterator[Mark]:
    colour = marks.ALARM if critical.is_in_the_way else marks.INK
    ends_rpm = (critical.hot_rpm, min(critical.cold_rpm, frame.high_rpm))
    ends = [frame.at(rpm, rpm * critical.order.per_coupling_turn / 60) for rpm in ends_rpm]
    yield line(ends, colour, 3 if critical.is_in_the_way else 1.8)
    yield dot(ends[0], colour)
    if critical.cold_rpm <= frame.high_rpm:
        yield dot(ends[1], colour)
