"""Turns what people write into known words: inflected, abbreviated, joined as in German, or with a slip."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from functools import lru_cache

from rapidfuzz import process
from rapidfuzz.distance import OSA

LONGEST_WORD = 48
Words = tuple[str, ...]

# An ending, and what the listed form has in its place: presses, Pumpen, pompe, mulini, centrifughe, Kühlungs-.
_ENDINGS = (("ie", "y"), ("e", ""), ("en", ""), ("en", "e"), ("rn", "r"), ("ln", "l"), ("er", "e"), ("he", "a"))
_ITALIAN_ENDINGS = (("e", "a"), ("i", "o"), ("i", "e"), ("a", "o"), ("e", "o"))


def plain(word: str) -> str:
    """Lower case, without accents or a plural s. Förderer, Foerderer and Forderer come out alike."""
    bare = re.sub(r"[\u0300-\u036f]", "", unicodedata.normalize("NFKD", word.casefold()))
    return re.sub(r"(?<=\w\w[^s])s$", "", re.sub(r"([aou])e", r"\1", bare))


class Speller:
    def __init__(
        self,
        known: Iterable[str],
        nouns: Iterable[str],
        german_nouns: Iterable[str],
        short_forms: Mapping[str, Words],
        not_slips: Iterable[str],
    ) -> None:
        self._known = {word: (word,) for word in known} | dict(short_forms)
        self._nouns, self._german_nouns = frozenset(nouns), tuple(german_nouns)
        self._not_slips = frozenset(not_slips)
        self._by_initial: dict[str, list[str]] = {}
        for word in sorted(known):
            self._by_initial.setdefault(word[0], []).append(word)
        self.read = lru_cache(20_000)(self._read)

    def _read(self, word: str) -> Words:
        """The known words that a plain word is made of. Otherwise the word itself."""
        if word in self._known:
            return self._known[word]
        if word in self._not_slips or len(word) > LONGEST_WORD:
            return (word,)
        return self._inflected(word) or self._split(word, 3) or self._corrected(word) or self._ending(word) or (word,)

    def _inflected(self, word: str) -> Words:
        if word in self._known:
            return self._known[word]
        for ending, listed in _ENDINGS + _ITALIAN_ENDINGS:
            if word.endswith(ending) and len(form := word.removesuffix(ending) + listed) >= 4 and form in self._known:
                return self._known[form]
        return ()

    def _split(self, word: str, most_parts: int) -> Words:
        """A word that is wholly made of known ones."""
        for cut in range(2, len(word) - 3 if most_parts > 1 else 0):
            first, last = word[:cut], word[cut:]
            # Two letters are an abbreviation, and start a compound only in Ölpumpe, CWpump and the like.
            if (ending := self._inflected(last)) and (cut > 2 or self._is_noun(ending)):
                start = self._inflected(first) or self._known.get(plain(first)) or self._split(first, most_parts - 1)
                if start:
                    return start + ending
        return ()

    def _ending(self, word: str) -> Words:
        """A German compound whose start is unknown. "Portable" is no table, so English nouns do not count."""
        for cut in range(3, len(word) - 3):
            ending = self._inflected(word[cut:])
            if ending and (ending[-1].endswith(self._german_nouns) or not self._is_noun(ending)):
                return self.read(plain(word[:cut])) + ending
        return ()

    def _is_noun(self, words: Words) -> bool:
        return words[-1] in self._nouns

    def _corrected(self, word: str) -> Words:
        """The one known word that is a slip of the finger away."""
        choices = self._by_initial.get(word[0], []) if len(word) >= 4 else []
        found = process.extract(word, choices, scorer=OSA.distance, score_cutoff=1 + (len(word) >= 11), limit=None)
        near = [known for known, distance, _ in found if distance == found[0][1] and _could_be_slip(word, known)]
        return self._known[near[0]] if len(near) == 1 else ()


def _could_be_slip(word: str, known: str) -> bool:
    """Another letter in a short word, or at the end of any, mostly makes another word: winter, crushed."""
    if set(word) == set(known):  # swapped or doubled
        return True
    return len(known) >= 7 and (word[-1] == known[-1] or (len(known) >= 8 and known.startswith(word)))
