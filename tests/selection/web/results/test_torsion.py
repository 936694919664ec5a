"""The results under the figures of a torsional check."""

import pytest

from tests.support.pages import query_of, words
from tests.support.results import cards, link, verdicts
from tests.support.visitor import hidden_fields

pytestmark = pytest.mark.django_db
RB = "RB-FW 3.86 SAE 18"
# Its firing order resonates at up to 791 rpm: 12 % below a steady 900 rpm.
INERTIAS = {"driving_inertia_kgm2": "60", "driven_inertia_kgm2": "25", "idle_rpm": "900"}
WIDER_MARGIN = {"margin_percent": "20"}
SHAKEN = {"idle_rpm": "600", "excitations.0.side": "driving", "excitations.0.order": "3"}


def test_what_the_full_check_finds_not_clear_is_not_suitable_on_the_way_back(client, diesel):
    assert cards(client.get("/results/", diesel | INERTIAS))[0] == RB
    check = client.get("/torsion/RB-FW/3.86/", diesel | INERTIAS | WIDER_MARGIN)
    assert "SM70: Not clear" in words(check)
    page = client.get(link(check.text, "/results/"))
    assert verdicts(page)[RB] == "consult"
    assert cards(page)[0] != RB
    for path in ("/report/", "/saved/new/", "/sheets/", "/torsion/", "/wizard/", "/quick/"):
        assert query_of(link(page.text, path)).items() >= (INERTIAS | WIDER_MARGIN).items()


@pytest.mark.parametrize("path", ["/compare/", "/report/", "/quick/", "/replace/"])
def test_nor_is_it_on_any_other_page(client, diesel, path):
    query = diesel | INERTIAS | WIDER_MARGIN | ({"coupling": RB} if path == "/replace/" else {"pick": "RB-FW"})
    assert "Torsional check: Order 3" in words(client.get(path, query))


@pytest.mark.parametrize("path", ["/wizard/running/", "/quick/"])
def test_a_form_keeps_the_figures_that_it_does_not_ask_for(client, diesel, path):
    assert hidden_fields(client.get(path, diesel | INERTIAS | WIDER_MARGIN).text)["margin_percent"] == "20"


def test_a_coupling_over_a_limit_is_listed_but_never_advised(client, diesel):
    page = client.get("/results/", diesel | INERTIAS | SHAKEN | {"excitations.0.torque_nm": "9000"})
    assert verdicts(page)[RB] == "unsuitable"
    assert RB not in cards(page)


@pytest.mark.parametrize(
    ("stray", "message"),
    [
        ("chain.8.inertia_kgm2", "A table holds at most 8 rows"),
        ("chain.0.inertia", "Did you mean chain.0.inertia_kgm2?"),
        ("excitation.0.order", "Did you mean excitations.0.order?"),
        ("margin_percnt", "Did you mean margin_percent?"),
        ("ambient", "Did you mean ambient_c?"),
    ],
)
def test_a_ninth_row_or_a_misspelt_name_is_never_passed_over(client, diesel, stray, message):
    query = diesel | INERTIAS | {stray: "50"}
    check, page = client.get("/torsion/RB-FW/3.86/", query), client.get("/results/", query)
    assert check.status_code == 422
    assert f"{stray}: " in words(check)
    assert message in words(check)
    assert message in words(page)
    assert "suitable" not in verdicts(page).values()


def test_the_check_offers_a_motors_typical_inertia(client):
    pump = {"power_kw": "110", "speed_rpm": "1485", "application": "centrifugal-pump"}
    form = client.get("/torsion/PM/3/", pump)
    typical = form.text.partition('name="typical_rotor" value="')[2].partition('"')[0]
    sent = client.get("/torsion/PM/3/", pump | {"typed": "1", "typical_rotor": typical, "driven_inertia_kgm2": "1"})
    assert query_of(sent.url)["driving_inertia_kgm2"] == typical
    assert "This rests on assumed figures: Driving inertia." in words(client.get(sent.url))
