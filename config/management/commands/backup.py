from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser

from config.backups import back_up


class Command(BaseCommand):
    help = "Writes the whole database to one file, which `restore` reads into SQLite or PostgreSQL."
    requires_system_checks = []

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path, help="for example shaftwise.backup.gz")

    def handle(self, *args: Any, file: Path, **options: Any) -> None:
        try:
            row_count = back_up(file)
        except OSError as error:
            raise CommandError(f"Cannot write {file}: {error.strerror}.") from error
        self.stdout.write(f"Wrote {row_count} rows to {file}.")
