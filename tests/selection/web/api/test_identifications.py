import pytest

from catalogue.models import CouplingType, OtherName, OtherSize, Range
from selection.web.api.identifications import Identification

pytestmark = pytest.mark.django_db

URL = "/api/v1/identifications"


def matches(client, **query):
    response = client.get(URL, query)
    assert response.status_code == 200, response.text
    assert Identification(**response.json()).model_dump() == response.json()
    return response.json()["matches"]


def sizes(match):
    return [(one["type"], one["size"], one["element"]) for one in match["replacements"]]


@pytest.mark.parametrize(
    ("name", "torque_nm", "diameter_mm", "figures_of"),
    [
        ("Lovejoy L110", 89, 85, "Rathi L110"),
        ("Rotex 42", 265, 95, "Rathi RRJ 42 92 Sh A"),
        ("Falk 1070T10", 994, 162, "Rathi RGTH 1070"),
        ("HRC 150", 600, 150, "Rathi RFC 15"),
        ("Fenaflex F80", 375, 211, "Renold Tyreflex TY80"),
        ("Zapex ZIN 3", 12224, 240, "Renold Gearflex GF30DA"),
        # Listed as a like size, with another flange.
        ("Jaure MT 112", 12224, None, "Renold Gearflex GF30DA"),
    ],
)
def test_a_name_gives_figures_and_says_whose_they_are(client, name, torque_nm, diameter_mm, figures_of):
    first = matches(client, q=name)[0]
    assert (first["nominal_torque_nm"], first["outside_diameter_mm"]) == (torque_nm, diameter_mm)
    assert first["source"].startswith(f"We have no figures for {first['name']}. These are of {figures_of}, ")
    assert first["replacements"][0]["nominal_torque_nm"] >= torque_nm
    assert "Replace the whole coupling." in first["notes"][-1]


def test_the_same_size_number_is_not_the_same_rating(client):
    match = matches(client, q="Rotex 65")[0]
    assert sizes(match)[0] == ("RX", "65", "98ShA")
    weaker = match["replacements"][sizes(match).index(("RX", "65", "92ShA"))]["differences"]
    assert weaker[0].startswith("It looks the same, but is weaker.")
    assert weaker[1:] == [
        "Nominal torque: 425 N·m in place of 625 N·m (−32 %)",
        "Largest bore, driving: 75 mm in place of 80 mm (−5 mm)",
        "Largest bore, driven: 75 mm in place of 80 mm (−5 mm)",
    ]


def test_no_weaker_size_is_listed_without_saying_so(client, catalogue):
    for row in catalogue.other_sizes:
        match = matches(client, q=f"{row.maker} {row.series} {row.name} {row.variant}")[0]
        for one in match["replacements"]:
            is_weaker = one["nominal_torque_nm"] < match["nominal_torque_nm"] * (1 - 1e-9)
            assert is_weaker == any("weaker" in difference for difference in one["differences"])


def test_a_replacement_takes_the_bores_or_failing_those_any_shaft_that_the_old_one_took(client):
    assert ("RX", "38", "92ShA") in sizes(matches(client, q="L110")[0])
    assert ("RX", "28", "92ShA") in sizes(matches(client, q="L110", bore_mm=28, other_bore_mm=35)[0])
    assert not [size for size in sizes(matches(client, q="Rotex 65", bore_mm=78)[0]) if size[:2] == ("RX", "65")]


def test_an_equivalent_points_at_a_size_on_offer_by_name(client):
    OtherSize.objects.filter(name="GF30DA").update(offered_type="X621", offered_size="06")
    first = matches(client, q="Falk 1030G")[0]["replacements"][0]
    assert (first["type"], first["size"], first["differences"][0]) == (
        "X621",
        "06",
        "Renold lists it with the same AGMA flange",
    )
    assert "AGMA" not in str(matches(client, q="Jaure MT 112")[0]["replacements"])
    assert matches(client, q="Gearflex GF30DA")[0]["name"] == "X621 06"
    CouplingType.objects.filter(code="X621").update(offered=False)
    assert "X621" not in str(sizes(matches(client, q="Falk 1030G")[0]))


def test_a_ranges_kind_is_its_outline(client):
    Range.objects.filter(slug="viva").update(outline="tyre")
    assert "V" in [type_ for type_, *_ in sizes(matches(client, q="Fenaflex F80")[0])[:2]]
    assert "V 215" in [match["name"] for match in matches(client, kind="tire", outside_diameter_mm=213)]


def test_measurements_find_sizes_on_offer_and_the_size_itself_is_the_first_replacement(client):
    first = matches(client, outside_diameter_mm=279.4, length_mm=202.6, kind="pin")[0]
    assert (first["name"], sizes(first)[0]) == ("X611 07", ("X611", "07", None))


def test_measurements_rank_what_a_name_finds_and_stand_in_for_an_unknown_one(client):
    assert matches(client, q="Falk 1070", outside_diameter_mm=162)[0]["kind"] == "grid"
    first = matches(client, q="Acme 7", outside_diameter_mm=162, kind="grid")[0]
    assert (first["figures_of"], first["notes"][0][:18]) == ("Rathi RGTH 1070", "Not read: “Acme 7”")


def test_an_unknown_name_has_no_match_and_says_what_to_do(client):
    answer = client.get(URL, {"q": "Acme 7"}).json()
    assert answer["matches"] == []
    assert "measurements" in answer["next_step"]


@pytest.mark.parametrize(
    ("query", "field"),
    [
        ("", "q"),
        ("q=" + "x" * 201, "q"),
        ("outside_diameter_mm=nan", "outside_diameter_mm"),
        ("outside_diameter_mm=1e999", "outside_diameter_mm"),
        ("length_mm=0", "length_mm"),
        ("gap_mm=-1", "gap_mm"),
        ("gap_mm=30&length_mm=20", "gap_mm"),
        ("bore_mm=1&bore_mm=2", "bore_mm"),
        ("kind=banana", "kind"),
        ("diameter=95", "diameter"),
    ],
)
def test_bad_input_names_its_field(client, query, field):
    response = client.get(f"{URL}?{query}")
    assert (response.status_code, [error["field"] for error in response.json()["errors"]]) == (422, [field])


def test_an_admins_rows_are_found_at_once_and_are_never_candidates(client, admin_client):
    duty = {"torque_nm": 500, "speed_rpm": 1000, "load_class": "uniform"}
    before = client.post("/api/v1/selections", duty, "application/json").json()["candidates"]
    row = {"maker": "Example Drives", "series": "Torqmax", "name": "TM7", "source": "Table 1"}
    figures = {"kind": "disc", "nominal_torque_nm": "700", "outside_diameter_mm": "120"}
    assert admin_client.post("/admin/catalogue/othersize/add/", row | figures).status_code == 302
    alias = row | {"maker": "Acme", "series": "", "name": "Z7", "likeness": "pattern"}
    like = OtherSize.objects.get(name="TM7").pk
    assert admin_client.post("/admin/catalogue/othername/add/", alias | {"like": like}).status_code == 302
    assert OtherName.history.filter(name="Z7").count() == 1

    assert matches(client, q="acme z-7")[0]["figures_of"] == "Example Drives Torqmax TM7"
    assert client.post("/api/v1/selections", duty, "application/json").json()["candidates"] == before


def test_the_operations_id_is_pinned(client):
    operation = client.get("/api/v1/openapi.json").json()["paths"][URL]["get"]
    assert operation["operationId"] == "selection_api_identifications_list_identifications"
    assert {"q", "kind", "bore_mm"} <= {parameter["name"] for parameter in operation["parameters"]}
