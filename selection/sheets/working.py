"""The duty, the verdict and the working behind it."""

from collections.abc import Iterable

from catalogue.records import Catalogue
from selection.display import Display
from selection.duty_summary import duty_rows
from selection.engine.assumptions import assumptions
from selection.engine.checks import CONSULT, UNSUITABLE
from selection.engine.duty import Duty
from selection.engine.results import Assessment
from selection.engine.text import Text
from selection.sheets.document import Banner, Row, Section, bullets, column, table

CHECK_RESULTS = (Text("Passes"), Text("Consult"), Text("Fails"))


def verdict_banner(assessment: Assessment, display: Display) -> Banner:
    verdict, say = assessment.verdict, display.text
    lines = [say(check.labelled_reason) for check in assessment.concerns if check.verdict is verdict]
    if verdict is UNSUITABLE:
        label = Text("Unsuitable for this duty: do not order")
    elif verdict is CONSULT:
        label = Text("Consult the maker before you order")
    else:
        label = Text("Suitable for this duty")
        lines.append(say(Text("It passes every check below.")))
        if assessment.utilisation is not None:
            lines[0] += " " + say(
                Text("The duty uses {share:%} of its rating.", share=round(assessment.utilisation * 100))
            )
    return {"tone": verdict.slug, "label": say(label), "lines": lines}


def duty_sections(
    duty: Duty, catalogue: Catalogue, display: Display, also_assumed: Iterable[Text] = ()
) -> list[Section]:
    say = display.text
    rows = [[say(row.label), say(row.value)] for row in duty_rows(duty, catalogue, display.language)]
    assumed = bullets("assumptions", say(Text("Assumed")), map(say, (*also_assumed, *assumptions(duty))))
    assumed["narrow"] = True
    return [table("duty", say(Text("Duty")), [column(), column()], rows, narrow=True), assumed]


def working_sections(assessment: Assessment, display: Display) -> list[Section]:
    say = display.text
    working, source = column(say(Text("Working")), 6.4), column(say(Text("Source")), 4.2, "source")
    steps = [
        [step.symbol, display.quantity(step.value, step.unit), say(step.working), say(step.source)]
        for step in assessment.steps
    ]
    step_columns = [
        column(say(Text("Factor")), 1.6, "key"),
        column(say(Text("Value")), 3, "number"),
        column(working["label"], 8.6),
        source,
    ]
    check_columns = [
        column(say(Text("Check")), 3),
        column(say(Text("Required")), 2.3, "number"),
        column(say(Text("Provided")), 2.3, "number"),
        column(say(Text("Result")), 1.6, "verdict"),
        working | {"share": 5},
        source | {"share": 3.6},
    ]
    return [
        table("factors", say(Text("Working: the maker's factors")), step_columns, steps),
        table("checks", say(Text("Working: the checks")), check_columns, _check_rows(assessment, display)),
    ]


def _check_rows(assessment: Assessment, display: Display) -> Iterable[Row]:
    say = display.text
    for check in assessment.checks:
        figures = [
            "" if value is None else display.quantity(value, check.rule.unit)
            for value in (check.required, check.provided)
        ]
        cells = [
            say(check.label),
            *figures,
            say(CHECK_RESULTS[check.verdict]),
            say(check.working),
            say(check.source(assessment.size.source)),
        ]
        yield {"cells": cells, "tone": check.verdict.slug}
