"""Answers that name something in the catalogue: a driven machine, a flywheel, a motor frame."""

import re
from collections.abc import Callable

from catalogue.records import ASSUMED_MARK, Application, Catalogue
from selection.answers.entries import Entry
from selection.answers.frames import UnlistedFrame, read_any_frame
from selection.answers.names import UNKNOWN_WORDS
from selection.answers.numbers import scan_number
from selection.answers.problems import Choice, Unreadable, literal, spelt_choice
from selection.answers.words import word_key
from selection.engine.drive.motors import frame_name
from selection.engine.text import Text, phrase
from selection.engine.validation import UNKNOWN_FLYWHEEL

MAX_MACHINE_CHOICES = 8
# SAE J617 numbers the housings 00 to 6; SAE J620 starts the flywheels at 6.5.
LARGEST_HOUSING_NUMBER = 6

_ASSUMED_MACHINE = {
    "usual": phrase("Driven machine assumed: {machine}, the usual kind."),
    "harshest": phrase("Driven machine assumed: {machine}, the harshest likely kind. Its exact kind may need less."),
    "named": phrase("Driven machine assumed: {machine}. Its exact kind was not given."),
}
_UNKNOWN = set(map(word_key, UNKNOWN_WORDS))
_AROUND_FLYWHEEL = re.compile(r'sae|j620|flywheel|schwungrad|volano|no\.|inch|in\b|["#]', re.I)
_BETWEEN_MAKERS = re.compile(r"[,;/&+]|\b(?:and|or|only|und|oder|nur|e|o|solo)\b", re.I)
_AROUND_MILL_FRAME = re.compile(r"AISE|FRAME|MD|[\s-]")


def _read_machine(text: str, catalogue: Catalogue, language: str) -> Entry:
    name = text.removesuffix(ASSUMED_MARK)
    machine, basis = (
        (known, "named") if (known := catalogue.applications.get(name)) else _typed(name, catalogue, language)
    )
    facts, shown = {"application": machine.slug}, machine.name_in(language)
    if basis == "named" and name == text:
        return Entry(facts, machine.slug, literal(shown))
    said = Text(_ASSUMED_MACHINE[basis], machine=shown)
    return Entry(facts, machine.slug + ASSUMED_MARK, said, assumption=said)


def _typed(text: str, catalogue: Catalogue, language: str) -> tuple[Application, str]:
    # Only typed names need the search and its library.
    from catalogue.machine_search import search_machines
    from catalogue.recognition import recognise

    found = recognise(catalogue, text)
    if found.machine:
        return found.machine, found.basis
    if near := search_machines(catalogue, text, MAX_MACHINE_CHOICES) if text else []:
        raise Unreadable(
            Text("Which machine is it?"), [Choice(one.slug, literal(one.name_in(language))) for one in near]
        )
    raise Unreadable(Text("No driven machine has this name. Try other words, or give a load class."))


def _read_flywheel(text: str, catalogue: Catalogue, language: str) -> Entry:
    if word_key(text) in _UNKNOWN:
        return Entry({"flywheel": UNKNOWN_FLYWHEEL}, UNKNOWN_FLYWHEEL)
    number = scan_number(_AROUND_FLYWHEEL.sub("", text).strip(" -"))
    name = f"SAE {number.value:g}" if number and not number.rest and text not in catalogue.flywheels else text
    if name in catalogue.flywheels:
        return Entry({"flywheel": name}, name, literal(name))
    choices = [*map(spelt_choice, catalogue.flywheels), Choice(UNKNOWN_FLYWHEEL, Text("I don't know"))]
    if number and number.value <= LARGEST_HOUSING_NUMBER:
        raise Unreadable(Text("That is the number of a housing, not of a flywheel. Which flywheel is in it?"), choices)
    raise Unreadable(Text("Which of these flywheels is it?"), choices)


def _read_mill_motor_frame(text: str, catalogue: Catalogue, language: str) -> Entry:
    name = text if text in catalogue.mill_motor_frames else _AROUND_MILL_FRAME.sub("", text.upper())
    if name not in catalogue.mill_motor_frames:
        raise Unreadable(Text("This must be one of: {choices}.", choices=catalogue.mill_motor_frames))
    return Entry({"mill_motor_frame": name}, name)


def _read_motor_frame(text: str, catalogue: Catalogue, language: str) -> Entry:
    frame = read_any_frame(text, catalogue)
    return Entry({"motor_frame": frame}, text if isinstance(frame, UnlistedFrame) else frame_name(frame))


def maker_names(slug: str, catalogue: Catalogue) -> tuple[str, str]:
    return slug, catalogue.makers[slug].name


def _read_makers(text: str, catalogue: Catalogue, language: str) -> Entry:
    """Slugs or names, between commas."""
    slugs = {word_key(name): slug for slug in catalogue.makers for name in maker_names(slug, catalogue)}
    keys = [word_key(name) for name in _BETWEEN_MAKERS.split(text) if name.strip()]
    if not keys or not slugs.keys() >= set(keys):
        raise Unreadable(Text("This must be a list of any of: {choices}.", choices=list(catalogue.makers)))
    makers = tuple(dict.fromkeys(slugs[key] for key in keys))
    return Entry({"makers": makers}, ",".join(makers))


LIST_READERS: dict[str, Callable[[str, Catalogue, str], Entry]] = {
    "application": _read_machine,
    "flywheel": _read_flywheel,
    "makers": _read_makers,
    "mill_motor_frame": _read_mill_motor_frame,
    "motor_frame": _read_motor_frame,
}
