"""The selector framed by another site. 127.0.0.1 and localhost are two sites to a browser."""

import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest
from playwright.sync_api import expect

from tests.support.enquiries import photo_file
from tests.support.server import Server

PASSWORD = "admin-password-1"
BLOCKING = {
    "enableThirdPartyCookieRestriction": True,
    "disableThirdPartyCookieMetadata": True,
    "disableThirdPartyCookieHeuristics": True,
}


@pytest.fixture
def company_site(tmp_path):
    """Its folder, and its port."""
    (folder := tmp_path / "www").mkdir()
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(SimpleHTTPRequestHandler, directory=folder)) as served:
        threading.Thread(target=served.serve_forever, daemon=True).start()
        yield folder, served.server_port
        served.shutdown()


def test_the_pasted_snippet_works_through_to_an_enquiry_with_no_cookies(site, company_site, open_page, console_errors):
    folder, port = company_site
    site.python(f"User.objects.create_superuser('root', password='{PASSWORD}')")
    with Server(site) as selector:
        admin = open_page()
        admin.goto(f"{selector.url}/admin/catalogue/company/add/")
        admin.get_by_label("Username").fill("root")
        admin.get_by_label("Password").fill(PASSWORD)
        admin.get_by_role("button", name="Log in").click()
        admin.get_by_label("Name:").fill("Example Drives")
        admin.get_by_label("Accent colour").fill("#ffcc00")
        admin.get_by_label("Sites that may embed").fill(f"http://localhost:{port}")
        admin.get_by_role("button", name="Save and continue").click()
        snippet = admin.get_by_label("Paste these two lines").input_value()
        assert len(snippet.splitlines()) == 2
        head = "<!doctype html><link rel=icon href=data:,><h1>Example Drives</h1>"
        (folder / "index.html").write_text(head + snippet)
        (folder / "desk.html").write_text(f"{head}<iframe src='{selector.url}/desk/login/'></iframe>")

        page = open_page()
        page.context.new_cdp_session(page).send("Network.setCookieControls", BLOCKING)
        page.goto(f"http://localhost:{port}/")
        frame = page.frame_locator("iframe")
        frame.get_by_role("link", name="US units").click()
        expect(frame.locator("html.framed")).to_have_attribute("data-units", "us")
        frame.get_by_role("link", name="Deutsch").click()
        expect(frame.locator("html.framed")).to_have_attribute("lang", "de")
        frame.locator("#id_power_kw").fill("15")
        frame.locator("#id_speed_rpm").fill("1460")
        frame.locator("button.primary[value=machine]").click()
        frame.locator("details:has(#id_load_class) > summary").click()
        frame.locator("#id_load_class [value=uniform]").check()
        frame.locator("button.primary").click()
        frame.locator("button[value=results]").click()
        frame.locator("article").first.wait_for()
        frame.get_by_role("link", name="Anfragen").first.click()
        frame.locator("#id_contact_name").fill("Framed Customer")
        frame.locator("#id_email").fill("framed@example.com")
        frame.locator("#id_photos").set_input_files(
            {"name": "a.jpg", "mimeType": "image/jpeg", "buffer": photo_file().read()}
        )
        frame.locator("main button.primary").click()
        expect(frame.get_by_role("status")).to_contain_text("E-1")
        expect(frame.locator("html.framed")).to_have_attribute("lang", "de")
        height = frame.locator("html").evaluate("root => Math.ceil(root.getBoundingClientRect().height)")
        expect(page.locator("iframe")).to_have_attribute("height", str(height))
        assert page.context.cookies() == []
        assert site.rows("SELECT contact_name, language, units FROM enquiries_enquiry") == [
            ("Framed Customer", "de", "us")
        ]
        assert site.rows("SELECT count(*) FROM enquiries_photo") == [(1,)]
        assert console_errors == []

        for refused in (f"http://localhost:{port}/desk.html", f"http://127.0.0.1:{port}/"):
            with page.expect_console_message(lambda message: "frame-ancestors" in message.text):
                page.goto(refused)
            expect(frame.locator("form")).to_have_count(0)
        page.close()
        console_errors.clear()
