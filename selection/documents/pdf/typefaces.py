"""The fonts that come with the project, each loaded when a character first needs it."""

from functools import cache
from pathlib import Path

from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont

FOLDER = Path(__file__).with_name("fonts")
REGULAR, BOLD = "LiberationSans-Regular.ttf", "LiberationSans-Bold.ttf"
# Chinese, Japanese and Korean, and a few symbols.
LAST_RESORT = "wqy-microhei.ttc"
# Scripts whose letters join, reorder or carry marks, by Unicode block.
SHAPED_SCRIPTS = {
    "Armenian": ((0x0530, 0x058F),),
    "Hebrew": ((0x0590, 0x05FF), (0xFB1D, 0xFB4F)),
    "Arabic": ((0x0600, 0x06FF), (0x0750, 0x077F), (0x08A0, 0x08FF), (0xFB50, 0xFDFF), (0xFE70, 0xFEFC)),
    "Devanagari": ((0x0900, 0x097F),),
    "Bengali": ((0x0980, 0x09FF),),
    "Tamil": ((0x0B80, 0x0BFF),),
    "Thai": ((0x0E00, 0x0E7F),),
    "Georgian": ((0x10A0, 0x10FF),),
}
PRIVATE_USE = 0xE000


@cache
def font(file_name: str) -> TTFont:
    loaded = TTFont(file_name, str(FOLDER / file_name), shapable=False)
    pdfmetrics.registerFont(loaded)
    return loaded


@cache
def plain_widths(file_name: str) -> dict[str, float]:
    """In thousandths of the size, of every character that the font sets left to right with no shaping."""
    face = font(file_name).face
    return {
        chr(code): face.charWidths[code]
        for code, glyph in face.charToGlyph.items()
        if glyph and code >= 0x20 and not _script_font(code)
    }


def font_for(character: str, base: str) -> str | None:
    """`None` where no font has the character."""
    code = ord(character)
    for name in filter(None, (_script_font(code), base, LAST_RESORT)):
        if _has_glyph(name, character) and not PRIVATE_USE <= code <= 0xF8FF:
            return name
    return None


def _has_glyph(file_name: str, character: str) -> bool:
    """One font lists a few characters, such as ℃, whose outlines are empty."""
    face = font(file_name).face
    glyph = face.charToGlyph.get(ord(character))
    return bool(glyph) and (character.isspace() or face.glyphPos[glyph] != face.glyphPos[glyph + 1])


def is_shaped(file_name: str) -> bool:
    return file_name.startswith("Noto")


def character_for(file_name: str, glyph: int, width: float) -> str:
    """ReportLab sets characters, so a ligature or joined form that has none is given a private one."""
    face = font(file_name).face
    if glyph not in face.glyphToChar:
        code = PRIVATE_USE + glyph
        face.glyphToChar[glyph], face.charToGlyph[code], face.charWidths[code] = [code], glyph, width
    return chr(face.glyphToChar[glyph][0])


def _script_font(code: int) -> str | None:
    if code >= 0x0530:
        for script, blocks in SHAPED_SCRIPTS.items():
            if any(first <= code <= last for first, last in blocks):
                return f"NotoSans{script}-Regular.ttf"
    return None
