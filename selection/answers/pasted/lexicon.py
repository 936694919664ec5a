"""What a word, a phrase or a unit means in running text."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from selection.answers.figure_reading import SHAFT_LENGTHS
from selection.answers.pasted import vocabulary
from selection.answers.pasted.vocabulary import Role
from selection.answers.units import KINDS, unit_key
from selection.answers.words import spellings, word_key
from selection.engine.fields import FIELDS

LONG_NAME = 11
FOREIGN = "foreign"

# A label keeps these of its words' roles: "motor speed" still speaks of the motor.
_KEPT_ROLES = frozenset(
    {
        Role.DRIVING,
        Role.GEARBOX,
        Role.INPUT,
        Role.OUTPUT,
        Role.MOST,
        Role.ABSORBED,
        Role.AMBIENT,
        Role.ENGINE,
        Role.DAILY,
    }
)
INNER_WORDS = frozenset(map(word_key, vocabulary.ARTICLES.split()))
# Whose these are is told from the words around them.
_NOT_LABELS = ("shaft", "inertia", "mill_motor_frame")
_COMPOUND = re.compile(
    r"(.{3,}?)(wellen?|seitig|seite|drehzahl|leistung|(?:dreh)?moment|trägheit|temperatur|durchmesser|bohrung|länge|"
    r"antrieb)(ende|zapfen|durchmesser|länge)?",
    re.I,
)
_OWNER = re.compile(r"(.{3,})((?:abtrieb|antrieb|ausgang|eingang)s|nenn)", re.I)


@dataclass(slots=True)
class Sense:
    roles: set[Role] = field(default_factory=set)
    # The fields whose value may follow.
    labels: list[str] = field(default_factory=list)
    # Labels only before a colon.
    vague_labels: list[str] = field(default_factory=list)
    # (field, answer)
    says: list[tuple[str, str]] = field(default_factory=list)
    vaguely_says: list[tuple[str, str]] = field(default_factory=list)


def sense_of(keys: list[str]) -> Sense | None:
    senses = _senses()
    if len(keys) > 1:
        return senses.get("".join(keys)) or senses.get(" ".join(sorted(keys)))
    return senses.get(keys[0]) or (senses.get(keys[0].removesuffix("s")) if len(keys[0]) > 6 else None)


def is_in_a_phrase(key: str) -> bool:
    return key in _phrase_words()


def compound_parts(word: str) -> list[str]:
    """Pumpenwellendurchmesser is three words."""
    match = _COMPOUND.fullmatch(word) if 7 < len(word) < 50 and word_key(word) not in _senses() else None
    if not match:
        return [word]
    owner = _OWNER.fullmatch(match[1])
    return [part for part in (*(owner.groups() if owner else match.groups()[:1]), *match.groups()[1:]) if part]


def kinds_of_unit(spelling: str) -> frozenset[str]:
    return _units().get(unit_key(spelling), frozenset())


def is_unit(spelling: str) -> bool:
    return bool(spelling and kinds_of_unit(spelling))


def names_an_answer(heading: str) -> bool:
    """Whether it could stand above a column that holds one."""
    words = [part for word in re.findall(r"[^\W\d_]+", heading) for part in compound_parts(word)]
    keys = [word_key(word) for word in words]
    senses = filter(None, (sense_of(keys or [""]), *(sense_of([key]) for key in keys)))
    roles = {Role.SHAFT, Role.SHAFTS, Role.DRIVING, Role.DRIVEN}
    return is_unit(heading) or any(
        sense.labels or sense.vague_labels or sense.says or sense.roles & roles for sense in senses
    )


@cache
def _units() -> dict[str, frozenset[str]]:
    kinds: dict[str, set[str]] = defaultdict(set)
    for name in {answer.kind for answer in FIELDS.values()} & KINDS.keys() - {"factor", "ratio"}:
        for key in KINDS[name].spellings:
            kinds[key].add(name)
    for key in vocabulary.WORDLIKE_UNITS.split():
        kinds.pop(key, None)
    kinds["/min"] = {"speed"}
    foreign = {unit_key(unit): frozenset({FOREIGN}) for unit in vocabulary.FOREIGN_UNITS.split()}
    return foreign | {key: frozenset(names) for key, names in kinds.items()}


def _phrases(names: str) -> Iterator[list[str]]:
    for keys in spellings(names):
        if keys:
            yield [key for place, key in enumerate(keys) if key not in INNER_WORDS or place in (0, len(keys) - 1)]


def _option_phrases(words: str) -> Iterator[list[str]]:
    return _phrases(re.sub(r"[/_.-]", " ", words))


@cache
def _entries() -> list[tuple[list[str], bool, str, Any]]:
    """Each phrase, whether its words may come in any order, and what it adds to which part of its sense."""
    entries: list[tuple[list[str], bool, str, Any]] = []
    entries += [(keys, False, "roles", role) for role, names in vocabulary.ROLES.items() for keys in _phrases(names)]
    entries += [(keys, False, "labels", name) for name, names in vocabulary.LABELS.items() for keys in _phrases(names)]
    entries += [(keys, False, "says", said) for said, names in vocabulary.SAYINGS.items() for keys in _phrases(names)]
    vague = {"".join(keys) for keys in _phrases(vocabulary.VAGUE_WORDS)}
    # Left as words of their own, for they may name the machine or the side.
    apart = {keys[0] for role in (Role.DRIVEN, Role.COUPLING) for keys in _phrases(vocabulary.ROLES[role])}
    for name, answer in FIELDS.items():
        if answer.kind in _NOT_LABELS or name in SHAFT_LENGTHS.values():
            continue
        for keys in _phrases(answer.headings):
            if answer.kind == "flag":
                entries.append((keys, True, "vaguely_says" if "".join(keys) in vague else "says", (name, "true")))
            elif not answer.limits or apart.isdisjoint(keys):
                entries.append((keys, True, "labels", name))
        entries += [(keys, True, "vague_labels", name) for keys in _phrases(answer.vague_headings)]
        for value, words in _declared_words(name):
            for keys in _option_phrases(words):
                is_long = len(keys) > 1 or len(keys[0]) >= LONG_NAME
                if "".join(keys) in vague:
                    entries.append((keys, False, "vaguely_says", (name, value)))
                elif is_long or name in vocabulary.SHORT_WORDS_COUNT_FOR:
                    entries.append((keys, False, "says", (name, value)))
        for value, names in answer.sayings.items():
            entries += [(keys, False, "says", (name, value)) for keys in _phrases(names) if "".join(keys) not in vague]
    return entries


def _declared_words(name: str) -> Iterator[tuple[str, str]]:
    if FIELDS[name].choices and name != "coupling_position":
        yield from ((value, f"{value}, {option.words}") for value, option in FIELDS[name].options.items())


@cache
def _phrase_words() -> frozenset[str]:
    return frozenset(key for keys, *_ in _entries() if len(keys) > 1 for key in keys)


@cache
def _senses() -> dict[str, Sense]:
    senses: dict[str, Sense] = defaultdict(Sense)
    kept: dict[str, set[Role]] = defaultdict(set)
    for keys, _, part, meant in _entries():
        if part == "roles" and len(keys) == 1 and meant in _KEPT_ROLES:
            kept[keys[0]].add(meant)
    for keys, in_any_order, part, meant in _entries():
        for key in {"".join(keys), " ".join(sorted(keys)) if in_any_order else "".join(keys)}:
            sense = senses[key]
            held = getattr(sense, part)
            if meant not in held:
                (held.add if part == "roles" else held.append)(meant)
            if part == "says":
                is_motor = meant[0] == "prime_mover" and any(re.search("motor|engine|turbin", word) for word in keys)
                sense.roles.update({Role.DRIVING} if is_motor else ())
                sense.roles.update(*(kept.get(word, set()) & {Role.GEARBOX} for word in keys))
            elif part == "labels":
                sense.roles.update(*(kept.get(word, ()) for word in keys))
    return dict(senses)
