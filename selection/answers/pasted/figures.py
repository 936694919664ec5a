"""Gives each figure to the answer that its unit and its label speak for."""

import re
from itertools import dropwhile, takewhile

from selection.answers.pasted.findings import Findings
from selection.answers.pasted.labels import SHAFT, SIDES, Label, is_of_something_else, label_of
from selection.answers.pasted.pieces import Piece, value_of
from selection.answers.pasted.sentence import LIST, RANGE, TIMES, Sentence, first_telling, in_clause
from selection.answers.pasted.shafts import ShaftReader
from selection.answers.pasted.sides import DRIVEN, DRIVING, is_side
from selection.answers.pasted.units_beside import MULTIPLE, OF_RATED
from selection.answers.pasted.vocabulary import OVERLOADS, Role
from selection.answers.units import unit_key
from selection.engine.fields import FIELDS

USUAL_SPEEDS_RPM = (400, 3600)
SYNCHRONOUS_SPEEDS_RPM = (1200, 1500, 1800, 3000, 3600)
LARGEST_MULTIPLE = 10
# More degrees than the first are no misalignment, and more than the second no ambient.
LARGEST_ANGLE_DEG, HOTTEST_AIR_C = 20, 150
# Every range is good for this much frost.
COLD_MATTERS_BELOW_C = -20

# A figure in such a unit needs no label.
_BY_UNIT = {
    "power": "power_kw",
    "speed": "speed_rpm",
    "torque": "torque_nm",
    "frequency": "supply_hz",
    "starts": "starts_per_hour",
}
ANY_INERTIA = "inertia"
_INERTIAS = {DRIVING: "driving_inertia_kgm2", DRIVEN: "driven_inertia_kgm2"}
_NEAR = (*SIDES, Role.MOST, Role.LEAST, Role.ABSORBED)
_INDICATOR = re.compile(r" ?\(?t\.?i\.?r\b", re.I)


def read_figures(sentence: Sentence, findings: Findings, shafts: ShaftReader) -> None:
    for place, piece in enumerate(sentence.pieces):
        shafts.meet(piece)
        if piece.kind != "number" or piece.is_used:
            continue
        if "inertia" in piece.kinds:
            _read_inertia(sentence, place, findings, shafts)
            continue
        label = label_of(sentence, place)
        if not piece.kinds and not _stands_alone(sentence, place, label):
            shafts.leave()
        elif (label and label.name != SHAFT) or not shafts.read(sentence, place, label):
            shafts.leave()
            _read_figure(sentence, place, label, findings)


def _read_inertia(sentence: Sentence, place: int, findings: Findings, shafts: ShaftReader) -> None:
    figure = sentence.pieces[place]
    before = [*takewhile(lambda piece: piece.kind != "number", in_clause(sentence.before(place)))][:6]
    symbol = "".join(f"{piece.text} " for piece in before if piece.kind == "unit")
    text = symbol + figure.texts()[-1]
    owners = [piece for piece in before if is_side(piece)] or [*filter(is_side, in_clause(sentence.after(place))[:3])]
    side = shafts.side(owners) or shafts.section
    finding = findings.note(_INERTIAS.get(side, ANY_INERTIA), text, sentence, [figure, *before, *owners])
    finding.is_sure = not any(piece.has(Role.COUPLING, Role.OTHER) for piece in before if not piece.is_machine)


def _stands_alone(sentence: Sentence, place: int, label: Label | None) -> bool:
    """Whether a number without a unit is not the count of what follows it, as in "3 phase" or "2 weeks"."""
    following = sentence.after(place)[:1]
    if not following or (label and (label.place > place or label.name in (SHAFT, "flywheel", "motor_frame"))):
        return not (following and following[0].has(Role.OTHER) and following[0].text.endswith("s"))
    return following[0].kind == "code" or not following[0].is_unknown or following[0].is_machine


def _read_figure(sentence: Sentence, place: int, label: Label | None, findings: Findings) -> None:
    figure = sentence.pieces[place]
    name, is_sure = (label.name, True) if label and label.name != SHAFT else _unlabelled(sentence, place, findings)
    if not name or not FIELDS[name].limits:
        return
    if "count" in figure.kinds:
        name = "cylinders" if unit_key(figure.unit).startswith(("c", "z")) else "poles"
    start = min(place, label.place) if label else place
    near = [figure, *(label.pieces if label else ()), *_qualifiers(sentence, start, place)]
    before = first_telling(in_clause(sentence.before(start))[:2])
    is_other = is_of_something_else(sentence, start) or (before is not None and _is_not_ours(before, name))
    if is_other and name not in ("power_kw", "speed_rpm", "torque_nm"):
        return
    if name == "ambient_c" and not any(piece.has(Role.AMBIENT) for piece in near):
        if findings.mentions(Role.LIQUID) or any(piece.is_machine for piece in near):
            return
        is_sure &= before is None or not before.is_unknown
    if name == "cylinders" and (owner := first_telling(sentence.after(place)[:2])) and owner.is_machine:
        is_sure = False
    if name == "peak_torque_nm" and not label:
        near += [piece for piece in _overloads(sentence, place) if piece in in_clause(sentence.before(place))]
    is_denied = before is not None and before.has(Role.NOT)
    for text in _texts(name, figure, sentence):
        finding = findings.note(name, text, sentence, near, is_sure=is_sure and not is_other and not is_denied)
        if any(piece.is_machine for piece in near):
            finding.roles |= {Role.DRIVEN}


def _is_not_ours(before: Piece, name: str) -> bool:
    """What a coupling is rated for is not what it has to carry."""
    return name == "torque_nm" and (before.has(Role.SAFETY) or (before.is_unknown and not before.is_machine))


def _qualifiers(sentence: Sentence, start: int, place: int) -> list[Piece]:
    """The words on either side that say whose figure it is: "output speed", "73 rpm at the output"."""
    near = []
    for piece in [piece for piece in in_clause(sentence.before(start))[:4] if piece.text != "."][:3]:
        if piece.kind == "number" or not (piece.has(*_NEAR, Role.AMBIENT, Role.COLON) or piece.is_machine):
            break
        near.append(piece)
    following = in_clause(sentence.after(place))[:4]
    after = first_telling([piece for piece in following if not piece.has(Role.PLACE)])
    if after and after.has(Role.INPUT, Role.OUTPUT, Role.MOST, Role.ABSORBED, Role.AMBIENT):
        beyond = following[following.index(after) + 1 :]
        if not any(piece.kind == "number" or piece.has(Role.SHAFT) or piece.sense.labels for piece in beyond):
            near.append(after)
    return near


def _unlabelled(sentence: Sentence, place: int, findings: Findings) -> tuple[str, bool]:
    """Its field, and whether that is sure."""
    figure, before = sentence.pieces[place], sentence.before(place)
    clause = [*in_clause(before)[:5], *in_clause(sentence.after(place))[:4]]
    if name := next((name for kind, name in _BY_UNIT.items() if kind in figure.kinds), ""):
        if name == "torque_nm":
            free = [piece for piece in clause if piece not in _next_figures(sentence, place)]
            labels = [label for piece in free for label in piece.sense.labels if FIELDS[label].kind == "peak"]
            return (labels[0], False) if labels else (name, not any(piece.has(Role.COUPLING) for piece in before[:3]))
        return name, True
    if "count" in figure.kinds:
        return "poles", True
    if "peak" in figure.kinds and (figure.kinds == MULTIPLE or value_of(figure) > 100):
        # "Jams 3 times" may only say how often.
        is_sure = _is_of_rated(sentence, figure) or any(piece.has(Role.AT, Role.MOST) for piece in before[:1])
        return "peak_torque_nm" if _overloads(sentence, place) else "", is_sure
    if "hours" in figure.kinds and not unit_key(figure.unit).startswith("min"):
        is_daily = "/" in unit_key(figure.unit) or any(piece.has(Role.DAILY) for piece in clause)
        stands_alone = len(clause) == 0
        return "hours_per_day" if (is_daily or stands_alone) and value_of(figure) <= 24 else "", True
    may_be_degrees = "angle" in figure.kinds or (not figure.kinds and figure.text.startswith("-"))
    if "temperature" in figure.kinds or (may_be_degrees and any(piece.has(Role.AMBIENT) for piece in clause)):
        is_ambient = any(piece.has(Role.AMBIENT) for piece in (*clause, *in_clause(sentence.after(place))))
        return "ambient_c" if is_ambient or value_of(figure) <= HOTTEST_AIR_C else "", is_ambient
    if "angle" in figure.kinds and LARGEST_ANGLE_DEG < value_of(figure) <= HOTTEST_AIR_C:
        return "ambient_c", False
    if "percent" in figure.kinds and unit_key(figure.unit).startswith(("%r", "%u")):
        return "humidity_percent", True
    if figure.kinds:
        return "", False
    if figure.more and figure.more[0][0] == ":" and findings.has_gearbox:
        return "gear_ratio" if "1" in (figure.text, figure.more[0][1].text) else "", True
    # "400 kW at 1500"
    rating = next((piece for piece in before[:4] if piece.kinds & {"power", "torque"}), None)
    if rating and USUAL_SPEEDS_RPM[0] <= value_of(figure) <= USUAL_SPEEDS_RPM[1]:
        is_motor_speed = any(0.94 <= value_of(figure) / speed <= 1 for speed in SYNCHRONOUS_SPEEDS_RPM)
        is_sure = before[0].has(Role.AT) or is_motor_speed
        return "speed_rpm" if is_sure or rating in before[:2] else "", is_sure
    return "", False


def _overloads(sentence: Sentence, place: int) -> list[Piece]:
    near = (*sentence.before(place), *sentence.after(place))
    return [piece for piece in near if re.search(OVERLOADS, piece.text, re.I)]


def _is_of_rated(sentence: Sentence, figure: Piece) -> bool:
    rest = sentence.line.text[figure.end : figure.end + 30].lstrip().removeprefix("of ")
    return bool(OF_RATED.match(rest)) or figure.unit.lower().endswith("flt")


def _next_figures(sentence: Sentence, place: int) -> list[Piece]:
    """The words from the next figure on, which are about that one."""
    return [*dropwhile(lambda piece: piece.kind != "number", sentence.after(place))]


def _texts(name: str, figure: Piece, sentence: Sentence) -> list[str]:
    """One for each reading."""
    kind = FIELDS[name].kind
    numbers = [figure, *(piece for _, piece in figure.more)]
    texts = figure.texts() if kind == "temperature" else [text.lstrip("-") for text in figure.texts()]
    if kind == "offset" and _INDICATOR.match(sentence.line.text, figure.end):
        texts = [f"{text} TIR" for text in texts]
    elif kind == "temperature" and kind not in figure.kinds:
        texts = [piece.text for piece in numbers]
    elif kind == "peak" and not figure.kinds and value_of(numbers[-1]) <= LARGEST_MULTIPLE:
        texts = [f"{text}x" for text in texts]
    joint = figure.more[0][0] if figure.more else ""
    if kind == "ratio" and joint in (":", LIST):
        return [f"{figure.text}:{numbers[1].text}"]
    if joint == TIMES:
        return texts[-1:] if kind == "power" else []
    if joint == "±":
        return [f"{texts[0]} ± {texts[1]}"] if name == "shaft_gap_mm" else texts[:1]
    if joint == RANGE and name in ("speed_rpm", "shaft_gap_mm"):
        return [f"{texts[0]} to {texts[-1]}"]
    is_frosty = kind == "temperature" and min(map(value_of, numbers)) < COLD_MATTERS_BELOW_C
    if (joint == RANGE or kind == "temperature") and kind not in ("power", "frequency") and not is_frosty:
        return texts[-1:] if value_of(numbers[-1]) >= value_of(figure) else texts[:1]
    return texts
