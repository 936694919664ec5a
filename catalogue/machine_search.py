"""Finds driven machines by the names that people give them."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterator

from rapidfuzz import process
from rapidfuzz.distance import OSA

from catalogue.memo import until_revised
from catalogue.records import Application, Catalogue

# Of every search box on the site.
MAX_TEXT_LENGTH = 200
FILLER_WORDS = frozenset(
    {"a", "an", "and", "drive", "for", "of", "or", "the", "with", "ad", "da", "di", "o", "per", "fur", "mit", "oder"}
)

# What a typed word is worth: how well it matches, times where it was found.
WHOLE_WORD, WORD_START, MISSPELT, INSIDE_WORD = 1.0, 0.8, 0.7, 0.6
IN_NAME, IN_OTHER_NAME, IN_INDUSTRY = 1.0, 0.85, 0.4


def search_machines(catalogue: Catalogue, text: str, limit: int | None = None) -> list[Application]:
    """The machines that match most of the text's words, best first. With no text, all of them, common ones first."""
    index = _index(catalogue)
    return (index.search(_words(text)) if text.strip() else index.all)[:limit]


def match_machine(catalogue: Catalogue, text: str) -> Application | list[Application]:
    """The one machine that the text names by slug, name or synonym. Otherwise the choices, possibly none."""
    if machine := catalogue.applications.get(text.strip().lower()):
        return machine
    index, words = _index(catalogue), _words(text)
    named = index.named(words)
    return named[0] if len(named) == 1 else index.search(words)


class _Index:
    def __init__(self, catalogue: Catalogue) -> None:
        machines = catalogue.applications.values()
        self.all = sorted(machines, key=lambda machine: (not machine.common, machine.name.casefold()))
        self.by_name: dict[str, list[Application]] = defaultdict(list)
        self.by_stem: dict[str, dict[Application, float]] = defaultdict(dict)
        for machine in self.all:
            self._add(machine)
        self.stems = list(self.by_stem)

    def _add(self, machine: Application) -> None:
        others = [_words(name) for name in (machine.name_de, machine.name_it, *machine.synonyms.split(","))]
        names = [_words(machine.name), *filter(None, others)]
        for key in {key for name in names for key in _keys(name)}:
            self.by_name[key].append(machine)
        # Weakest first, so that a word keeps its best weight.
        weighted = [(_words(machine.industry), IN_INDUSTRY), *((name, IN_OTHER_NAME) for name in others)]
        for words, weight in [*weighted, (names[0], IN_NAME)]:
            for word in words:
                self.by_stem[_stem(word)][machine] = weight

    def named(self, words: list[str]) -> list[Application]:
        """The machines of which these words are a whole name, slips of spelling aside."""
        return self._with_name(words) or self._with_name([self._corrected(word) for word in words])

    def _with_name(self, words: list[str]) -> list[Application]:
        return next((self.by_name[key] for key in _keys(words) if key in self.by_name), [])

    def _corrected(self, word: str) -> str:
        stem = _stem(word)
        near = [] if stem in self.by_stem or len(stem) < 5 else self._near(stem)
        return near[0] if len(near) == 1 else word

    def _near(self, stem: str) -> list[str]:
        """The known stems that are the fewest slips of the finger away, if that is few enough."""
        slips = 2 if len(stem) >= 9 else 1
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
        if stem not in self.by_stem and len(word) >= 4:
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
        named = self.named(words)
        found = [machine for machine in scores if len(scores[machine]) == most_words and machine not in named]

        def rank(machine: Application) -> tuple[float, int, str]:
            return -round(sum(scores[machine]) + 0.25 * machine.common, 6), machine.name.count(" "), machine.name

        return named + sorted(found, key=rank)


@until_revised(maxsize=2)
def _index(catalogue: Catalogue) -> _Index:
    return _Index(catalogue)


def _words(text: str) -> list[str]:
    """Lower case and without accents. Förderer, Foerderer and Forderer come out alike."""
    decomposed = unicodedata.normalize("NFKD", text[:MAX_TEXT_LENGTH].casefold())
    plain = re.sub(r"([aou])e", r"\1", re.sub(r"[\u0300-\u036f]", "", decomposed))
    words = re.findall(r"[^\W_]+", plain)
    return [word for word in words if word not in FILLER_WORDS] or words


def _stem(word: str) -> str:
    """Without the ending that tells singular from plural in English, German or Italian."""
    return re.sub(r"(?<=\w{3})(?:[aeio]|(?<!e)en|[aeio]s|(?<!s)s)$", "", word)


def _keys(words: list[str]) -> tuple[str, str]:
    """A name's words in any order, and run together: hammer mill is hammermill."""
    return " ".join(sorted(map(_stem, words))), _stem("".join(words))
