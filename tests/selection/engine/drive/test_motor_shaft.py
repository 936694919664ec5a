import pytest

from selection.answers.reading import read_duty
from selection.engine.drive.motors import typical_rotor_inertia_kgm2
from selection.engine.selector import select
from selection.orders.order_codes import order_code
from selection.presentation.display import display_for
from selection.presentation.links import duty_answers

PUMP = {"application": "centrifugal-pump"}


@pytest.mark.parametrize(
    ("power", "speed_rpm", "shaft_mm"),
    [
        (11, 1460, 42),
        ("25 hp", 1770, 47.625),
        # Not a standard horsepower, so the thicker of NEMA's 47.6 and IEC's.
        (55, 3540, 60),
        (110, 1485, 80),
        (45, 1475, 60),
        (45, 2950, 55),
        # The absorbed power takes the next output: 7.5 kW has 38 mm, and 11 kW 42.
        (7.68, 1450, 38),
        (7.7, 1450, 42),
        (11, 1290, 42),
        (11, 1289, None),
        (11, 1500, 42),
        (11, 1501, None),
        (11, 645, 48),
        (11, 644, None),
        # Eight poles at 60 Hz (frame 180L), or six at 50 Hz (160L).
        (11, 880, 48),
        # 9550 × 900 / 1490 = 5768 N·m, and (16 × 5768000 / 12π)^⅓ = 134.8 mm.
        (900, 1490, 135),
        # The formula gives 80 mm, below frame 355's.
        (330, 1490, 100),
        (330, 2980, 80),
    ],
)
def test_power_and_speed_give_the_usual_shaft(reading_of, power, speed_rpm, shaft_mm):
    duty = reading_of(power_kw=power, speed_rpm=speed_rpm, **PUMP).duty()
    assert duty.driving_shaft_mm == shaft_mm
    assert ("driving_shaft_mm" in duty.typical) == bool(shaft_mm)


@pytest.mark.parametrize(
    "other",
    [
        {"backlash_free": "yes"},
        {"prime_mover": "turbine"},
        {"drive_checks": "no"},
        {"behind_gearbox": "yes"},
        {"gear_ratio": "2", "coupling_position": "output"},
        {"poles": "2"},
        {"poles": "2", "motor_frame": "160M"},
    ],
)
def test_no_shaft_is_assumed_where_there_is_no_standard_motor_at_the_coupling(catalogue, reading_of, other):
    duty = reading_of(power_kw=11, speed_rpm=1460, **PUMP, **other).duty()
    assert duty.driving_shaft_mm is None
    assert read_duty(duty_answers(duty), catalogue, display_for()).driving_shaft_mm is None


def test_an_assumed_shaft_chooses_the_hub_and_stays_out_of_every_order_code(chosen):
    selection = chosen(power_kw=11, speed_rpm=1460, **PUMP)
    first = selection.candidates[0].assessment
    assert order_code(first, selection.duty) == "RX 38 aluminium 92° shore 1a pilot 45 1 pilot 45"
    assert [each.kind for each in first.to_confirm] == ["motor_shaft", "driven_shaft"]
    assert "Above 38" in display_for().text(first.to_confirm[1].text)
    assert (first.max_driving_bore_mm, first.max_driven_bore_mm, first.max_peak_nm) == (45, 45, 380)
    assert not any("42" in order_code(each.assessment, selection.duty) for each in selection.candidates)


@pytest.mark.parametrize("source", [{"motor_frame": "160M", "speed_rpm": 1460}, {"poles": 4}, {"speed_rpm": 1460}])
def test_a_link_keeps_a_guess_a_guess(catalogue, reading_of, source):
    duty = reading_of(power_kw=11, **PUMP, **source).duty()
    again = read_duty(duty_answers(duty), catalogue, display_for("de", "us"))
    assert again == duty
    assert again.typical == duty.typical >= {"driving_shaft_mm"}


def test_every_candidate_takes_the_usual_shaft_of_every_standard_motor(catalogue, chosen):
    assert len(catalogue.motor_outputs) > 150
    for output in catalogue.motor_outputs:
        frame, supply_hz = output.frame, 60 if output.frame.standard == "NEMA" else 50
        shaft_mm = (output.poles == 2 and frame.two_pole_shaft_mm) or frame.shaft_mm
        selection = chosen(power_kw=output.power_kw, speed_rpm=0.97 * 120 * supply_hz / output.poles, **PUMP)
        assert selection.duty.driving_shaft_mm >= shaft_mm
        for found in (candidate.assessment for candidate in selection.candidates):
            assert found.max_driving_bore_mm >= shaft_mm if found.max_driving_bore_mm else found.verdict


def test_poles_above_the_speed_mean_a_gearmotor_and_below_it_a_question(reading_of):
    geared = reading_of(power_kw=3, poles=4, speed_rpm=18, load_class="moderate")
    assert geared.duty().driving_shaft_mm is None
    assert "gearmotor" in display_for().text(geared.assumptions[0])
    assert [error.field for error in reading_of(power_kw=55, poles=4, speed_rpm=1801, **PUMP).errors] == ["poles"]
    assert not reading_of(power_kw=55, poles=4, speed_rpm=1800, **PUMP).errors
    assert reading_of(power_kw=55, poles=4, speed_rpm=2200, prime_mover="vfd", **PUMP).duty().driving_shaft_mm == 65


@pytest.mark.parametrize(
    ("frame", "shaft_mm"),
    [
        ("200ML", 55),
        ("ND225S", 60),
        ("XY 160 MLB4", 42),
        ("AB7-312-4", 48),
        ("400L", 48),
        ("284JM", 47.625),
        ("big", 48),
    ],
)
def test_a_frame_that_is_not_listed_stops_nothing(reading_of, frame, shaft_mm):
    reading = reading_of(power_kw=22, speed_rpm=1470, motor_frame=frame, **PUMP)
    assert reading.duty().driving_shaft_mm == shaft_mm
    assert "driving_shaft_mm" in reading.duty().typical
    assert "not in our list" in display_for().text([*reading.assumptions, *reading.warnings.values()][0])
    assert reading.canonical["motor_frame"] == frame


def test_in_us_units_poles_mean_60_hz_for_whoever_opens_the_link(reading_of):
    reading = reading_of("us", power_kw="25 hp", poles=4, **PUMP)
    assert 1700 < reading.duty().speed_rpm < 1800
    assert reading.duty().driving_shaft_mm == 47.625
    assert reading_of(**reading.canonical).duty() == reading.duty()


@pytest.mark.parametrize("prime_mover", ["electric_motor", "variable_speed_motor"])
def test_a_mill_motor_gives_its_shaft_to_every_type_and_its_own_type_leads(catalogue, reading_of, prime_mover):
    answers = {"application": "crane-hoist", "mill_motor_frame": "612", "prime_mover": prime_mover}
    selection = select(reading_of(power_kw=56, speed_rpm=475, **answers).duty(), catalogue)
    first, *others = (candidate.assessment for candidate in selection.candidates)
    assert (first.size.type.code, selection.duty.driving_shaft_mm) == ("PM-MM", 92.07)
    assert others and all("mill_motor_shaft" in {check.name for check in each.concerns} for each in others)
    assert all((each.max_driving_bore_mm or 999) >= 92.07 for each in others)


def test_the_rotor_inertia_on_offer_is_the_standard_motors(catalogue, reading_of):
    assert typical_rotor_inertia_kgm2(reading_of(power_kw=11, speed_rpm=1460, **PUMP).duty(), catalogue) == 0.061
    assert typical_rotor_inertia_kgm2(reading_of(power_kw=11, speed_rpm=100, **PUMP).duty(), catalogue) is None


@pytest.mark.parametrize("text", ["42?", "~42", "42 mm ?"])
def test_a_figure_typed_with_a_doubt_is_a_guess(reading_of, text):
    reading = reading_of(power_kw=11, speed_rpm=1460, driven_shaft_mm=text, **PUMP)
    assert (reading.duty().driven_shaft_mm, "driven_shaft_mm" in reading.duty().typical) == (42, True)
    assert reading.canonical["driven_shaft_mm"].endswith("?")
