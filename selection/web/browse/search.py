"""Finds the ranges, types, sizes and driven machines that some words name."""

import re
from dataclasses import dataclass
from functools import lru_cache

from catalogue.machine_search import search_machines
from catalogue.records import Application, Catalogue, CouplingType, Range, Size
from selection.presentation.display import Display

MOST_LISTED = 24
# Words that narrow nothing down here.
FILLERS = frozenset(("coupling", "couplings", "size", "type", "for", "kupplung", "größe", "giunto", "giunti", "taglia"))
WORD = re.compile(r"[^\W_]+(?:\.\d+)?")
# "RX42" is "RX 42", but "X611" stays whole too.
LETTERS_THEN_NUMBER = re.compile(r"([^\W\d_]+)([\d.]+)")


@dataclass(frozen=True, slots=True)
class Matches:
    ranges: list[Range]
    types: list[CouplingType]
    sizes: list[Size]
    machines: list[Application]
    more_sizes: bool

    def __bool__(self) -> bool:
        return any((self.ranges, self.types, self.sizes, self.machines))


def search(text: str, catalogue: Catalogue, display: Display) -> Matches:
    words = [word for word in _words(text) if word not in FILLERS]
    types = {
        type_: _vocabulary(display, *_names(type_.range), type_.code, type_.name) for type_ in catalogue.types.values()
    }
    ranges = [
        range_
        for range_ in catalogue.ranges.values()
        if _all_known(words, _vocabulary(display, *_names(range_), range_.summary, range_.good_for, range_.variations))
    ]
    sizes = [
        size
        for type_, known in types.items()
        for size in catalogue.sizes[type_.code]
        if _names_size(words, _vocabulary(display, size.name, size.printed_name, size.version), known)
    ]
    named_types = [type_ for type_, known in types.items() if _all_known(words, known)]
    machines = search_machines(catalogue, " ".join(words), MOST_LISTED) if words else []
    if named_types or sizes:
        # The words name couplings, so they are no slip of the finger: "taper" is not "paper".
        machines = [machine for machine in machines if _names_machine(words, machine, display)]
    return Matches(ranges, named_types, sizes[:MOST_LISTED], machines, len(sizes) > MOST_LISTED)


def _names_machine(words: list[str], machine: Application, display: Display) -> bool:
    return _all_known(words, _vocabulary(display, machine.name, machine.name_in(display.language), machine.synonyms))


def _names(range_: Range) -> tuple[str, str]:
    return range_.maker.name, range_.name


def _words(text: str) -> list[str]:
    """Numbers lose their leading zeros and decimal commas, so that 7 finds 07 and 3,86 finds 3.86."""
    found = WORD.findall(re.sub(r"(?<=\d),(?=\d)", ".", text.lower()))
    return [re.sub(r"^0+(?=\d)|(?<=\d)\.0$", "", word) for word in found]


@lru_cache(maxsize=2048)
def _vocabulary(display: Display, *texts: str) -> frozenset[str]:
    lines = [line for text in texts for line in text.splitlines()]
    return frozenset(_words(" ".join([*lines, *map(display.text, lines)])))


@lru_cache(maxsize=2048)
def _is_known(word: str, vocabulary: frozenset[str]) -> bool:
    """A longer word may be cut short, or be a plural."""
    if len(word) < 3 or word[0].isdigit():
        return word in vocabulary
    stem = re.sub(r"e?s$", "", word) if len(word) > 4 else word
    return any(known.startswith(stem) for known in vocabulary)


def _all_known(words: list[str], vocabulary: frozenset[str]) -> bool:
    return bool(words) and all(_is_known(word, vocabulary) for word in words)


def _names_size(words: list[str], own: frozenset[str], type_words: frozenset[str]) -> bool:
    rest = [word for word in words if not _is_known(word, type_words) or word in own]
    parts = [part for word in rest for part in _split(word, own)]
    return any(part in own for part in parts) and all(part in own or _is_known(part, type_words) for part in parts)


def _split(word: str, own: frozenset[str]) -> list[str]:
    joined = LETTERS_THEN_NUMBER.fullmatch(word)
    return [joined[1], *_words(joined[2])] if joined and word not in own else [word]
