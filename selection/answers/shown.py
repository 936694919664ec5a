"""An answer's text on its way into a URL, and back out of one into an input box."""

import re

from catalogue.records import ASSUMED_MARK
from selection.answers.entries import Entry
from selection.answers.figure_reading import read_figure
from selection.answers.names import without_doubt
from selection.answers.numbers import exact_text, tidy
from selection.answers.problems import Unreadable
from selection.answers.quantities import EVERY_STYLE, PLAIN_NUMBER, Style, style_of
from selection.answers.slips import MM_OR_INCH_DIVIDE
from selection.answers.units import KINDS
from selection.engine.fields import FIELDS
from selection.engine.text import phrase
from selection.presentation.display import Display

# A figure that needs more than this was given in another unit.
_SHOWN_FIGURES = 7
# The spellings with words in them that we write ourselves. Their translations must be ones that are read alike.
_OWN_SPELLING = re.compile(
    r"(?:\d+ Hz )?\d+ poles(?: \d+ Hz)?|[\d.]+ to [\d.]+ mm|[\d.-]+ rpm(?: constant (?:torque|power))?"
)
# A German or Italian unit would change how such a figure is read.
_MAY_MARK_THOUSANDS = re.compile(r"\.\d{3}\b")
_OWN_WORDS = re.compile(
    "|".join(
        rf"\b{word}\b" for word in (phrase("poles"), phrase("to"), phrase("constant torque"), phrase("constant power"))
    )
)


def canonical_text(name: str, text: str, entry: Entry) -> str:
    """The person's own words where every reader's URL takes them alike, else the plain metric spelling."""
    if FIELDS[name].limits is None or text == entry.plain or PLAIN_NUMBER.fullmatch(text):
        return entry.plain
    return text if all(_facts(name, text, style) == entry.facts for style in EVERY_STYLE) else entry.plain


def shown_text(name: str, canonical: str, display: Display) -> str:
    """What to put in the box, so that submitting it unchanged gives the same value and raises no question."""
    if (sure := without_doubt(canonical)) != canonical.strip():
        return shown_text(name, sure, display) + ASSUMED_MARK
    answer = FIELDS.get(name)
    if answer is None or answer.limits is None or not PLAIN_NUMBER.fullmatch(canonical):
        return in_readers_words(canonical, display)
    value, kind, style = float(canonical), KINDS[answer.kind], style_of(display)
    if not answer.limits.low <= value <= answer.limits.high:
        return canonical
    us_figure = _shortened(value / kind.us.factor + kind.us.zero)
    is_exact_in_us = _facts(name, exact_text(us_figure), Style(us=True)) == {name: value}
    in_us = is_exact_in_us and (style.us or _shortened(value) != value)
    figure, unit = (us_figure, kind.us) if in_us else (value, kind.metric)
    text = exact_text(figure, style.decimal_mark)
    would_be_questioned = answer.kind == "shaft" and (figure > MM_OR_INCH_DIVIDE) == in_us
    is_readers_unit = unit is (kind.us if style.us else kind.metric)
    return text if is_readers_unit and not would_be_questioned else f"{text} {unit.label}"


def in_readers_words(text: str, display: Display) -> str:
    """Puts "4 poles" or "100 to 140 mm" into the reader's language. Any other text stays as it is."""
    if not _OWN_SPELLING.fullmatch(text) or _MAY_MARK_THOUSANDS.search(text):
        return text
    return display.spelt(_OWN_WORDS.sub(lambda word: display.translate(word[0]), text))


def _shortened(value: float) -> float:
    return float(f"{value:.{_SHOWN_FIGURES}g}")


def _facts(name: str, text: str, style: Style) -> dict[str, object] | None:
    try:
        return read_figure(name, tidy(text), style).facts
    except Unreadable:
        return None
