"""A throwaway PostgreSQL cluster on loopback."""

import os
import secrets
import shutil
import subprocess
import tempfile
from pathlib import Path
from urllib.parse import urlsplit

import psycopg

from tests.support.ports import free_port


def program(name):
    """On PATH, or where Debian keeps it."""
    found = shutil.which("initdb") or max(Path("/usr/lib/postgresql").glob("*/bin/initdb"), default=None)
    return found and Path(found).resolve().with_name(name)


class Cluster:
    def __init__(self):
        self.port = free_port()
        self._password = secrets.token_hex()
        # PostgreSQL refuses to run as root, and its user cannot enter pytest's temporary directories.
        self._user = "nobody" if os.geteuid() == 0 else None
        self._directory = Path(tempfile.mkdtemp(prefix="shaftwise-postgres-"))

    def __enter__(self):
        (self._directory / "password").write_text(self._password)
        if self._user:
            for path in (self._directory, self._directory / "password"):
                shutil.chown(path, self._user)
        self._run("initdb", "-U", "shaftwise", "--pwfile=password", "-A", "password", "-E", "UTF8", "--no-locale", "-N")
        self.start()
        return self

    def __exit__(self, *exception):
        if (self._directory / "data" / "postmaster.pid").exists():
            self.stop()
        shutil.rmtree(self._directory)

    def start(self):
        options = f"-p {self.port} -c listen_addresses=127.0.0.1 -c unix_socket_directories='' -c fsync=off"
        self._run("pg_ctl", "start", "--wait", "--log=log", "-o", options)

    def stop(self):
        self._run("pg_ctl", "stop", "--wait", "--mode=fast")

    def new_database(self):
        """The URL of an empty database."""
        return copy_database(f"postgres://shaftwise:{self._password}@127.0.0.1:{self.port}/template0")

    def _run(self, name, *arguments):
        command = [program(name), *arguments, "-D", "data"]
        done = subprocess.run(command, cwd=self._directory, user=self._user, capture_output=True, text=True)
        assert done.returncode == 0, done.stdout + done.stderr


def copy_database(url, name=None):
    """Copies the database, over any that has the name, and returns the copy's URL."""
    address = urlsplit(url)
    name = name or f"test_{secrets.token_hex(6)}"
    with psycopg.connect(url, dbname="postgres", autocommit=True) as connection:
        connection.execute(f"DROP DATABASE IF EXISTS {name} WITH (FORCE)")
        connection.execute(f"CREATE DATABASE {name} TEMPLATE {address.path[1:]}")
    return address._replace(path=f"/{name}").geturl()
