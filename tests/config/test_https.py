"""The real server, set up for a proxy that ends TLS. The tests send what such a proxy would."""

import pytest

from tests.support.server import Server

HOST = "couplings.example.com"


@pytest.fixture(scope="module")
def behind_proxy(ready_site, tmp_path_factory):
    site = ready_site.copy(
        tmp_path_factory.mktemp("https"), SHAFTWISE_URL=f"https://{HOST}", SHAFTWISE_EXPORT_RATE="1/hour"
    )
    site.python('User.objects.create_superuser("admin", password="a long password")')
    with Server(site) as server:
        yield server


def through_proxy(server, forwarded_for="192.0.2.1", origin=f"https://{HOST}"):
    return server.visitor(Host=HOST, Origin=origin, X_Forwarded_Proto="https", X_Forwarded_For=forwarded_for)


def test_plain_http_is_sent_to_https_but_for_the_health_check(behind_proxy):
    response = behind_proxy.visitor(Host=HOST).get("/quick/?a=1")
    assert (response.status, response.headers["Location"]) == (301, f"https://{HOST}/quick/?a=1")
    assert behind_proxy.visitor().get("/healthz").status == 200


def test_logging_in_gives_secure_cookies(behind_proxy):
    visitor = through_proxy(behind_proxy)
    assert visitor.log_in("admin", "a long password").status == 302
    assert {name for name, cookie in visitor.cookies.items() if cookie["secure"]} == {"csrftoken", "sessionid"}
    assert "max-age=31536000" in visitor.get("/admin/").headers["Strict-Transport-Security"]


def test_a_form_sent_from_another_site_is_refused(behind_proxy):
    assert through_proxy(behind_proxy, origin="https://other.example").log_in("admin", "a long password").status == 403


def test_visitors_are_told_apart_by_what_the_proxy_saw(behind_proxy):
    def export(forwarded_for):
        return through_proxy(behind_proxy, forwarded_for).get("/sheets/X611/07/?format=pdf").status

    assert [export("192.0.2.1"), export("198.51.100.1, 192.0.2.1"), export("192.0.2.2")] == [200, 429, 200]


def test_a_header_spelt_with_underscores_does_not_pass_for_the_proxys(behind_proxy):
    visitor = through_proxy(behind_proxy, "192.0.2.3")
    statuses = [
        visitor.request(
            "GET", "/sheets/X611/07/?format=pdf", headers={"X_Forwarded_For": f"198.51.100.{number}"}
        ).status
        for number in range(2)
    ]
    assert statuses == [200, 429]
