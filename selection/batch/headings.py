"""What one column's heading means."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, replace
from enum import IntEnum
from functools import cache, lru_cache
from itertools import pairwise

from rapidfuzz import process
from rapidfuzz.distance import OSA

from selection.answers.names import knows_unit, unit_of
from selection.answers.units import KINDS
from selection.answers.words import spellings, word_key
from selection.batch import vocabulary
from selection.batch.vocabulary import SHARED_FIELDS
from selection.engine.fields import FIELDS
from selection.engine.fields.heading_words import COUPLING_SPEEDS

MAX_HEADING_LENGTH = 80
MOST_WORDS = 8
SHORTEST_MISSPELT_NAME = 8
# Units that are not words, and would otherwise be taken for punctuation.
UNIT_SIGNS = ('"', "”", "″", "%", "°")

_BRACKETS = re.compile(r"[(\[{]([^()\[\]{}]*)[)\]}]")
_JOINT = re.compile(r"\s+in\s+|[\s_,/:-]+|(?<=[a-z]{2})(?=[A-Z])")
# Run together, so that hoursPerDay is hours_per_day.
_API_NAMES = {name.replace("_", ""): name for name in FIELDS}
# As in "K W" and "R. P. M."
_SPACED_LETTERS = re.compile(r"(?<=\b[A-Za-z])\.? (?=[A-Za-z]\b)")
_UNIT_PARTS = re.compile(r"[()\[\]{},;|]")
# Units that more often stand for something else, unless a name stands beside them.
_ALSO_WORDS = frozenset({"ps", "cv", "ch", "pk", "mw", "revs", "rps"})
_FILLERS = frozenset(vocabulary.FILLER_WORDS.split())


class Clarity(IntEnum):
    # A known name among other words, or with a unit that is not one of its own.
    PARTIAL = 0
    VAGUE = 1
    CLEAR = 2
    API_NAME = 3


@dataclass(frozen=True, slots=True)
class Meaning:
    # More than one where the heading could mean any of them.
    fields: tuple[str, ...]
    clarity: Clarity
    unit: str = ""
    # The heading without its unit, spelt one way.
    name: str = ""


def answer_names(field: str) -> tuple[str, ...]:
    return SHARED_FIELDS.get(field, (field,))


def is_figure(field: str) -> bool:
    return FIELDS[answer_names(field)[0]].limits is not None


def is_unit_of(field: str, spelling: str) -> bool:
    return knows_unit(answer_names(field)[0], spelling)


def is_coupling_speed(meaning: Meaning) -> bool:
    return meaning.name in _keys_of(COUPLING_SPEEDS)


@lru_cache(maxsize=4096)
def meaning_of(heading: str) -> Meaning | None:
    heading = " ".join(heading.split()).strip("*:? ")
    if not heading or len(heading) > MAX_HEADING_LENGTH:
        return None
    if len(_JOINT.findall(heading)) >= MOST_WORDS:
        return _by_unit_alone(heading)
    if api_name := _API_NAMES.get(re.sub(r"[ ._-]", "", heading.lower()).replace("servicefactors", "servicefactor")):
        return Meaning((api_name,), Clarity.API_NAME, metric_unit(api_name), api_name)
    readings = list(_readings(heading))
    return (
        _first(_named(name, unit) for name, unit in readings)
        or _first(_known_by_unit(name, unit) for name, unit in readings)
        or _first(_named(_respelt(name), unit) for name, unit in readings)
        or _in_camel_case(heading)
        or _with_remark(heading)
        or _by_unit_alone(heading, _partial(heading, readings))
    )


def unit_in(heading: str, field: str) -> str:
    """The unit that a heading names for a field, whatever the rest of it says."""
    units = [unit for _, unit in _readings(heading[:MAX_HEADING_LENGTH]) if unit and is_unit_of(field, unit)]
    return units[0] if units else ""


def units_in(heading: str, field: str) -> list[str]:
    """Each different unit of the field among the heading's words, the largest first."""
    name = answer_names(field)[0]
    found: dict[float, str] = {}
    heading = _SPACED_LETTERS.sub("", unicodedata.normalize("NFKC", heading[:MAX_HEADING_LENGTH]))
    for part in _UNIT_PARTS.split(heading):
        words = [part.strip()] if is_unit_of(field, part.strip()) else re.split(r"[\s_/]+", part)
        # "Motors over 75 kW" is a title, and a lone W more likely a width than watts.
        for before, word in pairwise(["", *words]):
            if len(word) > 1 and word != "in" and not before[-1:].isdigit() and (unit := unit_of(name, word)):
                found.setdefault(unit.factor, word)
    return [found[factor] for factor in sorted(found, reverse=True)]


def _by_unit_alone(heading: str, partial: Meaning | None = None) -> Meaning | None:
    """In any language, "Potencia (kW)" is the power. What the heading's known words say comes first."""
    if partial and is_figure(partial.fields[0]) and (partial.unit or units_in(heading, partial.fields[0])):
        return replace(partial, unit=partial.unit or units_in(heading, partial.fields[0])[0])
    for field in ("power_kw", "speed_rpm"):
        if units := [
            unit for unit in units_in(heading, field) if unit.lower() not in _ALSO_WORDS or f"({unit})" in heading
        ]:
            return Meaning((field,), Clarity.PARTIAL, units[0])
    return partial


def _first(meanings: Iterator[Meaning | None]) -> Meaning | None:
    return next(filter(None, meanings), None)


def metric_unit(name: str) -> str:
    """An API name says its unit, whatever units the reader has chosen."""
    kind = KINDS.get(FIELDS[name].kind)
    return kind.metric.label if kind else ""


def _readings(heading: str) -> Iterator[tuple[str, str]]:
    """Every way to part the heading into a name and a unit."""
    for bracket in _BRACKETS.finditer(heading):
        yield heading[: bracket.start()] + heading[bracket.end() :], bracket[1].strip().removeprefix("in ")
    if heading.endswith(UNIT_SIGNS):
        yield heading[:-1], heading[-1]
    yield heading, ""
    yield "", heading
    for joint in _JOINT.finditer(heading):
        yield heading[: joint.start()], heading[joint.end() :]
    for joint in _JOINT.finditer(heading):
        yield heading[joint.end() :], heading[: joint.start()]


def _named(name: str, unit: str) -> Meaning | None:
    keys = _keys(_words(name))
    found = next((_names()[key] for key in keys if key in _names()), None)
    if found is None:
        return None
    fields = tuple(field for field in found.fields if not unit or is_unit_of(field, unit))
    clarity = Clarity.CLEAR if unit else found.clarity
    return Meaning(fields, clarity, unit, keys[0]) if fields else None


def _known_by_unit(name: str, unit: str) -> Meaning | None:
    words = _words(name)
    # A lone W is more likely a width than watts.
    if len(unit) < 2 or (words and _keys(words)[0] not in _keys_of(vocabulary.UNIT_OWNERS)):
        return None
    fields = tuple(field for field in vocabulary.FIELDS_KNOWN_BY_UNIT if is_unit_of(field, unit))
    return Meaning(fields, Clarity.CLEAR, unit, _keys(words)[0]) if fields else None


def _respelt(name: str) -> str:
    joined = _keys(_words(name))[1]
    if len(joined) < SHORTEST_MISSPELT_NAME:
        return ""
    # One slip leaves either the start or the end of a name as it is.
    alike = {*_long_keys().get(f"{joined[:3]}-", ()), *_long_keys().get(f"-{joined[-3:]}", ())}
    near = process.extract(joined, list(alike), scorer=OSA.distance, score_cutoff=1, limit=None)
    return near[0][0] if len({_names()[key] for key, _, _ in near}) == 1 else ""


def _in_camel_case(heading: str) -> Meaning | None:
    spaced = re.sub(r"(?<=[a-z]{2})(?=[A-Z])|(?<=[A-Z][a-z])(?=[A-Z][a-z])", " ", heading)
    return meaning_of(spaced) if spaced != heading else None


def _with_remark(heading: str) -> Meaning | None:
    """A remark does no harm in "Reversing (yes/no)". In "Power (kVA)" it may be a unit, which leaves doubt."""
    bare = _BRACKETS.sub("", heading)
    meaning = meaning_of(bare) if bare != heading else None
    if meaning and is_figure(meaning.fields[0]) and not meaning.unit:
        return Meaning(meaning.fields, Clarity.PARTIAL, unit_in(heading, meaning.fields[0]))
    return meaning


def _partial(heading: str, readings: list[tuple[str, str]]) -> Meaning | None:
    """A clear name that starts or ends a longer heading."""
    for name, _ in sorted(readings, key=lambda reading: -len(reading[0])):
        meaning = _named(name, "")
        if meaning and meaning.clarity is Clarity.CLEAR:
            return Meaning(meaning.fields, Clarity.PARTIAL, unit_in(heading, meaning.fields[0]))
    return None


def _words(name: str) -> list[str]:
    words = [word_key(word) for word in re.findall(r"[^\W\d_]+|\d+", re.sub(r"[Øø⌀]|\b[Nn]\.?[°º]", " ", name))]
    return [word for word in words if word not in _FILLERS]


def _keys(words: list[str]) -> tuple[str, str]:
    """The words in any order, and run together."""
    return " ".join(sorted(word.removesuffix("s") or word for word in words)), "".join(words)


def _spellings(names: str) -> Iterator[list[str]]:
    return ([word for word in words if word not in _FILLERS] for words in spellings(names))


@cache
def _names() -> dict[str, Meaning]:
    names: dict[str, Meaning] = {}
    tables = [
        *(((field,), Clarity.CLEAR, listed) for field, listed in vocabulary.NAMES.items()),
        *((fields, Clarity.CLEAR, listed) for fields, listed in vocabulary.AMBIGUOUS_NAMES.items()),
    ]
    for fields, clarity, listed in tables:
        meaning = Meaning(fields, clarity)
        for key in _keys_of(listed):
            names.setdefault(key, meaning)
    for field, listed in vocabulary.VAGUE_NAMES.items():
        for key in _keys_of(listed):
            earlier = names[key].fields if key in names else ()
            names[key] = Meaning((*earlier, field), Clarity.VAGUE)
    return names


@cache
def _long_keys() -> dict[str, list[str]]:
    """By their start ("pow-") and by their end ("-wer")."""
    keys: dict[str, list[str]] = {}
    for key in _names():
        if len(key) >= SHORTEST_MISSPELT_NAME - 1 and " " not in key:
            keys.setdefault(f"{key[:3]}-", []).append(key)
            keys.setdefault(f"-{key[-3:]}", []).append(key)
    return keys


@cache
def _keys_of(names: str) -> frozenset[str]:
    return frozenset(key for words in _spellings(names) for key in _keys(words))
