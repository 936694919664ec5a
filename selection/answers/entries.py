"""One answer once it has been read, and the duty that takes shape from them."""

from dataclasses import dataclass, field
from typing import Any

from selection.answers.problems import AnswerError, Choice
from selection.answers.quantities import Quantity
from selection.engine.duty import TORQUE_CONSTANT
from selection.engine.text import Text


@dataclass(slots=True)
class Entry:
    # What it says, in metric. Most answers say one thing, under their own name; "V12" and "300-1800" say two.
    facts: dict[str, Any]
    # A spelling that says the same in any URL.
    plain: str
    # Where the quantity's own echo does not say it all.
    echo: Text | None = None
    quantity: Quantity | None = None
    # Where the words only suggest the value.
    assumption: Text | None = None


@dataclass(slots=True)
class Draft:
    """Each step takes the facts that are not duty fields out of `facts`, and leaves duty fields in their place."""

    facts: dict[str, Any] = field(default_factory=dict)
    # The answer behind each fact that does not come from the answer of its own name.
    sources: dict[str, str] = field(default_factory=dict)
    # The answers that were marked as only assumed.
    guessed: list[str] = field(default_factory=list)
    errors: list[AnswerError] = field(default_factory=list)
    echoes: dict[str, Text] = field(default_factory=dict)
    warnings: dict[str, Text] = field(default_factory=dict)
    assumptions: list[Text] = field(default_factory=list)

    def fill(self, name: str, value: Any, source: str) -> None:
        self.facts[name] = value
        self.sources[name] = self.source_of(source)

    def source_of(self, name: str) -> str:
        return self.sources.get(name, name)

    def refuse(self, name: str, message: Text, *choices: Choice) -> None:
        self.errors.append(AnswerError(self.source_of(name), message, choices))

    def has_failed(self, *names: str) -> bool:
        return any(error.field in names for error in self.errors)

    def was_answered(self, name: str) -> bool:
        """Even badly: nothing is filled in over an answer that is only waiting to be put right."""
        return name in self.facts or self.has_failed(name)


def running_torque_nm(facts: dict[str, Any]) -> float | None:
    """Of a duty that may not be complete yet."""
    speed_rpm = facts.get("full_power_speed_rpm") or facts.get("speed_rpm")
    if "torque_nm" in facts or "power_kw" not in facts or not speed_rpm:
        return facts.get("torque_nm")
    return TORQUE_CONSTANT * facts["power_kw"] / speed_rpm
