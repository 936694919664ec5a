"""An export that is opened in a spreadsheet, saved in some other way and imported changes nothing."""

import csv
import io
import re

import pytest

from catalogue.exchange.exporting import export_table
from catalogue.exchange.importing import import_table
from catalogue.models import CATALOGUE_MODELS, Application, Element, Factor, Hub, Size, StandardBore
from tabular.reading import read_sheets
from tabular.writing import xlsx_bytes

pytestmark = pytest.mark.django_db


def differences(model, content):
    return [(edit.title, edit.differences) for edit in import_table(model, content, "file", lambda *_: True).edits]


def opened(content):
    """As a spreadsheet holds a CSV file: whatever looks like a number is one."""
    rows = csv.reader(io.StringIO(content.decode("utf-8-sig"), newline=""))
    return [[float(cell) if re.fullmatch(r"-?\d+(\.\d+)?(e-?\d+)?", cell) else cell for cell in row] for row in rows]


def saved_as_text(rows, separator, decimal_mark, encoding):
    text = io.StringIO()
    csv.writer(text, delimiter=separator).writerows(
        [f"{cell:.10G}".replace(".", decimal_mark) if isinstance(cell, float) else cell for cell in row] for row in rows
    )
    return text.getvalue().encode(encoding, errors="replace")


@pytest.mark.parametrize("model", CATALOGUE_MODELS)
@pytest.mark.full
def test_every_table_through_a_german_spreadsheet(model):
    assert differences(model, saved_as_text(opened(export_table(model, "csv")), ";", ",", "cp1252")) == []


@pytest.mark.parametrize("model", [Size, StandardBore, Factor])
def test_as_exported(model):
    ids = list(model.objects.values_list("pk", flat=True))[::3]
    assert differences(model, export_table(model, "csv", ids)) == []
    assert differences(model, export_table(model, "xlsx", ids)) == []


@pytest.mark.parametrize(
    "save",
    [
        lambda rows: saved_as_text(rows, "\t", ".", "utf-16"),
        lambda rows: saved_as_text(rows, ",", ",", "utf-8"),
        lambda rows: saved_as_text(rows, ",", ".", "mac_roman"),
        lambda rows: saved_as_text(rows, ";", ",", "cp850"),
        lambda rows: saved_as_text(rows, ",", ".", "ascii"),
        lambda rows: xlsx_bytes({"Notes": [["Checked in May"]], "Table": [["Our table"], [], *rows]}),
    ],
)
def test_other_ways_of_saving(save):
    for model, step in ((Size, 9), (Application, 20), (Element, 1)):
        ids = list(model.objects.values_list("pk", flat=True))[::step]
        assert differences(model, save(opened(export_table(model, "csv", ids)))) == []


def test_sizes_that_became_numbers_are_still_found():
    content = xlsx_bytes({"Hubs": [["type", "size", "name", "length_mm"], ["X611", 7, "driving half", 101]]})
    assert [title for title, _ in differences(Hub, content)] == ["Hub X611 07 driving half"]
    content = b"type;name;gap_mm\nDCB-6;6211;5\nRB-SS;3,86;5\n"
    assert [title for title, _ in differences(Size, content)] == ["Size DCB-6 6211.0", "Size RB-SS 3.86"]


@pytest.mark.parametrize("text", ["=1+1", "+0.030/0", "-0.5 to 1", "@SUM(A1)", "'=A1"])
def test_text_like_a_formula_stays_text(size, text):
    size.source, size.details = text, {"Part number": text}
    size.save()
    as_csv, as_xlsx = (export_table(Size, file_format, [size.pk]) for file_format in ("csv", "xlsx"))
    assert opened(as_csv)[1][-1].startswith("'")
    assert read_sheets(as_xlsx)[0].rows[1].cells[-1] == text
    assert differences(Size, as_csv) == differences(Size, as_xlsx) == []


def test_a_row_of_units_and_a_total_are_left_out():
    header, *rows = opened(export_table(StandardBore, "csv"))
    units = ["mm" if heading.endswith("_mm") else "" for heading in header]
    content = saved_as_text([header, units, *rows[:5], ["Total", *[""] * (len(header) - 2), 5.0]], ",", ".", "utf-8")
    assert differences(StandardBore, content) == []


def test_a_total_that_sums_the_names_too_is_left_out():
    assert differences(Size, b"type,name,gap_mm\nRX,38,24\nRX,42,26\nTotal,80,50\n") == []


def test_a_table_saved_as_gbk():
    rows = opened(export_table(Application, "csv", Application.objects.values_list("pk", flat=True)[:40]))
    assert read_sheets(saved_as_text(rows, ",", ".", "gbk"))[0].encoding == "gb18030"
