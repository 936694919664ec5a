"""Figures that a row gives twice, or not quite as a figure. Wherever there is a choice, the harder one counts."""

import math
import re

from selection.answers.figure_reading import SHARE_FACTS
from selection.answers.names import is_blank
from selection.batch import roles
from selection.batch.competing_columns import HIGHEST_COUNTS, TWIN_TOLERANCE, are_twins
from selection.batch.plan import Source
from selection.batch.row_answers import RowAnswers
from selection.batch.row_pairs import NUMBER, check_both_speeds, settle_speeds, settle_two_units
from selection.engine.drive.motors import SUPPLIES_HZ
from selection.engine.duty import ELECTRIC_MOTORS, TORQUE_CONSTANT
from selection.engine.text import Text

# A motor's torques as multiples of the rated one, and as percentages.
MOST_TIMES, PERCENTS = 6, (100, 450)

_TIMES = re.compile(r"([2-9]) ?[x×] ?(\d.*)", re.IGNORECASE)
_FROM_REST = re.compile(r"0 ?[-–/] ?(?:(\d+) ?[-–/] ?)?(\d+)(?: ?rpm)?", re.IGNORECASE)
_AFTERTHOUGHT = re.compile(r"(\d[^(@*#]{0,20}?) ?(?:\((?!.?va\))([^()]*)\)|@(.*)|[*#]+)", re.IGNORECASE)
_PLAIN_AFTERTHOUGHT = re.compile(r"(?:syn\w*|f\.?l|approx|nom\w*|rated|s1|cont\w*)\.?", re.IGNORECASE)
_MILL_FRAME = re.compile(r"AISE|MD|[68][0-2]\d$")
_SYNCHRONOUS = re.compile(r"\b(?:syn|sinc)", re.IGNORECASE)
_MOTORS_OWN = re.compile(r"start|stall|pull|break|lock|anlauf|anzug|kipp|spunto|avviam", re.IGNORECASE)


def settle_figures(answers: RowAnswers) -> None:
    _settle_rivals(answers)
    for source, text in answers.cells(roles.POLE_PAIRS):
        if "poles" not in answers.given:
            answers.put("poles", re.sub(r"\d{1,2}", lambda pairs: str(2 * int(pairs[0])), text), source)
    if times := _TIMES.fullmatch(answers.text("power_kw")):
        answers.put("power_kw", times[2])
        answers.remark(answers.source("power_kw"), Text("Taken as several motors, each with its own coupling."))
    for name in ("power_kw", "torque_nm", "speed_rpm"):
        _drop_afterthought(answers, name)
    if from_rest := _FROM_REST.fullmatch(answers.text("speed_rpm")):
        # A DC motor's "0-450-1000" has full power from 450. With no such speed, it has it only at the top.
        base, top = from_rest.groups()
        answers.put("speed_rpm", f"{base}/{top}" if base else f"0-{top} constant torque")
    _take_synchronous_speed(answers)
    frame = answers.text("motor_frame")
    if _MILL_FRAME.match(frame) and answers.value("mill_motor_frame", answers.given["motor_frame"]):
        answers.given.setdefault("mill_motor_frame", answers.given.pop("motor_frame"))
    settle_two_units(answers, "power_kw")
    settle_two_units(answers, "torque_nm")
    settle_speeds(answers)
    _compare_power_and_torque(answers)
    for name in ("peak_torque_nm", "brake_torque_nm"):
        for source in answers.plan.by_field.get(name, ()):
            _take_peak(answers, name, source)


def _drop_afterthought(answers: RowAnswers, name: str) -> None:
    """Such as "1500 (syn)" or "55*", which would otherwise cost the row."""
    if (found := _AFTERTHOUGHT.fullmatch(answers.text(name)[:100])) and not answers.facts(name):
        answers.put(name, found[1])
        is_plain = _PLAIN_AFTERTHOUGHT.fullmatch((found[2] or found[3] or "").strip())
        answers.remark(answers.source(name), Text("Read as {text}.", text=found[1]), is_doubt=not is_plain)


def _take_synchronous_speed(answers: RowAnswers) -> None:
    """Under load the motor turns more slowly than that, and so with more torque."""
    speed_rpm = _SYNCHRONOUS.search(answers.source("speed_rpm").name) and answers.value("speed_rpm")
    if not speed_rpm or "poles" in answers.given or answers.value("prime_mover") not in (None, *ELECTRIC_MOTORS):
        return
    supplies_hz = [hz] if (hz := answers.value("supply_hz")) else SUPPLIES_HZ
    if supply_hz := next((hz for hz in supplies_hz if 60 * hz % speed_rpm == 0), None):
        answers.put("speed_rpm", f"{supply_hz:g} Hz {120 * supply_hz / speed_rpm:g} poles")


def _filled(answers: RowAnswers, name: str) -> list[tuple[Source, str]]:
    texts = ((source, answers.plan.answer(source, answers.row)) for source in answers.plan.by_field[name])
    return [(source, text) for source, text in texts if not is_blank(text, name)]


def _settle_rivals(answers: RowAnswers) -> None:
    for name, sources in answers.plan.by_field.items():
        if len(sources) < 2 or name in ("application", "peak_torque_nm", "brake_torque_nm"):
            continue
        read = [(value, answer) for answer in _filled(answers, name) if (value := answers.value(name, answer))]
        if not read or (name in ("power_kw", "speed_rpm") and "/" in answers.text(name)):
            continue
        if name == "speed_rpm" and len(read) > 1 and not are_twins([source.name for source in sources]):
            check_both_speeds(answers, min(value for value, _ in read), max(value for value, _ in read))
        elif name == "prime_mover":
            answers.given[name] = next((each for value, each in read if value != "electric_motor"), read[0][1])
        elif name in HIGHEST_COUNTS or not isinstance(read[0][0], str):
            _take_highest(answers, name, read)
        else:
            answers.given[name] = read[0][1]


def _take_highest(answers: RowAnswers, name: str, read: list[tuple[float, tuple[Source, str]]]) -> None:
    highest, answer = max(read, key=lambda each: each[0])
    if len(read) > 1 and are_twins([source.name for _, (source, _) in read]):
        if all(math.isclose(value, highest, rel_tol=TWIN_TOLERANCE) for value, _ in read):
            answer = read[0][1]
        else:
            names = [source.name for _, (source, _) in read]
            answers.remark(answer[0], Text("{columns} disagree. The larger is taken.", columns=names), is_doubt=True)
    answers.given[name] = answer


def _torque_of_power_nm(answers: RowAnswers) -> float | None:
    power, speed = answers.value("power_kw"), answers.value("full_power_speed_rpm") or answers.value("speed_rpm")
    if not speed and (poles := answers.value("poles")):
        speed = 120 * (answers.value("supply_hz") or 50) / poles
    return TORQUE_CONSTANT * power / speed if power and speed else None


def _compare_power_and_torque(answers: RowAnswers) -> None:
    if not answers.given.keys() >= {"power_kw", "torque_nm"}:
        return
    of_power, torque = _torque_of_power_nm(answers), answers.value("torque_nm")
    if not (of_power and torque):
        unread = "power_kw" if torque and not answers.value("power_kw") else "torque_nm"
        if answers.value(unread):
            del answers.given[unread]
        else:
            answers.leave_out(unread, Text("This could not be read."), is_doubt=True)
        return
    if not math.isclose(of_power, torque, rel_tol=TWIN_TOLERANCE):
        said = Text("The power and speed give {torque:Nm}. Sized on the larger of the two.", torque=of_power)
        answers.remark(answers.source("torque_nm"), said, is_doubt=True)
    # A rounded torque does not displace the power, which tells the motor's frame too.
    del answers.given["power_kw" if torque > 1.03 * of_power else "torque_nm"]


def _take_peak(answers: RowAnswers, name: str, source: Source) -> None:
    """Motor lists give a starting torque as 2.5 or 250, and leave it to the reader that this is no torque."""
    text = answers.plan.answer(source, answers.row)
    if is_blank(text, name) or not (running := answers.value("torque_nm") or _torque_of_power_nm(answers)):
        return
    is_bare = not source.unit and re.fullmatch(NUMBER, text)
    if is_bare and (figure := answers.value(name, (source, f"{text} Nm"))):
        is_share = 1 <= figure <= MOST_TIMES or PERCENTS[0] <= figure <= PERCENTS[1]
        times, as_read = figure if figure <= MOST_TIMES else figure / 100, answers.value(name, (source, text))
        if is_share and as_read < (times * running if _MOTORS_OWN.search(source.name) else running):
            text += "x" if figure <= MOST_TIMES else "%"
            answers.remark(source, Text("Taken as {multiple} × the running torque.", multiple=times))

    def torque_nm(answer: tuple[Source, str]) -> float:
        """One that cannot be read comes first, and so is remarked on."""
        return answers.value(name, answer) or running * (answers.facts(name, answer).get(SHARE_FACTS[name]) or math.inf)

    is_first = answers.source(name) == source or name not in answers.given
    if _MOTORS_OWN.search(source.name) and torque_nm((source, text)) < running:
        # A large motor starts weakly. That is no peak, and must not stand in for one.
        if is_first:
            answers.given.pop(name, None)
    elif is_first or torque_nm((source, text)) > torque_nm(answers.given[name]):
        answers.given[name] = source, text
