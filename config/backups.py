"""
The whole database as one file that either engine can take back: gzipped JSON lines.

The first line names the migrations that the rows belong to. Each table follows as an object, then a list for each row.
Restoring migrates to just that point, loads the rows, and migrates on, so a later release opens any backup.
"""

import base64
import gzip
import json
import os
import tempfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date, time, timedelta
from pathlib import Path
from typing import Any

from django.apps.registry import Apps
from django.conf import settings
from django.contrib.contenttypes.models import ContentType
from django.core.management import CommandError
from django.core.management.color import no_style
from django.db import connection, models, transaction
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader
from django.utils.duration import duration_iso_string

from config.sequences import last_id, set_last_id

FORMAT = "shaftwise backup 1"
Table = type[models.Model]


class BackupError(CommandError):
    pass


def back_up(path: Path) -> int:
    """Safe while servers run. An earlier backup of that name is replaced only by a whole one. Returns the row count."""
    _refuse_to_replace_other_files(path)
    row_count = 0
    with _one_moment(), tempfile.NamedTemporaryFile(dir=path.parent, prefix=f".{path.name}.") as draft:
        loader = MigrationLoader(connection)
        applied = sorted(set(loader.applied_migrations) & set(loader.graph.nodes))
        if not applied:
            raise BackupError("The database is empty. Check SHAFTWISE_DATA_DIR and DATABASE_URL.")
        if unknown := set(loader.applied_migrations) - set(applied):
            raise BackupError(f"The database is from a later release: it has the migration {'.'.join(min(unknown))}.")
        with gzip.open(draft, "wt", encoding="utf-8") as file:
            print(json.dumps({"format": FORMAT, "migrations": applied}), file=file)
            for label, table in _tables(loader.project_state(applied).apps).items():
                columns = [field.attname for field in table._meta.local_concrete_fields]
                print(json.dumps({"table": label, "columns": columns, "last_id": last_id(table)}), file=file)
                for row in table._base_manager.order_by("pk").values_list(*columns).iterator():
                    print(json.dumps(row, default=_as_text), file=file)
                    row_count += 1
        draft.flush()
        os.fsync(draft.fileno())
        os.link(draft.name, f"{draft.name}.whole")
        Path(f"{draft.name}.whole").replace(path)
    return row_count


def restore(path: Path) -> int:
    """Into a database that holds no rows; all of them or none. Returns the row count."""
    migrations, contents = _read(path)
    executor = MigrationExecutor(connection)
    if unknown := migrations - set(executor.loader.graph.nodes):
        raise BackupError(f"{path} is from a later release: it has the migration {'.'.join(min(unknown))}.")
    if set(executor.loader.applied_migrations) - migrations or _in_use():
        raise BackupError("This database is in use. Restore into a new SHAFTWISE_DATA_DIR or an empty database.")
    whole_plan = executor.migration_plan(executor.loader.graph.leaf_nodes())
    executor.migrate([], plan=[step for step in whole_plan if (step[0].app_label, step[0].name) in migrations])

    tables = _tables(executor.loader.project_state(list(migrations)).apps)
    with transaction.atomic():
        # A migration may have made rows of its own.
        names = [table._meta.db_table for table in tables.values()]
        connection.ops.execute_sql_flush(connection.ops.sql_flush(no_style(), names))
        for heading, rows in contents:
            _load(tables[heading["table"]], heading, rows)
    return sum(len(rows) for _, rows in contents)


def _refuse_to_replace_other_files(path: Path) -> None:
    # By name, since some of these come and go, and a backup in their place would be deleted or taken for them.
    database = os.path.realpath(settings.DATA_DIR / "shaftwise.sqlite3")
    own = {database + ending for ending in ("", "-wal", "-shm", "-journal")}
    own |= {os.path.realpath(settings.DATA_DIR / name) for name in ("secret-key", "start.lock")}
    if os.path.realpath(path) in own:
        raise BackupError(f"{path} is one of the site's own files. Choose another name.")
    if path.exists() and not (path.is_file() and (not path.stat().st_size or _is_backup(path))):
        raise BackupError(f"{path} exists and is not a Shaftwise backup. Choose another name, or remove it first.")


def _is_backup(path: Path) -> bool:
    opening = json.dumps({"format": FORMAT}).removesuffix("}").encode()
    try:
        with gzip.open(path) as file:
            return file.read(len(opening)) == opening
    except (gzip.BadGzipFile, zlib.error, EOFError):
        return False


def _read(path: Path) -> tuple[set[tuple[str, str]], list[tuple[dict[str, Any], list[list[Any]]]]]:
    contents: list[tuple[dict[str, Any], list[list[Any]]]] = []
    try:
        with gzip.open(path, "rt", encoding="utf-8") as file:
            first = json.loads(file.readline())
            if not isinstance(first, dict) or first.get("format") != FORMAT:
                raise ValueError("unknown format")
            for line in map(json.loads, file):
                if isinstance(line, dict):
                    contents.append((line, []))
                else:
                    contents[-1][1].append(line)
    except (gzip.BadGzipFile, zlib.error, EOFError, ValueError) as error:
        raise BackupError(f"{path} is damaged, or is not a Shaftwise backup ({error}).") from error
    return {(app, name) for app, name in first["migrations"]}, contents


def _load(table: Table, heading: dict[str, Any], rows: list[list[Any]]) -> None:
    by_column = {field.attname: field for field in table._meta.local_concrete_fields}
    fields = [by_column[column] for column in heading["columns"]]
    for field in fields:
        # These classes are the migrations' own copies, so the running models keep their clocks.
        if isinstance(field, models.DateField):
            field.auto_now = field.auto_now_add = False
    table._base_manager.bulk_create(
        [table(**{f.attname: f.to_python(value) for f, value in zip(fields, row, strict=True)}) for row in rows],
        batch_size=500,
    )
    if heading["last_id"]:
        set_last_id(table, heading["last_id"])


def _tables(apps: Apps) -> dict[str, Table]:
    every = apps.get_models(include_auto_created=True)
    return {table._meta.label_lower: table for table in every if table._meta.managed and not table._meta.proxy}


def _in_use() -> bool:
    """Django fills this table at the end of `migrate`, which an interrupted restore never reaches."""
    return ContentType._meta.db_table in connection.introspection.table_names() and ContentType.objects.exists()


def _as_text(value: Any) -> str:
    """As each kind of field reads it back."""
    if isinstance(value, bytes | memoryview):
        return base64.b64encode(value).decode()
    if isinstance(value, timedelta):
        return duration_iso_string(value)
    return value.isoformat() if isinstance(value, date | time) else str(value)


@contextmanager
def _one_moment() -> Iterator[None]:
    """A transaction that sees the database as it was at its first query, and keeps no writer waiting."""
    with connection.cursor() as cursor:
        cursor.execute("BEGIN" if connection.vendor == "sqlite" else "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY")
        try:
            yield
        finally:
            cursor.execute("ROLLBACK")
