import pytest

from selection.answers.names import knows_unit
from selection.answers.problems import Unreadable
from selection.answers.quantities import read_quantity
from selection.presentation.display import display_for

LANGUAGES = ("en", "de", "it")
SPELLINGS = [
    ("power_kw", 55.93, ["75 hp", "75HP", "75 bhp", "75 h.p.", "P = 75 hp", "ca. 75 hp", "\ufeff75\u00a0hp "]),
    ("power_kw", 73.55, ["100 PS", "CV 100", "100 CV", "100ps"]),
    ("power_kw", 7.5, ["7,5 kW", "7.5kw", "7½ kW", "7500 W", "7 1/2 KW", "7 500 W", "７.５ kW", "7,50"]),
    ("power_kw", 0.37285, ["1/2 hp", ".5 hp", "½ hp", "0,500 hp"]),
    ("power_kw", 1200, ["1.2 MW", "1.2 mw", "1,200.0 kW", "1.200,00 kW", "1.2e3 kW", "1.200.000 W"]),
    ("speed_rpm", 1480, ["1480", "1 480", "1'480", "1’480", "1\u202f480", "1480 r/min", "1480 min-1", "1480 min⁻¹"]),
    ("speed_rpm", 1480, ["1480 U/min", "1480 giri/min", "1480 1/min", "1.480 1/min", "1480/min", "n=1480 R.P.M."]),
    ("speed_rpm", 1432.4, ["150 rad/s", "1432,4 rpm max.", "1432.4 RPM @ 50Hz"]),
    ("torque_nm", 508.4, ["4500 lb-in", "4500 in-lbs", "4500 lbf·in", "375 ft-lb", "375 lb.ft", "375 foot pounds"]),
    ("torque_nm", 2400, ["2.4 kNm", "240 daNm", "2,4 kN·m", "2400 N m", "0.0024 MNm", "2400000 mNm"]),
    ("torque_nm", 490.3, ["50 kgm", "50 kgf·m", "50 kpm"]),
    ("driving_shaft_mm", 60.325, ['2-3/8"', "2 3/8 in", "2⅜″", "2.375”", "2.3/8''", "2,375 Zoll", "2 - 3/8 inch"]),
    ("driving_shaft_mm", 42, ["Ø42", "φ42", "42 k6", "42mm", "4,2 cm", "42 m6", "42H7", "⌀ 42 mm j6", "42x110"]),
    ("driving_shaft_mm", 42, ["dia. 42", "42 dia", "d=42", "Ø42k6 x 110", "0.042 m"]),
    ("offset_mm", 0.127, ["5 mils", "5 thou", '0.005"', '0.010" TIR', "10 mils (T.I.R.)", "127 µm", "0,254 TIR"]),
    ("offset_mm", 0.127, ['TIR 0.010"', "T.I.R. = 10 mils", "<5 mils", "≤ 0,127"]),
    ("driven_shaft_mm", 34.925, ['1 6/16"', "1-12/32 in"]),
    ("speed_rpm", 1480, ["1480 revs per minute", "1480 tr/mn"]),
    ("axial_mm", 2, ["±2", "+/- 2 mm"]),
    ("angular_deg", 0.5, ["0.5°", "0,5 deg", "30'", "30′", "0°30'", "½º", "0,5 Grad"]),
    (
        "angular_deg",
        0.0573,
        ["1 mil/in", "0.1 mm/100 mm", "1 mrad", "1 mm/m", "0.2mm/200", "0,1mm/100mm", "1 thou per inch"],
    ),
    ("ambient_c", 60, ["140 °F", "140F", "140 deg F", "60 ºC", "60℃", "60 oC", "333.15 K", "60°"]),
    ("ambient_c", -20, ["−20", "-20°C", "– 20 C", "-4 °F"]),
    ("hours_per_day", 24, ["24", "24 h", "24h/day", "24/7", "24 Std.", "24 ore al giorno", "24 hours per day"]),
    ("starts_per_hour", 120, ["120", "120/h", "120 per hour", "2/min", "120 starts/hr"]),
    ("humidity_percent", 80, ["80", "80%", "80 % RH"]),
    ("service_factor_rx", 1.25, ["1.25", "1,25", "1.250", "1,250"]),
]


@pytest.mark.parametrize(("name", "expected", "texts"), SPELLINGS)
def test_spellings_give_one_value_in_every_language(read, name, expected, texts):
    for text in texts:
        for language in LANGUAGES:
            reading = read(language, **{name: text})
            value = reading.values.get(name) or reading.values.get("service_factors", {}).get("rx")
            assert (reading.errors, value) == ([], pytest.approx(expected, rel=2e-4)), (text, language)


@pytest.mark.parametrize(("language", "text"), [("en", "1,480"), ("de", "1.480"), ("it", "1.480")])
def test_the_readers_thousands_mark_is_taken_as_such(read, language, text):
    assert read(language, speed_rpm=text).values == {"speed_rpm": 1480}


@pytest.mark.parametrize(
    ("language", "name", "text", "readings"),
    [
        ("en", "speed_rpm", "1.480", [1480, 1.48]),
        ("de", "speed_rpm", "1,480", [1480, 1.48]),
        ("it", "speed_rpm", "n = 1,485 giri/min", [1485, 1.485]),
        ("en", "power_kw", "1.125 kW", [1125, 1.125]),
        ("de", "torque_nm", "12,500 Nm", [12500, 12.5]),
        ("en", "speed_rpm", "14801/min", [1480, 14801]),
        ("en", "driving_shaft_mm", '11/8"', [28.575, 34.925]),
        ("en", "driving_shaft_mm", "1.875", [47.625, 1.875]),
        ("en", "driving_shaft_mm", "1 7/8", [47.625, 1.875]),
        ("en", "shaft_gap_mm", "1/8", [3.175, 0.125]),
        ("en", "gear_ratio", "1:40", None),
    ],
)
def test_ambiguous_text_is_a_question_whose_choices_settle_it(read, language, name, text, readings):
    [question] = read(language, **{name: text}).errors
    answered = [read(language, **{name: choice.text}) for choice in question.choices]
    assert question.field == name
    assert [reading.errors for reading in answered] == [[], []]
    if readings:
        assert [reading.values[name] for reading in answered] == readings
    else:
        assert [reading.canonical[name] for reading in answered] == ["40:1", "0.025:1"]


def test_a_question_about_one_end_of_a_range_keeps_the_rest(read):
    [question] = read(speed_rpm="300 - 1.800 rpm constant power").errors
    assert question.choices[0].text == "300 - 1800 rpm constant power"


def test_a_bare_shaft_is_questioned_when_its_torque_points_to_the_other_unit(read):
    [question] = read(power_kw="75 hp", speed_rpm="1780", driving_shaft_mm="1.875").errors
    assert [choice.text for choice in question.choices] == ["1.8750 in", "1.8750 mm"]
    assert read(power_kw="500", speed_rpm="100", driven_shaft_mm="8").errors[0].choices[0].text == "8 in"
    assert read(power_kw="0.09", speed_rpm="1400", driven_shaft_mm="8").errors == []
    assert read(system="us", power_kw="15", speed_rpm="1780", driven_shaft_mm="42").errors[0].choices[0].text == "42 mm"
    assert read(system="us", driven_shaft_mm="42 k6").values == {"driven_shaft_mm": 42}


@pytest.mark.parametrize(
    "text",
    [
        "nan",
        "inf",
        "-inf",
        "1e999",
        "9**9**9",
        "42 kg",
        "10³",
        "4 2",
        "1,2,3",
        "1/0",
        "28/32",
        "40-45",
        "abc",
        "-5",
        "0",
    ],
)
@pytest.mark.parametrize("typed", [True, False])
def test_nonsense_is_an_error_on_its_own_field(read, text, typed):
    reading = read(typed=typed, driving_shaft_mm=text, power_kw="11")
    assert [error.field for error in reading.errors] == ["driving_shaft_mm"]
    assert reading.values == {"power_kw": 11}
    assert reading.canonical == {"power_kw": "11"}


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("power_kw", "100 kVA", "is not shaft power"),
        ("power_kw", "11/15 kW", "Give one figure"),
        ("power_kw", "500 Nm", "“Nm” is not a unit for this figure"),
        ("power_kw", "7" * 100_000, "at most 200 characters"),
        ("driving_shaft_mm", "1/1/2008", "looks like a date"),
        ("driving_shaft_mm", "08-May", "looks like a date"),
        ("driving_shaft_mm", "2008-01-01 00:00:00", "looks like a date"),
        ("hours_per_day", "25", "at most 24 h"),
        ("cylinders", "6.5", "whole number"),
        ("poles", "3", "even number"),
    ],
    ids=lambda value: value[:20],
)
def test_an_error_names_its_cause(read, say, name, text, cause):
    [error] = read(**{name: text}).errors
    assert cause in say(error.message)


def test_a_bare_number_is_in_the_readers_units_when_typed_and_metric_in_a_url(read):
    texts = {"power_kw": "75", "torque_nm": "", "ambient_c": "140", "driven_shaft_mm": "2.375", "speed_rpm": "1.480"}
    assert read("de", "us", **texts).values == pytest.approx(
        {"power_kw": 55.9275, "ambient_c": 60, "driven_shaft_mm": 60.325, "speed_rpm": 1480}, rel=1e-5
    )
    in_url = read("de", "us", typed=False, **texts)
    assert in_url.values == {"power_kw": 75, "ambient_c": 140, "driven_shaft_mm": 2.375, "speed_rpm": 1.48}
    assert "speed_rpm" in in_url.warnings
    assert read("en", "us", typed={"ambient_c"}, power_kw="75", ambient_c="140").values == {
        "power_kw": 75,
        "ambient_c": 60,
    }


def test_a_column_gives_its_unit_and_a_cell_overrules_it(read):
    units = {"power_kw": "hp", "offset_mm": "mils TIR", "peak_torque_nm": "%", "driven_shaft_mm": "in"}
    values = read(units=units, power_kw="75", offset_mm="10", driven_shaft_mm=1.125).values
    assert values == pytest.approx({"power_kw": 55.9275, "offset_mm": 0.127, "driven_shaft_mm": 28.575}, rel=1e-5)
    assert read(units=units, power_kw="55 kW").values == {"power_kw": 55}
    assert read(units=units, torque_nm="100", peak_torque_nm="150").values["peak_torque_nm"] == 150
    assert read(units=units, power_kw="75").canonical == {"power_kw": "55.9274903687"}
    assert knows_unit("power_kw", "PS")
    assert not knows_unit("power_kw", "rpm")


def test_a_file_gives_its_decimal_mark_and_a_workbook_cell_is_exact(read):
    assert read(decimal_mark=",", speed_rpm="1.480").values == {"speed_rpm": 1480}
    assert read("de", power_kw=1.125, speed_rpm=1480, reversing=True, flywheel=11.5).values == {
        "power_kw": 1.125,
        "speed_rpm": 1480,
        "reversing": True,
        "flywheel": "SAE 11.5",
    }


@pytest.mark.parametrize(
    ("language", "system", "name", "text", "echo"),
    [
        ("en", "metric", "power_kw", "75hp", "75 hp = 55.93 kW"),
        ("de", "metric", "driving_shaft_mm", '2-3/8"', "2,375 in = 60,325 mm"),
        ("en", "us", "power_kw", "55 kW", "55 kW = 73.76 hp"),
        ("en", "us", "power_kw", "75", "75 hp"),
        ("en", "metric", "speed_rpm", "1,480", "1480 rpm"),
        ("en", "metric", "offset_mm", '0.010" TIR', "0.01 in TIR = 0.127 mm"),
    ],
)
def test_what_was_understood_is_echoed(read, language, system, name, text, echo):
    said = display_for(language, system).text(read(language, system, **{name: text}).echoes[name])
    assert said.replace("\u00a0", " ") == echo


@pytest.mark.parametrize(
    ("kind", "text", "expected"),
    [
        ("inertia", "2,5 kg·m²", 2.5),
        ("inertia", "WR² 100 lb·ft²", 4.214),
        ("inertia", "1000 lb-in^2", 0.29264),
        ("inertia", "GD² = 10 kgm2", 2.5),
        ("inertia", "10 kgm² (GD2)", 2.5),
        ("stiffness", "0.4 MNm/rad", 400_000),
        ("stiffness", "1e6 lb-in/rad", 112_985),
        ("stiffness", "100 Nm/°", 5729.6),
    ],
)
def test_figures_for_the_torsional_check(kind, text, expected):
    assert read_quantity(text, kind, display_for()).value == pytest.approx(expected, rel=1e-4)


def test_a_lone_figure_is_metric_in_a_url_and_wr2_needs_its_unit():
    us = display_for("en", "us")
    assert read_quantity("100", "inertia", us, typed=False).value == 100
    assert read_quantity("100", "inertia", us).value == pytest.approx(4.214, rel=1e-4)
    with pytest.raises(Unreadable):
        read_quantity("WR2 100", "inertia", display_for())


def test_a_columns_continental_speed_unit_settles_the_thousands_mark(read):
    assert read(speed_rpm="1.480", units={"speed_rpm": "1/min"}).values == {"speed_rpm": 1480}
    assert read(speed_rpm="1.480", units={"speed_rpm": "rpm"}).errors
