import os
import sys

import hypothesis
import pytest
from django.conf import settings
from django.test import Client
from django.utils import translation

from config.garbage import collect_garbage_seldom
from tests.support.server import Server

pytest_plugins = ["tests.support.database", "tests.support.browser", "tests.support.fixtures", "tests.support.matrices"]

hypothesis.settings.register_profile(
    "quick",
    derandomize=True,
    database=None,
    max_examples=60,
    deadline=None,
    suppress_health_check=[hypothesis.HealthCheck.too_slow],
)
hypothesis.settings.load_profile("quick")


def pytest_configure():
    # Container images often turn bytecode off. Each run, and each command that a test starts, would compile anew.
    sys.dont_write_bytecode = False
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    settings.PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
    settings.RATE_LIMITS = dict.fromkeys(settings.RATE_LIMITS)


def pytest_collection_finish():
    collect_garbage_seldom()


@pytest.fixture(autouse=True)
def english():
    """A request leaves its language active."""
    yield
    translation.deactivate()


@pytest.fixture
def csrf_client(db):
    """Unlike `client`, it is refused without the token from the form's page: see `visitor.hidden_fields`."""
    return Client(enforce_csrf_checks=True)


@pytest.fixture(scope="session")
def ready_site(seeded_sqlite, tmp_path_factory):
    """Only to be copied: seeded, with its static files collected."""
    site = seeded_sqlite.copy(tmp_path_factory.mktemp("ready"), SHAFTWISE_COLLECTED_STATIC="1")
    site.run("manage", "prepare")
    return site


@pytest.fixture
def site(ready_site, tmp_path):
    """An installation that this test may change, run commands on, or serve with `Server(site)`."""
    return ready_site.copy(tmp_path / "site")


@pytest.fixture(scope="session")
def server(ready_site, tmp_path_factory):
    """Shared by all tests, so leave its catalogue as it is. Its database is not the one that `db` gives."""
    with Server(ready_site.copy(tmp_path_factory.mktemp("server"))) as running:
        yield running
