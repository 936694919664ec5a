"""Finds a coupling by its name, however that is spaced, cased or shortened."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product
from typing import NamedTuple

from rapidfuzz import process
from rapidfuzz.distance import OSA

from catalogue.code_patterns import PLACEHOLDER
from catalogue.memo import until_revised
from catalogue.records import Catalogue, OtherName, Size
from selection.engine.text import Text
from selection.identification.installed import find_installed
from selection.identification.kinds import KINDS
from selection.identification.matches import Match, Other, full_name, other_match, own_match, printed_row
from selection.orders.spares import find_spares

FILLERS = frozenset(
    {"coupling", "couplings", "size", "type", "series", "model", "no", "flexible", "complete"}
    | {"kupplung", "grosse", "gr", "typ", "nr", "giunto", "taglia", "grandezza", "tipo"}
)
SHORTEST_MISSPELT = 5
_QUANTITY = re.compile(r"^\d{1,3} ?(?:x|off|pcs?|stk|stuck|pz)\b\.? ")
_HALF = re.compile(r"(?<![\d.])(\d)[ -]?1/2(?!\d)")
_SHORE_A = re.compile(r"(?<![a-z])sh(?:ore)?[ .-]{0,2}a?(?![a-z])(?! ?d\b)")
_TOKEN = re.compile(r"\d+(?:\.\d+)?|[^\W\d_]+")


class Token(NamedTuple):
    text: str
    # The word as typed that it is part of.
    chunk: str


class Named(NamedTuple):
    match: Match
    # What was typed beside the name. It may mean another version, so it is said back.
    unread: str = ""


@dataclass(frozen=True, slots=True, eq=False)
class _Spelling:
    row: Other | Size
    number: str
    # The size's own letters, before and after its number: the L of L110, the T of 1070T10.
    prefix: str
    suffix: str
    maker: frozenset[str]
    series: frozenset[str]
    known: frozenset[str]


@dataclass(frozen=True, slots=True)
class _Index:
    by_number: dict[str, list[_Spelling]]
    # Other makers', in the catalogue's order.
    spellings: list[_Spelling]
    words: frozenset[str]
    # The words that name a maker or a series.
    brands: frozenset[str]


def find_named(text: str, catalogue: Catalogue) -> list[Named]:
    """Best first. A size on offer, named by its code, stands alone. A spare's number gives each size that it fits."""
    if installed := find_installed(text, catalogue):
        return [
            Named(own_match(installed.size, None if installed.is_element_assumed else installed.element, catalogue))
        ]
    index = _index(catalogue)
    tokens = _read(text, index)
    texts = [token.text for token in tokens]
    fitting = {
        spelling: unread
        for number in dict.fromkeys(texts)
        for spelling in index.by_number.get(number, ())
        if (unread := _unread(spelling, tokens)) is not None
        # With another maker's name on it, it is not ours.
        and not (isinstance(spelling.row, Size) and any(token.text in index.brands for token in unread))
    }
    fewest = min(map(len, fitting.values()), default=0)
    best = [one for one in fitting if len(fitting[one]) == fewest]
    best.sort(key=lambda one: (isinstance(one.row, Size), len(one.series.difference(texts)), _maker_length(one.row)))
    lenders = {one.row.like for one in best if isinstance(one.row, OtherName)}
    named = {
        _match(one.row, catalogue): " ".join(dict.fromkeys(token.chunk for token in fitting[one]))
        for one in best
        if one.row not in lenders
    } or {own_match(size, None, catalogue): "" for spare in find_spares(text, catalogue) for size in spare.sizes}
    return sorted(map(Named._make, named.items()), key=lambda one: one.match.name.casefold() != text.casefold())


def _match(row: Other | Size, catalogue: Catalogue) -> Match:
    return own_match(row, None, catalogue) if isinstance(row, Size) else other_match(row, catalogue)


def _maker_length(row: Other | Size) -> int:
    return 0 if isinstance(row, Size) else len(row.maker)


def not_read(unread: str) -> list[Text]:
    return [Text("Not read: “{text}”. It may mean another maker or version.", text=unread)] if unread else []


def sizes_in_series(text: str, catalogue: Catalogue) -> list[str]:
    """For a name with no size, or with one that is not known: the names of the series or maker that it mentions."""
    index = _index(catalogue)
    words = {token.text for token in _read(text, index) if token.text.isalpha()}
    mentioned = [
        one
        for one in index.spellings
        if any(len(word) > 2 for word in words & one.series) or (words & one.maker and words <= one.known)
    ]
    most = max((len(words & one.known) for one in mentioned), default=0)
    likely = [one for one in mentioned if len(words & one.known) == most]
    whole = [one for one in likely if one.series and one.series <= words]
    return [_match(one.row, catalogue).name for one in whole or likely]


def _unread(spelling: _Spelling, tokens: list[Token]) -> list[Token] | None:
    """What is left over if the tokens name this row, or `None` if they do not."""
    texts = [token.text for token in tokens]
    at = texts.index(spelling.number)
    unread = [token for token in tokens if token.text not in spelling.known]
    before, after = texts[at - 1] if at else None, texts[at + 1] if texts[at + 1 :] else None
    # The size is the first number that is not part of the series' name, and T20 is not T10.
    if any(_is_number(token.text) for token in tokens[:at] if token in unread):
        return None
    if after == spelling.suffix and any(_is_number(one.text) and one.chunk == tokens[at + 1].chunk for one in unread):
        return None
    names_series = any(len(word) > 1 for word in spelling.series.intersection(texts))
    if names_series or before == spelling.prefix or after == spelling.suffix:
        return unread
    return None if unread or {*spelling.maker, spelling.prefix, spelling.suffix}.isdisjoint(texts) else unread


def _read(text: str, index: _Index) -> list[Token]:
    """The tokens, with words that were split, run together or mistyped as the rows spell them."""
    tokens: list[Token] = []
    for token in _tokens(text):
        if tokens and not _is_number(token.text) and (joined := tokens[-1].text + token.text) in index.words:
            tokens[-1] = Token(joined, token.chunk)
        elif token.text not in FILLERS:
            tokens += [Token(word, token.chunk) for word in _respelt(token.text, index)]
    return tokens


def _respelt(word: str, index: _Index) -> tuple[str, ...]:
    if word in index.words or _is_number(word) or not 4 <= len(word) <= 30:
        return (word,)
    for cut in range(len(word) - 1, 0, -1):
        if word[:cut] in index.words and max(cut, len(word) - cut) > 2:
            rest = (word[cut:],) if len(word) - cut < SHORTEST_MISSPELT else _respelt(word[cut:], index)
            if index.words.issuperset(rest):
                return word[:cut], *rest
    near = len(word) >= SHORTEST_MISSPELT and process.extractOne(
        word, sorted(index.words), scorer=OSA.distance, score_cutoff=1
    )
    return (near[0] if near else word,)


def _tokens(text: str) -> Iterator[Token]:
    text = re.sub("[®™©]", " ", text).replace("½", " 1/2").replace("º", "")
    text = "".join(
        letter for letter in unicodedata.normalize("NFKD", text).casefold() if not unicodedata.combining(letter)
    )
    text = re.sub(r"(?<=\d),(?=\d)", ".", " ".join(re.sub("[‐-―−]", "-", text).split()))
    for chunk in _SHORE_A.sub(" ", _HALF.sub(r"\1.5", _QUANTITY.sub("", text))).split():
        for found in _TOKEN.findall(chunk):
            yield Token(f"{float(found):g}" if _is_number(found) else found, chunk.upper())


def _is_number(text: str) -> bool:
    return text[0].isdecimal()


def _words(text: str) -> frozenset[str]:
    return frozenset(token.text for token in _tokens(text)) - FILLERS


@until_revised(maxsize=2)
def _index(catalogue: Catalogue) -> _Index:
    rows: list[Other] = [*catalogue.other_names, *catalogue.other_sizes]
    others = list(filter(None, map(_other_spelling, rows)))
    own = filter(None, (_own_spelling(size) for sizes in catalogue.sizes.values() for size in sizes))
    spellings, by_number = [*others, *own], defaultdict(list)
    for spelling in spellings:
        by_number[spelling.number].append(spelling)
    words = frozenset(word for one in spellings for word in one.known if word.isalpha())
    brands = frozenset(word for one in spellings for word in one.maker | one.series if len(word) > 2)
    return _Index(dict(by_number), others, words, brands)


def _other_spelling(row: Other) -> _Spelling | None:
    maker = f"{row.maker} {row.other_words}"
    return _spelling(row, maker, _words(row.series), f"{full_name(row)} {_kind_words(printed_row(row).kind)}")


def _own_spelling(size: Size) -> _Spelling | None:
    type_, range_ = size.type, size.type.range
    # "Gear" or "jaw" in a range's name is said of any maker's.
    kind, literal = _kind_words(range_.outline), PLACEHOLDER.sub(" ", type_.code_pattern)
    series = frozenset(filter(str.isalpha, _words(f"{range_.name} {type_.code} {literal}") - _words(kind)))
    letters = [hub.name for hub in size.hubs if len(hub.name) == 1]
    hubs = " ".join((*letters, *map("".join, product(letters, repeat=2))))
    return _spelling(size, range_.maker.name, series, f"{type_.code} {size.printed_name} {size.version} {kind} {hubs}")


def _spelling(row: Other | Size, maker: str, series: frozenset[str], also_known: str) -> _Spelling | None:
    parts = ["", *(token.text for token in _tokens(row.name)), ""]
    at = next((place for place, part in enumerate(parts) if part and _is_number(part)), None)
    if at is None:
        return None
    maker_words = frozenset(word for word in _words(maker) if len(word) > 2)
    known = series | _words(f"{maker} {row.name} {also_known}")
    return _Spelling(row, parts[at], parts[at - 1], parts[at + 1], maker_words, series, known)


def _kind_words(kind: str) -> str:
    return f"{kind} {KINDS[kind].words if kind in KINDS else ''}"
