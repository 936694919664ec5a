"""One figure with its unit, as a person types it."""

import math
import re
from dataclasses import dataclass, replace

from selection.answers.numbers import Number, exact_text, refuse_date, rounded, scan_number, tidy
from selection.answers.problems import Choice, Unreadable, literal, part_of
from selection.answers.units import (
    CONTINENTAL_SPEEDS,
    KINDS,
    LENGTHS,
    MM,
    PERCENT_OF,
    TIMES,
    Kind,
    Unit,
    unit_key,
)
from selection.engine.text import Formula, Text, quantity_text, stored
from selection.presentation.display import DECIMAL_MARKS, US, Display

# A number as the API takes it.
PLAIN_NUMBER = re.compile(r"-?(?:\d{1,30}(?:\.\d{0,30})?|\.\d{1,30})(?:[eE][+-]?\d{1,3})?", re.A)
ECHO_FIGURES = 6

_LEAD_IN = re.compile(r"(?:[~≈=±Øø⌀∅φΦϕ]|\+/?-|(?:approx|about|circa|ca|max|diam|dia)\b\.?|[a-z]{1,2}\d? ?=| )+", re.I)
# As Italians write it: kW 7,5.
_UNIT_FIRST = re.compile(r"(?!min\b)([^\d ]+) (-?\d[\d.,' ]*)", re.I)
_AFTERTHOUGHT = re.compile(r"\b(?:max|approx|dbse)\b\.?|(?:@|\bat|\bbei) ?[56]0 ?hz$", re.I)
_ISO_FIT = re.compile(r"(?<![a-z])(?:js|[fghjkmnprs])(?:[4-9]|1[01])\b", re.I)
_SHAFT_REMARK = re.compile(r"x ?\d+(?: ?mm)?$|\bdia(?:m|meter)?\b\.?|[Øø⌀]", re.I)
# What follows the diameter: "48, 14 x 9", "48 mm with keyway 14".
_KEY = re.compile(
    r"(?:[,;(/] ?|(?:with|mit|con|w/|c/w) (?:an? )?){0,3}"
    r"(?:[\d./\"x ]*(?:mm |square )?\b(?:key|passfeder|nut\b|chiavetta|linguetta|cava\b).*"
    r"|(?<=[,;( ])\d[\d.,/]*\"? ?x ?\d[\d.,/x ]*(?:mm|\"|in)?\)?$)",
    re.I,
)
_NOT_ROUND = re.compile(
    r"spline|serrat|square|\bsq\b|\bhex|taper|conical|\bcone\b|keilwelle|zahnwelle|vielkeil|verzahn|vierkant|sechskant|"
    r"konisch|kegel|scanalat|millerighe|quadr[oa]|esagon|conic[oa]|din ?54[68]\d",
    re.I,
)
ONLY_ROUND_SHAFTS = Text(
    "Only round, keyed shafts are covered. For a splined, square or tapered one, send an enquiry with its drawing."
)
_INDICATOR = re.compile(r"\(?\b(?:t\.?i\.?r|fim)\b\.?\)?", re.I)
_INERTIA_NAME = re.compile(r"\(?\b(gd|pd|wr|wk)\^?2\)? ?[=:]?", re.I)
# Only where more is harder on the coupling, so that the bound is the worst case.
_AT_MOST = re.compile(r"<=?|≤|(?:up to|under|less than|at most|bis(?: zu)?|unter|höchstens|fino a|meno di)\b", re.I)
_OWN_LEAD_INS = {
    "inertia": _INERTIA_NAME,
    "offset": re.compile(rf"{_AT_MOST.pattern}|{_INDICATOR.pattern} ?[=:]?", re.I),
    **dict.fromkeys(("angle", "hours", "starts", "percent"), _AT_MOST),
}
_ARC_MINUTES = re.compile(r"° ?(\d\d?) ?'")
_SLOPE = re.compile(r"(?P<rise>[^/]+?) ?(?:/| per ) ?(?P<run>[1-9]\d{0,3})? ?(?P<unit>[^/\d]*)")
_SECOND_FIGURE = re.compile(r"(?:[-+/(x±]|to|bis|a|\.\.+) ?[-+]?\d", re.I)
_ELECTRICAL = frozenset({"kva", "va", "mva", "kwe", "ekw", "a", "amp", "amps"})


@dataclass(frozen=True, slots=True)
class Style:
    """How to take what a text leaves unsaid."""

    decimal_mark: str = "."
    us: bool = False
    # Of a bare number, where a column's heading names one.
    unit: str = ""


EVERY_STYLE = [Style(decimal_mark, us) for decimal_mark in ".," for us in (False, True)]


def style_of(display: Display) -> Style:
    return Style(DECIMAL_MARKS[display.language], display.units == US)


@dataclass(frozen=True, slots=True)
class Quantity:
    # Metric; for a share of the running torque, the multiple.
    value: float
    kind: Kind
    figure: float
    unit: Unit
    # No unit was given, by the text or its column.
    is_bare: bool = False
    is_fraction: bool = False

    @property
    def is_share(self) -> bool:
        return self.unit is TIMES or self.unit is PERCENT_OF

    def echo(self, display: Display) -> Text:
        """What was understood: the figure in its own unit and, if that is another, in the reader's."""
        shown = quantity_text(self.value, self.kind.shown_as)
        if display.spelt(self.unit.label) == display.unit(self.kind.shown_as):
            return shown
        figure = display.number(self.figure, ECHO_FIGURES)
        return Formula("{figure}\u00a0{unit} = {shown}", figure=figure, unit=self.unit.label, shown=shown)


def read_quantity(text: str, kind: str, display: Display, typed: bool = True) -> Quantity:
    """A lone figure of one of `KINDS`. Unless `typed`, a plain number is metric. Raises `Unreadable`."""
    if not typed and PLAIN_NUMBER.fullmatch(text) and math.isfinite(value := float(text)):
        return metric_quantity(value, kind)
    return parse_quantity(tidy(text), kind, style_of(display))


def metric_quantity(value: float, kind: str) -> Quantity:
    return Quantity(value, KINDS[kind], value, KINDS[kind].metric, is_bare=True)


def parse_quantity(text: str, kind_name: str, style: Style) -> Quantity:
    """As `read_quantity`, of a tidy text."""
    kind = KINDS[kind_name]
    refuse_date(text)
    if kind_name == "shaft" and is_odd_shaft(text):
        raise Unreadable(ONLY_ROUND_SHAFTS)
    if (unit_first := _UNIT_FIRST.fullmatch(text)) and unit_key(unit_first[1]) in kind.spellings:
        text = f"{unit_first[2]} {unit_first[1]}"
    lead_in = (kind_name in _OWN_LEAD_INS and _OWN_LEAD_INS[kind_name].match(text)) or _LEAD_IN.match(text)
    before = text[: lead_in.end()] + " " * text[lead_in.end() :].startswith(" ") if lead_in else ""
    with part_of(before, ""):
        number = scan_number(text[len(before) :])
        if number is None:
            raise Unreadable(Text("Give a number, such as {examples}.", examples=Text(kind.examples)))
        if kind_name == "angle" and (minutes := _ARC_MINUTES.fullmatch(number.rest)):
            number = replace(number, value=number.value + math.copysign(int(minutes[1]) / 60, number.value), rest="°")
        unit, is_bare = find_unit(number.rest, kind_name, style, before)
        figure = _settle_thousands(number, unit, kind, style) if number.doubtful_mark else number.value
    value = rounded((figure - unit.zero) * unit.factor)
    if not math.isfinite(value):
        raise Unreadable(Text("This must be a finite number."))
    return Quantity(value, kind, figure, unit, is_bare, number.is_fraction)


def find_unit(spelling: str, kind_name: str, style: Style, before: str = "") -> tuple[Unit, bool]:
    """The unit meant, and whether that had to be taken from the reader's system."""
    kind = KINDS[kind_name]
    remarks = f"{before} {spelling} {style.unit}"
    own, column = (_without_remarks(words, kind_name) for words in (spelling, style.unit))
    # An ISO fit, as in "42 m6", is only ever put on millimetres.
    if kind_name == "shaft" and not own and _ISO_FIT.search(spelling):
        return MM, False
    named = own or column
    unit = _named_unit(named, kind_name) if named else kind.us if style.us else kind.metric
    if kind_name == "offset" and _INDICATOR.search(remarks):
        unit = Unit(f"{unit.label} TIR", unit.factor / 2)
    # GD² is reckoned on the diameter, so it is four times the inertia.
    if kind_name == "inertia" and (name := _INERTIA_NAME.search(remarks)):
        if name[1].lower() in ("gd", "pd"):
            base = unit if named else kind.metric
            return Unit(f"{base.label} GD²", base.factor / 4), False
        if not named and not style.us:
            raise Unreadable(Text("Add the unit, as in {examples}.", examples=Text("WR2 60 lb-ft2, WR2 2.5 kgm2")))
    return unit, not named


def is_odd_shaft(text: str) -> bool:
    """A square key or a taper bush goes on a round shaft."""
    return bool(
        _NOT_ROUND.search(re.sub(r"(?i)(?:square|sq\.?|taper\w*)[ -]?(?:key|bush|lock)|bussola conica", "", text))
    )


def without_indicator(text: str) -> str:
    """For a dial reading, where "TIR" says nothing new."""
    return _INDICATOR.sub("", text).strip()


def _without_remarks(spelling: str, kind_name: str) -> str:
    spelling = _AFTERTHOUGHT.sub("", spelling)
    if kind_name == "shaft":
        spelling = _SHAFT_REMARK.sub("", _ISO_FIT.sub("", _KEY.sub("", f" {spelling}"))).rstrip(" ,;")
    elif kind_name == "offset":
        spelling = _INDICATOR.sub("", spelling)
    elif kind_name == "inertia":
        spelling = _INERTIA_NAME.sub("", spelling)
    elif kind_name == "temperature" and unit_key(spelling) in ("°", "deg", "degrees"):
        return ""
    return spelling.strip()


def _named_unit(spelling: str, kind_name: str) -> Unit:
    kind, key = KINDS[kind_name], unit_key(spelling)
    if key in kind.spellings:
        return kind.spellings[key]
    if kind_name == "angle" and (slope := _SLOPE.fullmatch(spelling)):
        rise, run = LENGTHS.get(unit_key(slope["rise"])), LENGTHS.get(unit_key(slope["unit"] or slope["rise"]))
        if rise and run and (slope["run"] or slope["unit"]):
            # Taken as radians, a slope errs a hair on the safe side.
            label = f"{rise.label}/{slope['run'] or ''}{' ' if slope['run'] else ''}{run.label}"
            return Unit(label, math.degrees(rise.factor / (run.factor * int(slope["run"] or 1))))
    if kind_name == "power" and key in _ELECTRICAL:
        raise Unreadable(Text("What is the shaft power, in kW or hp? Apparent or electrical power is not shaft power."))
    if _SECOND_FIGURE.search(spelling):
        raise Unreadable(Text("Give one figure here: the one that is hardest on the coupling."))
    if not spelling.strip("0123456789 .,'*^:"):
        raise Unreadable(Text("Give a number, such as {examples}.", examples=Text(kind.examples)))
    raise Unreadable(
        Text(
            "“{unit}” is not a unit for this figure. Try {examples}.", unit=spelling[:30], examples=Text(kind.examples)
        )
    )


def _settle_thousands(number: Number, unit: Unit, kind: Kind, style: Style) -> float:
    """Is 1.480 about one and a half, or 1480? Asks unless the number format or the size leaves one reading."""
    small, large = number.value, float(round(number.value * 1000))
    large_value = abs((large - unit.zero) * unit.factor)
    is_share = unit is TIMES or unit is PERCENT_OF
    usual_max, possible_max = (20, 20) if is_share else (kind.usual_max, kind.possible_max)
    is_continental = unit_key(number.rest or style.unit) in CONTINENTAL_SPEEDS
    decimal_mark = "," if is_continental and number.doubtful_mark == "." else None
    # Likewise 1,185 RPM is from an English one.
    if unit_key(number.rest) == "rpm" and number.doubtful_mark == ",":
        decimal_mark = "."
    marks_thousands = number.doubtful_mark != (decimal_mark or style.decimal_mark)
    if marks_thousands and large_value <= usual_max:
        return large
    if large_value > (possible_max if marks_thousands else usual_max):
        return small
    readings = [exact_text(figure, style.decimal_mark) for figure in (large, small)]
    labels = [
        Formula("{plain} {unit}", plain=plain, unit=stored(unit.label)) if unit.label else literal(plain)
        for plain in readings
    ]
    raise Unreadable(
        Text("Do you mean {large} or {small}?", large=labels[0], small=labels[1]),
        [Choice(f"{plain} {number.rest}".strip(), label) for plain, label in zip(readings, labels, strict=True)],
    )
