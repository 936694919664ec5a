"""Yes, no and the fixed choices, in the words that people use in English, German and Italian."""

import re
import unicodedata

from selection.answers.problems import Choice, Unreadable
from selection.engine.duty import ENGINES
from selection.engine.fields import FIELDS
from selection.engine.text import Text

_YES = "true, yes, y, 1, x, on, ja, j, wahr, si, s, vero, ✓, ✔"
_NO = "false, no, n, 0, off, none, nein, falsch, falso"
_DIESEL, _PETROL, _GAS = (Choice(engine, FIELDS["prime_mover"].options[engine].label) for engine in ENGINES)
# To an American, gas is petrol.
_UNCLEAR_ENGINES = {"gas": (_PETROL, _GAS)} | dict.fromkeys(
    ("engine", "icengine", "combustionengine", "verbrennungsmotor", "motoreascoppio", "motoretermico"),
    (_DIESEL, _PETROL, _GAS),
)


def word_key(text: str) -> str:
    """Without case, accents, spaces or punctuation; ä is also spelt ae."""
    folded = unicodedata.normalize("NFKD", text.casefold())
    return re.sub(r"(?<=[aou])e", "", re.sub(r"[\s\u0300-\u036f_.,'/()-]", "", folded))


_FLAGS = {word_key(word): value for words, value in ((_YES, True), (_NO, False)) for word in words.split(",")}
_CHOICES = {
    name: {word_key(word): value for value, each in field.options.items() for word in (value, *each.words.split(","))}
    for name, field in FIELDS.items()
}
_ENGINE_QUESTIONS = {word_key(word): choices for word, choices in _UNCLEAR_ENGINES.items()}


def read_flag(text: str) -> bool:
    # A column of numbers with gaps in it is often written out as 1.0 and 0.0.
    flag = _FLAGS.get(word_key(re.sub(r"[.,]0+$", "", text)))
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
    raise Unreadable(Text("This must be one of: {choices}.", choices=choices))
