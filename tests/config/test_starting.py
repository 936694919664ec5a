"""Starting the real server: several at once, after a kill, and when it cannot start."""

import os
import signal
import socket
import sqlite3
import sys
import time
from contextlib import ExitStack, suppress

import psycopg
import pytest

from tests.support.ports import free_port
from tests.support.server import Server, wait_until
from tests.support.sites import Site

COUNTED = ("catalogue_size", "catalogue_historicalsize", "catalogue_seededrow", "auth_group_permissions")


def counts(site):
    return {table: site.rows(f"SELECT count(*) FROM {table}")[0][0] for table in COUNTED}


def candidates(server):
    return server.visitor().select(power_kw=11, speed_rpm=1450, load_class="uniform")["candidates"]


def has_rows(site, table):
    with suppress(sqlite3.OperationalError, psycopg.errors.UndefinedTable):
        return bool(site.rows(f"SELECT 1 FROM {table} LIMIT 1"))


@pytest.mark.full
def test_three_servers_may_start_at_once_on_one_empty_database(engine, new_site, seeded_sqlite):
    site = new_site(engine)
    # On PostgreSQL, one of them stands for another machine.
    elsewhere = Site(site.data_dir / "elsewhere", site.database_url) if site.database_url else site
    servers = [Server(site), Server(site), Server(elsewhere)]
    with ExitStack() as stack:
        for server in servers:
            stack.callback(server.kill)
            server.launch()
        for server in servers:
            server.wait_until_ready()
    assert counts(site) == counts(seeded_sqlite)
    assert sum("added" in server.log for server in servers) == 1
    assert not any("Traceback" in server.log for server in servers)


@pytest.mark.full
def test_killed_while_migrating_and_again_while_seeding_it_starts_whole(engine, new_site, seeded_sqlite, request):
    site = new_site(engine)
    server = Server(site)
    try:
        server.launch()
        wait_until(lambda: has_rows(site, "django_migrations"))
        server.kill()

        server.launch()
        wait_until(lambda: has_rows(site, "auth_group_permissions") and site.is_writing())
        time.sleep(0.2)
        wait_until(site.is_writing)
    finally:
        server.kill()
    assert not has_rows(site, "catalogue_maker")

    with server:
        assert candidates(server) == candidates(request.getfixturevalue("server"))
    assert counts(site) == counts(seeded_sqlite)


@pytest.mark.full
def test_stopped_between_a_migration_and_its_record_it_starts_whole(new_site, seeded_sqlite):
    site = new_site("sqlite")
    site.run("manage", "migrate", "contenttypes")
    site.rows(
        "CREATE TRIGGER stop BEFORE INSERT ON django_migrations WHEN NEW.app = 'auth'"
        " BEGIN SELECT RAISE(ABORT, 'stopped here'); END"
    )
    assert "stopped here" in site.run("manage", "prepare", check=False).stderr
    site.rows("DROP TRIGGER stop")
    site.run("manage", "prepare")
    assert counts(site) == counts(seeded_sqlite)


def test_workers_do_not_outlive_a_killed_server(site):
    def port_is_free():
        with suppress(OSError), socket.create_server(("127.0.0.1", server.port)):
            return True

    with Server(site, workers=2) as server:
        os.kill(server.process.pid, signal.SIGKILL)
        wait_until(port_is_free, timeout_s=30)


@pytest.mark.parametrize(("send", "stop_signal"), [(os.kill, signal.SIGTERM), (os.killpg, signal.SIGINT)])
def test_it_stops_cleanly_when_asked(site, send, stop_signal):
    with Server(site) as server:
        send(server.process.pid, stop_signal)
        assert server.process.wait(timeout=60) == 0
    assert server.log.splitlines()[-1].startswith(f"Shaftwise is at {server.url}/")


def test_a_port_in_use_is_not_shared(site, server):
    done = site.run("serve", "--port", server.port, check=False)
    assert done.returncode == 1
    assert done.stderr.startswith(f"shaftwise: Cannot listen on 127.0.0.1:{server.port}: Address already in use")


@pytest.mark.parametrize("arguments", [["serve"], ["manage", "check"], ["select"]])
def test_a_wrong_setting_is_one_line(tmp_path, arguments):
    done = Site(tmp_path, settings={"SHAFTWISE_PROXIES": "many"}).run(*arguments, check=False)
    assert done.returncode == 1
    assert done.stderr == "shaftwise: SHAFTWISE_PROXIES must be a whole number from 0 to 10, not 'many'.\n"


def program_after(code):
    return sys.executable, "-c", f"{code}; from config.cli import main; main()"


def test_an_old_sqlite_stops_the_start(tmp_path):
    site = Site(tmp_path, program=program_after("import sqlite3; sqlite3.sqlite_version_info = (3, 34, 1)"))
    done = site.run("serve", "--port", free_port(), check=False)
    assert done.stderr.startswith("shaftwise: SQLite 3.35 or newer is needed, and this Python has 3.34.1.")


def test_it_serves_where_processes_are_not_forked_by_default(site):
    site.program = program_after("import multiprocessing; multiprocessing.set_start_method('forkserver')")
    with Server(site) as server:
        assert candidates(server)


def test_a_missing_database_is_named(cluster, tmp_path):
    site = Site(tmp_path, cluster.new_database() + "_misspelt")
    done = site.run("serve", "--port", free_port(), check=False)
    assert done.stderr.startswith("shaftwise: cannot use the database:")
    assert "_misspelt" in done.stderr
