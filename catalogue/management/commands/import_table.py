from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError

from catalogue.exchange.columns import TABLES
from catalogue.exchange.importing import import_table
from catalogue.exchange.problems import ImportRefused
from tabular.limits import MAX_BYTES


class Command(BaseCommand):
    help = "Adds and changes a catalogue table's rows from a CSV or XLSX file, all or nothing."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("table", choices=TABLES)
        parser.add_argument("file", type=Path)
        parser.add_argument("--preview", action="store_true", help="print the differences and save nothing")

    def handle(self, *args: Any, table: str, file: Path, preview: bool, **options: Any) -> None:
        try:
            with file.open("rb") as stream:
                content = stream.read(MAX_BYTES + 1)
            outcome = import_table(TABLES[table], content, file.name, lambda *_: not preview)
        except OSError as error:
            raise CommandError(f"{file} cannot be read: {error.strerror}.") from error
        except ImportRefused as refused:
            raise CommandError(f"Nothing was imported.\n{refused}") from refused
        for note in outcome.notes:
            self.stderr.write(note)
        lines = []
        for edit in outcome.edits:
            lines.append(f"{edit.title} {edit.verb}")
            lines += [f"  {one.label}: {one.before or 'blank'} -> {one.after or 'blank'}" for one in edit.differences]
        lines.append(f"{outcome.tally()}{' Nothing was saved.' if preview and outcome.edits else ''}")
        # The import is saved by now, so a terminal that lacks a character must not make it look failed.
        encoding = getattr(self.stdout, "encoding", None) or "utf-8"
        self.stdout.write("\n".join(lines).encode(encoding, "replace").decode(encoding))
