"""The duty, the verdict and the working behind it."""

from collections.abc import Container, Iterable
from string import ascii_lowercase

from catalogue.records import Catalogue
from selection.documents.document import CHECK_RESULTS, Banner, Row, Section, bullets, column, table
from selection.documents.duty_rows import duty_rows
from selection.engine.assumptions import assumptions
from selection.engine.checks import CONSULT, UNSUITABLE, Check
from selection.engine.duty import Duty
from selection.engine.methods.base import NEEDS_TORSIONAL_CHECK
from selection.engine.results import Assessment
from selection.engine.text import Text
from selection.presentation.assumed import marked_reason, marked_sentence, marked_value
from selection.presentation.display import US, Display


def verdict_banner(assessment: Assessment, display: Display, assumed: Container[str] = ()) -> Banner:
    verdict, say = assessment.verdict, display.text
    lines = [say(marked_reason(check, assumed)) for check in assessment.concerns if check.verdict is verdict]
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
    if verdict is not UNSUITABLE and NEEDS_TORSIONAL_CHECK in assessment.notes:
        lines.append(say(NEEDS_TORSIONAL_CHECK))
    if verdict is not UNSUITABLE:
        lines += [say(Text("To confirm: {what}", what=each.text)) for each in assessment.to_confirm]
    return {"tone": verdict.slug, "label": say(label), "lines": lines}


def duty_sections(
    duty: Duty, catalogue: Catalogue, display: Display, also_assumed: Iterable[Text] = ()
) -> list[Section]:
    say = display.text
    rows = [
        [say(row.label), say(marked_value(row.value, row.assumed))]
        for row in duty_rows(duty, catalogue, display.language)
    ]
    assumed = assumed_section((*also_assumed, *assumptions(duty)), display)
    return [table("duty", say(Text("Duty")), [column(), column()], rows, narrow=True), assumed]


def assumed_section(assumed: Iterable[Text], display: Display) -> Section:
    return bullets("assumptions", display.text(Text("Assumed")), map(display.text, assumed), narrow=True)


def warnings_section(warnings: Iterable[Text], display: Display) -> Section:
    return bullets("warnings", display.text(Text("Check these answers")), map(display.text, warnings))


def working_sections(assessment: Assessment, display: Display, assumed: Container[str] = ()) -> list[Section]:
    say = display.text
    source = column(say(Text("Source")), 1.3, "source")
    step_columns = [
        column(say(Text("Factor")), 3.9, "key"),
        column(say(Text("Value")), 3.1, "number"),
        column(say(Text("Working")), 11),
        source,
    ]
    check_columns = [
        column(say(Text("Check")), 3.9),
        column(say(Text("Result")), 2.1, "verdict"),
        column(say(Text("Required")), 2.9, "number"),
        column(say(Text("Provided")), 2.9, "number"),
        column(say(Text("Working")), 6.2),
        source,
    ]
    steps: list[Row] = [
        {"cells": [step.symbol, display.quantity(step.value, step.unit), say(step.working), say(step.source)]}
        for step in assessment.steps
    ]
    checks = [_check_row(check, assessment.size.source, display, assumed) for check in assessment.checks]
    steps, notes = _with_lettered_sources(steps)
    if display.units == US:
        notes.insert(0, say(Text("The formulas are in the makers’ own metric units.")))
    return [
        table("factors", say(Text("Working: the maker's factors")), step_columns, steps, notes),
        table("checks", say(Text("Working: the checks")), check_columns, *_with_lettered_sources(checks)),
    ]


def _check_row(check: Check, size_source: str, display: Display, assumed: Container[str]) -> Row:
    say = display.text
    required, provided = (
        "" if value is None else display.quantity(value, check.rule.unit) for value in (check.required, check.provided)
    )
    if required and check.name == "bore" and check.rule.field in assumed:
        required = say(marked_value(required))
    result, source = CHECK_RESULTS[check.verdict], check.source(size_source)
    working = marked_sentence(check.working, check, assumed)
    return {
        "cells": [say(check.label), say(result), required, provided, say(working), say(source)],
        "tone": check.verdict.slug,
    }


def _with_lettered_sources(rows: list[Row]) -> tuple[list[Row], list[str]]:
    """Many rows share a source, so each row's last cell becomes a letter, and a note spells the letters out."""
    letters = dict(zip(dict.fromkeys(row["cells"][-1] for row in rows), ascii_lowercase, strict=False))
    for row in rows:
        row["cells"][-1] = f"({letters[row['cells'][-1]]})"
    return rows, [" ".join(f"({letter})\u00a0{source}." for source, letter in letters.items())]
