"""Cells that hold a pair of figures: one power in two units, or a motor's two speeds."""

import math
import re
from dataclasses import replace

from selection.answers.names import unit_of
from selection.answers.units import HP
from selection.batch.competing_columns import TWIN_TOLERANCE
from selection.batch.row_answers import RowAnswers
from selection.engine.text import Text

# 50 and 60 Hz speeds lie closer than this, and a pole-changing motor's further apart.
POLE_CHANGE_RATIO = 1.3

NUMBER = r"\d[\d.,]*"
_SEVERAL = re.compile(rf"({NUMBER}(?: ?[^\W\d]*(?: ?/ ?{NUMBER} ?[^\W\d]*?){{1,3}})) ?([^\W\d][^\d]*1?)?")
_NARROW_RANGE = re.compile(r"(\d{3,4}) ?[-–] ?(\d{3,4})")
_SMALL_MOTOR = re.compile(r"1/(?:[23468]|1[02])|3/4")


def _parts(text: str) -> list[str]:
    """Of "9/37 kW", "9 kW" and "37 kW"."""
    if "/" not in text or len(text) > 60 or not (several := _SEVERAL.fullmatch(text)):
        return [text] if text else []
    return [
        f"{part} {several[2] or ''}".strip() if part[-1].isdigit() else part
        for part in map(str.strip, several[1].split("/"))
    ]


def settle_two_units(answers: RowAnswers, name: str) -> None:
    """Under a heading such as "kW/HP", a pair in the units' ratio is one figure."""
    source, parts = answers.source(name), _parts(answers.text(name))
    if len(parts) == 1 and source.other_unit and parts[0][-1].isdigit():
        answers.remark(source, Text("The heading names two units. Taken as {unit}, the larger.", unit=source.unit))
    if len(parts) != 2 or not source.other_unit or _changes_poles(answers):
        return
    other = replace(source, unit=source.other_unit)
    for first, second in (parts, parts[::-1]):
        one, two = answers.value(name, (source, first)), answers.value(name, (other, second))
        if one and two and math.isclose(one, two, rel_tol=TWIN_TOLERANCE):
            answers.put(name, first)
            return


def _speeds(answers: RowAnswers) -> list[float]:
    text = answers.text("speed_rpm")
    narrow = _NARROW_RANGE.fullmatch(text)
    parts = narrow.groups() if narrow and 1 < int(narrow[2]) / (int(narrow[1]) or 1) < 1.1 else _parts(text)
    return _values(answers, "speed_rpm", list(parts))


def _values(answers: RowAnswers, name: str, parts: list[str]) -> list[float]:
    values = [answers.value(name, (answers.source(name), part)) for part in parts]
    return values if all(values) else []


def _changes_poles(answers: RowAnswers) -> bool:
    speeds = _speeds(answers) or _values(answers, "poles", _parts(answers.text("poles")))
    return bool(speeds) and max(speeds) / min(speeds) > POLE_CHANGE_RATIO


def _powers(answers: RowAnswers) -> list[float]:
    source, text = answers.source("power_kw"), answers.text("power_kw")
    if fraction := _SMALL_MOTOR.match(text):
        unit = text[fraction.end() :].strip() or source.unit or answers.display.unit("kW")
        if unit_of("power_kw", unit) == HP and not _changes_poles(answers):
            return _values(answers, "power_kw", [text])
    return _values(answers, "power_kw", _parts(text))


def settle_speeds(answers: RowAnswers) -> None:
    """Two speeds, or 50 and 60 Hz: figures pair off in their order. The highest torque and the highest speed count."""
    texts = [answers.text(name) for name in ("power_kw", "speed_rpm", "poles", "supply_hz")]
    if not any("/" in text or "-" in text or "–" in text for text in texts):
        return
    powers, speeds = _powers(answers), _speeds(answers)
    poles, supplies = (_values(answers, name, _parts(answers.text(name))) for name in ("poles", "supply_hz"))
    if len(supplies) > 1:
        answers.put_figure("supply_hz", min(supplies), "Hz")
    if len(speeds) > 1:
        power, speed = _hardest(powers or [1], speeds)
        said = Text(
            "Sized on the torque at {speed:rpm}, and checked at {highest:rpm}.", speed=speed, highest=max(speeds)
        )
        answers.remark(answers.source("speed_rpm"), said)
        check_both_speeds(answers, speed, max(speeds))
    elif len(poles) > 1 and not speeds:
        power, share = _hardest(powers or [1], [1 / each for each in poles])
        answers.put("poles", str(round(1 / share)))
        said = Text("Sized on the highest torque. Give the speeds, so that the highest is checked too.")
        answers.remark(answers.source("poles"), said, is_doubt=1 / share > min(poles) + 1)
    else:
        power = max(powers, default=0)
        if len(powers) > 1 and not math.isclose(min(powers), power, rel_tol=0.03):
            answers.remark(answers.source("power_kw"), Text("Sized on the larger, {power:kW}.", power=power))
    if len(powers) > 1:
        answers.put_figure("power_kw", power, "kW")
    if speeds and (len(poles) > 1 or len(speeds) > 1):
        answers.given.pop("poles", None)
        answers.given.pop("supply_hz", None)


def _hardest(powers: list[float], speeds: list[float]) -> tuple[float, float]:
    pairs = zip(powers, speeds, strict=True) if len(powers) == len(speeds) else [(max(powers), min(speeds))]
    return max(pairs, key=lambda pair: pair[0] / pair[1])


def check_both_speeds(answers: RowAnswers, torque_rpm: float, highest_rpm: float) -> None:
    answers.put_figure("speed_rpm", highest_rpm, "rpm")
    if torque_rpm < (answers.value("full_power_speed_rpm") or highest_rpm):
        answers.put_figure("full_power_speed_rpm", torque_rpm, "rpm", answers.source("speed_rpm"))
