"""Turns a pasted table into "label: value" lines."""

import re
from collections.abc import Iterator

from selection.answers.pasted.lexicon import is_unit, names_an_answer

LONGEST_HEADING = 60
# Each row repeats the headings, which makes the text longer. Further rows are read as they stand.
MOST_ROWS = 40

_CELL_MARK = re.compile(r"\t|\||;| {2,}|\.{4,}")
_RULE = re.compile(r"[-=_|+: \t]{3,}")
_BARE_VALUE = re.compile(r"[-Øø]?\d[\d.,/' -]*[^\d\s]* ?\d?|yes|no|ja|nein|s[iì]", re.I)
_FIGURE = re.compile(r"(?<![\w/^-])[-Øø]?\d(?!/min)")


def as_labelled_lines(lines: list[str]) -> Iterator[list[str]]:
    """For each line, those that stand for it."""
    headings: list[str] = []
    rows = 0
    for line, following in zip(lines, [*lines[1:], ""], strict=False):
        cells = _cells(line)
        if _RULE.fullmatch(line):
            yield []
        elif headings and rows < MOST_ROWS and (row := _row_under(headings, line)):
            rows += 1
            if _are_units(row):
                headings = [f"{heading} {unit}" for heading, unit in zip(headings, row, strict=True)]
            yield [] if _are_units(row) else _labelled(headings, row)
        elif rows < MOST_ROWS and (headings := _headings(line, following)):
            yield []
        elif len(cells) > 1 and ("\t" in line or "|" in line or "...." in line):
            yield _pairs([cell for cell in cells if cell])
        else:
            yield [line]


def _cells(line: str, at_commas: bool = False) -> list[str]:
    cells = _CELL_MARK.split(line.strip(" ").strip("|"))
    if at_commas and len(cells) == 1 and line.count(",") > 1 and ", " not in line:
        cells = line.split(",")
    return [cell.strip() for cell in cells]


def _headings(line: str, following: str) -> list[str]:
    if _FIGURE.search(line) or line.count(":") > 0:
        return []
    cells = _cells(line, at_commas=True)
    if len(cells) == 1:
        # A rating plate's row of units.
        cells = line.split()
        is_plate = sum(map(is_unit, cells)) > 1 and len(cells) == len(following.split())
        return cells if is_plate and _FIGURE.match(following.strip()) else []
    named = [len(cell) <= LONGEST_HEADING and names_an_answer(cell) for cell in cells]
    # "Machine | Pump" above "Power | 55 kW" is a list of labels itself.
    if len(cells) < 4 and named[0] and names_an_answer(_cells(following)[0][:LONGEST_HEADING]):
        return []
    return cells if sum(named) > 1 else []


def _row_under(headings: list[str], line: str) -> list[str]:
    cells = _cells(line, at_commas=len(line.split()) != len(headings))
    if len(cells) == 1:
        return line.split() if len(line.split()) == len(headings) and _FIGURE.match(line.strip()) else []
    # Empty cells keep their place only between tabs or bars.
    is_short = len(cells) < len(headings) and "\t" in line
    return cells + [""] * (len(headings) - len(cells)) if is_short or len(cells) == len(headings) else []


def _are_units(row: list[str]) -> bool:
    return not any(map(_FIGURE.search, row)) and sum(is_unit(cell.strip("[]()")) for cell in row) > 1


def _labelled(headings: list[str], row: list[str]) -> list[str]:
    """Where the rows are labelled too, as "Shaft" under "Motor" and "Pump", a cell has both labels."""
    has_label = not names_an_answer(headings[0]) and names_an_answer(row[0][:LONGEST_HEADING])
    label = row[0][:LONGEST_HEADING] if has_label and not any(map(str.isdigit, row[0])) else ""
    cells = list(zip(headings, row, strict=True))[bool(label) :]
    return [*(f"{heading[:LONGEST_HEADING]} {label}: {cell}" for heading, cell in cells if cell), ""]


def _pairs(cells: list[str]) -> list[str]:
    """Label, value and perhaps a unit on either side of it; then perhaps the next label."""
    lines: list[str] = []
    awaits_value = False
    for cell in cells:
        if lines and is_unit(cell.strip("[]()")) and (awaits_value or len(cells) == 3):
            lines[-1] += f" {cell}"
        elif awaits_value and (len(cells) < 4 or _BARE_VALUE.fullmatch(cell)):
            lines[-1], awaits_value = f"{lines[-1].rstrip(':')}: {cell}", False
        else:
            lines.append(cell)
            awaits_value = not _FIGURE.search(cell) and not (len(cells) > 3 and cell.lower().startswith("no"))
    return lines
