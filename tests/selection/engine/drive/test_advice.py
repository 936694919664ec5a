import random
from decimal import Decimal

import pytest

from selection.engine.advice import advise
from selection.engine.checks import CONSULT, SUITABLE
from selection.engine.selector import assess, count_fitting, rank_candidates, select
from selection.engine.validation import make_duty
from selection.engine.worked_examples import WORKED_EXAMPLES, deviations
from selection.presentation.display import display_for
from selection.presentation.links import offer_key
from tests.support.duties import random_duty

say = display_for().text


def by_offer(candidates):
    return {offer_key(each.assessment.size.type, each.assessment.element): each.assessment for each in candidates}


def test_a_plain_water_pump_gets_no_greased_coupling(catalogue, chosen):
    selection = chosen(power_kw=110, speed_rpm=1485, application="centrifugal-pump")
    first = advise(selection, catalogue)[0]
    assert first.assessment.size.type.range.slug != "gear"
    assert "grease" in say(first.reason)


def test_a_key_at_403_mpa_is_not_suitable(catalogue, reading_of):
    duty = reading_of(
        torque_nm=3000, speed_rpm=30, load_class="uniform", driving_shaft_mm=60, driven_shaft_mm=60
    ).duty()
    found = assess(duty, catalogue, catalogue.find_size("X622", "03"))
    assert (found.verdict, round(found.concerns[0].required)) == (CONSULT, 403)


def test_a_much_smaller_coupling_stands_beside_the_first_with_its_cure(catalogue, chosen):
    selection = chosen(torque_nm=8000, speed_rpm=18, load_class="uniform", driving_shaft_mm=90, driven_shaft_mm=90)
    first, smaller, *_ = advise(selection, catalogue)
    assert first.assessment.verdict is SUITABLE
    assert (smaller.assessment.size.type.code, smaller.assessment.size.name) == ("X622", "05")
    assert "second key" in say(smaller.reason)


def test_a_servo_is_offered_the_backlash_free_jaw_coupling(catalogue, chosen):
    selection = chosen(torque_nm=25, speed_rpm=3000, load_class="uniform", backlash_free="yes")
    assert selection.duty.driving_shaft_mm is None
    assert "RX-GS" in [advice.assessment.size.type.code for advice in advise(selection, catalogue)]


def test_a_small_motor_is_offered_nothing_heavy(catalogue, chosen):
    advised = advise(chosen(power_kw=0.37, speed_rpm=1400, load_class="uniform"), catalogue)
    assert [(each.kind, each.assessment.size.name) for each in advised] == [
        ("recommended", "40"),
        ("easy_change", "110"),
        ("misalignment", "40"),
    ]


def test_a_cheaper_coupling_is_an_alternative_and_never_the_recommendation(catalogue, chosen):
    selection = chosen(power_kw=11, speed_rpm=1460, application="centrifugal-pump")
    advised = advise(selection, catalogue, lambda found: Decimal(5 if found.size.type.code == "X611" else 9))
    assert [(each.kind, each.assessment.size.type.code) for each in advised[:2]] == [
        ("recommended", "RX"),
        ("price", "X611"),
    ]


def test_other_makers_are_left_out_and_still_accounted_for(catalogue, chosen):
    duty = {"power_kw": 11, "speed_rpm": 1460, "load_class": "uniform"}
    every, some = chosen(**duty), chosen(**duty, makers="Radicon, rex")
    assert {each.assessment.size.type.range.maker.slug for each in some.candidates} == {"radicon", "rex"}
    assert count_fitting(some.duty, catalogue) == (len(some.candidates), len(every.candidates) + len(every.rejected))


@pytest.mark.parametrize("drive_checks", [True, False])
@pytest.mark.parametrize("example", WORKED_EXAMPLES, ids=lambda example: example.name)
def test_the_worked_examples_hold_with_the_checks_on_and_off(catalogue, example, drive_checks):
    assert not deviations(example._replace(duty=example.duty | {"drive_checks": drive_checks}), catalogue)


def test_the_checks_never_give_a_smaller_size_or_a_better_verdict_for_the_same_shafts(catalogue):
    chance, moved = random.Random(11), 0
    for _ in range(400):
        values = random_duty(chance, catalogue)
        duty = make_duty(values, catalogue)
        alone = make_duty(values | {"driving_shaft_mm": duty.driving_shaft_mm, "drive_checks": False}, catalogue)
        before = by_offer(rank_candidates(alone, catalogue))
        for key, found in by_offer(select(duty, catalogue).candidates).items():
            place = catalogue.sizes[found.size.type.code].index
            assert place(found.size) >= place(found.maker_size) >= place(before[key].size), values
            assert found.verdict >= before[key].verdict, values
            moved += found.size is not before[key].size
    assert moved > 50


@pytest.mark.parametrize("machine", ["metering-pump", "roller-table", "escalator"])
def test_no_greased_coupling_is_offered_for_its_misalignment(catalogue, chosen, machine):
    advised = advise(chosen(power_kw=7.5, speed_rpm=1450, application=machine), catalogue)
    assert advised and all(each.assessment.size.type.range.lubrication != "grease" for each in advised)
