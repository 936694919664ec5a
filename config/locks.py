"""Locks between processes. The system releases each when its holder dies, so a killed start blocks nobody."""

import fcntl
from collections.abc import Iterator
from contextlib import contextmanager

from django.conf import settings
from django.db import connection

# Any number that no other application uses on the same database.
ADVISORY_LOCK_KEY = int.from_bytes(b"shaftwis")


@contextmanager
def data_dir_lock() -> Iterator[None]:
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
