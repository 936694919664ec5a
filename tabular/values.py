"""A workbook's values, read by calamine in a process of its own.

calamine lays a sheet out as one block of memory, which one stray cell can make gigabytes large, and ends the process
if there is not enough. This file is also that process's program, so it imports nothing of the project's.
"""

import io
import pickle
import subprocess
import sys
from contextlib import suppress
from itertools import islice
from typing import Any

MAX_MEMORY_BYTES = 1024**3
MAX_SECONDS = 60
# Exit statuses. A process that is ended for want of memory has none of them.
DAMAGED, LOCKED, TOO_LARGE = 1, 3, 4

# The name, whether it is hidden, the filled rows by number, and each merged block's first and last (row, column).
SheetValues = tuple[str, bool, dict[int, list[Any]], list[tuple[tuple[int, int], tuple[int, int]]]]


def read_values(data: bytes, most_sheets: int, most_rows: int, most_columns: int) -> list[SheetValues]:
    """Up to one past each limit. Raises `PermissionError` for a password, `MemoryError`, or `ValueError`."""
    command = [sys.executable, "-P", __file__, str(most_sheets), str(most_rows), str(most_columns)]
    try:
        done = subprocess.run(command, input=data, capture_output=True, timeout=MAX_SECONDS, check=False)
    except subprocess.TimeoutExpired:
        raise MemoryError from None
    if done.returncode:
        kind = {DAMAGED: ValueError, LOCKED: PermissionError}.get(done.returncode, MemoryError)
        raise kind(done.stderr.decode(errors="replace"))
    sheets: list[SheetValues] = pickle.loads(done.stdout)
    return sheets


def _sheets(data: bytes, most_sheets: int, most_rows: int, most_columns: int) -> list[SheetValues]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    sheets: list[SheetValues] = []
    for index, about in enumerate(book.sheets_metadata[: most_sheets + 1]):
        rows, merges = {}, None
        if about.typ == SheetTypeEnum.WorkSheet and (sheet := book.get_sheet_by_index(index)).start:
            # Rows are counted from the sheet's first, but columns from the first that is filled.
            margin = [""] * sheet.start[1]
            filled = ((number, row) for number, row in enumerate(sheet.iter_rows(), 1) if row.count("") < len(row))
            rows = {number: _cut(margin + row, most_columns) for number, row in islice(filled, most_rows + 1)}
            merges = sheet.merged_cell_ranges
        sheets.append((about.name, about.visible != SheetVisibleEnum.Visible, rows, merges or []))
    return sheets


def _cut(row: list[Any], most_columns: int) -> list[Any]:
    beyond = next((value for value in row[most_columns:] if value != ""), None)
    kept = row[:most_columns] if beyond is None else [*row[:most_columns], beyond]
    # So that a text which many cells share is sent once.
    return [sys.intern(value) if isinstance(value, str) else value for value in kept]


def _main() -> int:
    from python_calamine import PasswordError

    # Windows and macOS have no such limit.
    with suppress(ImportError, ValueError, OSError):
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_AS, (MAX_MEMORY_BYTES, MAX_MEMORY_BYTES))
    try:
        pickle.dump(_sheets(sys.stdin.buffer.read(), *map(int, sys.argv[1:])), sys.stdout.buffer)
    except PasswordError:
        return LOCKED
    except MemoryError:
        return TOO_LARGE
    except BaseException as error:  # A panic in Rust is no `Exception`.
        sys.stderr.write(repr(error))
        return TOO_LARGE if "limit exceeded" in str(error) else DAMAGED
    return 0


if __name__ == "__main__":
    sys.exit(_main())
