"""What must be done before the first request. Each step is safe to repeat, to interrupt, and to run twice at once."""

import hashlib
from pathlib import Path

from django.conf import settings
from django.contrib.staticfiles.finders import get_finders
from django.core.management import call_command
from django.db import connection
from django.db.migrations.executor import MigrationExecutor

from catalogue.models import SeededFixtures
from config.locks import data_dir_lock, database_lock

UNUSED_STATIC_FILES = ["*.map", ".*"]


def prepare_database(verbosity: int = 0, quick: bool = False) -> None:
    """Unless `quick`, migrates even with nothing to apply: a killed start may have stopped short of the permissions."""
    with database_lock():
        if not quick or _migrations_pending() or not SeededFixtures.objects.exists():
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


def _migrations_pending() -> bool:
    executor = MigrationExecutor(connection)
    return bool(executor.migration_plan(executor.loader.graph.leaf_nodes()))


def _static_digest() -> str:
    found = {name: storage.path(name) for finder in get_finders() for name, storage in finder.list(UNUSED_STATIC_FILES)}
    digest = hashlib.sha256()
    for name, path in sorted(found.items()):
        digest.update(name.encode() + Path(path).read_bytes())
    return digest.hexdigest()
