"""Natural frequencies and critical speeds, against closed forms worked from the catalogues' figures."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from selection.engine.validation import InvalidDuty
from selection.engine.vibration.chain import Branch, Chain
from selection.engine.vibration.criticals import Position, SpeedRange
from selection.engine.vibration.stiffness import has_stiffness
from selection.torsion.solver import natural_frequencies_hz

# RB 3.86 on an SAE 18 flywheel, between the machines' 60 and 25 kg·m².
DRIVING, DRIVEN = 60 + 3.9461, 25 + 0.8489
# SM 70 at 7957.5 of 9159 N·m, between the 75 % and 100 % columns.
SM70 = 0.9e6 + 0.5e6 * (7957.5 / 9159 - 0.75) / 0.25
SHAFTS = {"flywheel": None, "driven_shaft_mm": None}


def two_inertias_hz(first, second, stiffness):
    return math.sqrt(stiffness * (first + second) / (first * second)) / math.tau


def three_inertias_hz(j1, j2, j3, k1, k2):
    """The roots of ω⁴ − b·ω² + c."""
    b = k1 / j1 + (k1 + k2) / j2 + k2 / j3
    c = k1 * k2 * (j1 + j2 + j3) / (j1 * j2 * j3)
    return [math.sqrt((b + sign * math.sqrt(b * b - 4 * c)) / 2) / math.tau for sign in (-1, 1)]


def pair(first, second):
    return Chain(Branch((first,), (), 1), Branch((second,), (), 1))


def test_the_published_reference():
    assert natural_frequencies_hz(pair(211.4, 8.3), 9.775e6) == pytest.approx([176.1], abs=0.05)


@given(st.floats(1e-4, 1e5), st.floats(1e-4, 1e5), st.floats(1e3, 1e9))
def test_any_two_inertias_match_the_closed_form(first, second, stiffness):
    expected = two_inertias_hz(first, second, stiffness)
    assert natural_frequencies_hz(pair(first, second), stiffness) == pytest.approx([expected])


def test_the_coupling_adds_its_own_inertias_and_softens_when_hot(check):
    trial = check().chosen
    assert trial.grade.rubber.code == "SM70"
    assert (trial.grade.cold_nm_per_rad, trial.grade.hot_nm_per_rad) == pytest.approx((SM70, 0.63 * SM70))
    assert trial.cold_hz == pytest.approx([two_inertias_hz(DRIVING, DRIVEN, SM70)])
    assert trial.hot_hz == pytest.approx([two_inertias_hz(DRIVING, DRIVEN, 0.63 * SM70)])


@pytest.mark.parametrize(("mean_nm", "stiffness"), [(0, 0.23e6), (9159 / 2, 0.46e6), (20_000, 1.4e6)])
def test_stiffness_follows_the_mean_load_and_stops_at_the_ends_of_its_table(check, mean_nm, stiffness):
    assert check(mean_torque_nm=mean_nm).chosen.grade.cold_nm_per_rad == pytest.approx(stiffness)


def test_three_inertias(check):
    trial = check(chain=[{"side": "driven", "inertia_kgm2": 12, "stiffness_nm_per_rad": 4e5}]).chosen
    assert trial.cold_hz == pytest.approx(three_inertias_hz(DRIVING, DRIVEN, 12, SM70, 4e5))


def test_a_reduction_gear_refers_what_follows_it_by_the_square_of_its_ratio(check):
    propeller = {"side": "driven", "gear_ratio": 4, "inertia_kgm2": 160, "stiffness_nm_per_rad": 8e5}
    trial = check(chain=[propeller], driven_order=5).chosen
    expected = three_inertias_hz(DRIVING, DRIVEN, 10, SM70, 5e4)
    assert trial.cold_hz == pytest.approx(expected)
    blades = [critical.cold_rpm for critical in trial.criticals if critical.order.side == "driven"]
    assert blades == pytest.approx([60 * hz / (5 / 4) for hz in expected])


def test_a_gear_on_the_driving_side_speeds_the_engine_up(check):
    trial = check(chain=[{"side": "driving", "gear_ratio": 2, "inertia_kgm2": 5}]).chosen
    hz = two_inertias_hz(DRIVING + 20, DRIVEN, SM70)
    assert trial.cold_hz == pytest.approx([hz])
    assert [c.cold_rpm for c in trial.criticals if c.order.order == 3] == pytest.approx([60 * hz / 6])


@pytest.mark.parametrize(
    ("duty", "strokes", "strong", "weak"),
    [
        ({}, None, [3, 6, 9], [0.5, 1]),
        ({}, 2, [6, 12, 18], [1, 2]),
        ({"cylinders": 3}, 4, [1.5, 3, 4.5], [0.5, 1]),
        ({"cylinders": 1}, 4, [0.5, 1, 1.5], []),
        ({"prime_mover": "electric_motor", "cylinders": None}, None, [1, 2], []),
    ],
)
def test_orders(check, duty, strokes, strong, weak):
    orders = check(duty=duty, strokes=strokes).orders
    assert [order.order for order in orders if not order.minor] == strong
    assert [order.order for order in orders if order.minor] == weak
    assert not any(order.torque_nm for order in orders)


@pytest.mark.parametrize(
    ("hot_rpm", "cold_rpm", "position"),
    [
        (400, 540, Position.BELOW),
        (400, 541, Position.CLOSE),
        (400, 600, Position.INSIDE),
        (500, 2000, Position.INSIDE),
        (1500, 2000, Position.INSIDE),
        (1649, 2000, Position.CLOSE),
        (1650, 2000, Position.ABOVE),
    ],
)
def test_a_critical_speed_counts_anywhere_between_hot_and_cold(hot_rpm, cold_rpm, position):
    assert SpeedRange(600, 1500, 10).position_of(hot_rpm, cold_rpm) is position


@pytest.mark.parametrize(
    ("coupling", "torque_nm", "stiffest", "softest"),
    [
        # Cone ring Table 4 at full load; the medium duty type has half.
        (("X611", "07"), 1e5, 177e3, 143e3),
        (("X612", "07"), 1e5, 88.5e3, 71.5e3),
        # Gear Table 4 at half load, for each mesh: X621 has two in series.
        (("X623", "02"), 955, 407e3, 254e3),
        (("X621", "02"), 955, 407e3 / 2, 254e3 / 2),
    ],
)
def test_radicon_has_one_band_of_stiffness(check, coupling, torque_nm, stiffest, softest):
    screening = check(coupling, duty=SHAFTS, mean_torque_nm=torque_nm)
    [trial] = [trial for trial in screening.trials if trial.size is screening.chosen.size]
    assert (trial.grade.cold_nm_per_rad, trial.grade.hot_nm_per_rad) == pytest.approx((stiffest, softest))
    half = trial.size.inertia_kgm2 / 2
    assert trial.cold_hz == pytest.approx([two_inertias_hz(60 + half, 25 + half, stiffest)])


def test_only_couplings_with_a_dynamic_stiffness_are_checked(catalogue):
    without = {code for code, sizes in catalogue.sizes.items() if not any(map(has_stiffness, sizes))}
    renold_standard = {"RSC", "RSC-TB", "TY", "TY-TB", "RF-A", "RF-B", "GF-DA"}
    assert without == renold_standard | {"X629", "RX", "RX-GS", "V", "V-HTL", "VS", "VS-HTL", "VSX", "VSX-HTL"}
    assert not has_stiffness(catalogue.find_size("X611", "13"))


def test_a_chain_that_cannot_be_solved_accurately_is_refused(check):
    chain = [
        {"side": "driven", "inertia_kgm2": 1e8, "stiffness_nm_per_rad": 1},
        {"side": "driving", "inertia_kgm2": 1e-6, "stiffness_nm_per_rad": 1e12},
    ]
    with pytest.raises(InvalidDuty) as refusal:
        check(chain=chain)
    assert [error.field for error in refusal.value.errors] == ["chain"]
