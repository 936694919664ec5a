"""Sorting and filtering the candidates, and gathering them into one group for each range."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass

from selection.engine.checks import SUITABLE
from selection.engine.ranking import envelope_mm3
from selection.engine.results import Assessment, Candidate
from selection.engine.text import Text

MUCH_LARGER = 20

# A figure that is not printed sorts last.
SORTS: dict[str, tuple[Text, Callable[[Assessment], float | None]]] = {
    "rank": (Text("Best first"), lambda found: 0),
    "diameter": (Text("Smallest diameter"), lambda found: found.size.outside_diameter_mm),
    "length": (Text("Shortest"), lambda found: found.length_mm),
    "mass": (Text("Lightest"), lambda found: found.size.mass_kg),
    "inertia": (Text("Lowest inertia"), lambda found: found.size.inertia_kgm2),
    "margin": (Text("Largest torque margin"), lambda found: found.utilisation),
}


@dataclass(frozen=True, slots=True)
class Arrangement:
    sort: str = "rank"
    maker: str = ""
    suitable_only: bool = False

    @classmethod
    def asked_in(cls, query: Mapping[str, str]) -> "Arrangement":
        sort = query.get("sort", "")
        return cls(sort if sort in SORTS else "rank", query.get("maker", ""), query.get("verdict") == "suitable")

    def groups(self, candidates: list[Candidate]) -> tuple[list[list[Candidate]], list[list[Candidate]]]:
        """Each range's candidates, best first: those to show, and those much larger than needed."""
        kept = [candidate for candidate in candidates if self._keeps(candidate.assessment)]
        if not kept:
            return [], []
        limit_mm3 = MUCH_LARGER * envelope_mm3(kept[0].assessment)
        by_range: dict[str, list[Candidate]] = {}
        for candidate in sorted(kept, key=self._order):
            by_range.setdefault(candidate.assessment.size.type.range.slug, []).append(candidate)
        shown: list[list[Candidate]] = []
        larger: list[list[Candidate]] = []
        for group in by_range.values():
            smallest_mm3 = envelope_mm3(min(group, key=lambda candidate: candidate.rank).assessment)
            (larger if limit_mm3 < smallest_mm3 < math.inf else shown).append(group)
        return shown, larger

    def _keeps(self, found: Assessment) -> bool:
        if self.suitable_only and found.verdict is not SUITABLE:
            return False
        return self.maker in ("", found.size.type.range.maker.slug)

    def _order(self, candidate: Candidate) -> tuple[int, float]:
        figure = SORTS[self.sort][1](candidate.assessment)
        return candidate.assessment.verdict, math.inf if figure is None else figure
