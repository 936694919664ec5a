import datetime
import io
from urllib.parse import parse_qs, urlsplit

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from selection.answers.reading import read_duty
from selection.batch.outcomes import outcomes_of
from selection.batch.result_table import result_table
from selection.batch.selecting import attempt
from selection.presentation.display import display_for
from tabular.limits import Refused
from tabular.reading import read_sheets
from tabular.writing import csv_bytes, xlsx_bytes
from tests.support.lists import CLEAN, duties, outcomes, understand, workbook
from tests.support.pages import query_of

HEADER = ["Power (hp)", "RPM", "Application", "Motor shaft (in)"]
GOOD = [75, 1780, "centrifugal pump", 2.375]


def table(duty_list):
    plan = duty_list.plan
    answered = [(row, outcomes_of(row, plan, duty_list.catalogue, duty_list.display)) for row in duty_list.rows]
    return list(result_table(plan.headings, answered, "https://example.com/"))


def test_a_small_drive_gets_the_smallest_coupling_and_a_link_to_its_duty(catalogue):
    text = "kW,RPM,Application,Both shafts\n0.37,1400,centrifugal pump,14"
    [found] = outcomes(understand(text, catalogue))
    # Both are 40 mm across and take 14 mm. Renoldflex 40 is 50 mm long, and RX 19 is 66.
    assert found[:4] == ("RF-B", "40", "", "suitable")
    assert found.message == ""
    assert "Parallel offset not given" in found.assumptions
    assert parse_qs(urlsplit(found.link).query) == {
        "power_kw": ["0.37"],
        "speed_rpm": ["1400"],
        "application": ["centrifugal-pump"],
        "driving_shaft_mm": ["14"],
        "driven_shaft_mm": ["14"],
    }


def test_a_cells_own_unit_wins(catalogue):
    found = duties(understand(workbook(List=[HEADER, GOOD, ["55 kW", *GOOD[1:]]]), catalogue))
    assert [duty["power_kw"] for duty in found] == [pytest.approx(55.93, abs=0.005), 55]


def test_a_workbooks_percentage_is_what_it_shows(catalogue):
    book = openpyxl.load_workbook(io.BytesIO(workbook(List=[[*HEADER, "Humidity"], [*GOOD, 0.8]])))
    book["List"]["E2"].number_format = "0%"
    book.save(saved := io.BytesIO())
    assert duties(understand(saved.getvalue(), catalogue))[0]["humidity_percent"] == 80


@pytest.mark.parametrize("blank", ["N/A", "-", "TBD", None])
def test_a_placeholder_in_an_optional_column_is_not_given(catalogue, blank):
    [duty] = duties(understand(workbook(List=[HEADER, [*GOOD[:3], blank]]), catalogue))
    assert set(duty) == {"power_kw", "speed_rpm", "application"}


@pytest.mark.parametrize(
    ("bad", "said"),
    [
        (["=A1*2", *GOOD[1:]], "saved without its result"),
        (["nan", *GOOD[1:]], "Power (hp) “nan”"),
        ([-5, *GOOD[1:]], "above zero"),
        ([75, None, *GOOD[2:]], "Give the speed"),
        ([None, None, None, None, "Area 2"], "holds no duty"),
    ],
)
def test_a_bad_row_gets_its_own_message_and_disturbs_no_other(catalogue, bad, said):
    before, found, after = outcomes(understand(workbook(List=[HEADER, GOOD, bad, GOOD]), catalogue))
    assert said in found.message
    assert (found.type, found.verdict) == ("", "")
    assert before == after
    assert after.verdict == "suitable"


@pytest.mark.parametrize(
    ("bad", "said"),
    [
        ([*GOOD[:3], datetime.datetime(2008, 1, 1)], "Motor shaft (in) “2008-01-01”: This looks like a date"),
        ([*GOOD[:3], "01/01/2008"], "looks like a date"),
        ([*GOOD[:3], datetime.time(1, 30)], "turned this into a time"),
        ([*GOOD[:3], "#REF!"], "formula gives an error"),
        ([*GOOD[:3], "=A2/30"], "saved without its result"),
    ],
)
def test_an_optional_cell_that_cannot_be_read_is_left_out_and_doubted(catalogue, bad, said):
    found, good = outcomes(understand(workbook(List=[HEADER, bad, GOOD]), catalogue))
    assert said in found.message
    assert (bool(found.type), found.verdict, good.verdict) == (True, "consult", "suitable")


def test_a_link_never_selects_without_the_answer_that_failed(catalogue):
    rows = [HEADER, [*GOOD[:3], "big"], [75, 1780, "pump"]]
    bad_shaft, unclear_machine = outcomes(understand(workbook(List=rows), catalogue))
    assert bad_shaft.link == ""
    assert "speed_rpm=1780" in unclear_machine.link


def test_a_comma_that_shifts_a_row_is_noticed(catalogue):
    [found] = outcomes(understand("Load class,RPM,kW\nuniform,1480,7,5", catalogue))
    assert "more cells than the header" in found.message


def test_an_unclear_machine_is_chosen_once_for_all_its_rows(catalogue):
    text = "kW,RPM,Application\n11,1460,Pump\n15,1460,pump\n4,1460,genset"
    [unclear] = understand(text, catalogue).unclear_machines
    assert (unclear.text, unclear.row_count) == ("Pump", 2)
    found = duties(understand(text, catalogue, machines={"pump": "gear-pump"}))
    assert [duty["application"] for duty in found] == ["gear-pump", "gear-pump", "generator"]


def test_a_row_says_why_the_maker_must_be_asked_or_nothing_fits(catalogue):
    text = "kW,RPM,Application\n22,960,passenger lift\n30000,15000,centrifugal compressor"
    lift, compressor = outcomes(understand(text, catalogue))
    assert (lift.verdict, compressor.verdict, compressor.type) == ("consult", "unsuitable", "")
    assert "people" in lift.message
    assert "Speed" in compressor.message


def test_a_geared_row_gets_a_coupling_for_each_side(catalogue):
    first, second = outcomes(understand("kW,Motor speed,Ratio,Load class\n15,1460,40:1,moderate", catalogue))
    assert (first.message[:14], second.message[:15]) == ("Gearbox input.", "Gearbox output.")
    assert read_duty(query_of(second.link), catalogue, display_for()).speed_rpm == 36.5


@pytest.mark.parametrize("tag", ["007", "=A1", "+1", "@here", "-x"])
def test_a_tag_comes_back_as_typed_and_as_text(catalogue, tag):
    rows = table(understand(CLEAN.replace("P-1", tag), catalogue))
    cell = openpyxl.load_workbook(io.BytesIO(xlsx_bytes({"Results": rows}))).active["A2"]
    assert (cell.value, cell.data_type) == (tag, "s")
    assert read_sheets(csv_bytes(rows))[0].rows[1].cells[0] == tag


def test_a_result_file_can_be_sent_again(catalogue):
    rows = table(understand(CLEAN.replace("Tag", "type"), catalogue))
    assert rows[0][0] == "type (input)"
    assert rows[0][5:11] == ["type", "size", "element", "verdict", "order_code", "message"]
    assert table(understand(csv_bytes(rows), catalogue)) == rows


def test_the_limit_counts_duties_not_headings(catalogue):
    heading, row = "A title\nkW,RPM,Load class\n", "11,1460,uniform\n"
    assert len(understand(heading + row * 20_000, catalogue).rows) == 20_000
    with pytest.raises(Refused, match="20000 rows"):
        understand(heading + row * 20_001, catalogue)


@given(cells=st.lists(st.text(max_size=12) | st.sampled_from(["11", "1.480", "pump", '"']), min_size=1, max_size=6))
def test_no_row_can_break_its_neighbours(catalogue, cells):
    header, first, last = CLEAN.replace(",", ";").splitlines()
    duty_list = understand("\n".join([header, first, ";".join(cells), last]), catalogue)
    found = outcomes(duty_list)
    assert (found[0].verdict, found[-1].verdict) == ("suitable", "suitable")


def test_one_figure_in_two_units_must_be_the_same_figure(catalogue):
    text = "kW,HP,RPM,Load class\n4,5,1450,uniform\n11,150,1450,uniform\n,15,1450,uniform"
    found = outcomes(understand(text, catalogue))
    assert [outcome.verdict for outcome in found] == ["suitable", "consult", "suitable"]
    assert ("disagree" in found[1].message, "power_kw=111.85" in found[1].link) == (True, True)


@pytest.mark.parametrize("header", ["Power (MW),RPM,Load class", "RPM,Power (kW),Load class", "MW,rpm"])
def test_a_second_table_is_not_read_under_the_first_ones_header(catalogue, header):
    text = f"Power (kW),RPM,Load class\n11,1450,uniform\n\n{header}\n1.5,990,uniform"
    first, _, second = outcomes(understand(text, catalogue))
    assert (first.verdict, second.verdict) == ("suitable", "")
    assert second.message.startswith("Row 4 starts another table")


def test_the_same_header_in_other_words_stops_no_row(catalogue):
    text = "Power,RPM,Load class\n11,1450,uniform\nLeistung [kW],Drehzahl [1/min],Belastungsart\n1.5,990,uniform"
    assert outcomes(understand(text, catalogue))[-1].verdict == "suitable"


def test_a_result_file_with_a_column_added_loses_its_old_results(catalogue):
    header, *rows = table(understand(CLEAN, catalogue))
    again = understand(csv_bytes([[*header, "Ambient"], *([*row, 40] for row in rows)]), catalogue)
    assert again.plan.headings == (*header[:5], "Ambient")
    assert [duty["ambient_c"] for duty in duties(again)] == [40, 40]


@pytest.mark.parametrize("saved", [csv_bytes, lambda rows: xlsx_bytes({"Results": rows})])
def test_geared_rows_do_not_multiply_when_sent_again(catalogue, saved):
    text = "Power,RPM,Load class,Gear ratio\n" + "15,1460,uniform,40\n" * 2 + "15,1460,uniform,\n" * 2
    first = table(understand(text, catalogue))
    assert len(first) == 1 + 2 * 2 + 2
    assert table(understand(saved(first), catalogue)) == first


def test_a_link_does_not_pass_off_a_filled_in_shaft_as_given(catalogue):
    [found] = outcomes(understand("kW,Poles,Frame,Load class\n11,4,160M,uniform", catalogue))
    assert parse_qs(urlsplit(found.link).query).keys() == {"power_kw", "poles", "motor_frame", "load_class"}


def test_a_first_table_is_not_dropped_for_a_second_with_a_fuller_header(catalogue):
    text = "Power,RPM,Load class\n11,1450,uniform\nRPM,Power (kW),Load class,Motor shaft\n990,15,uniform,42"
    assert [outcome.verdict for outcome in outcomes(understand(text, catalogue))] == ["suitable", "", ""]


def test_a_repeated_duty_is_selected_once(catalogue):
    text = "Tag,Description,kW,rpm\n" + "".join(f"P-{number},CW pump {number},18.4,1471\n" for number in range(20))
    before = attempt.cache_info().misses
    assert len({outcome.type for outcome in outcomes(understand(text, catalogue))}) == 1
    assert attempt.cache_info().misses - before == 1
