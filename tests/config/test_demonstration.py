"""`shaftwise serve --demo`."""

import re
import signal

import pytest

from tests.support.server import Server
from tests.support.sites import Site


@pytest.mark.full
def test_it_shows_a_filled_desk_touches_nothing_of_the_real_site_and_leaves_nothing(cluster, tmp_path):
    (temporary := tmp_path / "temporary").mkdir()
    settings = {"TMPDIR": str(temporary), "SHAFTWISE_SMTP_HOST": "127.0.0.1", "SHAFTWISE_URL": "https://example.com"}
    real = Site(tmp_path / "real", cluster.new_database(), settings)
    with Server(real, flags=["--demo"]) as server:
        (engineer := server.visitor()).log_in("demo", re.search(r"password (\S+)", server.log)[1], "/desk/login/")
        assert all(f">E-{number}<" in engineer.get("/desk/").text for number in (1, 2, 3))
        assert "No mail server is set up" in engineer.get("/desk/quotations/1/send/").text
        issued = engineer.get("/desk/quotations/2/").text
        assert "every price are made up" in issued
        assert "On request" not in issued
        assert f"{server.url}/quotations/" in issued
        assert engineer.get("/desk/quotations/2/?format=pdf").content.startswith(b"%PDF")
        assert len(list(temporary.glob("shaftwise-demo-*"))) == 1
        server.process.send_signal(signal.SIGTERM)
        assert server.process.wait(timeout=60) == 0
    assert not list(temporary.glob("shaftwise-demo-*"))
    assert [path.suffix for path in real.data_dir.iterdir()] == [".log"]
    assert real.rows("SELECT tablename FROM pg_tables WHERE schemaname = 'public'") == []
