"""One page of a finished list."""

from collections import Counter
from dataclasses import dataclass
from itertools import islice
from typing import Any

from django.core.paginator import Paginator

from selection.batch import runs
from selection.batch.models import Run
from selection.batch.outcomes import LONGEST_QUOTE, VERDICT_LABELS, Outcome, summary
from selection.batch.plan import Plan
from selection.engine.checks import SUITABLE
from selection.engine.text import Text
from tabular.cells import Row, cell_text

# The columns by which a person knows a row, after the first one that is not read.
TELLING_FIELDS = ("application", "load_class", "power_kw", "torque_nm", "speed_rpm")


@dataclass(frozen=True)
class ShownRow:
    number: int
    cells: list[tuple[str, str]]
    outcome: Outcome
    verdict_label: Text


def results_page(run: Run, page_number: str, *, only_open: bool) -> dict[str, Any]:
    """With `only_open`, of the rows that did not simply get a suitable coupling."""
    by_part = runs.verdicts_by_part(run)
    # For each line of the table, the part that it is in.
    lines = [number for number, counts in by_part.items() for _ in range(_count(counts, only_open))]
    page = Paginator(lines, runs.PART_ROWS).get_page(page_number)
    parts = list(dict.fromkeys(page))
    skipped = page.start_index() - 1 - lines.index(parts[0]) if parts else 0
    found = (
        (row, outcome)
        for row, outcomes in runs.answered_rows(run, parts)
        for outcome in outcomes
        if not (only_open and outcome.verdict == SUITABLE.slug)
    )
    plan = runs.plan_of(run)
    columns = _telling_columns(plan)
    totals: Counter[str] = sum(by_part.values(), Counter())
    return {
        "summary": summary(totals),
        "open_count": _count(totals, only_open=True),
        "only_open": only_open,
        "headings": [plan.headings[column] for column in columns],
        "rows": [_shown(row, outcome, plan, columns) for row, outcome in islice(found, skipped, skipped + len(page))],
        "page": page,
    }


def _count(verdicts: Counter[str], only_open: bool) -> int:
    return verdicts.total() - only_open * verdicts[SUITABLE.slug]


def _telling_columns(plan: Plan) -> list[int]:
    read = {source.index for source in plan.sources}
    tags = [index for index, heading in enumerate(plan.headings) if heading and index not in read]
    return tags[:1] + [source.index for source in plan.sources if source.field in TELLING_FIELDS]


def _shown(row: Row, outcome: Outcome, plan: Plan, columns: list[int]) -> ShownRow:
    cells = [(plan.headings[column], cell_text(row.cell(column))[:LONGEST_QUOTE]) for column in columns]
    return ShownRow(row.number, cells, outcome, VERDICT_LABELS[outcome.verdict])
