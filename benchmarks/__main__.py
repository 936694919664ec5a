"""Prints each figure beside its baseline, as a Markdown table. docs/performance.md explains the method."""

import argparse
import os
import platform
import sys
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path

import django

from benchmarks.measurements import HEADER, Figure
from benchmarks.releases import Release, both_releases
from tests.support.server import Server
from tests.support.sites import Site

# The soak comes last, since it edits the catalogue.
PARTS = ("selections", "lists", "rates", "first-page", "waits", "quotation", "soak")
WORKERS = 2


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/benchmark", description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"any of {', '.join(PARTS)} (default: all)")
    asked = parser.parse_args().parts or PARTS
    if unknown := set(asked) - set(PARTS):
        parser.error(f"no such part: {', '.join(sorted(unknown))}")
    print(
        f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}, {WORKERS} workers, SQLite\n"
    )
    with tempfile.TemporaryDirectory() as folder:
        site = Site(Path(folder), program=(sys.executable, "-m", "benchmarks.serve"))
        with Server(site, WORKERS) as server, both_releases(Path(folder)) as releases:
            parts = _parts(server, *releases)
            print(HEADER)
            for figure in (figure for name in PARTS if name in asked for figure in parts[name]()):
                print(figure.row(), flush=True)


def _parts(server: Server, now: Release, first: Release) -> dict[str, Callable[[], Iterator[Figure]]]:
    """This process shares the server's database, so Django can be set up only now."""
    os.environ.update(server.site.environment, DJANGO_SETTINGS_MODULE="config.settings")
    django.setup()
    from benchmarks import engine, pages, quotations, rates, soak
    from benchmarks.workload import Workload
    from catalogue.snapshot import current_catalogue
    from config.garbage import collect_garbage_seldom

    # Both have started by now, so neither takes a core from what is measured.
    workload = Workload.of(current_catalogue(), set(first("machines")) & set(now("machines")))
    collect_garbage_seldom()
    return {
        "selections": lambda: engine.selections(workload, now, first),
        "lists": lambda: engine.lists(workload, now, first, server.site.data_dir),
        "rates": lambda: rates.rates(server, workload),
        "first-page": lambda: pages.first_page(server),
        "waits": lambda: pages.waits(server),
        "quotation": lambda: quotations.quotations(workload),
        "soak": lambda: soak.soak(server, workload),
    }


main()
