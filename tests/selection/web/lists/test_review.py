import csv
import io
import json
import re

import openpyxl
import pytest
from django.contrib.auth.models import Permission, User
from django.core.files.uploadedfile import SimpleUploadedFile

from catalogue.models import Application
from selection.batch.lines import lines_of, quantity_in
from selection.batch.models import Run, Upload
from tests.support.lists import workbook

pytestmark = pytest.mark.usefixtures("db")

HEADER = ["Tag", "Description", "kW", "rpm", "Qty"]
ROWS = [
    ["Z-1", "Zorb motor 1", 30, 1470, 2],
    ["Q-1", "Quux drive", 11, 1460],
    ["Z-2", "ZORB MOTOR NO. 2", 37, 1475, "1W + 1S"],
    ["P-1", "Centrifugal pump", 15, 1460],
]


def finished(client, address):
    while "Selecting couplings" in (response := client.get(address, follow=True)).text:
        pass
    return response.text


def run(client, content=None):
    upload = SimpleUploadedFile("plant.xlsx", content or workbook(Motors=[HEADER, *ROWS]))
    preview = client.post("/lists/", {"file": upload}).url
    results = client.post(preview, {"start": "", "column-0": "tag"}).url
    finished(client, results)
    return results


def table(client, results):
    finished(client, results)
    return list(csv.DictReader(io.StringIO(client.get(results + "?format=csv").content.decode("utf-8-sig"))))


def headings(page):
    return re.findall(r'<h3 id="words-\d+">(.*?)<', page)


def test_every_group_is_listed_with_the_most_rows_first(client):
    names = [f"Zorb{first}{second}x" for first in "bcdfg" for second in "bcdfghjk"]
    results = run(client, workbook(Motors=[HEADER, *(["T", name, 11, 1460] for name in [*names, names[-1]])]))
    first, second = (client.get(f"{results}review/?page={page}").text for page in (1, 2))
    assert headings(first) + headings(second) == [names[-1], *names[:-1]]
    assert "Rows: 41, in groups: 40" in first


def test_a_group_takes_a_machine_or_a_load_class_and_can_give_it_back(client):
    results = run(client)
    client.post(results + "review/", {"search-zorb": "hammer mill", "search-quux": "", "choice-quux": "uniform"})
    rows = table(client, results)
    assert [row["machine"] for row in rows] == ["hammer-mill", "", "hammer-mill", "centrifugal-pump"]
    assert (rows[1]["verdict"], "load_class=uniform" in rows[1]["link"]) == ("suitable", True)
    client.post(results + "review/", {"search-zorb": "", "choice-zorb": "-"})
    assert [row["verdict"] for row in table(client, results)] == ["consult", "suitable", "consult", "suitable"]


def test_an_unclear_search_offers_its_matches_and_loses_nothing(client):
    response = client.post(run(client) + "review/", {"search-zorb": "pump", "search-quux": "heavy"})
    assert response.status_code == 422
    for shown in ('name="choice-zorb" value="centrifugal-pump"', 'name="search-quux" value="heavy"'):
        assert shown in response.text


@pytest.mark.parametrize("is_editor", [True, False])
def test_only_an_editor_of_the_catalogue_keeps_a_synonym(client, is_editor):
    user = User.objects.create_user("someone")
    user.user_permissions.set(Permission.objects.filter(codename="change_application") if is_editor else [])
    client.force_login(user, "django.contrib.auth.backends.ModelBackend")
    results = run(client)
    assert ("Keep “zorb”" in client.get(results + "review/").text) == is_editor
    client.post(results + "review/", {"search-zorb": "hammer mill", "keep-zorb": "on"})
    assert ("zorb" in Application.objects.get(slug="hammer-mill").synonyms) == is_editor
    assert table(client, run(client))[0]["machine"] == ("hammer-mill" if is_editor else "")


def test_a_group_and_a_topic_lead_to_their_rows(client):
    results = run(client, workbook(Motors=[HEADER, *ROWS, ["X-1", "Centrifugal pump", "lots", 1460]]))
    links = re.findall(r'href="(/lists/results/[^"]+\?(?:group|topic)=[^"]+)"', client.get(results + "review/").text)
    tags = [re.findall(r">([A-Z]-\d)<", client.get(link).text) for link in links]
    assert (tags[:2], ["X-1"] in tags) == ([["Z-1", "Z-2"], ["Q-1"]], True)


def test_the_makers_can_be_narrowed(client):
    results = run(client)
    client.post(results + "makers/", {"maker": "renold"})
    assert {row["maker"] for row in table(client, results)} == {"Renold"}


def test_another_coupling_for_a_row_reaches_the_download_and_the_lines(client):
    results = run(client)
    assert 'value="X611"' in client.get(results + "rows/1/5/").text
    client.post(results + "rows/1/5/", {"pick-": "X611"})
    assert table(client, results)[3]["type"] == "X611"
    lines = [(line.tag, line.quantity, line.outcome.type == "X611") for line in lines_of(Run.objects.get())]
    assert lines[2:] == [("Z-2", 2, False), ("P-1", 1, True)]
    assert client.get(results + "rows/1/99/").status_code == 404


def test_a_hidden_row_stays_out_of_a_project_unless_it_is_chosen(client):
    book = openpyxl.load_workbook(io.BytesIO(workbook(Motors=[HEADER, *ROWS])))
    book["Motors"].row_dimensions[2].hidden = True
    book.save(saved := io.BytesIO())
    results = run(client, saved.getvalue())
    assert [line.is_withdrawn for line in lines_of(Run.objects.get())] == [True, False, False, False]
    client.post(results + "rows/1/2/", {"counts": "on"})
    assert not any(line.is_withdrawn for line in lines_of(Run.objects.get()))


def test_every_sheet_comes_back_under_its_titles(client):
    content = workbook(
        North=[["Works 2, motor list"], [], HEADER, ROWS[3]], South=[["rpm", "kW", "Tag"], [985, 75, "F-9"]]
    )
    results = run(client, content)
    book = openpyxl.load_workbook(io.BytesIO(client.get(results + "?format=xlsx").content))
    assert (book.sheetnames, book["North"]["A1"].value) == (["North", "South"], "Works 2, motor list")
    assert [cell.value for cell in book["North"][3]][5:10:2] == ["Coupling type", "Element", "Order code"]
    rows = table(client, results)
    assert [(row["Tag"], row["kW"], row["sheet"]) for row in rows] == [("P-1", "15", "North"), ("F-9", "75", "South")]


@pytest.mark.parametrize("language", ["en", "de", "it"])
def test_a_returned_workbook_can_be_sent_again(client, language):
    first = run(client)
    returned = client.get(f"{first}?format=xlsx&lang={language}").content
    client.get("/lists/?lang=en")
    assert table(client, run(client, returned)) == table(client, first)


@pytest.mark.parametrize(("text", "count"), [("", 1), ("3", 3), ("2 Nos.", 2), ("2+1", 3), ("0", 0), ("1.5", None)])
def test_quantities(text, count):
    assert quantity_in(text) == count


def test_a_run_that_the_first_release_stored_still_opens(client):
    source = {"index": 1, "name": "kW", "field": "power_kw", "unit": "kW", "unit_column": None, "decimal_mark": ""}
    plan = {"headings": ["Tag", "kW"], "sources": [source], "decimal_mark": ".", "machines": {}}
    outcome = ["RX", "19", "92ShA", "suitable", "", "", "Brown Europe", "/results/?power_kw=0.37", ""]
    stored = Upload.objects.create(content=b"").runs.create(
        plan=json.dumps(plan), language="en", units="metric", row_count=1
    )
    stored.parts.create(
        number=1, rows='[[2,["P-1",0.37]]]', outcomes=json.dumps([[outcome]]), verdict_counts='{"suitable":1}'
    )
    [row] = table(client, f"/lists/results/{stored.token}/")
    assert (row["Tag"], row["size"], row["machine"]) == ("P-1", "19", "")
