"""The tables that belong to a whole range, and those of the driven machines."""

from dataclasses import replace
from itertools import groupby
from string import ascii_lowercase

from django.utils.text import capfirst

from catalogue.records import Application, Catalogue, Range
from selection.engine.factor_origins import origin
from selection.engine.load import LOAD_CLASS_NAMES
from selection.engine.text import Text
from selection.orders.order import RADICON_METHODS
from selection.presentation.display import Display
from selection.presentation.links import with_query
from selection.web.browse.table import Cell, Table, TableMaker

ELEMENT_FIGURES = (
    ("min_temperature_c", Text("Lowest temperature"), "C"),
    ("max_temperature_c", Text("Highest temperature"), "C"),
    ("magnifier", Text("Dynamic magnifier M"), ""),
    ("relative_damping", Text("Relative damping ψ"), ""),
)
BORE_LIMITS = (
    ("bore_limits", Text("Bore limits"), ""),
    ("keyway_width_limits", Text("Keyway width"), ""),
    ("keyway_depth_limits", Text("Keyway depth"), ""),
)
MACHINE_FACTORS = (
    ("load_class", Text("Radicon load class"), "radicon"),
    ("rx_fb", Text("RX fb"), "rx"),
    ("viva_sf", Text("Viva SF"), "viva"),
    ("renold_fm", Text("Renold Fm"), "renold"),
)
REFERRED = {"load_class": "radicon_consult", "viva_sf": "viva_consult"}


def element_table(range_: Range, display: Display) -> Table:
    maker = TableMaker(display)
    standard = maker.say(Text("standard"))
    rows = [
        [
            Cell(maker.say(element.name) + (f" ({standard})" if element.is_standard else "")),
            *(maker.field(element, name, unit) for name, _, unit in ELEMENT_FIGURES),
            maker.cell(maker.say(element.description), "", {}, ""),
        ]
        for element in range_.elements
        if element.kind != "stiffness_bound"
    ]
    columns = [maker.text_column(Text("Element")), *(maker.column(label, unit) for _, label, unit in ELEMENT_FIGURES)]
    return maker.table("elements", Text("Elements"), [*columns, maker.text_column(Text("Character"))], rows)


def bore_table(range_: Range, display: Display) -> Table:
    maker = TableMaker(display)
    fits = {"bored": Text("Bored hub"), "taper_bush": Text("Taper bush")}
    rows = [
        [
            maker.field(bore, "code"),
            Cell(maker.say(Text("Bored hub, taper key") if bore.taper_key else fits[bore.hub_fit])),
            maker.field(bore, "bore_mm", "mm"),
            *(maker.field(bore, name) for name, _, _ in BORE_LIMITS),
            Cell(maker.say(bore.source)),
        ]
        for bore in range_.bores
    ]
    columns = [maker.text_column(Text("Code")), maker.text_column(Text("Fit")), maker.column(Text("Bore"), "mm")]
    columns += [*(maker.column(label) for _, label, _ in BORE_LIMITS), maker.text_column(Text("Source"))]
    note = maker.say(Text("Limits and keyways are as printed: in inches for an inch bore, otherwise in mm."))
    return maker.table("bores", Text("Standard bores"), columns, rows, note)


def machine_url(machine: Application) -> str:
    return with_query("/", {"application": machine.slug})


def machine_tables(catalogue: Catalogue, display: Display) -> list[Table]:
    """One for each industry."""

    def industry(machine: Application) -> str:
        return display.text(machine.industry or Text("Other machines"))

    machines = sorted(catalogue.applications.values(), key=lambda one: (industry(one), one.name_in(display.language)))
    factors = _factors_in_use(catalogue)
    tables = []
    for number, (title, group) in enumerate(groupby(machines, industry), 1):
        maker = TableMaker(display)
        columns = [maker.text_column(Text("Driven machine")), *(maker.column(label) for _, label, _ in factors)]
        letters: dict[Text, str] = {}
        rows = [_machine_row(machine, factors, catalogue, maker, letters) for machine in group]
        table = maker.table(f"industry-{number}", capfirst(title) or "", columns, rows)
        legend = [f"{letter}: {display.text(working)}" for working, letter in letters.items()]
        tables.append(replace(table, footnotes=[*table.footnotes, *legend]))
    return tables


def _factors_in_use(catalogue: Catalogue) -> list[tuple[str, Text, str]]:
    return [each for each in MACHINE_FACTORS if catalogue.uses(*RADICON_METHODS if each[2] == "radicon" else each[2:])]


def _machine_row(
    machine: Application,
    factors: list[tuple[str, Text, str]],
    catalogue: Catalogue,
    maker: TableMaker,
    letters: dict[Text, str],
) -> list[Cell]:
    """Each origin gets a letter when it first comes up."""
    row = [Cell(machine.name_in(maker.display.language), machine_url(machine))]
    for name, _, method in factors:
        value = getattr(machine, name)
        if value is None or getattr(machine, REFERRED.get(name, ""), False):
            row.append(Cell(maker.say(Text("by cut-out power") if value is None else Text("ask the maker"))))
            continue
        cell = maker.cell(
            maker.say(LOAD_CLASS_NAMES[value]) if name == "load_class" else value, "", machine.corrections, name
        )
        if machine.origin_of(method) != "printed":
            letter = letters.setdefault(origin(machine, method, catalogue)[0], ascii_lowercase[len(letters)])
            cell = cell._replace(text=f"({cell.text})\N{NO-BREAK SPACE}{letter}")
        row.append(cell)
    return row
