"""Selections and lists, against the first release."""

import csv
import random
import statistics
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from benchmarks.measurements import Figure, median_ms
from benchmarks.releases import FIRST_RELEASE, Release
from benchmarks.workload import Workload
from catalogue.records import Catalogue
from selection.engine.selector import select

SAMPLE = 2000
WARM_UP = 200
TURN = 50
LIST_RUNS = 3
PLANT_WORDS = ("CW pump", "ID fan", "Belt conveyor", "Lube oil pump", "EOT crane hoist", "Agitator", "Screw compressor")


def selections(workload: Workload, now: Release, first: Release) -> Iterator[Figure]:
    for release in (now, first):
        release("selections", workload.values[-WARM_UP:])
    # In turns, so that a machine whose speed drifts slows both alike.
    turns = [
        [release("selections", workload.values[start : start + TURN]) for release in (now, first)]
        for start in range(0, SAMPLE, TURN)
    ]
    (now_s, types), (first_s, first_types) = (
        (statistics.median(seconds for seconds, _ in runs), runs[0][1]) for runs in zip(*turns, strict=True)
    )
    ratio = (now_s / types) / (first_s / first_types)
    yield Figure(
        "One selection, for each type searched",
        f"{1e6 * now_s / types:.0f} µs ({1000 * now_s:.2f} ms for {types}), {ratio:.2f} times",
        f"{FIRST_RELEASE}: {1e6 * first_s / first_types:.0f} µs ({1000 * first_s:.2f} ms for {first_types})",
        "no more",
        ratio <= 1,
    )
    yield _larger_catalogue(workload)


def _larger_catalogue(workload: Workload) -> Figure:
    catalogues = (workload.catalogue, enlarged(workload.catalogue, 10))
    turns = [
        [median_ms(partial(select, catalogue=each), workload.duties[start : start + TURN]) for each in catalogues]
        for start in range(0, SAMPLE // 4, TURN)
    ][1:]
    usual_ms, larger_ms = map(statistics.mean, zip(*turns, strict=True))
    return Figure(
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


def lists(workload: Workload, now: Release, first: Release, folder: Path) -> Iterator[Figure]:
    different, plant = (
        _written(workload.values, folder / "duties.csv"),
        _written(_plant(workload), folder / "plant.csv"),
    )
    works = ((now, different), (first, different), (now, plant))
    runs = [[_list_seconds(release, source) for release, source in works] for _ in range(LIST_RUNS)]
    now_s, first_s, plant_s = map(statistics.median, zip(*runs, strict=True))
    baseline = f"{FIRST_RELEASE}, different duties: {first_s:.1f} s"
    for work, taken_s, share, target in (
        ("10,000 different duties", now_s, 1, "no slower"),
        ("10,000 rows of a plant list", plant_s, 0.5, "under half"),
    ):
        yield Figure(
            work, f"{taken_s:.1f} s, {taken_s / first_s:.2f} times", baseline, target, taken_s <= share * first_s
        )


def _plant(workload: Workload) -> list[dict[str, Any]]:
    """Every row has its own tag and description, and standard motors come up again and again."""
    chance = random.Random(0)
    motors = [each for each in workload.catalogue.motor_outputs if each.frame.standard == "IEC"]
    return [
        {
            "Tag": f"M-{number}",
            "Description": f"{chance.choice(PLANT_WORDS)} no. {chance.randint(1, 9)}",
            "Rated kW": (motor := chance.choice(motors)).power_kw,
            "RPM": round(0.98 * 6000 / motor.poles),
        }
        for number in range(len(workload.values))
    ]


def _written(rows: list[dict[str, Any]], path: Path) -> Path:
    with path.open("w", newline="") as file:
        writer = csv.DictWriter(file, sorted({name for row in rows for name in row}))
        writer.writeheader()
        writer.writerows(rows)
    return path


def _list_seconds(release: Release, source: Path) -> float:
    answers = source.with_name("answers.csv")
    taken_s = release("batch", str(source), str(answers))
    with answers.open(encoding="utf-8-sig", newline="") as file:
        found = [bool(row["type"]) for row in csv.DictReader(file)]
    if sum(found) < len(found) / 2:
        raise RuntimeError(f"Only {sum(found)} of {len(found)} rows got a coupling.")
    return taken_s
