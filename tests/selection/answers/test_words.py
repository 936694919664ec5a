import pytest

from selection.engine.validation import InvalidDuty


@pytest.mark.parametrize(
    ("name", "expected", "texts"),
    [
        ("reversing", True, ["yes", "Ja", "sì", "X", "on", "TRUE", "1", "1.0"]),
        ("reversing", False, ["no", "nein", "false", "0", "0.0", "0,00", "off"]),
        ("prime_mover", "diesel_engine", ["diesel_engine", "Diesel", "diesel engine", "Dieselmotor", "motore diesel"]),
        ("prime_mover", "variable_speed_motor", ["VFD", "variable-speed motor", "motore a velocita variabile"]),
        ("load_class", "moderate", ["Moderate", "mäßig", "maessig", "urti moderati"]),
        ("hub_fit", "taper_bush", ["taper bush", "Taper-Lock", "bussola conica"]),
        ("converter", "lci_12", ["LCI 12", "12-pulse"]),
        ("flywheel", "SAE 11.5", ["SAE 11.5", "sae11,5", "11.5", "11½", 'SAE 11-1/2"', "SAE J620 11.5"]),
        ("flywheel", "SAE 14", ["SAE14", "14", "SAE-14"]),
        ("flywheel", "unknown", ["unknown", "Unbekannt"]),
        ("mill_motor_frame", "280M", ["280M", "280 m"]),
        ("mill_motor_frame", "612", ["612", "AISE 612"]),
        ("application", "centrifugal-pump", ["centrifugal-pump", "Centrifugal pumps", "Kreiselpumpe"]),
    ],
)
def test_choices_take_peoples_words(read, name, expected, texts):
    assert [read(**{name: text}).values for text in texts] == [{name: expected}] * len(texts)


@pytest.mark.parametrize("text", ["", "  ", "N/A", "n/a", "-", "–", "TBD", "?", None])
def test_blanks_are_not_given(read, text):
    reading = read(driven_shaft_mm=text, reversing=text, application=text)
    assert (reading.values, reading.errors, reading.canonical) == ({}, [], {})


def test_none_is_not_given_where_a_drive_can_lack_the_thing(read):
    reading = read(brake_torque_nm="no", peak_torque_nm="None", flywheel="none", gear_ratio="keine")
    assert (reading.values, reading.errors) == ({}, [])
    assert [error.field for error in read(ambient_c="none").errors] == ["ambient_c"]


def test_an_unknown_figure_is_not_given_but_an_unknown_gearbox_is_still_there(read):
    reading = read(shaft_gap_mm="Unknown", offset_mm="not known", gear_ratio="unknown")
    assert (reading.values, [error.field for error in reading.errors]) == ({}, ["gear_ratio"])


def test_names_that_are_not_answers_are_ignored(read):
    assert read(sort="mass", format="pdf", power_kw="11").canonical == {"power_kw": "11"}


@pytest.mark.parametrize(("name", "text"), [("application", "centri"), ("prime_mover", "gas"), ("motor_frame", "56")])
def test_a_word_with_several_meanings_is_a_question(read, name, text):
    reading = read(**{name: text})
    [question] = reading.errors
    assert reading.values == {}
    assert len(question.choices) > 1
    assert all(read(**{name: choice.text}).errors == [] for choice in question.choices)


def test_a_housing_is_not_taken_for_a_flywheel(read, say):
    [question] = read(flywheel="SAE 3").errors
    assert "housing" in say(question.message)
    assert "SAE 11.5" in [choice.text for choice in question.choices]


def test_a_vee_engine_can_be_named_by_its_layout(read):
    assert read(cylinders="V12").values == {"cylinders": 12, "vee": True}
    assert read(cylinders="6 cyl").values == {"cylinders": 6}


def test_a_partial_set_has_no_errors_but_is_no_duty(read):
    reading = read(power_kw="11", prime_mover="diesel")
    assert reading.errors == []
    assert [error.field for error in reading.missing] == ["speed_rpm", "application", "cylinders"]
    with pytest.raises(InvalidDuty) as refusal:
        reading.duty()
    assert refusal.value.errors == reading.missing


def test_a_bad_answer_is_not_also_reported_as_missing(read):
    reading = read(torque_nm="lots", speed_rpm="fast", load_class="bumpy")
    assert [error.field for error in reading.errors] == ["torque_nm", "speed_rpm", "load_class"]
    assert reading.missing == []


def test_answers_that_contradict_each_other(read):
    assert [error.field for error in read(power_kw="11", torque_nm="70").errors] == ["torque_nm"]


def test_service_factors_reach_the_duty(read):
    duty = read(power_kw="11", speed_rpm="1460", load_class="uniform", service_factor_viva="2,5").duty()
    assert duty.service_factors == {"viva": 2.5}
    assert read(service_factor_rx="0.5").errors[0].field == "service_factor_rx"
