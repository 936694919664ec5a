"""Parts a sentence into numbers, words, codes and signs."""

import re
from dataclasses import dataclass, field

from selection.answers.numbers import scan_number
from selection.answers.pasted.lexicon import (
    Sense,
    compound_parts,
)
from selection.answers.pasted.vocabulary import NUMBER_WORDS, Role
from selection.answers.problems import Unreadable
from selection.answers.words import MARKINGS

_LETTER = r"[^\W\d_Øø]"
_KINDS_OF_TOKEN = {
    "marking": r"\b(?:" + "|".join(marking.pattern for marking in MARKINGS) + r")(?!\w)",
    # In German, KW is also a week of the year.
    "week": r"\b(?:bis|ab|der|zur|liefer\w{3,6}):? (?:in )?(?-i:KW) ?\d\d?\b(?![.,]\d)",
    "unit": r"(?:gd|pd|wr|wk)\^?2\b|1/(?:min|h)\b|min ?\^?-\^?1\b(?![.,]?\d)",
    "code": r"\d\d?[./]\d\d?[./](?:20)?\d\d\b|\d{4}-\d\d-\d\d"
    rf"|(?!(?:kw|hp|cv|rpm|sae|dbse|dia|iec|nema|bg|x|mm|min)\d){_LETTER}{{1,12}}\d[^\W_]*(?:-\d[^\W_]*)*",
    "number": r"(?a:(?:\d{1,2}(?: ?- ?| |\.))?\d{1,2}/(?:2|4|8|16|32|64)(?![\d/]|[.,]\d)"
    r"|[1-9]\d?[ ']\d{3}(?= ?(?:rpm|[u1r]/min|min|giri|nm|kw))|(?:\d+|(?<![\w.])\.\d+)(?:[.,']\d+)*)",
    "counted": rf"(?:{'|'.join(NUMBER_WORDS)})"
    r"(?=[ -]?(?:cyl|zyl|cil|pol[ei]|starts|hours|stunden|ore\b|avviam|anläufe|times|fach|volte))",
    "word": rf"{_LETTER}+(?:'t\b)?",
    "sign": r"\S",
}
_TOKEN = re.compile("|".join(f"(?P<{kind}>{pattern})" for kind, pattern in _KINDS_OF_TOKEN.items()), re.I)
_UNKNOWN = Sense()


@dataclass(slots=True, eq=False)
class Piece:
    # One of _KINDS_OF_TOKEN.
    kind: str
    text: str
    start: int
    end: int
    sense: Sense = field(default_factory=lambda: _UNKNOWN)
    # Of a number.
    unit: str = ""
    kinds: frozenset[str] = frozenset()
    # The numbers that go with it, each after the word or sign that joins them: "65 and 60 mm".
    more: list[tuple[str, "Piece"]] = field(default_factory=list)
    is_used: bool = False
    is_machine: bool = False

    def has(self, *roles: Role) -> bool:
        return not self.sense.roles.isdisjoint(roles)

    @property
    def is_unknown(self) -> bool:
        return self.sense is _UNKNOWN and self.kind in ("word", "code")

    def texts(self) -> list[str]:
        """Each of its numbers as it would be typed. One without a unit takes that of the last."""
        numbers = [self, *(piece for _, piece in self.more)]
        unit = next((piece.unit for piece in reversed(numbers) if piece.unit), "")
        return [f"{piece.text} {piece.unit or unit}".strip() for piece in numbers]


def value_of(number: Piece) -> float:
    """Roughly, and in its own unit."""
    try:
        scanned = scan_number(number.text)
    except Unreadable:
        return 0
    return scanned.value * (1000 if scanned.doubtful_mark else 1) if scanned else 0


def tokens_of(text: str) -> list[Piece]:
    tokens: list[Piece] = []
    end = 0
    while match := _TOKEN.search(text, end):
        kind, (start, end) = match.lastgroup or "", match.span()
        if kind == "counted" and match[0].lower() in NUMBER_WORDS:
            tokens.append(Piece("number", str(NUMBER_WORDS[match[0].lower()]), start, end))
        elif kind == "word":
            for part in compound_parts(match[0]):
                tokens.append(Piece(kind, part, start, start := start + len(part)))
        else:
            tokens.append(Piece(kind, match[0], start, end))
    return tokens
