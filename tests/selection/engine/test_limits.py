"""Each check, just inside and just outside its limit. Every limit is a catalogue figure or is worked out beside it."""

import math

import pytest

S, C, U = "suitable", "consult", "unsuitable"
DIESEL = {"prime_mover": "diesel_engine", "cylinders": 6}
# Radicon's Fm and Fs are both 1 for this, and at 100 rpm Pr is then the power.
PLAIN = {"hours_per_day": 10}
NUDGE = 1e-6


def verdict_of(found, name):
    verdicts = [check.verdict for check in found.checks if check.name == name]
    assert verdicts, f"no {name} check was made"
    assert found.verdict >= max(verdicts)
    return max(verdicts).slug


# Coupling, check, field, limit, the verdicts at the limit and just above it, and the rest of the duty.
UPPER_LIMITS = [
    ("X611 07", "rating", "power_kw", 35.2, S, U, PLAIN),
    ("X612 07", "rating", "power_kw", 17.6, S, U, PLAIN),
    ("X611 07", "rating", "brake_torque_nm", 35.2 * 95.5, S, U, PLAIN),
    # θ = 1.25° and 100 % speed give Fr 0.75.
    (
        "X611 07",
        "effective_rating",
        "power_kw",
        35.2 * 0.75 * 22.95,
        S,
        U,
        PLAIN | {"speed_rpm": 2295, "angular_deg": 1, "offset_mm": 0.2 * 0.25 / 0.3},
    ),
    ("X611 07", "peak_torque", "peak_torque_nm", 2 * 3362, S, U, {}),
    ("X611 07", "speed", "speed_rpm", 2295, S, U, {}),
    ("X611 07", "angular_misalignment", "angular_deg", 1, S, U, {}),
    ("X611 07", "parallel_offset", "offset_mm", 0.2, S, U, {}),
    ("X611 07", "starts", "starts_per_hour", 100, S, C, {}),
    ("X611 07", "temperature", "ambient_c", 70, S, C, {}),
    ("X611 07", "temperature", "ambient_c", 90, C, U, {}),
    ("X611 07", "bore", "driving_shaft_mm", 90, S, U, {}),
    ("X611 07", "bore", "driven_shaft_mm", 90, S, U, {}),
    ("X613 03", "bore", "driven_shaft_mm", 38, S, U, {}),
    # A 3 mm gap, and hubs 100 mm long.
    ("X611 07", "shaft_gap", "shaft_gap_mm", 4, S, C, {}),
    ("X611 07", "shaft_gap", "shaft_gap_mm", 28, C, U, {}),
    ("X622 10", "rating", "power_kw", 640, S, U, PLAIN),
    ("X622 03", "peak_torque", "peak_torque_nm", 2 * 4120, S, U, {}),
    ("X622 03", "angular_misalignment", "angular_deg", 2, S, U, {}),
    ("X623 03", "angular_misalignment", "angular_deg", 1, S, U, {}),
    ("X621 03", "parallel_offset", "offset_mm", 1.45, S, U, {}),
    ("X622 03", "total_misalignment", "offset_mm", 0.82 / 2, S, U, {"angular_deg": 2}),
    ("X622 03", "effective_rating", "power_kw", 43.1 * 0.38, S, U, PLAIN | {"angular_deg": 2, "offset_mm": 0.41}),
    ("X621 03", "speed", "speed_rpm", 3700, S, S, {}),
    ("X621 03", "speed", "speed_rpm", 5050, S, C, {}),
    ("X621 03", "speed", "speed_rpm", 6600, C, U, {}),
    ("X622 03", "speed", "speed_rpm", 9300, C, U, {}),
    ("X621 11", "speed", "speed_rpm", 1430, S, U, {}),
    ("X629 03", "speed", "speed_rpm", 5050, S, U, {}),
    ("X622 03", "axial_movement", "axial_mm", 10.5, S, U, {}),
    ("X622 03", "temperature", "ambient_c", 80, S, C, {}),
    ("X622 03", "temperature", "ambient_c", 100, C, U, {}),
    ("X629 03", "temperature", "ambient_c", 120, S, C, {}),
    ("X629 03", "rating", "power_kw", 43.1, S, U, PLAIN),
    ("X623 03", "bore", "driving_shaft_mm", 90, S, U, {"driven_shaft_mm": 65}),
    ("X623 03", "bore", "driven_shaft_mm", 65, S, U, {"driving_shaft_mm": 90}),
    ("RX 38 92ShA", "rating", "torque_nm", 190 / 1.2, S, U, {}),
    ("RX 38 98ShA", "rating", "torque_nm", 325 / 1.2, S, U, {}),
    ("RX 38 92ShA", "peak_torque", "peak_torque_nm", 380 / 1.4, S, U, {"ambient_c": 60}),
    ("RX 38 92ShA", "speed", "speed_rpm", 9500, S, U, {}),
    ("RX 38 92ShA", "starts", "starts_per_hour", 800, S, C, {}),
    ("RX 38 92ShA", "temperature", "ambient_c", 80, S, C, {}),
    ("RX 38 92ShA", "temperature", "ambient_c", 90, C, U, {}),
    ("RX 38 64ShD", "temperature", "ambient_c", 110, C, U, {}),
    ("RX 28 92ShA", "angular_misalignment", "angular_deg", 0.9, S, U, {}),
    ("RX 100 92ShA", "angular_misalignment", "angular_deg", 1.2, S, U, {}),
    ("RX 38 92ShA", "angular_misalignment", "angular_deg", 0.5, S, C, {"speed_rpm": 3000}),
    ("RX 38 92ShA", "parallel_offset", "offset_mm", 0.14, S, C, {"speed_rpm": 3000}),
    ("RX 38 92ShA", "parallel_offset", "offset_mm", 0.28, C, U, {"speed_rpm": 3000}),
    ("RX 38 92ShA", "axial_movement", "axial_mm", 1.8, S, U, {}),
    ("RX 38 92ShA", "bore", "driven_shaft_mm", 38, S, C, {}),
    ("RX 38 92ShA", "bore", "driven_shaft_mm", 45, S, U, {}),
    ("RX-GS 38", "rating", "torque_nm", 190 / 1.2, S, U, {}),
    ("RX-GS 9", "rating", "torque_nm", 10 * (20 / 40) ** 3 / 1.2, S, U, {}),
    ("V 150", "rating", "torque_nm", 250 / 1.5, S, U, {}),
    ("V-HTL 290", "rating", "torque_nm", 1271 / 1.5, S, U, {}),
    ("V 150", "peak_torque", "brake_torque_nm", 500, S, U, {}),
    ("V 150", "speed", "speed_rpm", 4800, S, C, {}),
    ("V 150", "speed", "speed_rpm", 5760, C, U, {}),
    ("V 150", "starts", "starts_per_hour", 10, S, C, {}),
    ("V 150", "temperature", "ambient_c", 60, S, C, {}),
    ("V 150", "temperature", "ambient_c", 93, C, U, {}),
    ("V 150", "humidity", "humidity_percent", 50, S, C, {"ambient_c": 55}),
    ("VS 150", "shaft_gap", "shaft_gap_mm", 180, S, U, {}),
    ("VSX 110", "shaft_gap", "shaft_gap_mm", 181, S, U, {}),
    ("PM 12", "speed", "speed_rpm", 3450, S, U, {}),
    ("PM 12", "angular_misalignment", "angular_deg", 0.5, S, U, {}),
    ("PM 12", "parallel_offset", "offset_mm", 1.6, S, U, {}),
    ("PM 12", "axial_movement", "axial_mm", 1.75, S, U, {}),
    ("PM 12", "temperature", "ambient_c", 80, S, C, {}),
    ("PM 12", "temperature", "ambient_c", 100, C, U, {}),
    ("PM 12", "bore", "driven_shaft_mm", 109, S, U, {}),
    ("PM 12", "installation_offset", "cold_offset_mm", 0.4, S, C, {}),
    ("PM 12", "installation_angle", "cold_angular_deg", 0.125, S, C, {}),
    ("HTB 1200 SAE 14", "installation_offset", "cold_offset_mm", 0.25, S, C, {}),
    ("HTB 1200 SAE 14", "temperature", "ambient_c", 180, S, C, {}),
    ("HTB 1200 SAE 11.5", "speed", "speed_rpm", 3730, S, U, {}),
    ("HTB 1200 SAE 14", "speed", "speed_rpm", 2820, S, U, {}),
    ("RB-SS 0.12", "bore", "driving_shaft_mm", 55, S, U, {"driven_shaft_mm": 50}),
    # Frame 622's shaft is thicker than the 143 mm that the driven hub takes.
    ("PM-MM 27 622", "bore", "driving_shaft_mm", 158.75, S, U, {}),
    ("PM-MM 27 622", "bore", "driven_shaft_mm", 143, S, U, {}),
    ("PM-SDW 6 280M", "starts", "starts_per_hour", 150, S, C, {}),
]
# The verdicts are at the limit and just below it.
LOWER_LIMITS = [
    ("X611 07", "bore", "driving_shaft_mm", 35, S, U, {}),
    ("X611 07", "bore", "driven_shaft_mm", 55, S, U, {}),
    ("X611 14", "bore", "driven_shaft_mm", 100, S, U, {}),
    ("X611 07", "temperature", "ambient_c", -30, S, C, {}),
    ("X611 07", "temperature", "ambient_c", -50, C, U, {}),
    ("X611 07", "shaft_gap", "shaft_gap_mm", 2, S, C, {}),
    ("X611 07", "diameter", "max_diameter_mm", 279, S, U, {}),
    ("X611 07", "length", "max_length_mm", 203, S, U, {}),
    ("RX 38 92ShA", "temperature", "ambient_c", -30, S, C, {}),
    ("RX 38 92ShA", "temperature", "ambient_c", -40, C, U, {}),
    ("RX 38 98ShA", "temperature", "ambient_c", -30, S, U, {}),
    ("RX 38 92ShA", "bore", "driven_shaft_mm", 40, S, C, {}),
    ("RX 38 92ShA", "bore", "driven_shaft_mm", 14, S, U, {}),
    ("V 150", "temperature", "ambient_c", -30, S, C, {}),
    ("VS 150", "shaft_gap", "shaft_gap_mm", 51, S, U, {}),
    ("VSX 110", "shaft_gap", "shaft_gap_mm", 179, S, U, {}),
    # 280 long at its longest gap, 180.
    ("VS 150", "length", "max_length_mm", 260, S, U, {"shaft_gap_mm": 160}),
    # Two hubs of 50.8 and its shortest gap, 50, come to more than its printed shortest length, 137.
    ("V-HTL 245", "length", "max_length_mm", 151.6, S, U, {"shaft_gap_mm": 50}),
    ("V-HTL 245", "length", "max_length_mm", 151.6, S, U, {}),
    ("PM 12", "temperature", "ambient_c", -40, S, U, {}),
    ("PM 12", "bore", "driven_shaft_mm", 65, S, U, {}),
    ("PM 12", "bore", "driving_shaft_mm", 68, S, U, {"driven_shaft_mm": 65}),
    ("PM-MM 12 612", "bore", "driven_shaft_mm", 72, S, U, {}),
]
# The maker writes "<", so the verdicts are just below the limit and at it.
STRICT_LIMITS = [
    ("PM 12", "rating", "torque_nm", 12000 / 2, S, U, {}),
    ("PM 12", "rating", "torque_nm", 12000 / 1.5, S, U, {"service_factors": {"renold": 1}}),
    ("PM 12", "peak_torque", "peak_torque_nm", 12000, S, U, {}),
    ("PM 12", "nominal_torque", "torque_nm", 4000, S, U, DIESEL),
    ("PM-ROUND 12", "nominal_torque", "torque_nm", 3200, S, U, DIESEL),
    ("PM 12", "rating", "torque_nm", 12000 / 3.7, S, U, DIESEL),
    ("RB-SS 3.86", "rating", "torque_nm", 27400 / 3.7, S, C, DIESEL),
    ("RB-SS 3.86", "rating", "torque_nm", 9159, C, U, DIESEL),
    ("RB-SS 3.86", "rating", "torque_nm", 27400 / 3.5, S, U, DIESEL | {"prime_mover": "petrol_engine"}),
    ("V 150", "total_misalignment", "offset_mm", 1.6 / 2, S, U, {}),
    ("V 150", "total_misalignment", "angular_deg", math.degrees(math.atan(6.1 / 95)) / 2, S, U, {"offset_mm": 0.4}),
]
CASES = [
    pytest.param(
        coupling,
        name,
        rest | {field: limit + step * NUDGE * abs(limit)},
        verdict,
        id=f"{coupling} {field} {limit:.5g}{'-=+'[step + 1]}",
    )
    for limits, steps in ((UPPER_LIMITS, (0, 1)), (LOWER_LIMITS, (0, -1)), (STRICT_LIMITS, (-1, 0)))
    for coupling, name, field, limit, *verdicts, rest in limits
    for step, verdict in zip(steps, verdicts, strict=True)
]


@pytest.mark.parametrize(("coupling", "name", "duty", "verdict"), CASES)
def test_limit(assessed, coupling, name, duty, verdict):
    assert verdict_of(assessed(coupling, **duty), name) == verdict


@pytest.mark.parametrize(
    ("coupling", "name", "without", "duty", "verdict"),
    [
        ("X611 07", "axial_movement", S, {"axial_mm": 0.01}, C),
        ("V 150", "axial_movement", S, {"axial_mm": 0.01}, C),
        ("X622 12", "axial_movement", C, {"axial_mm": 0.01}, C),
        ("X623 03", "parallel_offset", S, {"offset_mm": 0.001}, U),
        ("X629 03", "parallel_offset", C, {"offset_mm": 0.001}, U),
        ("X629 03", "angular_misalignment", C, {"angular_deg": 0.001}, U),
        ("X629 03", "axial_movement", C, {"axial_mm": 0.001}, U),
        ("X611 07", "high_inertia", S, {"high_inertia": True}, C),
        ("X622 03", "high_inertia", S, {"high_inertia": True}, C),
        ("X622 03", "vertical", S, {"vertical": True}, C),
        ("PM 12", "vertical", S, {"vertical": True}, C),
        ("RX 38 92ShA", "carries_people", S, {"carries_people": True}, C),
        ("V 150", "lifting", S, {"lifting": True}, U),
        ("V 150", "lifting", S, {"carries_people": True}, U),
        ("V 150", "lifting", S, {"application": "crane-hoist", "service_factors": {"viva": 1}}, U),
        ("V 150", "reversing", S, {"reversing": True}, C),
        ("V 150", "prime_mover", S, DIESEL, C),
        ("V 150", "application", S, {"application": "boiler-feed-pump", "service_factors": {"viva": 1}}, C),
        ("X611 07", "application", S, {"application": "passenger-lift"}, C),
        ("RX 38 92ShA", "prime_mover", S, DIESEL, C),
        ("PM 12", "prime_mover", S, DIESEL | {"cylinders": 2, "vee": True}, C),
        ("PM 12", "prime_mover", S, DIESEL | {"prime_mover": "gas_engine"}, C),
        ("PM 12", "prime_mover", S, {"prime_mover": "variable_speed_motor"}, C),
        ("PM 12", "prime_mover", S, {"prime_mover": "hydraulic_motor"}, C),
        ("PM 12", "application", S, {"application": "rolling-mill", "service_factors": {"renold": 2}}, C),
        ("X611 07", "hub_fit", S, {"hub_fit": "taper_bush"}, U),
        ("X613 07", "hub_fit", S, {"hub_fit": "bored"}, U),
        ("X613 07", "bush_bore", S, {"driven_shaft_mm": 42.011}, C),
        ("V-HTL 190", "bush_bore", S, {"driving_shaft_mm": 25.4}, C),
        ("X611 07", "steel_only", S, {"steel_only": True}, C),
        ("RB-SS 0.12", "steel_only", S, {"steel_only": True}, U),
        ("RX 38 92ShA", "steel_only", S, {"steel_only": True}, S),
        ("DCB-6 622.5", "backlash_free", S, {"backlash_free": True}, U),
        ("RB-SS 0.12", "backlash_free", S, {"backlash_free": True}, S),
        ("RX-GS 38", "own_rating", U, {"backlash_free": True}, C),
        ("X611 13", "guidance_only", C, {}, C),
        ("DCB-10 10211.0", "bore", C, {"driven_shaft_mm": 300}, C),
        ("PM 12", "flywheel", S, {"flywheel": "SAE 14"}, U),
        ("RB-FW 3.86 SAE 18", "flywheel", U, {"flywheel": "SAE 18"}, S),
        ("RB-FW 3.86 SAE 18", "flywheel", U, {"flywheel": "SAE 21"}, U),
        ("HTB 40000", "flywheel", U, {"flywheel": "SAE 21"}, C),
        ("DCB-6 622.5 Own flange", "flywheel", U, {"flywheel": "unknown"}, C),
        ("PM-MM 12 612", "mill_motor_frame", U, {"mill_motor_frame": "612"}, S),
        ("PM-MM 12 612", "mill_motor_frame", U, {"mill_motor_frame": "616"}, U),
    ],
)
def test_condition(assessed, coupling, name, without, duty, verdict):
    assert assessed(coupling).verdict.slug == without
    found = assessed(coupling, **duty)
    assert (verdict_of(found, name), found.verdict.slug) == (verdict, verdict)


@pytest.mark.parametrize("shaft_mm", [42, 42.01, 41.99, 1.625 * 25.4])
def test_a_listed_bush_bore_passes(assessed, shaft_mm):
    assert assessed("X613 07", driven_shaft_mm=shaft_mm).verdict.slug == S


@pytest.mark.parametrize(
    ("shortest_mm", "longest_mm", "verdict"), [(1, 3, S), (3.175, 6.35, S), (5, 9, C), (40, 60, U)]
)
def test_any_gap_in_a_range_will_do(assessed, shortest_mm, longest_mm, verdict):
    assert (
        verdict_of(assessed("X611 07", shaft_gap_mm=shortest_mm, max_shaft_gap_mm=longest_mm), "shaft_gap") == verdict
    )


def test_no_adjustable_size_is_shorter_than_its_hubs_and_shortest_gap(catalogue):
    adjustable = [size for sizes in catalogue.sizes.values() for size in sizes if size.max_gap_mm]
    assert adjustable
    for size in adjustable:
        # The tables round to the millimetre.
        assert size.length_mm >= 2 * size.hubs[0].length_mm + size.gap_mm - 1, (size.type.code, size.name)
