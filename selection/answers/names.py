"""What a text says to the answer of some name: that it is not given, or its unit."""

import re

from catalogue.records import ASSUMED_MARK
from selection.answers.numbers import tidy
from selection.answers.problems import Unreadable
from selection.answers.quantities import Style, find_unit
from selection.answers.units import Unit
from selection.engine.fields import FIELDS

_BLANKS = frozenset(
    {"", "-", "--", "---", "–", "—", "?", "??", "???", "n/a", "#n/a", "na", "n.a.", "n.a", "null", "not given"}
    | {"tbd", "tba", "tbc", "t.b.d.", "k.a.", "k. a.", "n.d.", "n/d"}
)
UNKNOWN_WORDS = frozenset({"unknown", "not known", "don't know", "unbekannt", "sconosciuto", "non noto"})
_INCH_FRACTION = re.compile(r"(?:1?\d[ .-]{1,3})?\d\d?/(?:2|4|8|16|32|64)|1?\d? ?[¼½¾⅛⅜⅝⅞]")
_NONE_WORDS = frozenset({"none", "no", "nil", "kein", "keine", "keins", "nein", "nessuno", "nessuna"})


def is_blank(text: str, name: str = "") -> bool:
    """Whether it says "not given". To the answer named, more words may."""
    word = text.strip().lower()
    if word in UNKNOWN_WORDS:
        # A flywheel or a gearbox that is not known is still there.
        return name in FIELDS and FIELDS[name].limits is not None and name != "gear_ratio"
    return word in _BLANKS or (word in _NONE_WORDS and name in FIELDS and FIELDS[name].can_be_absent)


def without_doubt(text: str) -> str:
    """42, for "42?" and "~42". Where that differs from the text, the value is only assumed."""
    return text.strip().lstrip("~≈").rstrip(ASSUMED_MARK).strip() or text


def knows_unit(name: str, spelling: str) -> bool:
    """Whether this, say from a column's heading, is a unit of that answer."""
    return unit_of(name, spelling) is not None


def unit_of(name: str, spelling: str) -> Unit | None:
    if FIELDS[name].limits is None:
        return None
    try:
        unit, is_bare = find_unit(tidy(spelling), FIELDS[name].kind, Style())
    except Unreadable:
        return None
    return None if is_bare else unit


def with_inches(name: str, text: str) -> str:
    """In a text or a list, 1-3/8 with no unit is in inches: millimetres do not come in eighths."""
    is_length = name in FIELDS and FIELDS[name].kind in ("shaft", "length")
    return f"{text} in" if is_length and _INCH_FRACTION.fullmatch(text) else text
