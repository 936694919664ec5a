import re

import pytest
from playwright.sync_api import expect

from tests.support.browser import PHONE
from tests.support.matrices import full

PUMP = "/results/?power_kw=11&speed_rpm=1460&application=centrifugal-pump"


@pytest.mark.parametrize("language", ["de", full("en"), full("it")])
def test_the_recommendation_and_its_buttons_fit_a_phones_first_screen(phone_page, language):
    phone_page.goto(f"{PUMP}&lang={language}")
    buttons = phone_page.locator(".recommended .actions").bounding_box()
    # A phone's browser keeps a fifth of the screen for its own bars.
    assert buttons["y"] + buttons["height"] < 0.8 * PHONE["height"]


@pytest.mark.parametrize("kind", ["no_js_page", full("phone_page")])
def test_the_shafts_are_settled_on_the_card(request, kind, browser):
    page = request.getfixturevalue(kind)
    page.goto(PUMP)
    card = page.locator(".recommended")
    card.get_by_label("Driven shaft").fill("38")
    page.keyboard.press("Enter")
    expect(card).not_to_contain_text("The driven shaft is not known")
    card.get_by_role("button", name="Yes, it is 42").click()
    expect(card).not_to_contain_text("To confirm")
    expect(card.locator("code")).to_contain_text("42")


def test_sort_filter_and_compare(page, console_errors):
    page.goto(PUMP)
    page.get_by_label("Sort").select_option("Lightest")
    expect(page.locator("tbody th").first).to_contain_text("V 125")
    expect(page).to_have_url(re.compile("sort=mass"))

    page.route("**/results/?*", lambda route: route.fulfill(status=502, body="<h1>Bad Gateway</h1>"), times=1)
    page.get_by_label("Suitable only").check()
    expect(page.locator("#offline")).to_be_visible()
    expect(page.locator(".ranking table")).to_be_visible()

    page.get_by_label("Maker").select_option("Rex")
    expect(page.locator(".recommended h3")).to_contain_text("V 125")
    assert all("502" in error for error in console_errors)
    console_errors.clear()
    page.locator("tbody summary").click()
    ticks = page.get_by_role("checkbox", name="Compare")
    for place in range(4):
        ticks.nth(place).check()
    expect(ticks.nth(4)).to_be_disabled()
    page.get_by_role("button", name="Compare those ticked").click()
    expect(page.locator("tbody .thumbnail")).to_have_count(4)
