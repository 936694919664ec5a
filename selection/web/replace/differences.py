"""An equivalent's figures beside the installed coupling's, worded for a table."""

from collections.abc import Callable
from dataclasses import dataclass

from selection.engine.space import GAP_TOLERANCE_MM
from selection.engine.text import Text
from selection.presentation.display import Display
from selection.web.replace.equivalents import Equivalent, largest_bore_mm


@dataclass(frozen=True, slots=True)
class Column:
    label: Text
    unit: str
    figure: Callable[[Equivalent], float | None]
    # The sign of a difference that could rule the replacement out. A gap can be wrong either way.
    bad_sign: int
    in_percent: bool = False


@dataclass(frozen=True, slots=True)
class Cell:
    column: Column
    figure: str
    difference: str = ""
    needs_checking: bool = False


GAP = Column(Text("Shaft gap"), "mm", lambda one: one.gap_mm, 0)
DRIVING_BORE = Column(Text("Largest bore, driving"), "mm", lambda one: largest_bore_mm(one.size.driving_hubs), -1)
COLUMNS = (
    Column(Text("Nominal torque"), "Nm", lambda one: one.rating_nm, -1, in_percent=True),
    DRIVING_BORE,
    Column(Text("Largest bore, driven"), "mm", lambda one: largest_bore_mm(one.size.driven_hubs), -1),
    Column(Text("Highest speed"), "rpm", lambda one: one.size.max_speed_rpm, -1),
    Column(Text("Outside diameter"), "mm", lambda one: one.size.outside_diameter_mm, 1),
    Column(Text("Overall length"), "mm", lambda one: one.length_mm, 1),
    GAP,
)


def columns_for(own: Equivalent) -> list[Column]:
    """A flywheel or a mill motor takes no bored hub."""
    return [column for column in COLUMNS if own.size.driving_hubs or column is not DRIVING_BORE]


def cells(other: Equivalent, own: Equivalent, display: Display) -> list[Cell]:
    return [_cell(column, other, own, display) for column in columns_for(own)]


def _cell(column: Column, other: Equivalent, own: Equivalent, display: Display) -> Cell:
    value, base = column.figure(other), column.figure(own)
    if value is None:
        return Cell(column, display.quantity(None), needs_checking=other is not own)
    figure = display.figure(value, column.unit)
    if column is GAP and other.size.max_gap_mm:
        figure = f"{display.figure(other.size.gap_mm, 'mm')}–{display.figure(other.size.max_gap_mm, 'mm')}"
    if other is own or base is None:
        return Cell(column, figure)
    change = round(value - base, 6)
    if not change:
        return Cell(column, figure, display.text(Text("same")))
    if column.in_percent:
        percent = abs(change) / base * 100
        amount = display.quantity(round(percent, 0 if percent >= 1 else 2), "%")
    else:
        amount = display.figure(abs(change), column.unit)
    needs_checking = abs(change) > GAP_TOLERANCE_MM if column is GAP else change * column.bad_sign > 0
    return Cell(column, figure, f"{'+' if change > 0 else '−'}{amount}", needs_checking)
