"""Every figure that is not simply as its maker printed it, gathered by range."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from catalogue.records import Catalogue, Range, Row
from selection.engine.text import Text
from selection.presentation.display import Display
from selection.presentation.links import route
from selection.sheets.ratings import MISALIGNMENTS, SPEEDS, TORQUES
from selection.web.browse.links import range_url, type_url
from selection.web.browse.range_tables import BORE_LIMITS, ELEMENT_FIGURES, MACHINE_FACTORS
from selection.web.browse.size_tables import BODY, HUB_FIGURES, STIFFNESS_SHARES, detail_heading, stiffness_field

SHARES = {stiffness_field(share): share for share in STIFFNESS_SHARES}
SIZE_FIGURES = (*TORQUES, *SPEEDS, *MISALIGNMENTS, *BODY)
FIELDS = {
    **{name: (label, unit) for name, label, unit in (*SIZE_FIGURES, *HUB_FIGURES, *ELEMENT_FIGURES, *BORE_LIMITS)},
    **{name: (label, "") for name, label, _ in MACHINE_FACTORS},
    **dict.fromkeys([*SHARES, "stiffness"], (Text("Torsional stiffness"), "Nm/rad")),
    **dict.fromkeys(["name", "printed_name"], (Text("Size name"), "")),
    "offset_angle_deg": (Text("Angle equivalent to the full offset"), "deg"),
    "min_ambient_c": (Text("Lowest ambient temperature"), "C"),
    "max_ambient_c": (Text("Highest ambient temperature"), "C"),
    "flywheel": (Text("Flywheel"), ""),
    "code": (Text("Bore code"), ""),
}
HUB_FIELDS = {name: (label, unit) for name, label, unit in HUB_FIGURES}
SIZE_FIELDS = {name: (label, unit) for name, label, unit in SIZE_FIGURES}
MOST_VALUES_LISTED = 4


@dataclass(slots=True)
class Correction:
    figure: str
    printed: str
    reason: str
    doubtful: bool
    # (name, address) of each type or table, and the sizes of it.
    places: dict[tuple[str, str], list[str]] = field(default_factory=dict)
    values: list[str] = field(default_factory=list)

    @property
    def used(self) -> str:
        """Blank where there are too many to list."""
        return "; ".join(self.values) if len(self.values) <= MOST_VALUES_LISTED else ""


class Group(NamedTuple):
    slug: str
    title: str
    corrections: list[Correction]


class Found(NamedTuple):
    row: Row
    place: tuple[str, str]
    size_name: str = ""
    # Letters that only repeat a field's correction.
    repeats: tuple[str, ...] = ()


def corrections_by_range(catalogue: Catalogue, display: Display) -> list[Group]:
    groups = [
        Group(
            range_.slug,
            f"{range_.maker.name} {display.text(range_.name)}",
            _gathered(_rows(range_, catalogue, display), display),
        )
        for range_ in catalogue.ranges.values()
    ]
    machines = (
        Found(machine, (machine.name_in(display.language), route("catalogue-machines")))
        for _, machine in sorted(catalogue.applications.items())
    )
    groups.append(Group("driven-machines", display.text(Text("Driven machines")), _gathered(machines, display)))
    return [group for group in groups if group.corrections]


def _rows(range_: Range, catalogue: Catalogue, display: Display) -> Iterator[Found]:
    for type_ in catalogue.types_of(range_):
        place = (type_.code, type_url(type_))
        yield Found(type_, place)
        for size in catalogue.sizes[type_.code]:
            yield Found(size, place, size.name, tuple(type_.column_letters))
            yield from (Found(row, place, size.name) for row in (*size.hubs, *size.element_ratings.values()))
    url = range_url(range_)
    yield from (Found(element, (display.text(element.name), url)) for element in range_.elements)
    yield from (Found(bore, (display.text(Text("Standard bores")), url), bore.code) for bore in range_.bores)


def _gathered(found: Iterator[Found], display: Display) -> list[Correction]:
    """The same correction in many sizes is listed once."""
    gathered: dict[tuple[str, str, str], Correction] = {}
    for row, place, size_name, repeats in found:
        # Sorted, since PostgreSQL does not keep the order of a mapping.
        for key, entry in sorted(row.corrections.items()):
            if key in repeats:
                continue
            figure, value = _figure(row, key, display)
            wording = (figure, display.text(str(entry.get("printed", ""))), display.text(entry.get("reason", "")))
            correction = gathered.setdefault(wording, Correction(*wording, bool(entry.get("doubtful"))))
            for items, item in ((correction.places.setdefault(place, []), size_name), (correction.values, value)):
                if item and item not in items:
                    items.append(item)
    return list(gathered.values())


def _figure(row: Any, key: str, display: Display) -> tuple[str, str]:
    """Its name, and the value that is used."""
    if key in getattr(row, "dimensions", ()):
        label, unit, value = display.text(Text("Dimension {letter}", letter=key)), "mm", row.dimensions[key]
    elif key in FIELDS:
        # A hub and a size both have a length.
        name, unit = (HUB_FIELDS if hasattr(row, "bush") else SIZE_FIELDS).get(key, FIELDS[key])
        value = dict(row.stiffness).get(SHARES[key]) if key in SHARES else getattr(row, key, "")
        label = display.text(name)
    else:
        (label, unit), value = detail_heading(key, display), getattr(row, "details", {}).get(key, "")
    if value is None:
        return label, display.text(Text("left blank"))
    return label, display.quantity(value, unit) if isinstance(value, int | float) else str(value)
