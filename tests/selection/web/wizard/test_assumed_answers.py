"""A guess is marked on every page that asks or lists the answers."""

import pytest

from tests.support.pages import words

pytestmark = pytest.mark.django_db
HOIST = {"power_kw": "15", "speed_rpm": "4 poles", "application": "crane-hoist"}


@pytest.mark.parametrize("path", ["/wizard/check/", "/results/"])
def test_the_list_of_answers(client, path):
    said = words(client.get(path, HOIST | {"ambient_c": "40?", "drive_checks": "true", "makers": "renold,brown"}))
    for row in ("About 1440 rpm", "Starts an hour 150", "Reversing Yes", "Driving shaft 42 mm", "40 °C"):
        assert f"{row} assumed" in said
    assert "Makers Renold, Brown Europe Drive checks Yes" in said


def test_the_live_line_and_the_empty_boxes(client):
    said = words(client.get("/wizard/running/live/", HOIST))
    assert "at 1440 rpm assumed Shaft 42 mm assumed" in said
    assert "Assumed: 150" in said


@pytest.mark.parametrize("path", ["/quick/", "/replace/"])
def test_one_page_entry_says_what_is_left_to_confirm_and_what_looks_like_a_slip(client, path):
    said = words(client.get(path, HOIST | {"coupling": "RX 42", "peak_torque_nm": "2"}))
    assert "at 1440 rpm (assumed)" in said
    assert "To confirm before ordering The motor's shaft is assumed to be 42 mm." in said
    assert "Peak torque : This is below the running torque." in said


@pytest.mark.parametrize("path", ["/wizard/running/", "/quick/"])
def test_an_assumed_tick_or_choice_is_sent_on_as_assumed(client, path):
    page = client.get(path, HOIST | {"hazardous_area": "true?", "starting": "soft_starter?"}).text
    assert 'name="hazardous_area" value="true?"' in page
    assert '<option value="soft_starter?" selected>Soft starter (assumed)<' in page
