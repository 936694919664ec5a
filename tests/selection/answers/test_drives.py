"""Motors, gearboxes, speed ranges and dial readings."""

import pytest

PUMP = {"application": "centrifugal-pump"}
GEARED = {"power_kw": "15", "speed_rpm": "1460", "gear_ratio": "40:1", **PUMP}


def test_power_and_poles_give_a_speed_a_frame_and_a_shaft(read, say):
    reading = read(power_kw="11", poles="4", supply_hz="50", **PUMP)
    duty = reading.duty()
    assert (duty.speed_rpm, duty.driving_shaft_mm) == (1440, 42)
    speed, frame = map(say, reading.assumptions)
    assert "1440 rpm is typical" in speed
    assert "42 mm is assumed, as in the usual frame IEC 160M" in frame


@pytest.mark.parametrize(
    ("texts", "speed_rpm", "shaft_mm"),
    [
        ({"power_kw": "75 hp", "poles": "4", "supply_hz": "60"}, 1746, 60.325),
        ({"power_kw": "55", "poles": "2"}, 2910, 60),
        ({"power_kw": "55", "poles": "4", "prime_mover": "synchronous"}, 1500, 65),
        ({"power_kw": "13", "poles": "4"}, 1440, 42),
        ({"power_kw": "13", "poles": "4", "drive_checks": "no"}, 1440, None),
        ({"power_kw": "11", "speed_rpm": "4-pole, 50 Hz"}, 1440, 42),
        ({"power_kw": "11", "speed_rpm": "60Hz", "poles": "6"}, 1152, 47.625),
        ({"power_kw": "11", "poles": "4", "speed_rpm": "1475", "driving_shaft_mm": "38"}, 1475, 38),
        ({"power_kw": "55", "speed_rpm": "2970", "motor_frame": "250M"}, 2970, 60),
        ({"power_kw": "55", "speed_rpm": "1480", "motor_frame": "250M"}, 1480, 65),
        ({"power_kw": "25 hp", "poles": "4", "motor_frame": "284T"}, 1728, 47.625),
    ],
)
def test_what_is_filled_in_for_a_motor(read, texts, speed_rpm, shaft_mm):
    duty = read(**texts, **PUMP).duty()
    assert (duty.speed_rpm, duty.driving_shaft_mm) == (speed_rpm, shaft_mm)


@pytest.mark.parametrize(
    ("frame", "texts"),
    [
        ("IEC 160M", ["160M", "iec 160 m", "160M4", "160MA-4", "D160M"]),
        ("NEMA 284T", ["284T", "NEMA 284-T", "284TC"]),
        ("NEMA 284TS", ["284TS", "284TSC"]),
        ("NEMA 56", ["56C", "nema56"]),
    ],
)
def test_frames_as_plates_spell_them(read, frame, texts):
    assert {read(motor_frame=text).canonical["motor_frame"] for text in texts} == {frame}


def test_a_given_shaft_wins_over_the_frames(read, say):
    reading = read(motor_frame="160M", driving_shaft_mm="48")
    assert reading.values == {"driving_shaft_mm": 48}
    assert "usually has a 42 mm shaft" in say(reading.warnings["motor_frame"])


def test_an_engine_has_no_poles(read):
    reading = read(prime_mover="diesel", cylinders="6", power_kw="11", poles="4", **PUMP)
    assert [error.field for error in reading.missing] == ["speed_rpm"]
    assert "poles" in reading.warnings


def test_a_frequency_for_a_speed_asks_for_the_poles(read, say):
    [question] = read(power_kw="11", speed_rpm="50 Hz").errors
    assert "How many poles" in say(question.message)
    speeds = [read(power_kw="11", speed_rpm=choice.text).values["speed_rpm"] for choice in question.choices]
    assert speeds == [2880, 1440, 960, 720]


@pytest.mark.parametrize(
    "text", ["300-1800", "300 – 1800 rpm", "300 to 1800", "300...1800 min-1", "1800 min-1 bis 300"]
)
def test_a_speed_range_asks_what_is_constant(read, text):
    [question] = read(power_kw="30", speed_rpm=text).errors
    torque, power = (read(power_kw="30", speed_rpm=choice.text, **PUMP).duty() for choice in question.choices)
    assert (torque.speed_rpm, torque.running_torque_nm()) == (1800, pytest.approx(159.17, rel=1e-4))
    assert (power.speed_rpm, power.running_torque_nm()) == (1800, pytest.approx(955))
    assert torque.prime_mover == power.prime_mover == "variable_speed_motor"


def test_a_speed_range_takes_its_load_as_a_separate_answer(read):
    assert read(speed_rpm="300-1800", speed_range_load="constant_power").values["full_power_speed_rpm"] == 300
    assert read(speed_rpm="300-1800", full_power_speed_rpm="900").errors == []
    assert read(speed_rpm="0-1800", speed_range_load="constant_torque").errors == []
    assert read(speed_rpm="0-1800", speed_range_load="constant_power").errors[0].field == "speed_rpm"


@pytest.mark.parametrize(
    ("text", "peak_nm"), [("150%", 150), ("2.2x", 220), ("2,2 ×", 220), ("1.500x", 150), ("2-fach", 200)]
)
def test_a_peak_can_be_a_share_of_the_running_torque(read, text, peak_nm):
    assert read(power_kw="10", speed_rpm="955", peak_torque_nm=text).values["peak_torque_nm"] == peak_nm


@pytest.mark.parametrize(
    ("text", "low", "high"),
    [
        ('1/8" to 1/4"', 3.175, 6.35),
        ("1/8-1/4 in", 3.175, 6.35),
        ("3-5", 3, 5),
        ("4 ± 1 mm", 3, 5),
        ("100 mm bis 140", 100, 140),
    ],
)
def test_a_gap_can_be_a_range(read, text, low, high):
    assert read(shaft_gap_mm=text).values == {"shaft_gap_mm": low, "max_shaft_gap_mm": high}


def test_a_mixed_fraction_is_no_range(read):
    assert read(shaft_gap_mm='1-1/4"').values == {"shaft_gap_mm": 31.75}


def test_the_output_coupling_is_sized_at_the_output_speed(read):
    [(position, duty)] = read(coupling_position="output", motor_frame="160L", **GEARED).couplings()
    assert (position, duty.speed_rpm, duty.driving_shaft_mm) == ("output", 36.5, None)
    assert duty.running_torque_nm() == pytest.approx(3925, abs=0.5)


def test_both_couplings_in_one_go(read):
    shafts = {"gearbox_input_shaft_mm": "38", "gearbox_output_shaft_mm": "80", "driven_shaft_mm": "90"}
    reading = read(motor_frame="160L", peak_torque_nm="200", brake_torque_nm="150", **shafts, **GEARED)
    assert [
        (
            position,
            duty.speed_rpm,
            duty.driving_shaft_mm,
            duty.driven_shaft_mm,
            duty.peak_torque_nm,
            duty.brake_torque_nm,
        )
        for position, duty in reading.couplings()
    ] == [("input", 1460, 42, 38, 200, 150), ("output", 36.5, 80, 90, 8000, 6000)]
    assert reading.duty().speed_rpm == 36.5


def test_an_output_coupling_needs_a_ratio_that_leads_somewhere(read):
    assert [error.field for error in read(speed_rpm="1460", coupling_position="output").errors] == ["gear_ratio"]
    assert [error.field for error in read(speed_rpm="3000", gear_ratio="0.01").errors] == ["gear_ratio"]


def test_dial_readings_with_growth(read):
    reading = read(
        rim_reading_mm='-0.010" TIR',
        face_reading_mm="0.2",
        face_diameter_mm="200",
        growth_offset_mm="0.1",
        growth_angular_deg="0.05",
    )
    assert reading.values == pytest.approx(
        {"cold_offset_mm": 0.127, "offset_mm": 0.227, "cold_angular_deg": 0.057296, "angular_deg": 0.107296}, rel=1e-5
    )


def test_dial_readings_without_growth_say_so(read, say):
    reading = read(rim_reading_mm="0.3")
    assert reading.values == {"cold_offset_mm": 0.15, "offset_mm": 0.15}
    assert "nothing added for heat and settling" in say(*reading.assumptions)
    assert read(rim_reading_mm="0.3", offset_mm="0.4").values["offset_mm"] == 0.4
    assert [error.field for error in read(face_reading_mm="0.1").errors] == ["face_diameter_mm"]
