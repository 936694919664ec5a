from playwright.sync_api import expect


def test_a_catalogue_sheet_is_bored_and_named_without_javascript(no_js_page):
    page = no_js_page
    page.goto("/sheets/X611/06/")
    page.get_by_role("link", name="07", exact=True).click()
    page.get_by_text("Bore it for your shafts").click()
    page.get_by_label("Driving shaft").fill("75")
    page.get_by_label("Driven shaft").fill("65 mm")
    page.get_by_role("button", name="Draw these bores").click()
    page.get_by_text("Add a customer").click()
    page.get_by_label("Customer").fill("Müller & Söhne")
    page.get_by_label("Tag").fill("CV-201")
    page.get_by_role("button", name="Update the sheet").click()
    expect(page.locator(".order-code")).to_contain_text("X61107M075M065-")
    expect(page.locator(".title-block")).to_contain_text("Müller & Söhne")
    with page.expect_download() as download:
        page.get_by_role("link", name="SVG").click()
    assert download.value.suggested_filename == "X611-07-CV-201.svg"
    assert "Ø75" in download.value.path().read_text()


def test_a_sheet_fits_a_phone(phone_page):
    phone_page.goto(
        "/sheets/RX/42/?power_kw=11&speed_rpm=1460&load_class=uniform&driving_shaft_mm=42&driven_shaft_mm=50"
    )
    expect(phone_page.get_by_role("heading", name="Suitable for this duty")).to_be_visible()
    assert phone_page.evaluate("document.documentElement.scrollWidth") <= phone_page.viewport_size["width"]
    drawing = phone_page.locator("svg.drawing").bounding_box()
    assert 0 <= drawing["x"] < drawing["x"] + drawing["width"] <= phone_page.viewport_size["width"]
