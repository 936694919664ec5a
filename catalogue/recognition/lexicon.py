"""Every noun that names a machine: the vocabulary's, and the names and synonyms of the catalogue's rows."""

import re
from collections import Counter, defaultdict
from copy import copy
from dataclasses import dataclass, replace
from itertools import chain

from catalogue.recognition.families import Family, Rank, families, listed, phrase, phrases, small_words, word_lists
from catalogue.recognition.spelling import Speller, Words, base_forms, plain
from catalogue.records import Application, Catalogue


@dataclass(frozen=True)
class Noun:
    rank: Rank
    family: Family | None = None
    slugs: tuple[str, ...] = ()  # the machines that have it as a name
    italian: bool = False  # it stands before its qualifiers, not after them


def _name_key(text: str) -> Words:
    """A whole name's words and numbers."""
    return tuple(map(plain, re.findall(r"[^\W_]+", text)))


class Lexicon:
    def __init__(self, catalogue: Catalogue) -> None:
        self.machines = catalogue.applications
        self.general = {
            words: Noun(family.rank, family, italian=language == "it")
            for family in families()
            for language in ("it", "de", "en")
            for words in family.nouns[language]
        }
        self._by_name: dict[Words | frozenset[str], set[Application]] = defaultdict(set)
        # None marks a phrase that only looks like a machine, such as "belt driven".
        self.nouns: dict[Words, Noun | None] = dict.fromkeys(phrases(word_lists()["not_machines"]))
        self.nouns |= self.general
        for machine in self.machines.values():
            self._add(machine)
        for words in phrases(word_lists()["weak"]):
            if noun := self.nouns.get(words):
                self.nouns[words] = replace(noun, rank=Rank.WEAK)
        self.speller = self._speller()
        self.nouns = {tuple(chain(*map(self.speller.read, words))): noun for words, noun in self.nouns.items()}

    def with_own_memory(self) -> "Lexicon":
        other = copy(self)
        other.speller = self.speller.with_own_memory()
        return other

    def named(self, text: str, words: list[str]) -> Application | None:
        """The one machine of which the whole text, or all its words as they were read, is a slug, name or synonym."""
        telling = tuple(word for word in words if word not in listed("noise"))
        # "Pump, gear" is a gear pump, but a feeder table is no table feeder.
        keys = (_name_key(text), tuple(words), telling, () if telling in self.nouns else frozenset(telling))
        found = next((self._by_name[key] for key in keys if key in self._by_name), set())
        return self.machines.get(text.lower()) or (next(iter(found)) if len(found) == 1 else None)

    def _add(self, machine: Application) -> None:
        names = (machine.name, machine.name_de, machine.name_it, *machine.synonyms.split(","))
        for key in filter(None, map(_name_key, names)):
            self._by_name[key].add(machine)
            self._by_name[frozenset(key)].add(machine)
        # "Line shaft, light duty" is also one of the line shafts.
        for words in dict.fromkeys(map(phrase, (*names, re.split(r"[,(]", machine.name)[0]))):
            # A synonym such as "Motor 2" or "kiln" names its machine only when it is the whole text.
            if not listed("noise").issuperset(words) and words not in self.general:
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
        plain_words = sorted(listed("noise") | listed("places") | (listed("other") - small_words()))
        german_nouns = ("antrieb", *(words[-1] for family in families() for words in family.nouns["de"]))
        own = {*chain(*self.general, *qualifiers)}

        def stands_as_it_is(word: str) -> bool:
            """Not if it is only part of a name, and reads as other words: Ketten, Kolbenverdichter."""
            is_made_of_others = word.endswith(german_nouns) or not own.isdisjoint(base_forms(word))
            return word in own or (word,) in self.nouns or not is_made_of_others

        return Speller(
            uses=Counter(chain(filter(stands_as_it_is, chain(*self.nouns)), *qualifiers, plain_words)),
            german_nouns=german_nouns,
            short_forms={
                plain(short): phrase(full)
                for full, shorts in word_lists()["short_forms"].items()
                for short in shorts.split()
            },
            as_written=listed("as_written"),
        )
