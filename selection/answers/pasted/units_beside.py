"""Gives each number the unit that stands beside it."""

import re

from selection.answers.pasted.lexicon import is_unit, kinds_of_unit, sense_of
from selection.answers.pasted.pieces import Piece
from selection.answers.words import word_key

LONGEST_UNIT = 6
MOST_IN_A_ROW = 7
LARGEST_SHAFT_IN = 20
# The kind of "10 starts a day", which is not that of "10 starts".
RATE = "rate"
# The kinds of "3 times".
MULTIPLE = frozenset({"peak"})
OF_RATED = re.compile(
    r"(?:the |its |das |des |dem |la |il )?(?:rated|nominal|normal|full|fl|torque|nenn|coppia|[tm]n)", re.I
)

_GLUED = re.compile(r"[^\W_]+(?:-\d[^\W_]*)*")
_FIT = re.compile(r"(?:js|JS|[fghjkmnpFGHJKM])[5-9](?:x\d+)?")
# A fit, or the ending of "42er Welle".
_MILLIMETRES = re.compile(rf"{_FIT.pattern}|er")
_FIT_OR_TIMES = re.compile(rf"{_MILLIMETRES.pattern}|[xX]\d*(?:mm)?")
_PERIOD = re.compile(
    r" ?(?:/|per |pro |a |an |al |all'|alla |im |am |each |every |in der ) ?(?:day|d|week|wk|month|year|yr|a|annum|"
    r"shift|tag|woche|monat|jahr|schicht|giorno|settimana|mese|anno|turno|s|sec)\b",
    re.I,
)
_HOURLY = re.compile(r" ?(?:/|per |pro |an |each |every |all'|in der |die )(?:hour|hr|h|stunde|ora)\b", re.I)
_PLACE_OR_SEASON = re.compile(r" (?:the|summer|winter|der|estate|inverno)\b", re.I)
_TELLING_PAIRS = (("hz", "[56]0"), ("v|volts", "230|380|400|415|460|690"), ("rpm|giri|giri/min|[ur1]/min", r"\d{3,4}"))
_NAMES_OF_NUMBERS = ("no", "nr", "ser", "serial", "type", "typ", "tipo", "model", "frame", "year", "anno", "baujahr")


def with_units(tokens: list[Piece], text: str) -> list[Piece]:
    """A unit follows its number, or on a rating plate and in Italian goes before it."""
    pieces: list[Piece] = []
    place, is_plate = 0, _puts_units_first(text)
    while place < len(tokens):
        token, place = tokens[place], place + 1
        if token.kind == "number":
            after = _unit_after(tokens, place, text)
            is_glued = after and tokens[place].start == token.end
            before = None if is_glued else _unit_before(pieces, text)
            if after and _is_next_figures(tokens, place, after, bool(before), is_plate, text):
                after = 0
            if after:
                token.end, place = tokens[place + after - 1].end, place + after
                token.unit = text[tokens[place - after].start : token.end]
            elif (glued := _GLUED.match(text, token.end)) and text[token.end - 1].isdigit():
                place = _take_glued(token, glued, tokens, place)
            if token.kind == "number" and place < len(tokens) and _MILLIMETRES.fullmatch(tokens[place].text):
                token.end, token.unit, place = tokens[place].end, token.unit or "mm", place + 1
            if before and not token.unit and token.kind == "number":
                first, last = before
                token.unit, token.start = text[pieces[first].start : pieces[last].end], pieces[first].start
                opens = first and pieces[first - 1].text in "(["
                del pieces[first - bool(opens) :]
            token.kinds = kinds_of_unit(token.unit) if token.unit else frozenset()
            if token.unit in ("x", "X", "×"):
                token.kinds = MULTIPLE
            if token.kinds == MULTIPLE and (hourly := _HOURLY.match(text, token.end)):
                token.kinds, token.unit, token.end = frozenset({"starts"}), "/h", hourly.end()
            if period := token.unit and _PERIOD.match(text, token.end):
                token.kinds, token.end = frozenset({RATE}), period.end()
            while place < len(tokens) and tokens[place].start < token.end:
                place += 1
        pieces.append(token)
    return pieces


def _puts_units_first(text: str) -> bool:
    """A frequency, a voltage or a speed shows which way round a plate has them."""
    return any(
        re.search(rf"\b(?:{unit}) (?:{figure})\b", text, re.I)
        and not re.search(rf"(?:{figure}) ?(?:{unit})", text, re.I)
        for unit, figure in _TELLING_PAIRS
    )


def _unit_after(tokens: list[Piece], place: int, text: str) -> int:
    """How many tokens spell it."""
    count = 0
    for length, last in enumerate(tokens[place : place + LONGEST_UNIT], 1):
        if (last.kind == "number" and last.text not in ("1", "2", "3")) or last.text in ",;:=()":
            break
        if length == 1 and (last.kind == "number" or last.text == "."):
            break
        is_end = last.kind != "sign" or last.text in "\"'°%"
        is_next_figure = last.kind == "number" and length > 1 and text[last.start - 1] == " "
        if is_end and not is_next_figure and is_unit(text[tokens[place].start : last.end]):
            count = length
    if count == 1 and tokens[place].text.lower() == "in" and tokens[place].start > tokens[place - 1].end:
        # "42 in stainless steel"
        whole = re.split(r"\D", tokens[place - 1].text)[0]
        is_place = _PLACE_OR_SEASON.match(text, tokens[place].end)
        return int(len(whole) < 3 and int(whole or 0) <= LARGEST_SHAFT_IN and not is_place)
    if not count and _is_times(tokens, place):
        return 1
    # 160M is a motor's frame.
    return 0 if count == 1 and tokens[place].text == "M" else count


def _is_times(tokens: list[Piece], place: int) -> bool:
    """The x of "2.5x", but not that of "2 x 75 kW" or "2x pumps"."""
    sign, following = tokens[place : place + 1], tokens[place + 1 : place + 2]
    if not sign or sign[0].text not in ("x", "X", "×") or not re.fullmatch(r"\d(?:[.,]\d+)?", tokens[place - 1].text):
        return False
    return not following or following[0].text in ",.;)" or bool(OF_RATED.match(following[0].text))


def _unit_before(pieces: list[Piece], text: str) -> tuple[int, int] | None:
    """The places of its first and last tokens."""
    last = len(pieces) - 1
    while last >= max(len(pieces) - 3, 0) and pieces[last].text in ":=)].":
        last -= 1
    found = None
    for first in range(last, max(last - LONGEST_UNIT, -1), -1):
        if pieces[first].kind == "number":
            break
        spelling = text[pieces[first].start : pieces[last].end]
        is_marked = last < len(pieces) - 1 and pieces[last + 1].text != "."
        is_plain = len(spelling) > 1 and spelling.lower() not in ("in", "min", "ps")
        if (
            pieces[first].text not in "([-."
            and pieces[last].text not in "-(*"
            and (is_plain or (is_marked and spelling not in "pP"))
            and is_unit(spelling)
        ):
            found = first, last
    return found


def _is_next_figures(tokens: list[Piece], place: int, length: int, has_own: bool, is_plate: bool, text: str) -> bool:
    """Whether the unit after a number belongs to the number after that: "HP 40 RPM 1775"."""
    beyond = tokens[place + length : place + length + 2]
    if not beyond or tokens[place].start == tokens[place - 1].end:
        return False
    if beyond[0].text in ":=":
        return len(beyond) > 1 and beyond[1].kind == "number" and not _ends_in_unit(tokens, place + length + 1, text)
    if beyond[0].kind != "number":
        return False
    before = tokens[place - 2] if place > 1 else None
    follows_name = before is not None and before.kind == "word" and before.text.lower() in _NAMES_OF_NUMBERS
    return has_own or ((is_plate or follows_name) and not _ends_in_unit(tokens, place + length, text))


def _ends_in_unit(tokens: list[Piece], place: int, text: str) -> bool:
    """Whether numbers and units take turns from here, with a unit last."""
    for _ in range(MOST_IN_A_ROW):
        if not (length := _unit_after(tokens, place + 1, text)):
            return False
        place += length + 1
        place += place < len(tokens) and tokens[place].text in ":="
        if place >= len(tokens) or tokens[place].kind != "number":
            return True
    return True


def _take_glued(number: Piece, glued: re.Match[str], tokens: list[Piece], place: int) -> int:
    """Letters that are no unit make a code of it, such as 324T. Those of 42k6 and 42x110 do not."""
    if _FIT_OR_TIMES.fullmatch(glued[0]) or sense_of([word_key(glued[0])]):
        return place
    number.kind, number.text, number.end = "code", number.text + glued[0], glued.end()
    while place < len(tokens) and tokens[place].start < number.end:
        place += 1
    return place
