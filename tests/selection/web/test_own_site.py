"""Embedding, the accent colour, legal links, and the desk in the header."""

import re

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from catalogue.models import Change, Company
from selection.enquiries.models import Enquiry
from selection.web.accent import shades
from tests.support.admin_pages import Editor, page_of
from tests.support.enquiries import CONTACT, sales_engineer

pytestmark = pytest.mark.django_db

SITE, OWN = "https://www.example.com", "http://testserver"


@pytest.fixture
def company():
    return Company.objects.create(name="Example Drives", embedding_sites=SITE)


@pytest.fixture
def superuser():
    client = Editor("root")
    client.user.is_superuser = True
    client.user.save()
    return client


def framing(response):
    ancestors = re.search("frame-ancestors ([^;]*)", response["Content-Security-Policy"])[1]
    return ancestors, response.get("X-Frame-Options")


def test_public_pages_are_framed_by_the_named_sites_and_staff_pages_by_none(client, admin_client, company):
    for path in ("/", "/identify/", "/enquiry/", "/sheets/X611/07/?format=pdf", "/no-such-page/"):
        assert framing(client.get(path)) == (SITE, None)
    for path in ("/desk/", "/desk", "/desk/login/", "/%64esk/", "/admin/", "/admin/health/", "/quotations/x/"):
        assert framing(client.get(path)) == framing(admin_client.get(path)) == ("'none'", "DENY")
    company.delete()
    assert framing(client.get("/")) == ("'none'", "DENY")


def test_a_form_needs_no_cookie_only_if_it_is_a_strangers_from_our_own_public_page(csrf_client, company):
    def status(path="/enquiry/", **headers):
        return csrf_client.post(path, CONTACT, headers=headers).status_code

    assert [status(), status(origin=SITE), status(origin="null"), status("/desk/login/", origin=OWN)] == [403] * 4
    assert (status(origin=OWN), Enquiry.objects.count()) == (302, 1)
    csrf_client.force_login(sales_engineer())
    assert status(origin=OWN) == 403
    csrf_client.logout()
    company.delete()
    assert status(origin=OWN) == 403


def test_a_redirect_keeps_the_language_and_units(client, company):
    assert client.get("/search/?q=RX42&lang=it&units=us").url == "/sheets/RX/42/?lang=it&units=us"


def test_sites_are_stored_as_a_browser_names_them_and_then_the_snippet_is_shown(superuser):
    typed = "WWW.Example.com/products?x=1, https://müller.example:443\r\n http://127.0.0.1:8080/ www.example.com"
    superuser.save(page_of(Company, "add"), {"name": "Drives", "embedding_sites": typed})
    company = Company.objects.get()
    assert company.embedding_sites.split() == [SITE, "https://xn--mller-kva.example", "http://127.0.0.1:8080"]
    assert f"&lt;iframe src=&quot;{OWN}/&quot;" in superuser.get(page_of(company)).text


@pytest.mark.parametrize(
    ("field", "text"),
    [
        *(
            ("embedding_sites", text)
            for text in ("*", "*.example.com", "a.example;script-src", "'self'", "a.example:x")
        ),
        ("embedding_sites", "ftp://example.com"),
        ("accent_colour", "red;}"),
        ("privacy_url", "javascript:alert(1)"),
        ("legal_notice_url", "javascript://example.com/%0Aalert(1)"),
    ],
)
def test_what_could_not_go_into_a_header_a_style_or_a_link_is_refused(superuser, field, text):
    response = superuser.submit(page_of(Company, "add"), {"name": "Drives", field: text})
    assert list(response.context["adminform"].form.errors) == [field]


def test_an_editor_sets_the_colour_and_links_but_names_no_site(client, superuser, company):
    superuser.save(page_of(company), {"embedding_sites": ""})
    undo, editor = page_of(Change.objects.first(), "undo"), Editor()
    digest = superuser.get(undo).context["outcome"].digest
    assert editor.submit(undo, {"digest": digest}, opened=editor.get("/admin/")).status_code == 403
    typed = {"accent_colour": "036", "privacy_url": "example.com/privacy", "legal_notice_url": f"{SITE}/legal"}
    editor.save(page_of(company), typed | {"embedding_sites": "elsewhere.example"})

    page = client.get("/enquiry/")
    assert framing(page) == ("'none'", "DENY")
    assert (page.text.count('href="https://example.com/privacy"'), page.text.count(f'href="{SITE}/legal"')) == (2, 1)
    assert "--brand:#003366;" in client.get(re.search(r'href="(/accent[^"]*)"', page.text)[1]).text


def contrast(*colours):
    """WCAG 2.2's definition."""

    def luminance(colour):
        linear = [c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in (part / 255 for part in colour)]
        return sum(weight * part for weight, part in zip((0.2126, 0.7152, 0.0722), linear, strict=True))

    low, high = sorted(map(luminance, colours))
    return (high + 0.05) / (low + 0.05)


@given(st.binary(min_size=3, max_size=3))
@example(bytes.fromhex("ffff00"))
@example(bytes.fromhex("ffffff"))
@example(bytes.fromhex("000000"))
def test_any_accent_colour_keeps_text_readable(colour):
    tokens = shades(f"#{colour.hex()}")
    for paper in (*map(bytes.fromhex, ("ffffff", "f3f5f8", "fdeae8", "e2f4e9")), tokens["brand-soft"]):
        assert min(contrast(tokens["brand"], paper), contrast(tokens["brand-dark"], paper)) >= 4.5
    assert contrast(tokens["accent"], bytes.fromhex("10253a")) >= 4.5


def test_the_header_has_the_desk_for_those_who_may_use_it(client, sales):
    def links(reader):
        return {
            path for path in ("/desk/", "/admin/") if f'href="{path}"' in reader.get("/").text.partition("<main")[0]
        }

    assert (links(client), links(sales), links(Editor())) == (set(), {"/desk/"}, {"/admin/"})
