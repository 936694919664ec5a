"""Many clients at once while the catalogue is edited.

Each edit writes one step number into two tables: X611 07's mass and a start factor. An answer in which the two
disagree, or a revision that is seen with two step numbers, has mixed revisions.
"""

import itertools
import random
import sys
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field

from benchmarks.measurements import Figure
from benchmarks.workload import Workload
from catalogue.history.recording import checked_change
from catalogue.models import Factor, Size
from tests.support.server import Server

CLIENTS, DURATION_S, EDIT_EVERY_S = 64, 60, 1
MASS_KG, START_FACTOR, STEP = 48.5, 0.68, 1e-4
# Selects X611 07 for its shafts, at any power up to 25 kW.
CONVEYOR = {
    "speed_rpm": 200,
    "load_class": "moderate",
    "starts_per_hour": 5,
    "reversing": True,
    "driving_shaft_mm": 85,
}


@dataclass
class Seen:
    requests: int = 0
    errors: list[str] = field(default_factory=list)
    # (revision, step by the mass, step by the factor)
    readings: set[tuple[str, int, int]] = field(default_factory=set)


def soak(server: Server, workload: Workload) -> Iterator[Figure]:
    until = time.monotonic() + DURATION_S
    with ThreadPoolExecutor(CLIENTS) as pool:
        clients = [pool.submit(_visit, server, workload, random.Random(seed), until) for seed in range(CLIENTS)]
        edits = _edit(until)
        seen = [client.result() for client in clients]
    errors = [error for each in seen for error in each.errors]
    readings = {reading for each in seen for reading in each.readings}
    revisions = {revision for revision, _, _ in readings}
    mixed = sum(by_mass != by_factor for _, by_mass, by_factor in readings) + len(readings) - len(revisions)
    for error in sorted(set(errors)):
        print(error, file=sys.stderr)
    yield Figure(
        f"{CLIENTS} clients for {DURATION_S} s during edits",
        f"{len(errors)} errors and {mixed} mixed answers in {sum(each.requests for each in seen)} requests",
        f"{edits} edits, {len(revisions)} revisions seen",
        "none",
        not errors and not mixed and len(revisions) > 1,
    )


def _visit(server: Server, workload: Workload, chance: random.Random, until: float) -> Seen:
    seen, visitor = Seen(), server.visitor()
    while time.monotonic() < until:
        seen.requests += 2
        try:
            answer = visitor.select(**CONVEYOR, power_kw=chance.uniform(5, 24))
            (found,) = [candidate for candidate in answer["candidates"] if candidate["type"] == "X611"]
            steps = round((found["mass_kg"] - MASS_KG) / STEP), round((START_FACTOR - found["factors"]["Fs"]) / STEP)
            seen.readings.add((answer["catalogue_revision"], *steps))
            page = visitor.get(f"{chance.choice(('/results/', '/wizard/running/'))}?{chance.choice(workload.queries)}")
            if page.status != 200:
                seen.errors.append(f"status {page.status}")
        except (OSError, AssertionError, ValueError) as error:
            seen.errors.append(repr(error)[:80])
    return seen


def _edit(until: float) -> int:
    """Through the transaction, history and plausibility checks that admin uses."""
    size = Size.objects.get(type__code="X611", name="07")
    factor = Factor.objects.get(method="cone_ring", table="Fs", row="reversing", column="5")
    for step in itertools.count(1):
        with checked_change("Benchmark"):
            size.mass_kg, factor.value = MASS_KG + step * STEP, START_FACTOR - step * STEP
            size.save()
            factor.save()
        time.sleep(EDIT_EVERY_S)
        if time.monotonic() >= until:
            break
    return step
