"""From a customer's spreadsheet to an accepted quotation, on a server of its own with real SMTP."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.test_accessibility import assert_accessible
from tests.support.browser import PHONE
from tests.support.mail import MailServer
from tests.support.matrices import full
from tests.support.pages import pdf_pages
from tests.support.server import Server, wait_until

LIST = b"""Tag,Qty,Power (kW),RPM,Machine,Motor shaft (mm),Driven shaft (mm)
P-1,2,11,1470,centrifugal pump,42,38
P-2,1,11,1470,centrifugal pump,42,38
F-1,1,55,980,centrifugal fan,75,70
"""
# Every coupling costs 100.
SET_UP = """
from catalogue.snapshot import current_catalogue
from tests.support.enquiries import sales_engineer
from tests.support.prices import make_price_list
sales_engineer("desk", password="desk-password-1")
Company.objects.create(name="Example Drives", email="sales@example.org")
Terms.objects.create(language="en", tax_percent=20)
sizes = [size for sizes in current_catalogue().sizes.values() for size in sizes]
make_price_list("type,size,price\\n" + "".join(f"{size.type.code},{size.name},100\\n" for size in sizes))
"""


@pytest.mark.parametrize("with_axe", [False, full(True)], ids=["without JavaScript", "checked by axe"])
def test_a_list_becomes_an_accepted_quotation_in_under_ten_clicks(open_page, site, with_axe):
    def press(page, name, wait_for):
        clicks.append(name)
        page.get_by_role("button", name=name).click()
        expect(page.get_by_text(wait_for).first).to_be_visible(timeout=60_000)
        if with_axe:
            assert_accessible(page)

    clicks, mail = [], MailServer()
    site.settings |= mail.environment
    site.python(SET_UP)
    with mail, Server(site) as server:
        desk = open_page(base_url=server.url, java_script_enabled=with_axe)
        desk.goto("/desk/login/?next=/lists/")
        desk.get_by_label("Username").fill("desk")
        desk.get_by_label("Password").fill("desk-password-1")
        press(desk, "Log in", "Preview the list")
        desk.locator("input[type=file]").set_input_files({"name": "Works.csv", "mimeType": "text/csv", "buffer": LIST})
        press(desk, "Preview the list", "Select couplings")
        press(desk, "Select couplings", "Make a project of this list")
        press(desk, "Make a project of this list", "Write a quotation")
        press(desk, "Merge identical lines", "P-1, P-2")
        press(desk, "Write a quotation", "Check and send")
        desk.get_by_label("Company").fill("Example Water")
        desk.get_by_label("E-mail address").fill("buyer@example.com")
        desk.get_by_label("Set the discount").fill("10")
        press(desk, "Check and send", "Issue and send")
        press(desk, "Issue and send", "The e-mail has been sent.")
        assert len(clicks) < 10

        (message,) = mail.messages
        first_page = pdf_pages(next(message.iter_attachments()).get_content())[0]
        assert "Net €360.00 Tax, 20 % €72.00 Total €432.00" in first_page
        customer = open_page(viewport=PHONE, java_script_enabled=with_axe)
        customer.goto(re.search(r"http://\S+", message.get_body().get_content())[0])
        expect(customer.get_by_role("row").filter(has_text="P-1, P-2")).to_contain_text("€270.00")
        customer.get_by_label("Your question").fill("Can you deliver in May?")
        press(customer, "Send the question", "We have your question")
        customer.get_by_label("Your name").fill("A Buyer")
        press(customer, "Accept the quotation", "This quotation was accepted")
        wait_until(lambda: len(mail.messages) == 3)
        assert mail.recipients == [["buyer@example.com"], ["sales@example.org"], ["sales@example.org"]]
        desk.goto("/desk/quotations/?q=example+water")
        expect(desk.get_by_role("row").filter(has_text="€432.00")).to_contain_text("Accepted")
