import io
import json

import pytest
from django.core.management import CommandError, call_command

from selection.engine.fields import FIELDS
from selection.terminal.flags import flag_of

pytestmark = pytest.mark.usefixtures("db")

PUMP = ("--power", "75hp", "--speed", "1780", "--application", "centrifugal pump")


def select(*arguments):
    output = io.StringIO()
    call_command("select", *arguments, stdout=output)
    return output.getvalue()


def test_json_is_the_apis_answer(client):
    duty = {"power_kw": 11, "speed_rpm": 1460, "application": "generator", "reversing": True}
    flags = ("--power", "11 kW", "--speed-rpm", "1460", "--application", "genset", "--reversing", "--json")
    assert json.loads(select(*flags)) == client.post("/api/v1/selections", duty, "application/json").json()


def test_the_table_echoes_the_duty_and_shows_one_line_for_each_range():
    table = select("--power", "0.37", "--speed", "1400", "--load-class", "uniform", "--driving-shaft", "14")
    assert "Power: 0.37\u00a0kW" in table
    assert "2  Brown Europe  RX 19 92ShA" in table
    assert table.count("Brown Europe") == 1
    assert "Driven shaft not given" in table


def test_all_lists_every_type_and_the_rejected():
    table = select(*PUMP, "--all")
    assert table.count("Brown Europe") == 3
    assert "HTB" in table.partition("Why not the others")[2]


def test_when_nothing_fits_it_says_why():
    table = select("--power", "30 MW", "--speed", "15000", "--load-class", "uniform")
    assert "Nothing fits" in table
    assert "Speed:" in table.partition("Why not the others")[2]


def test_us_units_apply_to_bare_numbers_but_not_to_a_flag_that_names_its_unit():
    flags = ("--units", "us", "--power", "100", "--speed", "1780", "--load-class", "heavy", "--driven-shaft-mm", "60")
    duty = json.loads(select(*flags, "--json"))["duty"]
    assert (duty["power_kw"], duty["driven_shaft_mm"]) == (pytest.approx(74.57, abs=0.005), 60)
    assert "Ø in" in select(*flags)


def test_german_reads_its_own_number_format():
    flags = ("--language", "de", "--power", "7,5", "--speed", "1.480", "--application", "Kreiselpumpe", "--json")
    duty = json.loads(select(*flags))["duty"]
    assert (duty["power_kw"], duty["speed_rpm"]) == (7.5, 1480)


def test_a_gearbox_gives_both_answers():
    answers = json.loads(select(*PUMP, "--gear-ratio", "40", "--json"))
    assert {side: answer["duty"]["speed_rpm"] for side, answer in answers.items()} == {"input": 1780, "output": 44.5}


def test_every_error_names_its_flag():
    with pytest.raises(CommandError) as raised:
        select("--power", "100 kVA", "--application", "gea")
    lines = dict(line.split(": ", 1) for line in str(raised.value).splitlines())
    assert set(lines) == {"--power", "--application", "--speed"}
    assert "“Gear pump”" in lines["--application"]
    assert raised.value.returncode == 2


def test_the_installed_command_has_a_flag_for_every_answer_and_takes_negative_figures(site):
    words = site.run("select", "--help").stdout.split()
    assert [name for name in FIELDS if flag_of(name) not in words] == []
    assert json.loads(site.run("select", *PUMP, "--ambient", "-4F", "--json").stdout)["duty"]["ambient_c"] == -20


def test_a_sheets_link_does_not_pass_off_a_filled_in_shaft_as_given():
    url = json.loads(select(*PUMP, "--motor-frame", "365T", "--json"))["candidates"][0]["sheet_url"]
    assert "motor_frame=" in url
    assert "driving_shaft_mm" not in url
