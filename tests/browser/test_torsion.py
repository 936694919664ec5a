from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect

from tests.support.matrices import full

DUTY = urlencode(
    {
        "prime_mover": "diesel_engine",
        "cylinders": 6,
        "power_kw": 750,
        "speed_rpm": 900,
        "application": "centrifugal-pump",
        "flywheel": "SAE 18",
    }
)


@pytest.mark.parametrize("browser_page", ["phone_page", full("no_js_page")])
def test_from_a_sheet_to_the_recommended_grade_and_back(request, browser_page, console_errors):
    page = request.getfixturevalue(browser_page)
    page.goto(f"/sheets/RB-FW/3.86/?{DUTY}")
    page.get_by_role("link", name="Check for torsional vibration").click()
    page.get_by_label("Driving inertia").fill("GD2 240 kgm2")
    page.get_by_label("Idle speed").fill("850")
    page.get_by_role("button", name="Check", exact=True).click()
    expect(page.get_by_role("alert").filter(has_text="Give the inertia of the driven machine")).to_be_visible()
    assert all("422" in error for error in console_errors)
    console_errors.clear()

    page.get_by_label("Driven inertia").fill("25")
    page.get_by_role("button", name="Check", exact=True).click()
    expect(page.locator("#outcome")).to_contain_text("SM70: Not clear")
    page.get_by_role("link", name="Show RB-FW 3.86 SAE 18 SM60").click()
    expect(page.locator("#outcome")).to_contain_text("SM60: Clear")

    page.get_by_text("Change the figures").click()
    page.locator("summary", has_text="Exciting torques").click()
    row = page.get_by_role("group", name="row 1")
    row.get_by_label("Order").fill("3")
    row.get_by_label("Torque amplitude").fill("0.3 kNm")
    page.get_by_role("button", name="Check", exact=True).click()
    expect(page.locator("svg.plot")).to_have_count(3)
    assert page.locator("html").bounding_box()["width"] == page.evaluate("document.documentElement.scrollWidth")

    page.get_by_role("link", name="Sheet with this check").click()
    expect(page.locator("#torsion")).to_contain_text("SM60: Clear")
    expect(page.locator("svg.plot")).to_have_count(3)
