"""The marks of an OpenDocument spreadsheet. It stores each cell as shown, and the number format is taken from that."""

import math
import re
from collections.abc import Container
from itertools import product
from zipfile import ZipFile

from tabular.limits import LAST_ROW, MAX_COLUMNS, MAX_ROWS, check_rows
from tabular.marks.package import Attributes, local_name, part, scan
from tabular.marks.sheet_marks import PLAIN, SheetMarks, Style

_SHOWN = re.compile(r"(?:([A-Za-z]+) )?[-−]?(\d(?:[\d.,'’\s]{0,30}\d)?)\s*([^\d\"]*\d?)")
_CELLS = ("table-cell", "covered-table-cell")


def ods_marks(archive: ZipFile, wanted: Container[int]) -> dict[int, SheetMarks]:
    """Of the sheets wanted, by their index."""
    found = _Scan(wanted)
    for name in ("styles.xml", "content.xml"):
        scan(part(archive, name), found.start, found.end)
    return {index: marks for index, marks in enumerate(found.sheets) if index in wanted}


class _Scan:
    def __init__(self, wanted: Container[int]) -> None:
        self.wanted = wanted
        self.sheets: list[SheetMarks] = []
        self.struck_styles: set[str] = set()
        self.style_name = self.shown = ""
        self.column_styles: list[str] = []
        self.rows, self.columns = range(1), range(0)
        self.cell: Attributes = {}

    def start(self, tag: str, prefixed: Attributes) -> None:
        # LibreOffice's own value type comes second, and so wins: only it can say "error".
        said = {local_name(name): value for name, value in prefixed.items()}
        repeats = int(said.get("number-columns-repeated") or said.get("number-rows-repeated") or 1)
        if tag in _CELLS:
            self.cell, self.shown, self.columns = said, "", range(self.columns.stop, self.columns.stop + repeats)
        elif tag == "table-row":
            self.rows, self.columns = range(self.rows.stop, min(self.rows.stop + repeats, LAST_ROW + 1)), range(0)
            if said.get("visibility", "visible") != "visible":
                self.sheets[-1].hidden_rows.update(self.rows[:MAX_ROWS])
        elif tag == "table-column":
            self.column_styles += [said.get("default-cell-style-name", "")] * min(repeats, MAX_COLUMNS)
        elif tag == "table":
            self.sheets.append(SheetMarks())
            self.rows, self.column_styles = range(1), []
        elif tag == "style":
            self.style_name = said.get("name", "")
        elif tag == "text-properties" and said.get("text-line-through-style", "none") != "none":
            self.struck_styles.add(self.style_name)

    def end(self, tag: str, text: str) -> None:
        if tag == "p":
            self.shown = text.strip()
        elif tag == "style":
            self.style_name = "?"
        elif tag in _CELLS and self.cell.keys() & {"value-type", "formula"} and len(self.sheets) - 1 in self.wanted:
            self._mark(self.sheets[-1], self.cell)

    def _mark(self, marks: SheetMarks, cell: Attributes) -> None:
        is_error = cell.get("value-type") == "error" or ("formula" in cell and self.shown.startswith(("#", "Err:")))
        check_rows(len(marks.faults) // MAX_COLUMNS)
        number_format = _number_format(cell, self.shown)
        for row, column in product(
            self.rows[:MAX_ROWS], range(self.columns.start, min(self.columns.stop, MAX_COLUMNS))
        ):
            name = cell.get("style-name") or "".join(self.column_styles[column : column + 1])
            if (style := Style(number_format, name in self.struck_styles)) != PLAIN:
                marks.styles[row, column] = style
            if is_error:
                marks.faults[row, column] = self.shown or "#VALUE!"
            elif "value-type" not in cell and not self.shown:
                marks.faults[row, column] = "=" + cell["formula"].partition("=")[2]
            if (span := int(cell.get("number-rows-spanned", 1))) > 1:
                marks.merged_down[row, column] = row + span - 1


def _number_format(cell: Attributes, shown: str) -> str:
    """The format, as Excel spells one, that would show the cell so."""
    if cell.get("value-type") == "percentage":
        return "0%"
    if "value" not in cell or not (match := _SHOWN.fullmatch(shown)):
        return ""
    figure, unit = match[2], (match[3] or match[1] or "").strip()
    if re.fullmatch(r"0\d+", shown):
        return "0" * len(shown)
    digits, value = int(re.sub(r"\D", "", figure)), abs(float(cell["value"]))
    # The last mark in it may part thousands or decimals.
    last_places = (1, 10.0 ** -len(end[1])) if (end := re.search(r"[.,](\d+)$", figure)) else (1,)
    fits = (
        thousands
        for thousands in range(3)
        for last_place in last_places
        if math.isclose(value / 1000**thousands, digits * last_place, abs_tol=0.51 * last_place)
    )
    scale = "," * next(fits, 0)
    return f'0{scale} "{unit}"' if unit else f"0{scale}"
