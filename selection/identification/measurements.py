"""Finds the likely sizes from what a caliper shows, and what to measure next."""

import math
from collections import Counter
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from catalogue.memo import until_revised
from catalogue.records import Catalogue, Size
from selection.engine.space import length_at_gap_mm
from selection.engine.text import Text
from selection.identification.equivalents import Shafts, size_of
from selection.identification.matches import Match, other_match, own_match

# The least and the most that a dimension can be.
Span = tuple[float, float]

DIMENSIONS = {
    "outside_diameter_mm": Text("Outside diameter"),
    "length_mm": Text("Overall length"),
    "gap_mm": Text("Shaft gap"),
}
MOST_MATCHES = 8
# Two figures this close cannot be told apart on a used coupling.
CALIPER_MM = 1
# Past both of these, a dimension is that of some other coupling.
FARTHEST_MM, FARTHEST_SHARE = 3, 0.08
# A figure that is not printed counts as much against a size as one that is this far off.
UNKNOWN_AS_MM = 2
# A match is still in the running if its misfit is within this of the best one's.
CLOSE_MISFIT = 1.7


@dataclass(frozen=True)
class Measured:
    outside_diameter_mm: float | None = None
    length_mm: float | None = None
    gap_mm: float | None = None
    bores_mm: tuple[float, ...] = ()
    kind: str = ""

    def __bool__(self) -> bool:
        return bool(self.dimensions or self.bores_mm or self.kind)

    @property
    def shafts_mm(self) -> Shafts:
        """A lone bore is taken for the driven side's, which every coupling has."""
        *_, driving_mm, driven_mm = None, None, *self.bores_mm
        return driving_mm, driven_mm

    @cached_property
    def dimensions(self) -> dict[str, float]:
        return {name: value for name in DIMENSIONS if (value := getattr(self, name)) is not None}


class Fit(NamedTuple):
    match: Match
    # 0 if every figure agrees.
    misfit: float


def find_measured(measured: Measured, catalogue: Catalogue) -> list[Fit]:
    """Best first. Of sizes that measure alike, each series has a turn before any has a second."""
    given, ranked = measured.dimensions, []
    turns: Counter[object] = Counter()
    for match, spans in _measurable(catalogue):
        if measured.kind in ("", match.figures.kind) and _is_near(given, spans) and _may_hold(match, measured):
            misfit, size = misfit_of(match, measured), size_of(match.figures)
            series = size.type.range if size else match.maker, round(misfit, 6)
            turns[series] += 1
            # Among equals, a hub is more often bored near its limit than far below it.
            snugness = match.figures.bore_mm if measured.bores_mm and "outside_diameter_mm" not in given else 0
            ranked.append(((series[1], snugness, turns[series]), Fit(match, misfit)))
    return [fit for _, fit in sorted(ranked, key=lambda pair: pair[0])]


def misfit_of(match: Match, measured: Measured) -> float:
    """Grows ever more slowly, so that one figure far off, such as a gap with hubs set back, does not bury a size."""
    misfit = 0.0
    if dimensions := measured.dimensions:
        spans = spans_of(match, measured.gap_mm)
        misfit = sum(math.log1p(_off_mm(value, spans[name]) ** 2) for name, value in dimensions.items())
    for bore_mm in measured.bores_mm:
        misfit += math.log1p(_off_mm(bore_mm, _bores(match)) ** 2)
    return misfit


def disagreements(match: Match, measured: Measured) -> list[Text]:
    spans, said = spans_of(match, measured.gap_mm), []
    for name, value in measured.dimensions.items():
        label = DIMENSIONS[name]
        if not spans[name]:
            said.append(Text("{label}: not known for this size.", label=label))
        elif (off_mm := _off_mm(value, spans[name])) > CALIPER_MM:
            said.append(Text("{label}: {off:mm} from your measurement.", label=label, off=round(off_mm, 1)))
    if (bores := _bores(match)) and max(measured.bores_mm, default=0) > bores[1] + CALIPER_MM / 2:
        said.append(Text("Your bore is above its largest, {bore:mm}.", bore=bores[1]))
    return said


def next_step(fits: list[Fit], measured: Measured) -> Text | None:
    """How to tell the likeliest sizes apart. `None` if one stands out."""
    close = [fit.match for fit in fits[: 3 * MOST_MATCHES] if fit.misfit <= fits[0].misfit + CLOSE_MISFIT]
    if len(close) < 2:
        return None
    spans = [spans_of(match, measured.gap_mm) for match in close]
    counts = {
        name: _told_apart([each[name] for each in spans]) for name in DIMENSIONS if name not in measured.dimensions
    }
    if counts and counts[name := max(counts, key=lambda name: counts[name])] > 1:
        return {
            "outside_diameter_mm": Text("Measure the outside diameter next: it tells these apart best."),
            "length_mm": Text("Measure the overall length next: it tells these apart best."),
            "gap_mm": Text("Measure the gap between the shaft ends next: it tells these apart best."),
        }[name]
    if len({match.figures.kind for match in close}) > 1:
        return Text("Choose its kind from the pictures: these are of different kinds.")
    return Text(
        "A caliper cannot tell these apart. Look for a maker’s mark, a taper bush in a hub, and the hardness "
        "marked on the rubber."
    )


def spans_of(match: Match, gap_mm: float | None = None) -> dict[str, Span | None]:
    """An adjustable size's length follows from the gap, where that is known."""
    figures, size = match.figures, size_of(match.figures)
    spans = {name: None if (value := getattr(figures, name)) is None else (value, value) for name in DIMENSIONS}
    return spans | _adjustable(size, gap_mm) if size else spans


def _adjustable(size: Size, gap_mm: float | None) -> dict[str, Span]:
    spans = {}
    if size.length_mm and size.max_length_mm:
        spans["length_mm"] = size.length_mm, size.max_length_mm
    if size.gap_mm is not None and size.max_gap_mm:
        spans["gap_mm"] = size.gap_mm, size.max_gap_mm
        if gap_mm is not None and size.length_mm and (most_mm := length_at_gap_mm(size, min(gap_mm, size.max_gap_mm))):
            spans["length_mm"] = size.length_mm, most_mm
    return spans


def _bores(match: Match) -> Span | None:
    return (0, match.figures.bore_mm) if match.figures.bore_mm else None


def _off_mm(value: float, span: Span | None) -> float:
    return max(span[0] - value, value - span[1], 0) if span else UNKNOWN_AS_MM


def _is_near(given: dict[str, float], spans: dict[str, Span | None]) -> bool:
    """The diameter must be near. Without one, the length must; and without that, the gap."""
    for name, value in given.items():
        return spans[name] is not None and _off_mm(value, spans[name]) <= max(FARTHEST_MM, FARTHEST_SHARE * value)
    return True


def _may_hold(match: Match, measured: Measured) -> bool:
    """Hubs are sometimes bored past their limit."""
    largest_mm = match.figures.bore_mm or math.inf
    return all(bore_mm <= largest_mm * (1 + FARTHEST_SHARE) + FARTHEST_MM for bore_mm in measured.bores_mm)


def _told_apart(spans: list[Span | None]) -> int:
    """How many groups a caliper would sort them into."""
    groups, reached_mm = 0, -math.inf
    for low, high in sorted(filter(None, spans), key=lambda span: span[1]):
        if low > reached_mm + CALIPER_MM:
            groups, reached_mm = groups + 1, high
    return groups


@until_revised(maxsize=2)
def _measurable(catalogue: Catalogue) -> list[tuple[Match, dict[str, Span | None]]]:
    own = [own_match(size, None, catalogue) for sizes in catalogue.sizes.values() for size in sizes]
    others = [other_match(row, catalogue) for row in catalogue.other_sizes]
    return [(match, spans_of(match)) for match in dict.fromkeys((*own, *others))]
