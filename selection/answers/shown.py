"""An answer's text on its way into a URL, and back out of one into an input box."""

from selection.answers.entries import Entry
from selection.answers.figures import read_figure
from selection.answers.names import ANSWERS
from selection.answers.numbers import exact_text, tidy
from selection.answers.problems import Unreadable
from selection.answers.quantities import PLAIN_NUMBER, Style, style_of
from selection.answers.slips import MM_OR_INCH_DIVIDE
from selection.answers.units import KINDS
from selection.display import Display

_EVERY_STYLE = [Style(decimal_mark, us) for decimal_mark in ".," for us in (False, True)]
# An inch or horsepower figure that needs more than this was not given in those units.
_SHOWN_FIGURES = 7


def canonical_text(name: str, text: str, entry: Entry) -> str:
    """The person's own words where every reader's URL takes them alike, else the plain metric spelling."""
    if ANSWERS[name].limits is None or text == entry.plain or PLAIN_NUMBER.fullmatch(text):
        return entry.plain
    return text if all(_facts(name, text, style) == entry.facts for style in _EVERY_STYLE) else entry.plain


def shown_text(name: str, canonical: str, display: Display) -> str:
    """What to put in the box, so that submitting it unchanged gives the same value and raises no question."""
    answer = ANSWERS.get(name)
    if answer is None or answer.limits is None or not PLAIN_NUMBER.fullmatch(canonical):
        return canonical
    value, kind, style = float(canonical), KINDS[answer.kind], style_of(display)
    if not answer.limits.low <= value <= answer.limits.high:
        return canonical
    metric = exact_text(value, style.decimal_mark)
    if style.us and kind.us is not kind.metric:
        figure = float(f"{value / kind.us.factor + kind.us.zero:.{_SHOWN_FIGURES}g}")
        text = exact_text(figure, style.decimal_mark)
        if _facts(name, text, style) == {name: value}:
            return f"{text} in" if answer.kind == "shaft" and figure > MM_OR_INCH_DIVIDE else text
    elif answer.kind != "shaft" or value > MM_OR_INCH_DIVIDE:
        return metric
    return f"{metric} {kind.metric.label}"


def _facts(name: str, text: str, style: Style) -> dict[str, object] | None:
    try:
        return read_figure(name, tidy(text), style).facts
    except Unreadable:
        return None
