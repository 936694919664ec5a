"""Duty lists for tests."""

import io

import openpyxl

from selection.batch.outcomes import outcomes_of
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
    readings = [plan.read(plan.given(row), duty_list.catalogue, display) for row in duty_list.rows]
    return [" ".join(display.text(error.message) for error in reading.errors) or reading.values for reading in readings]
