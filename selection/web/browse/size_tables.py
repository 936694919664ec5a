"""A type's tables: one row for each size, which leads to its dimension sheet."""

from collections.abc import Sequence

from catalogue.records import Hub, Size
from selection.engine.text import Text, stored
from selection.presentation.display import Display
from selection.presentation.links import sheet_url
from selection.sheets.dimensions import FIELD_MEANINGS, HUB_MEANINGS, SHORTEST
from selection.sheets.footnotes import CONVERTED_UNITS, LABEL_UNIT
from selection.sheets.ratings import MISALIGNMENTS, SIDE_INERTIAS, SPEEDS, TORQUES, has_own_ratings, relabelled
from selection.web.browse.table import NOT_PRINTED, Cell, Table, TableMaker

SIZE = Text("Size")
GUIDANCE_MARK = "†"
BODY = (
    *((name, label, "mm") for name, label in FIELD_MEANINGS.items()),
    ("mass_kg", Text("Mass"), "kg"),
    ("inertia_kgm2", Text("Inertia"), "kgm2"),
    *SIDE_INERTIAS,
)
HUB_FIGURES = (
    ("min_bore_mm", Text("Smallest bore"), "mm"),
    ("max_bore_mm", Text("Largest bore"), "mm"),
    ("usual_bore_mm", Text("Largest bore without approval"), "mm"),
    ("heavy_bore_mm", Text("Largest bore for heavy duty"), "mm"),
    *((name, label, "mm") for name, label in HUB_MEANINGS.items()),
    ("bush", Text("Taper bush"), ""),
)
STIFFNESS_SHARES = (0.1, 0.25, 0.5, 0.75, 1.0)


def main_tables(sizes: Sequence[Size], display: Display) -> list[Table]:
    makers = (_ratings, _element_torques, _bodies, _hubs)
    return [table for make in makers if (table := make(sizes, TableMaker(display))).rows]


def further_tables(sizes: Sequence[Size], display: Display) -> list[Table]:
    makers = (_letters, _stiffness, _details)
    return [table for make in makers if (table := make(sizes, TableMaker(display))).rows]


def _size_cell(size: Size, maker: TableMaker, url: str = "") -> Cell:
    label = ", ".join(filter(None, (size.printed_name or size.name, maker.say(size.version))))
    return Cell(label + (GUIDANCE_MARK if size.guidance_only else ""), url or sheet_url(size))


def once_each(sizes: Sequence[Size]) -> list[Size]:
    """The first version of each size. Its others have the same hubs and elements."""
    return list({size.name: size for size in reversed(sizes)}.values())[::-1]


def _ratings(sizes: Sequence[Size], maker: TableMaker) -> Table:
    fields = [field for field in (*TORQUES, *SPEEDS, *MISALIGNMENTS) if hasattr(sizes[0], field[0])]
    columns = [maker.column(relabelled(sizes[0].type, name) or label, unit) for name, label, unit in fields]
    rows = [
        [_size_cell(size, maker), *(maker.field(size, name, unit) for name, _, unit in fields)]
        for size in sizes
        if has_own_ratings(size)
    ]
    return maker.table("ratings", Text("Ratings and limits"), [maker.text_column(SIZE), *columns], rows)


def _element_torques(sizes: Sequence[Size], maker: TableMaker) -> Table:
    fields = TORQUES[:3]
    rows = [
        [
            _size_cell(size, maker, sheet_url(size, rating.element)),
            Cell(maker.say(rating.element.name)),
            *(maker.field(rating, name, unit) for name, _, unit in fields),
        ]
        for size in once_each(sizes)
        for rating in size.element_ratings.values()
        if rating.nominal_torque_nm and has_own_ratings(size)
    ]
    columns = [maker.text_column(SIZE), maker.text_column(Text("Element"))]
    columns += [maker.column(label, unit) for _, label, unit in fields]
    return maker.table("element-torques", Text("Torque with each element"), columns, rows)


def _bodies(sizes: Sequence[Size], maker: TableMaker) -> Table:
    shortest = SHORTEST if any(size.max_gap_mm for size in sizes) else {}
    columns = [maker.column(shortest.get(name, label), unit) for name, label, unit in BODY]
    rows = [[_size_cell(size, maker), *(maker.field(size, name, unit) for name, _, unit in BODY)] for size in sizes]
    sources = [stored(source) for source in dict.fromkeys(size.source for size in sizes) if source]
    note = maker.say(Text("Source: {source}.", source=sources)) if sources else ""
    return maker.table("sizes", Text("Size and mass"), [maker.text_column(SIZE), *columns], rows, note)


def _hubs(sizes: Sequence[Size], maker: TableMaker) -> Table:
    rows = [
        [
            _size_cell(size, maker),
            Cell(maker.words.hub(hub)),
            *(maker.field(hub, name, unit) for name, _, unit in HUB_FIGURES),
        ]
        for size in once_each(sizes)
        for hub in size.hubs
    ]
    columns = [maker.text_column(SIZE), maker.text_column(Text("Hub"))]
    columns += [maker.column(label, unit) for _, label, unit in HUB_FIGURES]
    return maker.table("hubs", Text("Hubs and bores"), columns, rows)


def _lettered(size: Size) -> list[Size | Hub]:
    return [size, *size.hubs]


def _letters(sizes: Sequence[Size], maker: TableMaker) -> Table:
    def cell(size: Size, letter: str) -> Cell:
        owner = next((row for row in _lettered(size) if letter in row.dimensions), size)
        return maker.cell(owner.dimensions.get(letter), "mm", owner.corrections, letter)

    found = {letter for size in sizes for row in _lettered(size) for letter in row.dimensions}
    letters = sorted(found, key=lambda letter: (letter.upper(), letter))
    columns = [maker.text_column(SIZE), *(maker.column(letter) for letter in letters)]
    rows = [[_size_cell(size, maker), *(cell(size, letter) for letter in letters)] for size in sizes]
    title = Text("The maker's drawing letters ({unit})", unit=maker.display.unit("mm"))
    note = maker.say(Text("Where a size has a choice of hubs, these are the figures of its first."))
    return maker.table("letters", title, columns, rows, note if any(len(size.hubs) > 2 for size in sizes) else "")


def _stiffness(sizes: Sequence[Size], maker: TableMaker) -> Table:
    rows = [
        [
            _size_cell(size, maker),
            maker.cell(maker.say(rating.element.name), "", rating.element.corrections, "stiffness"),
            *(
                maker.cell(dict(rating.stiffness).get(share), "Nm/rad", rating.corrections, stiffness_field(share))
                for share in STIFFNESS_SHARES
            ),
            maker.field(rating, "heat_limit_w", "W"),
        ]
        for size in once_each(sizes)
        for rating in size.element_ratings.values()
        if rating.stiffness and has_own_ratings(size) and size.type.gear_meshes != 0
    ]
    columns = [maker.text_column(SIZE), maker.text_column(Text("Element"))]
    columns += [maker.column(Text("At {share:%}", share=100 * share), "Nm/rad") for share in STIFFNESS_SHARES]
    columns.append(maker.column(Text("Allowable heat at 30 °C"), "W"))
    return maker.table("stiffness", Text("Torsional stiffness, by share of the nominal torque"), columns, rows)


def stiffness_field(share: float) -> str:
    return f"stiffness_{round(100 * share)}_nm_per_rad"


def detail_heading(label: str, display: Display) -> tuple[str, str]:
    """A detail's label without its unit, and that unit, where it is one that is converted for the reader."""
    found = LABEL_UNIT.search(label)
    unit = CONVERTED_UNITS.get(found[1], "") if found else ""
    return LABEL_UNIT.sub("", display.text(label)) if unit else display.text(label), unit


def _detail(size: Size, label: str, display: Display) -> float | str:
    value = size.details.get(label, NOT_PRINTED)
    return display.text(value) if isinstance(value, str) else value


def _details(sizes: Sequence[Size], maker: TableMaker) -> Table:
    labels = sorted({label for size in sizes for label in size.details})
    headings = {label: detail_heading(label, maker.display) for label in labels}
    columns = [maker.text_column(SIZE), *(maker.column(*heading) for heading in headings.values())]
    rows = [
        [
            _size_cell(size, maker),
            *(
                maker.cell(_detail(size, label, maker.display), unit, size.corrections, label)
                for label, (_, unit) in headings.items()
            ),
        ]
        for size in sizes
    ]
    return maker.table("details", Text("Other figures"), columns, rows)
