"""Each selection method's factor tables, with their stored row and column names put into words."""

from collections.abc import Callable
from typing import NamedTuple

from django.utils.text import capfirst

from catalogue.records import Catalogue, FactorTable, Range
from selection.engine.load import LOAD_CLASS_NAMES
from selection.engine.text import Formula, Text, stored
from selection.presentation.display import Display
from selection.web.browse.method_tables import method_tables
from selection.web.browse.table import Cell, Column, Table, TableMaker

NAMES = LOAD_CLASS_NAMES | {
    "motor": Text("Motor or turbine"),
    "multi_cylinder": Text("Engine with several cylinders"),
    "single_cylinder": Text("Engine with one cylinder"),
    "under_3_h": Text("under 3 hours a day"),
    "3_to_10_h": Text("3 to 10 hours a day"),
    "over_10_h": Text("over 10 hours a day"),
    "unidirectional": Text("One direction"),
    "reversing": Text("Reversing"),
    "electric_motor": Text("Electric motor"),
    "turbine": Text("Turbine"),
    "synchronous_motor": Text("Synchronous motor"),
    "petrol_engine": Text("Petrol engine"),
    **{f"diesel_{count}": Text("Diesel engine, {cylinders} cylinders", cylinders=count) for count in range(1, 7)},
    "diesel_over_6": Text("Diesel engine, more than 6 cylinders"),
    "diesel_vee": Text("Vee engine"),
    "lci_6": Text("Variable speed, 6-pulse LCI"),
    "lci_12": Text("Variable speed, 12-pulse LCI"),
    "pwm": Text("Variable speed, PWM inverter"),
    "cyclo": Text("Variable speed, cycloconverter"),
    "cascade": Text("Variable speed, cascade recovery"),
}


class Heading(NamedTuple):
    title: Text
    first_column: Text
    # How a numbered column is named.
    numbered: Callable[[float], Text] = lambda number: Formula("{number}", number=number)


STARTS, AMBIENT, DRIVE = Text("Starts an hour"), Text("Ambient temperature"), Text("Prime mover")
HEADINGS = {
    "Fm": Heading(Text("Fm: service factor"), DRIVE),
    "Fs": Heading(Text("Fs: factor for starts an hour"), Text("Rotation")),
    "Fr": Heading(
        Text("Fr: factor for speed and misalignment"),
        Text("Share of the maximum speed"),
        lambda angle: Formula("{angle:deg}", angle=angle),
    ),
    "Fp": Heading(Text("Fp: prime mover factor"), DRIVE),
    "fs": Heading(Text("fs: start factor"), STARTS, lambda starts: Text("up to {starts}", starts=starts)),
    "ft": Heading(Text("ft: temperature factor"), AMBIENT, lambda limit: Text("up to {limit:C}", limit=limit)),
    "St": Heading(Text("St: addition for temperature"), AMBIENT, lambda limit: Text("up to {limit:C}", limit=limit)),
    "load_class": Heading(Text("Factor where only the load class is known"), Text("Load class")),
}


class Method(NamedTuple):
    slug: str
    title: str
    ranges: list[Range]
    tables: list[Table]


def methods(catalogue: Catalogue, display: Display) -> list[Method]:
    """Those that a range on offer uses."""
    ranges = catalogue.ranges.values()
    return [
        Method(
            method,
            ", ".join(f"{each.maker.name} {display.text(each.name)}" for each in ranges if each.method == method),
            [range_ for range_ in ranges if range_.method == method],
            method_tables(catalogue.methods[method], catalogue, display)
            if method in catalogue.methods
            else [
                _table(f"{method}-{name}", name, factors, TableMaker(display))
                for (owner, name), factors in catalogue.factors.items()
                if owner == method
            ],
        )
        for method in dict.fromkeys(range_.method for range_ in ranges)
    ]


def _table(id_: str, name: str, factors: FactorTable, maker: TableMaker) -> Table:
    heading = HEADINGS.get(name) or Heading(stored(name), stored(name))
    row_keys, column_keys = (_in_order([key[place] for key in factors.cells]) for place in (0, 1))
    column_names = [_named(key, heading.numbered, maker.display) for key in column_keys]
    figures = [[maker.cell(factors.cells.get((row, key)), "", {}, "") for key in column_keys] for row in row_keys]
    if row_keys == [""]:
        columns = [maker.column(Text("Factor"))]
        rows = [[Cell(label), figure] for label, figure in zip(column_names, figures[0], strict=True)]
    else:
        columns = [Column(label) for label in column_names]
        row_names = [_named(key, lambda share: Formula("{share:%}", share=share), maker.display) for key in row_keys]
        rows = [[Cell(label), *cells] for label, cells in zip(row_names, figures, strict=True)]
    note = maker.say(Text("Source: {source}.", source=stored(factors.source))) if factors.source else ""
    return maker.table(id_, heading.title, [maker.text_column(heading.first_column), *columns], rows, note)


def _is_number(key: str) -> bool:
    return key.replace(".", "", 1).isdecimal()


def _in_order(keys: list[str]) -> list[str]:
    return sorted(dict.fromkeys(keys), key=lambda key: float(key) if _is_number(key) else 0)


def _named(key: str, numbered: Callable[[float], Text], display: Display) -> str:
    parts = [numbered(float(part)) if _is_number(part) else NAMES.get(part, part) for part in key.split("/")]
    return capfirst(", ".join(map(display.text, parts))) or ""
