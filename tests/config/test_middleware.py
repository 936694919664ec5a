import gzip
import json
import re

import pytest
from django.contrib.auth.models import User
from django.core.exceptions import MiddlewareNotUsed

from catalogue.snapshot import current_catalogue
from config.middleware import client_address

DUTY = "power_kw=11&speed_rpm=1450&load_class=uniform"
GZIP = {"Accept-Encoding": "gzip"}


@pytest.mark.parametrize(
    ("proxies", "forwarded_for", "address"),
    [
        (1, "192.0.2.7", "192.0.2.7"),
        (1, "198.51.100.1, 192.0.2.7", "192.0.2.7"),
        (2, "198.51.100.1, 192.0.2.7,203.0.113.9", "192.0.2.7"),
        (1, "192.0.2.7:4711", "192.0.2.7"),
        (1, "2001:db8::7", "2001:db8::7"),
        (1, "[2001:db8::7]:4711", "2001:db8::7"),
        (2, "198.51.100.1", "127.0.0.1"),
        (1, "unknown", "127.0.0.1"),
        (1, "", "127.0.0.1"),
    ],
)
def test_the_client_is_the_address_that_the_outermost_proxy_heard(rf, settings, proxies, forwarded_for, address):
    settings.TRUSTED_PROXIES = proxies
    seen = client_address(lambda request: request.META["REMOTE_ADDR"])
    assert seen(rf.get("/", headers={"X-Forwarded-For": forwarded_for})) == address


def test_by_default_no_forwarded_header_is_believed(settings):
    with pytest.raises(MiddlewareNotUsed):
        client_address(print)
    assert settings.SECURE_PROXY_SSL_HEADER is None


@pytest.mark.parametrize("url", ["/", f"/results/?{DUTY}"])
def test_a_public_page_costs_one_query_and_sets_no_cookie(db, client, django_assert_num_queries, url):
    current_catalogue()
    with django_assert_num_queries(1):
        response = client.get(url)
    assert (response.status_code, response.cookies) == (200, {})


def test_the_content_security_policy_allows_only_our_own_files(db, client):
    policy = dict(part.split(" ", 1) for part in client.get("/")["Content-Security-Policy"].split("; "))
    assert policy == {
        "default-src": "'self'",
        "img-src": "'self' data:",
        "object-src": "'none'",
        "base-uri": "'none'",
        "form-action": "'self'",
        "frame-ancestors": "'none'",
    }


def test_pages_are_compressed_but_not_files_nor_for_someone_logged_in(db, client):
    response = client.get("/", headers=GZIP)
    assert gzip.decompress(response.content) == client.get("/").content
    assert "Accept-Encoding" in response["Vary"]
    assert client.get("/sheets/X611/07/?format=pdf", headers=GZIP).content.startswith(b"%PDF")

    client.force_login(User.objects.create_user("engineer"))
    assert "Content-Encoding" not in client.get("/", headers=GZIP)


def test_static_files_are_compressed_and_cached_for_good(server):
    stylesheet = re.search(r"/static/css/site\.\w+\.css", server.visitor().get("/").text)[0]
    headers = server.visitor(**GZIP).get(stylesheet).headers
    assert headers["Content-Encoding"] == "gzip"
    assert "immutable" in headers["Cache-Control"]


def test_a_body_sent_in_chunks_is_read(server):
    chunks = iter([b'{"power_kw": 11, "speed_rpm"', b': 1450, "load_class": "uniform"}'])
    response = server.visitor().request("POST", "/api/v1/selections", chunks, {"Content-Type": "application/json"})
    assert json.loads(response.content)["duty"]["speed_rpm"] == 1450


def test_a_huge_upload_is_refused_before_it_is_sent(server):
    assert server.visitor().request("POST", "/lists/", headers={"Content-Length": str(10**10)}).status == 413
