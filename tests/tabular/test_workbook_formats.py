"""Workbooks as other programs than Excel write them, and in other formats than XLSX."""

import io
import re
import zipfile
from pathlib import Path

import pytest
import xlsxwriter
import xlwt

from tabular.cells import Fault, Measure
from tabular.limits import Refused
from tabular.number_formats import as_shown
from tabular.reading import read_sheets

SHEET = "xl/worksheets/sheet1.xml"
MOTORS = [
    ("Tag", "Power", "Peak"),
    ("P-1", Measure(11, "kW"), Measure(150, "%")),
    ("P-2", 7.5, Fault("#REF!")),
    ("P-3", 7.5),
]


def written(fill):
    output = io.BytesIO()
    with xlsxwriter.Workbook(output, {"in_memory": True}) as book:
        fill(book, book.add_worksheet("Motors"))
    return output.getvalue()


def motors_xlsx():
    def fill(book, sheet):
        sheet.write_row(0, 0, MOTORS[0])
        sheet.write_column(1, 0, ["P-1", "P-2"])
        sheet.write(3, 0, "P-3", book.add_format({"font_strikeout": True}))
        sheet.write(1, 1, 11000, book.add_format({"num_format": '0.0,"kW"'}))
        sheet.write(1, 2, 1.5, book.add_format({"num_format": 9}))
        sheet.merge_range("B3:B4", 7.5)
        sheet.write_formula(2, 2, "=Z1", None, "#REF!")
        sheet.set_row(2, options={"hidden": True})

    return written(fill)


def motors_xls():
    book = xlwt.Workbook()
    sheet = book.add_sheet("Motors")
    for column, heading in enumerate(MOTORS[0]):
        sheet.write(0, column, heading)
    for row in (1, 2, 3):
        sheet.write(row, 0, f"P-{row}", xlwt.easyxf("font: struck_out on" if row == 3 else ""))
    sheet.write(1, 1, 11000, xlwt.easyxf(num_format_str='0.0,"kW"'))
    sheet.write(1, 2, 1.5, xlwt.easyxf(num_format_str="0%"))
    sheet.write_merge(2, 3, 1, 1, 7.5)
    sheet.row(2).set_cell_error(2, "#REF!")
    sheet.row(2).hidden = True
    book.save(output := io.BytesIO())
    return output.getvalue()


def motors_ods():
    def cell(shown, attributes='office:value-type="string"'):
        return f"<table:table-cell {attributes}><text:p>{shown}</text:p></table:table-cell>"

    rows = [
        ("", "".join(map(cell, MOTORS[0]))),
        (
            "",
            cell("P-1")
            + cell("11,0kW", 'office:value-type="float" office:value="11000"')
            + cell("150%", 'office:value-type="percentage" office:value="1.5"'),
        ),
        (
            ' table:visibility="collapse"',
            cell("P-2")
            + cell("7,5", 'office:value-type="float" office:value="7.5" table:number-rows-spanned="2"')
            + cell("#REF!", 'table:formula="of:=[.Z1]" office:value-type="string" calcext:value-type="error"'),
        ),
        ("", cell("P-3", 'table:style-name="ce1" office:value-type="string"') + "<table:covered-table-cell/>"),
        (' table:number-rows-repeated="1048572"', '<table:table-cell table:number-columns-repeated="1024"/>'),
    ]
    spaces = " ".join(f'xmlns:{name}="urn:{name}"' for name in ("office", "table", "text", "style", "calcext"))
    content = (
        f"<office:document-content {spaces}><office:automatic-styles>"
        '<style:style style:name="ce1"><style:text-properties style:text-line-through-style="solid"/></style:style>'
        '</office:automatic-styles><office:body><office:spreadsheet><table:table table:name="Motors">'
        + "".join(f"<table:table-row{attributes}>{cells}</table:table-row>" for attributes, cells in rows)
        + "</table:table></office:spreadsheet></office:body></office:document-content>"
    )
    mimetype = "application/vnd.oasis.opendocument.spreadsheet"
    return zipped({"mimetype": mimetype, "META-INF/manifest.xml": "<manifest/>", "content.xml": content})


def motors_xlsb():
    """Written by SheetJS, which cannot strike text through."""
    return (Path(__file__).parent / "data" / "motors.xlsb").read_bytes()


def zipped(parts):
    with zipfile.ZipFile(output := io.BytesIO(), "w") as archive:
        for name, text in parts.items():
            archive.writestr(name, text)
    return output.getvalue()


def edited(data, *changes):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        parts = {name: archive.read(name).decode() for name in archive.namelist()}
    for pattern, replacement in changes:
        assert any(re.search(pattern, text) for text in parts.values())
        parts = {name: re.sub(pattern, replacement, text) for name, text in parts.items()}
    return zipped(parts)


def cells(data):
    return [row.cells for row in read_sheets(data)[0].rows]


@pytest.mark.parametrize("saved", [motors_xlsx, motors_xls, motors_ods, motors_xlsb])
def test_every_format_gives_units_errors_merges_and_withdrawn_rows(saved):
    [sheet] = read_sheets(saved())
    assert [row.cells for row in sheet.rows] == MOTORS
    assert [row.number for row in sheet.rows if row.hidden] == [3]
    assert [row.struck_columns for row in sheet.rows] == [(), (), (), () if saved is motors_xlsb else (0,)]


@pytest.mark.parametrize(
    "changes",
    [
        [(r'<c r="[AC]\d"', "<c")],
        [(r'<c r="\w+"', "<c"), (r'<row r="\d"', "<row")],
        [
            ("schemas.openxmlformats.org/spreadsheetml/2006/main", "purl.oclc.org/ooxml/spreadsheetml/main"),
            ("schemas.openxmlformats.org/officeDocument/2006/rel", "purl.oclc.org/ooxml/officeDocument/rel"),
        ],
        [('<family val="2"/>', '<family val="34"/>'), ("</fills>", "<fill/></fills>")],
        [
            (
                "</sheets>",
                '</sheets><definedNames><definedName name="_xlnm.Print_Titles">#N/A</definedName></definedNames>',
            )
        ],
    ],
    ids=["some cells name their place", "none does", "strict", "odd styles", "odd print titles"],
)
def test_what_other_programs_write(changes):
    assert cells(edited(motors_xlsx(), *changes)) == MOTORS


def test_a_row_of_formula_results_alone_is_kept():
    data = written(lambda book, sheet: (sheet.write(0, 0, "Tag"), sheet.write_formula(1, 0, "=B1", None, "P-1")))
    assert cells(edited(data, ("<v>P-1", '<v xml:space="preserve">P-1'))) == [("Tag",), ("P-1",)]


def test_a_formula_that_was_never_calculated_is_not_zero():
    data = written(lambda book, sheet: sheet.write_row(0, 0, [0, "=0.5*3"]))
    assert cells(data) == [(0, Fault("=0.5*3"))]
    assert cells(edited(data, (' fullCalcOnLoad="1"', ""))) == [(0, 0)]


def test_escapes_become_the_characters_that_they_stand_for():
    assert cells(written(lambda book, sheet: sheet.write(0, 0, "feed\x0bpump\r\n2"))) == [("feed\npump\n2",)]


def test_a_cell_too_far_off_to_be_laid_out_is_refused():
    with pytest.raises(Refused, match="far beyond"):
        read_sheets(written(lambda book, sheet: (sheet.write(0, 0, 1), sheet.write(900_000, 99, 1))))


@pytest.mark.parametrize(
    ("value", "code", "shown"),
    [
        (75, '[<1]0.00" W";0" kW"', Measure(75, "kW")),
        (0.5, '[<1]0.00" W";0" kW"', Measure(0.5, "W")),
        (2.5e6, '[>=1000000]0.0,," MW";[>=1000]0.0," kW";0" W"', Measure(2.5, "MW")),
        (7500, '[>=1000000]0.0,," MW";[>=1000]0.0," kW";0" W"', Measure(7.5, "kW")),
        (370, '[>=1000000]0.0,," MW";[>=1000]0.0," kW";0" W"', Measure(370, "W")),
        (11000, "#,##0.0,", 11),
        (11000, "#,##0", 11000),
        (-20, '0" °C";[Red]-0', Measure(-20, "°C")),
        (80, '0"%"', Measure(80, "%")),
        (80, r"0\%", Measure(80, "%")),
        (5, '0 "a;b"', Measure(5, "a;b")),
    ],
)
def test_a_number_counts_as_it_is_shown(value, code, shown):
    assert as_shown(value, code) == shown
