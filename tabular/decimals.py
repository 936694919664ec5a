"""What a table's figures say about its decimal mark."""

import re
from collections.abc import Iterable

from tabular.cells import Cell, is_date

_FIGURE = re.compile(r"\d*(?:[.,]\d+)+")
_EITHER_WAY = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_OTHER_MARK = {".": ",", ",": "."}


def decimal_marks(cells: Iterable[Cell]) -> set[str]:
    """The marks that these cells prove: 7,5 and 1.480,5 prove the comma, 1.480 nothing. Two means a mixed table."""
    texts = {cell for cell in cells if isinstance(cell, str)}
    figures = {figure for text in texts if not is_date(text) for figure in _figures(text)}
    return {mark for figure in figures if (mark := _proven_mark(figure))}


def ambiguous_figure(cell: Cell) -> str | None:
    """A figure in this cell that is a thousand times larger with one decimal mark than with the other."""
    return next(filter(_EITHER_WAY.fullmatch, _figures(cell)), None) if isinstance(cell, str) else None


def _figures(text: str) -> list[str]:
    # No figure is this long, and the search takes the square of the length.
    return _FIGURE.findall(text[:100])


def _proven_mark(figure: str) -> str | None:
    marks = re.findall(r"[.,]", figure)
    if len(marks) == 1:
        return None if _EITHER_WAY.fullmatch(figure) else marks[0]
    grouped = re.fullmatch(r"\d{1,3}([.,])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?", figure)
    return _OTHER_MARK[grouped[1]] if grouped else None
