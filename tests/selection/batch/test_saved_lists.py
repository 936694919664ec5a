"""However a list was saved, it is read as the clean one is."""

import pytest

from tests.support.lists import CLEAN, duties, outcomes, understand, workbook

EXPECTED = [
    {"power_kw": 7.5, "speed_rpm": 1480, "application": "centrifugal-pump", "driving_shaft_mm": 38},
    {"power_kw": 0.37, "speed_rpm": 1400, "application": "induced-draught-fan", "driving_shaft_mm": 14},
]
HEADER = ["Tag", "Power (kW)", "RPM", "Driven machine", "Motor shaft"]
ROWS = [["P-1", 7.5, 1480, "centrifugal pump", 38], ["F-2", 0.37, 1400, "ID fan", 14]]
BODY = CLEAN.partition("\n")[2]
GERMAN = (
    "Tag;Leistung [kW];Drehzahl [1/min];Arbeitsmaschine;Ø Motorwelle\r\n"
    "P-1;7,5;1.480;Kreiselpumpe;38\r\nF-2;0,37;1.400;Saugzuggebläse;14\r\n"
)
LISTS = {
    "clean": CLEAN,
    "title, blank row and units row": "Site 4, area 2\n\nTag,Power,Speed,Application,Motor shaft\n,kW,rpm,-,mm\n"
    + BODY,
    "units in brackets": "Tag,Motor,Speed,Application,Motor shaft\n,[kW],[1/min],,[mm]\n" + BODY,
    "units said twice": "Tag,Power (kW),RPM,Application,Motor shaft (mm)\n,kW,rpm,,mm\n" + BODY,
    "groups above the names": ",Motor,,Driven,Motor\nTag,Power,Speed,machine,shaft\n,kW,rpm,,mm\n" + BODY,
    "facts above the header": "Project:,Power station\nAmbient:,see note\nDate:,01/02/2024\n" + CLEAN,
    "Windows-1252 with decimal commas": GERMAN.encode("cp1252"),
    "Unicode text": CLEAN.replace(",", "\t").encode("utf-16"),
    "a declared separator": "sep=;\n" + CLEAN.replace(",", ";"),
    "Italian": "Sigla;Potenza (kW);Giri/min;Macchina condotta;Albero motore\nP-1;7,5;1480;pompa centrifuga;38\n"
    "F-2;0,37;1400;ventilatore a tiraggio indotto;14",
    "three decimals": "kW,RPM,Application,D1\n7.500,1480.000,centrifugal pump,38.000\n0.370,1400.000,ID fan,14",
    "a header on each page": CLEAN.replace("\nF-2", "\n\n" + CLEAN.partition("\n")[0] + "\nF-2"),
    "units in a column": "Power,Unit,Speed,Application,D1\n7.5,kW,1480,centrifugal pump,38\n370,W,1400,ID fan,14",
    "kW beside hp": "kW,hp,RPM,Application,D1\n7.5,10,1480,centrifugal pump,38\n0.37,0.5,1400,ID fan,14",
    "a tag under Equipment": "Equipment,kW,RPM,Service,D1\nP-1,7.5,1480,centrifugal pump,38\nF-2,0.37,1400,ID fan,14",
    "a workbook": workbook(List=[HEADER, *ROWS]),
    "an indented workbook": workbook(List=[[], [None, "Duties"], *([None, *row] for row in (HEADER, *ROWS))]),
    "a cover page": workbook(Cover=[["Enquiry 42"], ["Power", "see list"]], Duties=[HEADER, *ROWS]),
}


@pytest.mark.parametrize("content", LISTS.values(), ids=LISTS)
def test_the_same_duties_and_results(catalogue, content):
    duty_list = understand(content, catalogue)
    assert duties(duty_list) == EXPECTED
    assert [found[:6] for found in outcomes(duty_list)] == [
        found[:6] for found in outcomes(understand(CLEAN, catalogue))
    ]


def test_the_first_sheet_with_duties_is_read_and_the_others_are_named(catalogue):
    content = workbook(Cover=[["Enquiry"]], North=[HEADER, ROWS[0]], South=[HEADER, ROWS[1]])
    duty_list = understand(content, catalogue)
    assert (duty_list.layout.sheet.name, duty_list.other_duty_sheets) == ("North", ["South"])
    assert duties(understand(content, catalogue, sheet=2)) == EXPECTED[1:]


def test_a_list_without_a_header_loses_no_row(catalogue):
    assert not understand(BODY, catalogue).is_ready
    fields = {1: "power_kw", 2: "speed_rpm", 3: "application", 4: "driving_shaft_mm"}
    assert duties(understand(BODY, catalogue, fields=fields)) == EXPECTED


def test_a_first_duty_without_figures_is_not_taken_for_units(catalogue):
    assert len(understand(CLEAN.replace("7.5,1480", "TBD,TBD").replace(",38", ","), catalogue).rows) == 2


def speed(catalogue, text, language="en", **corrections):
    duty = duties(understand(text, catalogue, language, **corrections))[0]
    return duty if isinstance(duty, str) else duty["speed_rpm"]


@pytest.mark.parametrize(
    ("text", "language"),
    [
        ("kW;RPM;Load class\n11;1.480;uniform", "en"),
        ("kW;RPM;Load class\n11;1,480;uniform", "en"),
        ("kW,RPM,Load class\n11,1.480,uniform", "de"),
        ("kW;RPM;Load class\n7,5;14.800;uniform\n5.5;960;uniform", "de"),
    ],
)
def test_a_figure_that_nothing_settles_is_asked_about(catalogue, text, language):
    assert "1480" in speed(catalogue, text, language)
    assert understand(text, catalogue, language).doubtful_figure[0] == 2


@pytest.mark.parametrize(("mark", "rpm"), [(",", 1480), (".", 1.48)])
def test_the_person_settles_the_decimal_mark(catalogue, mark, rpm):
    text = "kW;RPM;Load class\n11;1.480;uniform"
    assert speed(catalogue, text, decimal_mark=mark) == rpm
    assert understand(text, catalogue, decimal_mark=mark).doubtful_figure is None


def test_a_workbooks_number_is_never_ambiguous(catalogue):
    assert speed(catalogue, workbook(List=[["kW", "RPM", "Load class"], [11, 1.485, "uniform"]]), "de") == 1.485


def test_a_shaft_that_may_be_in_inches_raises_no_doubt_about_the_decimal_mark(catalogue):
    assert understand("hp,RPM,Load class,Motor shaft\n75,1780,uniform,2.375", catalogue).doubtful_figure is None
