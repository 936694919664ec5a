"""The table that carries a list back with its results."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cache

from selection.batch.headings import meaning_of
from selection.batch.layout import Layout
from selection.batch.outcomes import RESULT_COLUMNS, Outcome
from selection.batch.plan import Plan
from selection.engine.text import Text
from selection.presentation.display import DECIMAL_MARKS, Display, display_for
from tabular.cells import Cell, Row, trimmed
from tabular.writing import Link, Rows, xlsx_bytes

SHEET_COLUMN = "sheet"
LONGEST_SHEET_NAME = 31
# What a workbook calls `RESULT_COLUMNS`.
READABLE_COLUMNS = (
    Text("Coupling type"),
    Text("Coupling size"),
    Text("Element"),
    Text("Verdict"),
    Text("Order code"),
    Text("Message"),
    Text("Coupling maker"),
    Text("Link"),
    Text("Assumptions"),
    Text("Sized as"),
)

Answered = tuple[Row, list[Outcome]]
Table = tuple[Plan, Iterable[Answered]]


def result_table(headings: tuple[str, ...], answered: Iterable[Answered], site_url: str) -> Iterator[list[Cell | Link]]:
    """Each input row as it came, followed by its outcome."""
    yield [*(f"{name} (input)" if name in RESULT_COLUMNS else name for name in headings), *RESULT_COLUMNS]
    yield from _lines(len(headings), answered, site_url)


def _lines(width: int, answered: Iterable[Answered], site_url: str) -> Iterator[list[Cell | Link]]:
    for row, outcomes in answered:
        cells = [row.cell(column) for column in range(width)]
        for outcome in outcomes:
            link = Link(site_url.rstrip("/") + outcome.link) if outcome.link else ""
            yield [*cells, *(link if name == "link" else getattr(outcome, name) for name in RESULT_COLUMNS)]


def csv_table(tables: Sequence[Table], site_url: str) -> Iterator[list[Cell | Link]]:
    """Several sheets share the columns that they head alike, and a last column names each row's sheet."""
    if len(tables) == 1:
        yield from result_table(tables[0][0].headings, tables[0][1], site_url)
        return
    columns = list(dict.fromkeys(column for plan, _ in tables for column in _numbered(plan.headings)))
    headings = tuple(f"{name} (input)" if name == SHEET_COLUMN else name for name, _ in columns)
    yield [*next(result_table(headings, (), site_url)), SHEET_COLUMN]
    for plan, answered in tables:
        own = _numbered(plan.headings)
        for line in _lines(len(own), answered, site_url):
            cells = dict(zip(own, line, strict=False))
            yield [*(cells.get(column, "") for column in columns), *line[len(own) :], plan.sheet]


def _numbered(headings: tuple[str, ...]) -> list[tuple[str, int]]:
    """So that two columns with one heading stay two."""
    return [(heading, headings[:place].count(heading)) for place, heading in enumerate(headings)]


def result_workbook(tables: Sequence[Table], site_url: str, display: Display) -> bytes:
    """Each sheet under its own name and titles."""
    sheets: dict[str, Rows] = {}
    header_rows, used = {}, Counter[str]()
    for plan, answered in tables:
        # Other formats allow names that XLSX does not.
        name = plan.sheet.translate(dict.fromkeys(map(ord, "[]:*?/\\"), " "))[:LONGEST_SHEET_NAME].strip(" '")
        name = name or display.text(Text("Results"))
        used[name.lower()] += 1
        if used[name.lower()] > 1:
            name = f"{name[: LONGEST_SHEET_NAME - 6]} ({len(sheets) + 1})"
        sheets[name], header_rows[name] = _titled(plan, answered, site_url, display), len(plan.titles) + 1
    return xlsx_bytes(sheets, header_rows)


def _titled(plan: Plan, answered: Iterable[Answered], site_url: str, display: Display) -> Rows:
    yield from plan.titles
    yield [*plan.headings, *map(display.text, READABLE_COLUMNS)]
    yield from _lines(len(plan.headings), answered, site_url)


@cache
def _earlier_headings() -> list[tuple[str, ...]]:
    """Longest first. The first release wrote no `machine`."""
    readable = [tuple(map(display_for(language).text, READABLE_COLUMNS)) for language in DECIMAL_MARKS]
    return [*readable, RESULT_COLUMNS, RESULT_COLUMNS[:-1]]


def drop_earlier_results(layout: Layout) -> Layout:
    """A result file that was corrected and sent again gets new results in place of its old ones."""
    headings = layout.headings
    places = (
        (at, len(names)) for names in _earlier_headings() for at in range(len(headings)) if _are_at(at, names, headings)
    )
    start, width = next(places, (0, 0))
    if not width:
        return layout
    end, link = start + width, start + RESULT_COLUMNS.index("link")
    is_geared = any(meaning and meaning.fields == ("gear_ratio",) for meaning in map(meaning_of, headings))
    rows: list[Row] = []
    last_link: Cell = ""
    for row in layout.sheet.rows:
        cells = trimmed([*row.cells[:start], *row.cells[end:]])
        # A geared row came back twice, with a link for each side of its gearbox.
        if is_geared and last_link and rows[-1].cells == cells and row.cell(link) not in ("", last_link):
            last_link = ""
            continue
        last_link = row.cell(link)
        struck = tuple(column for column in row.struck_columns if column < start)
        rows.append(replace(row, cells=cells, written_cells=row.written_cells - width, struck_columns=struck))
    sheet = replace(layout.sheet, rows=tuple(rows))
    return replace(layout, sheet=sheet, headings=headings[:start] + headings[end:])


def _are_at(place: int, names: tuple[str, ...], headings: tuple[str, ...]) -> bool:
    return headings[place : place + len(names)] == names
