import csv
import io
import re

import openpyxl
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.utils import timezone

from selection.batch import runs
from selection.batch.models import KEPT_FOR, Part, Upload
from tabular.limits import MAX_BYTES
from tests.support.lists import CLEAN, workbook

pytestmark = pytest.mark.usefixtures("db")

COLUMNS = {"column-1": "power_kw", "column-2": "speed_rpm", "column-3": "application", "column-4": "driving_shaft_mm"}
AS_SHOWN = {"header_row": "1", "shown_header_row": "1"}


def send(client, content, name="duties.csv"):
    return client.post("/lists/", {"file": SimpleUploadedFile(name, content)})


def start(client, text=CLEAN, **answers):
    preview = client.post("/lists/", {"text": text}).url
    return client.post(preview, {"start": "", **AS_SHOWN, **COLUMNS, **answers}).url


def test_the_preview_names_the_sheet_and_echoes_what_it_understood(client):
    content = workbook(Cover=[["Enquiry"]], Pumps=[["Power (hp)", "RPM", "Machine"], [75, 1780, "Kreiselpumpe"]])
    page = client.get(send(client, content, "enquiry.xlsx").url).text
    for shown in ("enquiry.xlsx", "sheet “Pumps”", "55.93", "Centrifugal pump"):
        assert shown in page


def test_a_code_page_can_be_corrected(client):
    preview = send(client, CLEAN.replace("P-1", "Køge").encode("cp1252")).url
    assert "Køge" in client.get(preview).text
    assert "Křge" in client.get(client.post(preview, {"encoding": "cp1250"}).url).text


@pytest.mark.database_engine
def test_a_list_comes_back_as_csv_and_as_xlsx(client):
    results = start(client, CLEAN.replace("P-1", "007"))
    rows = list(csv.DictReader(io.StringIO(client.get(results + "?format=csv").content.decode("utf-8-sig"))))
    assert [(row["Tag"], row["verdict"]) for row in rows] == [("007", "suitable"), ("F-2", "suitable")]
    assert rows[0]["link"].startswith("http://testserver/results/?power_kw=7.5&")
    sheet = openpyxl.load_workbook(io.BytesIO(client.get(results + "?format=xlsx").content)).active
    assert [cell.value or "" for cell in sheet[2]] == list(rows[0].values())


def test_a_german_reader_gets_semicolons(client):
    assert client.get(start(client) + "?format=csv&lang=de").content.decode("utf-8-sig").startswith("Tag;power_kw;")


def test_a_corrected_column_and_unit_are_used(client):
    results = start(client, **{"column-4": "driven_shaft_mm", "unit-1": "PS"})
    text = client.get(results + "?format=csv").text
    assert re.search(r"power_kw=5\.516\d*&.*&driven_shaft_mm=38", text)


def test_an_open_question_leads_back_to_the_preview_with_the_corrections_kept(client):
    address = start(client, CLEAN.replace("driving_shaft_mm", "Shaft"), **{"column-4": "", "unit-1": "hp"})
    page = client.get(address).text
    assert "could mean several things" in page
    assert 'name="unit-1" value="hp"' in page


def test_another_header_row_voids_the_old_columns_and_is_shown_first(client):
    assert re.fullmatch(r"/lists/[\w-]+/\?header_row=2", start(client, header_row="2"))


@pytest.mark.database_engine
def test_a_long_list_is_worked_in_steps_and_shown_in_pages(client, monkeypatch):
    monkeypatch.setattr(runs, "STEP_S", 0)
    monkeypatch.setattr(runs, "PART_ROWS", 2)
    rows = "".join(f"T{number},11,1460,{'genset' if number % 2 else 'centri'},\n" for number in range(1, 8))
    results = start(client, CLEAN.partition("\n")[0] + "\n" + rows)
    assert [re.search(r"(\d) of 7 rows", client.get(results).text)[1] for _ in range(3)] == ["2", "4", "6"]

    def tags(query):
        return re.findall(r">(T\d)<", client.get(results + query).text)

    assert [tags(""), tags("?page=4"), tags("?page=junk")] == [["T1", "T2"], ["T7"], ["T1", "T2"]]
    assert [tags("?open=1"), tags("?open=1&page=2")] == [["T2", "T4"], ["T6"]]


def test_peoples_text_stays_text_on_every_page(client):
    text = CLEAN.replace("Tag", "<i>x</i>").replace("P-1", "<i>yy</i>").replace("ID fan", '<i a="b">fan</i>')
    for address in (client.post("/lists/", {"text": text}).url, start(client, text)):
        page = client.get(address).text
        assert "&lt;i&gt;y" in page
        assert "<i>" not in page
        assert "<i a=" not in page


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (b"", "The list is empty"),
        (bytes(MAX_BYTES + 1), "larger than 10 MB"),
        (b"kW,RPM,Load\n" + b"1,2,uniform\n" * 20_001, "more than 20\u202f000 rows"),
        (b"PK\x03\x04", "damaged"),
    ],
    ids=["empty", "large", "long", "damaged"],
)
def test_a_refused_file_is_not_stored(client, content, said):
    response = send(client, content)
    assert (response.status_code, said in response.text, Upload.objects.count()) == (422, True, 0)


@pytest.mark.parametrize(
    "query",
    ["sheet=9", "header_row=-1", "header_row=999", "header_row=0", "column-1=x&unit-2=%00", "column-99=power_kw"],
)
def test_a_tampered_preview_address_still_opens(client, query):
    assert client.get(f"{send(client, CLEAN.encode()).url}?{query}").status_code == 200


def test_past_the_rate_limit_a_pasted_list_is_kept_on_the_page(client, settings):
    settings.RATE_LIMITS = settings.RATE_LIMITS | {"export": (1, 60)}
    assert client.post("/lists/", {"text": CLEAN}).status_code == 302
    response = client.post("/lists/", {"text": CLEAN})
    assert (response.status_code, "Retry-After" in response, "F-2,0.37" in response.text) == (429, True, True)


def test_a_list_is_deleted_after_a_day(client):
    results = start(client)
    Upload.objects.update(created=timezone.now() - KEPT_FOR)
    response = client.get(results)
    assert (response.status_code, "send it again" in response.text, Part.objects.count()) == (404, True, 0)


@pytest.mark.parametrize("kind", ["csv", "xlsx"])
def test_the_template_can_be_sent_back(client, kind):
    page = client.get(send(client, client.get(f"/lists/template/?format={kind}").content).url).text
    assert "3 rows" in page
    assert "Settle this first" not in page
