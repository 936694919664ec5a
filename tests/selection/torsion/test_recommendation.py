"""Which grade and size is recommended. At full load RB 3.86's order 3 resonates, hot to cold, at about:

SM 60  628-725 rpm        SM 70  628-791 rpm        SM 80  652-857 rpm
"""

from hypothesis import given, settings
from hypothesis import strategies as st

from selection.engine.checks import CONSULT, SUITABLE, UNSUITABLE
from selection.engine.selector import assess
from selection.presentation.display import display_for
from selection.torsion.findings import recommendation, trial_name
from selection.torsion.screening import Outcome

SHAFTS = {"flywheel": None, "driven_shaft_mm": None}
FIRING = [{"side": "driving", "order": 3, "torque_nm": 300}]


def advice(screening):
    return " ".join(map(display_for().text, recommendation(screening)))


def test_every_grade_of_the_size_and_the_next_two_that_fit_is_compared(check):
    """Size 2.15 is too weak for the duty."""
    screening = check(("RB-FW", "1.15", "SAE 18"))
    assert [trial_name(trial) for trial in screening.trials] == [
        f"RB-FW {size} SAE 18 {grade}" for size in ("1.15", "3.86", "5.5") for grade in ("SM60", "SM70", "SM80")
    ]
    assert screening.recommended.size.name == "3.86"


def test_the_grade_asked_for_is_kept_when_it_clears(check):
    screening = check()
    assert screening.recommended is screening.chosen
    assert advice(screening) == "Recommended: RB-FW 3.86 SAE 18 SM70, which clears the range."


def test_a_softer_grade_is_recommended_before_a_larger_size(check):
    screening = check(idle_rpm=850)
    assert screening.chosen.outcome is Outcome.NOT_CLEAR
    assert trial_name(screening.recommended) == "RB-FW 3.86 SAE 18 SM60"


def test_the_margin_can_be_changed(check):
    assert check(idle_rpm=850, margin_percent=5).chosen.outcome is Outcome.CLEAR


def test_it_says_so_when_none_clears(check):
    screening = check(idle_rpm=500)
    assert screening.recommended is None
    assert advice(screening).startswith("None of the grades and sizes compared")


def test_a_critical_speed_in_the_range_is_borne_only_under_a_known_torque(check):
    assert check(idle_rpm=500, excitations=FIRING).chosen.outcome is Outcome.WITHIN_LIMITS
    # Order 6 now resonates in the range too, and nothing is known of it.
    assert check(idle_rpm=300, excitations=FIRING).chosen.outcome is Outcome.NOT_CLEAR


def test_a_grade_is_held_to_its_own_temperature_limit(check):
    screening = check(("DCB-6", "626.5", ""), "NM45", SHAFTS | {"ambient_c": 81})
    assert (screening.chosen.outcome, screening.chosen.verdict) == (Outcome.CLEAR, UNSUITABLE)
    assert screening.recommended.grade.rubber.code != "NM45"


def test_a_clear_range_never_turns_consult_into_suitable(check):
    assert check().chosen.verdict is SUITABLE
    screening = check(duty={"prime_mover": "gas_engine"})
    assert (screening.chosen.outcome, screening.chosen.verdict) == (Outcome.CLEAR, CONSULT)


def test_a_mill_motor_fixes_the_size(check):
    duty = SHAFTS | {"prime_mover": "electric_motor", "cylinders": None, "power_kw": 50, "mill_motor_frame": "612"}
    assert {trial.size.name for trial in check(("PM-MM", "12", "612"), duty=duty).trials} == {"12"}


@settings(max_examples=25)
@given(st.floats(0.5, 500), st.floats(0.5, 500), st.floats(200, 900), st.integers(3, 16))
def test_what_is_recommended_keeps_its_strong_orders_out_of_the_range(
    check, catalogue, driving, driven, idle_rpm, cylinders
):
    screening = check(
        ("DCB-6", "626.5", ""),
        duty=SHAFTS | {"cylinders": cylinders},
        driving_inertia_kgm2=driving,
        driven_inertia_kgm2=driven,
        idle_rpm=idle_rpm,
    )

    def is_good(trial):
        bands = [(120 * trial.hot_hz[0] / cylinders / n, 120 * trial.cold_hz[0] / cylinders / n) for n in (1, 2, 3)]
        passes = assess(screening.duty, catalogue, trial.size, trial.grade.rubber).verdict is not UNSUITABLE
        return passes and all(cold <= 0.9 * idle_rpm or hot >= 990 for hot, cold in bands)

    if screening.recommended:
        assert is_good(screening.recommended)
    else:
        assert not any(map(is_good, screening.trials))
