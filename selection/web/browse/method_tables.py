"""The tables of a method that is held as rows."""

import math

from django.utils.text import capfirst

from catalogue.records import Catalogue, FactorValue, MethodFactor, TableMethod
from selection.engine.duty import LOAD_CLASSES
from selection.engine.fields import FIELDS
from selection.engine.load import LOAD_CLASS_NAMES
from selection.engine.methods.factor_reading import SCALES
from selection.engine.methods.sentences.tabled import ALIGNED, MISALIGNED, PRIME_MOVERS
from selection.engine.text import Formula, Text, quantity_text, stored
from selection.presentation.display import Display
from selection.web.browse.table import NOT_PRINTED, Cell, Table, TableMaker


def method_tables(method: TableMethod, catalogue: Catalogue, display: Display) -> list[Table]:
    tables = []
    for number, factor in enumerate(method.factors):
        id_ = f"{method.slug}-{number}"
        tables += [_values(id_, factor, TableMaker(display)), _machines(id_, factor, catalogue, TableMaker(display))]
    return [table for table in tables if table.rows]


def _values(id_: str, factor: MethodFactor, maker: TableMaker) -> Table:
    """A row for each prime mover and step, and a column for each load class."""
    cells = [cell for column in factor.columns.values() for cell in column]
    movers = list(dict.fromkeys(cell.prime_mover for cell in cells))
    cells.sort(key=lambda cell: (movers.index(cell.prime_mover), math.inf if cell.up_to is None else cell.up_to))
    lines: dict[str, dict[str, float]] = {}
    for cell in cells:
        parts = [part for part in (PRIME_MOVERS.get(cell.prime_mover), _step(factor, cell)) if part]
        label = ", ".join(map(maker.say, parts or [Text("Any drive")]))
        lines.setdefault(capfirst(label) or "", {})[cell.load_class] = cell.value
    classes = ("", *LOAD_CLASSES)
    rows = [
        [Cell(label), *(maker.cell(line.get(each), "", {}, "") for each in classes)] for label, line in lines.items()
    ]
    headings = [Text("Prime mover")] if any(movers) or not factor.scale else []
    if factor.scale:
        headings.append(Text("Misalignment") if factor.scale == "misaligned" else FIELDS[SCALES[factor.scale][0]].label)
    columns = [maker.text_column(Formula("{headings}", headings=headings))]
    columns += [maker.column(capfirst(maker.say(LOAD_CLASS_NAMES.get(each, Text("Factor")))) or "") for each in classes]
    notes = [*dict.fromkeys(stored(cell.note) for cell in cells if cell.note)]
    notes += [Text("Linear between these values.")] * factor.is_linear
    notes += [Text("It is added to the factor before it.")] * factor.is_added
    notes.append(Text("Source: {source}.", source=[*dict.fromkeys(stored(cell.source) for cell in cells)]))
    title = Formula("{symbol}: {name}", symbol=factor.symbol, name=stored(factor.name))
    return maker.table(id_, title, columns, rows, " ".join(map(maker.say, notes)))


def _step(factor: MethodFactor, cell: FactorValue) -> Text | None:
    if not factor.scale:
        return None
    if factor.scale == "misaligned":
        return ALIGNED if cell.up_to == 0 else MISALIGNED
    if cell.up_to is None:
        return Text("above that")
    edge = quantity_text(cell.up_to, SCALES[factor.scale][1])
    if factor.is_linear:
        return edge
    return Text("below {edge}", edge=edge) if cell.excludes_edge else Text("up to {edge}", edge=edge)


def _machines(id_: str, factor: MethodFactor, catalogue: Catalogue, maker: TableMaker) -> Table:
    rows = []
    for slug, row in factor.machines.items():
        said = Text("ask the maker") if row.is_referred else LOAD_CLASS_NAMES.get(row.load_class)
        value = maker.say(said) if said else maker.display.figure(row.value)
        if slug in catalogue.applications and value != NOT_PRINTED:
            name = catalogue.applications[slug].name_in(maker.display.language)
            shown = Cell(value if row.printed else f"({value})")
            rows.append([Cell(name), shown, maker.field(row, "high_inertia_value")])
    columns = [
        maker.text_column(Text("Driven machine")),
        maker.column(Text("Factor")),
        maker.column(Text("High inertia")),
    ]
    title = Text("{symbol} for each driven machine", symbol=factor.symbol)
    note = Text("A value in brackets is not printed by the maker. Any other machine goes by its load class.")
    return maker.table(f"{id_}-machines", title, columns, sorted(rows), maker.say(note))
