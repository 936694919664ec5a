from dataclasses import dataclass
from typing import Any

# A row and the name of one of its fields.
Cell = tuple[Any, str]


@dataclass(frozen=True, slots=True)
class Finding:
    """An objection to one field of a row. `others` are the cells that it was held against."""

    row: Any
    field: str
    message: str
    impossible: bool
    others: tuple[Cell, ...] = ()

    @property
    def cells(self) -> tuple[Cell, ...]:
        return ((self.row, self.field), *self.others)

    @property
    def reason(self) -> str:
        """Why the odd figure is right, if any of the rows concerned says so."""
        reasons = (row.odd_reason.strip() for row, _ in self.cells)
        return "" if self.impossible else next(filter(None, reasons), "")

    def __str__(self) -> str:
        return f"{self.row._meta.verbose_name.capitalize()} {self.row}: {self.message}"


def impossible(row: Any, field: str, message: str, *others: Cell) -> Finding:
    return Finding(row, field, message, True, others)


def odd(row: Any, field: str, message: str, *others: Cell) -> Finding:
    return Finding(row, field, message, False, others)


def label(row: Any, field: str) -> str:
    return str(row._meta.get_field(field).verbose_name)
