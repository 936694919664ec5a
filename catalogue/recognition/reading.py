"""Splits a description into words, and finds the nouns among them that could be the machine."""

import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple, TypeVar

from catalogue.recognition.families import Rank, listed
from catalogue.recognition.lexicon import Lexicon, Noun
from catalogue.recognition.spelling import Words, plain

LONGEST_PHRASE = 8
NEAR, APART = 1, 2
Meaning = TypeVar("Meaning")

_INITIALS = re.compile(r"\b(?:[^\W\d_]\.){1,3}[^\W\d_]\b|\b[A-Za-z]/[A-Za-z]\b|\b[Pp]\.pa\b")
_PREFIX = re.compile(r"\b(de|re|un|pre)-(?=[^\W\d_]{4})", re.IGNORECASE)
_CAMEL_CASE = re.compile(r"(?<=[a-z]{2})(?=[A-Z][a-z])|(?<=[A-Z]{2})(?=[A-Z][a-z]{2})")
_TOKEN = re.compile(r"[^\W\d_]+|[()\[\],;:&/+|\n]|\s[-–—]|[-–—]\s")


@dataclass(slots=True)
class Word:
    plain: str
    typed: str
    aside: int  # NEAR after "at" or "to"; APART in brackets, or after "for" or "with"
    bound: bool  # it only starts a compound, as Pumpen in Pumpenvorlage
    ends_clause: bool = False
    before_and: bool = False


class Mention(NamedTuple):
    noun: Noun
    start: int
    end: int
    key: Words


def read_words(lexicon: Lexicon, text: str) -> list[Word]:
    text = _INITIALS.sub(lambda initials: re.sub(r"\W", "", initials[0]), unicodedata.normalize("NFKC", text))
    words: list[Word] = []
    aside, in_brackets = 0, False
    for typed in _TOKEN.findall(_PREFIX.sub(r"\1", _CAMEL_CASE.sub(" ", text))):
        token = plain(typed)
        if token in listed("conjunctions"):
            for word in words[-1:]:
                word.before_and = True
        elif token in listed("near") or token in listed("apart"):
            aside = max(aside, NEAR if token in listed("near") else APART)
        elif not token.isalpha():
            aside, in_brackets = 0, token in "([" or (in_brackets and token not in ")]")
            for word in words[-1:]:
                word.ends_clause = True
        elif len(token) > 1 and token not in listed("small"):
            parts = lexicon.speller.read(token)
            for place, part in enumerate(parts, 1):
                bound = not listed("noise").issuperset(parts[place:])
                words.append(Word(part, typed, APART if in_brackets else aside, bound))
    _end_clauses_before_noise(words)
    return words


def _end_clauses_before_noise(words: list[Word]) -> None:
    at_end = True
    for word in reversed(words):
        word.ends_clause |= at_end
        at_end = word.ends_clause and word.plain in listed("noise")


def find_phrases(words: Sequence[Word], known: Mapping[Words, Meaning]) -> Iterator[tuple[Meaning, int, int]]:
    """The longest known phrases with their places, from the right, where an English or German noun stands."""
    plains = _key(words)
    end = len(plains)
    while end:
        for start in range(max(end - LONGEST_PHRASE, 0), end):
            key = plains[start:end]
            if key not in known and len(key) == 2:
                key = ("".join(key),)  # draw works, gen-set
            if key in known:
                yield known[key], start, end
                break
        end = start


def find_mentions(lexicon: Lexicon, words: list[Word]) -> list[Mention]:
    """In the order of the text. A noun that names a place (pump house) or a kind (compressor, screw) is left out."""
    mentions = [
        Mention(replace(noun, rank=Rank.WEAK) if words[end - 1].bound else noun, start, end, _key(words[start:end]))
        for noun, start, end in find_phrases(words, lexicon.nouns)
        if noun and not _is_place(words, end)
    ][::-1]
    families = {mention.noun.family for mention in mentions if mention.noun.rank > Rank.WEAK}
    return [
        mention
        for mention in mentions
        if not any(mention.key in family.kinds for family in families - {mention.noun.family} if family)
    ] or mentions


def _key(words: Sequence[Word]) -> Words:
    return tuple(word.plain for word in words)


def _is_place(words: list[Word], end: int) -> bool:
    if end == len(words) or words[end].plain not in listed("places"):
        return False
    return words[end].aside == words[end - 1].aside and not words[end - 1].ends_clause
