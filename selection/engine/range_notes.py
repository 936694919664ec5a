"""What a range says of a drive in its own words."""

from collections.abc import Callable
from functools import cache

from catalogue.records import Range, RangeNote
from selection.engine.checks import CONSULT, Check, Rule, within
from selection.engine.load import Load
from selection.engine.text import Text, phrase, stored

CONDITIONS: dict[str, Callable[[Load], bool]] = {
    "always": lambda load: True,
    "hazardous_area": lambda load: load.duty.hazardous_area,
    "lifting": lambda load: load.lifts,
    "engine": lambda load: load.duty.is_engine,
    "reversing": lambda load: load.duty.reversing,
    "vertical": lambda load: load.duty.vertical,
}


def range_notes(range_: Range, load: Load) -> list[Text]:
    return [stored(note.text) for note in range_.notes if not note.consult and _applies(note, load)]


def range_checks(range_: Range, load: Load) -> list[Check]:
    return [
        _rule(note.when, note.source).says(CONSULT, note=stored(note.text))
        for note in range_.notes
        if note.consult and _applies(note, load)
    ]


def _applies(note: RangeNote, load: Load) -> bool:
    """Any other condition names a figure of the duty."""
    if note.when in CONDITIONS:
        return CONDITIONS[note.when](load)
    return not within(getattr(load.duty, note.when), note.threshold or 0)


@cache
def _rule(when: str, source: str) -> Rule:
    field = {"always": "", "engine": "prime_mover"}.get(when, when)
    return Rule("range_note", phrase("This range"), field, "{note}", source=source)
