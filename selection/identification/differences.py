"""A replacement's figures beside the installed coupling's, worded for a table or as sentences."""

from dataclasses import dataclass

from selection.engine.space import GAP_TOLERANCE_MM
from selection.engine.text import Text, quantity_text
from selection.identification.equivalents import Figures, size_of
from selection.identification.replacements import Replacement
from selection.presentation.display import Display

SAME = Text("same")


@dataclass(frozen=True, slots=True)
class Column:
    label: Text
    unit: str
    # Of `Figures`.
    name: str
    # The sign of a difference that could rule the replacement out. A gap can be wrong either way.
    bad_sign: int
    in_percent: bool = False


@dataclass(frozen=True, slots=True)
class Cell:
    column: Column
    figure: str
    difference: str = ""
    needs_checking: bool = False


GAP = Column(Text("Shaft gap"), "mm", "gap_mm", 0)
DRIVING_BORE = Column(Text("Largest bore, driving"), "mm", "driving_bore_mm", -1)
COLUMNS = (
    Column(Text("Nominal torque"), "Nm", "rating_nm", -1, in_percent=True),
    DRIVING_BORE,
    Column(Text("Largest bore, driven"), "mm", "driven_bore_mm", -1),
    Column(Text("Highest speed"), "rpm", "max_speed_rpm", -1),
    Column(Text("Outside diameter"), "mm", "outside_diameter_mm", 1),
    Column(Text("Overall length"), "mm", "length_mm", 1),
    GAP,
)


def columns_for(own: Figures) -> list[Column]:
    """A flywheel or a mill motor takes no bored hub."""
    size = size_of(own)
    return [column for column in COLUMNS if not size or size.driving_hubs or column is not DRIVING_BORE]


def cells(other: Figures, own: Figures, display: Display, is_compared: bool = True) -> list[Cell]:
    return [_cell(column, other, own, display, is_compared and other is not own) for column in columns_for(own)]


def sentences(replacement: Replacement, own: Figures, display: Display) -> list[str]:
    """Its remarks, then each figure that differs or cannot be compared."""
    other, said = replacement.figures, list(replacement.remarks)
    for column in () if replacement.is_lender else columns_for(own):
        value, base = getattr(other, column.name), getattr(own, column.name)
        figures = {"label": column.label, "new": quantity_text(value, column.unit)}
        if value is not None and base is None:
            said.append(Text("{label}: {new}; not known for the installed one", **figures))
        elif value is None or round(value - base, 6):
            old = quantity_text(base, column.unit)
            unit = "" if column.in_percent else f" {display.unit(column.unit)}"
            change = "" if value is None else f" ({_difference(column, value, base, display)}{unit})"
            said.append(Text("{label}: {new} in place of {old}{change}", **figures, old=old, change=change))
    return [display.text(text) for text in said]


def _cell(column: Column, other: Figures, own: Figures, display: Display, is_compared: bool) -> Cell:
    value, base, size = getattr(other, column.name), getattr(own, column.name), size_of(other)
    if value is None:
        return Cell(column, display.quantity(None) if size else display.text(Text("not known")), "", is_compared)
    figure = display.figure(value, column.unit)
    if column is GAP and size and size.max_gap_mm:
        figure = f"{display.figure(size.gap_mm, 'mm')}–{display.figure(size.max_gap_mm, 'mm')}"
    if not is_compared or base is None:
        return Cell(column, figure)
    change = round(value - base, 6)
    if not change:
        return Cell(column, figure, display.text(SAME))
    needs_checking = abs(change) > GAP_TOLERANCE_MM if column is GAP else change * column.bad_sign > 0
    return Cell(column, figure, _difference(column, value, base, display), needs_checking)


def _difference(column: Column, value: float, base: float, display: Display) -> str:
    change = round(value - base, 6)
    if column.in_percent:
        percent = abs(change) / base * 100
        amount = display.quantity(round(percent, 0 if percent >= 1 else 2), "%")
    else:
        amount = display.figure(abs(change), column.unit)
    return f"{'+' if change > 0 else '−'}{amount}"
