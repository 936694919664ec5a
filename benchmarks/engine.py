"""Selections and lists, in this process."""

import csv
import io
import statistics
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path

from django.core.management import call_command
from django.db import connection
from django.test.utils import CaptureQueriesContext

from benchmarks.measurements import Figure, median_ms, seconds
from benchmarks.workload import Workload
from catalogue.records import Catalogue
from catalogue.snapshot import current_catalogue
from selection.engine.selector import select

SAMPLE = 1000
WARM_UP = 200
TURN = 25


def selections(workload: Workload) -> Iterator[Figure]:
    warm_up, duties = workload.duties[-WARM_UP:], workload.duties[:SAMPLE]
    with CaptureQueriesContext(connection) as queries:
        median_ms(lambda duty: select(duty, current_catalogue()), warm_up)
    each = len(queries) / WARM_UP
    whole_ms = median_ms(lambda duty: select(duty, current_catalogue()), workload.duties)
    yield Figure(
        "One selection, in process",
        f"{whole_ms:.2f} ms median, {each:g} query",
        f"revision check alone {median_ms(lambda _: current_catalogue(), duties):.2f} ms",
        "2 ms, and no query but the revision check",
        whole_ms <= 2 and each == 1,
    )
    larger = enlarged(workload.catalogue, 10)
    median_ms(lambda duty: select(duty, larger), warm_up)
    # In turns, so that a machine whose speed drifts slows both alike.
    turns = [
        [
            median_ms(partial(select, catalogue=each), duties[start : start + TURN])
            for each in (workload.catalogue, larger)
        ]
        for start in range(0, SAMPLE, TURN)
    ]
    usual_ms, larger_ms = map(statistics.mean, zip(*turns, strict=True))
    yield Figure(
        "A catalogue ten times the size",
        f"{larger_ms:.1f} ms, {larger_ms / usual_ms:.1f} times",
        f"today's catalogue {usual_ms:.2f} ms",
        "10 times at most",
        larger_ms <= 10 * usual_ms,
    )


def enlarged(catalogue: Catalogue, times: int) -> Catalogue:
    """Every type so many times over, which is harder than more sizes of each: all must be answered or explained."""
    types, sizes = {}, {}
    for copy in range(times):
        for code, type_ in catalogue.types.items():
            twin = replace(type_, code=f"{code}-{copy}")
            types[twin.code] = twin
            sizes[twin.code] = tuple(replace(size, type=twin) for size in catalogue.sizes[code])
    return replace(catalogue, types=types, sizes=sizes)


def lists(workload: Workload, folder: Path) -> Iterator[Figure]:
    _list_seconds(workload, 100, folder)
    # The short list before and after, so that a machine whose speed drifts does not pass for a cost of length.
    before_s, long_s, after_s = (_list_seconds(workload, rows, folder) for rows in (1000, 10_000, 1000))
    short_s = (before_s + after_s) / 2
    yield Figure(
        "A list of 10,000 duties",
        f"{long_s:.1f} s, {long_s / short_s:.1f} times",
        f"1,000 duties {short_s:.2f} s",
        "under 20 s, and 11 times at most",
        long_s < 20 and long_s <= 11 * short_s,
    )


def _list_seconds(workload: Workload, rows: int, folder: Path) -> float:
    source, answers = folder / "duties.csv", folder / "answers.csv"
    with source.open("w", newline="") as file:
        writer = csv.DictWriter(file, sorted({name for duty in workload.values for name in duty}))
        writer.writeheader()
        writer.writerows(workload.values[:rows])
    taken_s = seconds(lambda: call_command("batch", str(source), output=str(answers), stderr=io.StringIO()))
    with answers.open(encoding="utf-8-sig", newline="") as file:
        answered = [row for row in csv.DictReader(file) if row["type"]]
    if len(answered) < rows / 2:
        raise RuntimeError(f"Only {len(answered)} of {rows} rows got a coupling.")
    return taken_s
