"""What the engine answers. Pages, JSON and files are all views of these records."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from catalogue.records import CouplingType, Element, Hub, Size
from selection.engine.checks import SUITABLE, Check, Verdict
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
    # What the method would have used, where the person gave a factor of their own.
    usual: float | None = None


@dataclass(frozen=True, slots=True)
class Confirmation:
    """Something to settle before ordering."""

    kind: str
    text: Text
    # The answer that settles it. Blank where only the maker can.
    field: str = ""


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
    to_confirm: list[Confirmation] = field(default_factory=list)
    # What the size can take. `None` where it is not printed.
    max_driving_bore_mm: float | None = None
    max_driven_bore_mm: float | None = None
    max_peak_nm: float | None = None
    has_hubs_on_request: bool = False
    # The size by the maker's method alone. `None` for a size that was named, not searched for.
    maker_size: Size | None = None

    def with_torsion(self, found: Check | None) -> "Assessment":
        """With the outcome of a fuller torsional check, or with none, in place of its own."""
        checks = [check for check in self.checks if check.name != "torsion"] + ([found] if found else [])
        verdict = max((check.verdict for check in checks), default=SUITABLE)
        is_settled = found is not None and not found.verdict
        to_confirm = [
            each for each in self.to_confirm if each.kind != "torsion" or each.field == "idle_rpm" or not is_settled
        ]
        return replace(self, checks=checks, verdict=verdict, to_confirm=to_confirm)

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
