from typing import Any

from catalogue.exchange.cells import CellReader
from catalogue.exchange.columns import Column
from catalogue.numbers import UnreadableFigure, plain_number
from tabular.cells import Cell, cell_text
from tabular.decimals import readings


class Entries:
    """One row's dimensions, details or letters, read a column at a time."""

    def __init__(self, stored: dict[str, Any], columns: list[Column], reader: CellReader) -> None:
        self.stored = stored
        self.reader = reader
        self.without_column = stored.keys() - {column.entry for column in columns}
        self.given: dict[str, Any] = {}
        self.cleared: set[str] = set()

    def read(self, column: Column, cell: Cell) -> None:
        name = self._name(column.entry)
        kept = self.stored.get(name)
        if isinstance(kept, str) != column.is_text:
            kept = None
        value = (self.reader.text(cell, kept) or None) if column.is_text else self._figure(column, cell, kept)
        if value is None:
            self.cleared |= set() if kept is None else {name}
        elif name in self.given:
            raise ValueError(f"{name} is given twice in this row.")
        else:
            self.given[name] = value

    def mapping(self) -> dict[str, Any]:
        return {name: value for name, value in self.stored.items() if name not in self.cleared} | self.given

    def _figure(self, column: Column, cell: Cell, kept: float | None) -> float | None:
        try:
            number = self.reader.figure(cell, kept, "(mm)" if column.field.name == "dimensions" else column.entry)
        except UnreadableFigure as error:
            if readings(cell_text(cell)):
                raise
            heading = column.heading.replace(":", " as text:", 1)
            raise ValueError(f"{error} Text goes in a column headed “{heading}”.") from error
        return None if number is None else plain_number(number)

    def _name(self, heading: str) -> str:
        """The stored name that this heading was before the file was saved."""
        alike = (name for name in sorted(self.without_column) if self.reader.is_same_name(name, heading))
        return heading if heading in self.stored else next(alike, heading)
