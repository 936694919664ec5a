import io
import json
import re
from html import unescape
from urllib.parse import parse_qsl, urlsplit

import pytest
from pypdf import PdfReader

from selection.engine.selector import assess
from selection.engine.validation import make_duty
from selection.enquiries.models import SavedSelection
from selection.presentation.display import display_for
from selection.sheets.torsion import with_torsion
from tests.support.pages import box, words

pytestmark = pytest.mark.django_db

PAGE, SHEET = "/torsion/RB-FW/3.86/", "/sheets/RB-FW/3.86/"
INERTIAS = {"driving_inertia_kgm2": "60", "driven_inertia_kgm2": "25"}
FIRING = {"excitations.0.side": "driving", "excitations.0.order": "3", "excitations.0.torque_nm": "1200"}


def test_with_a_duty_alone_it_asks_and_does_not_complain(client, diesel):
    response = client.get(PAGE, diesel)
    assert response.status_code == 200
    assert "Only the two inertias are needed" in words(response)
    assert "field-error" not in response.text


def test_the_page_says_what_each_critical_speed_means(client, diesel):
    text = words(client.get(PAGE, diesel | INERTIAS | {"idle_rpm": "850"}))
    assert "628–791 rpm Too close 3× (firing) 1 It lies only 6.9 % below the lowest running speed" in text
    assert "314–396 rpm Passed on starting 6× (firing harmonic) 1" in text
    assert "Recommended: RB-FW 3.86 SAE 18 SM60, which clears the range." in text
    assert "does not replace an analysis by the maker or a classification society" in text
    assert "No exciting torques were given" in text


@pytest.mark.parametrize(
    ("typed", "reader"),
    [("GD2 240 kgm2", {}), ("WR2 1423.82 lb-ft2", {}), ("1423.82", {"units": "us"}), ("60,0", {"lang": "de"})],
)
def test_an_inertia_is_read_as_typed_and_its_address_means_the_same_to_everyone(client, diesel, typed, reader):
    answers = {"driving_inertia_kgm2": typed, "driven_inertia_kgm2": "25 kgm2", "typed": "1"}
    address = urlsplit(client.get(PAGE, diesel | answers | reader).url)
    query = dict(parse_qsl(address.query))
    assert box(client.get(address.path, query), "driving_inertia_kgm2") in (typed, "60")
    assert "Driving inertia 60 kg·m²" in words(client.get(address.path, query | {"units": "metric", "lang": "en"}))


@pytest.mark.parametrize(
    ("answers", "message"),
    [
        ({"driving_inertia_kgm2": "0"}, "Driving inertia : This must be above zero."),
        ({"driven_inertia_kgm2": "-25"}, "Driven inertia : This must be above zero."),
        ({"driven_inertia_kgm2": ""}, "Driven inertia : Give the inertia of the driven machine."),
        ({"driven_inertia_kgm2": "25 kW"}, "“kW” is not a unit for this figure"),
        ({"driven_inertia_kgm2": "<b>\x00"}, "Driven inertia : Give a number"),
        ({"driven_inertia_kgm2": "9" * 500}, "at most 80 characters"),
        ({"idle_rpm": "1000"}, "Idle speed : This cannot be above the rated speed, 900 rpm."),
        ({"strokes": "3"}, "Engine cycle : This must be one of: 4, 2."),
        ({"chain.3.side": "driven", "chain.3.gear_ratio": "2"}, "row 4, Inertia : Give this row's inertia"),
    ],
)
def test_a_bad_figure_is_named_and_nothing_typed_is_lost(client, diesel, answers, message):
    response = client.get(PAGE, diesel | INERTIAS | answers | {"typed": "1"})
    assert response.status_code == 422
    assert message in words(response)
    for name, text in (INERTIAS | answers).items():
        if text and name.endswith(("kgm2", "rpm", "ratio")):
            assert box(response, name) == text


def test_an_ambiguous_figure_is_asked_about(client, diesel):
    response = client.get(PAGE, diesel | INERTIAS | {"driving_inertia_kgm2": "1.480", "typed": "1"})
    choice = re.search(r'href="([^"]+)">1480 kg', response.text)[1]
    assert "Driving inertia 1480 kg·m²" in words(client.get(unescape(choice), follow=True))


def test_it_says_why_there_is_no_check(client, diesel):
    assert "needs the drive's power, speed and machines" in words(client.get(PAGE))
    assert client.get(PAGE, diesel | {"power_kw": "-1"}).status_code == 422
    assert "prints no dynamic torsional stiffness" in words(client.get("/torsion/RX/42/", diesel))
    assert client.get("/torsion/RB-FW/9.9/", diesel).status_code == 404


def test_the_sheet_invites_the_check_and_then_shows_it(client, diesel):
    assert f'href="{PAGE}?' in client.get(SHEET, diesel).text
    response = client.get(SHEET, diesel | INERTIAS | FIRING)
    assert "RB-FW 3.86 SAE 18 SM70: Over a limit. Vibratory torque" in words(response)
    assert response.text.count('<svg class="plot"') == 3
    assert "Driven inertia: Give the inertia" in words(client.get(SHEET, diesel | {"driving_inertia_kgm2": "60"}))


@pytest.mark.parametrize(
    ("answers", "banner"),
    [
        ({}, "Suitable for this duty"),
        ({"idle_rpm": "600"}, "Consult the maker before you order Torsional check: Order 3 resonates at 628–791 rpm"),
        ({"idle_rpm": "600"} | FIRING, "Unsuitable for this duty: do not order Torsional check: Vibratory torque"),
        ({"prime_mover": "gas_engine"}, "Consult the maker before you order"),
    ],
)
def test_the_outcome_can_lower_the_sheets_verdict_but_never_raise_it(client, diesel, answers, banner):
    assert banner in words(client.get(SHEET, diesel | INERTIAS | answers))


def test_the_pdf_holds_the_check_with_its_plots_as_vectors(client, diesel):
    pages = PdfReader(io.BytesIO(client.get(SHEET, diesel | INERTIAS | FIRING | {"format": "pdf"}).content)).pages
    text = " ".join(" ".join(page.extract_text() for page in pages).split())
    assert text.count("Coupling speed (rpm)") == 3
    assert "628–791 rpm" in text
    assert "This is a screening." in text
    assert not any(page.images for page in pages)


def test_every_type_gives_sections_that_survive_being_stored(catalogue, diesel):
    duty = make_duty(diesel, catalogue)
    for sizes in catalogue.sizes.values():
        assessment = assess(duty, catalogue, sizes[len(sizes) // 2])
        _, sections = with_torsion(assessment, duty, INERTIAS | FIRING, catalogue, display_for("de", "us"))
        assert sections[0]["id"] == "torsion"
        assert json.loads(json.dumps(sections, allow_nan=False)) == sections


def test_a_saved_selection_keeps_the_check_of_the_grade_chosen(client, diesel):
    sheet = client.get(SHEET, diesel | INERTIAS | {"idle_rpm": "850", "element": "SM60"})
    form_url = unescape(re.search(r'href="(/saved/new/[^"]+)"', sheet.text)[1])
    saved = client.post(form_url, {"pick": "RB-FW/3.86"}, follow=True)
    checked = client.get(f"{saved.request['PATH_INFO']}sheets/{SavedSelection.objects.get().pick}/")
    assert '<svg class="plot"' in checked.text
    assert "RB-FW 3.86 SAE 18 SM60: Clear." in words(checked)
