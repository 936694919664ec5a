"""Runs the makers' worked examples: those that come with the code, and those that are rows."""

from collections.abc import Iterable
from urllib.parse import parse_qsl

from catalogue.models import MethodExample
from catalogue.records import Catalogue
from selection.answers.reading import read_duty
from selection.engine.validation import InvalidDuty
from selection.engine.worked_examples import WORKED_EXAMPLES, WorkedExample, deviations
from selection.presentation.display import display_for

Outcome = tuple[WorkedExample, list[str]]


def run_examples(rows: Iterable[MethodExample], catalogue: Catalogue) -> list[Outcome]:
    coded = [(example, deviations(example, catalogue)) for example in WORKED_EXAMPLES]
    return coded + [_run(row, catalogue) for row in rows]


def _run(row: MethodExample, catalogue: Catalogue) -> Outcome:
    factors = {symbol: float(value) for symbol, _, value in (each.partition("=") for each in row.factors.split())}
    example = WorkedExample(f"{row.method}: {row.name}", {}, row.type_code, None, row.size_name, factors)
    display, query = display_for("en"), row.duty.partition("#")[0].partition("/?")[2] or row.duty.lstrip("?")
    try:
        duty = read_duty(dict(parse_qsl(query)), catalogue, display)
    except InvalidDuty as invalid:
        return example, [f"{error.field}: {display.text(error.message)}" for error in invalid.errors]
    example = example._replace(duty={name: getattr(duty, name) for name in duty.given})
    return example, deviations(example, catalogue)
