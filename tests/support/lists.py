"""Duty lists for tests."""

import io
import random
from urllib.parse import parse_qsl

import openpyxl

from selection.answers.reading import read_duty
from selection.batch.outcomes import outcomes_of, read_row
from selection.batch.understanding import Corrections, DutyList
from selection.presentation.display import display_for
from tabular.reading import read_sheets

CLEAN = (
    "Tag,power_kw,speed_rpm,application,driving_shaft_mm\nP-1,7.5,1480,centrifugal pump,38\nF-2,0.37,1400,ID fan,14\n"
)


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    output = io.BytesIO()
    book.save(output)
    return output.getvalue()


def understand(content, catalogue, language="en", system="metric", **corrections):
    return DutyList(read_sheets(content), Corrections(**corrections), catalogue, display_for(language, system))


def outcomes(duty_list):
    assert duty_list.is_ready
    plan, catalogue, display = duty_list.plan, duty_list.catalogue, duty_list.display
    return [outcome for row in duty_list.rows for outcome in outcomes_of(row, plan, catalogue, display)]


def duties(duty_list):
    """The metric values that each row is read as, or its messages."""
    assert duty_list.is_ready
    plan, display = duty_list.plan, duty_list.display
    rows = [read_row(row, plan, duty_list.catalogue, display)[0] for row in duty_list.rows]
    readings = [plan.read(row.given, duty_list.catalogue, display) for row in rows]
    return [" ".join(display.text(error.message) for error in reading.errors) or reading.values for reading in readings]


class Selected:
    """An outcome, with the duty that its link holds."""

    def __init__(self, outcome, catalogue):
        self.outcome, self.catalogue = outcome, catalogue

    def __getattr__(self, name):
        found = getattr(self.outcome, name)
        return found.replace("\u00a0", " ") if isinstance(found, str) else found

    @property
    def duty(self):
        return read_duty(dict(parse_qsl(self.outcome.duty_query)), self.catalogue, display_for())


def selected(content, catalogue, **options):
    return [Selected(outcome, catalogue) for outcome in outcomes(understand(content, catalogue, **options))]


PLANT_HEADER = ["Sl. No.", "Tag No.", "Drive description", "Qty", "Make", "Type", "Frame", "Rated KW", "R.P.M."]
PLANT_HEADER += ["Volt", "Amps", "Duty", "Mounting", "DE bearing", "Remarks"]
PLANT_DRIVES = [
    *("CW pump mtr no-{}", "ID fan {}", "Aux hyd. pump motor {}", "Belt conv. BC-{}", "Main hoist crane {}"),
    *("LT motor {}", "Ball mill {} main drive", "Air compressor {}", "Agitator tank {}", "Zorb unit {}", "Motor {}"),
]
PLANT_MOTORS = [(3.7, "112M"), (7.5, "D132M"), (15, "160L"), (37, "ND225S"), (75, "280S"), (160, "XK 4"), (22, "")]


def plant_list(row_count):
    """Rows as a works keeps them: made up, under a title, with a heading for each area and a total."""
    pick = random.Random(row_count).choice
    rows = [["Example Works: list of LT motors"], [], PLANT_HEADER]
    for number in range(1, row_count + 1):
        if number % 200 == 1:
            rows.append([f"AREA {number // 200 + 1}"])
        kw, frame = pick(PLANT_MOTORS)
        drive = [number, f"M-{1000 + number}", pick(PLANT_DRIVES).format(number % 90), pick([1, 1, 2]), "Acme"]
        motor = [pick(["sq cage", "SQ. CAGE", "slip ring"]), frame, kw, pick([1470, 1470, 980]), 415, round(kw * 1.8)]
        notes = [pick(["S1", "S1", "S4 40%"]), pick(["B3", "B3", "V1"]), "6312 C3", pick([""] * 20 + ["with brake"])]
        rows.append([*drive, *motor, *notes])
    return [*rows, ["", "", "Total", "", "", "", "", 12_345]]
