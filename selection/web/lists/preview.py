"""What the preview shows of each column."""

from dataclasses import dataclass
from itertools import islice

from django.forms import BoundField

from selection.batch.columns import Column
from selection.batch.headings import answer_names, is_figure
from selection.batch.labels import LABELS
from selection.batch.outcomes import read_row
from selection.batch.row_answers import LONGEST_QUOTE
from selection.batch.row_kinds import why_no_duty
from selection.batch.understanding import DutyList
from selection.engine.fields import FIELDS
from selection.engine.text import Text
from selection.web.lists.forms import PreviewForm
from tabular.cells import Row, cell_text

SHOWN_CELLS = 3


@dataclass(frozen=True)
class ShownCell:
    text: str
    # How it was read, where that adds something.
    echo: str = ""
    problem: Text | None = None


@dataclass(frozen=True)
class ShownColumn:
    column: Column
    field: BoundField
    # Only figures have one.
    unit: BoundField | None
    note: Text | None
    cells: list[ShownCell]


def shown_columns(form: PreviewForm) -> list[ShownColumn]:
    duty_list = form.duty_list
    shown = []
    for column in duty_list.columns:
        filled = (row for row in duty_list.rows if row.cell(column.index) != "")
        rows = list(islice((row for row in filled if not why_no_duty(row, duty_list.plan)), SHOWN_CELLS))
        if rows or column.heading:
            cells = [_shown_cell(duty_list, column, row) for row in rows]
            field, note = form[f"column-{column.index}"], _note(duty_list, column)
            if note:
                field.field.widget.attrs["aria-describedby"] = f"note-{column.index}"
            shown.append(ShownColumn(column, field, _unit_box(form, column), note, cells))
    return shown


def _unit_box(form: PreviewForm, column: Column) -> BoundField | None:
    figures = [field for field in (column.options if column.question else (column.field,)) if field]
    if not figures or not is_figure(figures[0]):
        return None
    box = form[f"unit-{column.index}"]
    box.field.widget.attrs["placeholder"] = column.unit or form.display.unit(FIELDS[answer_names(figures[0])[0]].unit)
    return box


def _note(duty_list: DutyList, column: Column) -> Text | None:
    if column.question:
        return column.question
    if owner := next((other for other in duty_list.columns if other.unit_column == column.index), None):
        return Text("Gives the units of “{column}”.", column=owner.name)
    if column.options and not column.field:
        return Text("This may be “{field}”. If so, choose it.", field=LABELS[column.options[0]])
    return None


def _shown_cell(duty_list: DutyList, column: Column, row: Row) -> ShownCell:
    plan, display = duty_list.plan, duty_list.display
    text = cell_text(row.cell(column.index))[:LONGEST_QUOTE]
    if not column.field:
        return ShownCell(text)
    name = answer_names(column.field)[0]
    given = read_row(row, plan, duty_list.catalogue, display)[0].given
    reading = plan.read(given, duty_list.catalogue, display)
    if error := next((error for error in reading.errors if error.field == name), None):
        return ShownCell(text, problem=error.message)
    is_this_cell = name in given and given[name][0].index == column.index
    echo = display.text(reading.echoes.get(name, "")) if is_this_cell else ""
    repeated, _, converted = echo.partition(" = ")
    return ShownCell(text, converted if repeated.split() == text.split() else echo)
