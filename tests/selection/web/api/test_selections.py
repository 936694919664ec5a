import json
import random

import pytest

from selection.engine.worked_examples import WORKED_EXAMPLES
from selection.web.api.schemas import Answer, Application
from selection.web.api.urls import api
from tests.support.duties import random_duty

pytestmark = pytest.mark.django_db
PUMP = {"power_kw": 11, "speed_rpm": 1460, "application": "centrifugal-pump"}


def post(client, body, path="/api/v1/selections"):
    return client.post(
        path, body if isinstance(body, str | bytes) else json.dumps(body), content_type="application/json"
    )


def test_the_first_cone_ring_example_in_full(csrf_client):
    answer = post(csrf_client, WORKED_EXAMPLES[0].duty).json()
    (found,) = [each for each in answer["candidates"] if each["type"] == "X611"]
    expected = {
        "maker": "Radicon",
        "range": "cone-ring",
        "size": "07",
        "element": None,
        "flywheel": None,
        "verdict": "suitable",
        "order_code": "X61107M075M065-",
        "governed_by": "rating",
        "outside_diameter_mm": 279,
        "length_mm": 203,
        "mass_kg": 48.5,
    }
    assert {name: found[name] for name in expected} == expected
    assert found["utilisation"] == pytest.approx(0.783, abs=0.001)
    rating = found["checks"][0]
    assert (rating["name"], rating["unit"], rating["provided"]) == ("rating", "kW/100 rpm", 35.2)
    assert rating["working"] == "25 × 100 × 1.5 / (200 × 0.68)"
    assert "Tables 4" in rating["source"]
    assert [each["rank"] for each in answer["candidates"]] == list(range(1, len(answer["candidates"]) + 1))
    assert csrf_client.get(found["sheet_url"]).status_code == 200


def test_defaults_are_filled_in_and_the_duty_can_be_sent_again(client):
    answer = post(client, PUMP).json()
    defaults = {"prime_mover": "electric_motor", "hours_per_day": 24, "offset_mm": 0.08, "full_power_speed_rpm": 1460}
    assert {name: answer["duty"][name] for name in defaults} == defaults
    again = post(client, answer["duty"]).json()
    assert [each["checks"] for each in again["candidates"]] == [each["checks"] for each in answer["candidates"]]


def test_figures_stay_metric_whatever_the_reader_prefers(client):
    client.cookies["units"] = "us"
    assert "Parallel offset not given: 0.08 mm assumed." in post(client, PUMP).json()["assumptions"]


def test_a_missing_limit_is_a_house_rule(client):
    (found,) = [each for each in post(client, PUMP | {"axial_mm": 1}).json()["candidates"] if each["type"] == "V"]
    (axial,) = [check for check in found["checks"] if check["name"] == "axial_movement"]
    assert (axial["verdict"], axial["provided"], axial["source"]) == ("consult", None, "House rule")


def test_nothing_fits_is_an_answer(client):
    response = post(client, {"power_kw": 30000, "speed_rpm": 15000, "load_class": "uniform"})
    answer = response.json()
    assert (response.status_code, answer["candidates"], len(answer["rejected"])) == (200, [], 38)
    assert all(each["reasons"] and each["nearest_size"] for each in answer["rejected"])


def test_any_answer_has_the_documented_shape(client, catalogue):
    for seed in range(40):
        answer = post(client, random_duty(random.Random(seed), catalogue)).json()
        assert Answer.model_validate(answer).model_dump() == answer


@pytest.mark.parametrize(
    ("change", "field", "words"),
    [
        ({"power_kw": 0}, "power_kw", "above zero"),
        ({"speed_rpm": -1}, "speed_rpm", "above zero"),
        ({"speed_rpm": float("nan")}, "speed_rpm", "finite"),
        ({"offset_mm": float("inf")}, "offset_mm", "finite"),
        ({"power_kw": 10**400}, "power_kw", "at most"),
        ({"power_kw": 1e-320}, "power_kw", "at least"),
        ({"offset_mm": -0.1}, "offset_mm", "at least 0 mm"),
        ({"hours_per_day": 24.1}, "hours_per_day", "at most 24 h"),
        ({"power_kw": "11"}, "power_kw", "number"),
        ({"power_kw": True}, "power_kw", "number"),
        ({"reversing": "yes"}, "reversing", "true or false"),
        ({"application": ["pump"]}, "application", "text"),
        ({"application": "pump"}, "application", "No driven machine"),
        ({"application": None}, "application", "load class"),
        ({"speed_rpm": None}, "speed_rpm", "Give the speed"),
        ({"torque_nm": 70}, "torque_nm", "not both"),
        ({"prime_mover": "horse"}, "prime_mover", "electric_motor"),
        ({"prime_mover": "gas_engine"}, "cylinders", "cylinders"),
        ({"cylinders": 2.5}, "cylinders", "whole"),
        ({"flywheel": "SAE 3"}, "flywheel", "SAE 11.5"),
        ({"flywheel": "SAE 14", "driving_shaft_mm": 50}, "flywheel", "one or the other"),
        ({"mill_motor_frame": "999"}, "mill_motor_frame", "612"),
        ({"full_power_speed_rpm": 1461}, "full_power_speed_rpm", "above"),
        ({"service_factors": 2}, "service_factors", "object"),
        ({"service_factors": {"rx": 0}}, "service_factors.rx", "above zero"),
        ({"service_factors": {"radicon": 2}}, "service_factors.radicon", "no such field"),
        ({"colour": "red"}, "colour", "no such field"),
        ({"given": []}, "given", "no such field"),
        ({"\ud800": 1}, "\ud800", "no such field"),
    ],
)
def test_bad_input_is_refused_by_field(client, change, field, words):
    response = post(client, PUMP | change)
    (error,) = response.json()["errors"]
    assert (response.status_code, error["field"]) == (422, field)
    assert words in error["message"]


@pytest.mark.parametrize(
    ("body", "status", "field"),
    [
        ("", 400, "body"),
        ("{", 400, "body"),
        (b"\xff\xfe\xfa", 400, "body"),
        ("[" * 30_000, 400, "body"),
        ("[]", 422, "body"),
        ('{"power_kw": 1, "power_kw": 100}', 422, "power_kw"),
        ('{"power_kw": ' + "9" * 5000 + "}", 422, "power_kw"),
        (json.dumps({"application": "x" * 100_000}), 413, "body"),
    ],
    ids=range(8),
)
def test_a_bad_body_is_refused(client, body, status, field):
    response = post(client, body)
    assert (response.status_code, response.json()["errors"][0]["field"]) == (status, field)


def test_applications_are_searched(client):
    first = client.get("/api/v1/applications?q=centrifugal pumps").json()[0]
    assert Application.model_validate(first).slug == "centrifugal-pump"
    assert first["factors"]["renold"] == {"value": 1.5, "printed": True}
    assert first["factors"]["radicon"]["printed"] is False
    assert len(client.get("/api/v1/applications").json()) > 300
    assert client.get("/api/v1/applications", {"q": "x" * 201}).json()["errors"][0]["field"] == "q"


def test_openapi_and_its_page(client):
    operation = client.get("/api/v1/openapi.json").json()["paths"]["/api/v1/selections"]["post"]
    schema = operation["requestBody"]["content"]["application/json"]["schema"]
    assert schema["properties"]["hours_per_day"]["maximum"] == 24
    assert post(client, schema["examples"][0]).status_code == 200
    assert "full_power_speed_rpm" in client.get("/api/v1/docs").text


def test_the_operation_ids_that_generated_clients_are_named_after_stay(client):
    paths = client.get("/api/v1/openapi.json").json()["paths"]
    assert {path: each["operationId"] for path, methods in paths.items() for each in methods.values()} == {
        "/api/v1/selections": "selection_api_selections_create_selection",
        "/api/v1/applications": "selection_api_selections_list_applications",
        "/api/v1/identifications": "selection_api_identifications_list_identifications",
        "/api/v1/readings": "selection_api_readings_create_reading",
        "/api/v1/torsional-checks": "selection_api_torsion_create_torsional_check",
    }


def test_no_operation_id_is_derived_from_where_its_module_is(monkeypatch):
    monkeypatch.setattr(api, "get_openapi_operation_id", lambda operation: "derived")
    paths = api.get_openapi_schema()["paths"]
    assert "derived" not in [each["operationId"] for methods in paths.values() for each in methods.values()]
