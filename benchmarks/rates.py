"""Requests a second, by wrk, and the memory that a worker holds afterwards."""

import itertools
import json
import re
import subprocess
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from benchmarks.figures import Figure
from benchmarks.serve import BARE, EMPTY_PATH
from benchmarks.workload import Workload
from selection.wizard.steps import STEPS
from tests.support.server import Server

CONNECTIONS = 16
WARM_UP_S, RUN_S = 2, 8
SCRIPT = Path(__file__).with_name("requests.lua")


def rates(server: Server, workload: Workload) -> Iterator[Figure]:
    """Held against an empty view with no middleware at all, the harder of the two baselines."""
    with Server(replace(server.site, settings=server.site.settings | {BARE: "1"}), server.workers) as bare:
        bare_rate, bare_mb = _rate(bare, [EMPTY_PATH]), _largest_worker_mb(bare)
    site_rate = _rate(server, [EMPTY_PATH])
    steps = zip(itertools.cycle(STEPS), workload.queries)
    for work, share, requests in (
        ("`POST /api/v1/selections`", 15, [f"/api/v1/selections\t{json.dumps(duty)}" for duty in workload.values]),
        ("Results page", 20, [f"/results/?{query}" for query in workload.queries]),
        ("A wizard step", 12, [f"/wizard/{step.slug}/?{query}" for step, query in steps]),
    ):
        rate = _rate(server, requests)
        yield Figure(
            work,
            f"{rate:.0f} a second, 1/{bare_rate / rate:.1f}",
            f"empty view {bare_rate:.0f}; behind the site's middleware {site_rate:.0f}, 1/{site_rate / rate:.1f}",
            f"1/{share}",
            rate * share >= bare_rate,
        )
    worker_mb = _largest_worker_mb(server)
    yield Figure(
        "A worker after those",
        f"{worker_mb:.0f} MB resident",
        f"after the empty view {bare_mb:.0f} MB",
        "under 120 MB",
        worker_mb < 120,
    )


def _rate(server: Server, requests: list[str]) -> float:
    listing = server.site.data_dir / "requests.txt"
    # The warm-up goes through the list backwards, so that the run does not repeat its duties.
    for duration_s, lines in ((WARM_UP_S, requests[::-1]), (RUN_S, requests)):
        listing.write_text("\n".join(lines))
        command = [
            "wrk",
            "-t1",
            f"-c{CONNECTIONS}",
            f"-d{duration_s}s",
            "--timeout=10s",
            f"-s{SCRIPT}",
            server.url,
            "--",
            str(listing),
        ]
        report = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    found = re.search(r"Requests/sec:\s+([\d.]+)", report)
    if not found or "Non-2xx" in report or "Socket errors" in report:
        raise RuntimeError(report)
    return float(found[1])


def _largest_worker_mb(server: Server) -> float:
    listing = subprocess.run(["ps", "-A", "-o", "ppid=,rss="], capture_output=True, text=True, check=True).stdout
    processes = [line.split() for line in listing.splitlines()]
    return max(int(kib) for parent, kib in processes if int(parent) == server.process.pid) * 1024 / 1e6
