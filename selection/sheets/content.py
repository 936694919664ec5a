"""Builds a dimension sheet's document."""

from collections.abc import Iterable, Mapping, Sequence

from catalogue.records import Catalogue, Size
from selection.documents.document import Document, Section, new_document, with_content
from selection.drawing.fitting import CannotDraw, Fitting
from selection.drawing.layout import lay_out
from selection.drawing.storage import drawing_data
from selection.engine.checks import UNSUITABLE
from selection.engine.text import Text
from selection.orders.order_codes import code_of, designation
from selection.presentation.display import Display
from selection.sheets.advice import advice_sections
from selection.sheets.bores import bores_section, designs_section
from selection.sheets.dimensions import dimension_sections
from selection.sheets.parts import installation_section, parts_section
from selection.sheets.ratings import mass_section, other_section, ratings_section, stiffness_section
from selection.sheets.subject import Subject
from selection.sheets.torsion import with_torsion
from selection.sheets.working import assumed_section, duty_sections, verdict_banner, warnings_section, working_sections


def sheet_document(
    subject: Subject,
    catalogue: Catalogue,
    display: Display,
    job: Iterable[Sequence[str]] = (),
    query: Mapping[str, str] | None = None,
    also_assumed: Iterable[Text] = (),
    warnings: Iterable[Text] = (),
) -> Document:
    """`job` heads the title block (see `selection.sheets.job`). `query` may hold a torsional check's figures."""
    say, size, order, assessment = display.text, subject.size, subject.order, subject.assessment
    title = designation(size, order.element)
    document = new_document(say(Text("Dimension sheet")), title, description(size, display), job, catalogue, display)
    torsion: list[Section] = []
    if assessment and subject.duty:
        assessment, torsion = with_torsion(assessment, subject.duty, query or {}, catalogue, display)
    to_order = not (assessment and assessment.verdict is UNSUITABLE)
    if to_order:
        has_code = size.type.code_pattern or size.type.code_style not in ("", "renold")
        label = Text("Order code") if has_code else Text("Designation")
        document["order_code"] = [say(label), code_of(order)]
    dimensions, other_letters = dimension_sections(subject.fitting, display)
    sections = [
        drawing_section(subject.fitting, say(Text("Outline")), display),
        warnings_section(warnings, display),
        dimensions,
        bores_section(subject, display),
        designs_section(order, display),
        ratings_section(order, display),
        other_letters,
        *advice_sections(subject, display, narrow=True),
        *([parts_section(order, display)] if to_order else []),
        installation_section(subject, display),
        mass_section(size, display),
        other_section(order, display),
        stiffness_section(size, display),
    ]
    if assessment and subject.duty:
        document["banner"] = verdict_banner(assessment, display, subject.assumed)
        sections += duty_sections(subject.duty, catalogue, display, also_assumed)
        sections += working_sections(assessment, display, subject.assumed)
        sections += torsion
    else:
        sections.append(assumed_section(also_assumed, display))
        document["title_block"].append([say(Text("Duty")), say(Text("None given: not checked"))])
    document["sections"] = with_content(sections)
    return document


def description(size: Size, display: Display) -> str:
    range_ = size.type.range
    return " · ".join((range_.maker.name, display.text(range_.name), display.text(size.type.name)))


def drawing_section(fitting: Fitting, title: str, display: Display) -> Section:
    try:
        return {"id": "drawing", "title": title, "drawing": drawing_data(lay_out(fitting, display))}
    except CannotDraw as error:
        return {"id": "drawing", "title": title, "items": [display.text(error.reason)]}
