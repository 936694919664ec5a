import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect


def test_a_visitor_browses_to_a_sheet_without_javascript(no_js_page):
    page = no_js_page
    page.goto("/catalogue/")
    for name in ("Radicon", "Gear", "X622", "05"):
        page.get_by_role("link", name=name, exact=True).first.click()
    expect(page.locator("svg.drawing")).to_contain_text("J = 124")


def test_a_pasted_order_code_opens_its_sheet_with_its_bores(page):
    page.goto("/catalogue/")
    page.get_by_placeholder("Order code or size").fill("X61107M075M065-")
    page.keyboard.press("Enter")
    expect(page.locator("svg.drawing")).to_contain_text("Ø75")


@pytest.mark.parametrize(
    "path",
    [
        "/catalogue/?units=us",
        "/catalogue/brown/rx/",
        "/catalogue/radicon/cone-ring/X613/",
        "/catalogue/factors/",
        "/catalogue/machines/",
        "/search/?q=gear",
    ],
)
def test_pages_are_accessible_and_fit_a_phone(phone_page, path):
    phone_page.goto(path)
    results = Axe().run(phone_page)
    assert results.violations_count == 0, results.generate_report()
    assert phone_page.evaluate("document.documentElement.scrollWidth <= document.documentElement.clientWidth")
