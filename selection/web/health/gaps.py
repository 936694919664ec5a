"""What the catalogue lacks. Nothing here is refused, since makers do leave figures out."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from catalogue import records
from catalogue.method_figures import METHOD_FIGURES, TABLED
from catalogue.models import CouplingType, Element, FactorValue, MethodFactor, Range, Size, TableMethod
from catalogue.tables import Tables

NEEDS_VERSIONS = ("flywheel", "mill_motor")


def find_gaps(tables: Tables, catalogue: records.Catalogue) -> list[tuple[str, list[Any]]]:
    """Only of what is on offer, each lack with all the rows that have it."""
    lacking: dict[str, dict[Any, None]] = defaultdict(dict)
    spiders = {element.range_id for element in tables[Element].values() if element.kind == Element.Kind.SPIDER}
    for range_ in tables[Range].values():
        if (
            range_.offered
            and range_.maker.offered
            and not catalogue.types_of(catalogue.ranges.get(range_.slug, range_))
        ):
            lacking["A range with nothing on offer"][range_] = None
        if range_.offered and range_.method == "rx" and range_.pk not in spiders:
            lacking["A range that uses the RX method and has no spider"][range_] = None
    for type_ in tables[CouplingType].values():
        if type_.offered and type_.range.slug in catalogue.ranges and type_.code not in catalogue.sizes:
            lacking["A type with no size on offer"][type_] = None
    for method in tables[TableMethod].values():
        if method.slug in catalogue.methods and not catalogue.methods[method.slug].factors:
            lacking["A method with no factors"][method] = None
    filled = {cell.factor_id for cell in tables[FactorValue].values()}
    for factor in tables[MethodFactor].values():
        if factor.pk not in filled:
            lacking["A factor with no values"][factor] = None
    rows = {row.natural_key(): row for row in tables[Size].values()}
    for code, sizes in catalogue.sizes.items():
        for size in sizes:
            for what in _size_gaps(size, catalogue):
                if row := rows.get((code, size.name)):
                    lacking[what][row] = None
    return [(what, list(found)) for what, found in sorted(lacking.items())]


def _size_gaps(size: records.Size, catalogue: records.Catalogue) -> Iterator[str]:
    method = size.type.range.method
    # A rigid coupling allows no misalignment, so it has no limits to print.
    is_rigid = size.type.gear_meshes == 0
    for name in (*METHOD_FIGURES.get(method, TABLED).needed, "outside_diameter_mm", "length_mm", "mass_kg"):
        rated_by_element = method not in METHOD_FIGURES and any(
            getattr(each, name, None) for each in size.element_ratings.values()
        )
        if getattr(size, name) is None and not (rated_by_element or (is_rigid and name == "max_angle_deg")):
            yield f"No {Size._meta.get_field(name).verbose_name}"  # type: ignore[union-attr]
    if method == "rx" and not any(rating.nominal_torque_nm for rating in size.element_ratings.values()):
        yield "No nominal torque with any spider"
    if size.type.mounting in NEEDS_VERSIONS and not size.has_flange:
        yield "No flywheel or mill motor version"
    if not size.driven_hubs or (size.type.mounting == "shafts" and not size.driving_hubs):
        yield "No hub for one of the shafts"
    if any(hub.max_bore_mm is None for hub in size.hubs):
        yield "A hub with no maximum bore"
    if any(hub.bush and hub.bush not in catalogue.taper_bushes for hub in size.hubs):
        yield "A taper bush that is not in the list of taper bushes"
    if size.flywheel and size.flywheel not in catalogue.flywheels:
        yield "A version whose flywheel is not in the list of flywheels"
