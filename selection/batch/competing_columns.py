"""Columns that compete to give the same thing."""

from collections import defaultdict
from collections.abc import Sequence

from selection.answers.names import unit_of
from selection.batch.columns import Column
from selection.batch.headings import answer_names, is_figure, meaning_of
from selection.batch.labels import LABELS
from selection.engine.text import Text
from tabular.cells import Row

# A motor's ratings in kW and hp are each rounded to a standard step: 4 kW is sold as 5 hp.
TWIN_TOLERANCE = 0.15
# More of these is harder on a coupling, so several columns need no question: each row's highest counts.
HIGHEST_COUNTS = (
    *("power_kw", "torque_nm", "speed_rpm", "peak_torque_nm", "brake_torque_nm"),
    *("hours_per_day", "starts_per_hour"),
)


def settle_rivals(columns: list[Column], rows: list[Row]) -> None:
    """Columns of other figures may share a field only if they never disagree, or give one figure in two units."""
    by_answer = defaultdict(list)
    for column in columns:
        for name in answer_names(column.field):
            by_answer[name].append(column)
    for name, rivals in by_answer.items():
        names = tuple(rival.name for rival in rivals)
        if len(rivals) < 2 or name in (*HIGHEST_COUNTS, "ambient_c") or not is_figure(name) or are_twins(names):
            continue
        if any(_disagree(row, rivals) for row in rows):
            for rival in rivals:
                rival.ask(_several_give(name, list(names)), (rival.field or name,))


def _several_give(name: str, columns: list[str]) -> Text:
    return Text(
        "Several columns give “{field}”: {columns}. Read one of them, and ignore the rest.",
        field=LABELS[name],
        columns=columns,
    )


def are_twins(headings: Sequence[str]) -> bool:
    meanings = [meaning for meaning in map(meaning_of, headings) if meaning and meaning.unit]
    # BHP beside HP is what the machine takes beside what the motor gives.
    units = {unit_of(answer_names(meaning.fields[0])[0], meaning.unit) for meaning in meanings}
    return len(units) == len(headings) and len({meaning.name for meaning in meanings} - {""}) <= 1


def _disagree(row: Row, rivals: list[Column]) -> bool:
    return len({row.cell(rival.index) for rival in rivals} - {""}) > 1
