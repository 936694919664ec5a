"""Each drive check just inside and just outside its limit. The figures are the catalogues', worked by hand."""

import math

import pytest

from catalogue.models import HouseFigure
from catalogue.snapshot import current_catalogue
from selection.engine.checks import CONSULT, SUITABLE
from selection.engine.selector import select
from selection.engine.validation import make_duty
from selection.presentation.display import display_for

say = display_for().text
# Not a motor's speed, so that no shaft is assumed, and too fast to count as geared.
ODD_RPM = 2000
SIDES = [(1, SUITABLE), (1.001, CONSULT)]


def kinds(found):
    return [each.kind for each in found.to_confirm]


def of_type(selection, code):
    return next(each for each in selection.candidates if each.assessment.size.type.code == code)


@pytest.mark.parametrize(
    ("values", "multiple"),
    [
        ({"power_kw": 22}, 3),
        ({"power_kw": 22.1, "starting": "star_delta"}, 2.5),
        ({"power_kw": 250}, 2.5),
        ({"power_kw": 251}, 2.2),
        ({"starting": "soft_starter"}, 2),
        ({"starting": "fluid_coupling"}, 1.5),
        ({"prime_mover": "variable_speed_motor"}, 1.5),
        ({"application": "centrifugal-pump"}, 2),
        ({"application": "centrifugal-pump", "high_inertia": True}, 3),
        ({"speed_rpm": 639}, 2),
        ({"speed_rpm": 640}, 3),
        ({"driving_inertia_kgm2": 2.9, "driven_inertia_kgm2": 6.8}, 1 + 2 * 6.8 / 9.7),
    ],
)
def test_the_starting_peak(checked, values, multiple):
    values = {"power_kw": 10, "speed_rpm": ODD_RPM} | values
    (check,) = checked("V 215", "starting_peak", **values)
    assert check.required == pytest.approx(multiple * 9550 * values["power_kw"] / values["speed_rpm"])


@pytest.mark.parametrize(("over", "verdict"), SIDES)
@pytest.mark.parametrize(
    ("coupling", "peak_nm"), [("V 130", 328), ("RX 38 92ShA", 380), ("X611 03", 930), ("RB-SS 0.24", 1719.99)]
)
def test_the_starting_peak_is_held_against_each_makers_own_limit(checked, coupling, peak_nm, over, verdict):
    (check,) = checked(
        coupling, "starting_peak", torque_nm=over * peak_nm / 2, speed_rpm=ODD_RPM, starting="soft_starter"
    )
    assert check.verdict is verdict


@pytest.mark.parametrize("values", [{"peak_torque_nm": 5}, {"prime_mover": "turbine"}])
def test_there_is_no_starting_peak_with_a_given_one_or_with_no_motor(checked, values):
    assert not checked("V 130", "starting_peak", **values)


@pytest.mark.parametrize(
    ("machine", "size"), [({"load_class": "uniform"}, "150"), ({"application": "centrifugal-pump"}, "130")]
)
def test_starting_moves_the_size_up_and_the_makers_size_is_named(chosen, machine, size):
    given = {"driving_shaft_mm": 48, "shaft_gap_mm": 140, "service_factor_viva": 1}
    found = of_type(chosen(power_kw=22, speed_rpm=1470, **given, **machine), "VS").assessment
    assert (found.size.name, found.maker_size.name, found.verdict) == (size, "130", SUITABLE)
    # The house factor for a uniform load is 1.5, and Rex prints 1 for the pump.
    assert ("service_factor" in kinds(found)) == ("load_class" in machine)


@pytest.mark.parametrize(("over", "verdict"), SIDES)
@pytest.mark.parametrize(
    ("coupling", "values", "area_mm2"),
    [
        # Shaft × flank × length.
        ("X622 03", {"driven_shaft_mm": 60}, 60 * 4 * 62),
        ("X622 03", {"driven_shaft_mm": 60, "driven_shaft_length_mm": 50}, 60 * 4 * 50),
        ("X622 03", {"driven_shaft_mm": 30}, 30 * 3 * 60),
        ("X622 03", {"driven_shaft_mm": 50.8}, 50.8 * 6.35 * 62),
        ("X613 05", {"driven_shaft_mm": 50}, 50 * 3.5 * 44.5),
    ],
)
def test_the_pressure_on_the_key(checked, coupling, values, area_mm2, over, verdict):
    (check,) = checked(coupling, "key_pressure", torque_nm=over * 275 * area_mm2 / 2000, **values)
    assert (check.required, check.verdict) == (pytest.approx(275 * over), verdict)


@pytest.mark.parametrize(("brake_nm", "cure"), [(3069, "second key"), (3070, "interference fit")])
def test_a_stronger_brake_loads_the_key_and_the_cure_depends_on_how_much(checked, brake_nm, cure):
    (check,) = checked("X622 03", "key_pressure", torque_nm=10, brake_torque_nm=brake_nm, driven_shaft_mm=60)
    assert cure in say(check.reason)


@pytest.mark.parametrize(("length_mm", "verdict"), [(46.5, SUITABLE), (46.4, CONSULT)])
def test_a_shaft_end_fills_three_quarters_of_its_hub(checked, length_mm, verdict):
    assert checked("X622 03", "hub_length", driven_shaft_length_mm=length_mm)[0].verdict is verdict


@pytest.mark.parametrize(("torque_nm", "material"), [(126, "aluminium"), (126.2, "iron_or_steel")])
def test_an_aluminium_hub_gives_way_where_its_key_would_fail(assessed, torque_nm, material):
    # 100 MPa × 24 × 3 × 35 / 2 = 126 N·m.
    found = assessed("RX 28 98ShA", drive_checks=True, torque_nm=torque_nm, driven_shaft_mm=24)
    assert (found.driven_hub.material, found.driven_hub.length_mm) == (material, 35)
    assert not [check for check in found.concerns if check.name == "key_pressure"]


@pytest.mark.parametrize(
    "values",
    [
        {"lifting": True},
        {"load_class": "heavy"},
        {"hazardous_area": True},
        {"prime_mover": "diesel_engine", "cylinders": 4},
    ],
)
def test_aluminium_is_barred_and_only_a_size_with_no_other_hub_is_consult(assessed, checked, values):
    found = assessed("RX 28 92ShA", drive_checks=True, driven_shaft_mm=24, **values)
    assert {found.driving_hub.material, found.driven_hub.material} == {"iron_or_steel"}
    assert not checked("RX 28 92ShA", "hub_material", **values)
    assert checked("RX-GS 19", "hub_material", backlash_free=True, **values)[0].verdict is CONSULT


def test_a_crane_reverses_and_starts_often_unless_it_is_said_not_to(chosen):
    hoist = {"power_kw": 15, "speed_rpm": 1460, "application": "crane-hoist"}
    selection = chosen(**hoist)
    assert (selection.duty.reversing, selection.duty.starts_per_hour) == (True, 150)
    assert {"reversing", "starts_per_hour"} <= selection.duty.typical
    assert "49 N·m" in say(of_type(selection, "RX").assessment.notes[0]).replace("\xa0", " ")
    answered = chosen(**hoist, reversing="no", starts_per_hour=300).duty
    assert (answered.reversing, answered.starts_per_hour) == (False, 300)
    lifts = chosen(power_kw=15, speed_rpm=1460, load_class="moderate", lifting="yes")
    assert (lifts.duty.reversing, lifts.duty.starts_per_hour) == (False, 1)
    assert any("one way" in say(text) for text in lifts.assumptions)


def test_a_whole_day_machine_takes_the_factor_for_over_ten_hours(catalogue, assessed):
    slug = next(slug for slug, each in catalogue.applications.items() if each.full_day_factor)
    short, long = (assessed("X611 03", application=slug, hours_per_day=hours).factors["Fm"] for hours in (2, 24))
    assert assessed("X611 03", application=slug, hours_per_day=2, drive_checks=True).factors["Fm"] == long > short


@pytest.mark.parametrize(
    ("answers", "name", "words"),
    [
        ({"hazardous_area": "yes"}, "hazardous_area", "ATEX"),
        ({"application": "fire-pump"}, "fire_pump", "fire pumps"),
        ({"limited_end_float": "yes"}, "end_float", "Renold DCB, Renold RB"),
    ],
)
def test_what_no_size_can_settle_is_consult_for_every_range(chosen, answers, name, words):
    selection = chosen(**{"power_kw": 75, "speed_rpm": 2970, "application": "centrifugal-pump"} | answers)
    for candidate in selection.candidates:
        assert words in say(next(check for check in candidate.assessment.concerns if check.name == name).reason)
    assert len(selection.candidates) > 3


@pytest.mark.parametrize(
    ("answers", "is_asked"),
    [({"power_kw": 400}, True), ({"power_kw": 399}, False), ({"power_kw": 400, "limited_end_float": "no"}, False)],
)
def test_a_large_motor_is_asked_about_its_bearings(chosen, answers, is_asked):
    first = chosen(speed_rpm=1490, load_class="uniform", **answers).candidates[0].assessment
    assert ("end_float" in kinds(first), first.verdict) == (is_asked, SUITABLE)


@pytest.mark.parametrize(
    ("answers", "is_needed"),
    [
        ({"prime_mover": "diesel", "cylinders": 6}, True),
        ({"prime_mover": "synchronous"}, True),
        ({"prime_mover": "vfd", "application": "ID fan"}, True),
        ({"prime_mover": "vfd", "high_inertia": "yes"}, True),
        ({"application": "Reciprocating compressor, multi-cylinder"}, True),
        ({"prime_mover": "vfd"}, False),
        ({"application": "ID fan"}, False),
    ],
)
def test_which_drives_need_a_torsional_check(chosen, answers, is_needed):
    selection = chosen(**{"power_kw": 180, "speed_rpm": 1490, "application": "centrifugal-pump"} | answers)
    assert {"torsion" in kinds(each.assessment) for each in selection.candidates} == {is_needed}


@pytest.mark.parametrize(("share", "verdict"), [(1.001, SUITABLE), (0.999, CONSULT)])
def test_a_critical_speed_keeps_a_tenth_below_the_running_speed(catalogue, checked, share, verdict):
    size = catalogue.find_size("RB-SS", "0.24")
    # So light a load takes the first printed stiffness.
    stiffness = next(each.stiffness[0][1] for each in size.element_ratings.values() if each.element.is_standard)
    hz = math.sqrt(stiffness * (1 / (2 + size.driving_inertia_kgm2) + 1 / (3 + size.driven_inertia_kgm2))) / math.tau
    inertias = {"driving_inertia_kgm2": 2, "driven_inertia_kgm2": 3}
    (check,) = checked("RB-SS 0.24", "torsion", speed_rpm=share * 60 * hz / 0.9, **inertias)
    assert check.verdict is verdict


def test_a_coupling_that_is_not_clear_keeps_its_size_and_loses_its_place(chosen):
    genset = {"prime_mover": "diesel", "cylinders": 6, "flywheel": "SAE 14", "application": "generator"}
    before = chosen(power_kw=400, speed_rpm=1500, **genset)
    after = chosen(power_kw=400, speed_rpm=1500, driving_inertia_kgm2=3, driven_inertia_kgm2=6, idle_rpm=700, **genset)
    first = before.candidates[0].assessment
    again = of_type(after, first.size.type.code)
    assert (first.verdict, again.assessment.verdict, again.assessment.size) == (SUITABLE, CONSULT, first.size)
    assert again.rank > 1
    assert say(again.assessment.concerns[0].reason).startswith("Not clear.")
    clear = next(check for check in after.candidates[0].assessment.checks if check.name == "torsion")
    assert "only while every cylinder fires" in say(clear.reason)


def test_no_printed_stiffness_is_consult_only_where_the_check_is_needed(checked):
    inertias = {"driving_inertia_kgm2": 2, "driven_inertia_kgm2": 3}
    assert not checked("V 130", "torsion", **inertias)
    assert checked("V 130", "torsion", prime_mover="synchronous_motor", **inertias)[0].verdict is CONSULT


def test_an_admin_can_change_a_house_figure(db):
    HouseFigure.objects.filter(name="key_pressure_mpa").update(amount=410)
    values = {"torque_nm": 3000, "speed_rpm": 30, "load_class": "uniform", "driving_shaft_mm": 60}
    catalogue = current_catalogue()
    assert of_type(select(make_duty(values, catalogue), catalogue), "X622").assessment.size.name == "03"
