"""Spiderflex, Tyreflex, Renoldflex and Gearflex DA. Every figure is Renold's, or is worked out beside it."""

import pytest

S, C, U = "suitable", "consult", "unsuitable"
# fD and fS are both 1 for this.
PLAIN = {"hours_per_day": 10, "starts_per_hour": 0}
# f1 and f3 are 1, and f2 is 1.1.
PUMP = {"application": "centrifugal-pump"}
HEAVY = {"load_class": "heavy"}

# Coupling, check, field, limit, the verdicts at the limit and just past it, and the rest of the duty.
UPPER_LIMITS = [
    ("RSC 110", "rating", "torque_nm", 160, S, U, PLAIN),
    ("RSC 70", "rating", "power_kw", 0.33, S, U, PLAIN),
    ("RSC 110", "peak_torque", "peak_torque_nm", 160, S, C, {}),
    ("RSC 110", "speed", "speed_rpm", 5000, S, U, {}),
    ("RSC 110", "angular_misalignment", "angular_deg", 1, S, U, {}),
    ("RSC 110", "parallel_offset", "offset_mm", 0.3, S, U, {}),
    ("RSC 110", "axial_movement", "axial_mm", 0.6, S, U, {}),
    ("RSC 110", "temperature", "ambient_c", 100, S, U, {}),
    ("RSC 110", "bore", "driven_shaft_mm", 55, S, U, {}),
    ("RSC-TB 110", "bore", "driven_shaft_mm", 42, S, U, {}),
    ("RSC 110", "shaft_gap", "shaft_gap_mm", 30, S, C, {}),
    # 70 MPa on a key 6 mm wide and 45 mm long, 10 mm from the axis.
    ("RSC 110", "key_stress", "torque_nm", 70 * 6 * 45 * 0.01, S, C, {"driven_shaft_mm": 20}),
    ("TY 120", "rating", "torque_nm", 1300, S, U, PLAIN),
    ("TY 80", "speed", "speed_rpm", 3100, S, U, {}),
    ("TY 80", "angular_misalignment", "angular_deg", 4, S, U, {}),
    ("TY 80", "parallel_offset", "offset_mm", 2.1, S, U, {}),
    ("TY 80", "axial_movement", "axial_mm", 2.6, S, U, {}),
    ("TY 80", "temperature", "ambient_c", 50, S, C, {}),
    ("TY 80", "temperature", "ambient_c", 70, C, U, {}),
    ("TY 70", "bore", "driving_shaft_mm", 50, S, U, {}),
    ("TY-TB 100", "bore", "driving_shaft_mm", 75, S, U, {}),
    ("RF-A 116", "rating", "torque_nm", 750 / 1.1, S, U, PUMP),
    ("RF-B 116", "rating", "torque_nm", 750 / 2.2, S, U, PUMP | {"angular_deg": 0.01}),
    ("RF-B 116", "rating", "torque_nm", 750 / 1.1 / 1.4, S, U, PUMP | {"ambient_c": 161}),
    ("RF-B 116", "peak_torque", "peak_torque_nm", 750, S, U, {}),
    ("RF-B 116", "peak_torque", "peak_torque_nm", 500, S, U, {"reversing": True}),
    ("RF-B 116", "speed", "speed_rpm", 5400, S, U, {}),
    ("RF-A 116", "angular_misalignment", "angular_deg", 0.75, S, U, {}),
    ("RF-B 40", "angular_misalignment", "angular_deg", 1.5, S, U, {}),
    ("RF-A 116", "parallel_offset", "offset_mm", 0, S, U, {}),
    ("RF-B 140 DBSE 55", "parallel_offset", "offset_mm", 0.5, S, U, {}),
    ("RF-B 140 DBSE 180", "parallel_offset", "offset_mm", 2.2, S, U, {}),
    ("RF-B 116", "axial_movement", "axial_mm", 1.6, S, U, {}),
    ("RF-B 116 DBSE 100", "total_misalignment", "offset_mm", 0.3, S, U, {"angular_deg": 0.75, "axial_mm": 0.4}),
    ("RF-B 116", "temperature", "ambient_c", 240, S, U, {}),
    ("RF-B 116", "bore", "driven_shaft_mm", 60, S, U, {}),
    ("RF-B 116", "duty_bore", "driven_shaft_mm", 56, S, U, HEAVY),
    ("RF-B 116", "duty_bore", "driven_shaft_mm", 56, S, C, {"load_class": "moderate"}),
    ("RF-B 116 DBSE 140", "shaft_gap", "shaft_gap_mm", 141, S, U, {}),
    ("RF-B 116 special", "shaft_gap", "shaft_gap_mm", 3000, C, U, {}),
    ("GF-DA 60", "rating", "torque_nm", 104668, S, U, PLAIN),
    ("GF-DA 20", "speed", "speed_rpm", 4800, S, U, {}),
    ("GF-DA 20", "angular_misalignment", "angular_deg", 3, S, U, {}),
    ("GF-DA 20", "parallel_offset", "offset_mm", 2, S, U, {}),
    ("GF-DA 20", "total_misalignment", "offset_mm", 1, S, C, {"angular_deg": 1.5}),
    ("GF-DA 20", "axial_movement", "axial_mm", 0, S, C, {}),
    ("GF-DA 20", "temperature", "ambient_c", 60, S, C, {}),
    ("GF-DA 20", "temperature", "ambient_c", 100, C, U, {}),
    ("GF-DA 20", "bore", "driven_shaft_mm", 68, S, C, {}),
    ("GF-DA 20", "bore", "driven_shaft_mm", 78, C, U, {}),
]
LOWER_LIMITS = [
    ("RSC 110", "temperature", "ambient_c", -30, S, U, {}),
    ("RSC 230", "bore", "driven_shaft_mm", 48, S, U, {}),
    ("TY 80", "temperature", "ambient_c", -50, S, U, {}),
    ("TY-TB 80", "bore", "driven_shaft_mm", 14, S, U, {}),
    ("RF-B 116", "temperature", "ambient_c", -20, S, C, {}),
    ("RF-B 116 special", "shaft_gap", "shaft_gap_mm", 46.3, C, U, {}),
    ("GF-DA 20", "bore", "driven_shaft_mm", 27, S, U, {}),
]


@pytest.mark.parametrize(
    ("coupling", "name", "field", "limit", "at", "past", "rest", "sign"),
    [*((*row, 1) for row in UPPER_LIMITS), *((*row, -1) for row in LOWER_LIMITS)],
)
def test_just_inside_and_just_outside(assessed, coupling, name, field, limit, at, past, rest, sign):
    def verdict(value):
        checks = assessed(coupling, **rest, **{field: value}).checks
        return max((check.verdict.slug for check in checks if check.name == name), key=[S, C, U].index, default=S)

    assert (verdict(limit), verdict(limit + sign * max(abs(limit), 1) * 1e-6)) == (at, past)


def engine(cylinders):
    return {"prime_mover": "diesel_engine", "cylinders": cylinders}


@pytest.mark.parametrize(
    ("coupling", "duty", "symbol", "value", "verdict"),
    [
        ("RSC 280", {"hours_per_day": 2.99}, "fD", 0.9, S),
        ("RSC 280", {"hours_per_day": 3}, "fD", 1, S),
        ("RSC 280", {"hours_per_day": 10}, "fD", 1, S),
        ("RSC 280", {"hours_per_day": 10.01}, "fD", 1.25, S),
        ("RSC 280", engine(1) | HEAVY, "fD", 2.5, S),
        ("RSC 280", engine(8) | HEAVY, "fD", 2.25, S),
        # Moderate in Renold's table, and for a whole day only.
        ("RSC 280", {"application": "ball-mill", "hours_per_day": 2}, "fD", 1.5, S),
        ("RSC 280", {"application": "centrifugal-pump"} | HEAVY, "fD", 2, S),
        ("RSC 280", {"application": "shredder"}, "fD", 2, S),
        ("RSC 280", {"application": "windlass"}, "fD", 2, C),
        ("RSC 280", {"application": "live-roll-conveyor-heavy-duty"}, "fD", 2, C),
        ("RSC 280", {"application": "dry-dock-crane-slewing"}, "fD", 1.25, S),
        *(
            ("TY 80", {"starts_per_hour": starts}, "fS", value, S)
            for starts, value in ((0.9, 1), (1, 1.2), (29, 1.2), (30, 1.3), (59, 1.3), (60, 1.5), (900, 1.5))
        ),
        ("TY 80", {"lifting": True}, "fD", 1.25, C),
        ("RF-B 345", {}, "f1", 1, S),
        ("RF-B 345", {"offset_mm": 0.001}, "f1", 2, S),
        ("RF-B 345", PUMP | {"high_inertia": True}, "f2", 1.75, S),
        ("RF-B 345", PUMP | HEAVY, "f2", 3, S),
        ("RF-B 345", {"application": "cooling-tower-fan"}, "f2", 2, S),
        ("RF-B 345", {"starting": "direct_on_line"}, "Δf2", 0.5, S),
        ("RF-B 345", {"drive_checks": True}, "Δf2", 0.5, S),
        ("RF-B 345", {"starting": "soft_starter"}, "Δf2", 0, S),
        ("RF-B 345", engine(3), "Δf2", 1, C),
        ("RF-B 345", engine(4), "Δf2", 1, S),
        ("RF-B 345", engine(6), "Δf2", 0.5, S),
        ("RF-B 345", engine(8), "Δf2", 1, C),
        ("RF-B 345", {"ambient_c": 160}, "f3", 1, S),
    ],
)
def test_factor(assessed, coupling, duty, symbol, value, verdict):
    found = assessed(coupling, **duty)
    assert (found.factors[symbol], found.verdict.slug) == (value, verdict)


def candidate(selection, code):
    return next(each for each in selection.candidates if each.assessment.size.type.code == code)


@pytest.mark.parametrize("drive_checks", [False, True])
def test_renolds_example(selected, drive_checks):
    duty = {"power_kw": 7.5, "speed_rpm": 1440, "hours_per_day": 18, "starts_per_hour": 15, "driven_shaft_mm": 55}
    machine = "chain-conveyor-heavy-duty-not-uniformly-fed"
    found = candidate(selected(**duty, application=machine, drive_checks=drive_checks), "RSC").assessment
    assert (found.size.name, found.verdict.slug, found.factors["fD"], found.factors["fS"]) == ("110", S, 1.5, 1.2)


@pytest.mark.parametrize(
    ("gap_mm", "version", "verdict", "length_mm", "smaller"),
    [
        (None, "DBSE 46.3", S, 156.3, "DBSE 37.6"),
        (140, "DBSE 140", S, 250, "DBSE 140"),
        (400, "special", C, 510, "special"),
    ],
)
def test_the_gap_chooses_the_spacer(selected, gap_mm, version, verdict, length_mm, smaller):
    chosen = candidate(selected(torque_nm=600, **PUMP, shaft_gap_mm=gap_mm), "RF-B")
    found = chosen.assessment
    assert (found.size.name, found.size.version, found.verdict.slug) == ("116", version, verdict)
    assert found.length_mm == pytest.approx(length_mm)
    assert (chosen.next_smaller.name, chosen.next_smaller.version, chosen.governed_by.name) == ("88", smaller, "rating")


@pytest.mark.parametrize(
    ("coupling", "duty", "words"),
    [
        *((coupling, {"hazardous_area": True}, "ATEX") for coupling in ("RSC 110", "TY 80", "RF-B 116", "GF-DA 20")),
        ("RF-B 116", {"angular_deg": 0.1}, "graph of f1 is lost"),
        ("RF-B 116", {"ambient_c": 80.1}, "state the temperature"),
        ("RSC 280", {"angular_deg": 1.01}, "only 1°"),
        ("RSC 110", {"speed_rpm": 4001}, "balancing"),
        ("RSC 110", {"angular_deg": 0.6, "offset_mm": 0.15}, "align it better"),
        ("RSC 110", {"application": "crane-hoist"}, "lower factor than other hoists"),
    ],
)
def test_a_note_comes_only_where_it_applies(assessed, coupling, duty, words):
    def says_it(**values):
        return any(words in note.template for note in assessed(coupling, **values).notes)

    assert says_it(**duty)
    assert not says_it()


def test_a_peak_that_is_not_printed_is_held_to_twice_the_nominal_torque_on_starting(assessed):
    found = assessed("RSC 110", torque_nm=100, speed_rpm=1450, drive_checks=True)
    [starting] = [check for check in found.checks if check.name == "starting_peak"]
    assert (starting.required, starting.provided, found.max_peak_nm) == (300, 320, None)


def test_on_an_engine_the_steel_couplings_rank_below_the_rubber_ones(selected):
    found = selected(torque_nm=300, speed_rpm=1500, **engine(6)).candidates
    codes = [each.assessment.size.type.code for each in found if not each.assessment.verdict]
    assert max(map(codes.index, ("RSC", "TY"))) < min(map(codes.index, ("GF-DA", "RF-B")))


@pytest.mark.parametrize(("coupling", "is_ours"), [("GF-DA 20", True), ("RF-B 116", False)])
def test_a_temperature_limit_that_is_not_printed_is_called_ours(assessed, coupling, is_ours):
    [check] = [check for check in assessed(coupling).checks if check.name == "temperature"]
    assert (check.source("Renold") == "House rule") is is_ours
