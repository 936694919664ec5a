"""Splits text into rows of cells."""

import csv
import re
from collections.abc import Iterator
from itertools import islice

from tabular.cells import Row, Sheet, clean, trimmed
from tabular.limits import MAX_COLUMNS, check_columns, check_rows

# On a tie the earlier wins: a comma is the likeliest to be part of a cell.
SEPARATORS = ("\t", ";", "|", ",")
# Columns lined up with spaces, as in an e-mail.
SPACES = "  "
SAMPLE_ROWS = 100
SAMPLE_LINE_LENGTH = 5000
MAX_LINES_IN_A_ROW = 500

_DECLARED_SEPARATOR = re.compile(r'"?sep=(.)"?[,;\t ]*', re.IGNORECASE)
# Written before a cell so that a spreadsheet takes it as text: '=A1, ="007".
_TEXT_GUARD = re.compile(r"""'([=+@-].*)|="([^"]*)\"""", re.DOTALL)
# A line with a letter or a digit in it. Any other is empty, or a rule drawn under the header.
_FILLED_LINE = re.compile(r"[^\W_]")


def split_text(text: str, encoding: str = "") -> Sheet:
    lines = text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n").split("\n")
    if declared := _DECLARED_SEPARATOR.fullmatch(lines[0]):
        separator, lines[0] = declared[1], ""
    else:
        separator = _find_separator(lines)
    rows = []
    for number, texts in _records(lines, separator):
        if "".join(texts[MAX_COLUMNS:]).strip():
            check_columns(len(texts))
        if cells := trimmed([_unguarded(clean(text)) for text in texts[:MAX_COLUMNS]]):
            rows.append(Row(number, cells, len(texts)))
            check_rows(len(rows))
    return Sheet("", tuple(rows), separator=separator, encoding=encoding)


def _find_separator(lines: list[str]) -> str:
    sample = [line[:SAMPLE_LINE_LENGTH] for line in islice(filter(_FILLED_LINE.search, lines), SAMPLE_ROWS)]

    def cells_made(separator: str) -> int:
        """Splitting 7,5;1480,5 at its commas leaves a semicolon in a cell, which then does not count."""
        stronger = SEPARATORS[: SEPARATORS.index(separator)] if separator in SEPARATORS else ()
        records = [cells for _, cells in _records(sample, separator) if len(cells) > 1]
        return sum(not any(other in cell.strip() for other in stronger) for cells in records for cell in cells)

    best = max(SEPARATORS, key=cells_made)
    return SPACES if (cells_made(SPACES) > 1.5 * cells_made(best) and best == ",") or not cells_made(best) else best


def _records(lines: list[str], separator: str) -> Iterator[tuple[int, list[str]]]:
    """Each record with the number of its first line."""
    taken_until = widest = 0
    for start, line in enumerate(lines):
        if start < taken_until or not line or not (_FILLED_LINE.search(line) or line.count('"') % 2):
            continue
        if separator == SPACES:
            cells = re.split(r" {2,}", line.strip())
        elif '"' in line:
            cells, line_count = _quoted_record(lines[start : start + MAX_LINES_IN_A_ROW], separator, widest)
            taken_until = start + line_count
        else:
            cells = line.split(separator)
        widest = max(widest, len(cells))
        yield start + 1, cells


def _quoted_record(lines: list[str], separator: str, width: int) -> tuple[list[str], int]:
    """The record that starts on the first line, and how many lines it takes. A stray quote swallows no other row."""
    reader = csv.reader((line + "\n" for line in lines), delimiter=separator, skipinitialspace=True, strict=True)
    try:
        cells = next(reader)
    except csv.Error:
        return _loose_cells(lines[0], separator), 1
    taken = lines[: reader.line_num]
    if len(taken) > 1 and width > 2 and _are_rows(taken[0], taken[-1], separator, width):
        return _loose_cells(lines[0], separator), 1
    return cells, len(taken)


def _are_rows(first: str, last: str, separator: str, width: int) -> bool:
    """A note's last line can hold as many commas as a row, but a space follows each."""
    before, note_end = (line.partition('"')[0] for line in (first, last))
    is_prose = f"{separator} " not in before and 0 < note_end.count(separator) == note_end.count(f"{separator} ")
    return not is_prose and all(line.count(separator) >= width - 1 for line in (first, last))


def _loose_cells(line: str, separator: str) -> list[str]:
    """Honours quotes that enclose a whole cell, and takes any other as a character."""
    mark = re.escape(separator)
    found = re.findall(rf'{mark}(?: *"((?:[^"]|"")*)" *(?={mark}|$)|([^{mark}]*))', separator + line)
    return [quoted.replace('""', '"') or bare for quoted, bare in found]


def _unguarded(text: str) -> str:
    guarded = text[:1] in "'=" and _TEXT_GUARD.fullmatch(text)
    return (guarded[1] or guarded[2]) if guarded else text
