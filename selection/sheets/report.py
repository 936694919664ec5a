"""One document for a whole selection, or for a comparison of some of its candidates."""

from collections.abc import Callable, Iterable, Sequence

from catalogue.records import Catalogue
from selection.documents.document import Column, Document, Row, Section, column, new_document, table, with_content
from selection.engine.advice import advise
from selection.engine.checks import CONSULT
from selection.engine.results import Assessment, Candidate, Selection
from selection.engine.text import Text, quantity_text
from selection.engine.validation import FieldError, InvalidDuty
from selection.orders.order_codes import designation, order_code
from selection.presentation.assumed import load_at_speed, marked_reason
from selection.presentation.display import Display
from selection.presentation.picks import picked_from
from selection.sheets.advice import advice_sections
from selection.sheets.content import description, drawing_section
from selection.sheets.open_points import points_of_all
from selection.sheets.subject import subject_for_duty
from selection.sheets.working import duty_sections, warnings_section, working_sections

# More do not fit side by side.
MOST_PICKS = 6
RANKING = Text(
    "Suitable couplings come first. For an engine or heavy shocks, flexible ones come before gear and rigid ones. "
    "Then the smallest comes first, by diameter² × length. No maker is favoured."
)
RANKING_ON_DRIVE = Text(
    "Those with the fewest checks to consult on come first. For an engine or shocks, flexible ones come before gear "
    "and rigid ones. Then the smallest comes first, counting for larger if it needs grease or hubs made on request. "
    "No maker is favoured."
)


def report_document(
    selection: Selection,
    catalogue: Catalogue,
    display: Display,
    job: Iterable[Sequence[str]] = (),
    picks: Sequence[str] = (),
    also_assumed: Iterable[Text] = (),
    warnings: Iterable[Text] = (),
    overview_only: bool = False,
) -> Document:
    """With the drawing and working of each pick, or else of the best. A bad pick raises `InvalidDuty`."""
    say, duty, picked = display.text, selection.duty, _picked(selection, picks, catalogue)
    title = Text("Coupling comparison") if picked else Text("Coupling selection")
    subtitle = load_at_speed(quantity_text(duty.running_power_kw(), "kW"), duty.torque_speed_rpm, duty.typical)
    document = new_document(say(Text("Report")), say(title), say(subtitle), job, catalogue, display)
    sections = [warnings_section(warnings, display), *duty_sections(duty, catalogue, display, also_assumed)]
    if picked:
        sections.append(_comparison(picked, selection, display))
    else:
        sections += [
            _advice(selection, catalogue, display),
            _ranking(selection, display),
            _rejected(selection, display),
        ]
    for candidate in () if overview_only else picked or selection.candidates[:1]:
        sections += _in_full(candidate.assessment, selection, catalogue, display)
    if not selection.candidates:
        reason = say(Text("The table below gives each type's nearest miss."))
        document["banner"] = {"tone": "unsuitable", "label": say(Text("No coupling fits this duty")), "lines": [reason]}
    document["sections"] = with_content(sections)
    return document


def _picked(selection: Selection, picks: Sequence[str], catalogue: Catalogue) -> list[Candidate]:
    offered = picked_from(selection, picks, catalogue)
    keys = list(dict.fromkeys(filter(None, picks)))
    if len(keys) > MOST_PICKS:
        raise InvalidDuty([FieldError("pick", Text("Compare at most {most} couplings.", most=MOST_PICKS))])
    if unknown := [key[:40] for key in keys if key not in offered]:
        raise InvalidDuty([FieldError("pick", Text("Not among this duty's candidates: {keys}.", keys=unknown))])
    return [offered[key] for key in keys]


def _figures(display: Display) -> list[tuple[str, Callable[[Assessment], str]]]:
    say, figure, mm = display.text, display.figure, display.unit("mm")
    return [
        (say(Text("Rating used (%)")), lambda found: figure(found.utilisation and round(found.utilisation * 100))),
        (say(Text("Diameter ({unit})", unit=mm)), lambda found: figure(found.size.outside_diameter_mm, "mm")),
        (say(Text("Length ({unit})", unit=mm)), lambda found: figure(found.length_mm, "mm")),
        (say(Text("Mass ({unit})", unit=display.unit("kg"))), lambda found: figure(found.size.mass_kg, "kg")),
    ]


def _advice(selection: Selection, catalogue: Catalogue, display: Display) -> Section:
    rows = [
        [designation(each.assessment.size, each.assessment.element), display.text(each.reason)]
        for each in advise(selection, catalogue)
    ]
    title = Text("Recommendation and alternatives") if len(rows) > 1 else Text("Recommendation")
    return table("advice", display.text(title), [column(kind="key"), column(share=4)], rows)


def _ranking(selection: Selection, display: Display) -> Section:
    say, figures = display.text, _figures(display)
    columns: list[Column] = [
        column("#", 1, "number"),
        column(say(Text("Coupling")), 3, "key"),
        column(say(Text("Maker")), 2.6),
        column(say(Text("Verdict")), 2.3, "verdict"),
        column(say(Text("Order code")), 6.15),
        *(column(label, 1.8, "number") for label, _ in figures),
    ]
    rows: list[Row] = []
    for candidate in selection.candidates:
        found = candidate.assessment
        name = designation(found.size, found.element)
        verdict = Text("Consult") if found.verdict is CONSULT else found.verdict.label
        cells = [str(candidate.rank), name, found.size.type.range.maker.name, say(verdict)]
        cells += [order_code(found, selection.duty) or "", *(figure(found) for _, figure in figures)]
        rows.append({"cells": cells, "tone": found.verdict.slug})
    section = table(
        "candidates",
        say(Text("Candidates")),
        columns,
        rows,
        [say(RANKING_ON_DRIVE if selection.duty.drive_checks else RANKING)],
    )
    section["items"] = points_of_all([each.assessment for each in selection.candidates], selection.duty, display)
    return section


def _rejected(selection: Selection, display: Display) -> Section:
    say = display.text
    names: dict[str, list[str]] = {}
    for each in selection.rejected:
        reasons = [*(marked_reason(check, selection.duty.typical) for check in each.failures), *each.made_to_order]
        names.setdefault("\n".join(map(say, reasons)), []).append(designation(each.nearest, each.element))
    columns = [column(say(Text("Nearest size")), 1, "key"), column(say(Text("Why not")), 2.6)]
    return table(
        "rejected", say(Text("Not offered")), columns, [[", ".join(sizes), why] for why, sizes in names.items()]
    )


def _comparison(picked: list[Candidate], selection: Selection, display: Display) -> Section:
    say, figure, unit = display.text, display.figure, display.unit
    lines: list[tuple[str, Callable[[Assessment], str]]] = [
        (say(Text("Kind")), lambda found: description(found.size, display)),
        (say(Text("Verdict")), lambda found: say(found.verdict.label)),
        (say(Text("Order code")), lambda found: order_code(found, selection.duty) or ""),
        *_figures(display),
        (say(Text("Shaft gap ({unit})", unit=unit("mm"))), lambda found: figure(found.gap_mm, "mm")),
        (say(Text("Inertia ({unit})", unit=unit("kgm2"))), lambda found: figure(found.size.inertia_kgm2, "kgm2")),
        (say(Text("Maximum speed (rpm)")), lambda found: figure(found.size.max_speed_rpm)),
        (
            say(Text("Checks to consult on")),
            lambda found: ", ".join(say(check.label) for check in found.concerns) or "–",
        ),
    ]
    found = [candidate.assessment for candidate in picked]
    columns = [column(share=0.9, kind="key"), *(column(designation(each.size, each.element)) for each in found)]
    section = table(
        "comparison", say(Text("Side by side")), columns, [[label, *map(cell, found)] for label, cell in lines]
    )
    section["items"] = points_of_all(found, selection.duty, display)
    return section


def _in_full(found: Assessment, selection: Selection, catalogue: Catalogue, display: Display) -> list[Section]:
    subject = subject_for_duty(found.size, found.element, selection.duty, catalogue)
    title = " · ".join(
        (designation(found.size, found.element), found.size.type.range.maker.name, display.text(found.verdict.label))
    )
    drawing = drawing_section(subject.fitting, title, display)
    drawing["new_page"] = True
    return [drawing, *working_sections(found, display, subject.assumed), *advice_sections(subject, display)]
