"""Two servers, each with two workers, on one database."""

from concurrent.futures import ThreadPoolExecutor

import pytest

from tests.support.server import Server

SHEET_URL = "/sheets/X611/07/"


@pytest.fixture
def ask_all(engine_site):
    """Sends 24 requests, eight at a time, each claiming to be forwarded for another address."""
    engine_site.settings["SHAFTWISE_EXPORT_RATE"] = "5/hour"
    with (
        Server(engine_site, workers=2) as first,
        Server(engine_site, workers=2) as second,
        ThreadPoolExecutor(8) as pool,
    ):
        visitors = [server.visitor(X_Forwarded_For=f"192.0.2.{n}") for n, server in enumerate([first, second] * 12)]
        yield lambda url: list(pool.map(lambda visitor: visitor.get(url), visitors))


def test_every_worker_sees_an_edit_on_its_next_request(engine_site, ask_all):
    assert not any("49.25" in response.text for response in ask_all(SHEET_URL))
    engine_site.python('Size.objects.filter(type__code="X611", name="07").update(mass_kg=49.25)')
    assert all("49.25" in response.text for response in ask_all(SHEET_URL))


def test_all_workers_count_one_rate_whatever_address_a_visitor_claims(ask_all):
    assert sorted(response.status for response in ask_all(f"{SHEET_URL}?format=pdf")) == [200] * 5 + [429] * 19
