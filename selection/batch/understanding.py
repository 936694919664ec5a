"""From a file's sheets, and whatever the person has corrected, to a plan for reading its rows."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice

from catalogue.machine_search import match_machine
from catalogue.records import Application, Catalogue
from selection.answers.names import is_blank
from selection.answers.reading import read_answers
from selection.batch.assignment import assign_columns, missing_fields
from selection.batch.columns import Column
from selection.batch.headings import answer_names, is_figure
from selection.batch.layout import Layout, best_layout, lay_out
from selection.batch.outcomes import LONGEST_QUOTE
from selection.batch.plan import EITHER_MARK, Plan, Source, answer_text, machine_key
from selection.batch.result_table import drop_earlier_results
from selection.presentation.display import DECIMAL_MARKS, Display
from tabular.cells import Cell, Row, Sheet, cell_text
from tabular.decimals import ambiguous_figure, decimal_marks
from tabular.limits import check_rows

MOST_MACHINE_QUESTIONS = 30
MOST_FIGURES_TRIED = 200
MOST_NAMES_TRIED = 1000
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
    # For rows that give neither a machine nor a class.
    load_class: str = ""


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
        self.sheet_index = next(index for index, layout in enumerate(layouts) if layout is chosen)
        self.other_duty_sheets = [each.sheet.name for each in layouts if each is not chosen and each.holds_duties]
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
        settled = "application" if self.corrections.load_class else None
        return [name for name in missing_fields(self.columns) if name != settled]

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
            sources.append(Source(column.index, column.name, column.field, column.unit, column.unit_column, mark))
        sheet = self.layout.sheet
        header = sheet.rows[self.layout.start : self.layout.end] if sheet.separator == "," else ()
        most_cells = max((row.written_cells for row in header), default=None)
        headings = tuple(column.heading for column in self.columns)
        return Plan(
            headings,
            tuple(sources),
            list_mark,
            self.corrections.machines,
            most_cells,
            self.layout.next_table_row,
            self.corrections.load_class,
        )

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
        for column in self.columns:
            for row in self.rows if column.field == "application" else ():
                if not is_blank(text := cell_text(row.cell(column.index))):
                    texts.setdefault(machine_key(text), []).append(text)
        frequent = sorted(texts.values(), key=len, reverse=True)[:MOST_NAMES_TRIED]
        unclear = (
            UnclearMachine(same[0], len(same), found)
            for same in frequent
            if len(same[0]) <= LONGEST_QUOTE and isinstance(found := match_machine(self.catalogue, same[0]), list)
        )
        return list(islice(unclear, MOST_MACHINE_QUESTIONS))

    def _fit(self, field_name: str, cell: Cell) -> float:
        text = answer_text(cell)
        if is_blank(text):
            return 0
        errors = read_answers({answer_names(field_name)[0]: text}, self.catalogue, self.display, typed=True).errors
        if not errors:
            return 1
        # "P-101" is a tag, though a search finds every machine that starts with a P.
        is_tag = field_name == "application" and not any(len(word) > 2 and word.isalpha() for word in text.split())
        return 0.5 if errors[0].choices and not is_tag else 0
