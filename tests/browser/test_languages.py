import io

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from tests.support.browser import PHONE
from tests.support.matrices import full


def test_a_german_selection_from_the_first_page_to_the_pdf(open_page):
    page = open_page(locale="de-DE")
    page.goto("/")
    expect(page.locator("html")).to_have_attribute("lang", "de")
    page.get_by_label("Leistung", exact=True).fill("7,5 kW")
    page.get_by_label("Drehzahl", exact=True).fill("1.480")
    # 9550 × 7.5 / 1480
    expect(page.get_by_role("status")).to_contain_text("48,4 N·m bei 1480 U/min")
    page.get_by_role("button", name="Weiter").click()
    page.get_by_role("radio", name="Kreiselpumpe Gleichmäßig").check()
    page.get_by_role("button", name="Direkt zum Ergebnis").click()

    expect(page.locator("h1")).to_have_text("Kupplungen für Ihren Antrieb")
    page.get_by_label("Hersteller").select_option("Radicon")
    card = page.locator("article").filter(has_text="Radicon").first
    expect(page.locator("article").first).to_contain_text("Radicon")
    expect(card.locator("h3 .badge")).to_have_text("Geeignet")
    card.get_by_text("Rechengang und Quellen").click()
    # The smallest cone ring coupling runs at up to 4780 rpm.
    expect(card).to_contain_text("Bei 30,96 % von 4780 U/min")
    card.get_by_role("link", name="Maßblatt").first.click()

    expect(page.locator("main")).to_contain_text("Für diesen Einsatzfall geeignet")
    # Fetched by the page, so that the request carries the browser's language as a click does.
    pdf = page.get_by_role("link", name="PDF-Maßblatt").evaluate(
        "async link => [...new Uint8Array(await (await fetch(link.href)).arrayBuffer())]"
    )
    pages = PdfReader(io.BytesIO(bytes(pdf))).pages
    text = " ".join(" ".join(each.extract_text() for each in pages).split())
    for words in ("Leistung 7,5 kW", "Drehzahl 1480 U/min", "Kreiselpumpe", "Rechengang: Prüfungen", "Seite 1 von"):
        assert words in text
    assert " the " not in text

    # The link means the same to a colleague who reads English.
    colleague = open_page()
    colleague.goto(page.url)
    for words in ("Suitable for this duty", "7.5 kW", "1480 rpm"):
        expect(colleague.locator("main")).to_contain_text(words)


def test_switching_language_keeps_what_was_typed_and_is_remembered(page):
    page.goto("/")
    page.get_by_label("Power", exact=True).fill("7.5")
    page.get_by_label("Speed", exact=True).fill("1,480")
    expect(page.get_by_role("status")).to_contain_text("48.4 N·m")
    page.get_by_role("link", name="IT: Italiano").click()
    expect(page.get_by_label("Potenza", exact=True)).to_have_value("7,5")
    expect(page.get_by_role("status")).to_contain_text("48,4 N·m a 1480 giri/min")
    page.goto("/catalogue/")
    expect(page.locator("h1")).to_have_text("Catalogo")


@pytest.mark.parametrize("locale", ["de-DE", full("it-IT")])
def test_the_longer_words_fit_a_phone(open_page, locale):
    page = open_page(locale=locale, viewport=PHONE)
    duty = "power_kw=7.5&speed_rpm=1480&application=centrifugal-pump&driving_shaft_mm=42&driven_shaft_mm=38"
    for path in ("/wizard/running/", "/results/", "/sheets/X611/03/", "/quick/"):
        assert page.goto(f"{path}?{duty}").status == 200
        assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]
    first, last = (page.locator(f'header a[href="{path}"]').last.bounding_box() for path in ("/", "/catalogue/"))
    assert first["y"] == last["y"]
