"""Turns what people write into known words: inflected, abbreviated, joined as in German, or with a slip."""

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from copy import copy
from functools import lru_cache

from rapidfuzz import process
from rapidfuzz.distance import OSA

LONGEST_WORD = 40
EVERYDAY_USES = 3
REMEMBERED_WORDS = 20_000
Words = tuple[str, ...]

# An ending, and what the listed form has in its place: assemblies, pinches, Pumpen, Lüftern, pompe, mulini.
_ENDINGS = (
    *(("ie", "y"), ("e", "")),
    *(("en", ""), ("en", "e"), ("rn", "r"), ("ln", "l")),
    *(("he", "a"), ("e", "a"), ("i", "o"), ("i", "e"), ("a", "o"), ("e", "o")),
)
_DOUBLED = re.compile(r"(.)(?=\1)")


def plain(word: str) -> str:
    """Lower case, without accents or a plural s. Förderer, Foerderer and Forderer come out alike."""
    bare = re.sub(r"[\u0300-\u036f]", "", unicodedata.normalize("NFKD", word.casefold()))
    return re.sub(r"(?<=ss)es$|(?<=\w\w[^s])s$", "", re.sub(r"([aou])e", r"\1", bare))


def base_forms(word: str) -> Iterator[str]:
    forms = (word.removesuffix(ending) + listed for ending, listed in _ENDINGS if word.endswith(ending))
    return (form for form in forms if len(form) >= 4)


class Speller:
    def __init__(
        self,
        uses: Counter[str],
        german_nouns: Iterable[str],
        short_forms: Mapping[str, Words],
        as_written: Iterable[str],
    ) -> None:
        """`uses` counts the phrases that hold each known word."""
        self._uses = uses
        self._known = {word: (word,) for word in uses} | dict(short_forms)
        self._german_nouns = tuple(german_nouns)
        self._as_written = frozenset(as_written)
        self._by_initial: dict[str, list[str]] = defaultdict(list)
        for word in uses:
            self._by_initial[word[0]].append(word)
        self.read = lru_cache(REMEMBERED_WORDS)(self._read)

    def with_own_memory(self) -> "Speller":
        other = copy(self)
        # Bound to this one, so that the copy is in no cycle and is freed at once.
        other.read = lru_cache(REMEMBERED_WORDS)(self._read)
        return other

    def _read(self, word: str) -> Words:
        """The known words that a plain word is made of. Otherwise the word itself."""
        if word in self._known:
            return self._known[word]
        if word in self._as_written or len(word) > LONGEST_WORD:
            return (word,)
        return self._inflected(word) or self._split(word) or self._corrected(word) or self._german(word) or (word,)

    def _inflected(self, word: str) -> Words:
        if word in self._known:
            return self._known[word]
        return next(((form,) for form in base_forms(word) if form in self._uses), ())

    def _endings(self, word: str, shortest_start: int) -> Iterator[tuple[str, Words]]:
        """Each way to cut a known word off the end, the longest first."""
        for cut in range(shortest_start, len(word) - 3):
            if ending := self._inflected(word[cut:]) or self._inflected(plain(word[cut:])):
                yield word[:cut], ending

    def _start(self, word: str) -> Words:
        # German may put an s between the parts.
        return self._inflected(word) or self._inflected(plain(word)) or self._split(word)

    def _split(self, word: str) -> Words:
        """A word that is wholly made of known ones."""
        return next((start + ending for rest, ending in self._endings(word, 2) if (start := self._start(rest))), ())

    def _german(self, word: str) -> Words:
        """A compound whose start is unknown. Not in English, where "portable" is no table."""
        for rest, ending in self._endings(word, 3):
            if ending[-1].endswith(self._german_nouns):
                start = self._start(rest) or next(((first, *last) for first, last in self._endings(rest, 3)), (rest,))
                return start + ending
        return ()

    def _corrected(self, word: str) -> Words:
        """The one known word that is a slip of the finger away."""
        choices = self._by_initial.get(word[0], []) if len(word) >= 4 else []
        found = process.extract(word, choices, scorer=OSA.distance, score_cutoff=1 + (len(word) >= 12), limit=None)
        near = [known for known, distance, _ in found if distance == found[0][1] and self._could_be_slip(word, known)]
        return (near[0],) if len(near) == 1 else ()

    def _could_be_slip(self, word: str, known: str) -> bool:
        """Another letter in a short word, or at the end of any, mostly makes another word: winter, crushed."""
        is_everyday = self._uses[known] >= EVERYDAY_USES
        if sorted(word) == sorted(known) or _DOUBLED.sub("", word) == _DOUBLED.sub("", known):
            return is_everyday or len(known) >= 7
        is_long = len(known) >= (7 if is_everyday else 9)
        return is_long and (word[-1] == known[-1] or known.startswith(word))
