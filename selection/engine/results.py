"""What the engine answers. Pages, JSON and files are all views of these records."""

from collections.abc import Mapping
from dataclasses import dataclass

from catalogue.records import CouplingType, Element, Hub, Size
from selection.engine.checks import Check, Verdict
from selection.engine.duty import Duty
from selection.engine.text import Text


@dataclass(slots=True)
class Step:
    """One line of a maker's calculation: a factor, its value, and how it was found."""

    symbol: str
    value: float
    unit: str
    working: Text
    source: str


@dataclass(slots=True)
class Assessment:
    """One size held against one duty."""

    size: Size
    # The spider, or a rubber grade that was asked for.
    element: Element | None
    verdict: Verdict
    checks: list[Check]
    steps: list[Step]
    notes: list[Text]
    # The hub on each shaft. `None` on a flywheel or a mill motor, or where no hub holds the shaft.
    driving_hub: Hub | None
    driven_hub: Hub | None
    # At the gap asked for, where they are adjustable.
    length_mm: float | None
    gap_mm: float | None

    @property
    def factors(self) -> Mapping[str, float]:
        return {step.symbol: step.value for step in self.steps}

    @property
    def utilisation(self) -> float | None:
        """The highest required ÷ provided among the torque and rating checks."""
        shares = [share for check in self.checks if check.rule.is_rating and (share := check.share) is not None]
        return max(shares, default=None)

    @property
    def concerns(self) -> list[Check]:
        """The checks that did not simply pass, worst first."""
        return sorted((check for check in self.checks if check.verdict), key=lambda check: -check.verdict)


@dataclass(slots=True)
class Candidate:
    """The size to offer of one type (for RX, of one spider)."""

    assessment: Assessment
    # The next smaller size and the check that ruled it out; `None` where this is the smallest.
    next_smaller: Size | None
    governed_by: Check | None
    # A smaller size that passes if the maker agrees.
    smaller_on_consultation: Size | None
    rank: int = 0


@dataclass(slots=True)
class Rejection:
    """A type with no size to offer, explained by its nearest miss."""

    type: CouplingType
    element: Element | None
    nearest: Size
    failures: list[Check]
    # What the maker builds specially that would answer a failure.
    made_to_order: list[Text]

    @property
    def reasons(self) -> list[Text]:
        """Each failure under its check's name, then what could be made to order."""
        return [check.labelled_reason for check in self.failures] + self.made_to_order


@dataclass(slots=True)
class Selection:
    revision: str
    duty: Duty
    assumptions: list[Text]
    candidates: list[Candidate]
    rejected: list[Rejection]
