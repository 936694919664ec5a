import html
import logging
import re

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from tests.support.pages import box, query_of, words

pytestmark = pytest.mark.django_db

MAIL = "Hello,\n55kW 1480rpm motor, hammer mill, shafts 65 and 60mm. It often jams.\nRegards, Pat\nTel 01632 960123"
TWO_POWERS = "Replacing a 30 kW motor with a 37 kW one on our centrifugal fan, 980 rpm"


@pytest.mark.parametrize("url", ["/", "/quick/", "/paste/"])
def test_the_box_posts_and_sets_no_cookie(client, url):
    response = client.get(url)
    assert 'method="post" action="/paste/' in response.text
    assert not response.cookies


def test_later_steps_have_no_box(client):
    assert "/paste/" not in client.get("/wizard/machine/").text


def test_it_shows_which_words_gave_which_answer_and_what_it_left(csrf_client):
    said = words(csrf_client.post("/paste/", {"text": MAIL}))
    assert "Power 55 kW 55kW" in said
    assert "Driven shaft 60 mm The first shaft named is taken to be the driving one. shafts 65 and 60mm" in said
    assert "may bear on safety It often jams" in said


def test_only_the_answers_go_on_and_nothing_is_written_or_logged(client, caplog):
    with CaptureQueriesContext(connection) as queries, caplog.at_level(logging.INFO):
        response = client.post("/paste/", {"text": MAIL, "go": "results"})
    assert query_of(response.url) == {
        "power_kw": "55 kW",
        "speed_rpm": "1480 rpm",
        "application": "hammer-mill",
        "driving_shaft_mm": "65 mm",
        "driven_shaft_mm": "60 mm",
        "unused_words": "true",
    }
    assert all(query["sql"].startswith("SELECT") for query in queries)
    assert (caplog.text, dict(response.cookies)) == ("", {})
    assert client.get(response.url).status_code == 200


@pytest.mark.parametrize(("text", "is_warned"), [(MAIL, True), (MAIL.replace("It often jams.", ""), False)])
def test_a_caution_follows_to_the_results_and_the_sheet_without_its_words(client, text, is_warned):
    results = client.post("/paste/", {"text": text, "go": "results"}, follow=True)
    sheet = client.get(html.unescape(re.search(r'href="(/sheets/[^"]+)"', results.text)[1]))
    assert ["may bear on safety" in words(page) for page in (results, sheet)] == [is_warned] * 2
    assert "often jams" not in results.text


def test_a_question_must_be_answered_or_left_out(client):
    asked = {"text": TWO_POWERS, "go": "answers"}
    assert "Answer each question first." in words(client.post("/paste/?origin=quick", asked))
    assert box(client.post("/paste/?origin=quick", asked | {"question_0": "1"}, follow=True), "power_kw") == "37 kW"
    assert "power_kw" not in query_of(client.post("/paste/?origin=quick", asked | {"question_0": "none"}).url)


def test_what_is_missing_is_asked_for_by_the_wizard(client):
    assert "Give the speed" in words(client.post("/paste/", {"text": "55 kW crusher"}))
    assert client.post("/paste/", {"text": "55 kW crusher", "go": "answers"}).url.startswith("/wizard/check/?")


@pytest.mark.parametrize(("text", "error"), [(" ", "Paste or type a text"), ("5 kW " * 1001, "at most 5000")], ids=len)
def test_a_refused_text_comes_back_whole(client, text, error):
    response = client.post("/paste/", {"text": text})
    assert response.status_code == 422
    assert error in words(response)
    assert f"\n{text}</textarea>" in response.text


def test_markup_stays_text(client):
    assert "<script>a" not in client.post("/paste/", {"text": "</textarea><script>a jams {b} 5 kW"}).text


def test_it_answers_in_the_readers_language(client):
    assert "Leistung 55 kW" in words(client.post("/paste/", {"text": MAIL}, headers={"Accept-Language": "de"}))
