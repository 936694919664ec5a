"""The marks of an XLSX workbook."""

from collections.abc import Container
from functools import lru_cache
from zipfile import ZipFile

from tabular.marks.package import Attributes, local_name, part, related_parts, scan
from tabular.marks.sheet_marks import SheetMarks, Style, cell_styles

_TRUE = ("1", "true")


def xlsx_marks(archive: ZipFile, wanted: Container[int]) -> dict[int, SheetMarks]:
    """Of the sheets wanted, by their index."""
    path = related_parts(archive, "").get("officeDocument", "xl/workbook.xml")
    paths = related_parts(archive, path)
    sheet_paths: list[str] = []
    calculation: Attributes = {}

    def start(tag: str, attributes: Attributes) -> None:
        if tag == "sheet":
            sheet_paths.append(next(paths[value] for name, value in attributes.items() if local_name(name) == "id"))
        elif tag == "calcPr":
            calculation.update(attributes)

    scan(part(archive, path), start)
    styles = _styles(part(archive, paths.get("styles", "xl/styles.xml")))
    is_uncalculated = calculation.get("fullCalcOnLoad") in _TRUE
    return {
        index: _SheetScan(part(archive, sheet_path), styles, is_uncalculated).marks
        for index, sheet_path in enumerate(sheet_paths)
        if index in wanted
    }


def _styles(xml: bytes) -> list[Style]:
    formats: dict[int, str] = {}
    struck_fonts: list[bool] = []
    pairs: list[tuple[int, int]] = []
    section = ""

    def start(tag: str, attributes: Attributes) -> None:
        nonlocal section
        if tag in ("numFmts", "fonts", "fills", "cellStyleXfs", "cellXfs", "cellStyles", "dxfs", "extLst"):
            section = tag
        elif (section, tag) == ("cellXfs", "xf"):
            pairs.append((int(attributes.get("numFmtId") or 0), int(attributes.get("fontId") or 0)))
        elif (section, tag) == ("numFmts", "numFmt"):
            formats[int(attributes["numFmtId"])] = attributes.get("formatCode", "")
        elif (section, tag) == ("fonts", "font"):
            struck_fonts.append(False)
        elif (section, tag) == ("fonts", "strike"):
            struck_fonts[-1] = attributes.get("val", "1") in _TRUE

    scan(_without_named_styles(xml), start)
    return cell_styles(formats, struck_fonts, pairs)


def _without_named_styles(xml: bytes) -> bytes:
    """Copying between workbooks piles up tens of megabytes of them, and no cell points to one."""
    for tag in (b"cellStyleXfs", b"cellStyles"):
        start, end = xml.find(b"<%s" % tag), xml.find(b"</%s>" % tag)
        if 0 <= start < end:
            xml = xml[:start] + xml[end + len(tag) + 3 :]
    return xml


class _SheetScan:
    """A row or a cell that does not name its place follows the one before it."""

    def __init__(self, xml: bytes, styles: list[Style], is_uncalculated: bool) -> None:
        self.marks, self.styles, self.is_uncalculated = SheetMarks(), styles, is_uncalculated
        self.row, self.column, self.kind = 0, -1, ""
        self.texts: dict[str, str] = {}
        scan(xml, self.start, self.end)

    def start(self, tag: str, attributes: Attributes) -> None:
        if tag == "c":
            letters = attributes.get("r", "").rstrip("0123456789")
            self.column = _column_index(letters) if letters else self.column + 1
            if letters:
                self.row = int(attributes["r"][len(letters) :] or self.row)
            self.kind, self.texts = attributes.get("t", "n"), {}
            self.marks.set_style((self.row, self.column), self.styles, int(attributes.get("s") or 0))
        elif tag == "row":
            self.row, self.column = int(attributes.get("r") or self.row + 1), -1
            if attributes.get("hidden") in _TRUE:
                self.marks.hidden_rows.add(self.row)

    def end(self, tag: str, text: str) -> None:
        if tag in ("f", "v"):
            self.texts[tag] = text.strip()
        elif tag == "c" and "f" in self.texts and self._lacks_result():
            self.marks.faults[self.row, self.column] = f"={self.texts['f']}"
        elif tag == "c" and self.kind == "e":
            self.marks.faults[self.row, self.column] = self.texts.get("v") or "#VALUE!"

    def _lacks_result(self) -> bool:
        """A program that cannot calculate stores nothing, or stores 0 and asks for a calculation on opening."""
        result = self.texts.get("v", "")
        return (self.is_uncalculated and result == "0") or (not result and self.kind not in ("str", "inlineStr"))


@lru_cache(maxsize=1024)
def _column_index(letters: str) -> int:
    return sum(26**power * (ord(letter) - ord("A") + 1) for power, letter in enumerate(letters.upper()[::-1])) - 1
