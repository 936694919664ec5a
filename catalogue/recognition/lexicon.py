"""Every noun that names a machine: the vocabulary's, and the names and synonyms of the catalogue's rows."""

import re
from collections import defaultdict
from dataclasses import dataclass, replace

from catalogue.recognition.families import Family, Rank, families, listed, phrase, phrases, small_words, word_lists
from catalogue.recognition.spelling import Speller, Words, plain
from catalogue.records import Application, Catalogue


@dataclass(frozen=True)
class Noun:
    rank: Rank
    family: Family | None = None
    slugs: tuple[str, ...] = ()  # the machines that have it as a name
    italian: bool = False  # it stands before its qualifiers, not after them


def name_key(text: str) -> Words:
    """A whole name's words and numbers, in any order."""
    return tuple(sorted(map(plain, re.findall(r"[^\W_]+", text))))


class Lexicon:
    def __init__(self, catalogue: Catalogue) -> None:
        self.machines = catalogue.applications
        self.general = {
            words: Noun(family.rank, family, italian=language == "it")
            for family in families()
            for language in ("it", "de", "en")
            for words in family.nouns[language]
        }
        self.by_name: dict[Words, list[str]] = defaultdict(list)
        # None marks a phrase that only looks like a machine, such as "belt driven".
        self.nouns: dict[Words, Noun | None] = dict.fromkeys(phrases(word_lists()["not_machines"]))
        self.nouns |= self.general
        for machine in self.machines.values():
            self._add(machine)
        for words in phrases(word_lists()["weak"]):
            if noun := self.nouns.get(words):
                self.nouns[words] = replace(noun, rank=Rank.WEAK)
        self.speller = self._speller()

    def _add(self, machine: Application) -> None:
        for name in filter(str.strip, (machine.name, machine.name_de, machine.name_it, *machine.synonyms.split(","))):
            self.by_name[name_key(name)].append(machine.slug)
            words = phrase(name)
            # A synonym such as "Motor 2" names its machine only when it is the whole text.
            if not listed("noise").issuperset(words):
                noun = self.nouns.get(words) or self._noun_in(words)
                self.nouns[words] = replace(noun, slugs=(*noun.slugs, machine.slug))

    def _noun_in(self, words: Words) -> Noun:
        """A name belongs to the family of its own noun: a Kreiselpumpe is a pump."""
        first, last = self.general.get(words[:1]), words[-1]
        if first and first.italian:
            found = [first]
        else:
            ends = [(last[start:],) for start in range(len(last) - 3)]
            found = [self.general[end] for end in (words[-2:], (last,), *ends, words[:1]) if end in self.general]
        return replace(found[0], rank=max(found[0].rank, Rank.MAIN)) if found else Noun(Rank.MAIN)

    def _speller(self) -> Speller:
        qualifiers = [words for family in families() for words in (*family.kinds, *family.hints)]
        known = {word for words in (*self.nouns, *qualifiers) for word in words}
        return Speller(
            known=known | listed("noise") | listed("places") | (listed("other") - small_words()),
            nouns=(words[0] for words, noun in self.nouns.items() if noun and len(words) == 1),
            german_nouns=(words[-1] for family in families() for words in family.nouns["de"]),
            short_forms={
                plain(short): phrase(full)
                for full, shorts in word_lists()["short_forms"].items()
                for short in shorts.split()
            },
            not_slips=listed("not_slips"),
        )
