"""Measures, wraps and prints text. Nothing in it is ever read as markup."""

import re
import unicodedata
from dataclasses import dataclass

from reportlab.pdfgen.canvas import Canvas

from selection.documents.pdf.typefaces import REGULAR, plain_widths

Colour = tuple[float, float, float]
INK: Colour = (0.09, 0.12, 0.16)
LINE_SPACING = 1.25
# No line may start with a mark that belongs to the letter before it.
MARKS = ("Mn", "Mc")
WORDS = re.compile(r"[^ \t]+")


@dataclass(frozen=True, slots=True)
class Style:
    size: float
    font_name: str = REGULAR
    colour: Colour = INK

    @property
    def leading(self) -> float:
        return self.size * LINE_SPACING


def width_of(text: str, style: Style) -> float:
    try:
        return sum(map(plain_widths(style.font_name).__getitem__, text)) * style.size / 1000
    except KeyError:
        from selection.documents.pdf.scripts import set_line

        return set_line(text, style.font_name).width * style.size / 1000


def wrap(text: str, style: Style, width: float) -> list[str]:
    lines = []
    for paragraph in unicodedata.normalize("NFC", text).splitlines():
        lines += [paragraph] if width_of(paragraph, style) <= width else _wrapped(paragraph, style, width)
    return lines


def print_line(canvas: Canvas, text: str, style: Style, x: float, baseline: float) -> None:
    writer = canvas.beginText(x, baseline)
    writer.setFillColorRGB(*style.colour)
    if plain_widths(style.font_name).keys() >= set(text):
        writer.setFont(style.font_name, style.size)
        writer.textLine(text)
        canvas.drawText(writer)
        return
    from selection.documents.pdf.scripts import is_right_to_left, set_line

    scale = style.size / 1000
    for piece in set_line(text, style.font_name).pieces:
        writer.setTextOrigin(x + piece.x * scale, baseline + piece.y * scale)
        writer.setFont(piece.font_name, style.size)
        writer.textOut(piece.characters)
    if any(map(is_right_to_left, text)):
        # Readers turn such a line round themselves, and would reverse a text given in its reading order.
        canvas.drawText(writer)
        return
    # Ligatures and reordered glyphs do not spell the text, so it is given again for copying and searching.
    canvas.addLiteral(f"/Span <</ActualText <feff{text.encode('utf-16-be', 'replace').hex()}>>> BDC")
    canvas.drawText(writer)
    canvas.addLiteral("EMC")


def _wrapped(paragraph: str, style: Style, width: float) -> list[str]:
    lines: list[str] = []
    space, room = width_of(" ", style), 0.0
    for word in WORDS.findall(paragraph):
        needed = width_of(word, style)
        if lines and space + needed <= room:
            lines[-1] += f" {word}"
            room -= space + needed
        else:
            lines += [word] if needed <= width else _broken(word, style, width)
            room = width - width_of(lines[-1], style)
    return lines


def _broken(word: str, style: Style, width: float) -> list[str]:
    """A word wider than the line, as a sentence is in a script with no spaces."""
    parts = [""]
    for character in word:
        full = parts[-1] and width_of(parts[-1] + character, style) > width
        if full and unicodedata.category(character) not in MARKS:
            parts.append("")
        parts[-1] += character
    return parts
