"""A site to look at, which shares nothing with the real one and is gone when it stops."""

import os
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def separate_site() -> Iterator[None]:
    """Must come before the settings are read. With none of the real site's, it has no database, address or mail."""
    for name in [name for name in os.environ if name.startswith("SHAFTWISE_") or name == "DATABASE_URL"]:
        del os.environ[name]
    folder, owner_pid = tempfile.mkdtemp(prefix="shaftwise-demo-"), os.getpid()
    os.environ["SHAFTWISE_DATA_DIR"] = folder
    try:
        yield
    finally:
        # A forked process leaves through here too.
        if os.getpid() == owner_pid:
            shutil.rmtree(folder)


def fill() -> None:
    from sales import demonstration

    password = demonstration.fill()
    print(f"Everything on this site is made up. Log in at /desk/ as {demonstration.USERNAME}, password {password}")
