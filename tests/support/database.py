"""The seeded database that tests share, on SQLite or, with --postgresql, on a throwaway cluster."""

import signal
import sqlite3
from contextlib import closing

import dj_database_url
import pytest
from django.conf import settings
from django.db import connection, connections

from catalogue.snapshot import current_catalogue
from tests.support import postgres
from tests.support.sites import SQLITE_FILE, Site, seeded_sqlite_site

RESTORE = pytest.StashKey()


def pytest_addoption(parser):
    parser.addoption("--postgresql", action="store_true", help="run only the database tests, on PostgreSQL")


def pytest_sessionstart():
    # So that a run which is told to stop still shuts down its cluster and its servers.
    signal.signal(signal.SIGTERM, signal.default_int_handler)


def pytest_itemcollected(item):
    # Whatever needs real commits is about locks, races or durability.
    if _commits(item):
        item.add_marker("database_engine")


def pytest_collection_modifyitems(config, items):
    if config.getoption("postgresql"):
        config.hook.pytest_deselected(items=[item for item in items if not _uses_database(item)])
        items[:] = filter(_uses_database, items)


def _uses_database(item):
    return bool(item.get_closest_marker("django_db") or {"db", "transactional_db"} & set(item.fixturenames))


def _commits(item):
    marker = item.get_closest_marker("django_db")
    return "transactional_db" in item.fixturenames or bool(marker and marker.kwargs.get("transaction"))


@pytest.hookimpl(wrapper=True)
def pytest_runtest_teardown(item, nextitem):
    """A transactional test ends by emptying every table. The next test must find the catalogue there again."""
    try:
        return (yield)
    finally:
        if nextitem and _commits(item) and RESTORE in item.config.stash:
            item.config.stash[RESTORE]()


@pytest.fixture(scope="session")
def cluster():
    if not postgres.program("initdb"):
        pytest.skip("PostgreSQL is not installed")
    with postgres.Cluster() as running:
        yield running


@pytest.fixture(scope="session")
def seeded_sqlite(request, tmp_path_factory):
    """Only to be copied."""
    cache = getattr(request.config, "cache", None)
    cache_dir = cache.mkdir("seeded") if cache else tmp_path_factory.mktemp("cache")
    return seeded_sqlite_site(cache_dir, tmp_path_factory.mktemp("seeded"))


@pytest.fixture(scope="session")
def seeded_postgresql(cluster, tmp_path_factory):
    """Only to be copied."""
    site = Site(tmp_path_factory.mktemp("seeded"), cluster.new_database())
    site.run("manage", "prepare")
    return site


@pytest.fixture(scope="session")
def django_db_setup(request, tmp_path_factory):
    """In place of pytest-django's, which would migrate a new database and leave it empty."""
    if request.config.getoption("postgresql"):
        seeded_url = request.getfixturevalue("seeded_postgresql").database_url
        test_database = dict(dj_database_url.parse(seeded_url), NAME="test", OPTIONS={})

        def restore():
            connections.close_all()
            postgres.copy_database(seeded_url, "test")
    else:
        assert connection.vendor == "sqlite", "Unset DATABASE_URL: tests use databases of their own."
        seeded_path = request.getfixturevalue("seeded_sqlite").data_dir / SQLITE_FILE
        test_database = {"NAME": tmp_path_factory.mktemp("database") / SQLITE_FILE}

        def restore():
            with closing(sqlite3.connect(seeded_path)) as seeded, closing(sqlite3.connect(test_database["NAME"])) as to:
                seeded.backup(to)

    settings.DATABASES["default"].update(test_database)
    connections["default"] = connections.create_connection("default")
    restore()
    request.config.stash[RESTORE] = restore
    yield
    connections.close_all()


@pytest.fixture(scope="session")
def catalogue(django_db_setup, django_db_blocker):
    """The shipped catalogue. A test that takes only this makes no query."""
    with django_db_blocker.unblock():
        return current_catalogue()
