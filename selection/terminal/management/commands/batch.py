"""`shaftwise batch`: the best coupling for each row of a list."""

import sys
from argparse import ArgumentParser
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.management import CommandError
from tqdm import tqdm

from catalogue.snapshot import current_catalogue
from selection.batch.outcomes import outcomes_of, refusal_text, summary
from selection.batch.result_table import Answered, Table, csv_table, result_workbook
from selection.batch.row_machines import ASSUMED, UNKNOWN
from selection.batch.understanding import DutyList
from selection.presentation.display import Display
from selection.terminal.command import BAD_INPUT, SelectingCommand
from selection.terminal.list_options import add_list_flags, remarks, understood
from tabular.limits import MAX_BYTES, Refused
from tabular.reading import read_sheets
from tabular.writing import csv_bytes, csv_lines

STANDARD_STREAM = "-"
LOCAL_SITE = "http://127.0.0.1:8000"
SOME_ROWS_FAILED = 1


class Command(SelectingCommand):
    help = "Selects the best coupling for each row of a CSV file or a workbook, and writes the rows again with it."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", metavar="FILE", help="CSV, XLSX, XLS, XLSB or ODS; - for standard input")
        parser.add_argument(
            "-o", "--output", default=STANDARD_STREAM, metavar="FILE", help=".xlsx or .csv (default: standard output)"
        )
        parser.add_argument(
            "--site-url", default=settings.SITE_URL or LOCAL_SITE, metavar="URL", help="in links (default: %(default)s)"
        )
        parser.add_argument(
            "--strict", action="store_true", help="exit with 1 if a row has no coupling or no known machine"
        )
        super().add_arguments(parser)
        add_list_flags(parser)

    def handle(self, *args: Any, **options: Any) -> None:
        display = self.display(options)
        output = _output_path(options["output"], options["file"])
        try:
            sheets = read_sheets(_content(options["file"]), options["encoding"], keep_oversize=True)
            duty_list = understood(sheets, options, current_catalogue(), display)
        except Refused as refused:
            raise CommandError(f"{options['file']}: {refusal_text(refused, display)}", returncode=BAD_INPUT) from None
        lists = duty_list.with_other_sheets
        for each in lists:
            if each is not duty_list:
                self.note(f"Sheet: {each.layout.sheet.name}")
            for remark in remarks(each):
                self.note(remark)
        tally = _Tally()
        # A bar would tangle with rows on the same screen, and those show progress themselves.
        show_bar = self.stderr.isatty() and not (output is None and self.stdout.isatty())
        row_count = sum(len(each.rows) for each in lists)
        with tqdm(total=row_count, unit=" rows", file=options.get("stderr"), disable=not show_bar) as bar:
            tables: list[Table] = [(each.plan, _answered(each, tally, bar.update)) for each in lists]
            self._write(tables, output, options["site_url"], display)
        self.note("; ".join(f"{display.text(label)}: {count}" for _, label, count in summary(tally.verdicts)))
        if tally.namings[ASSUMED] or tally.namings[UNKNOWN]:
            assumed, unknown = tally.namings[ASSUMED], tally.namings[UNKNOWN]
            self.note(f"Machine assumed: {assumed}; not recognised: {unknown}. Name one with --machine.")
        if options["strict"] and (tally.has_failed or duty_list.unready_sheets):
            raise CommandError("Some rows have no coupling, or no known machine.", returncode=SOME_ROWS_FAILED)

    def _write(self, tables: list[Table], output: Path | None, site_url: str, display: Display) -> None:
        if output is None:
            for line in csv_lines(csv_table(tables, site_url)):
                self.stdout.write(line, ending="")
            return
        is_workbook = output.suffix.lower() == ".xlsx"
        content = result_workbook(tables, site_url, display) if is_workbook else csv_bytes(csv_table(tables, site_url))
        try:
            output.write_bytes(content)
        except OSError as error:
            raise CommandError(f"cannot write {output}: {error.strerror}", returncode=BAD_INPUT) from None


@dataclass
class _Tally:
    verdicts: Counter[str] = field(default_factory=Counter)
    namings: Counter[str] = field(default_factory=Counter)
    has_failed: bool = False


def _answered(duty_list: DutyList, tally: _Tally, on_row: Callable[[], object]) -> Iterator[Answered]:
    for row in duty_list.rows:
        outcomes = outcomes_of(row, duty_list.plan, duty_list.catalogue, duty_list.display)
        for outcome in outcomes:
            tally.verdicts[outcome.tally] += 1
            tally.has_failed |= outcome.fails_strictly
        tally.namings[outcomes[0].naming] += 1
        on_row()
        yield row, outcomes


def _content(name: str) -> bytes:
    """One byte past the limit is enough to refuse it."""
    if name == STANDARD_STREAM:
        return sys.stdin.buffer.read(MAX_BYTES + 1)
    try:
        with Path(name).open("rb") as file:
            return file.read(MAX_BYTES + 1)
    except OSError as error:
        raise CommandError(f"cannot read {name}: {error.strerror}", returncode=BAD_INPUT) from None


def _output_path(name: str, input_name: str) -> Path | None:
    """Checked before the work starts, not after it."""
    if name == STANDARD_STREAM:
        return None
    path = Path(name)
    if path.suffix.lower() not in (".csv", ".xlsx"):
        problem = "the name must end in .csv or .xlsx"
    elif not path.parent.is_dir():
        problem = f"there is no folder {path.parent}"
    elif path.exists() and Path(input_name).exists() and path.samefile(input_name):
        problem = "that is the list itself, which would be overwritten"
    else:
        return path
    raise CommandError(f"--output {name}: {problem}.", returncode=BAD_INPUT)
