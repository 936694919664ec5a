"""The answers so far, step by step, each with a way back to change it."""

from typing import NamedTuple
from urllib.parse import urlencode

from catalogue.records import ASSUMED_MARK
from selection.answers.quantities import PLAIN_NUMBER
from selection.engine.duty import DEFAULT_DUTY
from selection.engine.fields import ALWAYS_SHOWN, FIELDS
from selection.engine.text import Text
from selection.presentation.labels import LABELS
from selection.presentation.links import route, with_query
from selection.web.wizard.forms import answer_text
from selection.web.wizard.state import State
from selection.web.wizard.steps import STEP_OF_ANSWER, STEPS, Step

# Shown even when they were left out, since that matters.
UNCHECKED = ("driving_shaft_mm", "driven_shaft_mm")
MOTOR_SIDE = ("speed_rpm", "driving_shaft_mm")
NOT_CHECKED = Text("Not checked")


class Row(NamedTuple):
    label: Text
    value: str
    assumed: bool
    warning: Text | None


class Review:
    def __init__(self, state: State, page: str) -> None:
        """`page` is where the person returns to after a change."""
        self._reading, self._answers = state.reading, state.answers
        self._catalogue, self._display = state.request.catalogue(), state.request.display
        self._query = urlencode(state.answers | {"return": page})

    def step_url(self, step: Step) -> str:
        return with_query(route("wizard-step", step.slug), self._query)

    def answer_url(self, name: str) -> str:
        return f"{self.step_url(STEP_OF_ANSWER[name])}#id_{name}"

    def sections(self) -> list[tuple[Step, str, list[Row]]]:
        """Each step that asks something, with its address and answers."""
        asking = (step for step in STEPS if step.names)
        return [(step, self.step_url(step), list(filter(None, map(self._row, step.names)))) for step in asking]

    def problems(self) -> list[dict[str, str]]:
        return [self._remark(error.field, error.message) for error in (*self._reading.errors, *self._reading.missing)]

    def warnings(self) -> list[dict[str, str]]:
        """Likely slips, which never stop a selection."""
        return [self._remark(name, warning) for name, warning in self._reading.warnings.items()]

    def _remark(self, name: str, message: Text) -> dict[str, str]:
        say = self._display.text
        return {"name": name, "label": say(LABELS[name]), "message": say(message), "url": self.answer_url(name)}

    def _row(self, name: str) -> Row | None:
        is_given = name in self._answers
        value = self._given(name) if is_given else self._assumed(name)
        if value is None:
            return None
        shown = value if isinstance(value, str) else self._display.text(value)
        is_assumed = self._is_a_guess(name) if is_given else value is not NOT_CHECKED
        return Row(LABELS[name], shown, is_assumed, self._reading.warnings.get(name))

    def _is_a_guess(self, name: str) -> bool:
        return name in self._reading.assumed or self._reading.canonical.get(name, "").endswith(ASSUMED_MARK)

    def _given(self, name: str) -> Text | str | None:
        if name not in self._reading.canonical:
            return self._answers[name]
        field, text = FIELDS[name], self._answers[name].removesuffix(ASSUMED_MARK)
        if field.kind == "flag":
            return self._value(name, text == "true") if text == "true" or field.if_empty else None
        if field.kind == "shaft" and PLAIN_NUMBER.fullmatch(text):
            return self._value(name, float(text))
        if field.limits and name != "poles":
            return self._reading.echoes.get(name, text)
        return self._value(name, text.split(",") if name == "makers" else text)

    def _assumed(self, name: str) -> Text | str | None:
        values, assumed = self._reading.values, self._reading.assumed
        if name in assumed:
            return self._value(name, assumed[name])
        if name in ("starting", "reversing"):
            return self._of_drive_checks(name)
        # Across a gearbox these values may be the gearbox's own, which the assumptions explain instead.
        at_gearbox = ("driven_shaft_mm",) if self._answers.get("coupling_position") == "input" else MOTOR_SIDE
        if name in at_gearbox and "gear_ratio" in self._answers:
            return None
        if name in (*ALWAYS_SHOWN, "speed_rpm", *UNCHECKED) and name in values:
            return self._value(name, values[name])
        if name in UNCHECKED and not (name == "driving_shaft_mm" and "flywheel" in values):
            return NOT_CHECKED
        return self._value(name, getattr(DEFAULT_DUTY, name)) if name in ALWAYS_SHOWN else None

    def _of_drive_checks(self, name: str) -> Text | str | None:
        for _, duty in self._reading.couplings_so_far[:1]:
            if duty.drive_checks and name == "reversing":
                return self._value(name, duty.reversing)
            if duty.drive_checks and duty.starter and not duty.peak_torque_nm:
                return self._value(name, duty.starter)
        return None

    def _value(self, name: str, value: object) -> Text | str:
        return answer_text(name, value, self._catalogue, self._display)
