"""Vibratory torque and heat against their limits, over the speed range."""

from collections.abc import Iterable

from selection.documents.plots import marks
from selection.documents.plots.marks import Plot, line
from selection.engine.text import Text
from selection.engine.vibration.criticals import SpeedRange
from selection.presentation.display import Display
from selection.torsion.plots.frame import Frame, Key
from selection.torsion.response import Response

BOTTOM = 210


def torque_plot(response: Response, speeds: SpeedRange, display: Display) -> Plot:
    name = Text("Vibratory torque")
    return _plot(name, "Nm", response, response.torque_nm, response.torque_limit_nm, speeds, display)


def heat_plot(response: Response, limit_w: float | None, speeds: SpeedRange, display: Display) -> Plot:
    limit = [limit_w] * len(response.speeds_rpm) if limit_w else None
    return _plot(Text("Heat in the rubber"), "W", response, response.heat_w, limit, speeds, display)


def _plot(
    name: Text,
    unit: str,
    response: Response,
    figures: Iterable[float],
    limit: Iterable[float] | None,
    speeds: SpeedRange,
    display: Display,
) -> Plot:
    curves = [(Key("line", marks.COLD, name), figures)]
    if limit is not None:
        curves.append((Key("dashed", marks.ALARM, Text("Limit")), limit))
    shown = [(key, [display.convert(float(figure), unit) for figure in curve]) for key, curve in curves]
    rpm = response.speeds_rpm.tolist()
    frame = Frame(rpm[0], rpm[-1], 1.1 * max(max(curve) for _, curve in shown) or 1, BOTTOM)
    drawn = [line(map(frame.at, rpm, curve), key.colour, 1.8, key.look == "dashed") for key, curve in shown]
    description = Text("{name} against speed. The table of limits gives the worst figure.", name=name)
    title = f"{display.text(name)} ({display.unit(unit)})"
    return frame.plot(title, display.text(description), speeds, drawn, [key for key, _ in shown], display)
