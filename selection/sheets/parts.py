"""What to order, what to keep as a spare, and how to fit it."""

import re
from collections.abc import Iterator

from catalogue.records import Size
from selection.documents.document import Section, column, facts, table
from selection.engine.installation import installation_targets
from selection.engine.text import Text, stored
from selection.orders.order import MM_PER_INCH, End, Order
from selection.presentation.display import Display
from selection.sheets.footnotes import SIDES, Wording
from selection.sheets.ratings import details_on, element_rating
from selection.sheets.subject import Subject

HOLE_GAP = re.compile(r"for a ([\d.]+) (mm|in) gap")
# As with any coupling made for one gap.
SAME_GAP_MM = 1
TARGETS = (
    (Text("Align the offset to within"), "mm"),
    (Text("Align the angle to within"), "deg"),
    (Text("Set the axial position to within"), "mm"),
)

# How many (if that is printed), what, and its particulars.
Part = tuple[float | None, str, str]


def parts_section(order: Order, display: Display) -> Section:
    words = Wording(display)
    parts = [part for end in order.ends for part in _hub_parts(order, end, words)]
    elements = list(_elements(order, words))
    rows = [
        [display.figure(count), name, detail]
        for count, name, detail in (*parts, *_housing(order.size, words), *elements)
    ]
    notes = [words.say(Text("The order code is for the whole coupling."))]
    if number := _part_number(order.size, "Coupling"):
        notes.append(words.say(Text("Its part number is {number}.", number=number)))
    if elements:
        count, name, _ = elements[0]
        spare = f"{display.number(count)} × {name}" if count else name
        notes.append(words.say(Text("Keep as a spare: {part}.", part=spare)))
    columns = [column(words.say(Text("No.")), 1.2, "number"), column(words.say(Text("Part")), 3.4)]
    columns.append(column(words.say(Text("Particulars")), 5))
    return table("parts", words.say(Text("Parts to order")), columns, rows, notes + words.footnotes, narrow=True)


def spare_part(order: Order, display: Display) -> str:
    """The part that wears, with its particulars. Empty where there is none."""
    for count, name, detail in _elements(order, Wording(display)):
        return ", ".join(filter(None, (f"{display.number(count)} × {name}" if count else name, detail)))
    return ""


def installation_section(subject: Subject, display: Display) -> Section:
    words, size = Wording(display), subject.size
    targets = zip(TARGETS, installation_targets(size), strict=True)
    rows = [[words.say(label), display.quantity(value, unit)] for (label, unit), value in targets if value is not None]
    notes = [] if rows else [Text("The maker prints no alignment target. Align well inside the running limits.")]
    gap_mm = subject.fitting.gap_mm
    if gap_mm and size.driving_hubs and (size.max_gap_mm is None or subject.asked_gap_mm is not None):
        rows.append([words.say(Text("Set the gap to")), display.quantity(gap_mm, "mm")])
    holes, hole_notes = _hole_positions(subject)
    rows += words.details(holes, size.type.corrections)
    rows += words.details(details_on("installation", size), size.corrections)
    return facts(
        "installation", words.say(Text("Installation")), rows, [*words.footnotes, *map(words.say, hole_notes + notes)]
    )


def _hole_positions(subject: Subject) -> tuple[dict[str, float | str], list[Text]]:
    """For the gap asked for where the maker lists it, otherwise for every gap that it lists."""
    size, asked = subject.size, subject.asked_gap_mm
    listed = dict(details_on("holes", size))
    if not size.type.code.startswith("VS"):
        return {}, []
    if not listed:
        return {}, [Text("The catalogue prints no hole positions for this type: ask the maker for those of your gap.")]
    if asked is None:
        return listed, []
    matching = {label: holes for label, holes in listed.items() if abs(_gap_mm(label) - asked) <= SAME_GAP_MM}
    if matching:
        return matching, []
    return listed, [Text("No hole positions are printed for a {gap:mm} gap: ask the maker for them.", gap=asked)]


def _gap_mm(label: str) -> float:
    found = HOLE_GAP.search(label)
    return float(found[1]) * (MM_PER_INCH if found[2] == "in" else 1) if found else float("inf")


def _hub_parts(order: Order, end: End, words: Wording) -> Iterator[Part]:
    if (hub := end.hub) is None:
        return
    side = words.say(SIDES[end.side])
    if design := order.hub_design(end):
        side = words.say(Text("{side}, design {design}", side=side, design=design.code))
    if end.bore_mm and order.is_keyed(end):
        bore = words.say(Text("bored {bore} and keyed", bore=words.shaft(end.bore_mm)))
    elif end.bore_mm:
        bore = words.say(Text("bored {bore}, with no keyway", bore=words.shaft(end.bore_mm)))
    else:
        bore = words.say(Text("bore to be stated"))
    particulars = (side, "" if hub.bush else bore, _part_number(order.size, f"Hub {hub.name}"))
    yield 1, words.hub(hub, order.needs_steel_hubs), ", ".join(filter(None, particulars))
    if hub.bush:
        bush = words.marked(words.say(Text("Taper bush {number}", number=hub.bush)), hub.corrections, "bush")
        yield 1, bush, f"{side}, {bore}"


def _housing(size: Size, words: Wording) -> Iterator[Part]:
    outline = size.type.range.outline
    is_flanged = "Flange bolts" in size.details
    # Where a maker lists halves in place of hubs, a flanged sleeve is part of its half.
    if outline == "gear" and (not is_flanged or all(hub.name == "hub" for hub in size.hubs)):
        yield 2 if is_flanged else 1, words.say(Text("Geared sleeve")), ""
    if count := _count(size, "Flange bolts"):
        yield count, words.say(Text("Flange bolt")), str(size.details.get("Flange bolt size", ""))
    if outline == "blocks":
        yield (
            1,
            words.say(Text("Outer member")),
            size.flywheel and words.say(Text("For a flywheel to {flange}", flange=size.flywheel)),
        )
    if size.is_spacer:
        yield 1, words.say(Text("Spacer")), ""
    if size.mill_motor_frame:
        yield (
            1,
            words.say(Text("Driving flange")),
            words.say(Text("For motor frame {frame}", frame=size.mill_motor_frame)),
        )


def _elements(order: Order, words: Wording) -> Iterator[Part]:
    """The part that wears comes first."""
    size, rating = order.size, element_rating(order)
    grade = words.say(stored(rating.element.name)) if rating and not size.type.screened_only else ""
    match size.type.range.outline:
        case "cone_ring":
            pins, rings = _count(size, "Pins"), _count(size, "Rubber rings on each pin")
            yield pins and rings and pins * rings, words.say(Text("Rubber cone ring")), _part_number(size, "Cone ring")
            yield pins, words.say(Text("Pin assembly")), _part_number(size, "Pin assembly")
        case "jaw":
            yield 1, words.say(Text("Spider")), grade or _part_number(size, "Spider")
        case "split_element":
            yield (
                1,
                words.say(Text("Split element")),
                f"{size.type.code.removesuffix('-HTL')} {size.name}",
            )
        case "tyre":
            yield 1, words.say(Text("Tyre")), _part_number(size, "Tyre")
        case "disc":
            yield _count(size, "Disc packs"), words.say(Text("Disc pack")), ""
        case "blocks":
            blocks = _count(size, "Rubber blocks in all")
            yield (
                (blocks, words.say(Text("Rubber block")), grade)
                if blocks
                else (1, words.say(Text("Set of rubber blocks")), grade)
            )


def _count(size: Size, label: str) -> float | None:
    value = size.details.get(label)
    return None if isinstance(value, str) else value


def _part_number(size: Size, part: str) -> str:
    return str(details_on("parts", size).get(f"{part} part number", ""))
