"""A site of the first release, upgraded to this one, has lost nothing and answers at every address that it had."""

import csv
import gzip
import io
import json
import lzma
import shutil

import pytest

from tests.support.first_release import EXAMPLES, INTERFACE, PASSWORD
from tests.support.matrices import full
from tests.support.server import Server
from tests.support.sites import SQLITE_FILE, Site

PUMP = {"power_kw": 11, "speed_rpm": 1460, "application": "centrifugal-pump", "driving_shaft_mm": 42}


@pytest.fixture(scope="module", params=["database", full("backup on sqlite"), full("backup on postgresql")])
def upgraded(request, tmp_path_factory):
    """Restoring migrates as far as the first release had, loads the rows and migrates on, as an upgrade would."""
    url = request.getfixturevalue("cluster").new_database() if "postgresql" in request.param else ""
    site = Site(tmp_path_factory.mktemp("upgraded"), url)
    if request.param == "database":
        (site.data_dir / SQLITE_FILE).write_bytes(lzma.decompress((EXAMPLES / f"{SQLITE_FILE}.xz").read_bytes()))
        site.run("manage", "prepare")
    else:
        site.run("manage", "restore", EXAMPLES / "backup.gz")
    site.run("manage", "backup", site.data_dir / "upgraded.gz")
    return site


@pytest.fixture(scope="module")
def admin(upgraded, ready_site):
    """Logged in to the running site."""
    shutil.copytree(ready_site.data_dir / "static", upgraded.data_dir / "static")
    with upgraded.connect() as database:
        # A list is kept for a day.
        database.execute("UPDATE batch_upload SET created = CURRENT_TIMESTAMP")
    with Server(upgraded) as server:
        visitor = server.visitor()
        assert visitor.log_in("admin", PASSWORD).status == 302
        yield visitor


def tables_in(backup):
    """Each table's rows, by their first column, which is the primary key."""
    tables = {}
    with gzip.open(backup, "rt", encoding="utf-8") as file:
        for line in map(json.loads, list(file)[1:]):
            if isinstance(line, dict):
                columns, rows = line["columns"], tables.setdefault(line["table"], {})
            else:
                row = dict(zip(columns, line, strict=True))
                rows[row.get("history_id", line[0])] = row
    return tables


def opened(visitor, address):
    response = visitor.get(address)
    while response.status in (301, 302):
        location = response.headers["Location"]
        response = visitor.get(location if location.startswith("/") else address.partition("?")[0] + location)
    return response


def test_everything_that_people_stored_is_as_it_was(upgraded):
    before, after = tables_in(EXAMPLES / "backup.gz"), tables_in(upgraded.data_dir / "upgraded.gz")
    assert [len(before[f"enquiries.{name}"]) for name in ("savedselection", "enquiry", "projectitem")] == [2, 2, 2]
    for table, rows in before.items():
        # An upgrade may correct the shipped rows, but not their history.
        if table.startswith("catalogue.") and not table.startswith(("catalogue.hist", "catalogue.change")):
            continue
        for key, row in rows.items():
            assert row.items() <= after[table][key].items(), table


def test_the_admins_edits_are_kept(upgraded):
    sizes = "SELECT s.name, mass_kg FROM catalogue_size s JOIN catalogue_couplingtype t ON t.id = type_id WHERE code ="
    masses = dict(upgraded.rows(f"{sizes} 'X611'"))
    assert masses["07"] == 49.25
    assert "11" in masses and "12" not in masses
    assert dict(upgraded.rows(f"{sizes} 'FX'")).keys() == {"10", "20"}
    factor = """SELECT value FROM catalogue_factor WHERE method = 'rx' AND "table" = 'fs' AND "column" = '200'"""
    assert upgraded.rows(factor) == [(1.25,)]
    machines = "SELECT rx_fb, viva_sf, renold_fm FROM catalogue_application WHERE slug ="
    assert upgraded.rows(f"{machines} 'centrifugal-pump'") == [(1.3, 1.25, 1.75)]
    assert upgraded.rows(f"{machines} 'dredge-pump'") == []
    assert upgraded.rows("SELECT name, email FROM catalogue_company") == [("Example Drives", "sales@example.com")]


def test_what_has_been_shipped_since_has_arrived(upgraded, seeded_sqlite):
    for query in (
        "SELECT app, name FROM django_migrations",
        "SELECT code FROM catalogue_couplingtype WHERE code != 'FX'",
        "SELECT slug, is_pump, is_fan FROM catalogue_application WHERE slug != 'dredge-pump'",
        "SELECT model, key FROM catalogue_seededrow WHERE key NOT LIKE '%dredge-pump%'",
    ):
        assert set(seeded_sqlite.rows(query)) <= set(upgraded.rows(query)), query


def test_the_edited_figures_and_the_added_maker_select(admin):
    candidates = {found["type"]: found for found in admin.select(**PUMP, starts_per_hour=150)["candidates"]}
    assert (candidates["RX"]["factors"]["fb"], candidates["RX"]["factors"]["fs"]) == (1.3, 1.25)
    [added] = [found for found in admin.select(**PUMP)["candidates"] if found["type"] == "FX"]
    assert (added["maker"], added["size"]) == ("Example Drives", "20")


def test_the_desk_shows_the_enquiries_and_the_project(admin):
    for address, texts in {
        "/desk/enquiries/1/": ("Test Customer", "Needed by March.", "Rang about the delivery.", "X611 07"),
        "/desk/enquiries/2/": ("Beispiel Müller", "Kühlwasserpumpe Süd", "FX 20"),
        "/desk/projects/1/": ("Quarry extension", "CV-1", "X611 07", "P-7", "FX 20"),
    }.items():
        page = admin.get(address).text.replace("\N{NO-BREAK SPACE}", " ")
        assert [text for text in texts if text not in page] == []


def test_a_finished_list_keeps_its_answers_and_a_waiting_one_is_worked(upgraded, admin):
    tokens = [token for (token,) in upgraded.rows("SELECT token FROM batch_run ORDER BY id")]
    files = [admin.get(f"/lists/results/{token}/?format=csv").content.decode("utf-8-sig") for token in tokens]
    finished, worked = (list(csv.DictReader(io.StringIO(file))) for file in files)
    assert [(row["Tag"], row["type"], row["size"]) for row in finished] == [
        ("P-1", "RX", "28"),
        ("F-2", "RX", "19"),
        ("M-3", "", ""),
    ]
    assert [(row["Tag"], bool(row["size"])) for row in worked] == [("P-1", True), ("F-2", True), ("M-3", False)]


@pytest.mark.parametrize("in_admin", [False, full(True)])
def test_every_address_answers_as_it_did(admin, in_admin):
    expected = {url: answer for url, answer in INTERFACE["pages"].items() if url.startswith("/admin/") == in_admin}
    # The API words a wrong method as it does its other refusals.
    expected |= {url: "405 application/json" for url in expected if url.startswith("/api/") and "405" in expected[url]}
    responses = {url: opened(admin, url) for url in expected}
    assert {url: f"{got.status} {got.headers.get_content_type()}" for url, got in responses.items()} == expected
