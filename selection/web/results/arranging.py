"""Sorting and filtering the candidates, and gathering them into one group for each range."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass

from selection.engine.advice import Price
from selection.engine.checks import SUITABLE
from selection.engine.ranking import envelope_mm3
from selection.engine.results import Assessment, Candidate
from selection.engine.text import Text

MUCH_LARGER = 20
RANK, PRICE = "rank", "price"

SORTS = {
    RANK: Text("Best first"),
    "diameter": Text("Smallest diameter"),
    "length": Text("Shortest"),
    "mass": Text("Lightest"),
    "inertia": Text("Lowest inertia"),
    "margin": Text("Largest torque margin"),
    PRICE: Text("Lowest price"),
}
FIGURES: dict[str, Callable[[Assessment], float | None]] = {
    "diameter": lambda found: found.size.outside_diameter_mm,
    "length": lambda found: found.length_mm,
    "mass": lambda found: found.size.mass_kg,
    "inertia": lambda found: found.size.inertia_kgm2,
    "margin": lambda found: found.utilisation,
}


@dataclass(frozen=True, slots=True)
class Arrangement:
    sort: str = RANK
    suitable_only: bool = False
    # `None` where no prices are shown.
    price: Price | None = None

    @classmethod
    def asked_in(cls, query: Mapping[str, str], price: Price | None) -> "Arrangement":
        sort = query.get("sort", "")
        is_known = sort in FIGURES or (sort == PRICE and price)
        return cls(sort if is_known else RANK, query.get("verdict") == "suitable", price)

    @property
    def query(self) -> dict[str, str]:
        sort = {"sort": self.sort} if self.sort != RANK else {}
        return sort | ({"verdict": "suitable"} if self.suitable_only else {})

    @property
    def sorts(self) -> dict[str, Text]:
        return {name: label for name, label in SORTS.items() if name != PRICE or self.price}

    def groups(self, candidates: list[Candidate]) -> tuple[list[list[Candidate]], list[list[Candidate]]]:
        """Each range's candidates, best first: those of a sensible size, and those much larger than needed."""
        kept = [each for each in candidates if not self.suitable_only or each.assessment.verdict is SUITABLE]
        if not kept:
            return [], []
        limit_mm3 = MUCH_LARGER * envelope_mm3(kept[0].assessment)
        by_range: dict[str, list[Candidate]] = {}
        for candidate in kept if self.sort == RANK else sorted(kept, key=self._order):
            by_range.setdefault(candidate.assessment.size.type.range.slug, []).append(candidate)
        shown: list[list[Candidate]] = []
        larger: list[list[Candidate]] = []
        for group in by_range.values():
            smallest_mm3 = envelope_mm3(min(group, key=lambda candidate: candidate.rank).assessment)
            (larger if limit_mm3 < smallest_mm3 < math.inf else shown).append(group)
        return shown, larger

    def _order(self, candidate: Candidate) -> tuple[int, float]:
        """A figure that is not printed sorts last."""
        found = candidate.assessment
        figure = self.price(found) if self.price and self.sort == PRICE else FIGURES[self.sort](found)
        return found.verdict, math.inf if figure is None else float(figure)
