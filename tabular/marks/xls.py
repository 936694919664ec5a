"""The marks of an Excel 97-2003 workbook."""

import io
from collections.abc import Container
from typing import Any

from tabular.marks.sheet_marks import ERRORS, SheetMarks, Style, cell_styles


def xls_marks(data: bytes, wanted: Container[str]) -> dict[str, SheetMarks]:
    """Of the sheets wanted, by name: xlrd does not count charts among them."""
    import xlrd

    options = {"formatting_info": True, "on_demand": True, "ragged_rows": True, "ignore_workbook_corruption": True}
    with xlrd.open_workbook(file_contents=data, logfile=io.StringIO(), **options) as book:
        styles = cell_styles(
            {number: each.format_str or "" for number, each in book.format_map.items()},
            [bool(font.struck_out) for font in book.font_list],
            [(style.format_key, style.font_index) for style in book.xf_list],
        )
        return {name: _sheet(book.sheet_by_name(name), styles) for name in book.sheet_names() if name in wanted}


def _sheet(sheet: Any, styles: list[Style]) -> SheetMarks:
    from xlrd import XL_CELL_BLANK, XL_CELL_EMPTY, XL_CELL_ERROR

    marks = SheetMarks(hidden_rows={row + 1 for row, about in sheet.rowinfo_map.items() if about.hidden})
    for row in range(sheet.nrows):
        for column, kind in enumerate(sheet.row_types(row)):
            if kind == XL_CELL_ERROR:
                marks.faults[row + 1, column] = ERRORS.get(sheet.cell_value(row, column), "#VALUE!")
            elif kind not in (XL_CELL_EMPTY, XL_CELL_BLANK):
                marks.set_style((row + 1, column), styles, sheet.cell_xf_index(row, column))
    return marks
