from importlib import import_module
from types import SimpleNamespace

import pytest
from django.apps import apps
from django.db import connection

from selection.enquiries.frozen.storage import pack
from selection.enquiries.models import SavedSelection

migration = import_module("selection.enquiries.migrations.0006_guesses_in_saved_links")
QUERY = "power_kw=11&speed_rpm=1440&load_class=uniform&driving_shaft_mm=42"


@pytest.mark.parametrize(
    ("rows", "query"),
    [
        ([["Speed", "1440 rpm"], ["Starts an hour", "1 (assumed)"], ["Driving shaft", "42 mm"]], QUERY),
        ([["Speed", "1440 rpm"], ["Driving shaft", "42 mm (assumed)"]], QUERY + "%3F"),
        ([["Drehzahl", "1440 U/min (angenommen)"], ["Antriebswelle", "42 mm"]], QUERY.replace("1440", "1440%3F")),
    ],
)
def test_what_a_saved_report_calls_assumed_is_assumed_in_its_link(db, rows, query):
    packed = pack({"report": {"sections": [{"id": "duty", "rows": [{"cells": cells} for cells in rows]}]}})
    SavedSelection.objects.bulk_create([SavedSelection(summary={"query": QUERY}, packed=packed)])
    migration.mark_guesses(apps, SimpleNamespace(connection=connection))
    saved = SavedSelection.objects.get()
    assert (saved.summary["query"], bytes(saved.packed)) == (query, packed)
