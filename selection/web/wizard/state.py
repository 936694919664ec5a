"""The wizard keeps nothing on the server: its state is the query of the request.

A link holds answers as they read for anyone. A submitted step also holds that step's boxes as they were typed, and
`typed` says in which language and units, so that a half-filled page survives a switch of either.
"""

from dataclasses import dataclass

from django.utils.functional import cached_property

from catalogue.machine_search import MAX_TEXT_LENGTH, match_machine
from catalogue.records import Application
from selection.answers.names import is_blank
from selection.answers.problems import AnswerError
from selection.answers.reading import Reading, read_answers
from selection.answers.shown import in_readers_words, shown_text
from selection.engine.fields import FIELDS
from selection.engine.text import Text
from selection.presentation.display import Display, display_for
from selection.torsion.query import beyond_the_duty
from selection.web.middleware import VisitorRequest
from selection.web.wizard.steps import Step, applies


def typing_style(display: Display) -> str:
    return f"{display.language}-{display.units}"


@dataclass
class State:
    request: VisitorRequest
    step: Step

    @cached_property
    def search(self) -> str:
        return self.request.GET.get("machine_search", "").strip()[:MAX_TEXT_LENGTH]

    @cached_property
    def texts(self) -> dict[str, str]:
        query = self.request.GET
        texts = {name: text for name, text in query.items() if name in FIELDS and isinstance(text, str)}
        if maker := query.get("maker"):
            texts.setdefault("makers", maker)
        # A button under a question replaces its text with one reading of it.
        name, _, chosen = query.get("choose", "").partition("=")
        if name in self.step.names:
            texts[name] = chosen
        # A new search overrules a machine that was ticked in the list for an earlier one.
        if self.search and (not texts.get("application") or query.get("machines_for", self.search) != self.search):
            machine = match_machine(self.request.catalogue(), self.search)
            texts["application"] = machine.slug if isinstance(machine, Application) else ""
        return {name: text for name, text in texts.items() if not is_blank(text)}

    @cached_property
    def torsion(self) -> dict[str, str]:
        """The torsional check's further figures, which no step asks for and every link keeps."""
        return beyond_the_duty(self.request.GET.dict())

    @cached_property
    def typed_in(self) -> Display:
        language, _, units = self.request.GET.get("typed", "").partition("-")
        return display_for(language, units) if language else self.request.display

    @cached_property
    def reading(self) -> Reading:
        texts = self.texts
        if not self.request.GET.get("typed"):
            return read_answers(texts, self.request.catalogue(), self.request.display)
        if "prime_mover" in self.step.names:
            # An engine's cylinders and flywheel go when the engine does.
            texts = {name: text for name, text in texts.items() if applies(name, texts)}
        return read_answers(texts, self.request.catalogue(), self.typed_in, typed=self.step.names)

    @cached_property
    def answers(self) -> dict[str, str]:
        """What a link keeps: every good answer, and a bad one as it stands."""
        faulty = {error.field: self.texts[error.field] for error in self.reading.errors if error.field in self.texts}
        return self.reading.canonical | faulty | self.torsion

    def answers_for(self, position: str) -> dict[str, str]:
        """For a link to one coupling of a gearbox's two."""
        return self.reading.canonical_for(position) | self.torsion

    def errors(self, insist: bool) -> list[AnswerError]:
        """This step's. What is missing counts only when the person tries to go on."""
        errors = [*self.reading.errors, *(self.reading.missing if insist else ())]
        if insist and self.search and "application" not in self.texts and "load_class" not in self.texts:
            errors = [
                AnswerError("application", Text("Choose one of the machines listed, or a load class instead."))
            ] + [error for error in errors if error.field != "application"]
        return [error for error in errors if error.field in self.step.names]

    def box_text(self, name: str) -> str:
        display, canonical = self.request.display, self.reading.canonical.get(name)
        was_typed_here = self.request.GET.get("typed") == typing_style(display) and FIELDS[name].limits
        if was_typed_here or (canonical is None and "typed" in self.request.GET):
            return in_readers_words(self.texts.get(name, ""), display)
        # A link's figure is metric even while it is at odds with another.
        return shown_text(name, canonical or self.texts.get(name, ""), display)
