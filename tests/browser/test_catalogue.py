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
