import pytest

from selection.web.api.readings import TextReading
from selection.web.api.urls import api

pytestmark = pytest.mark.django_db


def post(client, body, path="/api/v1/readings"):
    return client.post(path, body, content_type="application/json")


def test_a_reading_is_a_duty_for_a_selection(csrf_client):
    answer = post(csrf_client, {"text": "Diesel engine 6 cyl, 400 kW at 1500, SAE 14, alternator shaft 100 mm"}).json()
    assert answer["duty"] == {
        "prime_mover": "diesel_engine",
        "cylinders": 6,
        "power_kw": 400,
        "speed_rpm": 1500,
        "application": "generator",
        "flywheel": "SAE 14",
        "driven_shaft_mm": 100,
    }
    assert (answer["questions"], answer["missing"], answer["unread"]) == ([], [], [])
    assert post(csrf_client, answer["duty"], "/api/v1/selections").json()["candidates"]


def test_it_says_what_it_asks_assumes_lacks_and_leaves(client):
    answer = post(client, {"text": "30 kW or 37 kW, 400 V, screw conveyor, which often jams"}).json()
    assert TextReading(**answer).model_dump() == answer
    assert list(answer["duty"]) == ["application"]
    assert [choice["answers"] for choice in answer["questions"][0]["choices"]] == [
        {"power_kw": "30 kW"},
        {"power_kw": "37 kW"},
    ]
    assert [each["field"] for each in answer["missing"]] == ["speed_rpm"]
    assert answer["assumptions"][0].startswith("Driven machine assumed")
    assert (answer["unread"], answer["cautions"]) == (["which often jams", "400 V"], ["which often jams"])


@pytest.mark.parametrize(
    ("body", "field"),
    [({}, "text"), ({"text": 5}, "text"), ({"text": "x" * 5001}, "text"), ({"text": "", "a": 1}, "a")],
)
def test_a_bad_request_names_its_field(client, body, field):
    response = post(client, body)
    assert (response.status_code, [error["field"] for error in response.json()["errors"]]) == (422, [field])


def test_half_a_character_is_no_fault(client):
    assert post(client, '{"text": "55 kW \\ud83d jams"}').json()["duty"] == {"power_kw": 55}


def test_its_operation_id_is_pinned():
    operation = api.get_openapi_schema()["paths"]["/api/v1/readings"]["post"]
    assert operation["operationId"] == "selection_api_readings_create_reading"
