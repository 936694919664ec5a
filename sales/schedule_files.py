"""A project's coupling schedule as a PDF or a workbook."""

from collections.abc import Callable
from typing import Any

from django.http import HttpResponse
from django.shortcuts import get_object_or_404
from django.utils import timezone
from django.utils.http import content_disposition_header
from django.utils.text import slugify
from django.views.decorators.http import require_safe

from catalogue.records import Catalogue
from sales.schedule import Line, schedule_lines, totals
from selection.documents.document import Document, Row, bullets, column, new_document, table, with_content
from selection.documents.downloads import LONGEST_NAME
from selection.documents.pdf import pdf_bytes
from selection.engine.text import Text
from selection.enquiries.access import sales_only
from selection.enquiries.frozen.in_brief import duty_line, marked_if_assumed, verdict_label
from selection.enquiries.frozen.storage import SHAFTS
from selection.enquiries.models import Project
from selection.presentation.display import Display
from selection.web.enquire.files import asked_format, asked_paper
from selection.web.guards.rates import over_limit
from selection.web.middleware import VisitorRequest
from tabular.writing import XLSX_TYPE, Link, xlsx_bytes

TITLE, NOT_CHOSEN = Text("Coupling schedule"), Text("Not chosen yet")
TAG, SELECTION, QUANTITY, VERDICT = Text("Tag"), Text("Selection"), Text("Quantity"), Text("Verdict")
MAKER, COUPLING, ORDER_CODE, SAVED = Text("Maker"), Text("Coupling"), Text("Order code"), Text("Saved")
TOTALS, CHANGED = Text("Totals"), Text("Changed since it was saved")
TO_CONFIRM = Text("To confirm")
LEFT_OUT = Text("Lines with no order code, and those that have changed since they were saved, are left out.")
# By their names in the summary, with a heading and a unit.
DUTY_FIGURES = {
    "power_kw": (Text("Power"), "kW"),
    "torque_nm": (Text("Torque"), "Nm"),
    "speed_rpm": (Text("Speed"), "rpm"),
    "driving_shaft_mm": (Text("Driving shaft"), "mm"),
    "driven_shaft_mm": (Text("Driven shaft"), "mm"),
}
COUPLING_FIGURES = {
    "outside_diameter_mm": (Text("Diameter"), "mm"),
    "length_mm": (Text("Length"), "mm"),
    "mass_kg": (Text("Mass"), "kg"),
}


@sales_only
@require_safe
def schedule(request: VisitorRequest, pk: int) -> HttpResponse:
    project, display = get_object_or_404(Project, pk=pk), request.display
    format_, paper = asked_format(request, "pdf", "xlsx"), asked_paper(request, display)
    if refusal := over_limit(request, "export"):
        return refusal
    lines = schedule_lines(pk, request.catalogue())
    if format_ == "pdf":
        document = _document(project, lines, request.catalogue(), display)
        content, media_type = pdf_bytes(document, paper=paper, landscape=True), "application/pdf"
    else:
        content, media_type = _workbook(project, lines, request.build_absolute_uri, display), XLSX_TYPE
    name = f"{slugify(f'{display.text(TITLE)} {project.name}', allow_unicode=True)[:LONGEST_NAME]}.{format_}"
    disposition = content_disposition_header(format_ != "pdf", name) or ""
    return HttpResponse(content, content_type=media_type, headers={"Content-Disposition": disposition})


def _document(project: Project, lines: list[Line], catalogue: Catalogue, display: Display) -> Document:
    say = display.text
    job = [[say(Text("Reference")), project.reference]] if project.reference else []
    job.append([say(Text("Couplings")), str(sum(line.item.quantity for line in lines))])
    note = Text("Figures are as they were saved. Each coupling has been held against today’s catalogue.")
    document = new_document(say(TITLE), project.name, say(note), job, catalogue, display)
    document["footer"] = say(Text("From the makers' catalogues. Confirm with the maker before you build."))
    diameter, length, mass = _headings(COUPLING_FIGURES, display)
    columns = [
        column(say(TAG), 1.6, "key"),
        column(say(Text("Duty")), 3.4),
        column(say(Text("Shafts ({unit})", unit=display.unit("mm"))), 2.3, "number"),
        column(say(QUANTITY), 1.45, "number"),
        column(say(COUPLING), 2.6),
        column(say(ORDER_CODE), 3.6),
        column(say(VERDICT), 1.9, "verdict"),
        column(diameter, 1.9, "number"),
        column(length, 1.55, "number"),
        column(mass, 1.1, "number"),
        column(say(SAVED), 1.6, "source"),
    ]
    rows = [_pdf_row(line, display) for line in lines]
    if changed := [f"{line.item}: {say(line.warning)}" for line in lines if line.warning]:
        document["banner"] = {
            "tone": "unsuitable",
            "label": say(CHANGED),
            "lines": [say(Text("Do not order the lines marked “Select again”. The reasons follow the table."))],
        }
    total_columns = [
        column(say(MAKER), 2),
        column(say(COUPLING), 2, "key"),
        column(say(ORDER_CODE), 4),
        column(say(QUANTITY), 1, "number"),
    ]
    total_rows = [list(map(str, total)) for total in totals(lines)]
    document["sections"] = with_content(
        [
            table("schedule", say(Text("Equipment")), columns, rows),
            bullets("changed", say(CHANGED), changed),
            bullets("confirm", say(TO_CONFIRM), _points(lines)),
            table("totals", say(TOTALS), total_columns, total_rows, [say(LEFT_OUT)]),
        ]
    )
    return document


def _points(lines: list[Line]) -> list[str]:
    """Each once, after the lines that it is about."""
    names: dict[str, list[str]] = {}
    for line in lines:
        for point in line.points:
            names.setdefault(point, []).append(str(line.item))
    return [f"{', '.join(about)}: {point}" for point, about in names.items()]


def _pdf_row(line: Line, display: Display) -> Row:
    item, say = line.item, display.text
    saved, coupling = item.selection, item.picked
    shafts = " / ".join(
        marked_if_assumed(saved.summary, name, display.figure(saved.summary["duty"][name], "mm"), display)
        for name in SHAFTS
    )
    cells = [item.tag, f"{saved.name}\n{duty_line(saved.summary, display)}".strip(), shafts, str(item.quantity)]
    if coupling:
        cells += ["{designation}\n{maker}".format_map(coupling), coupling["order_code"], say(_verdict(line))]
    else:
        cells += [say(NOT_CHOSEN), "", ""]
    figures: dict[str, Any] = dict(coupling or {})
    cells += [display.figure(figures.get(name), unit) for name, (_, unit) in COUPLING_FIGURES.items()]
    tone = "unsuitable" if line.warning else line.verdict
    return {"cells": [*cells, _day(line)], "tone": tone}


def _workbook(project: Project, lines: list[Line], absolute: Callable[[str], str], display: Display) -> bytes:
    say = display.text
    rows: list[list[Any]] = [
        [
            *map(
                say, (TAG, SELECTION, QUANTITY, MAKER, COUPLING, ORDER_CODE, VERDICT, CHANGED, Text("Driven machine"))
            ),
            *_headings(DUTY_FIGURES | COUPLING_FIGURES, display),
            *map(say, (SAVED, Text("Link"), Text("Project"), Text("Reference"), TO_CONFIRM)),
        ]
    ]
    for line in lines:
        item, saved, coupling = line.item, line.item.selection, line.item.picked
        row: list[Any] = [item.tag, saved.name, item.quantity]
        if coupling:
            row += [
                coupling["maker"],
                coupling["designation"],
                coupling["order_code"],
                say(_verdict(line)),
            ]
        else:
            row += [None, say(NOT_CHOSEN), None, None]
        row += [
            say(line.warning or ""),
            marked_if_assumed(saved.summary, "application", saved.summary["machine"], display),
        ]
        figures: dict[str, Any] = {**saved.summary["duty"], **(coupling or {})}
        for name, (_, unit) in (DUTY_FIGURES | COUPLING_FIGURES).items():
            if name in saved.summary.get("assumed", ()):
                # As text, so that no formula takes it for a known figure.
                row.append(marked_if_assumed(saved.summary, name, display.figure(figures[name], unit), display))
            else:
                row.append(figures.get(name) and round(display.convert(figures[name], unit), 4))
        row += [_day(line), Link(absolute(saved.get_absolute_url())), project.name, project.reference]
        rows.append([*row, "\n".join(line.points)])
    total_rows = [[*map(say, (MAKER, COUPLING, ORDER_CODE, QUANTITY))], *totals(lines)]
    return xlsx_bytes({say(Text("Equipment")): rows, say(TOTALS): total_rows})


def _verdict(line: Line) -> Text:
    return Text("Select again") if line.warning else verdict_label(line.verdict)


def _headings(figures: dict[str, tuple[Text, str]], display: Display) -> list[str]:
    return [f"{display.text(label)} ({display.unit(unit)})" for label, unit in figures.values()]


def _day(line: Line) -> str:
    return timezone.localdate(line.item.selection.created_at).isoformat()
