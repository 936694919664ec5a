"""Works through a stored list a little in each request, so that it needs no queue and no one worker."""

import json
import time
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import asdict, replace
from typing import Any

from django.db import transaction

from catalogue.records import Catalogue
from selection.batch.models import Part, Run, Upload
from selection.batch.outcomes import Outcome, outcomes_of
from selection.batch.plan import Plan, Source
from selection.batch.result_table import Answered, Table
from selection.batch.understanding import DutyList
from selection.presentation.display import display_for
from tabular.cells import Cell, Fault, Measure, Row, cell_text

PART_ROWS = 100
STEP_S = 1.0
MOST_PARTS_A_STEP = 5
RUNS_KEPT = 3


def start_run(upload: Upload, duty_list: DutyList, corrections: str) -> Run:
    """What was chosen in reviewing the upload's last run still holds, but for the couplings of single rows."""
    lists, display = duty_list.with_other_sheets, duty_list.display
    parts = [
        Part(table=table, rows=_json([*map(_stored_row, each.rows[start : start + PART_ROWS])]))
        for table, each in enumerate(lists)
        for start in range(0, len(each.rows), PART_ROWS)
    ]
    plans = [each.plan for each in lists]
    if last := upload.runs.order_by("pk").last():
        chosen = plan_of(last)
        plans = [replace(plan, machines={**chosen.machines, **plan.machines}, makers=chosen.makers) for plan in plans]
    with transaction.atomic():
        run = upload.runs.create(
            plan=_stored_plans(plans),
            corrections=corrections,
            language=display.language,
            units=display.units,
            row_count=sum(len(each.rows) for each in lists),
        )
        for number, part in enumerate(parts, 1):
            part.run, part.number = run, number
        Part.objects.bulk_create(parts)
        Run.objects.filter(pk__in=[*upload.runs.order_by("-pk").values_list("pk", flat=True)[RUNS_KEPT:]]).delete()
    return run


def advance(run: Run, catalogue: Catalogue) -> int:
    """Works for about `STEP_S`, and returns how many rows are done. Two requests at once only repeat a part."""
    waiting = list(run.parts.filter(verdict_counts="").values_list("pk", flat=True)[:MOST_PARTS_A_STEP])
    plans, display = plans_of(run) if waiting else [], display_for(run.language, run.units)
    deadline = time.monotonic() + STEP_S
    for pk in waiting:
        part = Part.objects.filter(pk=pk, verdict_counts="")
        for stored, table in part.values_list("rows", "table"):
            outcomes = [outcomes_of(row, plans[table], catalogue, display) for row in _rows(stored)]
            counts = Counter(outcome.tally for of_row in outcomes for outcome in of_row)
            # Not if the person has chosen something else meanwhile.
            part.filter(run__edits=run.edits).update(outcomes=_json(outcomes), verdict_counts=_json(counts))
        if time.monotonic() >= deadline:
            break
    return rows_done(run)


def rows_done(run: Run) -> int:
    """Roughly, until all are."""
    waiting = run.parts.filter(verdict_counts="").count()
    if not waiting:
        return run.row_count
    return min((run.parts.count() - waiting) * PART_ROWS, run.row_count - 1)


def replan(run: Run, plans: Sequence[Plan], part_numbers: Iterable[int] | None = None) -> bool:
    """Those parts, or all, are then worked again. False if another request has changed the run first."""
    parts = run.parts.all() if part_numbers is None else run.parts.filter(number__in=list(part_numbers))
    with transaction.atomic():
        if not Run.objects.filter(pk=run.pk, edits=run.edits).update(plan=_stored_plans(plans), edits=run.edits + 1):
            return False
        parts.update(verdict_counts="")
    return True


def plan_of(run: Run) -> Plan:
    """That of its first sheet."""
    return plans_of(run)[0]


def plans_of(run: Run) -> list[Plan]:
    """One for each sheet."""
    stored = json.loads(run.plan)
    return [_plan(each) for each in (stored if isinstance(stored, list) else [stored])]


def _plan(stored: dict[str, Any]) -> Plan:
    for name in ("sources", "role_sources"):
        stored[name] = tuple(Source(**each) for each in stored.get(name, ()))
    stored["headings"] = tuple(stored["headings"])
    return Plan(**stored)


def verdicts_by_part(run: Run) -> dict[int, Counter[str]]:
    """Counted by `Outcome.tally`."""
    return {number: Counter(json.loads(counts)) for number, counts in run.parts.values_list("number", "verdict_counts")}


def tables_by_part(run: Run) -> dict[int, int]:
    return dict(run.parts.values_list("number", "table"))


def answered_rows(run: Run, part_numbers: list[int]) -> Iterator[Answered]:
    """Of parts that have been worked, one part in memory at a time."""
    for number in part_numbers:
        for rows, outcomes in run.parts.filter(number=number).exclude(outcomes="").values_list("rows", "outcomes"):
            for row, of_row in zip(_rows(rows), json.loads(outcomes), strict=True):
                yield row, [Outcome(*outcome) for outcome in of_row]


def answered_tables(run: Run) -> list[Table]:
    tables = tables_by_part(run)
    return [
        (plan, answered_rows(run, [number for number in tables if tables[number] == table]))
        for table, plan in enumerate(plans_of(run))
    ]


def _json(value: Any) -> str:
    return json.dumps(value, separators=(",", ":"))


def _stored_plans(plans: Sequence[Plan]) -> str:
    return _json([*map(asdict, plans)])


def _stored_row(row: Row) -> list[Any]:
    marks = [row.hidden, row.struck_columns] if row.hidden or row.struck_columns else []
    return [row.number, [*map(_stored_cell, row.cells)], *marks]


def _stored_cell(cell: Cell) -> Any:
    if isinstance(cell, Measure | Fault):
        return asdict(cell)
    return cell if isinstance(cell, str | int | float) else cell_text(cell)


def _rows(stored: str) -> list[Row]:
    def cell(fields: dict[str, Any]) -> Cell:
        return Measure(**fields) if "unit" in fields else Fault(**fields)

    return [Row(number, tuple(cells), 0, *marks) for number, cells, *marks in json.loads(stored, object_hook=cell)]
