"""The base of the commands that select."""

import errno
import io
import os
import re
import sys
from argparse import ArgumentParser
from typing import Any

from django.core.management import BaseCommand, CommandParser

from selection.presentation.display import DECIMAL_MARKS, METRIC, US, Display, display_for

BAD_INPUT = 2
# As a shell reports a program whose reader, such as `head`, has gone.
BROKEN_PIPE = 141
_NEGATIVE_FIGURE = re.compile(r"-[.,]?\d")


class SelectingCommand(BaseCommand):
    # They would import every view, for nothing.
    requires_system_checks: list[str] = []
    suppressed_base_arguments = {
        *("--version", "--verbosity", "--settings", "--pythonpath", "--traceback", "--no-color", "--force-color")
    }

    def create_parser(self, prog_name: str, subcommand: str, **kwargs: Any) -> CommandParser:
        # A flag added later must not change what a shortened one means.
        return super().create_parser(prog_name, subcommand, allow_abbrev=False, **kwargs)

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument(
            "--units", choices=(METRIC, US), default=METRIC, help="of bare numbers, and of the output (default: metric)"
        )
        parser.add_argument(
            "--language", "--lang", choices=DECIMAL_MARKS, default="en", help="of messages and numbers (default: en)"
        )

    def run_from_argv(self, argv: list[str]) -> None:
        if isinstance(sys.stdout, io.TextIOWrapper):
            sys.stdout.reconfigure(encoding="utf-8", errors="replace", newline="")
        try:
            super().run_from_argv(_with_negative_figures_attached(argv))
            sys.stdout.flush()
        except OSError as error:
            if not isinstance(error, BrokenPipeError) and error.errno != errno.ENOSPC:
                raise
            # Or Python's own last flush would complain too.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            sys.exit(BROKEN_PIPE if isinstance(error, BrokenPipeError) else f"Cannot write: {error.strerror}.")

    def display(self, options: dict[str, Any]) -> Display:
        return display_for(options["language"], options["units"])

    def note(self, text: str) -> None:
        """On standard error, but not in an error's red."""
        self.stderr.write(text, style_func=str)


def _with_negative_figures_attached(argv: list[str]) -> list[str]:
    """argparse takes the second half of `--ambient -20C` for a flag."""
    joined: list[str] = []
    for word in argv:
        if _NEGATIVE_FIGURE.match(word) and joined[-1].startswith("--") and "=" not in joined[-1]:
            joined[-1] += f"={word}"
        else:
            joined.append(word)
    return joined
