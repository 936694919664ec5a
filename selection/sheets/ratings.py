"""The sheet's ratings, mass, inertia, stiffness and other printed figures."""

import re
from collections.abc import Iterator

from catalogue.records import CouplingType, ElementRating, Printed, Size
from selection.documents.document import Section, column, facts, table
from selection.engine.text import Text, stored
from selection.orders.hub_designs import DESIGN_LABEL
from selection.orders.order import Order
from selection.orders.spares import PART_NUMBER_LABEL
from selection.presentation.display import Display
from selection.sheets.footnotes import Wording

TORQUES = (
    ("nominal_torque_nm", Text("Nominal torque"), "Nm"),
    ("max_torque_nm", Text("Maximum torque"), "Nm"),
    ("vibratory_torque_nm", Text("Vibratory torque"), "Nm"),
    ("rating_kw_per_100rpm", Text("Basic rating"), "kW/100 rpm"),
    ("heat_limit_w", Text("Allowable heat at 30 °C"), "W"),
)
SPEEDS = (
    ("max_speed_rpm", Text("Maximum speed"), "rpm"),
    ("balanced_speed_rpm", Text("Maximum speed, balanced"), "rpm"),
)
MISALIGNMENTS = (
    ("max_angle_deg", Text("Angular misalignment"), "deg"),
    ("max_offset_mm", Text("Parallel offset"), "mm"),
    ("max_axial_mm", Text("Axial movement"), "mm"),
    ("angular_swing_mm", Text("Angular misalignment, dial swing"), "mm"),
    ("radial_swing_mm", Text("Parallel offset, dial swing"), "mm"),
)
SIDE_INERTIAS = (
    ("driving_inertia_kgm2", Text("Inertia of the driving side"), "kgm2"),
    ("driven_inertia_kgm2", Text("Inertia of the driven side"), "kgm2"),
)
# Where a detail is shown, by the words of its label. The first match counts, and the rest are "other".
DETAIL_TOPICS = {
    "parts": PART_NUMBER_LABEL,
    "designs": DESIGN_LABEL,
    "holes": re.compile(r"^Hole positions"),
    "other": re.compile(r"^DIN |position|pitch|Diameter"),
    "installation": re.compile(r"tightening|bolt|screw|^Pin thread|^Grease|^Oil", re.IGNORECASE),
    "mass": re.compile(r"\b(mass|inertia)\b", re.IGNORECASE),
}


def relabelled(type_: CouplingType, name: str) -> Text | None:
    if name == "max_angle_deg" and type_.gear_meshes is not None:
        return Text("Angular misalignment of each mesh")
    if name == "balanced_speed_rpm" and type_.range.method == "rx":
        return Text("Maximum speed, balanced steel hubs")
    return None


def details_on(topic: str, size: Size) -> Printed:
    """Sorted, since PostgreSQL does not keep their order."""
    return {label: value for label, value in sorted(size.details.items()) if _topic(label) == topic}


def has_own_ratings(size: Size) -> bool:
    """A size that is only screened with another's ratings must not be shown with them."""
    return not (size.type.screened_only and size.rated_as)


def element_rating(order: Order) -> ElementRating | None:
    """Of the spider or rubber grade asked for, else of the one that the maker supplies as standard."""
    ratings = order.size.element_ratings
    if order.element:
        return ratings.get(order.element.code)
    return next((rating for rating in ratings.values() if rating.element.is_standard), None)


def ratings_section(order: Order, display: Display) -> Section:
    words, size, rating = Wording(display), order.size, element_rating(order)
    type_, notes = size.type, []
    borrowed = not has_own_ratings(size)
    fields = (*TORQUES, *SPEEDS, *MISALIGNMENTS)
    rows = [[words.say(Text("Torque rating")), words.say(Text("ask the maker"))]] if borrowed else []
    for name, label, unit in (SPEEDS[:1] if type_.gear_meshes == 0 else ()) if borrowed else fields:
        owner = rating if getattr(rating, name, None) is not None else size
        if getattr(owner, name, None) is not None:
            rows.append([words.say(relabelled(type_, name) or label), words.field(owner, name, unit)])
    rows += _temperatures(order, None if borrowed else rating, words)
    if size.guidance_only:
        notes.append(Text("The maker prints this size's figures for guidance only."))
    notes.append(Text("Source: {source}.", source=stored(size.source)))
    return facts("ratings", words.say(Text("Ratings and limits")), rows, [*words.footnotes, *map(words.say, notes)])


def mass_section(size: Size, display: Display) -> Section:
    words = Wording(display)
    rows = [
        [words.say(Text("Mass")), words.field(size, "mass_kg", "kg")],
        [words.say(Text("Inertia")), words.field(size, "inertia_kgm2", "kgm2")],
        *(
            [words.say(label), words.field(size, name, unit)]
            for name, label, unit in SIDE_INERTIAS
            if getattr(size, name)
        ),
        *words.details(details_on("mass", size), size.corrections),
    ]
    return facts("mass", words.say(Text("Mass and inertia")), rows, words.footnotes)


def stiffness_section(size: Size, display: Display) -> Section:
    words = Wording(display)
    # A rigid coupling has no mesh, so the stiffness that it borrows with its rating is not its own.
    ratings = [rating for rating in size.element_ratings.values() if rating.stiffness and size.type.gear_meshes != 0]
    shares = sorted({share for rating in ratings for share, _ in rating.stiffness})
    rows = []
    for rating in ratings:
        element, points = rating.element, dict(rating.stiffness)
        name = words.say(element.name) if element.kind == "stiffness_bound" else element.code
        cells = [
            words.marked(
                display.figure(points.get(share), "Nm/rad"),
                rating.corrections,
                f"stiffness_{round(share * 100)}_nm_per_rad",
            )
            for share in shares
        ]
        rows.append([words.marked(name, element.corrections, "stiffness"), *cells])
    columns = [column(words.say(Text("At this share of the nominal torque")), 2.2)]
    columns += [column(display.quantity(share * 100, "%"), 1, "number") for share in shares]
    title = words.say(Text("Torsional stiffness ({unit})", unit=display.unit("Nm/rad")))
    return table("stiffness", title, columns, rows, words.footnotes)


def other_section(order: Order, display: Display) -> Section:
    words, size, notes = Wording(display), order.size, []
    rows = list(words.details(details_on("other", size), size.corrections))
    if (rating := element_rating(order)) and rating.details:
        rows += words.details(dict(sorted(rating.details.items())), rating.corrections)
        notes.append(words.say(Text("Stiffnesses and forces are for {element}.", element=stored(rating.element.name))))
    return facts("other", words.say(Text("Other figures")), rows, words.footnotes + notes)


def _temperatures(order: Order, rating: ElementRating | None, words: Wording) -> Iterator[list[str]]:
    type_ = order.size.type
    low, high = type_.min_ambient_c, type_.max_ambient_c
    if rating and rating.element.kind == "spider":
        label, low, high = (
            Text("Spider temperature"),
            rating.element.min_temperature_c,
            rating.element.max_temperature_c,
        )
    else:
        label = Text("Ambient temperature")
    if low is not None and high is not None:
        shown = words.say(Text("{low:C} to {high:C}", low=low, high=high))
        yield [words.say(label), words.marked(shown, type_.corrections, "min_ambient_c")]


def _topic(label: str) -> str:
    return next((topic for topic, pattern in DETAIL_TOPICS.items() if pattern.search(label)), "other")
