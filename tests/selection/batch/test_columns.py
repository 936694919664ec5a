import pytest

from selection.batch.blank_list import template_sheets
from selection.batch.headings import Clarity, meaning_of
from selection.batch.labels import LABELS
from selection.engine.fields import FIELDS
from selection.presentation.display import display_for
from tabular.writing import xlsx_bytes
from tests.support.lists import duties, outcomes, understand


def with_columns(catalogue, headings, cells, **options):
    return understand(f"kW,RPM,Load class,{headings}\n11,1460,uniform,{cells}", catalogue, **options)


@pytest.mark.parametrize(
    ("heading", "field", "unit"),
    [
        ("Power (hp)", "power_kw", "hp"),
        ("power_hp", "power_kw", "hp"),
        ("MotorPowerKW", "power_kw", "KW"),
        ("Motornennleistung in kW", "power_kw", "kW"),
        ("Motor RPM", "speed_rpm", "RPM"),
        ("Velocità (giri/min)", "speed_rpm", "giri/min"),
        ("Torque [lb-in]", "torque_nm", "lb-in"),
        ("T (Nm)", "torque_nm", "Nm"),
        ("Peak torque (%)", "peak_torque_nm", "%"),
        ("Pump shaft dia., in", "driven_shaft_mm", "in"),
        ("Motorwellendurchmesser", "driving_shaft_mm", ""),
        ("Ambient °F", "ambient_c", "°F"),
        ("Anläufe/h", "starts_per_hour", ""),
        ("Misalignment (deg)", "angular_deg", "deg"),
        ("Reversing (Y/N)", "reversing", ""),
        ('Motor shaft (")', "driving_shaft_mm", '"'),
        ('Motor shaft"', "driving_shaft_mm", '"'),
        ("Aplication", "application", ""),
        ("hoursPerDay", "hours_per_day", "h"),
        ("StartsPerHour", "starts_per_hour", ""),
        ("Shaft distance", "shaft_gap_mm", ""),
        ("DBSE", "shaft_gap_mm", ""),
    ],
)
def test_what_people_call_a_column(heading, field, unit):
    meaning = meaning_of(heading)
    assert (meaning.fields, meaning.unit) == ((field,), unit)
    assert meaning.clarity >= Clarity.CLEAR


@pytest.mark.parametrize("name", FIELDS)
def test_every_answer_has_a_label_and_is_a_heading(name):
    assert name in LABELS
    assert meaning_of(name).fields == (name,)


def test_an_api_name_is_metric_whatever_the_readers_units(catalogue):
    text = "power_kw,Speed,Load class,Motor shaft\n11,1460,uniform,2"
    [duty] = duties(understand(text, catalogue, system="us"))
    assert (duty["power_kw"], duty["driving_shaft_mm"]) == (11, 50.8)


@pytest.mark.parametrize(
    ("headings", "cells", "asked"),
    [
        ("Shaft", "42", ["Shaft"]),
        ("Service factor", "1.5", ["Service factor"]),
        ("Misalignment (mm)", "0.1", ["Misalignment (mm)"]),
        ("Absorbed power,Installed power", "9,11", []),
        ("Motor shaft,Driving shaft", "42,48", ["Motor shaft", "Driving shaft"]),
        ("Volts,Shaft", "400,42", []),
        ("Motor shaft,Shaft", "42,38", []),
        ("Shaft", "", []),
    ],
)
def test_a_column_that_could_mean_two_things_is_asked_about(catalogue, headings, cells, asked):
    duty_list = with_columns(catalogue, headings, cells)
    assert [column.name for column in duty_list.questions] == asked
    assert duty_list.is_ready == (not asked)


@pytest.mark.parametrize(
    "text",
    [
        "Power (kVA),RPM,Load class\n100,1500,uniform",
        "Power,RPM,Load class\nkVA,rpm,\n100,1500,uniform",
        "kW,Output speed,Ratio,Load class\n15,36.5,40,uniform",
    ],
)
def test_a_figure_that_may_be_something_else_is_not_taken_silently(catalogue, text):
    assert len(understand(text, catalogue).questions) == 1


def test_the_persons_answer_settles_a_column_and_its_unit(catalogue):
    [duty] = duties(with_columns(catalogue, "Shaft", "2", fields={3: "both_shafts"}, units={3: "in"}))
    assert (duty["driving_shaft_mm"], duty["driven_shaft_mm"]) == (50.8, 50.8)
    assert not with_columns(catalogue, "Shaft", "2", fields={3: "both_shafts"}, units={3: "kg"}).is_ready


def test_columns_about_other_things_are_carried_along(catalogue):
    duty_list = with_columns(catalogue, "Power factor,Fluid temperature,Hours,Description", "0.85,180,8000,spare")
    assert duties(duty_list) == [{"power_kw": 11, "speed_rpm": 1460, "load_class": "uniform"}]


def test_a_running_number_or_a_current_is_not_read(catalogue):
    duty_list = understand("N°,I,kW,Poles,Hz,Load class\n1,21.5,11,4,50,uniform", catalogue)
    assert [column.name for column in duty_list.columns if not column.field] == ["N°", "I"]


def test_a_missing_column_is_named(catalogue):
    assert understand("kW,Machine\n11,genset", catalogue).missing == ["speed_rpm"]


@pytest.mark.parametrize("language", ["en", "de", "it"])
@pytest.mark.parametrize("units", ["metric", "us"])
def test_the_template_is_understood_by_any_reader(catalogue, language, units):
    duty_list = understand(xlsx_bytes(template_sheets(catalogue, display_for(language, units))), catalogue)
    assert [column.name for column in duty_list.columns[1:] if not column.field] == []
    assert [outcome.verdict for outcome in outcomes(duty_list)] == ["suitable"] * 3


@pytest.mark.parametrize("heading", ["Power unit", "power_units", "Leistungseinheit", "Unità potenza", "UOM"])
@pytest.mark.parametrize("line", ["{},{},{},{}", "{3},{0},{1},{2}"])
def test_a_column_of_units_counts_wherever_it_stands(catalogue, heading, line):
    rows = [("Power", "RPM", "Load class", heading), (1.2, 990, "heavy", "MW"), (750, 990, "heavy", "W")]
    text = "\n".join(line.format(*row) for row in rows)
    assert [duty["power_kw"] for duty in duties(understand(text, catalogue))] == [1200, 0.75]


def test_a_part_of_the_plant_is_not_a_unit(catalogue):
    [duty] = duties(with_columns(catalogue, "Unit,Ambient", "F,60"))
    assert duty["ambient_c"] == 60
