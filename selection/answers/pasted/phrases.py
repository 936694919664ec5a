"""Gives words, and runs of them, their sense."""

from selection.answers.pasted.lexicon import INNER_WORDS, Sense, is_in_a_phrase, sense_of
from selection.answers.pasted.pieces import Piece
from selection.answers.pasted.vocabulary import Role
from selection.answers.words import word_key

LONGEST_PHRASE = 7

# "Shaft 1: 42 mm"
_SIDES = {"1": Role.DRIVING, "2": Role.DRIVEN}
_SIGNS = {
    **dict.fromkeys(",;()[]|?!", Role.BREAK),
    **dict.fromkeys(":=", Role.COLON),
    **dict.fromkeys("Øø⌀∅φΦ", Role.DIAMETER),
    **dict.fromkeys("&+", Role.AND),
    "@": Role.AT,
}


def with_phrases(tokens: list[Piece], text: str) -> list[Piece]:
    keys = [word_key(token.text) if not token.unit else "#" for token in tokens]
    pieces: list[Piece] = []
    place = 0
    while place < len(tokens):
        token = tokens[place]
        length, sense = _longest_phrase(tokens, keys, place) if token.kind != "sign" else (1, None)
        if token.text.lower() in ("d1", "d2"):
            sense = Sense({Role.SHAFT, _SIDES[token.text[1]]})
        if sense and (length > 1 or token.kind != "number"):
            end = tokens[place + length - 1].end
            token = Piece(
                "marking" if token.kind == "marking" else "word", text[token.start : end], token.start, end, sense
            )
        elif token.text in _SIDES and keys[place + 1 : place + 2] in ([":"], ["="]) and _follows_shaft(pieces):
            token.kind, token.sense = "word", Sense({_SIDES[token.text]})
        elif token.kind == "sign":
            stands_apart = token.text in "-/" and text[token.start - 1 : token.end + 1] == f" {token.text} "
            # "Motor shaft - 95 mm"
            opens_value = token.text == "-" and place < LONGEST_PHRASE and all(p.kind == "word" for p in pieces)
            role = (Role.COLON if opens_value else Role.BREAK) if stands_apart else _SIGNS.get(token.text, Role.FILLER)
            token.sense = Sense({role})
        pieces.append(token)
        place += length
    return pieces


def _follows_shaft(pieces: list[Piece]) -> bool:
    return any(piece.has(Role.SHAFT, Role.DIAMETER) for piece in pieces[-1:])


def _longest_phrase(tokens: list[Piece], keys: list[str], place: int) -> tuple[int, Sense | None]:
    found, words = (1, sense_of([keys[place]])), [keys[place]]
    if not is_in_a_phrase(keys[place]):
        return found
    for last in range(place + 1, min(place + LONGEST_PHRASE, len(tokens))):
        if tokens[last].text in "-/.'":
            continue
        if not is_in_a_phrase(keys[last]) and keys[last] not in INNER_WORDS:
            break
        if sense := sense_of([*words, keys[last]]):
            found = last - place + 1, sense
        if keys[last] not in INNER_WORDS:
            words.append(keys[last])
    return found
