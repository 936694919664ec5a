"""Tells a shaft's diameter from other lengths, and whose shaft it is."""

from dataclasses import dataclass

from selection.answers.figure_reading import SHAFT_LENGTHS
from selection.answers.pasted.findings import Finding, Findings
from selection.answers.pasted.labels import Label, is_of_something_else
from selection.answers.pasted.pieces import Piece, value_of
from selection.answers.pasted.sentence import LIST, RANGE, TIMES, Sentence, first_telling, in_clause, is_small_word
from selection.answers.pasted.sides import (
    ANY_SHAFT,
    DRIVEN,
    DRIVING,
    GEARBOX_INPUT,
    GEARBOX_OUTPUT,
    GEARBOX_SHAFT,
    follows_with,
    is_side,
    leading,
    side_of,
    trailing,
)
from selection.answers.pasted.vocabulary import Role
from selection.engine.text import Text

ODD_SHAFT = "odd shaft"
# Above this, two bare numbers are more likely voltages.
LARGEST_BARE = 200

_HAS = frozenset(["is", "has", "at", "hat", "ist", "di", "da", "ha"])
_AMONG_SHAFTS = (Role.AND, Role.BREAK, Role.CHAT, Role.SHAFTS, Role.SHAFT, Role.DIAMETER)
_IN_ORDER = Text("The first shaft named is taken to be the driving one.")


@dataclass(slots=True)
class ShaftReader:
    """Goes through a message in order, for "motor shaft 42, pump 38" names the shaft only once."""

    findings: Findings
    # The side that a heading such as "Pump:" opened, and the sides named so far in this sentence.
    section: str = ""
    named: tuple[str, ...] = ()
    is_on_shafts: bool = False
    # After "shafts", how many have been given.
    listed: int | None = None
    last: str = ""

    def begin(self, sentence: Sentence) -> None:
        self.named = ()
        opening = sentence.pieces[:5]
        colon = next((place for place, piece in enumerate(opening) if piece.has(Role.COLON)), None)
        heading = opening[:colon] if colon or len(sentence.pieces) < 4 else []
        if not opening:
            self.section, self.last = "", ""
            self.leave()
        elif side := self.side([piece for piece in reversed(heading) if is_side(piece)]):
            is_title = all(is_side(piece) or piece.has(Role.CHAT, Role.FILLER) for piece in heading)
            self.section = side if is_title or side == self.section else ""
        elif any(map(is_side, sentence.pieces)):
            sides = {self.side([piece]) for piece in sentence.pieces if is_side(piece)}
            self.section = self.section if sides == {self.section} else ""

    def meet(self, piece: Piece) -> None:
        if piece.has(Role.SHAFT, Role.SHAFTS):
            self.is_on_shafts, self.listed = True, 0 if piece.has(Role.SHAFTS) else None
        # A rating is the prime mover's, whatever it stands beside.
        is_rating = bool(piece.kinds & {"power", "speed"}) and not self.section
        side = DRIVING if is_rating else self.side([piece]) if is_side(piece) else ""
        if side and side not in self.named[-1:]:
            self.named = (*self.named[-2:], side)

    def leave(self) -> None:
        self.is_on_shafts, self.listed = False, None

    def read(self, sentence: Sentence, place: int, label: Label | None) -> bool:
        """Whether the figure was a shaft's."""
        figure = sentence.pieces[place]
        if figure.kinds and "shaft" not in figure.kinds:
            return False
        first, last = sorted((place, label.place if label else place))
        before = sentence.before(first)
        links = 0 if label or not before or before[0].text.lower() not in _HAS else 1
        lead = [*before[:links], *leading(before[links:])]
        near = [*lead, *sentence.pieces[first : last + 1]]
        following = in_clause(sentence.after(last))
        has_label_first = label is not None and label.place < place
        if not has_label_first and is_of_something_else(sentence, first - len(lead)) and not any(map(is_side, lead)):
            return False
        if any(piece.has(Role.MOST) for piece in (*near, *before[:1])):
            # The largest bore that some coupling takes.
            return False
        is_long = bool(following) and following[0].has(Role.LENGTH) and following[0].text.lower().endswith(("g", "o"))
        if lead and lead[-1].has(Role.LENGTH) and any(piece.is_unknown for piece in before[len(lead) :][:1]):
            return False
        if is_long or any(piece.has(Role.LENGTH) for piece in near):
            return self._read_length(sentence, figure, [*near, *following[:is_long]], label)
        trail = trailing(sentence.after(last), is_listed=not label or self.listed is not None)
        sides = [piece for piece in sentence.pieces[first : last + 1] if is_side(piece)][::-1]
        own = sides or [piece for piece in lead if is_side(piece) or piece.has(Role.DRIVES)]
        if not label and not self._is_unlabelled_shaft(sentence, place, [*near, *trail], own or trail):
            return not own and self._read_bare_pair(sentence, place, near)
        if label and label.place > place and following and following[0].has(Role.OTHER) and len(following) == 1:
            return False
        owner = self.side(own) or (self.side(trail) if not follows_with(sentence, first) else "")
        near += trail if owner and not own else []
        is_plural = any(piece.has(Role.SHAFTS) for piece in near)
        self._note(sentence, first, figure, near, owner, is_plural)
        self.is_on_shafts = True
        return True

    def _is_unlabelled_shaft(self, sentence: Sentence, place: int, near: list[Piece], own: list[Piece]) -> bool:
        figure = sentence.pieces[place]
        has_sign = any(piece.has(Role.DIAMETER) and len(piece.text) == 1 for piece in near)
        is_an_end = any(p.has(Role.SIDE) for p in near) or self.side(own) in (DRIVING, GEARBOX_INPUT, GEARBOX_OUTPUT)
        if own and (figure.kinds or has_sign) and is_an_end:
            return True
        between = first_telling([piece for piece in sentence.before(place) if piece not in near and piece.text != ","])
        goes_on = between is None or between.is_used or between.has(*_AMONG_SHAFTS)
        is_outside = any(piece.has(Role.DIAMETER) and len(piece.text) > 4 for piece in near) and bool(own)
        return self.is_on_shafts and goes_on and not is_outside and (bool(own) or self.listed == 1)

    def _read_bare_pair(self, sentence: Sentence, place: int, near: list[Piece]) -> bool:
        """With nothing but "Ø42/Ø38" or "42/38 mm" in its clause, these are most likely the shafts."""
        figure = sentence.pieces[place]
        rest = [*in_clause(sentence.before(place))[:2], *in_clause(sentence.after(place))[:1]]
        sizes = sorted(map(value_of, (figure, *(piece for _, piece in figure.more))))
        is_pair = len(sizes) == 2 and figure.more[0][0] in (LIST, RANGE) and sizes[1] <= min(2 * sizes[0], LARGEST_BARE)
        if not is_pair or any((piece.is_unknown and not piece.is_machine) or piece.has(Role.OTHER) for piece in rest):
            return False
        for name, text in zip((DRIVING, DRIVEN), figure.texts(), strict=True):
            is_sure = any(piece.has(Role.DIAMETER) for piece in near)
            _in_order(self.findings.note(name, text.lstrip("-"), sentence, near, is_sure=is_sure))
        return True

    def _note(self, sentence: Sentence, first: int, figure: Piece, near: list[Piece], owner: str, plural: bool) -> None:
        texts = [text.lstrip("-") for text in figure.texts()]
        numbers = [figure, *(piece for _, piece in figure.more)]
        joints = [joint for joint, _ in figure.more]
        clause = [*in_clause(sentence.before(first))[:3], *near, *in_clause(sentence.after(first))[:4]]
        if odd := [piece for piece in clause if piece.has(Role.ODD_SHAFT)]:
            self.findings.note(ODD_SHAFT, texts[0], sentence, [*near, *odd])
        elif LIST in joints and (order := self._order(sentence, first, figure, owner)):
            for name, text in zip(order, (texts[0], texts[joints.index(LIST) + 1]), strict=True):
                _in_order(self.findings.note(name, text, sentence, near), not owner)
        elif plural and not owner and not _has_a_second(sentence, sentence.pieces.index(figure, first)):
            for name in (DRIVING, DRIVEN):
                self.findings.note(name, texts[0], sentence, near, is_sure=not joints).is_at_coupling = True
        else:
            in_order = not owner and self.listed in (0, 1)
            self.last = owner or ((DRIVING, DRIVEN)[self.listed or 0] if in_order else self._subject(sentence, first))
            for text in texts[:1] if joints[:1] in ([TIMES], ["±"]) else texts:
                _in_order(self.findings.note(self.last, text, sentence, near), in_order)
            if joints[:1] == [TIMES] and self.last in SHAFT_LENGTHS and value_of(numbers[1]) > value_of(figure):
                self.findings.note(SHAFT_LENGTHS[self.last], texts[1], sentence, near)
            self.listed = None if self.listed is None else self.listed + 1

    def _order(self, sentence: Sentence, first: int, figure: Piece, owner: str) -> tuple[str, str] | None:
        """Of two shafts given together: as in "pump and motor shafts", or else in the order that power flows."""
        if {"or", "oder", "o"} & set(sentence.words(figure).split()):
            return None
        if not owner:
            later = in_clause(sentence.after(sentence.pieces.index(figure, first)))
            for one, joint, other in zip(later, later[1:], later[2:], strict=False):
                if joint.has(Role.AND) and is_side(one) and is_side(other):
                    return self.side([one]), self.side([other])
            # A pump's shaft is mostly the thinner, and here the pump was named first.
            named = [self.side([piece]) for piece in sentence.before(first)[::-1] if is_side(piece)]
            may_be_turned = (
                named[:1] == [DRIVEN] and DRIVING in named and value_of(figure) < value_of(figure.more[0][1])
            )
            return (ANY_SHAFT, ANY_SHAFT) if may_be_turned else (DRIVING, DRIVEN)
        clause = [*in_clause(sentence.before(first))[:4][::-1], *in_clause(sentence.pieces[first : first + 7])]
        sides = list(dict.fromkeys(self.side([piece]) for piece in clause if is_side(piece)))
        return (sides[0], sides[1]) if len(sides) == 2 else None

    def _read_length(self, sentence: Sentence, figure: Piece, near: list[Piece], label: Label | None) -> bool:
        owner = self.side([piece for piece in near if is_side(piece)]) or self.last
        is_shafts = label is not None or (self.is_on_shafts and not any(map(is_side, near)))
        if not is_shafts or owner not in SHAFT_LENGTHS or figure.more:
            return False
        self.findings.note(SHAFT_LENGTHS[owner], figure.texts()[0], sentence, near)
        return True

    def _subject(self, sentence: Sentence, first: int) -> str:
        """The side that the sentence, or failing that its section, is about."""
        for piece in in_clause(sentence.before(first)):
            if is_side(piece) and (follows_with(sentence, first) or len(self.named) == 1):
                return self.side([piece])
        if len(set(self.named)) == 1:
            return self.named[0] if self.named[0] == self.section or self._names_a_side(sentence) else ANY_SHAFT
        return self.section if self.section and set(self.named) <= {self.section, GEARBOX_SHAFT} else ANY_SHAFT

    def _names_a_side(self, sentence: Sentence) -> bool:
        return any(is_side(piece) for piece in sentence.pieces[:40])

    def side(self, pieces: list[Piece]) -> str:
        return side_of(pieces, self.findings.has_gearbox)


def _in_order(finding: Finding, is_so: bool = True) -> None:
    if is_so:
        finding.remark, finding.is_at_coupling = _IN_ORDER, True


def _has_a_second(sentence: Sentence, place: int) -> bool:
    """As "38" in "shafts 42, 38 mm"."""
    after = [piece for piece in sentence.after(place) if not (is_small_word(piece) or piece.has(Role.DIAMETER))]
    if len(after) < 2 or after[0].text not in (",", ";", "/") or after[1].kind != "number":
        return False
    return (not after[1].kinds or "shaft" in after[1].kinds) and not (after[2:] and after[2].sense.labels)
