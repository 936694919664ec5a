import gzip
import json
import re
import socket
from urllib.parse import urlencode

import pytest
from django.contrib.auth.models import User
from django.core.exceptions import MiddlewareNotUsed

from config.middleware import client_address
from tests.support.enquiries import CONTACT
from tests.support.server import wait_until
from tests.support.visitor import hidden_fields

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
    client.get(url)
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


@pytest.mark.parametrize("encoding", ["utf-8", "latin-1"])
def test_another_sites_cookie_may_hold_any_letter(server, encoding):
    visitor = server.visitor()
    fields = hidden_fields(visitor.get("/enquiry/").text) | CONTACT
    ours = visitor.cookies.output(attrs=[], header="", sep=";")
    visitor.headers["Cookie"] = f"ort=München;{ours}".encode(encoding)
    assert visitor.post("/enquiry/", fields).status == 302


def test_the_server_passes_on_an_address_in_any_script(server):
    answer = server.visitor().get("/sheets/m%C3%BC%2525/07?q=%C3%BC")
    assert (answer.status, answer.headers["Location"]) == (301, "/sheets/m%C3%BC%2525/07/?q=%C3%BC")


def test_a_body_of_many_parts_arrives_whole(server):
    text = "Tag,kW,rpm,Note\n" + "".join(f"P{number},11,1480,{'x' * 500}\n" for number in range(2000))
    assert server.visitor().submit("/lists/", {"text": text}).status == 302
    assert any(text.strip().encode() in content for (content,) in server.site.rows("SELECT content FROM batch_upload"))


def test_a_form_that_is_cut_short_is_not_stored(server):
    visitor = server.visitor()
    body = urlencode(hidden_fields(visitor.get("/enquiry/").text) | CONTACT | {"message": "Cut short"})
    head = (
        f"POST /enquiry/ HTTP/1.1\r\nHost: localhost\r\n{visitor.cookies.output(attrs=[], header='Cookie:')}\r\n"
        f"Content-Type: application/x-www-form-urlencoded\r\nContent-Length: {len(body) + 10}\r\n\r\n"
    )
    refusals = server.log.count("Forbidden")
    with socket.create_connection(("127.0.0.1", server.port)) as connection:
        connection.sendall((head + body).encode())
        visitor.get("/healthz")
    wait_until(lambda: server.log.count("Forbidden") > refusals, timeout_s=30)
    assert server.site.rows("SELECT 1 FROM enquiries_enquiry WHERE message = 'Cut short'") == []
