"""A finished list as the lines of an order: what a project is made from."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from selection.batch import roles, runs
from selection.batch.models import Run
from selection.batch.outcomes import Outcome
from selection.batch.plan import Plan
from selection.batch.row_kinds import withdrawal
from tabular.cells import Row

# Such as "2 Nos", or "2W + 1S" for two working and one on standby.
_COUNTS = re.compile(r"\d{1,4}(?:[.,]0+)?[^\d+]*(?:\+ ?\d{1,4}[^\d+]*)*")


@dataclass(frozen=True, slots=True)
class Line:
    """One coupling of one row."""

    sheet: str
    row_number: int
    # Each blank if the list has none.
    tag: str
    description: str
    # 1 if the list gives none, and `None` if it gives one that cannot be read.
    quantity: int | None
    # Its `type`, `size` and `element` are the coupling, as chosen on the page; blank where there is none. Its
    # `duty_query` is the duty, for `read_answers`, with all that is assumed still marked so. Its `verdict` and
    # `message` may hold doubts about the row that the duty alone does not raise.
    outcome: Outcome
    # Hidden or struck through in the workbook, and not taken back in on the page: it stays out of a project.
    is_withdrawn: bool


def lines_of(run: Run) -> Iterator[Line]:
    """Without headings and totals. The run must be finished: `runs.rows_done(run) == run.row_count`."""
    for plan, answered in runs.answered_tables(run):
        for row, outcomes in answered:
            yield from (line_of(row, outcome, plan) for outcome in outcomes if outcome.is_duty)


def line_of(row: Row, outcome: Outcome, plan: Plan) -> Line:
    def first(*kinds: str) -> str:
        sources = (source for kind in kinds for source in plan.by_role.get(kind) or plan.by_field.get(kind, []))
        texts = filter(None, (" ".join(plan.text(source, row).split()) for source in sources))
        # Of two tags, one may be only the row's running number.
        return min(texts, key=str.isdigit, default="")

    is_withdrawn = bool(withdrawal(row, plan)) and row.number not in plan.taken_back
    quantity = quantity_in(first(roles.QUANTITY))
    description = first("application", roles.DESCRIPTION)
    return Line(plan.sheet, row.number, first(roles.TAG), description, quantity, outcome, is_withdrawn)


def quantity_in(text: str) -> int | None:
    if not text.strip("-– "):
        return 1
    if len(text) > 40 or not _COUNTS.fullmatch(text):
        return None
    return sum(int(part[0]) for term in text.split("+") if (part := re.search(r"\d+", term)))
