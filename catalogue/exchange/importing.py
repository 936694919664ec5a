"""Adds and changes a table's rows from a file, all or nothing. A row or column that is not in the file stays."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import cache
from typing import Any

from catalogue.exchange.columns import REFERENCES, key_names
from catalogue.exchange.entries import Entries
from catalogue.exchange.keys import KeyIndex
from catalogue.exchange.problems import ImportRefused, Problem
from catalogue.exchange.reading import Table, read_table
from catalogue.history.drafts import Draft
from catalogue.history.edits import Edit
from catalogue.history.previews import Outcome, attempt
from catalogue.history.recording import Refused
from catalogue.models import ElementRating, Factor, Size
from catalogue.ordering import place_sizes
from catalogue.plausibility.findings import Finding
from catalogue.plausibility.values import value_findings
from tabular.cells import Row
from tabular.decimals import readings


def import_table(
    model: Any, content: bytes, file_name: str, keep: Callable[[str, list[Edit]], bool], user: Any = None
) -> Outcome:
    """`keep` decides, from the differences, whether they are saved. Raises ImportRefused."""
    run = _Import(model, read_table(model, content))
    try:
        outcome = attempt(run.write, keep, f"Import of {model._meta.verbose_name_plural} from {file_name}", user)
    except Refused as refused:
        raise ImportRefused([run.problem(finding) for finding in refused.findings]) from refused
    return replace(outcome, notes=run.table.notes)


class _Import:
    def __init__(self, model: Any, table: Table) -> None:
        self.model = model
        self.table = table
        self.key_names = key_names(model)
        self.places: dict[str, list[int]] = defaultdict(list)
        for place, column in sorted(table.columns.items(), key=lambda item: item[1].part):
            self.places[column.field.name].append(place)

    def write(self, draft: Draft) -> None:
        self.draft, tables = draft, draft.rows
        self.problems: list[Problem] = []
        # The line of the file for each row, by the row's id.
        self.lines: dict[int, Row] = {}
        self.index = cache(lambda model: KeyIndex(tables[model].values()))
        self.next_position = max((getattr(row, "position", 0) for row in tables[self.model].values()), default=0) + 1
        known = set(tables[self.model])
        rows = [row for line in self.table.rows if (row := self._write_line(line))]
        # Only now, because a size may be rated as one on a later line.
        for row in rows if self.places["rated_as"] else ():
            row.rated_as = self._target(Size.rated_as.field, self.lines[row.pk])
        if self.problems:
            raise ImportRefused(self.problems)
        if self.model is Size:
            self._place({row for row in rows if row.pk not in known and self._is_blank("position", self.lines[row.pk])})

    def _place(self, new: set[Size]) -> None:
        for type_id in {size.type_id for size in new}:
            sizes = [size for size in self.draft.rows[Size].values() if size.type_id == type_id]
            placed = [size for size in sizes if size not in new]
            place_sizes([size for size in sizes if size in new], placed, self.draft.rows[ElementRating].values())

    def problem(self, finding: Finding, line: Row | None = None) -> Problem:
        line = line or (self.lines.get(finding.row.pk) if isinstance(finding.row, self.model) else None)
        advice = "" if finding.impossible else " If it is right, say why in the column odd_reason."
        if not line:
            return Problem(f"{finding}{advice}")
        places = self.places[finding.field]
        named = [place for place in places if f"{self.table.columns[place].entry}," in finding.message.split(" ", 2)]
        return self._problem(finding.message + advice, line, finding.field, *(named or places))

    def _problem(self, message: str, line: Row, field_name: str, *places: int) -> Problem:
        is_one_column = len(places) == 1 or (places and not self.table.columns[places[0]].entry)
        return Problem(message, line.number, self.table.column_name(places[-1]) if is_one_column else field_name)

    def _is_blank(self, field_name: str, line: Row) -> bool:
        return all(line.cell(place) == "" for place in self.places[field_name])

    @contextmanager
    def _noting_errors(self, line: Row, field_name: str, *places: int) -> Iterator[None]:
        try:
            yield
        except ValueError as error:
            self.problems.append(self._problem(str(error), line, field_name, *(places or self.places[field_name])))

    def _write_line(self, line: Row) -> Any:
        earlier_problems = len(self.problems)
        row = self._row_named_by(line)
        if not row:
            return None
        for field in self.model.data_fields():
            # A motor output is named by its frame's standard alone, so the frame itself may change.
            if field.name == "frame" or field.name not in (*self.key_names, "rated_as"):
                self._read_field(row, field, line)
        if len(self.problems) == earlier_problems:
            self.problems += [self.problem(finding, line) for finding in value_findings(row)]
        if len(self.problems) > earlier_problems:
            return None
        if not row.pk:
            self.index(self.model).add(row)
            self.draft.add(row)
        self.lines[row.pk] = line
        return row

    def _row_named_by(self, line: Row) -> Any:
        """The stored row, or a new one that has only its key."""
        earlier_problems = len(self.problems)
        new, names = self.model(), self.key_names
        for name in names:
            self._read_field(new, self.model._meta.get_field(name), line)
            value = getattr(new, name, None)
            if isinstance(value, str) and readings(value):
                setattr(new, name, value.replace(",", "."))
        if len(self.problems) > earlier_problems:
            return None
        with self._noting_errors(line, names[-1]):
            row = self.index(self.model).find(new.natural_key())
            if row and row.pk in self.lines:
                raise ValueError(f"{row} is also on row {self.lines[row.pk].number}.")
            if not row and self.model is Factor:
                raise ValueError(f"There is no factor {new}. Factors can be changed, but not added or renamed.")
            if not row and hasattr(new, "position"):
                new.position, self.next_position = self.next_position, self.next_position + 1
            return row or new
        return None

    def _read_field(self, row: Any, field: Any, line: Row) -> None:
        places = self.places[field.name]
        earlier_problems = len(self.problems)
        if places and self.table.columns[places[0]].entry:
            setattr(row, field.name, self._entries(getattr(row, field.name), places, line))
        elif places and field.is_relation:
            if target := self._target(field, line):
                setattr(row, field.name, target)
        elif places:
            with self._noting_errors(line, field.name):
                setattr(row, field.name, self.table.reader.value(field, line.cell(places[0]), getattr(row, field.name)))
        is_missing = getattr(row, field.attname) is None or (
            places and field.is_relation and self._is_blank(field.name, line)
        )
        if is_missing and not field.null and len(self.problems) == earlier_problems:
            self.problems.append(self._problem(f"The {field.verbose_name} is missing.", line, field.name, *places))

    def _target(self, field: Any, line: Row) -> Any:
        if self._is_blank(field.name, line):
            return None
        with self._noting_errors(line, field.name):
            key = tuple(self.table.reader.text(line.cell(place), None) for place in self.places[field.name])
            if len(key) < len(REFERENCES[field.name]):
                raise ValueError(f"This needs the columns {' and '.join(REFERENCES[field.name])}.")
            if target := self.index(field.related_model).find(key):
                return target
            raise ValueError(f"There is no {field.related_model._meta.verbose_name} “{' '.join(key)[:100]}”.")
        return None

    def _entries(self, stored: dict[str, Any], places: list[int], line: Row) -> dict[str, Any]:
        entries = Entries(stored, [self.table.columns[place] for place in places], self.table.reader)
        for place in places:
            with self._noting_errors(line, "", place):
                entries.read(self.table.columns[place], line.cell(place))
        return entries.mapping()
