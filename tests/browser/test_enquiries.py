import pytest
from openpyxl import load_workbook
from playwright.sync_api import expect

from tests.support.enquiries import form_url

PASSWORD = "desk-password-1"


@pytest.fixture(scope="module")
def sales_login(server):
    server.site.python(f"from tests.support.enquiries import *; sales_engineer('desk', password='{PASSWORD}')")
    return "desk"


def test_a_customer_enquires_and_a_sales_engineer_files_it(phone_page, no_js_page, sales_login, console_errors):
    customer, desk = phone_page, no_js_page
    customer.goto(form_url("/results/"))
    customer.get_by_role("link", name="Enquire").first.click()
    expect(customer.get_by_role("radio").first).to_be_checked()
    customer.get_by_text("more couplings").click()
    customer.get_by_role("radio", name="X611 07").check()
    customer.get_by_label("Your name").fill("Browser Customer")
    customer.get_by_label("E-mail address").fill("not an address")
    customer.get_by_label("Quantity").fill("4")
    customer.get_by_role("button", name="Send the enquiry").click()
    expect(customer.get_by_role("alert").filter(has_text="E-mail address")).to_be_visible()
    assert "422" in console_errors.pop()
    customer.get_by_label("E-mail address").fill("browser@example.com")
    customer.get_by_role("button", name="Send the enquiry").dblclick()
    expect(customer.get_by_role("status")).to_contain_text("We have your enquiry")
    assert customer.evaluate("document.documentElement.scrollWidth") <= customer.viewport_size["width"]

    desk.goto("/desk/?q=browser+customer")
    desk.get_by_label("Username").fill(sales_login)
    desk.get_by_label("Password").fill(PASSWORD)
    desk.get_by_role("button", name="Log in").click()
    desk.get_by_role("row").filter(has_text="Browser Customer").get_by_role("link").click()
    desk.get_by_label("Status").select_option("Quoted")
    desk.get_by_label("Owner").select_option(sales_login)
    desk.get_by_role("button", name="Save").click()
    expect(desk.get_by_role("status")).to_have_text("Status and owner saved.")
    desk.get_by_role("button", name="Add to a project").click()
    desk.get_by_label("Name of the new project").fill("Quarry extension")
    desk.get_by_label("Equipment tag").fill("CV-1")
    desk.get_by_role("button", name="Add to the project").click()
    expect(desk.get_by_role("row").filter(has_text="CV-1")).to_contain_text("4 × Radicon X611 07")
    with desk.expect_download() as download:
        desk.get_by_role("link", name="Schedule for Excel").click()
    with download.value.path().open("rb") as file:
        assert list(load_workbook(file)["Totals"].values)[1] == ("Radicon", "X611 07", "X61107M075M065-", 4)


def test_a_saved_link_is_copied_and_can_be_sent_later(open_page):
    page = open_page(permissions=["clipboard-read", "clipboard-write"])
    page.goto(form_url("/saved/new/"))
    page.get_by_label("Name this selection").fill("Conveyor 1")
    page.get_by_role("button", name="Save and get the link").click()
    page.get_by_role("button", name="Copy").click()
    expect(page.get_by_role("button", name="Copied")).to_be_visible()
    assert page.evaluate("navigator.clipboard.readText()") == page.url

    page.get_by_role("link", name="X611 07").click()
    page.get_by_role("link", name="Send as an enquiry").click()
    expect(page.get_by_role("radio", name="X611 07")).to_be_checked()
    page.get_by_label("Your name").fill("Later Visitor")
    page.get_by_label("E-mail address").fill("later@example.com")
    page.get_by_role("button", name="Send the enquiry").click()
    expect(page.get_by_role("status")).to_contain_text("We have your enquiry")
