"""A sheet or report as plain JSON, already worded. The page and the PDF both render it, with nothing to look up.

Saved selections keep these documents, so a key may be added (as `NotRequired`) but never renamed or dropped.
"""

import base64
from collections.abc import Iterable, Sequence
from typing import Any, Literal, NotRequired, TypedDict

from django.utils import timezone

from catalogue.records import Catalogue
from selection.documents.plots.marks import Plot
from selection.engine.text import Text, phrase
from selection.presentation.display import Display

FORMAT = 1
PAGE_NUMBER = phrase("Page {page} of {pages}")
# By verdict.
CHECK_RESULTS = (Text("Passes"), Text("Consult"), Text("Fails"))

# "key" heads its row; "verdict" takes the row's tone; "source" is set small.
ColumnKind = Literal["text", "key", "number", "verdict", "source"]


class Column(TypedDict):
    label: str
    # Its width, against the other columns' shares.
    share: float
    kind: ColumnKind


class Row(TypedDict):
    cells: list[str]
    # A verdict's slug.
    tone: NotRequired[str]
    # On the page, its first cell links here.
    url: NotRequired[str]


class Link(TypedDict):
    label: str
    url: str


class Section(TypedDict):
    """Shown in this order: drawing, plot, table, items, notes, link."""

    id: str
    title: str
    drawing: NotRequired[dict[str, Any]]
    plot: NotRequired[Plot]
    columns: NotRequired[list[Column]]
    rows: NotRequired[list[Row]]
    items: NotRequired[list[str]]
    notes: NotRequired[list[str]]
    # On the page only.
    link: NotRequired[Link]
    # Fits half the width.
    narrow: NotRequired[bool]
    new_page: NotRequired[bool]


class Banner(TypedDict):
    tone: str
    label: str
    lines: list[str]


class Letterhead(TypedDict):
    name: str
    lines: list[str]
    logo_png_base64: str


class Document(TypedDict):
    format: int
    language: str
    units: str
    # Such as "Dimension sheet".
    kind: str
    title: str
    subtitle: str
    letterhead: Letterhead
    # Label and value.
    title_block: list[list[str]]
    banner: Banner | None
    order_code: list[str] | None
    sections: list[Section]
    footer: str
    page_number: str


def new_document(
    kind: str, title: str, subtitle: str, job: Iterable[Sequence[str]], catalogue: Catalogue, display: Display
) -> Document:
    """With its letterhead, title block and footer. `job` is the first rows of the title block."""
    company = catalogue.company
    contact = " · ".join(filter(None, (company.phone, company.email)))
    address = ", ".join(filter(None, (line.strip(" ,") for line in company.address.splitlines())))
    return {
        "format": FORMAT,
        "language": display.language,
        "units": display.units,
        "kind": kind,
        "title": title,
        "subtitle": subtitle,
        "letterhead": {
            "name": company.name,
            "lines": list(filter(None, (address, contact))),
            "logo_png_base64": base64.b64encode(company.logo_png).decode(),
        },
        "title_block": [
            *map(list, job),
            [display.text(Text("Date")), timezone.localdate().isoformat()],
            [display.text(Text("Catalogue revision")), catalogue.revision],
        ],
        "banner": None,
        "order_code": None,
        "sections": [],
        "footer": display.text(
            Text(
                "From the makers' catalogues, revision {revision}. Confirm with the maker before you build.",
                revision=catalogue.revision,
            )
        ),
        "page_number": display.translate(PAGE_NUMBER),
    }


def column(label: str = "", share: float = 1, kind: ColumnKind = "text") -> Column:
    return {"label": label, "share": share, "kind": kind}


def table(
    id_: str,
    title: str,
    columns: list[Column],
    rows: Iterable[Row | Sequence[str]],
    notes: Iterable[str] = (),
    narrow: bool = False,
) -> Section:
    """A row is its cells, or a `Row` where it has a tone. A table whose columns have no labels has no heading."""
    return {
        "id": id_,
        "title": title,
        "columns": columns,
        "rows": [row if isinstance(row, dict) else {"cells": list(row)} for row in rows],
        "notes": list(dict.fromkeys(notes)),
        "narrow": narrow,
    }


def facts(id_: str, title: str, rows: Iterable[Sequence[str]], notes: Iterable[str] = ()) -> Section:
    """A narrow table of labels and their values."""
    return table(id_, title, [column(share=2), column(share=1.1, kind="number")], rows, notes, narrow=True)


def bullets(id_: str, title: str, items: Iterable[str], narrow: bool = False) -> Section:
    return {"id": id_, "title": title, "items": list(dict.fromkeys(filter(None, items))), "narrow": narrow}


def with_content(sections: Iterable[Section]) -> list[Section]:
    return [
        section for section in sections if any(section.get(key) for key in ("drawing", "plot", "rows", "items", "link"))
    ]
