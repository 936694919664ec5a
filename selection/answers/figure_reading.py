"""Reads the answers that are figures, including those that can be a range, a share or a ratio."""

import re
from collections.abc import Callable
from dataclasses import replace

from selection.answers.entries import Entry
from selection.answers.gearbox import without_direction
from selection.answers.numbers import exact_text, refuse_date, rounded, scan_number
from selection.answers.problems import Choice, Unreadable, part_of, spelt_choice
from selection.answers.quantities import Quantity, Style, parse_quantity, without_indicator
from selection.answers.two_units import parse_in_either_unit
from selection.answers.units import MM
from selection.answers.words import figure_in_words, read_choice
from selection.engine.fields import FIELDS
from selection.engine.text import Formula, Text
from selection.engine.validation import Limits, number_problem
from selection.presentation.links import plain

# The facts that "150%" gives in place of a torque.
SHARE_FACTS = {"peak_torque_nm": "peak_share", "brake_torque_nm": "brake_share"}
SHAFT_LENGTHS = {"driving_shaft_mm": "driving_shaft_length_mm", "driven_shaft_mm": "driven_shaft_length_mm"}
SHARE_LIMITS = Limits(0.01, 100, "×")

_RANGE_MARK = re.compile(r" ?(?:\.{2,3}|÷|~|-|\b(?:to|bis|a)\b|(?<=\d)(?:to|bis)) ?(?=[\d.,])", re.I)
_LOAD = re.compile(r"[ ,;(]+((?:constant|konstant|coppia|potenza)[a-z _]+)\)?$", re.I)
_SUPPLY = re.compile(r"(?<![\d.,])(\d{2,3}) ?(?:hz|hertz)\b", re.I | re.A)
_POLES = re.compile(r"(?<![\d.,])(\d\d?)[ -]?(?:poles?|polig|poli|pol|p)\b", re.I | re.A)
_GLUED_PER_MINUTE = re.compile(r"(\d{3,})1 ?/ ?min", re.I | re.A)
_LAYOUT = re.compile(r"([vlri])[ -]?(\d\d?)", re.I | re.A)
_SHAFT_END = re.compile(r"[^x,(]+x ?(\d{1,4})(?: ?mm)?", re.I | re.A)
_ONE_TO = re.compile(r"1 ?[:/] ?(?=\d)", re.A)
_TWO_TERMS = re.compile(r"(\d[^:]*?) ?(?::|/| to | zu | a ) ?(?!1$|1/min)(\d.*)", re.I | re.A)
_BETWEEN = re.compile(r"(?:between|zwischen|tra|fra) (.+?) (?:and|und|e) ", re.I)
_FROM = re.compile(r"(?:from|von|da) (?=[\d.])", re.I)
_MORE_THAN = re.compile(
    r"(?:over|above|more than|über|ueber|mehr als|oltre|più di|piu di|>=?|≥) ?(.+)|(\d+) ?\+(.*)", re.I
)


def read_figure(name: str, text: str, style: Style) -> Entry:
    """Of a tidy text. Raises `Unreadable`."""
    refuse_date(text)
    return _READERS.get(name, _read_one)(name, figure_in_words(name, text) or text, style)


def check_limits(name: str, value: float) -> None:
    answer = FIELDS[name]
    if answer.limits and (problem := number_problem(value, answer.limits)):
        raise Unreadable(problem)
    if answer.kind == "count" and value % 1:
        raise Unreadable(Text("This must be a whole number."))
    if name == "poles" and value % 2:
        raise Unreadable(Text("A motor has an even number of poles: 2, 4, 6, 8 and so on."))


def _read_one(name: str, text: str, style: Style) -> Entry:
    quantity = parse_in_either_unit(text, FIELDS[name].kind, style)
    if quantity.is_share:
        if problem := number_problem(quantity.value, SHARE_LIMITS):
            raise Unreadable(problem)
        echo = Text("{multiple} × the running torque", multiple=quantity.value)
        return Entry({SHARE_FACTS[name]: quantity.value}, f"{exact_text(quantity.value)}x", echo)
    check_limits(name, quantity.value)
    return Entry({name: quantity.value}, plain(quantity.value), quantity=quantity)


def _read_range(name: str, text: str, style: Style) -> tuple[Quantity, Quantity] | None:
    """The two ends, lower first. A unit on either end alone holds for both."""
    if between := _BETWEEN.match(text):
        text = f"{between[1]} to {text[between.end() :]}"
    elif opening := _FROM.match(text):
        text = text[opening.end() :]
    first = scan_number(text)
    mark = first and _RANGE_MARK.search(text, len(text) - len(first.rest))
    # The dash of min-1 starts no range.
    if mark and text[: mark.start()].lower().endswith(("min", "min^")) and re.match(r"\^?1\b", text[mark.end() :]):
        mark = _RANGE_MARK.search(text, mark.end())
    if not mark or not (second := scan_number(text[mark.end() :])):
        return None
    left, right = text[: mark.start()], text[mark.end() :]
    left_unit = first.rest[: len(first.rest) - len(text) + mark.start()].strip() if first else ""
    kind = FIELDS[name].kind
    with part_of("", text[mark.start() :]):
        one = parse_quantity(left, kind, replace(style, unit=second.rest or style.unit))
    with part_of(text[: mark.end()], ""):
        other = parse_quantity(right, kind, replace(style, unit=left_unit or style.unit))
    low, high = sorted((one, other), key=lambda end: end.value)
    check_limits(name, high.value)
    if low.value:
        check_limits(name, low.value)
    return low, high


def _read_gap(name: str, text: str, style: Style) -> Entry:
    middle, _, tolerance = text.replace("+/-", "±").partition("±")
    if not (ends := _read_range(name, f"{middle.strip()} to {tolerance.strip()}" if tolerance else text, style)):
        return _read_one(name, text, style)
    low, high = (end.value for end in ends)
    if tolerance:
        low, high = rounded(high - low), rounded(high + low)
        check_limits(name, high)
    echo = Text("Any gap from {low:mm} to {high:mm}", low=low, high=high)
    return Entry({name: low, "max_shaft_gap_mm": high}, f"{exact_text(low)} to {exact_text(high)} mm", echo, ends[1])


def _read_speed(name: str, text: str, style: Style) -> Entry:
    if supply := _read_supply(text):
        return supply
    if glued := _GLUED_PER_MINUTE.fullmatch(text):
        readings = (f"{glued[1]} rpm", f"{glued[1]}1 rpm")
        question = Text("Do you mean {large} or {small}?", large=readings[1], small=readings[0])
        raise Unreadable(question, map(spelt_choice, readings))
    load = _LOAD.search(text)
    with part_of("", load[0] if load else ""):
        ends = _read_range(name, text[: load.start()] if load else text, style)
    if not ends:
        return _read_one(name, text, style)
    low, high = (end.value for end in ends)
    entry = Entry({name: high, "lowest_speed_rpm": low}, speed_range_text(low, high))
    entry.echo = Text("From {low:rpm} to {high:rpm}", low=low, high=high)
    if load:
        entry.facts["speed_range_load"] = read_choice("speed_range_load", load[1])
        entry.plain = speed_range_text(low, high, entry.facts["speed_range_load"])
    return entry


def speed_range_text(low_rpm: float, high_rpm: float, load: str = "") -> str:
    return f"{exact_text(low_rpm)}-{exact_text(high_rpm)} rpm {load.replace('_', ' ')}".strip()


def _read_supply(text: str) -> Entry | None:
    """A speed given as "50 Hz", "4-pole" or both."""
    found = {name: match for name, form in (("supply_hz", _SUPPLY), ("poles", _POLES)) if (match := form.search(text))}
    if not found or _POLES.sub("", _SUPPLY.sub("", text)).strip(" ,;/@") or len(re.findall(r"\d+", text)) > len(found):
        return None
    facts = {name: float(match[1]) for name, match in found.items()}
    for name, value in facts.items():
        check_limits(name, value)
    return Entry(facts, " ".join(f"{value:g} {'poles' if name == 'poles' else 'Hz'}" for name, value in facts.items()))


def _read_cylinders(name: str, text: str, style: Style) -> Entry:
    layout = _LAYOUT.fullmatch(text)
    entry = _read_one(name, layout[2] if layout else text, style)
    if layout and layout[1] in "vV":
        echo = Text("{count} cylinders in a vee", count=entry.facts[name])
        return Entry(entry.facts | {"vee": True}, f"V{entry.plain}", echo)
    return entry


def _read_ratio(name: str, text: str, style: Style) -> Entry:
    text = re.sub(r"^i ?=? ?", "", text, flags=re.I)
    if not _ONE_TO.match(text) and (terms := _TWO_TERMS.fullmatch(text)):
        text = _ratio_of(terms[1], terms[2], style)
    if one_to := _ONE_TO.match(text):
        with part_of(one_to[0], ""):
            entry = _read_one(name, text[one_to.end() :], style)
        ratio = entry.facts[name]
        if ratio == 1:
            return entry
        # Makers write both a reducer and an increaser as 1:3.
        times = max(ratio, 1 / ratio)
        raise Unreadable(
            Text("Does the gearbox slow the drive down or speed it up?"),
            (
                Choice(f"{exact_text(rounded(times))}:1", Text("The output is {times} times slower", times=times)),
                Choice(f"{exact_text(rounded(1 / times))}:1", Text("The output is {times} times faster", times=times)),
            ),
        )
    entry = _read_one(name, text, style)
    entry.echo = Formula("{ratio} : 1", ratio=entry.facts[name])
    return entry


def _ratio_of(first: str, second: str, style: Style) -> str:
    """Of two speeds, or two numbers of teeth."""
    with part_of("", f":{second}"):
        one = parse_quantity(first, "speed", style).value
    with part_of(f"{first}:", ""):
        other = parse_quantity(second, "speed", style).value
    if min(one, other) <= 0:
        raise Unreadable(Text("This must be above zero."))
    return exact_text(rounded(one / other)) if one >= other else f"1:{exact_text(rounded(other / one))}"


def _read_shaft_end(name: str, text: str, style: Style) -> Entry:
    """42x110 gives its length too. A second figure well below the first is its key's."""
    entry = _read_one(name, text, style)
    length = _SHAFT_END.fullmatch(text)
    if length and entry.quantity and entry.quantity.unit is MM and entry.facts[name] * 0.8 <= int(length[1]):
        check_limits(SHAFT_LENGTHS[name], int(length[1]))
        entry.facts[SHAFT_LENGTHS[name]] = float(length[1])
        entry.plain = f"{exact_text(entry.facts[name])} mm x {length[1]}"
    return entry


def _read_gearbox(name: str, text: str, style: Style) -> Entry:
    figure, kind = without_direction(text)
    if not kind:
        return _read_ratio(name, text, style)
    with part_of("", f" {kind}"):
        entry = _read_ratio(name, _ONE_TO.sub("", figure, count=1) if _ONE_TO.match(figure) else figure, style)
    return Entry(entry.facts | {"gearbox_kind": kind}, f"{exact_text(entry.facts[name])}:1 {kind}", entry.echo)


def _read_dial(name: str, text: str, style: Style) -> Entry:
    return _read_one(name, without_indicator(text), replace(style, unit=without_indicator(style.unit)))


def _read_hours(name: str, text: str, style: Style) -> Entry:
    if more_than := _MORE_THAN.fullmatch(text):
        _read_one(name, "".join(filter(None, more_than.groups())), style)
        return _read_one(name, "24 h", style)
    return _read_worst(name, text, style)


def _read_starts(name: str, text: str, style: Style) -> Entry:
    if _MORE_THAN.fullmatch(text):
        raise Unreadable(Text("Give one figure here: the one that is hardest on the coupling."))
    return _read_worst(name, text, style)


def _read_worst(name: str, text: str, style: Style) -> Entry:
    """Of a range, the top."""
    if ends := _read_range(name, text, style):
        return Entry({name: ends[1].value}, plain(ends[1].value), quantity=ends[1])
    return _read_one(name, text, style)


_READERS: dict[str, Callable[[str, str, Style], Entry]] = {
    "speed_rpm": _read_speed,
    "shaft_gap_mm": _read_gap,
    **dict.fromkeys(SHAFT_LENGTHS, _read_shaft_end),
    "cylinders": _read_cylinders,
    "gear_ratio": _read_gearbox,
    "rim_reading_mm": _read_dial,
    "face_reading_mm": _read_dial,
    "hours_per_day": _read_hours,
    "starts_per_hour": _read_starts,
}
