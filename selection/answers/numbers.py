"""Finds the number at the start of a text, however it is spelt. Nothing here evaluates an expression."""

import math
import re
import unicodedata
from dataclasses import dataclass

from selection.answers.problems import Unreadable, spelt_choice
from selection.engine.text import Text
from tabular.decimals import PLAIN_CHARACTERS, readings

MAX_TEXT_LENGTH = 200
# Conversions are exact to far more figures than any check can tell apart; this drops their binary noise.
KEPT_FIGURES = 12

_LOOKALIKES = {
    "-": "−–—‐‑‒﹣",
    "'": "’‘′´`ʼ",
    '"': "”“„″‟",
    "°": "º˚",
    "/": "⁄∕",
    "x": "×",
    "µ": "μ",
    "°C": "℃",
    "°F": "℉",
    "...": "…",
    "": "\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\u00ad",
}
_TIDY = str.maketrans(
    {chr(code): plain for code, plain in PLAIN_CHARACTERS.items()}
    | {odd: usual for usual, odds in _LOOKALIKES.items() for odd in odds}
    # The space and the caret keep 2⅜ from becoming 23/8, and 10³ from becoming 103.
    | {sign: " " + unicodedata.normalize("NFKC", sign).replace("⁄", "/") for sign in "¼½¾⅓⅔⅛⅜⅝⅞⅙"}
    | {"⁻": "^-", "¹": "^1", "²": "^2", "³": "^3"}
)
_FRACTION = re.compile(
    r"(?:(?P<whole>\d+)(?P<joint> ?- ?| |\.))?(?P<over>\d{1,2}) ?/ ?(?P<under>\d{1,2})(?![\d.,]\d|\d)", re.A
)
_GROUPED = re.compile(r"[1-9]\d{0,2}(?P<mark>[ '.,])\d{3}(?:(?P=mark)\d{3})*(?!\d)(?:[.,]\d+)?", re.A)
_DECIMAL = re.compile(r"(?:\d*[.,]\d+|\d+(?:[.,](?![.,]))?)(?:[eE][+-]?\d+)?", re.A)
THOUSAND_OR_UNIT = re.compile(r"-?[1-9]\d{0,2}\.\d{3}")
_MONTH = "jan|feb|m[aä]r|mrz|apr|ma[yig]|jun|jul|aug|sep|o[ck]t|nov|de[cz]|gen|giu|lug|ago|set|ott|dic"
_DATE = re.compile(
    rf"\d{{1,4}}([-/.])\d\d?\1(?:\d{{4}}|\d\d?)(?:[ T][\d:]+)?"
    rf"|\d\d?[-./ ]+(?:{_MONTH})[a-z]*[-./ \d]*|(?:{_MONTH})[a-z]*[-./ ]+\d+",
    re.I,
)
_DENOMINATORS = (2, 3, 4, 8, 16, 32, 64)


@dataclass(frozen=True, slots=True)
class Number:
    value: float
    # What follows it: a unit, if anything.
    rest: str
    # The lone "." or "," of a figure such as 1.480, which may mark thousands. `value` takes it as a decimal mark.
    doubtful_mark: str = ""
    is_fraction: bool = False


def tidy(text: str) -> str:
    """One spelling for each dash, quote, space and fraction."""
    if len(text) > MAX_TEXT_LENGTH:
        raise Unreadable(Text("This is too long: at most {limit} characters.", limit=MAX_TEXT_LENGTH))
    return " ".join(one_spelling(text).split())


def one_spelling(text: str) -> str:
    """As `tidy`, at any length, and keeping its lines and tabs."""
    return text.translate(_TIDY).replace("''", '"')


def scan_number(text: str) -> Number | None:
    """The number that a tidy text starts with."""
    sign = -1 if text.startswith("-") else 1
    text = text[1:].lstrip() if text.startswith(("-", "+")) else text
    if (match := _FRACTION.match(text)) and (value := _fraction(match)) is not None:
        return Number(sign * value, text[match.end() :].strip(), is_fraction=True)
    if (match := _GROUPED.match(text)) and (values := set(readings(match[0]).values())):
        return Number(sign * min(values), text[match.end() :].strip(), match["mark"] if len(values) > 1 else "")
    if match := _DECIMAL.match(text):
        return Number(sign * float(match[0].replace(",", ".")), text[match.end() :].strip())
    return None


def refuse_date(text: str) -> None:
    if _DATE.fullmatch(text):
        raise Unreadable(
            Text(
                "This looks like a date. A spreadsheet turns a fraction such as 1-1/8 into one: "
                "type it again with its unit, as in 1-1/8 in."
            )
        )


def rounded(value: float) -> float:
    return float(f"{value:.{KEPT_FIGURES}g}") + 0.0


def exact_text(value: float, decimal_mark: str = ".") -> str:
    """A spelling that every reader takes for this very number: 1.485 gains a zero, so that it cannot be 1485."""
    text = repr(value).removesuffix(".0")
    return (f"{text}0" if THOUSAND_OR_UNIT.fullmatch(text) else text).replace(".", decimal_mark)


def _fraction(match: re.Match[str]) -> float | None:
    """Only fractions that people use: 11/15 kW is a two-speed motor, not 0.73 kW."""
    over, under, rest = int(match["over"]), int(match["under"]), match.string[match.end() :]
    if match["joint"] == "." and not rest.strip().lower().startswith(('"', "in")):
        return None
    # A spreadsheet that shows sixteenths writes 1 6/16.
    if _is_usual(over, under) or (match["whole"] and 0 < over < under and under in _DENOMINATORS):
        return float(match["whole"] or 0) + over / under
    if not match["whole"] and over > under and _is_usual(over % 10, under) and under > 3:
        spellings = (f"{over // 10} {over % 10}/{under}{rest}", f"{exact_text(over / under)}{rest}")
        raise Unreadable(Text("Is a space missing in this fraction?"), map(spelt_choice, spellings))
    return None


def _is_usual(over: int, under: int) -> bool:
    return 0 < over < under and math.gcd(over, under) == 1 and (under in _DENOMINATORS or (over == 1 and under <= 20))
