"""What is left to confirm, as boxes on a card, and the reading of what is typed into them."""

from dataclasses import dataclass
from functools import cached_property

from catalogue.records import ASSUMED_MARK
from selection.answers.gearbox import OF_ONE_COUPLING
from selection.answers.names import is_blank
from selection.answers.reading import Reading, read_answers
from selection.answers.shown import shown_text
from selection.engine.drive.motors import typical_rotor_inertia_kgm2
from selection.engine.duty import Duty
from selection.engine.fields import FIELDS
from selection.engine.results import Confirmation
from selection.engine.text import Text
from selection.engine.vibration.driveline import NEEDED as INERTIAS
from selection.presentation.labels import LABELS, NO, YES
from selection.presentation.links import plain
from selection.torsion.labels import typical_rotor
from selection.web.wizard.forms import MOST_CHOICES
from selection.web.wizard.state import State

# Keeps what is being typed apart from the answer that stands, so that a slip costs nothing.
PREFIX = "answer."
READY, CHOICE = "accept", "choose"
# At a gearbox, the answer that gives this shaft of the duty.
GEARBOX_SHAFTS = {
    ("input", "driven_shaft_mm"): "gearbox_input_shaft_mm",
    ("output", "driving_shaft_mm"): "gearbox_output_shaft_mm",
}


@dataclass
class Replies:
    """What was typed or pressed on one card."""

    state: State

    @cached_property
    def card_id(self) -> str:
        return self.state.request.GET.get("card", "")

    @cached_property
    def texts(self) -> dict[str, str]:
        query = self.state.request.GET.dict()
        texts = {name.removeprefix(PREFIX): text for name, text in query.items() if name.startswith(PREFIX)}
        typed = {name: text for name, text in texts.items() if not is_blank(text)}
        # A ready answer gives way to one that was typed beside it. A reading of what was typed replaces that.
        (ready, _, offered), (unclear, _, meant) = (query.get(button, "").partition("=") for button in (READY, CHOICE))
        texts = {ready: offered} | typed | {unclear: meant}
        return {name: text for name, text in texts.items() if name in FIELDS and not is_blank(text)}

    @cached_property
    def reading(self) -> Reading:
        state = self.state
        return read_answers(state.texts | self.texts, state.request.catalogue(), state.typed_in, typed=self.texts)

    @cached_property
    def problems(self) -> dict[str, tuple[Text, list[tuple[str, Text]]]]:
        """By box: the message, and any readings to choose from. A clash with another answer goes under the first."""
        problems: dict[str, tuple[Text, list[tuple[str, Text]]]] = {}
        for error in (*self.reading.errors, *self.reading.missing) if self.texts else ():
            choices = [(choice.text, choice.label) for choice in error.choices[:MOST_CHOICES]]
            if error.field in self.texts:
                problems.setdefault(error.field, (error.message, choices))
            else:
                problems.setdefault(next(iter(self.texts)), (error.message, []))
        return problems


@dataclass(frozen=True, slots=True)
class Box:
    name: str
    label: str
    unit: str
    # Otherwise it is answered by its buttons alone.
    is_typed: bool
    text: str
    error: str
    # Each is (the answer, the label): those to accept with a click, and the readings of an unclear text.
    ready: list[tuple[str, str]]
    choices: list[tuple[str, str]]


@dataclass(frozen=True, slots=True)
class Point:
    text: str
    # With none, only the maker can settle it.
    boxes: list[Box]
    needs_own_page: bool = False


@dataclass(frozen=True, slots=True)
class Questions:
    """Those of one coupling's duty."""

    replies: Replies
    position: str
    duty: Duty
    # Both couplings of a gearbox are on the page.
    is_one_of_two: bool

    def point(self, confirmation: Confirmation, card_id: str) -> Point:
        name, say = confirmation.field, self.replies.state.request.display.text
        if self.is_one_of_two and name in OF_ONE_COUPLING:
            return Point(say(confirmation.text), [], needs_own_page=True)
        names = [name] if name else []
        if confirmation.kind == "torsion" and name in INERTIAS:
            names = [each for each in INERTIAS if not getattr(self.duty, each)]
        return Point(say(confirmation.text), [self._box(each, card_id) for each in names])

    def _box(self, in_duty: str, card_id: str) -> Box:
        replies, display, name = self.replies, self.replies.state.request.display, self._answer_behind(in_duty)
        is_in_use = card_id == replies.card_id
        error, choices = replies.problems.get(name, ("", [])) if is_in_use else ("", [])
        return Box(
            name,
            display.text(LABELS[name]),
            display.unit(FIELDS[name].unit),
            FIELDS[name].limits is not None,
            replies.texts.get(name, "") if is_in_use else "",
            display.text(error),
            [(text, display.text(label)) for text, label in self._ready_answers(name, in_duty)],
            [(text, display.text(label)) for text, label in choices],
        )

    def _answer_behind(self, in_duty: str) -> str:
        if (self.position, in_duty) == ("output", "speed_rpm") and self._is_marked("gear_ratio"):
            return "gear_ratio"
        return GEARBOX_SHAFTS.get((self.position, in_duty), in_duty)

    def _is_marked(self, name: str) -> bool:
        return self.replies.state.answers.get(name, "").endswith(ASSUMED_MARK)

    def _ready_answers(self, name: str, in_duty: str) -> list[tuple[str, Text]]:
        """As they would be typed."""
        state, duty = self.replies.state, self.duty
        display = state.request.display
        if FIELDS[name].kind == "flag":
            return [("true", YES), ("false", NO)]
        if name == "application" and duty.application:
            machine = state.request.catalogue().applications[duty.application]
            return [(machine.slug, Text("Yes: {value}", value=machine.name_in(display.language)))]
        if FIELDS[name].kind == "shaft" and in_duty in duty.typical:
            shaft_mm = getattr(duty, in_duty)
            return [
                (shown_text(name, plain(shaft_mm), display), Text("Yes, it is {value}", value=display.shaft(shaft_mm)))
            ]
        if self._is_marked(name):
            sure = shown_text(name, state.answers[name].removesuffix(ASSUMED_MARK), display)
            return [(sure, Text("Yes, it is {value}", value=state.reading.echoes.get(name, sure)))]
        if name == "driving_inertia_kgm2" and (usual := typical_rotor_inertia_kgm2(duty, state.request.catalogue())):
            return [(shown_text(name, plain(usual) + ASSUMED_MARK, display), typical_rotor(usual))]
        return []
