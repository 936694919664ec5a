"""What surrounds a document's sections: letterhead, title, title block, verdict, running head and footer."""

import base64
import io
from functools import lru_cache

from PIL import Image
from reportlab.lib.utils import ImageReader
from reportlab.pdfgen.canvas import Canvas

from selection.documents.document import Banner, Document
from selection.documents.pdf.lettering import Style, width_of
from selection.documents.pdf.sections import BODY, SMALL
from selection.documents.pdf.strips import ACCENT, MUTED, RULE, TINT, TONES, Strip
from selection.documents.pdf.typefaces import BOLD

LOGO_BOX = (130, 34)
# Enough for 300 dots an inch.
LOGO_PIXELS = (540, 142)
LOGO_GAP = 10
PADDING = 5
NAME = Style(13, BOLD, ACCENT)
KIND = Style(11, colour=MUTED)
TITLE = Style(20, BOLD)
SUBTITLE = Style(9.5, colour=MUTED)
VALUE = Style(9)
CODE = Style(11, BOLD)
MOST_CELLS_ACROSS = 5


def opening(document: Document, width: float) -> list[Strip]:
    strips = [letterhead(document, width), _title(document, width)]
    cells = document["title_block"]
    strips += [
        _title_block(cells[first : first + MOST_CELLS_ACROSS], width)
        for first in range(0, len(cells), MOST_CELLS_ACROSS)
    ]
    return strips + ([_banner(document["banner"], width)] if document["banner"] else [])


def running_head(document: Document, width: float) -> Strip:
    """Repeats an unsuitable verdict, so that no loose page reads as an offer."""
    strip, banner = Strip(), document["banner"]
    title, style = f"{document['kind']} · {document['title']}", Style(8, BOLD, MUTED)
    if banner and banner["tone"] == "unsuitable":
        title, style = f"{title} · {banner['label']}", Style(8, BOLD, TONES["unsuitable"][0])
    left = strip.write(document["letterhead"]["name"], Style(8, BOLD, ACCENT), 0, 0, width * 0.4)
    strip.height = max(left, strip.write(title, style, width * 0.4, 0, width * 0.6, right=True)) + 3
    strip.rule(strip.height, width)
    return strip


def footer(document: Document, page: int, pages: int, width: float) -> Strip:
    strip = Strip()
    strip.rule(0, width)
    strip.write(document["footer"], SMALL, 0, 3, width - 80)
    number = document["page_number"].replace("{page}", str(page)).replace("{pages}", str(pages))
    strip.write(number, SMALL, width - 80, 3, 80, right=True)
    return strip


def letterhead(document: Document, width: float) -> Strip:
    strip, head = Strip(), document["letterhead"]
    x = logo_height = 0.0
    if logo := _logo(head["logo_png_base64"]):
        image, logo_width, logo_height = logo
        x = logo_width + LOGO_GAP

        def paint(canvas: Canvas, left: float, top: float) -> None:
            canvas.drawImage(image, left, top - logo_height, logo_width, logo_height)

        strip.painter = paint
    room = width * 0.72 - x
    bottom = strip.write("\n".join(head["lines"]), SMALL, x, strip.write(head["name"], NAME, x, 0, room), room)
    kind = strip.write(document["kind"], KIND, width * 0.72, 2, width * 0.28, right=True)
    strip.height = max(bottom, kind, logo_height) + 6
    strip.rule(strip.height, width, ACCENT, 1.6)
    return strip


@lru_cache(maxsize=2)
def _logo(png_base64: str) -> tuple[ImageReader, float, float] | None:
    """On white and at print size, since it is compressed afresh for every file."""
    try:
        image = Image.open(io.BytesIO(base64.b64decode(png_base64))).convert("RGBA")
    except OSError:
        return None
    scale = min(LOGO_BOX[0] / image.width, LOGO_BOX[1] / image.height)
    size = image.width * scale, image.height * scale
    image.thumbnail(LOGO_PIXELS)
    return ImageReader(Image.alpha_composite(Image.new("RGBA", image.size, "white"), image).convert("RGB")), *size


def _title(document: Document, width: float) -> Strip:
    strip, room = Strip(), width
    if document["order_code"]:
        label, code = document["order_code"]
        box = min(max(width_of(code, CODE), width_of(label, SMALL)) + 1, width * 0.5) + 3 * PADDING
        x, inner = width - box + 1.5 * PADDING, box - 3 * PADDING
        strip.height = strip.write(code, CODE, x, strip.write(label, SMALL, x, 10 + PADDING, inner), inner) + PADDING
        strip.fill(width - box, 10, box, strip.height - 10, TINT)
        room -= box + 2 * PADDING
    bottom = strip.write(document["subtitle"], SUBTITLE, 0, strip.write(document["title"], TITLE, 0, 7, room), room)
    strip.height = max(strip.height, bottom) + 8
    return strip


def _title_block(cells: list[list[str]], width: float) -> Strip:
    """Ruled boxes in a row. Short values keep their width, and the long ones share what is left."""
    strip, x = Strip(), 0.0
    needs = [max(width_of(label, SMALL), width_of(value, VALUE), 50) + 2 * PADDING + 1 for label, value in cells]
    fixed = [min(need, width / len(cells)) for need in needs]
    wants = [need - kept + 1 for need, kept in zip(needs, fixed, strict=True)]
    edges = [x]
    for (label, value), kept, want in zip(cells, fixed, wants, strict=True):
        room = kept + (width - sum(fixed)) * want / sum(wants) - 2 * PADDING
        bottom = strip.write(value or " ", VALUE, x + PADDING, strip.write(label, SMALL, x + PADDING, 3, room), room)
        strip.height = max(strip.height, bottom + 3)
        edges.append(x := x + room + 2 * PADDING)
    for edge in edges:
        strip.fill(edge - 0.3, 0, 0.6, strip.height, RULE)
    strip.rule(0, width, RULE, 0.6)
    strip.rule(strip.height, width, RULE, 0.6)
    return strip


def _banner(banner: Banner, width: float) -> Strip:
    strip, (ink, background) = Strip(), TONES[banner["tone"]]
    x, room, top = 2 * PADDING, width - 3 * PADDING, 6
    bottom = strip.write(banner["label"], Style(10.5, BOLD, ink), x, top + 4, room)
    strip.height = strip.write("\n".join(banner["lines"]), BODY, x, bottom, room) + PADDING
    strip.fill(0, top, width, strip.height - top, background)
    strip.fill(0, top, 3, strip.height - top, ink)
    return strip
