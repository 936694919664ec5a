import pytest

from catalogue.models import Range, SeededFixtures
from catalogue.snapshot import current_catalogue


def test_a_seeded_site_is_healthy(db, client, django_assert_num_queries):
    current_catalogue()
    with django_assert_num_queries(1):
        response = client.get("/healthz")
    assert (response.status_code, response.json()) == (200, {"status": "ok"})


@pytest.mark.django_db(transaction=True)
def test_with_nothing_on_offer_only_a_site_that_was_never_seeded_is_not(client):
    Range.objects.update(offered=False)
    assert client.get("/healthz").status_code == 200
    SeededFixtures.objects.all().delete()
    assert client.get("/healthz").status_code == 503


@pytest.mark.django_db(transaction=True)
def test_a_test_that_commits_leaves_the_next_one_the_whole_catalogue(catalogue):
    assert current_catalogue().revision == catalogue.revision


def test_the_server_answers_in_a_browser(page):
    assert page.goto("/healthz").json() == {"status": "ok"}
