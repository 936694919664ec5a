"""The questions as boxes on a page. This only shows: `selection.answers` reads what is typed."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from django.conf import settings
from django.template.loader import render_to_string
from django.utils.safestring import SafeString

from catalogue.memo import until_revised
from catalogue.records import ASSUMED_MARK, Catalogue
from selection.answers.problems import AnswerError
from selection.answers.reading import Reading
from selection.documents.duty_rows import value_text
from selection.engine.drive.motors import frame_name
from selection.engine.duty import DEFAULT_DUTY, ELECTRIC_MOTORS, ENGINES, VARIABLE_SPEED
from selection.engine.fields import FIELDS, SERVICE_FACTORS
from selection.engine.fields.field import Field
from selection.engine.text import Formula, Text, quantity_text
from selection.presentation.assumed import marked_value
from selection.presentation.display import Display
from selection.presentation.labels import CHOICE_NAMES, NO, YES

# The stylesheet hides a question while the prime mover chosen on the same page rules it out.
SHOWN_IF = {ENGINES: "if-engine", ELECTRIC_MOTORS: "if-electric", VARIABLE_SPEED: "if-variable-speed", (): ""}
# These choices are laid out to be seen at once; others make a drop-down list.
AS_CARDS = ("prime_mover", "load_class")
# Only that method reads these, so they are asked only while a range on offer uses it.
FOR_METHOD = SERVICE_FACTORS | {"cutout_power_kw": "renold"}
DIAGRAMS = {path.stem for path in (settings.BASE_DIR / "templates/wizard/diagrams").glob("*.svg")}


@dataclass(frozen=True, slots=True)
class Feedback:
    """What is said back about one answer, already worded."""

    echo: str = ""
    warning: str = ""
    error: str = ""
    # (text that replaces the answer, label)
    choices: tuple[tuple[str, str], ...] = ()


MOST_CHOICES = 8


def answer_text(name: str, value: Any, catalogue: Catalogue, display: Display) -> Text | str:
    is_shaft = FIELDS[name].kind == "shaft"
    return display.shaft(value) if is_shaft else value_text(name, value, catalogue, display.language)


def feedback_on(
    names: Iterable[str], reading: Reading, errors: Iterable[AnswerError], catalogue: Catalogue, display: Display
) -> dict[str, Feedback]:
    first_errors = {error.field: error for error in reversed(list(errors))}
    feedback = {}
    for name in names:
        if error := first_errors.get(name):
            choices = tuple((choice.text, display.text(choice.label)) for choice in error.choices[:MOST_CHOICES])
            feedback[name] = Feedback(error=display.text(error.message), choices=choices)
        elif name in reading.assumed and name not in reading.warnings:
            value = answer_text(name, reading.assumed[name], catalogue, display)
            feedback[name] = Feedback(warning=display.text(Text("Assumed: {value}", value=value)))
        else:
            echo = reading.echoes.get(name, "") if FIELDS[name].limits or name == "motor_frame" else ""
            feedback[name] = Feedback(display.text(echo), display.text(reading.warnings.get(name, "")))
    return feedback


@until_revised(maxsize=1024)
def question_html(
    name: str,
    text: str,
    feedback: Feedback,
    catalogue: Catalogue,
    display: Display,
    template: str = "forms/question.html",
) -> SafeString:
    """Most questions on most pages are empty, so each is rendered once for each `display` and remembered."""
    if name in FOR_METHOD and not (text or catalogue.uses(FOR_METHOD[name])):
        return SafeString()
    question, options = FIELDS[name], _options(name, text, catalogue)
    listed = "cards" if name in AS_CARDS else "list" if options else "text"
    context = {
        "name": name,
        "id": f"id_{name}",
        "text": text,
        "question": question,
        "feedback": feedback,
        "control": "tick" if question.kind == "flag" and not question.if_empty else listed,
        "options": options,
        # A tick that is only assumed stays so.
        "ticked": text if text.removesuffix(ASSUMED_MARK) == "true" else "",
        "unknown": _if_empty(question),
        "shown_if": SHOWN_IF[question.only_for],
        "diagram": f"wizard/diagrams/{name}.svg" if name in DIAGRAMS else "",
    }
    return render_to_string(template, context)


def _if_empty(question: Field) -> Text | None:
    if question.if_empty or not (question.assumption and question.limits):
        return question.if_empty
    default = quantity_text(getattr(DEFAULT_DUTY, question.name), question.unit)
    return Text("Leave it empty, and {value} is assumed.", value=default)


def _options(name: str, chosen: str, catalogue: Catalogue) -> list[dict[str, Any]]:
    labels: dict[str, Text | str] = dict(_listed(name, catalogue))
    if not labels:
        return []
    if unknown := FIELDS[name].if_empty:
        labels = {"": unknown} | labels
    if chosen and chosen not in labels:
        # A link may hold a value that the list does not; it must not be lost without a word.
        guessed = labels.get(chosen.removesuffix(ASSUMED_MARK))
        labels[chosen] = marked_value(guessed) if guessed else Formula("{text}", text=chosen)
    hints = {value: option.hint for value, option in FIELDS[name].options.items()}
    chosen = chosen or next(iter(labels))
    return [
        {"value": value, "label": label, "hint": hints.get(value), "chosen": value == chosen}
        for value, label in labels.items()
    ]


def _listed(name: str, catalogue: Catalogue) -> Mapping[str, Text | str]:
    if name == "flywheel":
        sizes = {
            flywheel.name: Formula("{name} (Ø {pilot:mm})", name=flywheel.name, pilot=flywheel.pilot_diameter_mm)
            for flywheel in catalogue.flywheels.values()
        }
        return CHOICE_NAMES[name] | sizes
    if FIELDS[name].kind == "flag" and FIELDS[name].if_empty:
        # An empty tick box could not tell "no" from what would be assumed.
        return {"true": YES, "false": NO}
    if name == "makers":
        return {slug: Formula("{name}", name=maker.name) for slug, maker in catalogue.makers.items()}
    if name == "motor_frame":
        return {frame_name(frame): frame_name(frame) for frame in catalogue.motor_frames}
    if name == "mill_motor_frame":
        return {frame: frame for frame in catalogue.mill_motor_frames}
    return {value: label for value, label in CHOICE_NAMES[name].items() if label != FIELDS[name].if_empty}
