"""The marks of an XLSB workbook. Records have the numbers and layouts of Microsoft's [MS-XLSB]."""

from collections.abc import Container, Iterator
from struct import unpack_from
from zipfile import ZipFile

from tabular.marks.package import part, related_parts
from tabular.marks.sheet_marks import ERRORS, SheetMarks, Style, cell_styles

WORKBOOK = "xl/workbook.bin"
ROW, FONT, NUMBER_FORMAT, STYLE, SHEET, MERGE, CELL_STYLES_START = 0, 43, 44, 47, 156, 176, 617
# A short cell does not name its column: it follows the one before.
CELLS, SHORT_CELLS, ERROR_CELLS = range(1, 12), range(12, 19), (3, 11, 14)
STRUCK_BIT, HIDDEN_BIT = 0x08, 0x10


def xlsb_marks(archive: ZipFile, wanted: Container[int]) -> dict[int, SheetMarks]:
    """Of the sheets wanted, by their index."""
    paths = related_parts(archive, WORKBOOK)
    styles = _styles(part(archive, paths.get("styles", "xl/styles.bin")))
    ids = [_text(body, 8) for kind, body in _records(part(archive, WORKBOOK)) if kind == SHEET]
    return {index: _sheet(part(archive, paths[id_]), styles) for index, id_ in enumerate(ids) if index in wanted}


def _styles(data: bytes) -> list[Style]:
    formats: dict[int, str] = {}
    struck_fonts: list[bool] = []
    pairs: list[tuple[int, int]] = []
    for kind, body in _records(data):
        if kind == NUMBER_FORMAT:
            formats[unpack_from("<H", body)[0]] = _text(body, 2)
        elif kind == FONT:
            struck_fonts.append(bool(body[2] & STRUCK_BIT))
        elif kind == CELL_STYLES_START:
            # Those before it are the named styles, which no cell points to.
            pairs.clear()
        elif kind == STYLE:
            pairs.append(unpack_from("<HH", body, 2))
    return cell_styles(formats, struck_fonts, pairs)


def _sheet(data: bytes, styles: list[Style]) -> SheetMarks:
    marks, row, column = SheetMarks(), 0, -1
    for kind, body in _records(data):
        if kind == ROW:
            row, column = unpack_from("<I", body)[0] + 1, -1
            if body[11] & HIDDEN_BIT:
                marks.hidden_rows.add(row)
        elif kind in CELLS or kind in SHORT_CELLS:
            column, rest = (unpack_from("<I", body)[0], body[4:]) if kind in CELLS else (column + 1, body)
            marks.set_style((row, column), styles, int.from_bytes(rest[:3], "little"))
            if kind in ERROR_CELLS:
                marks.faults[row, column] = ERRORS.get(rest[4], "#VALUE!")
        elif kind == MERGE:
            first, last, column = unpack_from("<III", body)
            marks.merged_down[first + 1, column] = last + 1
    return marks


def _records(data: bytes) -> Iterator[tuple[int, bytes]]:
    at = 0
    while at < len(data):
        kind, at = _number(data, at)
        size, at = _number(data, at)
        yield kind, data[at : at + size]
        at += size


def _number(data: bytes, at: int) -> tuple[int, int]:
    """Seven bits a byte, lowest first; and where it ends."""
    value = 0
    for place, byte in enumerate(data[at : at + 4]):
        value |= (byte & 0x7F) << 7 * place
        if byte < 0x80:
            return value, at + place + 1
    raise ValueError("A record is cut short.")


def _text(body: bytes, at: int) -> str:
    return body[at + 4 : at + 4 + 2 * unpack_from("<I", body, at)[0]].decode("utf-16-le")
