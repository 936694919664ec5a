"""A saved selection's documents, from storage alone."""

from copy import deepcopy

from django.urls import reverse

from selection.documents.document import Document, Section
from selection.engine.text import Text
from selection.enquiries.models import SavedSelection
from selection.presentation.display import Display, display_for


def saved_display(saved: SavedSelection) -> Display:
    return display_for(saved.summary["language"], saved.summary["units"])


def sheet_url(saved: SavedSelection, number: int) -> str:
    return reverse("saved-sheet", args=[saved.token, number])


def sheet(saved: SavedSelection, number: int) -> Document:
    return _headed(saved, saved.contents["sheets"][number - 1])


def report(saved: SavedSelection) -> Document:
    document = _headed(saved, saved.contents["report"])
    if picked := saved.picked:
        document["title_block"].append([saved_display(saved).text(Text("Preferred coupling")), picked["designation"]])
    return document


def linked_report(saved: SavedSelection) -> Document:
    """For the page: each candidate's row starts with its name, which leads to its sheet."""
    document = deepcopy(saved.contents["report"])
    ranked = [coupling for coupling in saved.summary["couplings"] if coupling["rank"]]
    for section in document["sections"]:
        if section["id"] == "candidates":
            _start_at_key(section)
            for row, coupling in zip(section["rows"], ranked, strict=True):
                row["url"] = sheet_url(saved, coupling["number"])
    return document


def duty_section(saved: SavedSelection) -> Section:
    return next(section for section in saved.contents["report"]["sections"] if section["id"] == "duty")


def _start_at_key(section: Section) -> None:
    first = [column["kind"] for column in section["columns"]].index("key")
    del section["columns"][:first]
    for row in section["rows"]:
        del row["cells"][:first]


def _headed(saved: SavedSelection, stored: Document) -> Document:
    """The name is added here rather than stored in the document, so that erasing it is enough."""
    document = deepcopy(stored)
    document["letterhead"]["logo_png_base64"] = saved.logo.png_base64 if saved.logo else ""
    if saved.name:
        document["title_block"].insert(0, [saved_display(saved).text(Text("Saved as")), saved.name])
    return document
