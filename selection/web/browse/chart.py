"""Each range's greatest nominal torque at each speed, on logarithmic axes.

Across, everything is placed in percentages, so the chart fills any width and its text keeps one size.
"""

import math
from dataclasses import dataclass
from html import escape
from itertools import cycle

from django.utils.safestring import SafeString

from catalogue.memo import until_revised
from catalogue.records import Catalogue, Range
from selection.engine.text import Text
from selection.presentation.display import Display
from selection.web.browse.reach import frontier, sizes_of

CAVEAT = Text(
    "Each line is a range's greatest nominal torque at that speed, before any service factor. "
    "Makers' ratings include different margins, so the chart shows where to look, not what will do."
)
LEFT_PERCENT, RIGHT_PERCENT = 11, 99
TOP, HEIGHT = 28, 320
LEGEND_TOP, LEGEND_PITCH = TOP + HEIGHT + 62, 21
SLOWEST_RPM = 10
INK, MUTED, GRID = "#15222e", "#4f6070", "#d9e0e7"
# Okabe and Ito's colours for colour-blind readers, the palest darkened. Dashes tell the lines apart as well.
COLOURS = ("#0072b2", "#d55e00", "#007f5f", "#b8558c", "#000000", "#b07800", "#3b93c4", "#6b5b95")
# Five against eight colours, so that no two of forty lines look alike.
DASHES = ("none", "8 3", "2 3", "10 3 2 3", "4 4")
HALO = 'stroke="#fff" stroke-width="7" stroke-linejoin="round" paint-order="stroke"'

Curve = tuple[Range, list[tuple[float, float]]]


@dataclass(frozen=True, slots=True)
class Axes:
    """The powers of ten at their ends; torque is in the reader's units."""

    speeds: tuple[float, float]
    torques: tuple[int, int]

    def x_percent(self, speed_rpm: float) -> float:
        return LEFT_PERCENT + (RIGHT_PERCENT - LEFT_PERCENT) * _share(speed_rpm, self.speeds)

    def y(self, torque: float) -> float:
        return TOP + HEIGHT * (1 - _share(torque, self.torques))

    def holds(self, speed_rpm: float, torque: float) -> bool:
        ends = ((speed_rpm, self.speeds), (torque, self.torques))
        return all(10**low <= value <= 10**high for value, (low, high) in ends)


def chart_svg(catalogue: Catalogue, display: Display, point: tuple[float, float] | None = None) -> SafeString:
    """`point` is a duty's (speed in rpm, torque in N·m). Empty if no range has ratings."""
    if not (backdrop := _backdrop(catalogue, display)):
        return SafeString("")
    axes, opening, description, body = backdrop
    duty, marker = _duty(axes, display, *point) if point else ("", "")
    return SafeString(f"{opening}<desc>{duty}{description}</desc>{body}{marker}</svg>")


@until_revised(maxsize=8)
def _backdrop(catalogue: Catalogue, display: Display) -> tuple[Axes, str, str, str] | None:
    """All but the duty: the axes, the opening tags, the description and the lines."""
    curves = [(range_, frontier(sizes_of(range_, catalogue))) for range_ in catalogue.ranges.values()]
    curves = [curve for curve in curves if curve[1]]
    if not curves:
        return None
    speeds, torques = zip(*(point for _, points in curves for point in points), strict=True)
    least, most = (math.log10(display.convert(pick(torques), "Nm")) for pick in (min, max))
    fastest = math.log10(1.5 * max(*speeds, 10 * SLOWEST_RPM))
    axes = Axes((math.log10(SLOWEST_RPM), fastest), (math.floor(least), math.floor(most) + 1))
    height = LEGEND_TOP + LEGEND_PITCH * math.ceil(len(curves) / 2) - 8
    opening = (
        f'<svg class="reach-chart" width="100%" height="{height}" role="img" font-size="12.5" fill="{INK}">'
        f"<title>{escape(display.text(Text('Nominal torque against speed, for every range')))}</title>"
    )
    description = " ".join(display.text(_described(curve)) for curve in curves)
    body = _grid(axes, display) + _curves(curves, axes, display) + _names(curves, axes, display)
    return axes, opening, escape(description), body


def _share(value: float, powers: tuple[float, float]) -> float:
    return min(max((math.log10(value) - powers[0]) / (powers[1] - powers[0]), 0), 1) if value > 0 else 0


def _described(curve: Curve) -> Text:
    range_, points = curve
    return Text(
        "{name}: {torque:Nm} up to {speed:rpm}, falling to {least:Nm} at {fastest:rpm}.",
        name=f"{range_.maker.name} {range_.name}",
        torque=points[0][1],
        speed=points[0][0],
        least=points[-1][1],
        fastest=points[-1][0],
    )


def _text(x_percent: float, y: float, words: str, attributes: str = "") -> str:
    return f'<text x="{x_percent:.1f}%" y="{y:.0f}" {attributes}>{escape(words)}</text>'


def _rule(x_percents: tuple[float, float], ys: tuple[float, float], attributes: str) -> str:
    return f'<line x1="{x_percents[0]:.1f}%" x2="{x_percents[1]:.1f}%" y1="{ys[0]:.0f}" y2="{ys[1]:.0f}" {attributes}/>'


def _grid(axes: Axes, display: Display) -> str:
    marks, bottom = [], TOP + HEIGHT
    for power in range(int(axes.speeds[0]), int(axes.speeds[1]) + 1):
        for multiple in (1, 2, 5):
            if math.log10(multiple) + power <= axes.speeds[1]:
                x = axes.x_percent(multiple * 10**power)
                marks.append(_rule((x, x), (TOP, bottom), f'stroke="{GRID if multiple == 1 else "#eef2f5"}"'))
        marks.append(_text(axes.x_percent(10**power), bottom + 17, display.number(10**power), 'text-anchor="middle"'))
    for power in range(axes.torques[0], axes.torques[1] + 1):
        y, thousands = axes.y(10**power), min(max(power // 3, 0), 2)
        label = display.number(10 ** (power - 3 * thousands)) + ("", "k", "M")[thousands]
        marks.append(_rule((LEFT_PERCENT, RIGHT_PERCENT), (y, y), f'stroke="{GRID}"'))
        marks.append(_text(LEFT_PERCENT, y + 4, label, 'dx="-4" text-anchor="end" font-size="11.5"'))
    marks.append(_text(0, 13, display.text(Text("Nominal torque ({unit})", unit=display.unit("Nm")))))
    marks.append(_text(55, bottom + 36, display.text(Text("Speed (rpm)")), 'text-anchor="middle"'))
    return f'<g fill="{MUTED}">{"".join(marks)}</g>'


def _curves(curves: list[Curve], axes: Axes, display: Display) -> str:
    """Steps, since a range's torque holds up to each size's top speed; and the legend."""
    paths, legend = [], []
    for place, ((range_, points), colour, dashes) in enumerate(zip(curves, cycle(COLOURS), cycle(DASHES))):
        stroke = f'stroke="{colour}" stroke-width="2" stroke-dasharray="{dashes}"'
        steps = [f"{axes.y(display.convert(torque, 'Nm')):.1f}H{axes.x_percent(speed):.2f}" for speed, torque in points]
        data = f"M{LEFT_PERCENT} {'V'.join(steps)}V{TOP + HEIGHT}"
        paths.append(f'<path d="{data}" {stroke} vector-effect="non-scaling-stroke"/>')
        x, y = 1 + 54 * (place % 2), LEGEND_TOP + LEGEND_PITCH * (place // 2)
        legend.append(_rule((x, x + 6), (y - 4, y - 4), stroke))
        legend.append(_text(x + 6, y, f"{range_.maker.name} {display.text(range_.name)}", 'dx="5"'))
    height = TOP + HEIGHT
    frame = f'width="100%" height="{height}" viewBox="0 0 100 {height}" preserveAspectRatio="none" fill="none"'
    return f"<svg {frame}>{''.join(paths)}</svg>{''.join(legend)}"


def _names(curves: list[Curve], axes: Axes, display: Display) -> str:
    """On each line's level start. Where lines run close, the names step sideways."""
    names, column, last_y = [], 0, -math.inf
    for y, name in sorted((axes.y(display.convert(line[0][1], "Nm")), range_.name) for range_, line in curves):
        column = (column + 1) % 3 if y - last_y < 15 else 0
        names.append(_text(LEFT_PERCENT + 2 + 13 * column, y + 4, display.text(name)))
        last_y = y
    return f'<g font-weight="600" {HALO}>{"".join(names)}</g>'


def _duty(axes: Axes, display: Display, speed_rpm: float, torque_nm: float) -> tuple[str, str]:
    """Its sentence and its marker, which waits at the edge if the duty is beyond it."""
    torque = display.convert(torque_nm, "Nm")
    x, y = axes.x_percent(speed_rpm), axes.y(torque)
    name = display.text(Text("Your duty") if axes.holds(speed_rpm, torque) else Text("Your duty, off the chart"))
    figures = display.text(Text("{torque:Nm} at {speed:rpm}", torque=torque_nm, speed=speed_rpm))
    beside = 'dx="-12" text-anchor="end"' if x > 55 else 'dx="12"'
    label_y = min(max(y - 3, TOP + 12), TOP + HEIGHT - 20)
    marker = (
        f'<circle cx="{x:.1f}%" cy="{y:.1f}" r="6.5" fill="#ffc24b" stroke="{INK}" stroke-width="2.5"/><g {HALO}>'
        + _text(x, label_y, name, f'{beside} font-weight="700"')
        + _text(x, label_y + 15, figures, beside)
        + "</g>"
    )
    return escape(f"{name}: {figures}. "), marker
