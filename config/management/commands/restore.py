from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.db import DataError

from config.backups import restore
from config.preparing import database_lock, prepare_database


class Command(BaseCommand):
    help = "Reads a file that `backup` wrote into an empty database, and brings it up to this release."
    requires_system_checks = []

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path)

    def handle(self, *args: Any, file: Path, **options: Any) -> None:
        try:
            with database_lock():
                row_count = restore(file)
        except DataError as error:
            raise CommandError(f"Nothing was restored. This database refuses a value in {file}: {error}") from error
        except OSError as error:
            raise CommandError(f"Cannot read {file}: {error.strerror}.") from error
        prepare_database()
        self.stdout.write(f"Restored {row_count} rows from {file}.")
