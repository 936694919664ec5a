"""A sheet as a file."""

import re
import unicodedata
from urllib.parse import quote

from django.http import HttpResponse
from django.utils.http import content_disposition_header

from selection.documents.document import Document
from selection.drawing.dxf import dxf_bytes
from selection.drawing.fitting import Fitting
from selection.drawing.layout import lay_out
from selection.drawing.shapes import Drawing
from selection.drawing.step import step_bytes
from selection.drawing.storage import drawing_from_data
from selection.drawing.svg import svg_bytes
from selection.presentation.display import Display

MEDIA_TYPES = {"pdf": "application/pdf", "svg": "image/svg+xml", "dxf": "image/vnd.dxf", "step": "model/step"}
# A browser shows these itself.
SHOWN_INLINE = ("pdf",)
LONGEST_NAME = 80


def drawing_file(fitting: Fitting, format_: str, display: Display) -> bytes:
    """Raises `CannotDraw`."""
    if format_ == "step":
        return step_bytes(fitting)
    return dxf_bytes(fitting, display) if format_ == "dxf" else svg_bytes(lay_out(fitting, display))


def drawing_of(document: Document) -> Drawing | None:
    return next((drawing_from_data(part["drawing"]) for part in document["sections"] if "drawing" in part), None)


def download(content: bytes, title: str, format_: str) -> HttpResponse:
    """The file's name keeps only what every file system and mail program accepts."""
    stem = _stem(unicodedata.normalize("NFC", title))
    plain_stem = _stem(unicodedata.normalize("NFKD", stem.replace("ß", "ss")).encode("ascii", "ignore").decode())
    disposition = content_disposition_header(format_ not in SHOWN_INLINE, f"{plain_stem}.{format_}") or ""
    if stem != plain_stem:
        # Browsers take this name, and older clients the plain one.
        disposition += f"; filename*=utf-8''{quote(stem)}.{format_}"
    return HttpResponse(content, content_type=MEDIA_TYPES[format_], headers={"Content-Disposition": disposition})


def _stem(title: str) -> str:
    """Letters and digits of any script, and decimal points."""
    kept = "".join(each if each == "." or unicodedata.category(each)[0] in "LMN" else " " for each in title)
    stem = "-".join(re.findall(r"[^ .]+(?:\.[0-9]+)?", kept))
    return stem[:LONGEST_NAME].strip(".-") or "coupling"
