"""All that is declared about one thing that a person can say of a drive."""

from collections.abc import Callable, Mapping
from dataclasses import KW_ONLY, dataclass, field
from typing import NamedTuple

from selection.engine.duty import Duty
from selection.engine.text import Text

NOT_CHECKED = Text("Leave it empty, and it is not checked.")
NOT_GIVEN = Text("Not given")


@dataclass(frozen=True, slots=True)
class Limits:
    """Wide enough for any real drive, and narrow enough that no calculation overflows."""

    low: float
    high: float
    unit: str = ""


SERVICE_FACTOR_LIMITS = Limits(1, 20)


class Option(NamedTuple):
    label: Text
    # What else people call it, between commas.
    words: str = ""
    hint: Text | None = None


@dataclass(frozen=True, slots=True)
class Field:
    name: str
    # A kind of figure in `answers.units.KINDS`, a list in `answers.listed`, "flag" or "choice".
    kind: str
    label: Text
    help: Text | None = None
    # Only figures have them.
    limits: Limits | None = None
    _: KW_ONLY
    choices: tuple[str, ...] = ()
    options: Mapping[str, Option] = field(default_factory=dict)
    # Said beside the empty box, in place of the duty's default. For a list, the name of its empty choice.
    # A flag that has one tells "no" from "not given".
    if_empty: Text | None = None
    # Listed with the answer when it is left out: always, or where `assumed_if` holds. `{value}` is the default.
    assumption: str = ""
    assumed_if: Callable[[Duty], object] | None = None
    # Asked only of these prime movers. Empty for all.
    only_for: tuple[str, ...] = ()
    # "None" is an answer to it.
    can_be_absent: bool = False
    # In a duty list, written as `heading_words` says. Vague ones count only where no column has a clearer heading.
    headings: str = ""
    vague_headings: str = ""
    api_note: str = ""
    # For a flag or a figure, words that stand for an answer, by that answer. Written as headings are, but in order.
    sayings: Mapping[str, str] = field(default_factory=dict)
    # Likewise for codes, as regular expressions in lower case.
    markings: Mapping[str, str] = field(default_factory=dict)

    def __post_init__(self) -> None:
        if self.choices and set(self.choices) != set(self.options):
            raise ValueError(f"Each choice of {self.name} needs an option, and each option a choice.")

    @property
    def unit(self) -> str:
        """Its name for `Display`."""
        return self.limits.unit if self.limits else ""
