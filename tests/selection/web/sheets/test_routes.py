import html
import re
from urllib.parse import unquote

import pytest
from django.template.loader import render_to_string

from selection.drawing.step import step_available
from selection.presentation.links import sheet_url

pytestmark = pytest.mark.django_db
STARTS = {"pdf": b"%PDF", "svg": b"<?xml", "dxf": b"SECTION", "step": b"ISO-10303-21"}


def text_of(response):
    return " ".join(html.unescape(re.sub(r"<[^>]+>", "", response.text)).split())


@pytest.mark.parametrize("format_", STARTS)
def test_one_size_of_each_type_comes_in_every_format(client, sizes_by_type, format_):
    if format_ == "step" and not step_available():
        pytest.skip("OpenCascade is not installed")
    for sizes in sizes_by_type:
        size = sizes[1]
        hub = size.driven_hubs[0]
        response = client.get(sheet_url(size, None, f"driven_shaft_mm={hub.max_bore_mm or 200}&format={format_}"))
        assert response.status_code == 200, size.type.code
        assert STARTS[format_] in response.content[:40]
        assert re.fullmatch(rf'\w+; filename="{size.type.code}-[\w.-]+\.{format_}"', response["Content-Disposition"])


@pytest.mark.parametrize(
    "path", ["X611/99/", "X999/07/", "HTB/3000/?version=SAE+10", "RX/110/?element=98ShA", "X611/07/?element=lower"]
)
def test_what_the_catalogue_does_not_have_is_not_found(client, path):
    assert client.get(f"/sheets/{path}").status_code == 404


@pytest.mark.parametrize("format_", ["", *STARTS])
@pytest.mark.parametrize("with_duty", [False, True])
def test_a_bore_outside_the_hub_is_refused_with_its_range(client, conveyor, format_, with_duty):
    response = client.get(
        "/sheets/X611/07/", (conveyor if with_duty else {}) | {"driven_shaft_mm": 95, "format": format_}
    )
    assert (response.status_code, response["Content-Type"]) == (422, "text/html; charset=utf-8")
    assert "driven_shaft_mm" in text_of(response)
    assert "55 mm to 90 mm" in text_of(response)


@pytest.mark.parametrize(
    ("query", "field"),
    [
        ("format=dwg", "format"),
        ("paper=a0", "paper"),
        ("option=gold", "option"),
        ("customer=" + "x" * 121, "customer"),
        ("tag=a%00b", "tag"),
        ("power_kw=11", "speed_rpm"),
        ("power_kw=nan&speed_rpm=200&load_class=uniform", "power_kw"),
        ("driving_shaft_mm=thick", "driving_shaft_mm"),
        ("driving_shaft_mm=10", "driving_shaft_mm"),
    ],
)
def test_bad_input_is_refused_by_name(client, query, field):
    response = client.get(f"/sheets/X611/07/?{query}")
    assert response.status_code == 422
    assert field in [error.field for _, error in response.context["errors"]]


def test_a_flywheel_coupling_takes_no_driving_shaft(client):
    assert "takes no driving shaft" in text_of(client.get("/sheets/HTB/3000/?driving_shaft_mm=60"))


def test_the_version_follows_the_dutys_flywheel(sheet):
    assert sheet("HTB/3000", flywheel="SAE 18")["title"] == "HTB 3000 SAE 18"


def test_typed_shafts_are_read_in_the_readers_units(client):
    response = client.get("/sheets/X621/02/", {"driving_shaft_mm": "1 3/8", "typed": 1, "units": "us"}, follow=True)
    assert "typed" not in response.redirect_chain[0][0]
    assert response.context["document"]["order_code"][1] == "X62102I035P----"


def test_a_persons_markup_stays_text_in_the_page_and_out_of_the_file_name(client):
    query = {"customer": "<script>alert(1)</script>", "tag": '../"P-101"\r\nX: y'}
    page = client.get("/sheets/X611/07/", query).text
    assert "<script>alert" not in page
    assert "&lt;script&gt;alert(1)" in page
    disposition = client.get("/sheets/X611/07/", query | {"format": "dxf"})["Content-Disposition"]
    assert disposition == 'attachment; filename="X611-07-P-101-X-y.dxf"'


def test_every_link_of_a_sheet_leads_somewhere(client, conveyor):
    page = client.get("/sheets/X611/07/", conveyor | {"customer": "A & B"}).text
    links = {
        html.unescape(url)
        for url in re.findall(r'href="([^"#]*)"', page[page.index("<article") : page.index("</article>")])
    }
    assert {"results", "saved", "replace", "sheets"} <= {url.split("/")[1] for url in links}
    assert not any(url.startswith("/sheets/X611/05/") for url in links), "size 05 does not take a 75 mm shaft"
    for url in links - {url for url in links if "format=" in url}:
        assert client.get(url, follow=True).status_code == 200, url


def test_without_opencascade_the_button_is_hidden_and_the_route_says_what_to_install(client, monkeypatch):
    monkeypatch.setattr("selection.drawing.step.find_spec", lambda name: None)
    step_available.cache_clear()
    try:
        assert "format=step" not in client.get("/sheets/X611/07/").text
        response = client.get("/sheets/X611/07/?format=step")
    finally:
        step_available.cache_clear()
    assert response.status_code == 501
    assert "shaftwise[step]" in text_of(response)


def test_files_are_rate_limited_and_pages_are_not(client, settings, conveyor):
    settings.RATE_LIMITS = settings.RATE_LIMITS | {"export": (1, 60)}
    assert client.get("/sheets/X611/07/?format=pdf").status_code == 200
    assert client.get("/sheets/X611/07/?format=dxf").status_code == 429
    assert client.get("/report/", conveyor).status_code == 429
    assert client.get("/sheets/X611/07/").status_code == 200


def test_a_document_is_shown_with_no_look_up(sheet, conveyor, django_assert_num_queries):
    document = sheet("X611/07", **conveyor)
    with django_assert_num_queries(0):
        page = render_to_string("sheets/document.html", {"document": document})
    assert "X61107M075M065-" in page
    assert '<svg class="drawing"' in page


def test_without_the_systems_opengl_the_button_is_hidden_and_the_route_says_so(client, monkeypatch):
    monkeypatch.setattr("selection.drawing.step.SYSTEM_LIBRARY", "libNotInstalled.so.1")
    step_available.cache_clear()
    try:
        assert "format=step" not in client.get("/sheets/X611/07/").text
        response = client.get("/sheets/X611/07/?format=step")
    finally:
        step_available.cache_clear()
    assert response.status_code == 501
    assert "libgl1" in response.text


@pytest.mark.parametrize(
    ("tag", "name", "plain_name"),
    [
        ("Kühlwasserpumpe Süd", "RX-42-92ShA-Kühlwasserpumpe-Süd", "RX-42-92ShA-Kuhlwasserpumpe-Sud"),
        ("Su\u0308d/Straße", "RX-42-92ShA-Süd-Straße", "RX-42-92ShA-Sud-Strasse"),
        ("पंप\u202e 2", "RX-42-92ShA-पंप-2", "RX-42-92ShA-2"),
    ],
)
def test_a_file_keeps_the_letters_of_its_name(client, tag, name, plain_name):
    disposition = client.get("/sheets/RX/42/", {"tag": tag, "format": "svg"})["Content-Disposition"]
    assert unquote(disposition) == f"attachment; filename=\"{plain_name}.svg\"; filename*=utf-8''{name}.svg"
