"""A check is a record: the rule applied, what was required and provided, and the verdict."""

import dataclasses
from dataclasses import dataclass
from enum import IntEnum
from typing import Any

from selection.engine.text import Formula, Text, phrase

# A value equal to its limit passes, whatever floating point made of it.
TOLERANCE = 1e-9
HOUSE_RULE = phrase("House rule")
NOT_PRINTED = Text("The catalogue prints no limit for this, so the maker must confirm it.")


class Verdict(IntEnum):
    """Ordered so that the worst of several is their `max`, and only a plain pass is false."""

    SUITABLE = 0
    CONSULT = 1
    UNSUITABLE = 2

    @property
    def slug(self) -> str:
        return VERDICT_SLUGS[self]

    @property
    def label(self) -> Text:
        return VERDICT_LABELS[self]


SUITABLE, CONSULT, UNSUITABLE = Verdict
VERDICT_SLUGS = ("suitable", "consult", "unsuitable")
VERDICT_LABELS = (Text("Suitable"), Text("Consult the maker"), Text("Unsuitable"))


def within(value: float, limit: float) -> bool:
    return value <= limit + abs(limit) * TOLERANCE


@dataclass(frozen=True, slots=True, eq=False)
class Rule:
    """What a check means. Its templates may use `{required}`, `{provided}` and the check's own figures."""

    name: str
    label: str
    # The duty field that a failure points to.
    field: str
    working: str
    # Said in place of the working when the check does not pass.
    problem: str = ""
    unit: str = ""
    # Blank where the limit comes from the size's own table.
    source: str = ""
    # Counts towards utilisation.
    is_rating: bool = False
    label_text: Text = dataclasses.field(init=False)

    def __post_init__(self) -> None:
        # One for all its checks, so that it is worded once.
        object.__setattr__(self, "label_text", Text(self.label))

    def says(
        self, verdict: Verdict, required: float | None = None, provided: float | None = None, **figures: Any
    ) -> "Check":
        return Check(self, verdict, required, provided, figures)

    def at_most(self, required: float, provided: float | None, **figures: Any) -> "Check":
        """`required ≤ provided`. A limit that is not printed is the maker's to confirm."""
        if provided is None:
            return Check(self, CONSULT, required, None, None)
        return Check(
            self, SUITABLE if required <= provided * (1 + TOLERANCE) else UNSUITABLE, required, provided, figures
        )

    def below(self, required: float, provided: float | None, **figures: Any) -> "Check":
        """`required < provided`, where the maker writes it so."""
        if provided is None:
            return Check(self, CONSULT, required, None, None)
        return Check(
            self, SUITABLE if required < provided * (1 - TOLERANCE) else UNSUITABLE, required, provided, figures
        )

    def advised(self, required: float, provided: float, **figures: Any) -> "Check":
        """`required ≤ provided`, past which the maker wants to be asked."""
        return Check(self, SUITABLE if within(required, provided) else CONSULT, required, provided, figures)

    def not_printed(self, required: float | None = None) -> "Check":
        return Check(self, CONSULT, required, None, None)


@dataclass(slots=True)
class Check:
    rule: Rule
    verdict: Verdict
    required: float | None
    provided: float | None
    # `None` where the limit is not printed.
    figures: dict[str, Any] | None

    @property
    def name(self) -> str:
        return self.rule.name

    @property
    def label(self) -> Text:
        return self.rule.label_text

    @property
    def share(self) -> float | None:
        return self.required / self.provided if self.required is not None and self.provided else None

    @property
    def working(self) -> Text:
        return self._text(self.rule.working)

    @property
    def reason(self) -> Text:
        """What is wrong, in one sentence, for "why not" and "ask the maker"."""
        return self._text((self.verdict and self.rule.problem) or self.rule.working)

    @property
    def labelled_reason(self) -> Text:
        return Formula("{check}: {reason}", check=self.label, reason=self.reason)

    def source(self, size_source: str) -> str:
        """That a missing limit means asking the maker is a house rule, whatever table it is missing from."""
        return HOUSE_RULE if self.figures is None else self.rule.source or size_source

    def _text(self, template: str) -> Text:
        if self.figures is None:
            return NOT_PRINTED
        return Text(template, required=self.required, provided=self.provided, **self.figures)
