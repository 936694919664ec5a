import pytest
from playwright.sync_api import expect

from tests.support.matrices import full


def go_on(page, heading):
    page.get_by_role("button", name="Continue").click()
    expect(page.locator("h1")).to_have_text(heading)


@pytest.mark.parametrize("kind", [full("page"), "phone_page", "no_js_page"])
def test_radicons_first_example_through_the_wizard(request, kind, browser):
    page = request.getfixturevalue(kind)
    page.goto("/")
    page.get_by_label("Power", exact=True).fill("25")
    page.get_by_label("Speed", exact=True).fill("200")
    go_on(page, "What does it drive?")
    page.get_by_text("It is not listed").click()
    page.locator("#id_load_class").get_by_label("Moderate shock").check()
    go_on(page, "How does it run?")
    page.get_by_label("Running time a day").fill("20")
    page.get_by_label("Starts an hour").fill("5")
    page.get_by_label("Reversing").select_option("Yes")
    go_on(page, "How far out of line are the shafts?")
    page.get_by_label("Angular misalignment").fill("1")
    page.get_by_label("Parallel offset").fill("0.2")
    go_on(page, "Which shafts does it join?")
    page.get_by_label("Driving shaft", exact=True).fill("75")
    page.get_by_label("Driven shaft", exact=True).fill("65")
    go_on(page, "Check your answers")
    page.get_by_role("button", name="Show couplings").click()

    found = page.locator("article").first
    expect(found.locator("h3 .badge")).to_have_text("Suitable")
    assert page.locator("html").bounding_box()["width"] <= page.viewport_size["width"]
    found.get_by_text("Working and sources").click()
    expect(found).to_contain_text("on the dimension sheet" if kind == "no_js_page" else "Factors")
    cone_rings = page.locator("tbody").filter(has_text="Cone ring")
    expect(cone_rings.get_by_role("link")).to_have_count(1)
    cone_rings.locator("summary").click()
    cone_rings.get_by_role("link", name="X611 07").click()
    expect(page.locator("main")).to_contain_text("X61107M075M065-")
    expect(page.locator("main")).to_contain_text("25 × 100 × 1.5 / (200 × 0.68)")


def test_a_customer_who_knows_only_the_power_and_the_pump_by_keyboard(page):
    page.goto("/")
    page.get_by_label("Power", exact=True).focus()
    page.keyboard.type("11 kW")
    for key in ("Tab", "Tab", "Enter"):
        page.keyboard.press(key)
    expect(page.get_by_label("Speed", exact=True)).to_have_value("4 poles")
    page.get_by_label("Speed", exact=True).press("Enter")
    expect(page.locator("h1")).to_have_text("What does it drive?")
    expect(page.locator("h1")).to_be_focused()
    page.keyboard.press("Tab")
    page.keyboard.type("pump")
    expect(page.locator("#machines legend")).to_contain_text("matches")
    page.get_by_role("radio", name="Centrifugal pump Uniform").press("Space")
    page.get_by_role("button", name="Skip to results").press("Enter")
    expect(page.locator("main")).to_contain_text("42 mm is assumed, as in the usual frame IEC 160M")
    expect(page.locator("article h3").first).to_contain_text("RX 38")


def test_back_reload_and_a_second_tab_keep_what_was_typed(page):
    page.goto("/")
    page.get_by_label("Power", exact=True).fill("75 hp")
    page.get_by_label("Speed", exact=True).fill("1780")
    expect(page.get_by_role("status")).to_contain_text("300.1 N·m")
    expect(page.locator("#id_power_kw_feedback")).to_contain_text("55.93 kW")
    page.reload()
    expect(page.get_by_label("Power", exact=True)).to_have_value("75 hp")
    page.get_by_label("Speed", exact=True).fill("1180")
    go_on(page, "What does it drive?")

    other = page.context.new_page()
    other.goto(page.url)
    other.get_by_role("button", name="Back").click()
    other.get_by_label("Power", exact=True).fill("1")
    go_on(other, "What does it drive?")

    page.go_back()
    expect(page.get_by_label("Speed", exact=True)).to_have_value("1180")
    expect(page.get_by_label("Power", exact=True)).to_have_value("75 hp")


def test_an_error_takes_the_focus_and_a_question_is_answered_by_a_button(page):
    page.goto("/")
    page.get_by_label("Power", exact=True).fill("11")
    page.get_by_label("Speed", exact=True).fill("50 Hz")
    page.get_by_role("button", name="Continue").click()
    expect(page.locator(".notice.error[role=alert]").first).to_be_focused()
    page.get_by_role("button", name="6 poles").click()
    go_on(page, "What does it drive?")
    expect(page.get_by_role("status")).to_contain_text("at 960 rpm")


def test_an_engines_questions_appear_with_the_engine(no_js_page):
    no_js_page.goto("/")
    cylinders, poles = no_js_page.get_by_label("Cylinders", exact=True), no_js_page.get_by_text("poles or frame")
    expect(cylinders).to_be_hidden()
    expect(poles).to_be_visible()
    no_js_page.get_by_label("Diesel engine").check()
    expect(cylinders).to_be_visible()
    expect(poles).to_be_hidden()


def test_a_selection_in_us_units(page):
    page.goto("/")
    page.get_by_role("link", name="US units").click()
    page.get_by_label("Power", exact=True).fill("75")
    page.get_by_label("Speed", exact=True).fill("1,780")
    go_on(page, "What does it drive?")
    page.get_by_role("radio", name="Centrifugal pump").check()
    page.get_by_role("button", name="Shafts").click()
    page.get_by_label("Driving shaft", exact=True).fill('2-3/8"')
    page.get_by_role("button", name="Skip to results").click()
    # 63025 × 75 / 1780, and X622 03's 137 mm.
    expect(page.locator("#coupling h2")).to_have_text("2656 lb·in at 1780 rpm")
    expect(page.get_by_role("row").filter(has_text="X622 03")).to_contain_text("5.3937")
    expect(page.locator("#answers")).to_contain_text("2-3/8 in")


def test_nothing_covers_the_first_questions_on_a_phone(phone_page):
    phone_page.goto("/")
    speed, bar = phone_page.get_by_label("Speed", exact=True).bounding_box(), phone_page.locator(".wizard-bar")
    assert speed["y"] + speed["height"] < min(bar.bounding_box()["y"], phone_page.viewport_size["height"])
