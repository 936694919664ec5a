"""Decides which noun of a description is the driven machine, and which member of its family."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import lru_cache, partial
from typing import NamedTuple

from catalogue.memo import until_revised
from catalogue.recognition.families import Basis, Members, Rank, listed
from catalogue.recognition.lexicon import Lexicon
from catalogue.recognition.reading import APART, Mention, Word, find_mentions, find_phrases, read_words
from catalogue.recognition.spelling import Words
from catalogue.records import ASSUMED_MARK, Application, Catalogue

LONGEST_TEXT = 500
MOST_OTHERS = 7
_LOAD_CLASSES = ("uniform", "moderate", "heavy")


@dataclass(frozen=True)
class Recognition:
    """Unless the basis is "named", the machine is an assumption, and is to be shown as one."""

    machine: Application | None = None
    basis: Basis = "none"
    words: tuple[str, ...] = ()  # those that decided, as typed
    others: tuple[Application, ...] = ()

    @property
    def answer(self) -> str:
        """For the `application` answer of a link or a row, where it keeps an assumed machine marked as one."""
        return self.machine.slug + ("" if self.basis == "named" else ASSUMED_MARK) if self.machine else ""

    def as_assumed(self) -> "Recognition":
        return replace(self, basis="usual") if self.basis == "named" else self


Recogniser = Callable[..., Recognition]


class _Text(NamedTuple):
    words: list[Word]
    mentions: list[Mention]


class _Clue(NamedTuple):
    members: Members
    words: list[Word]


def recognise(catalogue: Catalogue, *texts: str) -> Recognition:
    """The texts come in order of weight: the description, other columns, the section's heading."""
    return _shared_recogniser(catalogue)(*texts)


def private_recogniser(catalogue: Catalogue) -> Recogniser:
    """As `recognise`, for a text that is not to be kept: what it remembers of the words goes when it does."""
    return _remembering(_lexicon(catalogue).with_own_memory())


def _harshness(machine: Application) -> tuple[int, float]:
    # Renold gives no factor to the machines that it sizes on the motor's cut-out power: the harshest of all.
    return _weight(machine), machine.viva_sf + machine.rx_fb + (machine.renold_fm or math.inf)


def _weight(machine: Application) -> int:
    return _LOAD_CLASSES.index(machine.load_class)


@until_revised(maxsize=2)
def _lexicon(catalogue: Catalogue) -> Lexicon:
    return Lexicon(catalogue)


@until_revised(maxsize=2)
def _shared_recogniser(catalogue: Catalogue) -> Recogniser:
    return _remembering(_lexicon(catalogue))


def _remembering(lexicon: Lexicon) -> Recogniser:
    remembered = lru_cache(2000)(partial(_recognise, lexicon))
    return lambda *texts: remembered(tuple(text[:LONGEST_TEXT] for text in texts if text.strip()))


def _recognise(lexicon: Lexicon, typed: tuple[str, ...]) -> Recognition:
    texts = [_Text(words := read_words(lexicon, text), find_mentions(lexicon, words)) for text in typed]
    for place, text in enumerate(texts):
        name = typed[place].strip()
        machine = lexicon.named(name, [word.plain for word in text.words])
        is_weak = bool(text.mentions) and all(mention.noun.rank == Rank.WEAK for mention in text.mentions)
        # With other texts, "Centrifugal pump" may yet turn out to be a slurry pump.
        may_be_told_more = len(texts) > 1 and any(each.noun.slugs and each.noun.family for each in text.mentions)
        if machine and not may_be_told_more and not (place and is_weak):
            found = Recognition(machine, "named", (name,))
        elif text.mentions and not is_weak:
            found = _in_text(lexicon, text, texts)
        else:
            continue
        # A heading says less of a row whose own description names something unknown.
        unknown = any(word.plain not in listed("noise") for earlier in texts[:place] for word in earlier.words)
        return found.as_assumed() if unknown else found
    return _in_text(lexicon, texts[0], texts).as_assumed() if texts and texts[0].mentions else Recognition()


def _in_text(lexicon: Lexicon, text: _Text, texts: list[_Text]) -> Recognition:
    def standing(mention: Mention) -> tuple[int, ...]:
        noun, last = mention.noun, text.words[mention.end - 1]
        aside = text.words[mention.start].aside
        place = (True, -mention.start) if noun.italian else (last.ends_clause, mention.start)
        return noun.rank > Rank.WEAK, aside < APART, noun.rank, -aside, *place

    head = max(text.mentions, key=standing)
    found = _member(lexicon, head, text, texts)
    place = text.mentions.index(head)
    for rival in text.mentions[max(place - 1, 0) : place + 2]:
        if not found.machine or rival is head or rival.noun.rank == Rank.WEAK:
            continue
        other = _member(lexicon, rival, text, texts)
        if not other.machine or _weight(other.machine) <= _weight(found.machine):
            continue
        if text.words[min(rival.end, head.end) - 1].before_and:  # "crusher and conveyor" is both
            found = replace(other, basis="harshest", others=(found.machine, *other.others)[:MOST_OTHERS])
        elif rival.start > head.start and not (head.noun.italian or text.words[rival.start].aside):
            found = replace(found.as_assumed(), others=(other.machine, *found.others)[:MOST_OTHERS])
    return found


def _member(lexicon: Lexicon, head: Mention, text: _Text, texts: list[_Text]) -> Recognition:
    """How it is built decides; else what it is for; else the family's own rule."""
    noun, family = head.noun, head.noun.family
    noun_words = text.words[head.start : head.end]
    clues = [_Clue(Members("named", noun.slugs), [])] if noun.slugs else []
    if family:
        own = [*_qualifiers(head, text), *([] if noun.slugs else [noun_words])]
        others = [other for other in texts if other is not text]
        # Another column describes this machine, unless it names a different one.
        alike = [other.words for other in others if all(_agrees(mention, head) for mention in other.mentions)]
        clues = (_clues(family.kinds, own) or [*map(_hearsay, _clues(family.kinds, alike))]) + clues
        clues = clues or _clues(family.hints, own) or _clues(family.hints, (each.words for each in texts))
        clues = clues or [_Clue(family.alone, [])]
    picks = [(pick, clue) for clue in clues if (pick := _pick(lexicon, clue.members))]
    if not picks:
        return Recognition()
    (machine, basis), clue = max(picks, key=lambda pick: (_harshness(pick[0][0]), pick[0][1] == "named"))
    likely = [slug for members in (clue.members, *(each.members for each in clues)) for slug in members.slugs]
    likely += family.alone.slugs if family and basis != "named" else ()
    alternatives = [lexicon.machines[slug] for slug in dict.fromkeys(likely) if slug in lexicon.machines]
    deciding = [word.typed for each in texts for word in each.words if _among(word, noun_words + clue.words)]
    return Recognition(
        machine,
        basis,
        tuple(dict.fromkeys(deciding)),
        tuple(other for other in alternatives if other is not machine)[:MOST_OTHERS],
    )


def _hearsay(clue: _Clue) -> _Clue:
    """A word in another column may be about something else."""
    return clue._replace(members=Members("usual", clue.members.slugs)) if len(clue.members.slugs) == 1 else clue


def _among(word: Word, words: list[Word]) -> bool:
    return any(word is each for each in words)


def _agrees(mention: Mention, head: Mention) -> bool:
    family = head.noun.family
    return (
        mention.noun.family is family or mention.noun.rank == Rank.WEAK or bool(family and mention.key in family.kinds)
    )


def _qualifiers(head: Mention, text: _Text) -> list[list[Word]]:
    """The words on each side of the noun, but for those that belong to a neighbouring noun."""
    rivals = [mention for mention in text.mentions if not _agrees(mention, head)]
    start = max((rival.end for rival in rivals if rival.end <= head.start), default=0)
    end = min((rival.start for rival in rivals if rival.start >= head.end), default=len(text.words))
    before, after = text.words[start : head.start], text.words[head.end : end]
    if head.noun.italian:
        return [after] if start else [before, after]
    return [before] if end < len(text.words) else [before, after]


def _clues(known: dict[Words, Members], runs: Iterable[list[Word]]) -> list[_Clue]:
    return [_Clue(members, run[start:end]) for run in runs for members, start, end in find_phrases(run, known)]


def _pick(lexicon: Lexicon, members: Members) -> tuple[Application, Basis] | None:
    machines = [lexicon.machines[slug] for slug in dict.fromkeys(members.slugs) if slug in lexicon.machines]
    if not machines:
        return None
    if members.basis == "usual":
        return machines[0], "usual"
    return max(machines, key=_harshness), members.basis if len(set(members.slugs)) == 1 else "harshest"
