"""Sets a line that the main font cannot: right to left, joined, or in several scripts at once."""

import unicodedata
from dataclasses import dataclass, replace
from functools import cache
from itertools import groupby
from typing import Any

import uharfbuzz
from bidi.algorithm import get_display

from selection.documents.pdf.typefaces import FOLDER, character_for, font, font_for, is_shaped

RIGHT_TO_LEFT = ("R", "AL")
NON_JOINER, JOINER, HAIR_SPACE = "\u200c", "\u200d", "\u200a"
LOOK_ALIKES = {"⌀": "Ø", "\u223c": "~"}


@dataclass(frozen=True, slots=True)
class Piece:
    """Characters of one font, placed in thousandths of the size."""

    font_name: str
    characters: str
    x: float
    y: float


@dataclass(frozen=True, slots=True)
class SetLine:
    pieces: tuple[Piece, ...]
    width: float


def set_line(text: str, base_font: str) -> SetLine:
    text = "".join(_printable(character, base_font) for character in text)
    if any(map(is_right_to_left, text)):
        # The reordering drops joiners. A hair space parts two letters as the non-joiner does.
        text = get_display(text.replace(NON_JOINER, HAIR_SPACE))
    pieces: list[Piece] = []
    x = 0.0
    for (font_name, backwards), run in _runs(text, base_font):
        if is_shaped(font_name):
            x = _shape(run[::-1] if backwards else run, font_name, backwards, x, pieces)
        else:
            run = run.replace(JOINER, "").replace(NON_JOINER, "")
            pieces.append(Piece(font_name, run, x, 0))
            x += font(font_name).stringWidth(run, 1000)
    return SetLine(tuple(pieces), x)


def _printable(character: str, base_font: str) -> str:
    """A character that no font has is spelt with others (℃ as °C) or named by its code point."""
    if character in (JOINER, NON_JOINER):
        return character
    if unicodedata.category(character) in ("Cf", "Cc") or "VARIATION SELECTOR" in unicodedata.name(character, ""):
        return ""
    for spelling in (character, LOOK_ALIKES.get(character) or unicodedata.normalize("NFKC", character)):
        if all(font_for(each, base_font) for each in spelling):
            return spelling
    return f"[U+{ord(character):04X}]"


def is_right_to_left(character: str) -> bool:
    return unicodedata.bidirectional(character) in RIGHT_TO_LEFT


def _runs(text: str, base_font: str) -> list[tuple[tuple[str, bool], str]]:
    keys: list[tuple[str, bool]] = []
    for character in text:
        name = font_for(character, base_font) or base_font
        mark = unicodedata.category(character) == "Mn"
        backwards = is_right_to_left(character) or (mark and ("Arabic" in name or "Hebrew" in name))
        keys.append(keys[-1] if keys and character in (JOINER, NON_JOINER) else (name, backwards))
    runs = groupby(zip(keys, text, strict=True), key=lambda pair: pair[0])
    return [(key, "".join(character for _, character in pairs)) for key, pairs in runs]


def _shape(run: str, font_name: str, backwards: bool, x: float, pieces: list[Piece]) -> float:
    shaper = _shaper(font_name)
    scale = 1000 / shaper.face.upem
    buffer = uharfbuzz.Buffer()
    buffer.add_str(run)
    buffer.guess_segment_properties()
    buffer.direction = "rtl" if backwards else "ltr"
    uharfbuzz.shape(shaper, buffer)
    # Where the last piece would put its next character.
    follows_on: tuple[float, float] | None = None
    for glyph, place in zip(buffer.glyph_infos, buffer.glyph_positions, strict=True):
        width = shaper.get_glyph_h_advance(glyph.codepoint) * scale
        character = character_for(font_name, glyph.codepoint, width)
        left, rise = x + place.x_offset * scale, place.y_offset * scale
        if (left, rise) == follows_on:
            pieces[-1] = replace(pieces[-1], characters=pieces[-1].characters + character)
        else:
            pieces.append(Piece(font_name, character, left, rise))
        follows_on = left + width, rise
        x += place.x_advance * scale
    return x


@cache
def _shaper(font_name: str) -> Any:
    return uharfbuzz.Font(uharfbuzz.Face(uharfbuzz.Blob.from_file_path(str(FOLDER / font_name))))
