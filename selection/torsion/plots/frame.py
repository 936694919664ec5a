"""What every plot shares: a speed axis with the running range on it, a grid, and a key below."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from selection.documents.plots import marks
from selection.documents.plots.marks import Mark, Plot, Point, box, dot, label, line
from selection.engine.text import Text
from selection.engine.vibration.criticals import SpeedRange
from selection.presentation.display import Display

WIDTH = 460
LEFT, RIGHT, TOP = 56, 428, 40
KEY_ROW = 18


@dataclass(frozen=True, slots=True)
class Key:
    """An entry of the key: "line", "dashed", "area" or "dot", and what it stands for."""

    look: str
    colour: str
    meaning: Text


@dataclass(frozen=True, slots=True)
class Frame:
    low_rpm: float
    high_rpm: float
    # In the reader's units, as is every figure that is plotted.
    top_figure: float
    bottom: float

    def at(self, rpm: float, figure: float) -> Point:
        x = LEFT + (RIGHT - LEFT) * (rpm - self.low_rpm) / (self.high_rpm - self.low_rpm)
        return x, self.bottom - (self.bottom - TOP) * figure / self.top_figure

    def plot(
        self, title: str, description: str, speeds: SpeedRange, drawn: list[Mark], keys: list[Key], display: Display
    ) -> Plot:
        keys = [
            *keys,
            Key("area", marks.RUNNING, Text("Running range")),
            Key("area", marks.MARGIN, Text("Margin, {margin:%}", margin=speeds.margin_percent)),
        ]
        key_top = self.bottom + 56
        return {
            "width": WIDTH,
            "height": key_top + KEY_ROW * math.ceil(len(keys) / 2) - 8,
            "description": description,
            "marks": [*self._running_range(speeds), *self._axes(title, display), *drawn, *_key(keys, key_top, display)],
        }

    def _running_range(self, speeds: SpeedRange) -> Iterable[Mark]:
        yield box(self.at(speeds.low_rpm, 0), self.at(speeds.high_rpm, self.top_figure), marks.MARGIN)
        (left, bottom), (right, top) = self.at(speeds.idle_rpm, 0), self.at(speeds.rated_rpm, self.top_figure)
        # A fixed speed is still given a width.
        spread = 2 if right - left < 4 else 0
        yield box((left - spread, bottom), (right + spread, top), marks.RUNNING)

    def _axes(self, title: str, display: Display) -> Iterable[Mark]:
        for figure in ticks(0, self.top_figure):
            _, y = self.at(0, figure)
            yield line([(LEFT, y), (RIGHT, y)], marks.GRID, 0.6)
            yield label((LEFT - 6, y + 4), _tick_text(figure, display), "end", marks.MUTED)
        for rpm in ticks(self.low_rpm, self.high_rpm):
            x, _ = self.at(rpm, 0)
            yield line([(x, self.bottom), (x, self.bottom + 4)], marks.MUTED)
            yield label((x, self.bottom + 17), _tick_text(rpm, display), "middle", marks.MUTED)
        yield line([(LEFT, TOP), (LEFT, self.bottom), (RIGHT, self.bottom)], marks.MUTED)
        yield label((2, 13), title)
        yield label(((LEFT + RIGHT) / 2, self.bottom + 34), display.text(Text("Coupling speed (rpm)")), "middle")


def ticks(low: float, high: float) -> list[float]:
    """Up to seven round figures between the two."""
    power = 10 ** math.floor(math.log10((high - low) / 6))
    step = next(power * factor for factor in (1, 2, 5, 10) if (high - low) / (power * factor) < 7)
    return [count * step for count in range(math.ceil(low / step), math.floor(high / step) + 1)]


def _tick_text(figure: float, display: Display) -> str:
    return f"{display.number(figure / 1e6)} M" if figure >= 1e6 else display.number(figure)


def _key(keys: Sequence[Key], top: float, display: Display) -> Iterable[Mark]:
    for index, key in enumerate(keys):
        x, y = 12 + index % 2 * WIDTH / 2, top + index // 2 * KEY_ROW
        if key.look == "area":
            yield box((x, y - 10), (x + 22, y + 2), key.colour)
        elif key.look == "dot":
            yield dot((x + 11, y - 4), key.colour)
        else:
            yield line([(x, y - 4), (x + 22, y - 4)], key.colour, 2, key.look == "dashed")
        yield label((x + 28, y), display.text(key.meaning))
