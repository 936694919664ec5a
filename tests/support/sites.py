"""Installations of Shaftwise for tests: a data directory, perhaps a PostgreSQL database, and the command."""

import fcntl
import hashlib
import os
import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing
from dataclasses import dataclass, field
from importlib.metadata import version
from pathlib import Path

import psycopg

from tests.support import postgres

CHECKOUT = Path(__file__).resolve().parents[2]
SQLITE_FILE = "shaftwise.sqlite3"
# What decides the content of a newly seeded database.
SEED_SOURCES = ("fixtures/**/*.jsonl", "catalogue/[hps]*/*.py", "[cs]*/**/migrations/*.py")
SEED_LIBRARIES = ("django", "django-axes", "django-simple-history")


@dataclass
class Site:
    data_dir: Path
    database_url: str = ""
    # More environment variables, such as {"SHAFTWISE_EXPORT_RATE": "2/hour"}.
    settings: dict[str, str] = field(default_factory=dict)
    program: tuple[str, ...] = (sys.executable, "-m", "config")
    directory: Path = CHECKOUT

    @property
    def environment(self):
        inherited = {
            name: value for name, value in os.environ.items() if not name.startswith(("SHAFTWISE_", "DJANGO_"))
        }
        return inherited | {
            "SHAFTWISE_DATA_DIR": str(self.data_dir),
            "DATABASE_URL": self.database_url,
            "SHAFTWISE_WRITE_RATE": "off",
            "SHAFTWISE_EXPORT_RATE": "off",
            "SHAFTWISE_LOGIN_RATE": "off",
            **self.settings,
        }

    def spawn(self, *arguments, **options):
        """Starts `shaftwise ARGUMENTS` in a process group of its own."""
        command = [*self.program, *map(str, arguments)]
        return subprocess.Popen(command, env=self.environment, cwd=self.directory, start_new_session=True, **options)

    def run(self, *arguments, check=True, input=None):
        """Runs `shaftwise ARGUMENTS` to its end."""
        command = [*self.program, *map(str, arguments)]
        done = subprocess.run(
            command, env=self.environment, cwd=self.directory, input=input, capture_output=True, text=True, timeout=600
        )
        assert not (check and done.returncode), done.stdout + done.stderr
        return done

    def python(self, code):
        """Runs code on the site's database, with every model imported, and returns what it printed."""
        return self.run("manage", "shell", "--verbosity=0", "--command", code).stdout.strip()

    def connect(self):
        """Straight to the database, without Django."""
        if self.database_url:
            return closing(psycopg.connect(self.database_url, autocommit=True))
        return closing(sqlite3.connect(self.data_dir / SQLITE_FILE, isolation_level=None))

    def rows(self, query):
        with self.connect() as database:
            return database.execute(query).fetchall()

    def is_writing(self):
        """Whether a transaction that writes is open at this moment."""
        if self.database_url:
            return bool(
                self.rows(
                    "SELECT 1 FROM pg_stat_activity WHERE datname = current_database() AND backend_xid IS NOT NULL"
                )
            )
        with self.connect() as database:
            try:
                database.executescript("PRAGMA busy_timeout = 0; BEGIN IMMEDIATE; ROLLBACK")
            except sqlite3.OperationalError:
                return True
        return False

    def copy(self, data_dir, **settings):
        shutil.copytree(self.data_dir, data_dir, dirs_exist_ok=True)
        database_url = self.database_url and postgres.copy_database(self.database_url)
        return Site(data_dir, database_url, self.settings | settings)


def seeded_sqlite_site(cache_dir, data_dir):
    """Seeding takes a while, so its result is kept between runs until one of its sources changes."""
    files = sorted(path for pattern in SEED_SOURCES for path in CHECKOUT.glob(pattern))
    versions = [version(name).encode() for name in SEED_LIBRARIES]
    digest = hashlib.sha256(b"".join([*versions, *(path.read_bytes() for path in files)])).hexdigest()
    kept = cache_dir / f"{digest}.sqlite3"
    site = Site(data_dir)
    with (cache_dir / "lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        if kept.exists():
            shutil.copy(kept, data_dir / SQLITE_FILE)
            return site
        site.run("manage", "prepare")
        for outdated in cache_dir.glob("*.sqlite3"):
            outdated.unlink()
        Path(shutil.copy(data_dir / SQLITE_FILE, cache_dir / "draft")).rename(kept)
    return site
