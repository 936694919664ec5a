import datetime
import io
import zipfile

import openpyxl
import pytest

from tabular.cells import Fault, Measure
from tabular.limits import MAX_UNPACKED_BYTES, Refused
from tabular.reading import read_sheets
from tabular.writing import Link, csv_bytes, csv_lines, xlsx_bytes

RISKY = ["=A1", "+49 30", "-B2", "@SUM(A1)", "007", "{=A1}", "<r>bold</r>", "http://example.com/"]


@pytest.fixture
def book():
    return openpyxl.Workbook()


def saved(book):
    output = io.BytesIO()
    book.save(output)
    return output.getvalue()


def test_cells_keep_their_kind(book):
    book.active.append([" P1 ", 7.5, True, datetime.datetime(2008, 1, 1), "#REF!", "=B1*2", 1.5, 75, 7, 1480])
    for place, code in {"G1": "0%", "H1": '0.0 "hp"', "I1": "000", "J1": "#,##0"}.items():
        book.active[place].number_format = code
    [sheet] = read_sheets(saved(book))
    assert sheet.rows[0].cells == (
        *("P1", 7.5, True, datetime.datetime(2008, 1, 1), Fault("#REF!"), Fault("=B1*2")),
        *(Measure(150, "%"), Measure(75, "hp"), "007", 1480),
    )


def test_sheets_that_hold_something_come_with_their_names_and_row_numbers(book):
    book.create_sheet("Duties")["B3"] = "x"
    book.create_sheet("Old")["A1"] = "y"
    book["Old"].sheet_state = "hidden"
    duties, old = read_sheets(saved(book))
    assert (duties.name, duties.hidden, duties.rows[0].number, duties.rows[0].cells) == ("Duties", False, 3, ("", "x"))
    assert old.hidden


def test_a_cell_merged_downwards_counts_for_each_of_its_rows(book):
    for row in (["P1", 60], ["P2"], ["P3"]):
        book.active.append(row)
    book.active.merge_cells("B1:B2")
    assert [row.cells for row in read_sheets(saved(book))[0].rows] == [("P1", 60), ("P2", 60), ("P3",)]


def test_formatting_in_the_far_corner_costs_nothing_and_a_value_there_is_refused(book):
    book.active["A1"] = "x"
    book.active["XFD1048576"].number_format = "0.00"
    assert len(read_sheets(saved(book))[0].rows) == 1
    book.active["XFD1048576"] = 1
    with pytest.raises(Refused, match="200 columns"):
        read_sheets(saved(book))


def test_too_many_rows_are_refused():
    with pytest.raises(Refused, match="20000 rows"):
        read_sheets(xlsx_bytes({"Long": [[1]] * 20_051}))


@pytest.mark.parametrize(
    ("name", "size", "cause"),
    [
        ("xl/workbook.xml", MAX_UNPACKED_BYTES + 1, "unpacks to more than 50 MB"),
        ("word/document.xml", 1, "not an XLSX"),
    ],
)
def test_archives_that_are_refused(name, size, cause):
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr(name, bytes(size))
    with pytest.raises(Refused, match=cause):
        read_sheets(output.getvalue())


def test_text_stays_text_in_a_workbook():
    data = xlsx_bytes({"List": [["header"], [*RISKY, -20, Link("https://example.com/a?b=1")]]})
    *texts, number, link = openpyxl.load_workbook(io.BytesIO(data))["List"][2]
    assert [(cell.value, cell.data_type, cell.hyperlink) for cell in texts] == [(text, "s", None) for text in RISKY]
    assert number.value == -20
    assert link.hyperlink.target == "https://example.com/a?b=1"


def test_formulas_are_disarmed_in_csv_and_come_back_as_typed():
    assert list(csv_lines([["=A1", "+49", "-B2", "@x", "007", "-20", None]])) == ["'=A1,'+49,'-B2,'@x,007,-20,\r\n"]
    assert read_sheets(csv_bytes([RISKY]))[0].rows[0].cells == tuple(RISKY)


def test_semicolons_bring_decimal_commas():
    assert csv_bytes([["ä", 7.5]], ";") == "\ufeffä;7,5\r\n".encode()


@pytest.mark.parametrize(
    "code", ['0.0 "MW"_)', '_(* 0.0" MW"_)', r"0.0\ \M\W_ ;[Red]\-0.0", r"0.0\ [$MW]", '"MW "0.0', r"[$MW-409]\ 0.0"]
)
def test_a_unit_is_found_wherever_a_number_format_puts_it(book, code):
    book.active["A1"], book.active["A1"].number_format = 1.5, code
    assert read_sheets(saved(book))[0].rows[0].cells == (Measure(1.5, "MW"),)


def test_a_text_too_long_for_a_cell_says_where_it_was_cut():
    text = openpyxl.load_workbook(io.BytesIO(xlsx_bytes({"List": [["x" * 40_000]]}))).active["A1"].value
    assert (len(text), "cut here" in text[-100:]) == (32_767, True)
