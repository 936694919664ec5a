"""Tables that the first release exported still import."""

import csv
import io
import zipfile

import pytest

from catalogue.exchange.columns import TABLES, column_headed
from catalogue.exchange.importing import import_table
from catalogue.history.edits import values_of
from catalogue.models import Application, Factor, Size
from tests.support.first_release import EXAMPLES

pytestmark = pytest.mark.django_db


def exported(name):
    with zipfile.ZipFile(EXAMPLES / "tables.zip") as archive:
        return archive.read(name)


def columns_added_since(table):
    model, headings = TABLES[table], next(csv.reader(io.StringIO(exported(f"{table}.csv").decode("utf-8-sig"))))
    old = {column_headed(model, heading).field for heading in headings}
    fields = [field for field in model.data_fields() if field not in old]
    return {row.pk: values_of(row, fields) for row in model.objects.all()}


def import_file(name):
    table = name.partition(".")[0]
    before = columns_added_since(table)
    outcome = import_table(TABLES[table], exported(name), name, lambda *_: True)
    assert not outcome.notes, name
    assert before.items() <= columns_added_since(table).items(), name


def test_every_table_imports_and_leaves_newer_columns_alone():
    with zipfile.ZipFile(EXAMPLES / "tables.zip") as archive:
        names = [name for name in archive.namelist() if name.endswith(".csv")]
    assert len(names) == 16
    for name in names:
        import_file(name)
    assert Size.objects.get_by_natural_key("X611", "07").mass_kg == 49.25
    assert Size.objects.get_by_natural_key("FX", "20").hubs.count() == 1
    assert Factor.objects.get_by_natural_key("rx", "fs", "", "200").value == 1.25


def test_a_workbook_imports():
    import_file("application.xlsx")
    pump = Application.objects.get(slug="centrifugal-pump")
    assert (pump.rx_fb, pump.viva_sf, pump.renold_fm, pump.is_pump) == (1.3, 1.25, 1.75, True)
