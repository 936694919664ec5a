"""A quotation as a PDF or a workbook."""

from decimal import Decimal
from typing import Any

from django.http import HttpResponse
from django.utils.http import content_disposition_header

from sales.models import Quotation
from sales.quotations.storage import Issued
from selection.presentation.display import US
from tabular.writing import XLSX_TYPE, xlsx_bytes

MEDIA_TYPES = {"pdf": "application/pdf", "xlsx": XLSX_TYPE}


def as_issued(quotation: Quotation, format_: str) -> bytes:
    """The first PDF is kept, so that no later release lays it out anew."""
    if format_ == "xlsx":
        return _workbook(quotation.issued)
    if not quotation.pdf:
        content = as_file(quotation.issued, "pdf", quotation.logo.png_base64 if quotation.logo else "")
        Quotation.objects.filter(pk=quotation.pk, pdf=b"").update(pdf=content)
        quotation.refresh_from_db(fields=["pdf"])
    return bytes(quotation.pdf)


def as_file(document: Issued, format_: str, logo_png_base64: str) -> bytes:
    if format_ == "xlsx":
        return _workbook(document)
    from sales.quotations.pdf import quotation_pdf

    return quotation_pdf(document, logo_png_base64, "letter" if document["units"] == US else "a4")


def download(content: bytes, name: str, format_: str) -> HttpResponse:
    disposition = content_disposition_header(format_ != "pdf", f"{name}.{format_}") or ""
    return HttpResponse(content, MEDIA_TYPES[format_], headers={"Content-Disposition": disposition})


def _workbook(document: Issued) -> bytes:
    labels, columns, currency = document["labels"], document["columns"], document["currency"]
    units = {"lead_time": labels["days"], "unit_price": currency, "discount": "%", "amount": currency}
    headings = [f"{label} ({units[name]})" if name in units else label for name, label in columns.items()]
    opening = [labels[name] for name in ("item", "tag", "description", "order_code")]
    rows: list[list[Any]] = [[*opening, *headings, labels["cautions"], labels["details"]]]
    for group in document["groups"]:
        rows += [] if group["role"] == "item" else [[], [None, None, group["title"]]]
        for line in group["lines"]:
            figures = [_cell(line["figures"].get(name)) for name in columns]
            texts = " ".join(line["cautions"]), "; ".join(line["details"])
            rows.append([line["item"], line["tag"], line["name"], line["order_code"], *figures, *texts])
        if group["role"] == "item":
            rows += [
                [],
                *([None, None, total["label"], *[None] * len(columns), _cell(total)] for total in document["totals"]),
            ]
            rows += [[None, None, note] for note in document["total_notes"]]
    about = [
        [document["kind"], document["number"]],
        [document["letterhead"]["name"], " · ".join(document["letterhead"]["lines"])],
        [labels["customer"], ", ".join(document["recipient"])],
        *([labels["description"], subject] for subject in [document["subject"]] if subject),
        *document["facts"],
        *(term for term in document["terms"] if term not in document["facts"]),
        *(["", paragraph] for paragraph in (*document["closing"], document["footer"])),
    ]
    return xlsx_bytes({document["number"]: rows, labels["terms"]: about})


def _cell(figure: Any) -> Decimal | str | None:
    return figure and (figure["shown"] if figure["value"] is None else Decimal(figure["value"]))
