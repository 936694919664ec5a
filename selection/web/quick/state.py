"""Every question on one form: the wizard's questions, packed close, with the most used ones first."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from django.utils.safestring import mark_safe

from catalogue.machine_search import match_machine, search_machines
from catalogue.records import ASSUMED_MARK, Catalogue
from selection.answers.reading import Reading, read_answers
from selection.engine.duty import Duty
from selection.engine.text import Text
from selection.presentation.display import Display
from selection.presentation.labels import CHOICE_NAMES, LABELS
from selection.presentation.links import hidden_inputs
from selection.web.middleware import VisitorRequest
from selection.web.results.misspelt_names import stray_names
from selection.web.wizard.forms import Feedback, feedback_on, question_html
from selection.web.wizard.state import State, typing_style
from selection.web.wizard.steps import STEPS, Group, Step

MOST_LIKELY = 5
ESSENTIALS = Group(
    ("power_kw", "speed_rpm", "application", "driving_shaft_mm", "driven_shaft_mm", "shaft_gap_mm", "prime_mover")
)
_REST = tuple(
    Group(tuple(name for name in step.names if name not in ESSENTIALS.names), step.name) for step in STEPS if step.names
)
EVERYTHING = Step("quick", Text("Quick entry"), Text("Quick entry"), Text("Quick entry"), (ESSENTIALS, *_REST))


@dataclass
class QuickState(State):
    """Unlike a wizard step it hides no question, so it drops no answer."""

    @classmethod
    def of(cls, request: VisitorRequest) -> "QuickState":
        return cls(request, EVERYTHING)

    @cached_property
    def reading(self) -> Reading:
        return read_answers(self.texts, self.request.catalogue(), self.typed_in, bool(self.request.GET.get("typed")))

    @cached_property
    def strays(self) -> list[dict[str, str]]:
        return stray_names((name for name in self.request.GET if name != "coupling"), self.request.display)

    @property
    def has_errors(self) -> bool:
        return bool(self.reading.errors or self.strays)

    @cached_property
    def couplings(self) -> list[tuple[str, Duty]]:
        """Empty until the answers make a duty."""
        return [] if self.has_errors or self.reading.missing else self.reading.couplings()

    @cached_property
    def query(self) -> dict[str, str]:
        """For the address bar. While an answer is in question, all are kept as typed, so a reload asks again."""
        if not self.reading.errors:
            return self.answers
        typed = self.request.GET.get("typed")
        return self.texts | self.torsion | ({"typed": typed} if typed else {})

    @cached_property
    def feedback(self) -> dict[str, Feedback]:
        catalogue, display = self.request.catalogue(), self.request.display
        feedback = feedback_on(EVERYTHING.names, self.reading, self.reading.errors, catalogue, display)
        said = feedback["application"]
        if machine := catalogue.applications.get(self.reading.canonical.get("application", "")):
            load = display.text(CHOICE_NAMES["load_class"][machine.load_class])
            feedback["application"] = Feedback(f"{machine.name_in(display.language)} · {load}")
        elif "application" in self.reading.canonical:  # assumed: one click confirms it, or takes another
            likely = search_machines(catalogue, self.texts["application"].removesuffix(ASSUMED_MARK), MOST_LIKELY)
            choices = tuple(
                (machine_text(one.slug, catalogue, display), one.name_in(display.language)) for one in likely
            )
            feedback["application"] = Feedback(
                warning=display.text(self.reading.echoes["application"]), choices=choices
            )
        elif said.choices:
            choices = tuple((machine_text(slug, catalogue, display), label) for slug, label in said.choices)
            feedback["application"] = Feedback(error=said.error, choices=choices)
        return feedback

    def box_text(self, name: str) -> str:
        catalogue, display = self.request.catalogue(), self.request.display
        if name == "application" and name in self.reading.canonical:
            slug, mark, _ = self.reading.canonical[name].partition(ASSUMED_MARK)
            return machine_text(slug, catalogue, display) + mark
        return super().box_text(name)

    def problems_context(self) -> dict[str, Any]:
        """What stands between these answers and a result, for `quick/problems.html`."""
        errors = self.reading.errors if self.has_errors else self.reading.missing
        return {
            "status": Text("Something needs another look") if self.has_errors else Text("More answers are needed"),
            "problems": [(error.field, LABELS[error.field], error.message) for error in errors],
            "strays": self.strays,
            "has_errors": self.has_errors,
        }

    def form_context(self) -> dict[str, Any]:
        catalogue, display = self.request.catalogue(), self.request.display
        groups = [
            {
                "title": group.title,
                "is_answered": any(name in self.texts for name in group.names),
                "html": mark_safe("".join(map(self._question, group.names))),
            }
            for group in EVERYTHING.groups
        ]
        return {
            "essentials": groups[0],
            "groups": groups[1:],
            "hidden": hidden_inputs(self.torsion | {"typed": typing_style(display)}),
            "machine_names": dict.fromkeys(one.name_in(display.language) for one in search_machines(catalogue, "")),
        }

    def _question(self, name: str) -> str:
        request = self.request
        text, feedback = self.box_text(name), self.feedback[name]
        return question_html(name, text, feedback, request.catalogue(), request.display, "quick/question.html")


def machine_text(slug: str, catalogue: Catalogue, display: Display) -> str:
    """Its name, unless another machine shares that."""
    machine = catalogue.applications[slug]
    name = machine.name_in(display.language)
    return name if match_machine(catalogue, name) is machine else slug
