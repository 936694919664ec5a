"""What a row says in words: its duty type and mounting, and remarks that bear on safety."""

import math
import re

from catalogue.records import ASSUMED_MARK
from selection.answers.duty_types import DUTY_TYPE_CODE, OVERLOAD_DUTY_TYPES, STARTS_BY_DUTY_TYPE
from selection.answers.gearbox import INCREASER, REDUCER
from selection.batch import roles
from selection.batch.plan import Source
from selection.batch.row_answers import NO_COLUMN, RowAnswers
from selection.batch.signs import SLEEVE, signs_in
from selection.engine.duty import ENGINES
from selection.engine.text import Text

# A liquid outside these may take the coupling out of the ambient's range.
MILD_LIQUID_C = (-20, 80)
MILD_AIR_C = (-10, 40)
SAME_SPEED = 0.15
SLOWEST_USUAL_MOTOR_RPM = 640
AT_MOTOR_SPEED = Text("Sized at the motor's speed. For a coupling beyond a gearbox, give the gearbox's ratio.")

_STARTS = re.compile(r"(\d{1,4}) ?(?:starts?|st|s|c|sch\w*|anl\w*|avv\w*)\.? ?(?:/|per|pro|an?|all') ?[hos]", re.I)
_STARTS_AFTER_SHARE = re.compile(r"%\D{0,8}(\d{2,4})\b(?! ?%)")
_VERTICAL_MOUNTING = re.compile(r"\b(?:im ?)?v(?: \d{1,2})?\b|\bvert|senkrecht|\b[1-4]0[13]1\b")
_TEMPERATURE = re.compile(r"(?<![\d.,])(-?\d{1,3})(?:[.,]\d)? ?(?:°|º|deg\w*\.?) ?([CF])", re.IGNORECASE)
_TRANSMISSION = re.compile(r"(?:(?:direct|direkt|diretto|close|coupl|belt|gear|chain|driv|flexible|motor|v)\w* ?){1,3}")
_REDUCTION = re.compile(r"reduc|\brid|untersetz", re.IGNORECASE)
_DIRECT = re.compile(r"dire[ckt]t\w*(?: \w+)?")
_YES = {"yes", "y", "x", "true", "ja", "j", "si", "required", "reqd", "fitted"}
_NO = {"no", "n", "false", "nein", "none", "nil", "0", "without", "ohne", "kein", "keine", "senza", "not required"}
_FLAGS = {
    "hazardous_area": Text("Taken as a hazardous area."),
    "limited_end_float": Text("Taken as a motor on sleeve bearings."),
    "reversing": Text("Taken as reversing."),
    "vertical": Text("Taken as vertical shafts."),
    "high_inertia": Text("Taken as a high inertia."),
}
# Each is settled by an answer, and a doubt without it.
_DOUBTS = {
    "engine": ("cylinders", Text("If an engine drives it, give the prime mover and its cylinders.")),
    "brake": ("brake_torque_nm", Text("If a brake acts through the coupling, give its torque.")),
    "peak": ("peak_torque_nm", Text("If there are peaks or jams, give the peak torque.")),
    "starts": ("starts_per_hour", Text("If it starts often, give the starts an hour.")),
    "heat": ("ambient_c", Text("If this is the temperature at the coupling, give it as the ambient.")),
    "increaser": ("gear_ratio", Text("Give the gearbox's ratio, to size the coupling on its output.")),
}


def read_words(answers: RowAnswers) -> None:
    for source, text in answers.cells(roles.DUTY_TYPE):
        _read_duty_type(answers, source, text)
    for source, text in answers.cells(roles.MOUNTING):
        if _VERTICAL_MOUNTING.search(roles.plain_words(text)):
            _take(answers, source, "vertical")
    for source, text in answers.cells(roles.BEARINGS):
        if re.search(rf"{SLEEVE}|gleit|strisciamento|bronzin", _said(source, text)):
            _take(answers, source, "limited_end_float")
    for source, text in answers.cells(roles.LIQUID_TEMPERATURE):
        _check_liquid(answers, source, text)
    _search_for_signs(answers)
    if answers.value("starting") == "inverter":
        _take_variable_speed(answers, answers.source("starting"))
    for source, text in answers.cells(roles.DRIVEN_SPEED):
        _check_driven_speed(answers, source, text)
    if _REDUCTION.search(answers.source("gear_ratio").name) and answers.text("gear_ratio").startswith(("1:", "1/")):
        answers.given.setdefault("gearbox_kind", (NO_COLUMN, REDUCER))
    if (kind := answers.value("gearbox_kind")) and answers.text("gear_ratio")[-1:].isdigit():
        # On its own, 1:3 is asked about.
        answers.put("gear_ratio", f"{answers.text('gear_ratio')} {kind}")


def _search_for_signs(answers: RowAnswers) -> None:
    names = [(NO_COLUMN, answers.plan.section_of(answers.row)), *answers.machine_names()]
    for source, text in names:
        for sign in signs_in(text, is_name=True):
            _take(answers, source, sign)
    kinds = [answers.given[name] for name in ("prime_mover", "gearbox_kind") if name in answers.given]
    for source, text in (*kinds, *answers.cells(roles.REMARKS), *answers.cells(roles.FLAGGED)):
        said = _said(source, text)
        signs = signs_in(said, is_name=False) + ("heat",) * _is_hot_or_cold(text)
        for sign in signs:
            _take(answers, source, sign)
        if (starts := _STARTS.search(text[:200])) and "starts_per_hour" not in answers.given:
            answers.put("starts_per_hour", starts[1], source)
        if source.field == roles.FLAGGED and said and not signs:
            answers.remark(source, Text("Not read, but it may bear on the coupling."), is_doubt=True)


def _said(source: Source, text: str) -> str:
    """A tick says what its heading says."""
    words = roles.plain_words(text)
    return roles.plain_words(source.name) if words in _YES or text in "✓✔" else "" if words in _NO else words


def says_nothing(name: str, text: str) -> bool:
    """Of a cell that cannot be read as that answer: "none", or under "Drive type" how the motor is coupled."""
    words = roles.plain_words(text)
    return (
        text == "0"
        or (words in _NO and words != "0")
        or (name == "gear_ratio" and bool(_DIRECT.fullmatch(words)))
        or (name == "prime_mover" and bool(_TRANSMISSION.fullmatch(words)))
    )


def may_be_an_engine(text: str) -> bool:
    return bool(
        re.search(r"engine|diesel|petrol|gas|benzin|verbrenn|turbin|scoppio|termico|cyl|zyl|\bic\b", text, re.I)
    )


def _is_hot_or_cold(text: str) -> bool:
    figures = _TEMPERATURE.findall(text[:1000])
    celsius = [int(figure) if unit in "Cc" else (int(figure) - 32) / 1.8 for figure, unit in figures]
    return any(not MILD_AIR_C[0] <= each <= MILD_AIR_C[1] for each in celsius)


def _take(answers: RowAnswers, source: Source, sign: str) -> None:
    if sign == "variable_speed":
        _take_variable_speed(answers, source)
    elif sign in _FLAGS and not answers.value(sign):
        if sign in answers.given and answers.value(sign) is False:
            answers.remark(source, Text("This is at odds with {column}.", column=answers.source(sign).name))
        answers.put(sign, "yes", source)
        answers.remark(source, _FLAGS[sign])
    elif sign == "increaser" and "gear_ratio" in answers.given:
        answers.put("gearbox_kind", INCREASER, source)
    elif sign == "belt":
        answers.remark(source, Text("A belt drive may need no coupling."))
    elif sign == "gearmotor":
        speed_rpm = answers.value("full_power_speed_rpm") or answers.value("speed_rpm") or math.inf
        if speed_rpm > SLOWEST_USUAL_MOTOR_RPM and "gear_ratio" not in answers.given:
            answers.remark(source, AT_MOTOR_SPEED, is_doubt=True)
    elif sign == "engine" and answers.value("prime_mover") in ENGINES:
        pass
    elif sign in _DOUBTS and _DOUBTS[sign][0] not in answers.given:
        answers.remark(source, _DOUBTS[sign][1], is_doubt=True)


def _take_variable_speed(answers: RowAnswers, source: Source) -> None:
    is_plain = "prime_mover" not in answers.given or answers.value("prime_mover") == "electric_motor"
    if is_plain or (source == answers.source("prime_mover") and not answers.value("prime_mover")):
        answers.put("prime_mover", "variable_speed_motor", source)
        answers.remark(source, Text("Taken as a variable-speed motor."))


def _read_duty_type(answers: RowAnswers, source: Source, text: str) -> None:
    text = text[:200]
    kinds = [int(number) for number in DUTY_TYPE_CODE.findall(text)]
    if any(kind in OVERLOAD_DUTY_TYPES for kind in kinds):
        _take(answers, source, "peak")
    if "starts_per_hour" in answers.given:
        return
    usual = max((STARTS_BY_DUTY_TYPE.get(kind, 0) for kind in kinds), default=0)
    if starts := _STARTS.search(text) or _STARTS_AFTER_SHARE.search(text):
        answers.put("starts_per_hour", starts[1], source)
    # A crane is given its own starts, which no duty type may lower.
    elif usual and not (answers.machine and answers.machine.is_crane):
        answers.put("starts_per_hour", f"{usual}{ASSUMED_MARK}", source)


def _check_liquid(answers: RowAnswers, source: Source, text: str) -> None:
    celsius = answers.value("ambient_c", (source, text))
    if celsius is None or not MILD_LIQUID_C[0] <= celsius <= MILD_LIQUID_C[1]:
        said = Text("Taken as the liquid's temperature, not the ambient. Its heat or cold may reach the coupling.")
        answers.remark(source, said)


def _check_driven_speed(answers: RowAnswers, source: Source, text: str) -> None:
    motor_rpm, driven_rpm = answers.value("speed_rpm"), answers.value("speed_rpm", (source, text))
    if "speed_rpm" not in answers.given and "gear_ratio" not in answers.given:
        answers.put("speed_rpm", text, source)
    elif not (motor_rpm and driven_rpm) or math.isclose(motor_rpm, driven_rpm, rel_tol=SAME_SPEED):
        return
    elif "gear_ratio" in answers.given:
        answers.given.setdefault("gearbox_kind", (source, INCREASER if driven_rpm > motor_rpm else REDUCER))
    elif answers.value("coupling_position") in ("output", "both"):
        answers.put_figure("gear_ratio", motor_rpm / driven_rpm, "", source)
    else:
        answers.remark(source, AT_MOTOR_SPEED, is_doubt=True)
