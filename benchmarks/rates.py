"""Requests a second, by wrk, and the memory that a worker holds afterwards."""

import itertools
import json
import re
import statistics
import subprocess
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from benchmarks.measurements import Figure
from benchmarks.serve import BARE, EMPTY_PATH
from benchmarks.workload import Workload
from selection.web.wizard.steps import STEPS
from tests.support.server import Server

CONNECTIONS = 16
TURNS, TURN_S = 5, 2
SCRIPT = Path(__file__).with_name("requests.lua")


def rates(server: Server, workload: Workload) -> Iterator[Figure]:
    """Held against an empty view behind the site's own middleware. One with none at all is shown too."""
    steps = zip(itertools.cycle(STEPS), workload.queries)
    works = (
        ("`POST /api/v1/selections`", 10, [f"/api/v1/selections\t{json.dumps(duty)}" for duty in workload.values]),
        ("Results page", 10, [f"/results/?{query}" for query in workload.queries]),
        ("A wizard step", 7, [f"/wizard/{step.slug}/?{query}" for step, query in steps]),
    )
    with Server(replace(server.site, settings=server.site.settings | {BARE: "1"}), server.workers) as bare:
        loads = [(bare, [EMPTY_PATH]), (server, [EMPTY_PATH]), *((server, requests) for *_, requests in works)]
        # In turns, so that a machine whose speed drifts slows all alike. The first turn only warms up.
        turns = [[_rate(target, requests, turn) for target, requests in loads] for turn in range(1 + TURNS)][1:]
        bare_mb = _largest_worker_mb(bare)
    bare_rate, site_rate, *work_rates = map(statistics.median, zip(*turns, strict=True))
    for (work, share, _), rate in zip(works, work_rates, strict=True):
        yield Figure(
            work,
            f"{rate:.0f} a second, 1/{site_rate / rate:.1f}",
            f"empty view {site_rate:.0f}; with no middleware {bare_rate:.0f}, 1/{bare_rate / rate:.1f}",
            f"1/{share}",
            rate * share >= site_rate,
        )
    worker_mb = _largest_worker_mb(server)
    baseline = f"after the empty view {bare_mb:.0f} MB"
    yield Figure("A worker after those", f"{worker_mb:.0f} MB resident", baseline, "under 120 MB", worker_mb < 120)


def _rate(server: Server, requests: list[str], turn: int) -> float:
    """Each turn starts further down the list, so that it does not repeat the duties of the one before."""
    start = len(requests) * turn // (1 + TURNS)
    listing = server.site.data_dir / "requests.txt"
    listing.write_text("\n".join(requests[start:] + requests[:start]))
    options = ["-t1", f"-c{CONNECTIONS}", f"-d{TURN_S}s", "--timeout=10s", f"-s{SCRIPT}"]
    command = ["wrk", *options, server.url, "--", str(listing)]
    report = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    found = re.search(r"Requests/sec:\s+([\d.]+)", report)
    if not found or "Non-2xx" in report or "Socket errors" in report:
        raise RuntimeError(report)
    return float(found[1])


def _largest_worker_mb(server: Server) -> float:
    listing = subprocess.run(["ps", "-A", "-o", "ppid=,rss="], capture_output=True, text=True, check=True).stdout
    processes = [line.split() for line in listing.splitlines()]
    return max(int(kib) for parent, kib in processes if int(parent) == server.process.pid) * 1024 / 1e6
