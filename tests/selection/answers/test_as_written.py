"""Answers as they are copied from plates, data sheets and lists."""

import pytest


@pytest.mark.parametrize(
    ("name", "expected", "texts"),
    [
        ("power_kw", 75, ["100 hp (75 kW)", "75 kW (100 HP)", "75kW/100hp", "100 hp = 75 kW", "75 kW [ca. 102 PS]"]),
        ("power_kw", 90, ["125 hp / 90 kW", "90 kW, 125 hp"]),
        ("driving_shaft_mm", 47.625, ['1-7/8" (47.6 mm)', "1.875 in / 47.63 mm", '1-7/8", 1/2 x 1/4 key']),
        ("driving_shaft_mm", 48, ["48, 14 x 9", "48 (14x9)", "48 mm, key 14x9", "Ø48 k6, keyway 14", "48 keyed"]),
        ("driving_shaft_mm", 48, ["48 mit Passfeder", "48 mm Nut 14", "48 con chiavetta 14x9", "48 with square key"]),
        ("ambient_c", 40, ["40 °C (104 °F)", "104F / 40C"]),
        ("torque_nm", 500, ["500 Nm (369 lb-ft)"]),
        ("hours_per_day", 24, ["over 10 h", ">10", "more than 16 hours a day", "10+", "über 10 Std.", "oltre 10 ore"]),
        ("hours_per_day", 24, ["continuous", "Dauerbetrieb", "3 shifts", "24x7", "h24"]),
        ("hours_per_day", 10, ["up to 10 h", "8-10", "3 to 10 h/day", "bis 10 Std.", "fino a 10 ore"]),
        ("hours_per_day", 16, ["two shifts", "Zweischichtbetrieb", "2 turni"]),
        ("starts_per_hour", 150, ["150 operations per hour", "150 cycles/h", "150 Schaltungen pro Stunde", "150 c/h"]),
        ("starts_per_hour", 150, ["150 manovre/ora", "120-150", "up to 150 times an hour"]),
    ],
)
def test_a_figure_with_words_around_it(read, name, expected, texts):
    readings = {text: read(**{name: text}) for text in texts}
    assert {text: each.values.get(name) for text, each in readings.items()} == dict.fromkeys(texts, expected)
    assert {read(typed=False, **each.canonical).values[name] for each in readings.values()} == {expected}


def test_two_units_that_disagree_are_a_question(read):
    [question] = read(power_kw="100 hp (55 kW)").errors
    assert [choice.text for choice in question.choices] == ["100 hp", "55 kW"]


@pytest.mark.parametrize("text", ["1480:74", "1480/74", "1480 : 74", "1,480 rpm / 74 rpm", "1480 to 74", "i = 60/3"])
def test_a_ratio_of_two_speeds(read, text):
    assert read(speed_rpm="1480", gear_ratio=text, coupling_position="output").values["speed_rpm"] == 74


def test_a_ratio_with_the_smaller_term_first_is_asked_about(read):
    [question] = read(gear_ratio="74:1480").errors
    assert [choice.text for choice in question.choices] == ["20:1", "0.05:1"]


@pytest.mark.parametrize(
    ("name", "text"), [("gear_ratio", "1480:0"), ("starts_per_hour", "over 10"), ("hours_per_day", ">30")]
)
def test_what_has_no_worst_case_is_refused(read, name, text):
    assert [error.field for error in read(**{name: text}).errors] == [name]


@pytest.mark.parametrize(
    "text", ["30 mm spline", "11/16 square", "splined 1-3/8", "50 tapered", "Keilwelle 30", "30 scanalato", "19 hex"]
)
def test_a_shaft_that_is_not_round_leads_to_an_enquiry(read, say, text):
    [error] = read(driven_shaft_mm=text).errors
    assert say(error.message).startswith("Only round, keyed shafts are covered")


@pytest.mark.parametrize(
    ("text", "hint"), [("0.982in", "type 25 mm"), ("1.1 in", "type 28 mm"), ("25.34", "type 1 in")]
)
def test_a_worn_shaft_of_the_other_system_gets_the_hint(read, say, text, hint):
    assert hint in say(read(driving_shaft_mm=text).warnings["driving_shaft_mm"])


@pytest.mark.parametrize("text", ["1.374 in", "1 3/16 in", "0.75 in", "24.95", "41.98"])
def test_a_worn_shaft_of_its_own_system_gets_none(read, text):
    assert read(driving_shaft_mm=text).warnings == {}


@pytest.mark.parametrize(
    "text", ["between 500 and 1000 rpm", "from 500 to 1000", "zwischen 500 und 1000 U/min", "da 500 a 1000 giri/min"]
)
def test_a_speed_range_in_words_asks_what_is_constant(read, text):
    [question] = read(speed_rpm=text).errors
    assert [choice.text for choice in question.choices] == [f"500-1000 rpm constant {c}" for c in ("torque", "power")]


@pytest.mark.parametrize("language", ["en", "de", "it"])
def test_an_english_plates_comma_marks_thousands(read, language):
    assert read(language, speed_rpm="1,185 RPM").values == {"speed_rpm": 1185}


@pytest.mark.parametrize(
    ("name", "expected", "texts"),
    [
        ("prime_mover", "electric_motor", ["Sq. Cage", "SCIM", "Slip ring", "TEFC", "3-ph sq. cage IM, IP55, IE3"]),
        ("prime_mover", "electric_motor", ["Käfigläufer", "asincrono trifase", "wound rotor motor, no VFD"]),
        ("prime_mover", "variable_speed_motor", ["DC motor", "D.C. shunt", "SCIM with VFD", "Gleichstrommotor"]),
        ("prime_mover", "diesel_engine", ["turbocharged diesel engine"]),
        ("starting", "direct_on_line", ["DOL", "D.O.L.", "DOL starter", "Direktanlauf", "avviamento diretto"]),
        ("starting", "star_delta", ["Y/D", "Y-Δ", "Stern-Dreieck", "star-delta starter", "stella/triangolo"]),
        ("starting", "inverter", ["VFD", "Frequenzumrichter", "via frequency converter"]),
        ("hazardous_area", True, ["Zone 1", "zona 22", "Ex d IIB T4", "II 2G Ex db", "Class I, Div. 2", "Ex", "ATEX"]),
        ("hazardous_area", False, ["safe area", "Safe", "non-hazardous", "non-Ex", "kein Ex-Bereich", "zona sicura"]),
        ("limited_end_float", True, ["sleeve bearings", "Sleeve", "Gleitlager", "cuscinetti a strisciamento"]),
        ("limited_end_float", False, ["ball bearings", "anti-friction", "Wälzlager"]),
        ("strokes", 4, ["four-stroke", "Viertakt", "4 tempi"]),
        ("makers", ("renold", "radicon"), ["Renold and Radicon only", "renold / radicon"]),
        ("vertical", True, ["V1", "IM V1", "vertical", "senkrecht"]),
        ("vertical", False, ["B3", "IMB35", "horizontal", "not vertical"]),
        ("reversing", True, ["both directions", "yes, often"]),
        ("reversing", False, ["non-reversing", "one direction only"]),
    ],
)
def test_an_answer_among_other_words(read, name, expected, texts):
    assert {text: read(**{name: text}).values for text in texts} == {text: {name: expected} for text in texts}


@pytest.mark.parametrize("text", ["air motor", "diesel-electric", "not diesel", "donkey"])
def test_an_unclear_prime_mover_is_asked_about_by_name(read, say, text):
    [question] = read(prime_mover=text).errors
    assert "Diesel engine" in [say(choice.label) for choice in question.choices]


def test_a_shaft_end_gives_its_length_and_a_key_does_not(read):
    reading = read(driving_shaft_mm="Ø42k6 x 110", driven_shaft_mm="48 x 14")
    assert reading.values == {"driving_shaft_mm": 42, "driving_shaft_length_mm": 110, "driven_shaft_mm": 48}
    assert (
        read(system="us", typed=False, **read(driving_shaft_mm="42x110").canonical).values["driving_shaft_length_mm"]
        == 110
    )
