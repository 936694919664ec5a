"""Which words say what a figure is."""

from dataclasses import dataclass

from selection.answers.pasted.pieces import Piece
from selection.answers.pasted.sentence import Sentence, first_telling, in_clause, is_small_word
from selection.answers.pasted.vocabulary import Role
from selection.engine.fields import FIELDS

SHAFT = "shaft"
SIDES = (Role.DRIVING, Role.DRIVEN, Role.GEARBOX, Role.GEARMOTOR, Role.INPUT, Role.OUTPUT)

_QUALIFIERS = (*SIDES, Role.SIDE, Role.DIAMETER, Role.LENGTH, Role.MOST, Role.LEAST, Role.ABSORBED, Role.AMBIENT)
_MORE_QUALIFIERS = (Role.ODD_SHAFT, Role.CHAT, Role.DAILY, Role.WITH, Role.PLACE, Role.YES, Role.MAYBE, Role.COUPLING)
_SIZED_BY_NUMBER = ("motor_frame", "flywheel")


@dataclass(frozen=True, slots=True)
class Label:
    # A field's, or SHAFT.
    name: str
    place: int
    # From the figure's neighbour to the label itself.
    pieces: list[Piece]


def label_of(sentence: Sentence, place: int) -> Label | None:
    figure = sentence.pieces[place]
    before, after = _label_before(sentence, place, figure), _label_after(sentence, place, figure)
    if not after:
        return before
    # In "42 mm shaft 38 mm" the label may be either figure's.
    beyond = first_telling([piece for piece in sentence.after(after.place) if not piece.has(Role.DIAMETER, *SIDES)])
    is_wanted = beyond is not None and beyond.kind == "number" and bool(_name(after.pieces[-1], beyond, False))
    if before:
        is_far = any(piece.has(Role.WITH, Role.CHAT) for piece in before.pieces)
        return after if is_far and not is_wanted else before
    return after if figure.kinds or not is_wanted else None


def is_of_something_else(sentence: Sentence, place: int) -> bool:
    """As "heater 50 W", or the label in "idle speed"."""
    before = [piece for piece in in_clause(sentence.before(place))[:3] if not piece.has(Role.MOST, Role.DIAMETER)]
    nearest = first_telling(before)
    return nearest is not None and nearest.has(Role.OTHER)


def _label_before(sentence: Sentence, place: int, figure: Piece) -> Label | None:
    passed: list[Piece] = []
    has_colon = False
    for distance, piece in enumerate(sentence.before(place), 1):
        passed.append(piece)
        if name := not piece.is_used and (len(piece.text) > 1 or distance < 3) and _name(piece, figure, has_colon):
            # "Shaft sleeve" is no shaft, but "the shaft of our Example motor" is one.
            is_qualified = distance > 1 and passed[-2].is_unknown and not passed[-2].is_machine
            return None if is_qualified and (name == SHAFT or not has_colon) else Label(name, place - distance, passed)
        has_colon |= piece.has(Role.COLON)
        may_be_unknown = has_colon or (distance > 1 and sum(each.is_unknown for each in passed) < 3 and figure.kinds)
        if not (_may_stand_between(piece) or piece.text in "()[]" or (may_be_unknown and piece.is_unknown)):
            return None
    return None


def _label_after(sentence: Sentence, place: int, figure: Piece) -> Label | None:
    passed: list[Piece] = []
    following = sentence.after(place)[:5]
    for distance, piece in enumerate(following, 1):
        passed.append(piece)
        if name := _name(piece, figure, False):
            is_heading = any(later.has(Role.COLON) for later in following[distance : distance + 1])
            return None if is_heading else Label(name, place + distance, passed)
        is_link = piece.text.lower() in ("of", "di", "-", "(", ".", "in", "x")
        # "32 mm keyed shaft"
        rest = in_clause(following[distance:])
        is_link |= piece.is_unknown and bool(figure.kinds) and len(rest) == 1 and rest[0].has(Role.SHAFT, Role.SHAFTS)
        if not (is_link or piece.is_machine or piece.has(*_QUALIFIERS, Role.ODD_SHAFT, Role.DRIVES)):
            return None
    return None


def _may_stand_between(piece: Piece) -> bool:
    if piece.kind == "number" or piece.has(Role.OTHER, Role.BREAK):
        return False
    return is_small_word(piece) or piece.is_machine or piece.has(*_QUALIFIERS, *_MORE_QUALIFIERS)


def _fits(kind: str, figure: Piece) -> bool:
    """Plain degrees are an angle's or a temperature's."""
    return not figure.kinds or kind in figure.kinds or (kind == "temperature" and "angle" in figure.kinds)


def _name(piece: Piece, figure: Piece, has_colon: bool) -> str:
    if piece.has(Role.SHAFT, Role.SHAFTS) and (not figure.kinds or SHAFT in figure.kinds):
        return SHAFT
    if piece.is_machine:
        return ""
    if not figure.kinds and sum(FIELDS[name].limits is not None for name in piece.sense.labels) > 1:
        return ""
    is_letter = len(piece.text) == 1
    for name in (*piece.sense.labels, *(piece.sense.vague_labels if has_colon else ())):
        answer = FIELDS[name]
        if name in _SIZED_BY_NUMBER and piece.sense.labels and (not figure.kinds or name == "flywheel"):
            if figure.kinds <= {"length", "shaft", "offset"}:
                return name
        elif answer.limits and _fits(answer.kind, figure) and (has_colon or not is_letter):
            return name
    return ""
