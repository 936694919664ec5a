"""Varied duties that real drives might have, for property tests and the benchmark."""

import math

from selection.engine.duty import ENGINES, LOAD_CLASSES, PRIME_MOVERS

SHAFTS_MM = (14, 19, 24, 28, 38, 39, 42, 47.625, 55, 65, 75, 90, 110, 140, 180, 250)
RARE_FLAGS = ("reversing", "lifting", "high_inertia", "vertical", "steel_only", "backlash_free")


def random_duty(chance, catalogue):
    """`chance` is a seeded `random.Random`."""
    power_kw = round(10 ** chance.uniform(-0.7, 3.3), 2)
    speed_rpm = round(chance.choice((30, 150, 730, 980, 1470, 1470, 1780, 2950, 5000)) * chance.uniform(0.95, 1.02))
    torque_nm = 9550 * power_kw / speed_rpm
    duty = {"power_kw": power_kw, "speed_rpm": speed_rpm}

    def sometimes(share, name, value):
        if chance.random() < share:
            duty[name] = value

    def shaft_mm():
        usual_mm = 8 * torque_nm ** (1 / 3) * chance.uniform(0.8, 1.3)
        return min(SHAFTS_MM, key=lambda listed_mm: abs(math.log(listed_mm / usual_mm)))

    sometimes(0.35, "prime_mover", chance.choice(PRIME_MOVERS))
    if duty.get("prime_mover") in ENGINES:
        duty["cylinders"] = chance.randint(1, 12)
        sometimes(0.6, "flywheel", chance.choice(("unknown", "SAE 11.5", "SAE 14", "SAE 18")))
    else:
        sometimes(0.03, "mill_motor_frame", chance.choice(catalogue.mill_motor_frames))
    sometimes(0.6, "application", chance.choice(sorted(catalogue.applications)))
    sometimes(0.1 if "application" in duty else 1, "load_class", chance.choice(LOAD_CLASSES))
    sometimes(0.5, "hours_per_day", chance.choice((2, 8, 16, 24)))
    sometimes(0.5, "starts_per_hour", chance.choice((0, 2, 5, 10, 30, 120, 900)))
    sometimes(0.4, "ambient_c", round(chance.triangular(-60, 120, 30)))
    sometimes(0.4, "angular_deg", round(chance.triangular(0, 2, 0), 2))
    sometimes(0.4, "offset_mm", round(chance.triangular(0, 1, 0), 2))
    sometimes(0.15, "axial_mm", round(chance.uniform(0, 4), 1))
    sometimes(0.2, "peak_torque_nm", round(torque_nm * chance.uniform(1, 8), 1))
    sometimes(0.1, "brake_torque_nm", round(torque_nm * chance.uniform(0.5, 3), 1))
    sometimes(0.05, "cutout_power_kw", power_kw * 2)
    sometimes(0 if "flywheel" in duty else 0.7, "driving_shaft_mm", shaft_mm())
    sometimes(0.7, "driven_shaft_mm", shaft_mm())
    sometimes(0.15, "shaft_gap_mm", chance.choice((3, 6, 20, 100, 140, 180)))
    sometimes(0.05, "max_diameter_mm", chance.choice((100, 250, 600)))
    sometimes(0.05, "hub_fit", chance.choice(("bored", "taper_bush")))
    for flag in RARE_FLAGS:
        sometimes(0.05, flag, True)
    return duty
