"""The list that people download to fill in."""

from catalogue.records import Catalogue
from selection.batch.labels import LABELS
from selection.engine.fields import FIELDS
from selection.engine.text import Text
from selection.presentation.display import METRIC, US, Display
from tabular.cells import Cell

# Each is understood as a heading whatever the reader's language, so they are not left to the translations.
HEADINGS = {
    "en": "Tag, Power, Speed, Driven machine, Driving shaft, Driven shaft, Hours per day, Starts per hour, "
    "Ambient temperature, Shaft gap, Prime mover, Cylinders, Reversing",
    "de": "Kennung, Leistung, Drehzahl, Arbeitsmaschine, Antriebswelle, Abtriebswelle, Stunden pro Tag, "
    "Anläufe pro Stunde, Umgebungstemperatur, Wellenabstand, Antriebsmaschine, Zylinder, Reversierbetrieb",
    "it": "Sigla, Potenza, Velocità, Macchina condotta, Albero motore, Albero condotto, Ore al giorno, "
    "Avviamenti all'ora, Temperatura ambiente, Distanza alberi, Motore primo, Cilindri, Inversione",
}
UNITS = ("", "kW", "rpm", "", "mm", "mm", "", "", "C", "mm", "", "", "")
MACHINE_COLUMN = 3
EXAMPLES: dict[str, list[list[Cell]]] = {
    METRIC: [
        ["P-101", 11, 1460, "centrifugal-pump", 42, 38, 24, 1, 30, 140],
        ["C-201", 7.5, 50, "belt-conveyor-uniformly-fed", 60, 65, 16, 4],
        ["K-301", "75 hp", 2960, "screw-compressor", '1-7/8"', 45],
    ],
    US: [
        ["P-101", 15, 1760, "centrifugal-pump", '1-5/8"', 1.375, 24, 1, 90, 5],
        ["C-201", 10, 50, "belt-conveyor-uniformly-fed", 2.375, 2.5, 16, 4],
        ["K-301", "55 kW", 3560, "screw-compressor", "55 mm", 1.75],
    ],
}


def duty_rows(catalogue: Catalogue, display: Display) -> list[list[Cell]]:
    names = HEADINGS[display.language].split(", ")
    rows: list[list[Cell]] = [
        [f"{name} ({display.unit(unit)})" if unit else name for name, unit in zip(names, UNITS, strict=True)]
    ]
    for example in EXAMPLES[display.units]:
        if machine := catalogue.applications.get(str(example[MACHINE_COLUMN])):
            rows.append([*example[:MACHINE_COLUMN], machine.name_in(display.language), *example[MACHINE_COLUMN + 1 :]])
    return rows


def template_sheets(catalogue: Catalogue, display: Display) -> dict[str, list[list[Cell]]]:
    """The list, and two sheets to look things up in."""
    names = sorted(machine.name_in(display.language) for machine in catalogue.applications.values())
    machines: list[list[Cell]] = [[name] for name in (display.text(LABELS["application"]), *names)]
    fields: list[list[Cell]] = [
        [name, display.text(each.label), ", ".join(each.choices)] for name, each in FIELDS.items()
    ]
    header: list[Cell] = [display.text(text) for text in (Text("Heading"), Text("Meaning"), Text("Values"))]
    return {
        display.text(Text("Duties")): duty_rows(catalogue, display),
        display.text(Text("Machines")): machines,
        display.text(Text("More columns")): [header, *fields],
    }
