"""Turns a draft into all that its page, sheets and PDFs will ever need."""

from dataclasses import replace
from typing import Any
from urllib.parse import urlencode

from catalogue.records import Catalogue
from selection.documents.document import Document, with_content
from selection.documents.json_answer import answer_json, duty_json
from selection.engine.duty import Duty
from selection.engine.text import Text
from selection.enquiries.frozen.compared_figures import figures_of
from selection.enquiries.frozen.draft import Draft, Option
from selection.enquiries.frozen.in_brief import verdict_label
from selection.enquiries.frozen.storage import FORMAT, Contents, Coupling, Summary
from selection.presentation.display import DECIMAL_MARKS, Display, display_for
from selection.presentation.links import duty_answers
from selection.sheets.content import sheet_document
from selection.sheets.report import report_document
from selection.sheets.subject import subject_for_duty
from selection.torsion.query import beyond_the_duty


def freeze(draft: Draft, pick: Option | None, catalogue: Catalogue, display: Display) -> tuple[Summary, Contents]:
    selection, duty = draft.selection, draft.selection.duty
    # A torsional check is slow, so it is made only for the type that it came with, the one preferred, and any
    # whose verdict it changes.
    checked = [option.key for option in (draft.linked, pick) if option] or [first.key for first in draft.options[:1]]
    sheets, unscreened = [], []
    for option in draft.options:
        subject = option.subject or subject_for_duty(option.found.size, option.found.element, duty, catalogue)
        unscreened.append(replace(option, found=subject.assessment or option.found))
        query = draft.torsion if option.key in checked or unscreened[-1].found.verdict != option.found.verdict else None
        sheet = sheet_document(subject, catalogue, display, (), query, draft.also_assumed, draft.warnings)
        sheets.append(_standing_alone(sheet))
    # The pages after the overview would repeat the first sheet.
    report = report_document(
        selection, catalogue, display, (), (), draft.also_assumed, draft.warnings, overview_only=True
    )
    machine = catalogue.applications.get(duty.application or "")
    summary: Summary = {
        "format": FORMAT,
        "language": display.language,
        "units": display.units,
        "catalogue_revision": catalogue.revision,
        "query": urlencode(duty_answers(duty) | beyond_the_duty(draft.torsion)),
        "duty": duty_json(duty),
        "machine": machine.name_in(display.language) if machine else "",
        "couplings": [
            _coupling(number, option, sheet)
            for number, (option, sheet) in enumerate(zip(unscreened, sheets, strict=True), 1)
        ],
        "assumed": sorted(duty.typical),
        "warnings": {
            language: [display_for(language, display.units).text(warning) for warning in draft.warnings]
            for language in DECIMAL_MARKS
        },
    }
    answer = answer_json(selection, catalogue, display)
    _agree_with_sheets(report, answer, summary["couplings"], display)
    contents: Contents = {
        "format": FORMAT,
        "answer": answer,
        "report": _standing_alone(report),
        "sheets": sheets,
        "figures": [_figures(option, duty) for option in unscreened],
    }
    return summary, contents


def freeze_alone(draft: Draft, pick: Option, catalogue: Catalogue, display: Display) -> tuple[Summary, Contents]:
    """Without the other candidates, which takes a tenth of the time and the room."""
    candidates = [candidate for candidate in draft.selection.candidates if candidate.rank == pick.rank]
    alone = replace(draft, options=[pick], selection=replace(draft.selection, candidates=candidates, rejected=[]))
    summary, contents = freeze(alone, pick, catalogue, display)
    summary["has_pick_only"] = True
    _drop_advice(contents["report"], contents["answer"])
    return summary, contents


def _drop_advice(report: Document, answer: dict[str, Any]) -> None:
    """Its reasons rest on the engine's verdicts on all the candidates."""
    report["sections"] = [section for section in report["sections"] if section["id"] != "advice"]
    answer["advice"] = []


def _coupling(number: int, option: Option, sheet: Document) -> Coupling:
    found, size = option.found, option.found.size
    coupling: Coupling = {
        "number": number,
        "key": option.key,
        "rank": option.rank,
        "maker": size.type.range.maker.name,
        "range": size.type.range.slug,
        "type": size.type.code,
        "size": size.name,
        "version": size.version,
        "element": found.element.code if found.element else "",
        "designation": option.name,
        "verdict": sheet["banner"]["tone"] if sheet["banner"] else found.verdict.slug,
        "order_code": sheet["order_code"][1] if sheet["order_code"] else "",
        "utilisation": found.utilisation,
        "outside_diameter_mm": size.outside_diameter_mm,
        "length_mm": found.length_mm,
        "mass_kg": size.mass_kg,
    }
    if coupling["verdict"] != found.verdict.slug:
        coupling["verdict_before_torsion"] = found.verdict.slug
    return coupling


def _agree_with_sheets(report: Document, answer: dict[str, Any], couplings: list[Coupling], display: Display) -> None:
    """The engine knows nothing of a sheet's options and torsional check, which change order codes and verdicts."""
    ranked = [coupling for coupling in couplings if coupling["rank"]]
    for section in (section for section in report["sections"] if section["id"] == "candidates"):
        verdict_at = [column["kind"] for column in section["columns"]].index("verdict")
        for row, candidate, coupling in zip(section["rows"], answer["candidates"], ranked, strict=True):
            cells, name = row["cells"], coupling["designation"]
            cells[cells.index(candidate["order_code"] or "", verdict_at)] = coupling["order_code"]
            is_lowered = row["tone"] != coupling["verdict"]
            row["tone"] = candidate["verdict"] = coupling["verdict"]
            candidate["order_code"] = coupling["order_code"] or None
            if is_lowered:
                _drop_advice(report, answer)
                cells[verdict_at] = display.text(verdict_label(coupling["verdict"]))
                note = display.text(Text("{name}: its torsional check lowers the verdict. See its sheet.", name=name))
                section.setdefault("items", []).append(note)
                candidate["notes"].append(note)


def _figures(option: Option, duty: Duty) -> dict[str, float | str | None]:
    return {figure.key: figure.value for figure in figures_of(option.found, duty)}


def _standing_alone(document: Document) -> Document:
    """Without its logo, which is stored once, and without links, which would lead to another day's figures."""
    document["letterhead"]["logo_png_base64"] = ""
    for section in document["sections"]:
        section.pop("link", None)
        for row in section.get("rows", ()):
            row.pop("url", None)
    document["sections"] = with_content(document["sections"])
    return document
