"""The answer to each row of a list, and the table that carries them back."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple
from urllib.parse import urlencode

from catalogue.records import Catalogue
from selection.answers.problems import AnswerError
from selection.answers.reading import Reading
from selection.batch.competing_columns import twins_at_odds
from selection.batch.labels import LABELS
from selection.batch.plan import Given, Plan, spreadsheet_damage
from selection.engine.assumptions import assumptions
from selection.engine.checks import CONSULT, SUITABLE, UNSUITABLE
from selection.engine.duty import Duty
from selection.engine.obstacles import obstacles
from selection.engine.selector import best_assessment, select
from selection.engine.text import Formula, Text
from selection.engine.validation import FieldError, InvalidDuty
from selection.orders.order_codes import order_code
from selection.presentation.display import Display
from selection.presentation.links import duty_query, with_query
from tabular.cells import Row, cell_text
from tabular.limits import Refused

# Not reversed: that would import every view into the command line.
RESULTS_PATH = "/results/"
LONGEST_QUOTE = 60
POSITIONS = {"input": Text("Gearbox input."), "output": Text("Gearbox output.")}
VERDICT_LABELS = {
    SUITABLE.slug: SUITABLE.label,
    CONSULT.slug: CONSULT.label,
    UNSUITABLE.slug: Text("Nothing fits"),
    "": Text("Needs correcting"),
}
# With one of these left out, the linked page asks for it. With any other, it would select without it.
_ASKED_FOR_ON_THE_PAGE = {"application", "power_kw", "speed_rpm", "cylinders"}


class Outcome(NamedTuple):
    """The columns that a row gains. They are a contract: add at the end, never rename or drop one."""

    type: str = ""
    size: str = ""
    element: str = ""
    # Blank where the row could not be read, and "unsuitable" where nothing fits.
    verdict: str = ""
    order_code: str = ""
    message: str = ""
    maker: str = ""
    link: str = ""
    assumptions: str = ""


def outcomes_of(row: Row, plan: Plan, catalogue: Catalogue, display: Display) -> list[Outcome]:
    """One for each coupling of the row: two where there is one on each side of a gearbox."""
    given = plan.given(row)
    if faults := _faults(row, plan, given) or list(twins_at_odds(row, plan, given, catalogue, display)):
        return [Outcome(message=_said(faults, display))]
    reading = plan.read(given, catalogue, display)
    try:
        couplings = reading.couplings()
    except InvalidDuty as invalid:
        message = _said([_about(error, row, given) for error in invalid.errors], display)
        return [Outcome(message=message, link=_link_to_finish(reading, invalid.errors))]
    warnings = [_about(FieldError(name, warning), row, given) for name, warning in reading.warnings.items()]
    return [_best(duty, position, warnings, reading, catalogue, display) for position, duty in couplings]


def _faults(row: Row, plan: Plan, given: Given) -> list[Text]:
    if plan.next_table_row and row.number >= plan.next_table_row:
        return [
            Text(
                "Row {row} starts another table, with other headings. Send that table as a list of its own.",
                row=str(plan.next_table_row),
            )
        ]
    if plan.most_cells and len(row.cells) > plan.most_cells:
        return [Text("This row has more cells than the header. Put any cell that holds a comma in quotes.")]
    if not given:
        return [Text("This row holds no duty.")]
    return [
        _about(FieldError(name, damage), row, given)
        for name, (source, _) in given.items()
        if (damage := spreadsheet_damage(source, row.cell(source.index)))
    ]


def _best(
    duty: Duty, position: str, warnings: list[Text], reading: Reading, catalogue: Catalogue, display: Display
) -> Outcome:
    side = [POSITIONS[position]] if position else []
    common = Outcome(
        link=with_query(RESULTS_PATH, link_query(reading, position, duty)),
        assumptions=_said([*reading.assumptions, *assumptions(duty)], display),
    )
    best = best_assessment(duty, catalogue)
    if best is None:
        message = _said([*side, _nothing_fits(duty, catalogue), *warnings], display)
        return common._replace(verdict=UNSUITABLE.slug, message=message)
    return common._replace(
        type=best.size.type.code,
        size=best.size.name,
        element=best.element.code if best.element else "",
        verdict=best.verdict.slug,
        order_code=order_code(best, duty) or "",
        message=_said([*side, *(check.labelled_reason for check in best.concerns), *warnings], display),
        maker=best.size.type.range.maker.name,
    )


def link_query(reading: Reading, position: str, duty: Duty) -> str:
    """The duty's own query is quicker to write, but would pass off what was filled in as given."""
    return urlencode(reading.canonical_for(position)) if reading.assumptions else duty_query(duty)


def _nothing_fits(duty: Duty, catalogue: Catalogue) -> Text:
    in_the_way = [LABELS[each.name] for each in obstacles(select(duty, catalogue))]
    if not in_the_way:
        return Text("Nothing fits this duty.")
    return Text("Nothing fits. In the way: {answers}.", answers=in_the_way)


def _about(error: FieldError, row: Row, given: Given) -> Text:
    """The message, after the column and the cell that it is about, and followed by any choices."""
    message = with_choices(error)
    if error.field not in given:
        return message
    source = given[error.field][0]
    cell = cell_text(row.cell(source.index))[:LONGEST_QUOTE]
    return Text("{column} “{cell}”: {message}", column=source.name, cell=cell, message=message)


def with_choices(error: FieldError) -> Text:
    choices = error.choices if isinstance(error, AnswerError) else ()
    if not choices:
        return error.message
    # A machine is typed by its name; any other choice says what to type.
    listed = [
        choice.label if error.field == "application" else Formula("{text}", text=choice.text) for choice in choices
    ]
    quoted = [Text("“{choice}”", choice=choice) for choice in listed]
    return Text("{question} Write one of: {choices}.", question=error.message, choices=quoted)


def _link_to_finish(reading: Reading, errors: list[FieldError]) -> str:
    failed = {error.field for error in errors}
    stands_in = "load_class" in reading.canonical or "poles" in reading.canonical or "torque_nm" in reading.canonical
    if failed <= _ASKED_FOR_ON_THE_PAGE and not (reading.errors and stands_in):
        return with_query(RESULTS_PATH, urlencode(reading.canonical))
    return ""


def _said(texts: Iterable[Text], display: Display) -> str:
    return " ".join(dict.fromkeys(map(display.text, texts)))


def refusal_text(refused: Refused, display: Display) -> str:
    return display.text(Text(refused.template, **refused.values))


def summary(verdicts: Mapping[str, int]) -> list[tuple[str, Text, int]]:
    """Each verdict that occurs, with its label and how often."""
    return [(verdict, label, verdicts[verdict]) for verdict, label in VERDICT_LABELS.items() if verdicts.get(verdict)]
