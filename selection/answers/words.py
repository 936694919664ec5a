"""Yes, no and the fixed choices, in the words that people use in English, German and Italian."""

import re
import unicodedata
from collections.abc import Iterator, Mapping
from functools import cache
from itertools import product
from typing import NamedTuple

from selection.answers.problems import Choice, Unreadable
from selection.engine.duty import ELECTRIC_MOTORS, ENGINES
from selection.engine.fields import FIELDS
from selection.engine.text import Text

LONGEST_PHRASE = 5
DENIALS = "no/not/non/never/without/none/kein/keine/keinen/keiner/keinem/nicht/ohne/nie/nein/senza/nessun/nessuna/mai"

_YES = "true, yes, y, 1, x, on, ja, j, wahr, si, s, vero, ✓, ✔"
_NO = "false, no, n, 0, off, none, nein, falsch, falso"
_DIESEL, _PETROL, _GAS = (Choice(engine, FIELDS["prime_mover"].options[engine].label) for engine in ENGINES)
# To an American, gas is petrol.
_UNCLEAR_ENGINES = {"gas": (_PETROL, _GAS)} | dict.fromkeys(
    ("engine", "icengine", "combustionengine", "verbrennungsmotor", "motoreascoppio", "motoretermico"),
    (_DIESEL, _PETROL, _GAS),
)
_NOT_IN_A_KEY = re.compile(r"[\s\u0300-\u036f_.,'/()-]")
_SPELT_UMLAUT = re.compile(r"(?<=[aou])e")
_WORD = re.compile(r"[^\W_]+")


class Marking(NamedTuple):
    name: str
    answer: str
    pattern: str


MARKINGS = [Marking(name, *marking) for name, field in FIELDS.items() for marking in field.markings.items()]


def word_key(text: str) -> str:
    """Without case, accents, spaces or punctuation; ä is also spelt ae."""
    return _SPELT_UMLAUT.sub("", _NOT_IN_A_KEY.sub("", unicodedata.normalize("NFKD", text.casefold())))


def spellings(names: str) -> Iterator[list[str]]:
    """The keys of each run of words that the notation of `heading_words` allows."""
    for name in names.split(","):
        for words in product(*(map(word_key, options.split("/")) for options in name.split())):
            yield [word for word in words if word]


_FLAGS = {word_key(word): value for words, value in ((_YES, True), (_NO, False)) for word in words.split(",")}
_CHOICES = {
    name: {word_key(word): value for value, each in field.options.items() for word in (value, *each.words.split(","))}
    for name, field in FIELDS.items()
}
_ENGINE_QUESTIONS = {word_key(word): choices for word, choices in _UNCLEAR_ENGINES.items()}
_DENIALS = {word_key(word) for word in DENIALS.split("/")}


def read_flag(text: str, name: str = "") -> bool:
    """To the answer named, its own words will do too: "Zone 1", "safe area"."""
    # A column of numbers with gaps in it is often written out as 1.0 and 0.0.
    flag = _FLAGS.get(word_key(re.sub(r"[.,]0+$", "", text)))
    if flag is None and name:
        said = _said_within(text, _sayings(name), name)
        opening = _FLAGS.get(word_key(re.split(r"[,;:(]", text)[0]))
        flags = {(answer == "true") != is_denied for answer, is_denied in said} | ({opening} - {None})
        flag = flags.pop() if len(flags) == 1 else None
    if flag is None:
        raise Unreadable(Text("Answer yes or no."))
    return flag


def read_choice(name: str, text: str) -> str:
    choices = FIELDS[name].choices
    if text in choices:
        return text
    key = word_key(text)
    if key in _CHOICES[name]:
        return _CHOICES[name][key]
    if name == "prime_mover" and key in _ENGINE_QUESTIONS:
        raise Unreadable(Text("Which kind of engine is it?"), _ENGINE_QUESTIONS[key])
    if name not in ("prime_mover", "starting"):
        raise Unreadable(Text("This must be one of: {choices}.", choices=choices))
    # These are copied from plates and data sheets, among other words: "3-ph sq. cage, TEFC".
    telling = {key: value for key, value in _CHOICES[name].items() if key not in ("", "motor", "motore")}
    named = {value for value, is_denied in _said_within(text, telling, name) if not is_denied}
    if len(named) > 1 and named <= set(ELECTRIC_MOTORS):
        named -= {"electric_motor"}
    if len(named) == 1:
        return named.pop()
    options = [Choice(value, each.label) for value, each in FIELDS[name].options.items() if value in (named or choices)]
    raise Unreadable(Text("Which of these is it?"), options)


def figure_in_words(name: str, text: str) -> str | None:
    """As "two shifts" is 16 hours."""
    marked = [answer for answer, pattern in FIELDS[name].markings.items() if re.fullmatch(pattern, text, re.I)]
    return marked[0] if marked else _sayings(name).get(word_key(text))


def marked_answer(text: str) -> tuple[str, str]:
    """The name and the answer of a text that one of `MARKINGS` matches."""
    return next((each.name, each.answer) for each in MARKINGS if re.fullmatch(each.pattern, text, re.I))


@cache
def _sayings(name: str) -> dict[str, str]:
    field = FIELDS[name]
    sayings = [*([("true", field.headings)] if field.kind == "flag" else ()), *field.sayings.items()]
    return {"".join(keys): answer for answer, names in sayings for keys in spellings(names) if keys}


def _said_within(text: str, known: Mapping[str, str], name: str) -> Iterator[tuple[str, bool]]:
    """The answers that its phrases stand for, each with whether a word before it denies it."""
    for clause in re.split(r"[,;()]", text):
        for answer, pattern in FIELDS[name].markings.items():
            clause = re.sub(rf"\b(?:{pattern})(?!\w)", f" {answer}marked ", clause, flags=re.I)
        keys, start, is_denied = [word_key(word) for word in _WORD.findall(clause)], 0, False
        phrases = {**known, **{word_key(f"{answer}marked"): answer for answer in FIELDS[name].markings}}
        while start < len(keys):
            ends = range(min(start + LONGEST_PHRASE, len(keys)), start, -1)
            if end := next((end for end in ends if "".join(keys[start:end]) in phrases), 0):
                yield phrases["".join(keys[start:end])], is_denied
            else:
                is_denied |= keys[start] in _DENIALS
            start = end or start + 1
