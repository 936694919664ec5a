"""Finds driven machines by the names that people give them."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterator

from rapidfuzz import process
from rapidfuzz.distance import OSA

from catalogue.memo import until_revised
from catalogue.recognition import recognise
from catalogue.recognition.families import small_words
from catalogue.recognition.spelling import plain
from catalogue.records import Application, Catalogue

# Of every search box on the site.
MAX_TEXT_LENGTH = 200

# What a typed word is worth: how well it matches, times where it was found.
WHOLE_WORD, WORD_START, MISSPELT, INSIDE_WORD = 1.0, 0.8, 0.7, 0.6
IN_NAME, IN_OTHER_NAME, IN_INDUSTRY = 1.0, 0.85, 0.4


def search_machines(catalogue: Catalogue, text: str, limit: int | None = None) -> list[Application]:
    """The machine that the text describes and its likely alternatives, then those that match most of its words.

    With no text, all of them, common ones first.
    """
    index, text = _index(catalogue), text[:MAX_TEXT_LENGTH]
    if not text.strip():
        return index.all[:limit]
    found = recognise(catalogue, text)
    likely = [found.machine, *found.others] if found.machine else []
    return list(dict.fromkeys(likely + index.search(_words(text))))[:limit]


def match_machine(catalogue: Catalogue, text: str) -> Application | list[Application]:
    """The one machine that the text names, with nothing assumed. Otherwise the choices, possibly none."""
    found = recognise(catalogue, text)
    if found.machine and found.basis == "named":
        return found.machine
    return search_machines(catalogue, text) if text.strip() else []


class _Index:
    """Matches words that are still being typed, which name nothing yet."""

    def __init__(self, catalogue: Catalogue) -> None:
        machines = catalogue.applications.values()
        self.all = sorted(machines, key=lambda machine: (not machine.common, machine.name.casefold()))
        self.by_stem: dict[str, dict[Application, float]] = defaultdict(dict)
        for machine in self.all:
            others = (machine.name_de, machine.name_it, *machine.synonyms.split(","))
            # Weakest first, so that a word keeps its best weight.
            weighted = [(machine.industry, IN_INDUSTRY), *((name, IN_OTHER_NAME) for name in others)]
            for name, weight in [*weighted, (machine.name, IN_NAME)]:
                for word in _words(name):
                    self.by_stem[_stem(word)][machine] = weight
        self.stems = list(self.by_stem)

    def _near(self, stem: str) -> list[str]:
        """The known stems that are the fewest slips of the finger away, if that is few enough."""
        slips = 2 if len(stem) >= 11 else 1
        found = process.extract(stem, self.stems, scorer=OSA.distance, score_cutoff=slips, limit=None)
        return [known for known, distance, _ in found if distance == found[0][1]]

    def _matches(self, word: str) -> Iterator[tuple[str, float]]:
        stem = _stem(word)
        for known in [known for known in self.stems if stem in known]:
            if known == stem:
                yield known, WHOLE_WORD
            elif known.startswith(stem):
                yield known, WORD_START
            elif len(stem) >= 4:  # German joins its words: Pumpe finds Kreiselpumpe.
                yield known, INSIDE_WORD
        if stem not in self.by_stem and len(stem) >= 4:
            yield from ((known, MISSPELT) for known in self._near(stem))

    def search(self, words: list[str]) -> list[Application]:
        scores: dict[Application, list[float]] = defaultdict(list)
        for word in dict.fromkeys(words):
            best: dict[Application, float] = {}
            for stem, quality in self._matches(word):
                for machine, weight in self.by_stem[stem].items():
                    best[machine] = max(best.get(machine, 0), quality * weight)
            for machine, score in best.items():
                scores[machine].append(score)
        most_words = max(map(len, scores.values()), default=0)
        found = [machine for machine in scores if len(scores[machine]) == most_words]

        def rank(machine: Application) -> tuple[float, int, str]:
            return -round(sum(scores[machine]) + 0.25 * machine.common, 6), machine.name.count(" "), machine.name

        return sorted(found, key=rank)


@until_revised(maxsize=2)
def _index(catalogue: Catalogue) -> _Index:
    return _Index(catalogue)


def _words(text: str) -> list[str]:
    """Numbers and small words match nothing."""
    words = (plain(word) for word in re.findall(r"[^\W\d_]{2,}", unicodedata.normalize("NFC", text)))
    return [word for word in words if word not in small_words() and word != "drive"]


def _stem(word: str) -> str:
    """Without the ending that tells singular from plural in English, German or Italian."""
    return re.sub(r"(?<=\w{3})(?:[aeio]|(?<!e)en)$", "", word)
