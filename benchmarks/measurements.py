"""A measured figure beside its baseline and its target."""

import statistics
import time
from collections.abc import Callable, Iterable
from functools import partial
from typing import NamedTuple, TypeVar

Item = TypeVar("Item")


class Figure(NamedTuple):
    work: str
    measured: str
    baseline: str
    target: str
    is_met: bool

    def row(self) -> str:
        cells = (self.work, self.measured, self.baseline, self.target, "met" if self.is_met else "MISSED")
        return f"| {' | '.join(cells)} |"


HEADER = "| Work | Measured | Baseline in the same run | Target | |\n|---|---|---|---|---|"


def seconds(work: Callable[[], object]) -> float:
    started = time.perf_counter()
    work()
    return time.perf_counter() - started


def median_ms(work: Callable[[Item], object], items: Iterable[Item]) -> float:
    return 1000 * statistics.median([seconds(partial(work, item)) for item in items])
