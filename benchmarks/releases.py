"""This release and the first, each in a process of its own, so that they can take turns at the same work."""

import json
import os
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Protocol

FIRST_RELEASE = "d75a309"
CHECKOUT = Path(__file__).parents[1]


class Release(Protocol):
    def __call__(self, work: str, *arguments: Any) -> Any:
        """The answer of the function of that name in `timer.py`."""


@contextmanager
def both_releases(folder: Path) -> Iterator[tuple[Release, Release]]:
    first = folder / FIRST_RELEASE
    first.mkdir()
    archive = subprocess.run(["git", "archive", FIRST_RELEASE], cwd=CHECKOUT, capture_output=True, check=True).stdout
    subprocess.run(["tar", "-x"], cwd=first, input=archive, check=True)
    with _running(CHECKOUT, folder / "data-now") as now, _running(first, folder / "data-first") as then:
        yield now, then


@contextmanager
def _running(source: Path, data_dir: Path) -> Iterator[Release]:
    environment = os.environ | {"PYTHONPATH": str(source), "SHAFTWISE_DATA_DIR": str(data_dir)}
    command = [sys.executable, "-P", str(Path(__file__).with_name("timer.py"))]
    with subprocess.Popen(command, env=environment, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as timer:

        def ask(work: str, *arguments: Any) -> Any:
            assert timer.stdin and timer.stdout
            print(json.dumps([work, arguments]), file=timer.stdin, flush=True)
            return json.loads(timer.stdout.readline())

        yield ask
