"""One page of a finished list."""

from collections import Counter
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from itertools import islice
from typing import Any

from django.core.paginator import Paginator

from selection.batch import roles, runs
from selection.batch.lines import Line, line_of
from selection.batch.models import Run
from selection.batch.outcomes import NO_DUTY, VERDICT_LABELS, Outcome, summary
from selection.batch.plan import Plan
from selection.batch.review import rows_by_part
from selection.batch.row_answers import LONGEST_QUOTE
from selection.engine.checks import SUITABLE
from selection.engine.text import Text
from tabular.cells import Row, cell_text

# The figures by which a person knows a row, beside its tag and its description.
TELLING_FIELDS = ("load_class", "power_kw", "torque_nm", "speed_rpm", "poles")
SETTLED = (SUITABLE.slug, NO_DUTY)


@dataclass(frozen=True)
class ShownRow:
    part: int
    line: Line
    cells: list[tuple[str, str]]
    verdict_label: Text


def results_page(run: Run, query: Mapping[str, str]) -> dict[str, Any]:
    """Of all rows, or of those that are `open`, in a `group` or under a `topic`."""
    by_part, wanted = runs.verdicts_by_part(run), _filter(query)
    # For each line of the table, the part that it is in.
    if query.get("group") or query.get("topic"):
        lines = [part for part, _, outcomes in rows_by_part(run) for outcome in outcomes if wanted(outcome)]
    else:
        lines = [part for part, counts in by_part.items() for _ in range(_count(counts, "open" in query))]
    page = Paginator(lines, runs.PART_ROWS).get_page(query.get("page"))
    parts = list(dict.fromkeys(page))
    skipped = page.start_index() - 1 - lines.index(parts[0]) if parts else 0
    plans, tables = runs.plans_of(run), runs.tables_by_part(run)
    found = (
        shown_row(part, row, outcome, plans[tables[part]])
        for part in parts
        for row, outcomes in runs.answered_rows(run, [part])
        for outcome in outcomes
        if wanted(outcome)
    )
    totals: Counter[str] = sum(by_part.values(), Counter())
    return {
        "summary": summary(totals),
        "open_count": _count(totals, only_open=True),
        "is_filtered": any(name in query for name in ("open", "group", "topic")),
        "has_sheets": len(plans) > 1,
        "chosen_makers": plans[0].makers,
        "rows": list(islice(found, skipped, skipped + len(page))),
        "page": page,
    }


def _filter(query: Mapping[str, str]) -> Callable[[Outcome], bool]:
    if group := query.get("group"):
        return lambda outcome: outcome.group == group
    if topic := query.get("topic"):
        return lambda outcome: topic in outcome.topics
    return lambda outcome: "open" not in query or outcome.tally not in SETTLED


def _count(tallies: Counter[str], only_open: bool) -> int:
    return tallies.total() - only_open * sum(tallies[name] for name in SETTLED)


def shown_row(part: int, row: Row, outcome: Outcome, plan: Plan) -> ShownRow:
    # With no column of tags, the first one that is not read may still tell the row.
    sources = [
        *(() if roles.TAG in plan.by_role else plan.by_role.get(roles.REMARKS, ())[:1]),
        *(source for name in TELLING_FIELDS for source in plan.by_field.get(name, ())[:1]),
        *plan.by_role.get(roles.QUANTITY, ())[:1],
    ]
    cells = [(source.name, cell_text(row.cell(source.index))[:LONGEST_QUOTE]) for source in sources]
    if not outcome.is_duty:
        cells = [("", " ".join(filter(None, map(cell_text, row.cells)))[: 2 * LONGEST_QUOTE])]
    filled = [(heading, text) for heading, text in cells if text]
    return ShownRow(part, line_of(row, outcome, plan), filled, VERDICT_LABELS[outcome.verdict])
