"""What must be done before the first request. Each step is safe to repeat, to interrupt, and to run twice at once."""

import fcntl
import hashlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from django.conf import settings
from django.contrib.staticfiles.finders import get_finders
from django.core.management import call_command
from django.db import connection, transaction
from django.db.migrations import Migration
from django.db.migrations.executor import MigrationExecutor

from catalogue.models import SeededFixtures

UNUSED_STATIC_FILES = ["*.map", ".*"]
# Any number that no other application uses on the same database.
ADVISORY_LOCK_KEY = int.from_bytes(b"shaftwis")


def prepare_database(verbosity: int = 0, quick: bool = False) -> None:
    """Unless `quick`, migrates even with nothing to apply: a killed start may have stopped short of the permissions."""
    with database_lock():
        if not quick or _pending(MigrationExecutor(connection)) or not SeededFixtures.objects.exists():
            _apply_migrations()
            # With nothing left to apply, this makes the content types and permissions.
            call_command("migrate", interactive=False, verbosity=0, skip_checks=True)
        call_command("seed_catalogue", verbosity=verbosity)


def collect_static_files() -> None:
    stamp = settings.DATA_DIR / "static" / "collected"
    with data_dir_lock():
        digest = _static_digest()
        if not (stamp.exists() and stamp.read_text() == digest):
            # From nothing, because collectstatic trusts a file that a killed start left half written.
            call_command(
                "collectstatic", interactive=False, clear=True, ignore_patterns=UNUSED_STATIC_FILES, verbosity=0
            )
            stamp.write_text(digest)


@contextmanager
def data_dir_lock() -> Iterator[None]:
    """The system releases either lock when its holder dies, so a killed start blocks nobody."""
    with (settings.DATA_DIR / "start.lock").open("w") as file:
        fcntl.flock(file, fcntl.LOCK_EX)
        yield


@contextmanager
def database_lock() -> Iterator[None]:
    """Held by one at a time of all the servers that share the database."""
    if connection.vendor == "sqlite":
        with data_dir_lock():
            yield
        return
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_advisory_lock(%s)", [ADVISORY_LOCK_KEY])
        try:
            yield
        finally:
            cursor.execute("SELECT pg_advisory_unlock(%s)", [ADVISORY_LOCK_KEY])


def _pending(executor: MigrationExecutor) -> list[tuple[Migration, bool]]:
    return executor.migration_plan(executor.loader.graph.leaf_nodes())


def _apply_migrations() -> None:
    """Django records some migrations only after it has committed them, and a kill in between would stop every start."""
    executor, state = MigrationExecutor(connection), None
    executor.loader.check_consistent_history(connection)
    for step in _pending(executor):
        # SQLite cannot turn its foreign keys off inside a transaction.
        with connection.constraint_checks_disabled(), transaction.atomic():
            state = executor.migrate(None, plan=[step], state=state)


def _static_digest() -> str:
    found = {name: storage.path(name) for finder in get_finders() for name, storage in finder.list(UNUSED_STATIC_FILES)}
    digest = hashlib.sha256()
    for name, path in sorted(found.items()):
        digest.update(name.encode() + Path(path).read_bytes())
    return digest.hexdigest()
