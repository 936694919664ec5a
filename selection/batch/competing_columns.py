"""Columns that compete to give the same thing."""

import math
from collections import defaultdict
from collections.abc import Iterator

from catalogue.records import Catalogue
from selection.answers.names import is_blank
from selection.batch.columns import Column
from selection.batch.headings import answer_names, meaning_of
from selection.batch.labels import LABELS
from selection.batch.plan import Given, Plan
from selection.engine.text import Text
from selection.presentation.display import Display
from tabular.cells import Row, cell_text

# A motor's ratings in kW and hp are each rounded to a standard step: 4 kW is sold as 5 hp.
TWIN_TOLERANCE = 0.15


def settle_rivals(columns: list[Column], rows: list[Row]) -> None:
    """Two columns may share a field if they never disagree, or give one figure in two units."""
    by_answer = defaultdict(list)
    for column in columns:
        for name in answer_names(column.field):
            by_answer[name].append(column)
    for name, rivals in by_answer.items():
        if len(rivals) > 1 and not _are_twins(rivals) and any(_disagree(row, rivals) for row in rows):
            question = _several_give(name, [rival.name for rival in rivals])
            for rival in rivals:
                rival.ask(question, (rival.field or name,))


def twins_at_odds(row: Row, plan: Plan, given: Given, catalogue: Catalogue, display: Display) -> Iterator[Text]:
    """Where a row's figure in a second unit is not the same figure."""
    for twin in plan.sources:
        if twin.field not in given or (first := given[twin.field])[0] is twin:
            continue
        values = [
            plan.read({twin.field: answer}, catalogue, display).values.get(twin.field)
            for answer in (first, (twin, plan.answer(twin, row)))
        ]
        figures = [value for value in values if isinstance(value, float)]
        if len(figures) == 2 and not math.isclose(*figures, rel_tol=TWIN_TOLERANCE):
            yield _several_give(twin.field, [first[0].name, twin.name])


def _several_give(name: str, columns: list[str]) -> Text:
    return Text(
        "Several columns give “{field}”: {columns}. Read one of them, and ignore the rest.",
        field=LABELS[name],
        columns=columns,
    )


def _are_twins(rivals: list[Column]) -> bool:
    meanings = [meaning for rival in rivals if (meaning := meaning_of(rival.heading)) and meaning.unit]
    units = {meaning.unit.lower() for meaning in meanings}
    return len(units) == len(rivals) and len({meaning.name for meaning in meanings} - {""}) <= 1


def _disagree(row: Row, rivals: list[Column]) -> bool:
    return len({row.cell(rival.index) for rival in rivals} - {""}) > 1


def ask_power_or_torque(columns: list[Column], rows: list[Row]) -> None:
    """Where only some rows give both, those rows say so themselves."""
    both = [column for column in columns if column.field in ("power_kw", "torque_nm")]
    filled = (sum(not is_blank(cell_text(row.cell(column.index)), column.field) for column in both) for row in rows)
    if len({column.field for column in both}) == 2 and len(rows) > 1 and set(filled) - {0} == {len(both)}:
        for column in both:
            column.ask(Text("Every row gives both power and torque. Read one, and ignore the other."), (column.field,))
