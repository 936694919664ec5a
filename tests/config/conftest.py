import shutil

import pytest

from tests.support.matrices import full
from tests.support.sites import Site


@pytest.fixture(params=["sqlite", full("postgresql")])
def engine(request):
    return request.param


@pytest.fixture
def new_site(request, tmp_path_factory):
    """Makes an installation that has never been started."""

    def make(engine):
        url = request.getfixturevalue("cluster").new_database() if engine == "postgresql" else ""
        return Site(tmp_path_factory.mktemp(engine), url)

    return make


@pytest.fixture
def postgresql_site(seeded_postgresql, ready_site, tmp_path):
    site = seeded_postgresql.copy(tmp_path / "postgresql")
    shutil.copytree(ready_site.data_dir / "static", site.data_dir / "static")
    return site


@pytest.fixture
def engine_site(request, engine):
    """A seeded installation, on each engine in turn."""
    return request.getfixturevalue("postgresql_site" if engine == "postgresql" else "site")
