"""The words that gave no answer."""

from collections.abc import Iterator
from itertools import groupby

from selection.answers.pasted.pieces import Piece
from selection.answers.pasted.sentence import Sentence
from selection.answers.pasted.units_beside import MULTIPLE, RATE
from selection.answers.pasted.vocabulary import Role

_IDLE = (
    *(Role.FILLER, Role.CHAT, Role.COLON, Role.AND, Role.OR, Role.WITH, Role.AT, Role.PLACE, Role.COUPLING, Role.SIDE),
    *(Role.DRIVING, Role.DRIVEN, Role.DRIVES, Role.POWERED, Role.ENGINE, Role.DIAMETER, Role.DAILY, Role.YES),
    *(Role.GEARBOX, Role.GEARMOTOR, Role.INPUT, Role.OUTPUT, Role.MOST, Role.SHAFT, Role.SHAFTS),
)
_TELLING_KINDS = frozenset({"power", "speed", "torque", "temperature", "starts", "inertia", "frequency", "angle", RATE})


def unused_words(sentence: Sentence) -> Iterator[tuple[str, bool]]:
    """Each with whether it may bear on safety. Such words come with their whole clause, which may deny them."""
    for clause in sentence.clauses():
        left = [piece for piece in clause if not piece.is_used and not piece.is_machine]
        if sentence.line.is_signature:
            # Its figures are telephone numbers and postcodes.
            left = [piece for piece in left if piece.kind != "number"]
        if _may_bear_on_safety(left):
            yield sentence.words(*clause).strip(" ."), True
        elif not sentence.line.is_signature:
            for is_taken, run in groupby(clause, lambda piece: piece.is_used or piece.is_machine):
                if not is_taken and (telling := [piece for piece in run if _is_telling(piece)]):
                    yield sentence.words(*(clause if len(left) == len(clause) else telling)).strip(" ."), False


def _is_telling(piece: Piece) -> bool:
    return not piece.has(*_IDLE) and not (piece.sense.labels or piece.sense.vague_labels or piece.sense.vaguely_says)


def _may_bear_on_safety(left: list[Piece]) -> bool:
    has_label = any(
        piece.has(Role.SHAFT, Role.SHAFTS, Role.AMBIENT, Role.DIAMETER) or (piece.sense.labels and len(piece.text) > 2)
        for piece in left
    )
    is_explained = any(piece.has(Role.OTHER, Role.LIQUID) for piece in left)
    return any(
        piece.has(Role.SAFETY, Role.ODD_SHAFT, Role.INCREASER, Role.BELTS)
        or piece.kind == "marking"
        or piece.sense.says
        or piece.kinds == MULTIPLE
        or (piece.kind == "number" and not piece.kinds and piece.text.startswith("-"))
        or piece.kinds & _TELLING_KINDS
        or ("shaft" in piece.kinds and not is_explained)
        or (has_label and piece.kind in ("number", "code"))
        for piece in left
    )
