"""Which shaft the words near a figure speak of."""

from selection.answers.pasted.labels import SIDES
from selection.answers.pasted.pieces import Piece
from selection.answers.pasted.sentence import Sentence, first_telling, is_small_word
from selection.answers.pasted.vocabulary import Role

DRIVING, DRIVEN = "driving_shaft_mm", "driven_shaft_mm"
GEARBOX_INPUT, GEARBOX_OUTPUT = "gearbox_input_shaft_mm", "gearbox_output_shaft_mm"
# Shafts that have yet to be placed.
ANY_SHAFT, GEARBOX_SHAFT = "shaft", "gearbox shaft"

_ON = ("on", "at", "of", "the", "am", "an", "der", "des", "auf", "sul", "sulla", "del", "della", "lato", "(", "-")


def side_of(pieces: list[Piece], has_gearbox: bool) -> str:
    """Of the words that name one shaft, nearest first."""
    is_input, is_output = (any(piece.has(role) for piece in pieces) for role in (Role.INPUT, Role.OUTPUT))
    for piece in pieces:
        if piece.has(Role.GEARBOX, Role.GEARMOTOR):
            is_output |= piece.has(Role.GEARMOTOR)
            return GEARBOX_INPUT if is_input else GEARBOX_OUTPUT if is_output else GEARBOX_SHAFT
        if piece.has(Role.DRIVING):
            return DRIVING
        if (piece.is_machine or piece.has(Role.DRIVEN)) and not piece.has(Role.OUTPUT):
            return DRIVEN
    if is_input or is_output:
        return ((DRIVEN, GEARBOX_OUTPUT), (DRIVING, GEARBOX_INPUT))[is_input][has_gearbox]
    return DRIVING if any(piece.text.lower() in ("drive", "driving") for piece in pieces) else ""


def is_side(piece: Piece) -> bool:
    return piece.is_machine or piece.has(*SIDES)


def leading(before: list[Piece]) -> list[Piece]:
    """The words of the same name before it, nearest first: "gearbox output", "motor side:"."""
    lead = []
    for piece in before:
        is_part = is_side(piece) or piece.has(Role.SIDE, Role.DIAMETER, Role.LENGTH, Role.ODD_SHAFT, Role.COLON)
        if piece.kind == "number" or not (
            is_part or piece.text.lower() in ("drive", "driving", "-", "'", "s", "is", ".")
        ):
            break
        if piece.is_used and not piece.is_machine and piece.has(Role.SIDE, Role.DIAMETER):
            break
        lead.append(piece)
    return lead


def trailing(after: list[Piece], is_listed: bool) -> list[Piece]:
    """The side named after it: "on the motor", "(pump)", "lato motore"."""
    links = next((count for count, piece in enumerate(after) if not _is_link(piece)), len(after))
    rest = after[links:]
    sides = rest[: next((count for count, p in enumerate(rest) if not (is_side(p) or p.has(Role.SIDE))), len(rest))]
    beyond = first_telling(rest[len(sides) :])
    ends_item = any(piece.has(Role.AND) for piece in rest[len(sides) :][:1])
    if (
        beyond
        and not ends_item
        and (beyond.kind == "number" or beyond.has(Role.SHAFT, Role.DIAMETER) or beyond.sense.labels)
    ):
        return []
    return sides if links or is_listed or any(piece.has(Role.SIDE) for piece in sides) else []


def _is_link(piece: Piece) -> bool:
    return piece.text.lower() in _ON or piece.text == "." or piece.has(Role.DIAMETER)


def follows_with(sentence: Sentence, first: int) -> bool:
    before = [piece for piece in sentence.before(first) if piece.has(Role.WITH) or not is_small_word(piece)]
    return bool(before) and before[0].has(Role.WITH)
