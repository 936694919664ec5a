import pytest

MOTOR = {"power_kw": "11", "speed_rpm": "1460"}


@pytest.mark.parametrize(
    ("texts", "name", "hint"),
    [
        ({"driving_shaft_mm": '0.984"'}, "driving_shaft_mm", "0.984 in is 25 mm"),
        ({"driving_shaft_mm": "47.6"}, "driving_shaft_mm", "inch shaft"),
        ({"power_kw": "7500"}, "power_kw", "type 7500 W"),
        ({"power_kw": "750", "speed_rpm": "1400", "driven_shaft_mm": "19"}, "power_kw", "type 750 W"),
        ({"power_kw": "110", "speed_rpm": "146", "driven_shaft_mm": "42"}, "driven_shaft_mm", "far too thin"),
        (MOTOR | {"gear_ratio": "40", "gearbox_output_shaft_mm": "42"}, "gearbox_output_shaft_mm", "far too thin"),
        (MOTOR | {"peak_torque_nm": "2.2"}, "peak_torque_nm", "below the running torque"),
        ({"speed_rpm": "50"}, "speed_rpm", "50 Hz"),
        ({"offset_mm": "15"}, "offset_mm", "15 mils"),
        ({"angular_deg": "30"}, "angular_deg", "minutes of arc"),
        ({"humidity_percent": "0.8"}, "humidity_percent", "80 %"),
    ],
)
def test_a_likely_slip_is_pointed_out_and_never_blocks(read, say, texts, name, hint):
    reading = read(**texts)
    assert hint in say(reading.warnings[name])
    assert reading.errors == []


@pytest.mark.parametrize(
    "texts",
    [
        MOTOR | {"driving_shaft_mm": "42", "driven_shaft_mm": '1-1/8"', "peak_torque_nm": "200%"},
        MOTOR | {"gear_ratio": "40", "driving_shaft_mm": "42", "driven_shaft_mm": "80"},
        MOTOR | {"gear_ratio": "40", "coupling_position": "output", "gearbox_input_shaft_mm": "38"},
        {"power_kw": "7500", "speed_rpm": "1000", "driving_shaft_mm": "240"},
        {"power_kw": "7500 kW", "speed_rpm": "50 rpm"},
    ],
)
def test_sound_answers_get_no_warning(read, texts):
    assert read(**texts).warnings == {}
