"""Every public page, unfolded, at desktop and phone width: no axe violation, no sideways scroll, a clean console."""

from urllib.parse import urlsplit

import pytest
from axe_playwright_python.sync_playwright import Axe
from django.urls import Resolver404, resolve

from tests.support.browser import DESKTOP, PHONE
from tests.support.matrices import full
from tests.support.routes import EVERYONE, audience, routes

# The phone gets the same markup and colours, so only the rules that depend on layout are run again there.
CHECKS = (
    (DESKTOP, ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"]),
    (PHONE, ["target-size", "scrollable-region-focusable", "button-name", "link-name"]),
)
PUMP = "power_kw=11&speed_rpm=1460&application=centrifugal-pump&driving_shaft_mm=42&driven_shaft_mm=38"
ENGINE = "prime_mover=diesel_engine&cylinders=6&power_kw=750&speed_rpm=900&load_class=uniform&flywheel=SAE+18"
INERTIAS = (
    "driving_inertia_kgm2=60&driven_inertia_kgm2=25&idle_rpm=600"
    "&excitations.0.side=driving&excitations.0.order=3&excitations.0.torque_nm=1200"
)
PAGES = [
    "/",
    "/wizard/drive/?prime_mover=gas_engine&power_kw=x&speed_rpm=1.480&typed=en-metric&go=machine",
    *(f"/wizard/{step}/?{PUMP}" for step in ("machine", "running", "alignment", "shafts", "check")),
    f"/results/?{PUMP}&starts_per_hour=20",
    f"/results/?{ENGINE}&lang=de&units=us",
    "/results/?power_kw=30000&speed_rpm=15000&load_class=uniform&gear_ratio=2",
    f"/compare/?{PUMP}&pick=V&pick=X611&pick=PM&pick=RX:92ShA",
    "/sheets/VS/170/",
    "/sheets/X611/07/?power_kw=900&speed_rpm=200&load_class=heavy&driven_shaft_mm=75",
    f"/sheets/RB-FW/3.86/?{ENGINE}&{INERTIAS}&lang=it",
    f"/torsion/RB-FW/3.86/?{ENGINE}&{INERTIAS}",
    f"/quick/?{PUMP}",
    "/replace/?coupling=VS170",
    f"/replace/?coupling=RX42&{PUMP}",
    "/replace/?application=pump",
    "/replace/?coupling=Rotex+65+GG25",
    "/identify/?outside_diameter_mm=95&length_mm=120",
    "/paste/",
    "/lists/",
    "/catalogue/?units=us",
    "/catalogue/renold/",
    "/catalogue/brown/rx/",
    "/catalogue/radicon/cone-ring/X613/",
    "/catalogue/factors/",
    "/catalogue/machines/",
    "/catalogue/corrections/",
    "/search/?q=gear",
    f"/enquiry/new/?{PUMP}",
    "/enquiry/?subject=L110&power_kw=11",
    "/desk/login/",
    "/admin/login/",
    "/api/v1/docs",
]
# Between them they have most of the site's kinds of markup. The other pages wait for `scripts/test --all`.
MAIN_PAGES = ("/wizard/drive/", f"/results/?{PUMP}", "/sheets/X611/", "/catalogue/renold/", "/enquiry/new/")
REFUSALS = {
    "/no-such-page/": 404,
    "/results/?power_kw=0": 422,
    "/compare/?" + PUMP: 422,
    "/sheets/V/110/?driven_shaft_mm=99": 422,
}
# Reached by the tests below that store something first.
STORED = {
    "quotation",
    "save",
    "saved",
    "saved-sheet",
    "saved-enquire",
    "list-preview",
    "list-results",
    "list-review",
    "list-row",
}
NOT_PAGES = {
    *(
        "favicon",
        "healthz",
        "logo",
        "accent",
        "logout",
        "report",
        "list-template",
        "list-makers",
        "working",
        "wizard-live",
        "wizard-machines",
    ),
    *("admin:login", "admin:logout", "api:api-root", "api:openapi-json"),
    *(
        "api:create_reading",
        "api:create_selection",
        "api:list_applications",
        "api:list_identifications",
        "api:create_torsional_check",
    ),
}


def assert_accessible(page):
    # Of the cards' working, which is fetched as it opens, the first stands for all.
    page.locator("details:not([hx-get])").evaluate_all("folds => folds.forEach(fold => fold.open = true)")
    if page.locator("details[hx-get]").count():
        page.locator("details[hx-get] summary").first.press("Enter")
        page.locator(".working").wait_for()
    for viewport, rules in CHECKS:
        page.set_viewport_size(viewport)
        results = Axe().run(page, options={"runOnly": rules, "resultTypes": ["violations"]})
        assert results.violations_count == 0, f"{viewport}\n{results.generate_report()}"
        assert page.evaluate("document.documentElement.scrollWidth") <= viewport["width"]


def test_no_public_page_is_left_out():
    def route_name(url):
        try:
            return resolve(urlsplit(url).path).view_name
        except Resolver404:
            return None

    public = {name for name in routes() if audience(name) == EVERYONE}
    assert public - {route_name(url) for url in PAGES} - STORED - NOT_PAGES == set()


@pytest.mark.parametrize(
    "url", [url if url.startswith(MAIN_PAGES) else full(url) for url in PAGES], ids=lambda url: url[:40]
)
def test_page(page, url):
    assert page.goto(url).status == 200
    assert_accessible(page)


@pytest.mark.full
@pytest.mark.parametrize(("url", "status"), REFUSALS.items(), ids=lambda value: str(value)[:20])
def test_refusal(page, console_errors, url, status):
    assert page.goto(url).status == status
    assert str(status) in console_errors.pop()
    assert_accessible(page)


@pytest.mark.full
def test_a_saved_selections_pages(page):
    page.goto(f"/saved/new/?{PUMP}")
    assert_accessible(page)
    page.get_by_role("button", name="Save").click()
    page.wait_for_url(lambda url: "/new/" not in url)
    saved = urlsplit(page.url).path
    for path in (saved, f"{saved}sheets/1/", f"{saved}enquiry/"):
        assert page.goto(path).status == 200
        assert_accessible(page)


@pytest.mark.full
def test_a_duty_lists_pages(page):
    page.goto("/lists/")
    content = b"Tag,Power (hp),RPM,Machine\nP-1,15,1780,centrifugal pump\nP-2,lots,1780,pump\nP-3,5,1780,fan\n"
    page.get_by_label("A CSV or XLSX file").set_input_files(
        {"name": "a.csv", "mimeType": "text/csv", "buffer": content}
    )
    page.get_by_role("button", name="Preview the list").click()
    page.get_by_role("button", name="Select couplings").wait_for()
    assert_accessible(page)
    page.get_by_role("button", name="Select couplings").click()
    page.get_by_role("link", name="Download XLSX").wait_for()
    assert_accessible(page)
    for link in ("Review the doubtful rows", "Change Row 2"):
        page.get_by_role("link", name=link).click()
        page.get_by_role("link", name="Back to the list").wait_for()
        assert_accessible(page)
        page.go_back()
