"""Answers given in words: the prime mover, how it starts, what is so and what is not."""

from selection.answers.pasted.findings import Findings
from selection.answers.pasted.pieces import Piece
from selection.answers.pasted.sentence import Sentence, first_telling, in_clause, is_small_word
from selection.answers.pasted.vocabulary import Role
from selection.answers.problems import Unreadable
from selection.answers.words import figure_in_words, marked_answer, read_choice, read_flag
from selection.engine.fields import FIELDS

LONGEST_VALUE = 4


def read_statements(sentence: Sentence, findings: Findings) -> None:
    # What an earlier message asked is no answer, unless the answer follows it.
    is_asked = sentence.line.is_quoted and sentence.line.text.endswith("?")
    for place, piece in enumerate(sentence.pieces):
        if (piece.is_used and not piece.sense.says) or is_asked or _read_labelled(sentence, place, findings):
            continue
        said = [marked_answer(piece.text)] if piece.kind == "marking" else piece.sense.says
        for name, text in said:
            _read_saying(sentence, place, name, text, findings)
        for name, text in piece.sense.vaguely_says:
            if name == "prime_mover" and not said:
                _read_vague_prime_mover(sentence, place, text, findings)
        if piece.has(Role.COUPLING):
            _read_position(sentence, place, findings)


def _read_labelled(sentence: Sentence, place: int, findings: Findings) -> bool:
    """After its label, any of an answer's words will do: "Driver: diesel", "load class heavy"."""
    label, after = sentence.pieces[place], in_clause(sentence.after(place))
    has_colon = bool(after) and after[0].has(Role.COLON)
    value = after[has_colon : has_colon + LONGEST_VALUE]
    if not value or any(piece.has(Role.OR, Role.MAYBE, Role.NOT_AFTER) for piece in after):
        return False
    for name in (*label.sense.labels, *(label.sense.vague_labels if has_colon else ())):
        if FIELDS[name].limits and not value[0].sense.says and (figure := figure_in_words(name, value[0].text)):
            findings.note(name, figure, sentence, [label, value[0]])
            return True
        for length in range(len(value) if FIELDS[name].choices else 0, 0, -1):
            words = sentence.words(*value[:length])
            # "Motor: electric" leaves the words after it to be read for themselves.
            if (
                any(piece.sense.says or piece.kind == "number" for piece in value[:length])
                or len(words) < 2 - has_colon
            ):
                continue
            if length < len(value) and (value[length].is_unknown or not has_colon):
                continue
            try:
                findings.note(name, read_choice(name, words), sentence, [label, *value[:length]])
            except Unreadable:
                continue
            return True
    return False


def _read_saying(sentence: Sentence, place: int, name: str, text: str, findings: Findings) -> None:
    piece, before = sentence.pieces[place], in_clause(sentence.before(place))
    after = sentence.after(place)
    if FIELDS[name].kind == "flag" and piece.kind == "word" and _names_something_else(name, after):
        return
    denial = _denial(before)
    reply = _reply(sentence, place)
    clause = [*before, *in_clause(after)[:4]]
    is_sure = not any(near.has(Role.MAYBE) for near in clause) and not _is_one_of_two(before, after)
    is_sure &= bool(denial) or not any(near.has(Role.NOT) and not near.is_used for near in before)
    # A motor that is fit for an inverter may not have one.
    is_able = any(near.has(Role.ABLE) or near.text.lower() == "duty" for near in (*before[:3], *after[:2]))
    is_sure &= not (is_able and text in ("inverter", "variable_speed_motor"))
    if name == "limited_end_float" and _are_the_machines(sentence.before(place)):
        if text == "false":
            return
        is_sure = False
    is_so = not denial
    if reply is not None:
        is_so, is_sure = is_so and reply[1] is not False, is_sure and reply[1] is not None and not denial
    pieces = [piece, *([denial] if denial else ()), *(reply[0] if reply else ())]
    if FIELDS[name].kind == "flag":
        # "Not horizontal" does not say vertical.
        is_sure &= is_so or text == "true"
        findings.note(name, text if is_so else "false" if text == "true" else "true", sentence, pieces, is_sure=is_sure)
    elif is_so or not is_sure:
        findings.note(name, text, sentence, pieces, is_sure=is_sure)
    else:
        for used in pieces:
            used.is_used = True


def _names_something_else(name: str, after: list[Piece]) -> bool:
    """A vertical offset says nothing of how the shafts stand."""
    following = after[0] if after else None
    if following is None or name not in ("vertical", "lifting"):
        return False
    is_measure = any(FIELDS[label].kind in ("offset", "angle", "length", "speed") for label in following.sense.labels)
    return is_measure or following.has(Role.OTHER, Role.LENGTH)


def _are_the_machines(before: list[Piece]) -> bool:
    """Of bearings."""
    owner = next((piece for piece in in_clause(before) if piece.is_machine or piece.has(Role.DRIVING)), None)
    return owner is not None and owner.is_machine


def _denial(before: list[Piece]) -> Piece | None:
    for piece in before[:4]:
        if piece.has(Role.NOT):
            return piece
        if not (is_small_word(piece) or piece.has(Role.PLACE, Role.CHAT, Role.DAILY, Role.WITH)) or piece.has(
            Role.COLON
        ):
            break
    return None


def _reply(sentence: Sentence, place: int) -> tuple[list[Piece], bool | None] | None:
    """The words that follow as a yes or no, and which; neither, for a label left empty or unclear."""
    after = sentence.after(place)
    for count, piece in enumerate(in_clause(after)[:4]):
        if piece.has(Role.NOT_AFTER):
            return after[: count + 1], False
    mark = next((count for count, piece in enumerate(after[:3]) if piece.text in (":", "=", "?", "-")), None)
    if mark is None or any(piece.kind in ("number", "sign") for piece in after[:mark]):
        return None
    value = in_clause(after[mark + 1 :])
    if after[mark].text == "-" and not (len(value) == 1 and value[0].has(Role.NOT, Role.YES)):
        return None
    if not value:
        return ([], None) if after[mark].text != "?" or len(sentence.pieces) < 7 else None
    try:
        return value[:1], read_flag(value[0].text) and not value[0].has(Role.NOT)
    except Unreadable:
        if value[0].has(Role.NOT):
            return value[:1], False
        # "Ex zone: 1" and "Hazardous area: safe area" speak for themselves.
        if value[0].sense.says or value[0].kind == "marking":
            return [], _value_says_yes(value[0])
        return [], True if value[0].kind == "number" or value[0].has(Role.YES) else None


def _value_says_yes(piece: Piece) -> bool:
    return piece.kind == "marking" or piece.sense.says[0][1] != "false"


def _is_one_of_two(before: list[Piece], after: list[Piece]) -> bool:
    return any(piece.has(Role.OR) for piece in (*before[:1], *after[:1])) and not any(p.has(Role.NOT) for p in before)


def _read_vague_prime_mover(sentence: Sentence, place: int, text: str, findings: Findings) -> None:
    """Diesel may be what drives or what is pumped."""
    if text in ("electric_motor", "synchronous_motor", "variable_speed_motor"):
        return
    piece, after = sentence.pieces[place], [near for near in sentence.after(place) if near.text != "-"]
    before = first_telling([near for near in sentence.before(place) if near.text.lower() != "by"])
    drives = bool(after) and after[0].has(Role.POWERED, Role.DRIVES, Role.DRIVING)
    if drives or (before and before.has(Role.POWERED, Role.DRIVING)):
        _read_saying(sentence, place, "prime_mover", text, findings)
    elif text == "gas_engine" and after and after[0].is_machine:
        return
    elif text != "hydraulic_motor" and not (text == "turbine" and any(near.is_machine for near in after[:1])):
        findings.note("prime_mover", text, sentence, [piece], is_sure=False)


def _read_position(sentence: Sentence, place: int, findings: Findings) -> None:
    """As in "the coupling on the gearbox output", or "output coupling"."""
    if not findings.has_gearbox and not findings.of("gear_ratio"):
        return
    after = [near for near in in_clause(sentence.after(place)) if not near.has(Role.GEARBOX, Role.PLACE, Role.CHAT)]
    for near in (*sentence.before(place)[:1], first_telling(after)):
        if near and near.has(Role.INPUT, Role.OUTPUT):
            position = "input" if near.has(Role.INPUT) else "output"
            findings.note("coupling_position", position, sentence, [sentence.pieces[place], near])
