"""`shaftwise batch`: the best coupling for each row of a list."""

import sys
from argparse import ArgumentParser
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.management import CommandError
from tqdm import tqdm

from catalogue.snapshot import current_catalogue
from selection.batch.outcomes import Outcome, outcomes_of, refusal_text, summary
from selection.batch.result_table import result_table
from selection.batch.understanding import DutyList
from selection.terminal.command import BAD_INPUT, SelectingCommand
from selection.terminal.list_options import add_list_flags, remarks, understood
from tabular.cells import Row
from tabular.limits import MAX_BYTES, Refused
from tabular.reading import read_sheets
from tabular.writing import Rows, csv_bytes, csv_lines, xlsx_bytes

STANDARD_STREAM = "-"
LOCAL_SITE = "http://127.0.0.1:8000"
SOME_ROWS_FAILED = 1


class Command(SelectingCommand):
    help = "Selects the best coupling for each row of a CSV or XLSX file, and writes the rows again with the results."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", metavar="FILE", help="CSV or XLSX, one duty a row; - for standard input")
        parser.add_argument(
            "-o", "--output", default=STANDARD_STREAM, metavar="FILE", help=".xlsx or .csv (default: standard output)"
        )
        parser.add_argument(
            "--site-url", default=settings.SITE_URL or LOCAL_SITE, metavar="URL", help="in links (default: %(default)s)"
        )
        parser.add_argument("--strict", action="store_true", help="exit with 1 if any row gets no coupling")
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
        for remark in remarks(duty_list):
            self.note(remark)
        verdicts: Counter[str] = Counter()
        # A bar would tangle with rows on the same screen, and those show progress themselves.
        show_bar = self.stderr.isatty() and not (output is None and self.stdout.isatty())
        rows = tqdm(duty_list.rows, unit=" rows", file=options.get("stderr"), disable=not show_bar)
        answered = _answered(rows, duty_list, verdicts)
        self._write(result_table(duty_list.plan.headings, answered, options["site_url"]), output)
        self.note("; ".join(f"{display.text(label)}: {count}" for _, label, count in summary(verdicts)))
        if options["strict"] and verdicts.keys() - {"suitable", "consult"}:
            raise CommandError("Some rows have no coupling.", returncode=SOME_ROWS_FAILED)

    def _write(self, table: Rows, output: Path | None) -> None:
        if output is None:
            for line in csv_lines(table):
                self.stdout.write(line, ending="")
            return
        content = xlsx_bytes({"Results": table}) if output.suffix.lower() == ".xlsx" else csv_bytes(table)
        try:
            output.write_bytes(content)
        except OSError as error:
            raise CommandError(f"cannot write {output}: {error.strerror}", returncode=BAD_INPUT) from None


def _answered(rows: Iterable[Row], duty_list: DutyList, verdicts: Counter[str]) -> Iterator[tuple[Row, list[Outcome]]]:
    for row in rows:
        outcomes = outcomes_of(row, duty_list.plan, duty_list.catalogue, duty_list.display)
        verdicts.update(outcome.verdict for outcome in outcomes)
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
