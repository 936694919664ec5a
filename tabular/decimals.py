"""Which number a figure is with either decimal mark, and what a table's figures say about its mark."""

import math
import re
from collections.abc import Iterable

from tabular.cells import Cell, is_date

# Typographic minus signs, and the full-width forms of an East Asian keyboard.
PLAIN_CHARACTERS = {ord("−"): "-", ord("–"): "-"} | {code + 0xFEE0: chr(code) for code in range(0x21, 0x7F)}

_GROUP_SPACES = re.compile(r"(?<=\d)[\s'’](?=\d{3}(?!\d))")
_PATTERNS = {
    mark: re.compile(
        rf"[+-]?(?:(?:\d+|[1-9]\d{{0,2}}(?:\{group}\d{{3}})+)(?:\{mark}\d*)?|\{mark}\d+)(?:[eE][+-]?\d{{1,3}})?",
        re.ASCII,
    )
    for mark, group in (".,", ",.")
}
_FIGURE = re.compile(r"\d*(?:[.,]\d+)+")


def readings(text: str) -> dict[str, float]:
    """By decimal mark, each way in which the text is a figure. "1,500" has two, and they differ."""
    plain = _GROUP_SPACES.sub("", text.strip().translate(PLAIN_CHARACTERS))
    found = {
        mark: float(plain.replace(group, "").replace(mark, "."))
        for mark, group in (".,", ",.")
        if _PATTERNS[mark].fullmatch(plain)
    }
    return {mark: number for mark, number in found.items() if math.isfinite(number)}


def decimal_marks(cells: Iterable[Cell]) -> set[str]:
    """The marks that these cells prove: 7,5 and 1.480,5 prove the comma, 1.480 nothing. Two means a mixed table."""
    texts = {cell for cell in cells if isinstance(cell, str)}
    figures = {figure for text in texts if not is_date(text) for figure in _figures(text)}
    return {mark for found in map(readings, figures) if len(found) == 1 for mark in found}


def ambiguous_figure(cell: Cell) -> str | None:
    """A figure in this cell that is a thousand times larger with one decimal mark than with the other."""
    figures = _figures(cell) if isinstance(cell, str) else []
    return next((figure for figure in figures if len(readings(figure)) > 1), None)


def _figures(text: str) -> list[str]:
    # No figure is this long, and the search takes the square of the length.
    return _FIGURE.findall(text[:100])
