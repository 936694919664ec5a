"""From a file's sheets, and whatever the person has corrected, to a plan for reading its rows."""

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property

from catalogue.machine_search import match_machine
from catalogue.recognition import recognise
from catalogue.records import Application, Catalogue
from selection.answers.names import is_blank
from selection.answers.reading import read_answers
from selection.batch.assignment import assign_columns, missing_fields
from selection.batch.columns import Column
from selection.batch.headings import answer_names, is_figure
from selection.batch.layout import Layout, best_layout, lay_out
from selection.batch.plan import EITHER_MARK, ZONES, Plan, Source, answer_text, machine_key
from selection.batch.result_table import drop_earlier_results
from selection.batch.role_assignment import is_motor_list
from selection.batch.row_kinds import dittos_in, heading_in
from selection.presentation.display import DECIMAL_MARKS, Display
from tabular.cells import Cell, Row, Sheet, cell_text
from tabular.decimals import ambiguous_figure, decimal_marks
from tabular.limits import MAX_HEADING_ROWS, Refused, check_rows

MOST_FIGURES_TRIED = 200
MOST_READINGS = 3
# How well a cell reads as a machine's name, by how it was recognised.
_MACHINE_FITS = {"named": 1, "none": 0}
_MARK_BESIDE_SEPARATOR = {";": ",", ",": "."}


@dataclass(frozen=True)
class Corrections:
    """What the person has settled. Whatever is left out is worked out from the list."""

    sheet: int | None = None
    header_row: int | None = None
    decimal_mark: str = ""
    # By column.
    fields: Mapping[int, str] = field(default_factory=dict)
    units: Mapping[int, str] = field(default_factory=dict)
    # A machine's slug, by `machine_key`.
    machines: Mapping[str, str] = field(default_factory=dict)
    # For rows that give no class, and no machine that is recognised.
    load_class: str = ""
    all_sheets: bool = False
    makers: tuple[str, ...] = ()


@dataclass(frozen=True)
class UnclearMachine:
    text: str
    row_count: int
    choices: list[Application]


class DutyList:
    """Raises `Refused` if the list is too long or too wide."""

    def __init__(self, sheets: list[Sheet], corrections: Corrections, catalogue: Catalogue, display: Display) -> None:
        self.sheets, self.corrections, self.catalogue, self.display = sheets, corrections, catalogue, display
        layouts = [lay_out(sheet) for sheet in sheets]
        chosen = best_layout(layouts) if corrections.sheet is None else layouts[corrections.sheet]
        if chosen.sheet.refusal:
            raise chosen.sheet.refusal
        self._other_duty_sheets = [at for at, each in enumerate(layouts) if each is not chosen and each.holds_duties]
        self.sheet_index = next(index for index, layout in enumerate(layouts) if layout is chosen)
        self.other_duty_sheets = [sheets[at].name for at in self._other_duty_sheets]
        if corrections.header_row is not None:
            chosen = lay_out(chosen.sheet, corrections.header_row)
        self.layout: Layout = drop_earlier_results(chosen)
        self.rows: list[Row] = self.layout.rows
        check_rows(len(self.rows), heading_rows=0)

    @cached_property
    def columns(self) -> list[Column]:
        return assign_columns(self.layout, self.corrections.fields, self.corrections.units, self._fit)

    @property
    def questions(self) -> list[Column]:
        return [column for column in self.columns if column.question]

    @property
    def missing(self) -> list[str]:
        return missing_fields(self.columns)

    @property
    def names_no_machines(self) -> bool:
        return not any(column.field in ("application", "load_class") for column in self.columns)

    @cached_property
    def with_other_sheets(self) -> list["DutyList"]:
        """In the workbook's order: this list and, if all sheets are asked for, each other one that can be run."""
        lists = {self.sheet_index: self}
        for at in self._other_duty_sheets if self.corrections.all_sheets else ():
            sheet, said = self.sheets[at], replace(self.corrections, sheet=0, header_row=None, all_sheets=False)
            # What was said of this sheet's columns holds for another that is headed alike.
            if drop_earlier_results(lay_out(sheet)).headings != self.layout.headings:
                said = replace(said, fields={}, units={})
            with suppress(Refused):
                other = DutyList([sheet], said, self.catalogue, self.display)
                check_rows(sum(len(each.rows) for each in (other, *lists.values())), heading_rows=0)
                lists |= {at: other} if other.is_ready else {}
        return [lists[at] for at in sorted(lists)]

    @property
    def unready_sheets(self) -> list[str]:
        """Those that were asked for, but raise a question or would take the list past its limit."""
        run = {each.layout.sheet.name for each in self.with_other_sheets}
        return [name for name in self.other_duty_sheets if self.corrections.all_sheets and name not in run]

    @property
    def is_ready(self) -> bool:
        return bool(self.rows) and not self.questions and not self.missing

    @cached_property
    def plan(self) -> Plan:
        read = [column for column in self.columns if column.field]
        proven = {
            column.index: decimal_marks(row.cell(column.index) for row in self.rows)
            for column in read
            if is_figure(column.field)
        }
        list_mark, fallback = self._list_mark(set().union(*proven.values()))
        sources = []
        for column in read:
            marks = proven.get(column.index)
            mark = (
                "" if marks is None else self.corrections.decimal_mark or (min(marks) if len(marks) == 1 else fallback)
            )
            place = column.index, column.name, column.field
            sources.append(Source(*place, column.unit, column.unit_column, mark, column.other_unit))
        sheet = self.layout.sheet
        header = sheet.rows[self.layout.start : self.layout.end] if sheet.separator == "," else ()
        plan = Plan(
            tuple(column.heading for column in self.columns),
            tuple(sources),
            list_mark,
            self.corrections.machines,
            max((row.written_cells for row in header), default=None),
            self.layout.next_table_row,
            self.corrections.load_class,
            tuple(Source(each.index, each.name, each.role, each.unit) for each in self.columns if each.role),
            sheet.name,
            sheet.hidden,
            self._titles(),
            dittos=dittos_in(self.rows, [column.index for column in self.columns if column.field or column.role]),
            is_motor_list=is_motor_list(self.columns),
            has_mixed_marks=not self.corrections.decimal_mark and len(set().union(*proven.values())) > 1,
            makers=self.corrections.makers,
        )
        return replace(plan, sections=[(row.number, text) for row in self.rows if (text := heading_in(row))])

    def _titles(self) -> list[list[str]]:
        """Each in its own row, as far as they are near the header."""
        above = {row.number: [*map(cell_text, row.cells)] for row in self.layout.sheet.rows[: self.layout.start]}
        numbers = range(1, self.layout.header_row) if self.layout.header_row <= MAX_HEADING_ROWS else above
        return [above.get(number, []) for number in numbers]

    def _list_mark(self, proven: set[str]) -> tuple[str, str]:
        """The list's decimal mark, and that of a column whose own figures prove none."""
        if self.corrections.decimal_mark or len(proven) == 1:
            return self.corrections.decimal_mark or min(proven), ""
        own = DECIMAL_MARKS[self.display.language]
        in_doubt = proven or _MARK_BESIDE_SEPARATOR.get(self.layout.sheet.separator, own) != own
        return own, EITHER_MARK if in_doubt else ""

    @cached_property
    def doubtful_figure(self) -> tuple[int, str] | None:
        """The row and text of a figure that cannot be read until the decimal mark is settled."""
        plan = self.plan
        ambiguous = {
            (source, row.cell(source.index)): row
            for row in reversed(self.rows)
            for source in plan.sources
            if is_figure(source.field) and ambiguous_figure(row.cell(source.index))
        }
        first_ones = sorted(ambiguous.items(), key=lambda item: item[1].number)[:MOST_FIGURES_TRIED]
        for (source, cell), row in first_ones:
            text = plan.answer(source, row)
            reading = plan.read({answer_names(source.field)[0]: (source, text)}, self.catalogue, self.display)
            # "Inches or millimetres?" is a question too, but no decimal mark settles it.
            thousands = re.sub("[.,]", "", ambiguous_figure(text) or "")
            if thousands and any(thousands in choice.text for error in reading.errors for choice in error.choices):
                return row.number, cell_text(cell)
        return None

    @cached_property
    def unclear_machines(self) -> list[UnclearMachine]:
        """The names that do not pick one machine, the most frequent first."""
        texts: dict[str, list[str]] = {}
        for source in self.plan.by_field.get("application", ()):
            for row in self.rows:
                if not is_blank(text := self.plan.text(source, row)):
                    texts.setdefault(machine_key(text), []).append(text)
        found = (
            (same, match_machine(self.catalogue, same[0])) for same in sorted(texts.values(), key=len, reverse=True)
        )
        return [UnclearMachine(same[0], len(same), choices) for same, choices in found if isinstance(choices, list)]

    def _fit(self, field_name: str, cell: Cell) -> float:
        text = answer_text(cell)
        if is_blank(text):
            return 0
        if field_name == "application":
            return _MACHINE_FITS.get(recognise(self.catalogue, text).basis, 0.5)
        if field_name == "hazardous_area" and text in ZONES:
            return 1
        errors = read_answers({answer_names(field_name)[0]: text}, self.catalogue, self.display, typed=True).errors
        # A question between a few readings is half an answer. One that lists every choice is none.
        return 0.5 * (0 < len(errors[0].choices) <= MOST_READINGS) if errors else 1
