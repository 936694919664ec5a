"""Which columns of the catalogue a torsional check compares."""

from collections.abc import Iterable
from itertools import islice

from catalogue.records import Catalogue, Size
from selection.engine.checks import UNSUITABLE
from selection.engine.duty import Duty
from selection.engine.selector import assess
from selection.engine.vibration.stiffness import has_stiffness

SIZES_UP = 2


def next_sizes(duty: Duty, catalogue: Catalogue, size: Size) -> list[Size]:
    """The next that are mounted as this one is and are not unsuitable. A mill motor's frame fixes the size."""
    if size.mill_motor_frame:
        return []
    column = catalogue.sizes[size.type.code]
    by_name: dict[str, list[Size]] = {}
    for larger in column[column.index(size) :]:
        if larger.name != size.name and bool(larger.version) == bool(size.version) and has_stiffness(larger):
            by_name.setdefault(larger.name, []).append(larger)
    fitting = (best_fitting(duty, catalogue, versions) for versions in by_name.values())
    return list(islice((each for each in fitting if assess(duty, catalogue, each).verdict is not UNSUITABLE), SIZES_UP))


def best_fitting(duty: Duty, catalogue: Catalogue, versions: Iterable[Size]) -> Size:
    """Of one size's versions, the first that fails the fewest checks."""
    return min(
        versions, key=lambda size: sum(check.verdict is UNSUITABLE for check in assess(duty, catalogue, size).checks)
    )
