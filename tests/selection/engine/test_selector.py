"""Which size of each type is offered, in what order, and why not the rest."""

import pytest

from selection.presentation.display import display_for
from selection.presentation.links import offer_key

say = display_for().text
ORDINARY = {"angular_deg": None, "offset_mm": None}
PUMP = ORDINARY | {"power_kw": 11, "speed_rpm": 1460, "application": "centrifugal-pump"}
ENGINE = ORDINARY | {"prime_mover": "diesel_engine", "cylinders": 6, "power_kw": 200, "speed_rpm": 1500}


def by_key(selection):
    return {offer_key(each.assessment.size.type, each.assessment.element): each for each in selection.candidates}


def reasons(selection, code):
    return " ".join(say(reason) for each in selection.rejected if each.type.code == code for reason in each.reasons)


def test_every_type_is_a_candidate_or_rejected_once(selected):
    selection = selected(**PUMP)
    keys = [*by_key(selection), *(offer_key(each.type, each.element) for each in selection.rejected)]
    types = "X611 X612 X613 X614 X621 X622 X623 X629 RX:92ShA RX:98ShA RX:64ShD RX-GS V V-HTL VS VS-HTL VSX VSX-HTL"
    renold = "DCB-6 DCB-8 DCB-10 DCB-16 HTB RB-SS RB-SS-LB RB-FW RB-FW-LB PM PM-ROUND PM-SDW PM-MM"
    assert sorted(keys) == sorted(f"{types} {renold} RSC RSC-TB TY TY-TB RF-A RF-B GF-DA".split())


@pytest.mark.parametrize(
    "duty",
    [
        {"power_kw": 0.37, "speed_rpm": 1400, "driving_shaft_mm": 14, "driven_shaft_mm": 14},
        {"power_kw": 1.5 * 0.7457, "speed_rpm": 3550, "driving_shaft_mm": 15.875, "driven_shaft_mm": 15.875},
    ],
)
def test_a_small_drive_gets_rx_19_with_its_standard_spider_first_of_the_flexible_ones(selected, duty):
    found = (candidate.assessment for candidate in selected(**ORDINARY | duty).candidates)
    first = next(each for each in found if each.size.type.range.torsionally_flexible)
    assert (first.size.type.code, first.size.name, first.element.code, first.verdict.slug) == (
        "RX",
        "19",
        "92ShA",
        "suitable",
    )


def test_a_thick_shaft_governs_and_not_the_torque(selected):
    found = by_key(selected(power_kw=5.5, speed_rpm=1450, driving_shaft_mm=38, driven_shaft_mm=70))
    assert [(found[key].assessment.size.name, found[key].governed_by.name) for key in ("RX:92ShA", "X611", "V")] == [
        ("55", "bore"),
        ("05", "bore"),
        ("190", "bore"),
    ]


def test_a_larger_suitable_size_is_offered_before_a_smaller_one_on_consultation(selected):
    # 39 mm lies between size 38's two hubs.
    candidate = by_key(selected(**PUMP, driven_shaft_mm=39))["RX:92ShA"]
    assert (candidate.assessment.size.name, candidate.smaller_on_consultation.name) == ("42", "38")
    assert (candidate.governed_by.name, candidate.governed_by.verdict.slug) == ("bore", "consult")


def test_a_back_pull_out_gap_leaves_the_spacer_types(selected):
    selection = selected(**PUMP, shaft_gap_mm=140)
    assert {"VS", "VS-HTL"} <= set(by_key(selection)) <= {"VS", "VS-HTL", "VSX", "VSX-HTL", "RF-B"}
    assert "gap" in reasons(selection, "RX")
    assert "spacer or cardan shaft to order" in reasons(selection, "X621")
    assert "to order" not in reasons(selection, "X611")


def test_a_hoist_with_a_strong_brake(selected):
    selection = selected(torque_nm=100, speed_rpm=1000, application="crane-hoist", brake_torque_nm=955)
    found = by_key(selection)
    radicon = found["X611"].assessment.factors
    assert radicon["Pr"] == pytest.approx(10 * radicon["Fm"])
    # TKmax: 850 N·m for size 65, 1950 for 75.
    assert (found["RX:92ShA"].assessment.size.name, found["RX:92ShA"].governed_by.name) == ("75", "peak_torque")
    assert "no positive engagement" in reasons(selection, "V")


def test_a_flywheel_leaves_the_types_that_bolt_to_it(selected):
    found = by_key(selected(**ENGINE, flywheel="SAE 14"))
    assert set(found) == {"RB-FW", "RB-FW-LB", "HTB", "DCB-6", "DCB-8"}
    assert {found[key].assessment.size.flywheel for key in ("RB-FW", "HTB", "DCB-8")} == {"SAE 14"}
    assert found["DCB-6"].assessment.verdict.slug == "consult"


def test_an_unknown_flywheel_gets_the_smallest_flange(selected):
    # 1273 N·m × 3.7 is below size 0.73's TKmax.
    size = by_key(selected(**ENGINE, flywheel="unknown"))["RB-FW"].assessment.size
    assert (size.name, size.flywheel) == ("0.73", "SAE 11.5")


def test_htb_is_built_shaft_to_shaft_to_order(selected):
    assert "shaft-to-shaft version to order" in reasons(selected(**ENGINE), "HTB")


def test_a_mill_motor_frame_fixes_the_size(selected):
    selection = selected(mill_motor_frame="612", power_kw=56, speed_rpm=475)
    assert by_key(selection)["PM-MM"].assessment.size.name == "12"
    assert "not listed for frame 612" in reasons(selection, "PM-SDW")
    assert "PM-MM" not in by_key(selected(mill_motor_frame="612", torque_nm=6000))


def test_the_nearest_miss_fails_least(selected):
    (viva,) = [each for each in selected(torque_nm=5000).rejected if each.type.code == "V"]
    assert (viva.nearest.name, [check.name for check in viva.failures]) == ("460", ["rating"])


@pytest.mark.parametrize(("load_class", "gear_is_last"), [("moderate", False), ("heavy", True)])
def test_heavy_shock_puts_flexible_couplings_before_gear(selected, load_class, gear_is_last):
    candidates = selected(power_kw=200, speed_rpm=300, load_class=load_class).candidates
    suitable = [each.assessment.size.type.range.slug for each in candidates if not each.assessment.verdict]
    is_steel = [slug in ("gear", "gearflex", "renoldflex") for slug in suitable]
    assert (is_steel[0], is_steel == sorted(is_steel)) == (not gear_is_last, gear_is_last)


def test_suitable_comes_first_and_then_the_smallest_envelope(selected):
    found = [each.assessment for each in selected(**PUMP, starts_per_hour=20).candidates]
    order = [(each.verdict, each.size.outside_diameter_mm**2 * each.length_mm) for each in found]
    assert order == sorted(order)
    assert {each.verdict.slug for each in found} == {"suitable", "consult"}


def test_every_assumption_is_stated_and_no_answer_is(selected):
    said = " ".join(map(say, selected(**PUMP).assumptions))
    assert "Parallel offset not given: 0.08\u00a0mm assumed." in said
    assert "Driving shaft not given: its bore is not checked." in said
    said = " ".join(map(say, selected(**PUMP | {"offset_mm": 0.08}, driving_shaft_mm=42).assumptions))
    assert "offset" not in said
    assert "Driving shaft" not in said
