import re

from playwright.sync_api import expect

PUMP = "power_kw=45&speed_rpm=1480&application=centrifugal-pump"


def test_a_selection_by_keyboard_alone(page):
    page.goto("/quick/")
    for text in ("1/2 hp", "1400"):
        page.keyboard.type(text)
        page.keyboard.press("Tab")
    page.keyboard.type("centrif")
    expect(page.get_by_role("button", name="Centrifugal fan", exact=True)).to_be_visible()
    page.keyboard.insert_text("ugal pump")
    page.keyboard.press("Tab")
    page.keyboard.type("14")
    expect(page.locator(".shortlist > li").first).to_contain_text("RF-B 40")
    expect(page.locator("#id_power_kw_feedback")).to_have_text("0.5 hp = 0.3728 kW")
    expect(page).to_have_url(
        re.compile(r"power_kw=1%2F2\+hp&speed_rpm=1400&application=centrifugal-pump&driving_shaft_mm=14")
    )
    expect(page.get_by_label("Driving shaft", exact=True)).to_be_focused()

    page.keyboard.type("0")
    page.keyboard.press("Enter")
    expect(page.locator(".shortlist > li").first).not_to_contain_text("RF-B 40")
    expect(page.get_by_label("Driving shaft", exact=True)).to_have_value("140")
    expect(page.get_by_label("Driving shaft", exact=True)).to_be_focused()


def test_a_question_is_answered_by_keyboard_and_back_keeps_the_answers(page):
    page.goto(f"/quick/?{PUMP}")
    speed = page.get_by_label("Speed", exact=True)
    speed.fill("1.460")
    expect(speed).to_have_attribute("aria-invalid", "true")
    page.keyboard.press("Tab")
    expect(page.get_by_role("button", name="1460 rpm")).to_be_focused()
    with page.expect_response(re.compile("/quick/")):
        page.locator("form.entry").dispatch_event("input")
    expect(page.get_by_role("button", name="1460 rpm")).to_be_focused()
    page.keyboard.press("Enter")
    expect(speed).to_have_value("1460")
    expect(speed).to_be_focused()
    expect(page.locator("#outcome h2")).to_have_text("294.3 N·m at 1460 rpm")
    expect(speed).not_to_have_attribute("aria-invalid", "true")

    page.locator(".shortlist a").first.click()
    expect(page).to_have_url(re.compile("/sheets/"))
    page.go_back()
    expect(speed).to_have_value("1460")
    expect(page.locator("#outcome h2")).to_have_text("294.3 N·m at 1460 rpm")


def test_switching_units_keeps_what_was_typed(page):
    page.goto("/quick/?units=us")
    page.get_by_label("Power", exact=True).fill("75")
    expect(page).to_have_url(re.compile("power_kw=55.927"))
    page.locator('[data-switch="units=metric"]').click()
    expect(page.locator("#id_power_kw_feedback")).to_have_text("55.93 kW")
    expect(page.get_by_label("Power", exact=True)).to_have_value("75 hp")


def test_quick_entry_without_javascript(no_js_page):
    page = no_js_page
    page.goto("/quick/")
    page.get_by_label("Power", exact=True).fill("0,37")
    page.get_by_label("Speed", exact=True).fill("1400")
    page.get_by_label("Driven machine", exact=True).fill("pump")
    page.keyboard.press("Enter")
    page.get_by_role("button", name="Centrifugal pump", exact=True).click()
    expect(page.locator(".shortlist > li").first).to_contain_text("RF-B 40")
    expect(page.get_by_label("Power", exact=True)).to_have_value("0,37")


def test_from_a_picked_size_to_its_equivalents_and_its_checks_on_a_phone(phone_page):
    page = phone_page
    page.goto("/replace/")
    page.get_by_role("link", name="RX Jaw coupling").click()
    page.get_by_role("link", name="RX 42 92ShA").click()
    expect(page.locator(".equivalents")).to_contain_text("V 170")
    assert page.evaluate("document.documentElement.scrollWidth") == page.viewport_size["width"]

    for label, text in (("Power", "45"), ("Speed", "1480"), ("Driven machine", "centrifugal pump")):
        page.get_by_label(label, exact=True).fill(text)
    expect(page.get_by_role("status")).to_have_text("RX 42 92ShA: Unsuitable")
    expect(page.locator(".notice.unsuitable")).to_contain_text("Torque rating")
    assert page.evaluate("document.documentElement.scrollWidth") == page.viewport_size["width"]


def test_a_proxys_error_hides_the_old_verdict_until_the_server_is_back(page, console_errors):
    page.goto(f"/quick/?{PUMP}")
    page.route("**/quick/?*", lambda route: route.fulfill(status=502, body="<h1>Bad Gateway</h1>"), times=1)
    page.clock.install()
    page.get_by_label("Power", exact=True).fill("90")
    expect(page.locator("#offline")).to_be_visible()
    expect(page.locator(".shortlist")).to_be_hidden()
    page.clock.fast_forward(5000)
    # 9550 × 90 / 1480
    expect(page.get_by_role("heading", name="580.7 N·m at 1480 rpm")).to_be_visible()
    expect(page.locator("#offline")).to_be_hidden()
    assert all("502" in error for error in console_errors)
    console_errors.clear()
