"""Reads the vocabulary files. Their format is described in docs/driven-machines.md."""

import re
import tomllib
from collections.abc import Iterator
from dataclasses import dataclass
from enum import IntEnum
from functools import cache
from importlib.resources import files
from typing import Any, Literal, NamedTuple

from catalogue.recognition.spelling import Words, plain

Basis = Literal["named", "usual", "harshest", "none"]
_FILES = files(__package__) / "vocabulary"


class Rank(IntEnum):
    """Which of two nouns is the machine: a mill's oil pump is a pump, in whichever order they stand."""

    WEAK = 0
    MAIN = 1
    SERVING = 2


class Members(NamedTuple):
    basis: Basis
    slugs: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class Family:
    rank: Rank
    nouns: dict[str, list[Words]]  # by language
    alone: Members
    kinds: dict[Words, Members]  # words that say how it is built
    hints: dict[Words, Members]  # words that say what it is for


@cache
def word_lists() -> dict[str, Any]:
    return tomllib.loads((_FILES / "words.toml").read_text(encoding="utf-8"))


@cache
def listed(name: str) -> frozenset[str]:
    return frozenset(map(plain, word_lists()[name].split()))


def phrase(text: str) -> Words:
    """Without numbers, single letters and small words, just as a description is read."""
    words = map(plain, re.findall(r"[^\W\d_]{2,}", text))
    return tuple(word for word in words if word not in small_words())


def phrases(text: str) -> list[Words]:
    return [words for each in text.split(",") if (words := phrase(each))]


@cache
def small_words() -> frozenset[str]:
    return listed("small") | listed("conjunctions") | listed("near") | listed("apart")


@cache
def families() -> tuple[Family, ...]:
    paths = sorted((path for path in _FILES.iterdir() if path.name.startswith("machines-")), key=lambda path: path.name)
    return tuple(_family(table) for path in paths for table in tomllib.loads(path.read_text(encoding="utf-8")).values())


def _family(table: dict[str, Any]) -> Family:
    bases: tuple[Basis, ...] = ("named", "usual", "harshest")
    [alone] = [Members(basis, tuple(table[basis].split())) for basis in bases if basis in table]
    return Family(
        Rank[table.get("rank", "main").upper()],
        {language: phrases(table.get(language, "")) for language in ("en", "de", "it")},
        alone,
        dict(_members(table.get("kinds", {}), "named")),
        dict(_members(table.get("hints", {}), "usual")),
    )


def _members(table: dict[str, str], basis: Basis) -> Iterator[tuple[Words, Members]]:
    for slugs, text in table.items():
        for words in phrases(text):
            yield words, Members(basis, tuple(slugs.split()))
