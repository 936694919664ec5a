"""The questions as a Django form. It only shows: `selection.answers` reads what is typed."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from crispy_forms.helper import FormHelper
from crispy_forms.templatetags.crispy_forms_filters import as_crispy_field
from django import forms
from django.utils.safestring import SafeString

from catalogue.memo import until_revised
from catalogue.records import Catalogue
from selection.answers.motors import ELECTRIC_MOTORS, frame_name
from selection.answers.names import ANSWERS
from selection.answers.problems import AnswerError
from selection.answers.reading import Reading
from selection.engine.duty import ENGINES
from selection.engine.text import Formula, Text
from selection.presentation.display import Display
from selection.presentation.labels import CHOICE_NAMES, LABELS
from selection.web.wizard.questions import CHOICE_HINTS, QUESTIONS, VARIABLE_SPEED

# The stylesheet hides a question while the prime mover chosen on the same page rules it out.
SHOWN_IF = {ENGINES: "if-engine", ELECTRIC_MOTORS: "if-electric", VARIABLE_SPEED: "if-variable-speed", (): ""}


@dataclass(frozen=True, slots=True)
class Feedback:
    """What is said back about one answer, already worded."""

    echo: str = ""
    warning: str = ""
    error: str = ""
    # (text that replaces the answer, label)
    choices: tuple[tuple[str, str], ...] = ()


MOST_CHOICES = 8


def feedback_on(
    names: Iterable[str], reading: Reading, errors: Iterable[AnswerError], display: Display
) -> dict[str, Feedback]:
    first_errors = {error.field: error for error in reversed(list(errors))}
    feedback = {}
    for name in names:
        if error := first_errors.get(name):
            choices = tuple((choice.text, display.text(choice.label)) for choice in error.choices[:MOST_CHOICES])
            feedback[name] = Feedback(error=display.text(error.message), choices=choices)
        else:
            echo = reading.echoes.get(name, "") if ANSWERS[name].limits or name == "motor_frame" else ""
            feedback[name] = Feedback(display.text(echo), display.text(reading.warnings.get(name, "")))
    return feedback


class QuestionField(forms.CharField):
    """Always text, so that a figure can carry its unit and a wrong one comes back as it was typed."""

    def __init__(self, name: str, text: str, feedback: Feedback, catalogue: Catalogue, display: Display) -> None:
        question, answer = QUESTIONS[name], ANSWERS[name]
        super().__init__(label=display.text(LABELS[name]), help_text=display.text(question.help or ""), required=False)
        self.question = question
        self.feedback = feedback
        self.unit = display.unit(answer.unit)
        self.unknown = display.text(question.unknown or "")
        self.shown_if = SHOWN_IF[question.only_for]
        self.options = _options(name, text, catalogue, display)
        self.control = (
            "tick" if answer.kind == "flag" else "cards" if question.as_cards else "list" if self.options else "text"
        )


class QuestionForm(forms.Form):
    def __init__(self, name: str, text: str, field: QuestionField, template: str) -> None:
        super().__init__(initial={name: text})
        self.fields[name] = field
        self.helper = FormHelper()
        self.helper.field_template = template


@until_revised(maxsize=1024)
def question_html(
    name: str,
    text: str,
    feedback: Feedback,
    catalogue: Catalogue,
    display: Display,
    template: str = "forms/question.html",
) -> SafeString:
    """Most questions on most pages are empty, so each is rendered once and remembered."""
    form = QuestionForm(name, text, QuestionField(name, text, feedback, catalogue, display), template)
    return as_crispy_field(form[name])


def _options(name: str, chosen: str, catalogue: Catalogue, display: Display) -> list[dict[str, Any]]:
    labels: dict[str, Text | str] = dict(_listed(name, catalogue))
    if not labels:
        return []
    if unknown := QUESTIONS[name].unknown:
        labels = {"": unknown} | labels
    if chosen and chosen not in labels:
        # A link may hold a value that the list does not; it must not be lost without a word.
        labels[chosen] = Formula("{text}", text=chosen)
    chosen = chosen or next(iter(labels))
    return [
        {
            "value": value,
            "label": display.text(label),
            "hint": display.text(CHOICE_HINTS.get(value, "")),
            "chosen": value == chosen,
        }
        for value, label in labels.items()
    ]


def _listed(name: str, catalogue: Catalogue) -> Mapping[str, Text | str]:
    if name == "flywheel":
        sizes = {
            flywheel.name: Formula("{name} (Ø {pilot:mm})", name=flywheel.name, pilot=flywheel.pilot_diameter_mm)
            for flywheel in catalogue.flywheels.values()
        }
        return CHOICE_NAMES[name] | sizes
    if name == "motor_frame":
        return {frame_name(frame): frame_name(frame) for frame in catalogue.motor_frames}
    if name == "mill_motor_frame":
        return {frame: frame for frame in catalogue.mill_motor_frames}
    return {value: label for value, label in CHOICE_NAMES.get(name, {}).items() if label != QUESTIONS[name].unknown}
