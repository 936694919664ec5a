"""Vibratory torque and heat, against closed forms and a plain root search."""

import math

import numpy as np
import pytest
from scipy.optimize import brentq

from selection.engine.checks import CONSULT, SUITABLE, UNSUITABLE
from selection.presentation.display import display_for
from selection.torsion import response
from selection.torsion.findings import finding
from selection.torsion.screening import Outcome

# RB 3.86 in SM 70 at half its nominal torque, on an SAE 18 flywheel.
DRIVING, DRIVEN, STIFFNESS, HEAT_LIMIT_W, TKW = 60 + 3.9461, 25 + 0.8489, 0.46e6, 369, 3561
HALF_LOAD = {"mean_torque_nm": 9159 / 2}
SHAFTS = {"flywheel": None, "driven_shaft_mm": None}


def exciting(torque_nm, order=3, side="driving"):
    return {"side": side, "order": order, "torque_nm": torque_nm}


def factor(temperature_c):
    return 1 - 0.37 * min(max(temperature_c - 30, 0), 70) / 70


def torque_nm(amplitude_nm, hz, st, far_inertia=DRIVEN):
    """The damped two-inertia response, as in DIN 740."""
    natural_hz = math.sqrt(STIFFNESS * st * (DRIVING + DRIVEN) / (DRIVING * DRIVEN)) / math.tau
    loss = st / 6
    gain = math.sqrt((1 + loss**2) / ((1 - (hz / natural_hz) ** 2) ** 2 + loss**2))
    return amplitude_nm * far_inertia / (DRIVING + DRIVEN) * gain


def heat_w(amplitude_nm, hz, st):
    return 1.05 * st * torque_nm(amplitude_nm, hz, st) ** 2 * hz / (2 * STIFFNESS * st)


def checks_of(trial):
    return {check.name: check for check in trial.checks}


@pytest.mark.parametrize(("side", "far_inertia"), [("driving", DRIVEN), ("driven", DRIVING)])
def test_cold_rubber_matches_the_closed_form_through_resonance(check, side, far_inertia):
    curve = check(
        idle_rpm=300, duty={"ambient_c": 0}, excitations=[exciting(100, side=side)], **HALF_LOAD
    ).chosen.response
    assert curve.temperature_c.max() < 30
    expected = [torque_nm(100, rpm / 20, 1, far_inertia) for rpm in curve.speeds_rpm]
    assert curve.torque_nm == pytest.approx(expected)
    assert curve.torque_nm.max() == pytest.approx(100 * far_inertia / (DRIVING + DRIVEN) * math.sqrt(37), rel=1e-3)
    assert curve.torque_limit_nm == pytest.approx(TKW * np.sqrt(10 / (curve.speeds_rpm / 20)))


def test_a_three_inertia_response_matches_its_equations_of_motion(check):
    chain = [{"side": "driven", "gear_ratio": 2, "inertia_kgm2": 48, "stiffness_nm_per_rad": 1.6e6}]
    torques = [exciting(100, order=4, side="driven")]
    curve = check(idle_rpm=300, duty={"ambient_c": 0}, chain=chain, excitations=torques, **HALF_LOAD).chosen.response
    rubber, shaft = STIFFNESS * (1 + 1j / 6), 4e5
    springs = np.array([[rubber, -rubber, 0], [-rubber, rubber + shaft, -shaft], [0, -shaft, shaft]])
    for rpm, found in zip(curve.speeds_rpm, curve.torque_nm, strict=True):
        omega = math.tau * 2 * rpm / 60
        angles = np.linalg.solve(springs - omega**2 * np.diag([DRIVING, DRIVEN, 12]), [0, 0, 50])
        assert found == pytest.approx(abs(rubber * (angles[0] - angles[1])))


def test_the_temperature_settles_where_heat_and_softening_agree(check):
    curve = check(idle_rpm=600, excitations=[exciting(5000)], **HALF_LOAD).chosen.response
    assert curve.settled.all()
    assert curve.temperature_c.max() > 60
    for rpm, temperature, heat in zip(curve.speeds_rpm, curve.temperature_c, curve.heat_w, strict=True):
        hz = rpm / 20
        settled = brentq(lambda t, hz=hz: 30 + 70 * heat_w(5000, hz, factor(t)) / HEAT_LIMIT_W - t, 30, 500)
        assert temperature == pytest.approx(settled, abs=0.1)
        assert heat == pytest.approx(heat_w(5000, hz, factor(settled)), rel=2e-3)


def test_rubber_that_is_already_hot_is_not_missed(check):
    """At 400 rpm cold rubber is well below resonance and stays cool, but hot rubber resonates and stays hot."""
    assert 30 + 70 * heat_w(2000, 20, factor(55)) / HEAT_LIMIT_W < 55
    assert heat_w(2000, 20, 0.63) > HEAT_LIMIT_W
    screening = check(
        duty={"speed_rpm": 400, "power_kw": 190}, margin_percent=0, excitations=[exciting(2000)], **HALF_LOAD
    )
    assert checks_of(screening.chosen)["heat"].required == pytest.approx(heat_w(2000, 20, 0.63))
    assert screening.chosen.outcome is Outcome.OVER_LIMIT


@pytest.mark.parametrize("amplitude_nm", [1500, 2200, 3000])
def test_the_hottest_temperature_at_which_the_rubber_can_settle_is_found(check, amplitude_nm):
    curve = check(idle_rpm=400, excitations=[exciting(amplitude_nm)], **HALF_LOAD).chosen.response
    for rpm, temperature in zip(curve.speeds_rpm, curve.temperature_c, strict=True):
        # Cooling from the top, it stops at the first temperature that its own heat keeps up.
        kept_up = (
            t for t in np.arange(100, 29, -0.25) if heat_w(amplitude_nm, rpm / 20, factor(t)) >= (t - 30) * 369 / 70
        )
        assert min(temperature, 100) == pytest.approx(next(kept_up), abs=1)


def test_a_sharp_peak_between_hot_and_cold_is_not_missed(check):
    """A light rotor on a soft shaft hardly twists the coupling, so the rubber hardly damps it."""
    chain = [{"side": "driven", "inertia_kgm2": 0.5, "stiffness_nm_per_rad": 32_000}]
    torques = [exciting(1, side="driven")]
    trial = check(idle_rpm=700, duty={"ambient_c": 65}, chain=chain, excitations=torques, **HALF_LOAD).chosen
    rubber = STIFFNESS * factor(65) * (1 + 1j * factor(65) / 6)
    springs = np.array([[rubber, -rubber, 0], [-rubber, rubber + 32_000, -32_000], [0, -32_000, 32_000]])
    omegas = math.tau * np.linspace(700, 900, 20_000)[:, None, None] / 20
    angles = np.linalg.solve(springs - omegas**2 * np.diag([DRIVING, DRIVEN, 0.5]), [0, 0, 1])
    peak_nm = np.abs(rubber * (angles[:, 0] - angles[:, 1])).max()
    assert trial.response.torque_nm.max() == pytest.approx(peak_nm, rel=0.03)


def test_orders_add_up(check):
    torques = [exciting(100), exciting(50, order=6)]
    curve = check(duty={"ambient_c": 0}, excitations=torques, **HALF_LOAD).chosen.response
    at = list(curve.speeds_rpm).index(900)
    first, second = torque_nm(100, 45, 1), torque_nm(50, 90, 1)
    assert curve.torque_nm[at] == pytest.approx(first + second)
    assert curve.heat_w[at] == pytest.approx(heat_w(100, 45, 1) + heat_w(50, 90, 1))
    share = first / (TKW * math.sqrt(10 / 45)) + second / (TKW * math.sqrt(10 / 90))
    assert curve.torque_nm[at] / curve.torque_limit_nm[at] == pytest.approx(share)


@pytest.mark.parametrize(("share", "verdict"), [(0.99, SUITABLE), (1.01, UNSUITABLE)])
def test_each_limit_just_inside_and_just_outside(check, share, verdict):
    def verdict_of(name, amplitude_nm, ambient_c):
        screening = check(
            duty={"ambient_c": ambient_c}, margin_percent=0, excitations=[exciting(amplitude_nm)], **HALF_LOAD
        )
        return checks_of(screening.chosen)[name].verdict

    # An ambient of 100 °C holds the rubber at the end of St, and one of -40 °C at its start.
    assert verdict_of("vibratory_torque", share * TKW * math.sqrt(10 / 45) / torque_nm(1, 45, 0.63), 100) is verdict
    assert verdict_of("heat", math.sqrt(share * HEAT_LIMIT_W / heat_w(1, 45, 0.63)), 100) is verdict
    assert verdict_of("rubber_temperature", math.sqrt(share * HEAT_LIMIT_W / 7 / heat_w(1, 45, 0.63)), 90) is verdict


@pytest.mark.parametrize(("share", "verdict"), [(0.99, SUITABLE), (1.01, CONSULT)])
def test_a_critical_speed_passed_on_starting_is_held_against_the_maximum_torque(check, share, verdict):
    hot_gain = DRIVEN / (DRIVING + DRIVEN) * math.sqrt(1 + (6 / 0.63) ** 2)
    starting = checks_of(check(excitations=[exciting(share * 27_400 / hot_gain)], **HALF_LOAD).chosen)[
        "starting_torque"
    ]
    assert (starting.verdict, starting.required) == (verdict, pytest.approx(share * 27_400))


def test_overheating_is_said_plainly(check):
    overheated = checks_of(check(idle_rpm=400, excitations=[exciting(9000)]).chosen)["rubber_temperature"]
    assert "does not settle below its highest temperature, 100\u00a0°C" in display_for().text(overheated.reason)


def test_an_iteration_that_does_not_settle_is_said_plainly_and_never_passes(check, monkeypatch):
    values = {"idle_rpm": 700, "excitations": [exciting(3000)], **HALF_LOAD}
    assert check(**values).chosen.outcome is Outcome.CLEAR
    monkeypatch.setattr(response, "MAX_ROUNDS", 1)
    trial = check(**values).chosen
    assert trial.outcome is Outcome.UNCONFIRMED
    assert "temperature does not settle" in display_for().text(finding(trial))


def test_heat_is_for_the_maker_where_no_limit_is_printed(check):
    trial = check(("PM", "850"), duty=SHAFTS, excitations=[exciting(100)]).chosen
    assert {name: each.verdict for name, each in checks_of(trial).items()} == {
        "vibratory_torque": SUITABLE,
        "heat": CONSULT,
    }


def test_a_coupling_with_no_printed_damping_gets_no_response(check):
    trial = check(("X611", "10"), duty=SHAFTS, excitations=[exciting(100)]).chosen
    assert trial.response is None
    assert "prints no damping" in display_for().text(trial.checks[0].reason)
    assert trial.outcome.verdict is CONSULT
