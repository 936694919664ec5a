"""The standard bores of a type, by the code that each has in an order.

Radicon's tables of plain bores with parallel keys are lost, but for the gear range's inch table and a few quoted rows.
Those rows run through the same diameters as the tables that remain, and a code is only the kind of bore and its
diameter. So a plain bore is given its code where another bore table of the same catalogue lists that diameter.
"""

from dataclasses import dataclass, replace
from functools import lru_cache

from catalogue.records import CouplingType, StandardBore

# A shaft this close to a listed bore, or to a sixteenth of an inch, is that size.
SAME_BORE_MM = 0.01
RADICON_METHODS = ("cone_ring", "gear")


@dataclass(frozen=True, slots=True)
class ListedBore:
    row: StandardBore
    # Taken from another table of the catalogue, so the maker should confirm it.
    inferred: bool = False


@lru_cache(maxsize=128)
def listed_bores(type_: CouplingType) -> dict[str, ListedBore]:
    rows = type_.range.bores
    listed = {row.code: ListedBore(row) for row in rows if row.hub_fit == type_.hub_fit}
    if type_.range.method not in RADICON_METHODS or type_.hub_fit != "bored":
        return listed
    inch_table_remains = any(bore.row.inch and not bore.row.taper_key for bore in listed.values())
    for row in rows:
        own = listed.get(code := ("I" if row.inch else "M") + row.code[1:])
        if not (own and own.row.bore_limits) and not (row.inch and inch_table_remains) and row.bore_limits:
            # A taper key's keyway is shallower, so only its width carries over.
            depth = "" if row.taper_key else row.keyway_depth_limits
            parallel = replace(
                row,
                code=code,
                taper_key=False,
                keyway_depth_limits=depth,
                corrections={} if row.taper_key else row.corrections,
            )
            listed[code] = ListedBore(parallel, inferred=own is None)
    return listed


@lru_cache(maxsize=1024)
def listed_bore(type_: CouplingType, shaft_mm: float, taper_key: bool) -> ListedBore | None:
    for bore in listed_bores(type_).values():
        if bore.row.taper_key == taper_key and abs(bore.row.bore_mm - shaft_mm) <= SAME_BORE_MM:
            return bore
    return None
