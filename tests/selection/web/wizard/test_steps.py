import re

import pytest

from selection.engine.fields import FIELDS
from selection.web.wizard.machines import EVERYDAY
from selection.web.wizard.steps import STEP_OF_ANSWER, STEPS
from tests.support.pages import box, query_of, words
from tests.support.visitor import hidden_fields

pytestmark = pytest.mark.django_db
DRIVE = {"power_kw": "11", "speed_rpm": "1460"}
PUMP = DRIVE | {"application": "centrifugal-pump"}


def submit(client, step, go, answers, typed="en-metric", **headers):
    return client.get(f"/wizard/{step}/", answers | {"typed": typed, "go": go}, headers=headers)


def asked(response):
    return set(re.findall(r'id="id_(\w+)_feedback"', response.text))


def test_every_answer_can_be_reached(client):
    assert set(STEP_OF_ANSWER) == set(FIELDS)
    drives = ({"prime_mover": "diesel_engine", "gear_ratio": "4"}, {})
    seen = {name for step in STEPS for drive in drives for name in asked(client.get(f"/wizard/{step.slug}/", drive))}
    assert seen == set(FIELDS)


def test_only_questions_that_apply_are_asked(client):
    assert not asked(client.get("/wizard/shafts/", PUMP)) & {"flywheel", "gearbox_input_shaft_mm"}
    engine = asked(
        client.get("/wizard/shafts/", {"prime_mover": "gas_engine", "gear_ratio": "3", "coupling_position": "output"})
    )
    assert {"flywheel", "gearbox_output_shaft_mm"} <= engine
    assert not engine & {"mill_motor_frame", "gearbox_input_shaft_mm", "driving_shaft_mm"}


def test_a_step_leads_on_with_answers_that_read_the_same_for_anyone(client):
    response = submit(
        client, "drive", "machine", {"power_kw": "75 hp", "speed_rpm": "1.480", "ambient_c": "40.5"}, "de-metric"
    )
    assert response.url.startswith("/wizard/machine/?")
    assert query_of(response.url) == {"power_kw": "75 hp", "speed_rpm": "1480", "ambient_c": "40.5"}


def test_an_error_keeps_what_was_typed_and_says_what_to_do(client):
    response = submit(client, "drive", "machine", {"power_kw": '11 <b>"kg"', "speed_rpm": "1 460", "gear_ratio": "x"})
    assert [box(response, name) for name in ("power_kw", "speed_rpm", "gear_ratio")] == ['11 <b>"kg"', "1 460", "x"]
    assert "<b>&quot;kg" not in response.text
    assert 'href="#id_power_kw"' in response.text
    assert re.search(r"<details[^>]* open>\s*<summary>There is a gearbox", response.text)


def test_what_is_missing_stops_the_way_on_but_not_the_way_back(client):
    assert "Choose the driven machine" in words(submit(client, "machine", "running", DRIVE))
    assert submit(client, "machine", "drive", DRIVE).status_code == 302


def test_an_ambiguous_figure_is_never_carried_away_unread(client):
    response = submit(client, "running", "machine", PUMP | {"peak_torque_nm": "1.480"})
    choices = re.findall(r'name="choose" value="(peak_torque_nm=[^"]*)"', response.text)
    assert len(choices) == 2
    chosen = [
        client.get("/wizard/running/", PUMP | {"typed": "en-metric", "choose": choice, "go": "alignment"})
        for choice in choices
    ]
    assert {query_of(each.url)["peak_torque_nm"] for each in chosen} == {"1480", "1.48"}


def test_switching_units_on_a_half_filled_step_keeps_the_meaning(client):
    response = client.get("/wizard/drive/", {"power_kw": "75", "typed": "en-metric", "units": "us"})
    assert box(response, "power_kw") == "75 kW"


def test_an_engines_answers_go_with_the_engine(client):
    engine = DRIVE | {"cylinders": "6", "vee": "true", "flywheel": "SAE 14"}
    assert query_of(submit(client, "drive", "machine", engine | {"prime_mover": "turbine"}).url) == DRIVE | {
        "prime_mover": "turbine"
    }
    assert (
        query_of(submit(client, "drive", "machine", engine | {"prime_mover": "gas_engine"}).url).items()
        >= engine.items()
    )


def test_a_search_that_names_one_machine_chooses_it_and_any_other_asks(client):
    response = submit(client, "machine", "running", DRIVE | {"machine_search": "Centrifugal pumps"})
    assert query_of(response.url)["application"] == "centrifugal-pump"
    response = submit(client, "machine", "running", DRIVE | {"machine_search": "pump"})
    assert "Choose one of the machines listed" in words(response)
    assert 'value="centrifugal-pump"' in response.text


def test_a_new_search_overrules_the_machine_chosen_before(client):
    listed = hidden_fields(client.get("/wizard/machine/", PUMP).text) | PUMP
    assert query_of(submit(client, "machine", "running", listed).url)["application"] == "centrifugal-pump"
    response = submit(client, "machine", "running", listed | {"machine_search": "stone crusher"})
    assert query_of(response.url)["application"] == "stone-crusher"
    assert "Choose one of" in words(submit(client, "machine", "running", listed | {"machine_search": "crusher"}))


def test_a_links_figure_stays_metric_while_it_is_at_odds_with_another(client):
    response = client.get("/wizard/machine/", PUMP | {"cutout_power_kw": "10", "units": "us"})
    assert box(response, "cutout_power_kw") == "10 kW"


def test_the_everyday_machines_are_offered_first(client):
    assert re.findall(r'name="application" value="([^"]+)"', client.get("/wizard/machine/").text) == list(EVERYDAY)


def test_the_live_line(client):
    assert "Give the power and speed" in words(client.get("/wizard/drive/live/", {"power_kw": "11"}))
    said = words(client.get("/wizard/drive/live/", {"power_kw": "10", "speed_rpm": "955", "typed": "en-metric"}))
    assert "100 N·m at 955 rpm" in said
    assert "0 of 38 types still fit" in words(client.get("/wizard/running/live/", PUMP | {"ambient_c": "300"}))


def test_htmx_and_history_get_whole_pages(client):
    response = client.get(
        "/wizard/running/", PUMP, headers={"HX-Request": "true", "HX-History-Restore-Request": "true"}
    )
    assert response.text.startswith("<!doctype html>")
    assert "HX-Request" in response["Vary"]
    assert submit(client, "check", "results", PUMP, **{"HX-Request": "true"})["HX-Redirect"].startswith("/results/?")


def test_check_your_answers_marks_what_is_assumed(client):
    said = words(
        client.get(
            "/wizard/check/", {"power_kw": "11", "poles": "4", "supply_hz": "50", "application": "centrifugal-pump"}
        )
    )
    assert "Driving shaft 42 mm assumed" in said
    assert "Parallel offset 0.08 mm assumed" in said
    assert "IEC 160M" in said
    assert "Power 11 kW assumed" not in said


@pytest.mark.parametrize(
    ("step", "answers", "help_"),
    [
        ("shafts", {"prime_mover": "diesel_engine"}, "not the housing’s"),
        ("shafts", {}, "round, keyed shafts"),
        ("running", {}, "not a breaking torque"),
        ("running", {}, "API 610"),
    ],
)
def test_help_for_what_the_tables_do_not_cover(client, step, answers, help_):
    assert help_ in words(client.get(f"/wizard/{step}/", answers))


@pytest.mark.parametrize("text", ["<script>", "\x00", "nan", "-1", "1e999", "x" * 500, "{x}"])
def test_no_text_in_any_field_breaks_a_page(client, text):
    query = dict.fromkeys([*FIELDS, "machine_search", "typed", "go", "choose", "return"], text)
    for path in (*(f"/wizard/{step.slug}/" for step in STEPS), "/wizard/shafts/live/", "/wizard/machine/list/"):
        response = client.get(path, query)
        assert response.status_code == 200
        assert "<script>" not in response.text


def test_an_unknown_step_is_not_found(client):
    assert client.get("/wizard/nowhere/").status_code == 404


def test_an_assumed_machine_is_ticked_in_its_step(client):
    page = client.get("/wizard/machine/", PUMP | {"application": "centrifugal-pump?"}).text
    assert 'value="centrifugal-pump" checked' in page


@pytest.mark.parametrize("path", ["/wizard/check/", "/results/", "/sheets/RX/38/"])
def test_an_assumed_machine_is_marked_on_each_page(client, path):
    assert "Driven machine assumed: Centrifugal pump" in words(client.get(path, PUMP | {"application": "water pump"}))
