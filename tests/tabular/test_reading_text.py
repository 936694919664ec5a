import pytest

from tabular.cells import column_letter, is_date
from tabular.decimals import ambiguous_figure, decimal_marks
from tabular.limits import MAX_BYTES, Refused
from tabular.reading import read_sheets

TABLE = [("Tag", "Größe", "Wärme °C"), ("007", "7,5", "Rührwerk, groß"), ("P-2", '2-3/8"', "Gebläse")]
SEMICOLONS = "\r\n".join(";".join(row) for row in TABLE)


def cells(content, **options):
    [sheet] = read_sheets(content, **options)
    return [row.cells for row in sheet.rows]


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252", "cp850", "mac_roman"]
)
def test_any_encoding_gives_the_same_cells(encoding):
    assert cells(SEMICOLONS.encode(encoding)) == TABLE


def test_a_cyrillic_code_page_is_found_or_can_be_named():
    text = "Tag;Note\nP1;Центробежный насос охлаждающей воды\nP2;Ленточный конвейер первого цеха"
    assert cells(text.encode("cp1251"))[1] == ("P1", "Центробежный насос охлаждающей воды")
    assert cells("a;b\n1;Łódź".encode("cp1250"), encoding="cp1250")[1] == ("1", "Łódź")


def test_one_stray_byte_does_not_spoil_a_utf_8_file():
    assert cells(SEMICOLONS.encode() + b"\nP-3;Go\xeb;x") == [*TABLE, ("P-3", "Go\ufffd", "x")]


@pytest.mark.parametrize(
    "text",
    [
        SEMICOLONS.replace(";", "\t"),
        SEMICOLONS.replace(";", " | "),
        SEMICOLONS.replace(";", "   "),
        SEMICOLONS.replace("\r\n", "\r"),
        SEMICOLONS.replace("\r\n", ";;\n\n;;;\n"),
        "sep=;\n" + SEMICOLONS,
        'Tag,Größe,Wärme °C\n007,"7,5","Rührwerk, groß"\nP-2,"2-3/8""",Gebläse',
        'Tag, Größe, Wärme °C\n="007", "7,5" , "Rührwerk, groß"\nP-2, 2-3/8", Gebläse',
    ],
)
def test_any_separator_gives_the_same_cells(text):
    assert cells(text) == TABLE


def test_decimal_commas_do_not_outvote_semicolons():
    assert cells("a;b;c\n7,5;1480,5;42,5")[1] == ("7,5", "1480,5", "42,5")


def test_rows_keep_their_line_numbers():
    [sheet] = read_sheets('a,b\n\n1,"two\nlines"\n3,4')
    assert [(row.number, row.cells) for row in sheet.rows] == [
        (1, ("a", "b")),
        (3, ("1", "two\nlines")),
        (5, ("3", "4")),
    ]


@pytest.mark.parametrize("last_row", ["P3,5,42", 'P3,5,2"'])
def test_a_stray_quote_swallows_no_other_row(last_row):
    rows = cells(f'tag,kW,shaft\n"P1,3,38\nP2,4,40\n{last_row}')
    assert rows[1:] == [('"P1', "3", "38"), ("P2", "4", "40"), tuple(last_row.split(","))]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "empty"),
        (b"\n;;\n", "empty"),
        (b"x" * (MAX_BYTES + 1), "larger than 10 MB"),
        (b"1,2\n" * 20_051, "more than 20000 rows"),
        (b"x," * 201, "more than 200 columns"),
        (b"%PDF-1.7\n", "not a table"),
        (b"\x89PNG\r\n\x1a\n" + bytes(range(256)), "not a table"),
        (b"\xd0\xcf\x11\xe0" + bytes(100), "damaged"),
        (b"PK\x03\x04 cut short", "damaged"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_refusal_names_its_cause(content, cause):
    with pytest.raises(Refused, match=cause):
        read_sheets(content)


@pytest.mark.parametrize(
    ("texts", "marks"),
    [
        (["7,5 kW", "1.480"], {","}),
        (["0.125", "1,480"], {"."}),
        (["1.480,5"], {","}),
        (["1,000,000"], {"."}),
        (["1.480", "11", 7.5, "01.02.2024"], set()),
        (["7,5", "5.5"], {".", ","}),
    ],
)
def test_evidence_of_the_decimal_mark(texts, marks):
    assert decimal_marks(texts) == marks


def test_only_three_digits_after_a_mark_are_ambiguous():
    found = [ambiguous_figure(cell) for cell in ("1.480 rpm", "0.480", "1.48", "1.480,5", 1.485)]
    assert found == ["1.480", None, None, None, None]


def test_dates_are_told_from_fractions():
    assert all(map(is_date, ["01/01/2008", "1/1/08", "2008-01-01 00:00:00", "07. Mai", "8-Mar", "Jan-08", "1.1.2008"]))
    assert not any(map(is_date, ["1-1/8", "3/8", "1.480", "1.000.000", "300-1800", "5 mm"]))


def test_column_letters():
    assert [column_letter(column) for column in (0, 25, 26, 199)] == ["A", "Z", "AA", "GR"]


@pytest.mark.parametrize("note", ["Check:\nbore, key, gap, guard", "line\n" * 80 + "end"])
def test_a_note_of_many_lines_or_commas_stays_one_cell(note):
    assert cells(f'Tag,kW,Notes\nA,11,"{note}"\nB,15,x')[1:] == [("A", "11", note), ("B", "15", "x")]


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("水泵", "gbk"),
        ("冷却水泵电机 引风机", "gbk"),
        ("40 °C ± 2 × 3", "gbk"),
        ("Kühlturm – Süd", "gbk"),
        ("냉각수 펌프 전동기 송풍기", "cp949"),
        ("BOMBA DE ALIMENTAÇÃO", "cp1252"),
        ("Größe", "cp1252"),
    ],
)
def test_a_few_words_or_signs_tell_the_code_page(text, encoding):
    assert cells(f"a;b\n1;{text}".encode(encoding))[1] == ("1", text)
