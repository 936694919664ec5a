"""Works through a stored list a little in each request, so that it needs no queue and no one worker."""

import json
import time
from collections import Counter
from collections.abc import Iterator
from dataclasses import asdict
from typing import Any

from django.db import transaction

from catalogue.records import Catalogue
from selection.batch.models import Part, Run, Upload
from selection.batch.outcomes import Outcome, outcomes_of
from selection.batch.plan import Plan, Source
from selection.batch.understanding import DutyList
from selection.presentation.display import display_for
from tabular.cells import Cell, Fault, Measure, Row, cell_text

PART_ROWS = 100
STEP_S = 1.0
MOST_PARTS_A_STEP = 5
RUNS_KEPT = 3

Answered = tuple[Row, list[Outcome]]


def start_run(upload: Upload, duty_list: DutyList, corrections: str) -> Run:
    rows, display = duty_list.rows, duty_list.display
    stored = [
        _json([[row.number, [*map(_stored_cell, row.cells)]] for row in rows[start : start + PART_ROWS]])
        for start in range(0, len(rows), PART_ROWS)
    ]
    plan = _json(asdict(duty_list.plan))
    with transaction.atomic():
        run = upload.runs.create(
            plan=plan, corrections=corrections, language=display.language, units=display.units, row_count=len(rows)
        )
        Part.objects.bulk_create(Part(run=run, number=number, rows=text) for number, text in enumerate(stored, 1))
        Run.objects.filter(pk__in=[*upload.runs.order_by("-pk").values_list("pk", flat=True)[RUNS_KEPT:]]).delete()
    return run


def advance(run: Run, catalogue: Catalogue) -> int:
    """Works for about `STEP_S`, and returns how many rows are done. Two requests at once only repeat a part."""
    waiting = list(run.parts.filter(verdict_counts="").values_list("pk", flat=True))
    plan, display = plan_of(run), display_for(run.language, run.units)
    deadline = time.monotonic() + STEP_S
    for pk in waiting[:MOST_PARTS_A_STEP]:
        part = Part.objects.filter(pk=pk, verdict_counts="")
        for stored in part.values_list("rows", flat=True):
            outcomes = [outcomes_of(row, plan, catalogue, display) for row in _rows(stored)]
            counts = Counter(outcome.verdict for of_row in outcomes for outcome in of_row)
            part.update(outcomes=_json(outcomes), verdict_counts=_json(counts))
        if time.monotonic() >= deadline:
            break
    return rows_done(run)


def rows_done(run: Run) -> int:
    first_waiting = run.parts.filter(verdict_counts="").values_list("number", flat=True).first()
    return run.row_count if first_waiting is None else (first_waiting - 1) * PART_ROWS


def plan_of(run: Run) -> Plan:
    stored = json.loads(run.plan)
    sources = tuple(Source(**source) for source in stored["sources"])
    return Plan(**stored | {"headings": tuple(stored["headings"]), "sources": sources})


def verdicts_by_part(run: Run) -> dict[int, Counter[str]]:
    return {number: Counter(json.loads(counts)) for number, counts in run.parts.values_list("number", "verdict_counts")}


def answered_rows(run: Run, part_numbers: list[int]) -> Iterator[Answered]:
    """Of parts that have been worked, one part in memory at a time."""
    for number in part_numbers:
        for rows, outcomes in run.parts.filter(number=number).values_list("rows", "outcomes"):
            for row, of_row in zip(_rows(rows), json.loads(outcomes), strict=True):
                yield row, [Outcome(*outcome) for outcome in of_row]


def _json(value: Any) -> str:
    return json.dumps(value, separators=(",", ":"))


def _stored_cell(cell: Cell) -> Any:
    if isinstance(cell, Measure | Fault):
        return asdict(cell)
    return cell if isinstance(cell, str | int | float) else cell_text(cell)


def _rows(stored: str) -> list[Row]:
    def cell(fields: dict[str, Any]) -> Cell:
        return Measure(**fields) if "unit" in fields else Fault(**fields)

    return [Row(number, tuple(cells)) for number, cells in json.loads(stored, object_hook=cell)]
