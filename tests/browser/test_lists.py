import openpyxl
import pytest
from playwright.sync_api import expect

from tests.support.lists import plant_list, workbook
from tests.support.matrices import full

GERMAN = (
    "Pumpenliste\n\nTag;Leistung;Drehzahl;Arbeitsmaschine;Welle\n;kW;1/min;;mm\n"
    "007;0,37;1.400;Pumpe;14\nP-2;viel;1.480;Kreiselpumpe;38\n"
)
# More than one step takes, however fast the machine.
LONG_ROWS = 600


def test_a_list_is_uploaded_corrected_and_downloaded(page, tmp_path):
    page.goto("/lists/")
    upload = {"name": "pumpen.csv", "mimeType": "text/csv", "buffer": GERMAN.encode("cp1252")}
    page.get_by_label("A CSV or XLSX file").set_input_files(upload)
    page.get_by_role("button", name="Preview the list").click()

    expect(page.get_by_role("alert")).to_contain_text("Welle (mm)")
    page.get_by_role("combobox", name="Welle (mm)").select_option(label="Both shafts")
    page.get_by_role("button", name="Select couplings").click()

    expect(page.get_by_role("link", name="Renold RF-B 40")).to_be_visible()
    expect(page.get_by_role("row", name="P-2")).to_contain_text("Leistung (kW) “viel”")
    with page.expect_download() as download:
        page.get_by_role("link", name="Download XLSX").click()
    assert download.value.suggested_filename == "pumpen-couplings.xlsx"
    download.value.save_as(tmp_path / "results.xlsx")
    first = [cell.value for cell in openpyxl.load_workbook(tmp_path / "results.xlsx").active[4]]
    assert (first[0], first[5], first[6]) == ("007", "RF-B", "40")


@pytest.mark.parametrize("browser_page", ["phone_page", full("no_js_page")])
def test_a_long_list_shows_its_progress_and_finishes_by_itself(request, browser_page, console_errors):
    page = request.getfixturevalue(browser_page)
    addresses = []
    page.on("request", lambda sent: addresses.append(sent.url))
    page.goto("/lists/")
    rows = "".join(f"{5 + number / 100},1460,uniform\n" for number in range(LONG_ROWS))
    upload = {"name": "long.csv", "mimeType": "text/csv", "buffer": f"kW,RPM,Load class\n{rows}".encode()}
    page.get_by_label("A CSV or XLSX file").set_input_files(upload)
    page.get_by_role("button", name="Preview the list").click()
    refused = []

    def fail_once(route):
        if "hx-request" not in route.request.headers or refused:
            return route.continue_()
        refused.append(route.request.url)
        route.fulfill(status=502, body="<h1>Bad Gateway</h1>")

    page.route("**/lists/results/**", fail_once)
    page.get_by_role("button", name="Select couplings").click()

    expect(page.get_by_text("Page 1 of 6")).to_be_visible(timeout=60_000)
    assert len(refused) == (browser_page == "phone_page")
    console_errors[:] = [error for error in console_errors if "502" not in error]
    assert sum("/lists/results/" in address for address in addresses) > 1


def test_a_list_with_no_machines_is_given_a_load_class(page):
    page.goto("/lists/")
    page.get_by_label("Or paste the list").fill("Tag;Leistung [kW];Drehzahl [1/min]\n007;0,37;1400")
    page.get_by_role("button", name="Preview the list").click()
    expect(page.get_by_text("No column names the driven machine")).to_be_visible()
    page.get_by_label("Load class for rows with no machine").select_option("Uniform")
    page.get_by_role("button", name="Select couplings").click()
    expect(page.get_by_role("link", name="Renold RF-B 40")).to_be_visible()


def test_a_plant_list_goes_from_upload_to_results_unasked_and_is_reviewed(page):
    page.goto("/lists/")
    upload = {"name": "works.xlsx", "mimeType": "application/octet-stream", "buffer": workbook(LT=plant_list(1000))}
    page.get_by_label("A CSV or XLSX file").set_input_files(upload)
    page.get_by_role("button", name="Preview the list").click()
    page.get_by_role("button", name="Select couplings").click()
    expect(page.get_by_text("Page 1 of 11")).to_be_visible(timeout=60_000)
    expect(page.get_by_text("Needs correcting")).to_have_count(0)

    page.get_by_role("link", name="Review the doubtful rows").click()
    page.get_by_role("group", name="Zorb unit").get_by_role("combobox").fill("Hammer mill")
    page.get_by_role("button", name="Use these choices").click()
    page.get_by_role("link", name="Review the doubtful rows").click(timeout=60_000)
    expect(page.get_by_role("group", name="Zorb unit")).to_contain_text("Chosen Hammer mill")
