"""The table that carries a list back with its results."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from selection.batch.layout import Layout
from selection.batch.outcomes import Outcome
from tabular.cells import Cell, Row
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
    kept = len(layout.headings) - len(Outcome._fields)
    if layout.headings[kept:] != Outcome._fields:
        return layout
    rows = tuple(replace(row, cells=row.cells[:kept]) for row in layout.sheet.rows)
    return replace(layout, sheet=replace(layout.sheet, rows=rows), headings=layout.headings[:kept])
