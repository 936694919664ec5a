"""Finds the sheet with the duties, and the header on it."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from selection.answers.names import unit_of
from selection.batch.headings import Clarity, Meaning, answer_names, is_unit_of, meaning_of, metric_unit
from tabular.cells import Cell, Row, Sheet, cell_text
from tabular.limits import MAX_HEADING_ROWS

# A row of groups, the names, and a row of units.
MOST_HEADER_ROWS = 3
MOST_CELLS_TRIED = 600
NO_HEADER = 0
# "1/min" is a unit, not a figure.
_FIGURE = re.compile(r"[-+]?[.,]?\d(?!/\D)")
_NO_UNIT = re.compile(r"[\[(]?[-–—]*[\])]?")


@dataclass(frozen=True)
class Layout:
    sheet: Sheet
    # Where the header starts and ends among the sheet's rows.
    start: int
    end: int
    headings: tuple[str, ...]

    @property
    def header_row(self) -> int:
        return self.sheet.rows[self.start].number if self.end else NO_HEADER

    @cached_property
    def rows(self) -> list[Row]:
        """Those below the header, less any repeat of it, as on each page of a printed list."""
        header = {row.cells for row in self.sheet.rows[self.start : self.end]}
        return [row for row in self.sheet.rows[self.end :] if row.cells not in header]

    @cached_property
    def next_table_row(self) -> int | None:
        """Where another header starts, under which the columns would mean something else."""
        cell_count = 0
        for row in self.rows if self.headings else ():
            if len(row.cells) < 2 or any(map(_is_figure, row.cells)):
                continue
            headings = [cell_text(cell) for cell in row.cells]
            if _name_a_duty(headings) and any(map(_changes_meaning, self.headings, headings)):
                return row.number
            if (cell_count := cell_count + len(headings)) > MOST_CELLS_TRIED:
                break
        return None

    @cached_property
    def score(self) -> float:
        return sum(_worth(meaning_of(heading)) for heading in self.headings)

    @property
    def holds_duties(self) -> bool:
        return _name_a_duty(self.headings) and bool(self.rows)


def best_layout(layouts: list[Layout]) -> Layout:
    """The first visible sheet that holds duties, or else the one that comes nearest."""
    complete = [layout for layout in layouts if layout.holds_duties]
    if complete:
        return min(complete, key=lambda layout: (layout.sheet.hidden, not _is_a_list(layout.headings, layout.rows)))
    return max(layouts, key=lambda layout: (not layout.sheet.hidden, layout.score, len(layout.rows)))


def lay_out(sheet: Sheet, header_row: int | None = None) -> Layout:
    """With the header that says most, or the one that starts at that row."""
    rows = sheet.rows
    if header_row == NO_HEADER:
        return Layout(sheet, 0, 0, ())
    if header_row is None:
        starts = _likely_starts(rows)
    else:
        starts = [next((start for start, row in enumerate(rows) if row.number >= header_row), len(rows) - 1)]
    layouts = [
        Layout(sheet, start, end, _headings(rows[start:end]))
        for start in starts
        for end in range(start + 1, min(start + MOST_HEADER_ROWS, len(rows)) + 1)
        if not any(_is_figure(cell) for row in rows[start + 1 : end] for cell in row.cells)
        and (end == start + 1 or len([cell for cell in rows[start].cells if cell != ""]) > 1)
    ]

    def merit(layout: Layout) -> tuple[float, int, int, int]:
        # A further row belongs to the header only if it adds to it or is merged with it: no duty is ever swallowed.
        header = rows[layout.start : layout.end]
        merged = sum(_are_merged(*pair) for pair in pairwise(header))
        merged += layout.start < starts[-1] < layout.end and _fills_gaps(header[0], rows[starts[-1]])
        return layout.score, merged, layout.start - layout.end, len(layout.headings)

    best = max(layouts, key=merit, default=None)
    if best is None:
        return Layout(sheet, 0, 0, ())
    if best.end < len(rows) and _holds_units(rows[best.end], best.headings):
        return Layout(sheet, best.start, best.end + 1, _headings(rows[best.start : best.end + 1]))
    return best


def _are_merged(upper: Row, lower: Row) -> bool:
    """A cell that spans both rows stands in each."""
    return any(one == other != "" for one, other in zip(upper.cells, lower.cells, strict=False))


def _fills_gaps(upper: Row, lower: Row) -> bool:
    """In a text file, a cell that spans both rows stands only in the upper."""
    return any(cell == "" != upper.cell(column) for column, cell in enumerate(lower.cells))


def _is_a_list(headings: Sequence[str], rows: Sequence[Row]) -> bool:
    """A cover or a title block may name power and speed too, but with no machine or no figures."""
    is_named = _name_a_duty(headings) and bool(_fields(headings) & {"application", "load_class"})
    return is_named and any(_is_figure(cell) for row in rows for cell in row.cells)


def _fields(headings: Iterable[str]) -> set[str]:
    return {field for meaning in map(meaning_of, headings) if meaning for field in meaning.fields}


def _name_a_duty(headings: Iterable[str]) -> bool:
    fields = _fields(headings)
    return bool(fields & {"power_kw", "torque_nm"} and fields & {"speed_rpm", "poles"})


def _changes_meaning(heading: str, later_heading: str) -> bool:
    first, later = meaning_of(heading), meaning_of(later_heading)
    if later is None or later.clarity < Clarity.CLEAR:
        return False
    if first is None or not set(first.fields) & set(later.fields):
        return True
    name = answer_names(later.fields[0])[0]
    return bool(later.unit) and unit_of(name, later.unit) != unit_of(name, first.unit or metric_unit(name))


def _likely_starts(rows: tuple[Row, ...]) -> list[int]:
    """The row that reads best as a header on its own, and those just above it, which may belong to it."""
    scores, cell_count = {}, 0
    for start, row in enumerate(rows[:MAX_HEADING_ROWS]):
        if _is_mostly_words(row) and cell_count < MOST_CELLS_TRIED:
            scores[start] = sum(_worth(meaning_of(cell_text(cell))) for cell in row.cells), len(row.cells)
            cell_count += sum(cell != "" for cell in row.cells)
    best = max(scores, key=scores.__getitem__, default=0)
    # Of two tables the first is read, though the second's header may say more.
    earlier = (at for at in scores if _is_a_list([*map(cell_text, rows[at].cells)], rows[at + 1 : best]))
    best = next(earlier, best)
    return [start for start in range(best - MOST_HEADER_ROWS + 1, best + 1) if start in scores]


def _holds_units(row: Row, headings: tuple[str, ...]) -> bool:
    """Units belong to the header even where they only repeat it, or where some of them are not known."""
    meanings = zip(map(meaning_of, headings), row.cells, strict=False)
    return not any(map(_is_figure, row.cells)) and any(
        meaning and is_unit_of(meaning.fields[0], str(cell).strip("()[]")) for meaning, cell in meanings
    )


def _worth(meaning: Meaning | None) -> float:
    if meaning is None:
        return 0
    clarity = {Clarity.PARTIAL: 0.2, Clarity.VAGUE: 0.5}.get(meaning.clarity, 1)
    return clarity / len(meaning.fields) + 0.25 * bool(meaning.unit or "rpm" in meaning.name)


def _is_figure(cell: Cell) -> bool:
    return bool(_FIGURE.match(cell)) if isinstance(cell, str) else True


def _is_mostly_words(row: Row) -> bool:
    return 3 * sum(map(_is_figure, row.cells)) < len(row.cells)


def _headings(rows: tuple[Row, ...]) -> tuple[str, ...]:
    headings, group = [], ""
    for column in range(max(len(row.cells) for row in rows)):
        texts = [" ".join(cell_text(row.cell(column)).split()) for row in rows]
        # A group's name stands once, above its first column.
        group = texts[0] or group
        parts = list(dict.fromkeys(text for text in texts if not _NO_UNIT.fullmatch(text)))
        if (
            len(parts) > 1
            and (above := meaning_of(parts[-2]))
            and above.unit.lower() == parts[-1].strip("()[]").lower()
        ):
            parts.pop()
        options = [" ".join(parts), *parts, " ".join(parts[1:]), " ".join(parts[:2])]
        grouped = [" ".join([group, *parts])] if parts and group and not texts[0] else []
        # "Gearbox" above "Input shaft" makes it another shaft, however clear the name is alone.
        whole = next((option for option in (*grouped, options[0]) if _worth(meaning_of(option)) >= 1), "")
        best = whole or max([*options, *grouped], key=lambda option: _worth(meaning_of(option)))
        headings.append(_with_unit_in_brackets(best, parts))
    return tuple(headings)


def _with_unit_in_brackets(heading: str, parts: list[str]) -> str:
    """What stands under a name is never dropped: "kVA" under "Power" must not be taken for kW."""
    if len(parts) < 2:
        return heading
    meaning, last = meaning_of(heading), parts[-1].strip("()[]")
    unit = meaning.unit if meaning else ""
    if unit == last and heading.endswith(parts[-1]) and (name := heading.removesuffix(parts[-1]).strip()):
        return f"{name} ({last})"
    return heading if unit or parts[-1] in heading else f"{heading} ({last})"
