from axe_playwright_python.sync_playwright import Axe


def test_a_wrong_address_gets_an_accessible_page_that_leads_back(phone_page, console_errors):
    assert phone_page.goto("/no-such-page/").status == 404
    assert "404" in console_errors.pop()
    assert Axe().run(phone_page).violations_count == 0
    phone_page.get_by_role("link", name="Select a coupling").click()
    phone_page.get_by_label("Power").first.wait_for()


def test_djangos_own_admin_pages_keep_to_the_content_security_policy(page, server):
    server.site.python('User.objects.create_superuser("owner", password="a long password", pk=900)')
    page.goto("/admin/login/")
    page.get_by_label("Username").fill("owner")
    page.get_by_label("Password").fill("a long password")
    with page.expect_navigation():
        page.get_by_role("button", name="Log in").click()
    for path in ("auth/user/", "auth/user/add/", "auth/user/900/change/", "auth/group/1/change/", "axes/accesslog/"):
        assert page.goto(f"/admin/{path}").url == f"{server.url}/admin/{path}"
