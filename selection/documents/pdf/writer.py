"""Paints laid-out pages into a PDF file."""

import io
import threading
from collections.abc import Callable, Sequence

from reportlab import rl_config
from reportlab.lib.pagesizes import A4, LETTER
from reportlab.pdfgen.canvas import Canvas

from selection.documents.document import Document
from selection.documents.pdf.frame import footer
from selection.documents.pdf.pages import Page, paginate
from selection.documents.pdf.typefaces import REGULAR, font

PAGE_SIZES = {"a4": A4, "letter": LETTER}
SIDE_MARGIN, TOP_MARGIN, BOTTOM_MARGIN, FOOTER_GAP = 42, 34, 46, 6
# Given the width and height of a page’s body.
Layout = Callable[[Document, float, float], list[Page]]

# Binary streams are smaller and quicker to write than ASCII ones.
rl_config.useA85 = 0
# ReportLab's fonts are shared, and keep a reading position while they are embedded.
_one_at_a_time = threading.Lock()


def write(documents: Sequence[Document], paper: str, landscape: bool, lay_out_first: Layout = paginate) -> bytes:
    page_width, page_height = sorted(PAGE_SIZES[paper], reverse=landscape)
    width, top = page_width - 2 * SIDE_MARGIN, page_height - TOP_MARGIN
    first, file = documents[0], io.BytesIO()
    with _one_at_a_time:
        pages = lay_out_first(first, width, top - BOTTOM_MARGIN)
        pages += [page for document in documents[1:] for page in paginate(document, width, top - BOTTOM_MARGIN)]
        canvas = Canvas(file, (page_width, page_height), initialFontName=font(REGULAR).fontName, lang=first["language"])
        canvas.setTitle(f"{first['kind']}: {first['title']}")
        canvas.setAuthor(first["letterhead"]["name"])
        canvas.setSubject(first["subtitle"])
        canvas.setCreator("Shaftwise")
        for number, page in enumerate(pages, 1):
            for strip, x, y in page.strips:
                strip.paint(canvas, SIDE_MARGIN + x, top - y)
            footer(page.document, number, len(pages), width).paint(canvas, SIDE_MARGIN, BOTTOM_MARGIN - FOOTER_GAP)
            canvas.showPage()
        canvas.save()
    return file.getvalue()
