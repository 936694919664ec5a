"""A sentence in pieces, and what stands near each."""

from collections.abc import Iterator
from dataclasses import dataclass

from selection.answers.pasted.message import Line
from selection.answers.pasted.phrases import with_phrases
from selection.answers.pasted.pieces import Piece, tokens_of
from selection.answers.pasted.units_beside import with_units
from selection.answers.pasted.vocabulary import Role
from selection.engine.fields import FIELDS

# No rule looks further, so the time taken grows only as the text does.
REACH = 10
RANGE, LIST, TIMES = "range", "list", "times"

_JOINTS = {
    **dict.fromkeys(("-", "to", "bis", "a", "...", "..", "÷", "~", "up to", "fino a"), RANGE),
    **dict.fromkeys(("/", "and", "und", "e", "&", "or", "oder", "o", "bzw.", "bzw", "+"), LIST),
    **dict.fromkeys(("x", "*"), TIMES),
    "±": "±",
    "+/-": "±",
    ":": ":",
}
_BETWEEN = ("between", "zwischen", "tra", "fra")


@dataclass(slots=True)
class Sentence:
    line: Line
    pieces: list[Piece]

    @classmethod
    def of(cls, line: Line) -> "Sentence":
        text = line.text
        return cls(line, _in_series(with_phrases(with_units(tokens_of(text), text), text), text))

    def before(self, place: int) -> list[Piece]:
        """Nearest first."""
        return self.pieces[max(place - REACH, 0) : place][::-1]

    def after(self, place: int) -> list[Piece]:
        return self.pieces[place + 1 : place + 1 + REACH]

    def words(self, *pieces: Piece) -> str:
        return self.line.text[min(piece.start for piece in pieces) : max(piece.end for piece in pieces)]

    def clauses(self) -> Iterator[list[Piece]]:
        clause: list[Piece] = []
        for piece in self.pieces:
            if not piece.has(Role.BREAK):
                clause.append(piece)
            elif clause:
                yield clause
                clause = []
        if clause:
            yield clause


def in_clause(pieces: list[Piece]) -> list[Piece]:
    return pieces[: next((place for place, piece in enumerate(pieces) if piece.has(Role.BREAK)), None)]


def is_small_word(piece: Piece) -> bool:
    return piece.has(Role.FILLER, Role.COLON, Role.AT) and not piece.is_machine


def first_telling(pieces: list[Piece]) -> Piece | None:
    return next((piece for piece in pieces if not is_small_word(piece)), None)


def _in_series(pieces: list[Piece], text: str) -> list[Piece]:
    """Makes one piece of "500 to 1000 rpm", "65 and 60 mm" or "20:1", and takes a minus into its number."""
    joined: list[Piece] = []
    last_number = -1
    # A sign that parts the whole sentence joins nothing.
    separators = [sign for sign in (" / ", " - ") if text.count(sign) > 2]
    for place, piece in enumerate(pieces):
        if piece.kind == "number":
            first = joined[last_number] if last_number >= max(len(joined) - 5, 0) else None
            gap = text[first.end : piece.start].lower() if first else ""
            joint = _JOINTS.get(gap.strip(" øφ⌀")) or _JOINTS.get(gap.rstrip(" +-").strip())
            is_after_dash = bool(joined) and joined[-1].text == "-" and joined[-1].end == piece.start
            is_minus = is_after_dash and gap.strip() != "-" and not text[max(piece.start - 2, 0)].isalnum()
            if is_minus or (joined and joined[-1].text.lower() in ("minus", "meno")):
                piece.text, piece.start = f"-{piece.text}", joined.pop().start
            before, after = joined[max(last_number - 3, 0) : last_number][::-1], pieces[place + 1 : place + 5]
            if first and joint and gap not in separators and _go_together(before, first, gap, piece, after):
                is_between = bool(before) and before[0].text.lower() in _BETWEEN
                first.more.append((RANGE if is_between else joint, piece))
                first.end, first.kinds = piece.end, piece.kinds or first.kinds
                first.unit = first.unit or piece.unit
                del joined[last_number + 1 :]
                continue
            last_number = len(joined)
        joined.append(piece)
    return joined


def _go_together(before: list[Piece], first: Piece, gap: str, second: Piece, after: list[Piece]) -> bool:
    if len(first.more) > 2 or (gap.strip() == ":" and gap not in (":", " : ")):
        return False
    if gap == "/" and not first.kinds:
        return True
    label = first_telling(before)
    # "Shaft 42 mm and 140 mm gap"
    following = [piece for piece in in_clause(after) if not (piece.is_unknown or piece.has(Role.DRIVING, Role.DRIVEN))]
    if _kinds(label) and following and _kinds(following[0]) and not _has_own_figure(following):
        return False
    if first.kinds:
        return first.kinds == second.kinds or (not second.kinds and len(gap) == 1)
    if not label or not second.kinds or gap.strip() in ("to", "bis"):
        return True
    # "Ratio 20 / 1480 rpm", "P-101 - 55 kW", "qty 2 - 55 kW"
    if label.is_unknown and gap in (" - ", " / "):
        return False
    return not _kinds(label) or bool(_kinds(label) & second.kinds)


def _kinds(label: Piece | None) -> set[str]:
    """Of the figures that it can label."""
    if label is None:
        return set()
    kinds = {FIELDS[name].kind for name in label.sense.labels if len(label.text) > 1}
    return kinds | {"shaft"} if label.has(Role.SHAFT, Role.SHAFTS) else kinds


def _has_own_figure(from_label: list[Piece]) -> bool:
    value = first_telling(from_label[1:])
    return value is not None and value.kind == "number"
