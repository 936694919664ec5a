"""The table that carries a list back with its results."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from selection.batch.headings import meaning_of
from selection.batch.layout import Layout
from selection.batch.outcomes import Outcome
from tabular.cells import Cell, Row, trimmed
from tabular.writing import Link


def result_table(
    headings: tuple[str, ...], answered: Iterable[tuple[Row, list[Outcome]]], site_url: str
) -> Iterator[list[Cell | Link]]:
    """Each input row as it came, followed by its outcome."""
    yield [*(f"{name} (input)" if name in Outcome._fields else name for name in headings), *Outcome._fields]
    for row, outcomes in answered:
        cells = [row.cell(column) for column in range(len(headings))]
        for outcome in outcomes:
            link = Link(site_url.rstrip("/") + outcome.link) if outcome.link else ""
            yield [*cells, *(link if name == "link" else text for name, text in outcome._asdict().items())]


def drop_earlier_results(layout: Layout) -> Layout:
    """A result file that was corrected and sent again gets new results in place of its old ones."""
    headings, width = layout.headings, len(Outcome._fields)
    start = next((at for at in range(len(headings)) if headings[at : at + width] == Outcome._fields), None)
    if start is None:
        return layout
    end, link = start + width, start + Outcome._fields.index("link")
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
        rows.append(Row(row.number, cells, row.written_cells - width))
    sheet = replace(layout.sheet, rows=tuple(rows))
    return replace(layout, sheet=sheet, headings=headings[:start] + headings[end:])
