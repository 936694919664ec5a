from playwright.sync_api import expect

from tests.browser.test_accessibility import assert_accessible

MAIL = "Hello,\nwe are replacing a 30 kW motor with a 37 kW one on our fan, 980 rpm. It often jams.\nRegards, Pat"


def read(page, url):
    page.goto(url)
    page.get_by_text("Paste a sentence or an e-mail").click()
    page.get_by_label("The duty, in your own words").fill(MAIL)
    page.get_by_role("button", name="Read the text").click()
    page.get_by_label("37 kW").check()


def test_from_an_e_mail_to_couplings_without_scripts(no_js_page):
    read(no_js_page, "/")
    no_js_page.get_by_role("button", name="Show couplings").click()
    expect(no_js_page.get_by_role("main")).to_contain_text("37 kW")
    assert "/results/" in no_js_page.url
    assert "Pat" not in no_js_page.url


def test_it_fills_quick_entry(page):
    read(page, "/quick/")
    assert_accessible(page)
    page.get_by_role("button", name="Add to or change the answers").click()
    expect(page.locator("#id_speed_rpm")).to_have_value("980 rpm")
