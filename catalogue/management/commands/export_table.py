from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError

from catalogue.exchange.columns import TABLES
from catalogue.exchange.exporting import CONTENT_TYPES, export_table


class Command(BaseCommand):
    help = "Writes a catalogue table as CSV or XLSX."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("table", choices=TABLES)
        parser.add_argument("file", type=Path, help="a name that ends in .csv or .xlsx")

    def handle(self, *args: Any, table: str, file: Path, **options: Any) -> None:
        file_format = file.suffix.lower().removeprefix(".")
        if file_format not in CONTENT_TYPES:
            raise CommandError("The file's name must end in .csv or .xlsx.")
        try:
            file.write_bytes(export_table(TABLES[table], file_format))
        except OSError as error:
            raise CommandError(f"{file} cannot be written: {error.strerror}.") from error
