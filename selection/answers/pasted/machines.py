"""Finds the driven machine among the machines, places and firms that a message names."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from catalogue.recognition import Recogniser, Recognition
from catalogue.records import Application
from selection.answers.pasted.findings import Finding, Findings
from selection.answers.pasted.pieces import Piece
from selection.answers.pasted.sentence import Sentence, first_telling
from selection.answers.pasted.vocabulary import Role

LONGEST_NAME_WORDS = 12
STEM_LETTERS = 4
# How directly the words say that it is the driven machine.
DENIED, AS_PLACE, AS_SIDE, NAMED = range(4)

_ENDS_NAME = (
    *(Role.BREAK, Role.COLON, Role.AND, Role.OR, Role.WITH, Role.NOT, Role.NOT_AFTER, Role.MAYBE, Role.CHAT),
    *(Role.SHAFT, Role.SHAFTS, Role.SIDE, Role.DIAMETER, Role.COUPLING, Role.DRIVES, Role.POWERED, Role.DRIVING),
    *(Role.GEARBOX, Role.GEARMOTOR, Role.INCREASER, Role.INPUT, Role.OUTPUT, Role.ODD_SHAFT, Role.AMBIENT, Role.BELTS),
)
_VERBS = frozenset({"is", "are", "was", "ist", "sind", "è", "sono"})


@dataclass(frozen=True, slots=True)
class Mention:
    machine: Application
    found: Recognition
    words: str
    standing: int
    is_quoted: bool


def find_machines(sentence: Sentence, recognise: Recogniser) -> Iterator[Mention]:
    """Also marks their words, which then tell whose shaft is meant."""
    names = list(_names(sentence))
    for (start, end), following in zip(names, [*names[1:], None], strict=False):
        name = sentence.pieces[start:end]
        found = recognise(sentence.words(*name))
        if found.machine and found.basis != "named" and following and following[0] == end + 1:
            # "Belt conveyor, uniformly fed"
            more = sentence.pieces[following[0] : following[1]]
            closer = recognise(sentence.words(*name), sentence.words(*more))
            found, name = (closer, name + more) if closer.basis == "named" else (found, name)
        deciding = [piece for piece in name if any(piece.text in word or word in piece.text for word in found.words)]
        deciding = [piece for piece in deciding if not piece.has(Role.FILLER)]
        # "lt." is a German word, and LT a crane's long travel.
        if found.machine and any(len(piece.text) > 2 or piece.text.isupper() for piece in deciding):
            for piece in deciding:
                piece.is_machine = True
            standing = _standing(sentence, start + name.index(deciding[0]), end)
            # A drum or a wheel is more often a part of the machine.
            standing = min(standing, AS_SIDE) if all(piece.has(Role.OTHER) for piece in deciding) else standing
            yield Mention(found.machine, found, sentence.words(*deciding), standing, sentence.line.is_quoted)


def note_machines(mentions: list[Mention], findings: Findings, recognise: Recogniser) -> None:
    mentions = _with_kinds_joined(mentions, recognise)
    best = max((mention.standing for mention in mentions), default=DENIED)
    fullest = {mention.machine: mention for mention in sorted(mentions, key=_fullness) if mention.standing > DENIED}
    for mention in reversed(fullest.values()):
        is_best = any(other.standing == best and _is_same(other, mention) for other in mentions[:50])
        if any(other is not mention and _is_same(mention, other) for other in fullest.values()):
            continue
        if not is_best:
            findings.set_aside += [mention.words] * (mention.standing == AS_PLACE)
            continue
        finding = Finding(mention.found.answer, mention.words, best > AS_PLACE, mention.is_quoted)
        findings.by_name["application"].append(finding)


def _with_kinds_joined(mentions: list[Mention], recognise: Recogniser) -> list[Mention]:
    """ "Compressor" and, on the next line, "Type: screw" are one machine."""
    joined: list[Mention] = []
    for mention in mentions:
        last = joined[-1] if joined else None
        if last and all(each.found.basis != "named" and _word_count(each.found) == 1 for each in (last, mention)):
            both = recognise(f"{mention.words} {last.words}")
            if both.machine and both.basis == "named" and _word_count(both) == 2:
                joined[-1] = replace(last, machine=both.machine, found=both, words=f"{last.words} … {mention.words}")
                continue
        joined.append(mention)
    return joined


def _word_count(found: Recognition) -> int:
    return len(" ".join(found.words).split())


def _fullness(mention: Mention) -> tuple[bool, int, int]:
    return mention.found.basis == "named", _word_count(mention.found), len(mention.words)


def _is_same(short: Mention, full: Mention) -> bool:
    """Whether it is only a shorter name for the other, as "the pump" is."""
    if short.machine is full.machine:
        return True
    if _fullness(short) >= _fullness(full):
        return False
    names = f"{full.words} {full.machine.name} {full.machine.name_de} {full.machine.name_it}".casefold()
    is_part = all(word.casefold()[:STEM_LETTERS] in names for word in short.found.words)
    is_family = short.found.basis != "named" and _word_count(short.found) == 1 and full.machine in short.found.others
    return is_part or is_family


def _names(sentence: Sentence) -> Iterator[tuple[int, int]]:
    """Where each run of words that could be a name starts and ends."""
    start = None
    for place, piece in enumerate([*sentence.pieces, None]):
        is_part = piece is not None and _may_be_in_a_name(piece, sentence.pieces[place + 1 : place + 2])
        if start is not None and (not is_part or place - start >= LONGEST_NAME_WORDS):
            yield start, place
            start = None
        if piece and is_part and start is None and not piece.has(Role.FILLER, Role.PLACE):
            start = place


def _may_be_in_a_name(piece: Piece, following: list[Piece]) -> bool:
    if piece.kind in ("number", "marking") or piece.text.lower() in _VERBS:
        return False
    is_before_word = bool(following) and following[0].kind == "word" and not following[0].has(Role.FILLER)
    if piece.text.lower() in ("turbine", "drive") and is_before_word:
        return not following[0].has(*_ENDS_NAME)
    if piece.sense.labels and not is_before_word:
        return False
    return not piece.has(*_ENDS_NAME) and all(name == "vertical" for name, _ in piece.sense.says)


def _standing(sentence: Sentence, start: int, end: int) -> int:
    before = first_telling([piece for piece in sentence.before(start)[:4] if not piece.is_unknown])
    if before and before.has(Role.NOT) and before in sentence.before(start)[:3]:
        return DENIED
    is_cued = before and (before.kind == "number" or before.has(Role.DRIVES, Role.COLON, Role.COUPLING, Role.BREAK))
    if not is_cued and any(piece.has(Role.PLACE) for piece in sentence.before(start)[:3]):
        return AS_PLACE
    near = [*sentence.pieces[end : end + 1], *([before] if before else ())]
    return AS_SIDE if any(piece.has(Role.SHAFT, Role.SIDE) for piece in near) else NAMED
