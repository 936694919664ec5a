"""Factors read off the makers' tables, and the notes that go with a size."""

import pytest

from selection.engine.selector import assess
from selection.presentation.display import display_for

DIESEL = {"prime_mover": "diesel_engine"}
say = display_for().text


@pytest.mark.parametrize(
    ("coupling", "duty", "factors"),
    [
        ("X611 07", {"hours_per_day": 2.99}, {"Fm": 0.8}),
        ("X611 07", {"hours_per_day": 3}, {"Fm": 1.0}),
        ("X611 07", {"hours_per_day": 10.01, "prime_mover": "hydraulic_motor"}, {"Fm": 1.25}),
        ("X611 07", DIESEL | {"cylinders": 1, "load_class": "heavy"}, {"Fm": 2.5}),
        ("X622 03", DIESEL | {"cylinders": 2, "load_class": "heavy"}, {"Fm": 3.0}),
        ("X611 07", {"starts_per_hour": 0}, {"Fs": 1.0}),
        ("X611 07", {"starts_per_hour": 15}, {"Fs": 0.81}),
        ("X622 03", {"starts_per_hour": 500, "reversing": True}, {"Fs": 0.39}),
        # Midway between four cells: 1.09, 1.05, 1.06 and 1.03.
        ("X611 05", {"speed_rpm": 0.85 * 3000, "angular_deg": 0.875}, {"Fr": 1.0575}),
        # 70 % of X622's 5050 rpm, not of its own 3700.
        ("X621 03", {"speed_rpm": 3535, "angular_deg": 1}, {"Fr": 1.52}),
        ("X611 07", {"torque_nm": 955, "hours_per_day": 10}, {"Pr": 10}),
        (
            "X611 07",
            {"power_kw": 10, "speed_rpm": 2000, "full_power_speed_rpm": 500, "hours_per_day": 10},
            {"Pr": 2, "Fr": 1.15},
        ),
        ("X611 07", {"application": "passenger-lift"}, {"Fm": 2.0}),
        ("RX 38 92ShA", {"starts_per_hour": 100, "ambient_c": 30}, {"fs": 1, "ft": 1}),
        ("RX 38 92ShA", {"starts_per_hour": 101, "ambient_c": 30.1}, {"fs": 1.2, "ft": 1.2}),
        ("RX 38 92ShA", {"starts_per_hour": 900, "ambient_c": 85}, {"fs": 1.6, "ft": 1.8}),
        ("RX 38 92ShA", {"application": "stone-crusher", "load_class": "uniform"}, {"fb": 1.8}),
        ("RX 38 92ShA", {"application": "screw-compressor", "load_class": "moderate"}, {"fb": 1.4}),
        ("RX 38 92ShA", {"application": "stone-crusher", "service_factors": {"rx": 1.1}}, {"fb": 1.1}),
        ("V 150", {"ambient_c": 50}, {"St": 0, "SF": 1.5}),
        ("V 150", {"ambient_c": 50.1, "torque_nm": 100}, {"St": 0.25, "Teq": 175}),
        ("V 150", {"ambient_c": 74}, {"St": 0.5}),
        ("V 150", {"ambient_c": 82.1}, {"St": 1}),
        ("V 150", {"reversing": True, "service_factors": {"viva": 1}}, {"SF": 3}),
        ("V 150", {"application": "boiler-feed-pump"}, {"SF": 3}),
        ("PM 12", {"power_kw": 100, "speed_rpm": 1000}, {"TNORM": 954.9, "Fp": 0, "Fm": 2, "TMAX": 1909.8}),
        ("PM 12", {"power_kw": 100, "speed_rpm": 1000, "full_power_speed_rpm": 250}, {"TNORM": 3819.6}),
        (
            "PM 12",
            {"application": "rolling-mill", "cutout_power_kw": 20, "speed_rpm": 1000, "full_power_speed_rpm": 100},
            {"TMAX": 9549 * 20 / 100 * 1.75},
        ),
        ("PM 12", {"prime_mover": "synchronous_motor"}, {"Fp": 1.5}),
        ("PM 12", {"prime_mover": "variable_speed_motor", "converter": "lci_6"}, {"Fp": 1.0}),
        ("PM 12", DIESEL | {"cylinders": 2, "vee": True}, {"Fp": 2.5}),
        ("PM 12", DIESEL | {"cylinders": 4}, {"Fp": 2.0}),
        ("PM 12", DIESEL | {"cylinders": 4, "vee": True}, {"Fp": 1.5}),
        ("PM 12", DIESEL | {"cylinders": 7}, {"Fp": 1.5}),
        ("PM 12", {"prime_mover": "gas_engine", "cylinders": 5}, {"Fp": 1.8}),
        ("PM 12", {"application": "rolling-mill"}, {"Fm": 4}),
        (
            "PM 12",
            {"application": "rolling-mill", "power_kw": 10, "cutout_power_kw": 20},
            {"Fm": 1.75, "TMAX": 9549 * 0.2 * 1.75},
        ),
        (
            "PM 12",
            {"application": "rolling-mill", "load_class": "heavy", "power_kw": 10, "cutout_power_kw": 20},
            {"Fm": 4, "TMAX": 9549 * 0.1 * 4},
        ),
    ],
)
def test_factor(assessed, coupling, duty, factors):
    found = assessed(coupling, **duty).factors
    assert {symbol: found[symbol] for symbol in factors} == pytest.approx(
        factors,
    )


@pytest.mark.parametrize(
    ("coupling", "duty", "symbol", "words"),
    [
        ("RX 38 92ShA", {"application": "screw-compressor"}, "fb", "Printed"),
        ("X611 07", {"application": "screw-compressor"}, "Fm", "Radicon's load table is not to hand"),
        ("X611 07", {"application": "bucket-elevator-heavy-load"}, "Fm", "Printed"),
        ("V 150", {"application": "boiler-feed-pump"}, "SF", "Sized as heavy shock"),
        ("X611 07", {"application": "passenger-lift"}, "Fm", "Sized as heavy shock"),
        ("V 150", {"service_factors": {"viva": 1}}, "SF", "lower than the usual 1.5"),
        ("X611 07", {"brake_torque_nm": 500}, "Pr", "sized on the brake"),
    ],
)
def test_the_working_says_where_a_factor_came_from(assessed, coupling, duty, symbol, words):
    assert words in next(say(step.working) for step in assessed(coupling, **duty).steps if step.symbol == symbol)


@pytest.mark.parametrize(
    ("coupling", "words", "without", "duty"),
    [
        ("X621 03", "balanced", {"speed_rpm": 3700}, {"speed_rpm": 3701}),
        ("X621 03", "reverse the hubs", {"axial_mm": 3}, {"axial_mm": 3.1}),
        ("X611 13", "20 %", {"speed_rpm": 10}, {"speed_rpm": 9}),
        ("RX 38 92ShA", "steel or SG iron", {"speed_rpm": 7100}, {"speed_rpm": 7101}),
        (
            "RX 38 92ShA",
            "together use 101",
            {"angular_deg": 0.5, "offset_mm": 0.14},
            {"angular_deg": 0.51, "offset_mm": 0.14},
        ),
        ("RX 38 92ShA", "94 Sh A-T", {}, DIESEL | {"cylinders": 4}),
        ("RX 38 92ShA", "high inertia", {}, {"high_inertia": True}),
        ("X611 07", "vertical", {}, {"vertical": True}),
        ("PM 12", "balanced", {"speed_rpm": 2760}, {"speed_rpm": 2761}),
        ("PM 12", "torsional", {}, DIESEL | {"cylinders": 4}),
    ],
)
def test_note(assessed, coupling, words, without, duty):
    def is_noted(values):
        return any(words in say(note) for note in assessed(coupling, **values).notes)

    assert (is_noted(without), is_noted(duty)) == (False, True)


@pytest.mark.parametrize(
    ("coupling", "name", "duty", "is_house_rule"),
    [
        ("X611 07", "axial_movement", {"axial_mm": 1}, True),
        ("V 150", "axial_movement", {"axial_mm": 1}, True),
        ("RX 38 92ShA", "axial_movement", {"axial_mm": 1}, False),
        ("X611 07", "temperature", {"ambient_c": 70}, False),
        ("X611 07", "temperature", {"ambient_c": 91}, True),
        ("V 150", "speed", {"speed_rpm": 5760}, False),
        ("V 150", "speed", {"speed_rpm": 5761}, True),
        ("X611 12", "parallel_offset", {"offset_mm": 0.1}, False),
        ("X611 13", "parallel_offset", {"offset_mm": 0.1}, True),
        ("X621 11", "parallel_offset", {"offset_mm": 0.1}, False),
        ("X621 11", "angular_misalignment", {"angular_deg": 0.1}, True),
        ("X611 07", "application", {"application": "passenger-lift"}, False),
        ("X611 07", "application", {"application": "cooling-tower-fan"}, True),
        ("V 150", "application", {"application": "boiler-feed-pump"}, False),
        ("V 150", "application", {"application": "metering-pump"}, True),
    ],
)
def test_a_house_ruling_is_not_put_in_the_makers_name(assessed, coupling, name, duty, is_house_rule):
    found = assessed(coupling, **duty)
    (check,) = [check for check in found.checks if check.name == name]
    assert say(check.source(found.size.source)).startswith("House rule") == is_house_rule


def test_utilisation_is_the_highest_share_of_a_torque_check(assessed):
    assert assessed("V 150", torque_nm=50).utilisation == pytest.approx(75 / 250)
    assert assessed("V 150", torque_nm=50, peak_torque_nm=400, speed_rpm=4800).utilisation == pytest.approx(0.8)


@pytest.mark.parametrize(
    ("coupling", "duty", "hubs"),
    [
        ("RX 38 92ShA", {"driving_shaft_mm": 42, "driven_shaft_mm": 38}, ["1a aluminium", "1 aluminium"]),
        ("RX 38 64ShD", {"driving_shaft_mm": 42, "driven_shaft_mm": 38}, ["1a iron_or_steel", "1 iron_or_steel"]),
        ("X623 03", {"driving_shaft_mm": 80, "driven_shaft_mm": 60}, ["rigid half ", "flexible half "]),
    ],
)
def test_each_shaft_gets_the_smallest_hub_that_holds_it(assessed, coupling, duty, hubs):
    found = assessed(coupling, **duty)
    assert [f"{hub.name} {hub.material}" for hub in (found.driving_hub, found.driven_hub)] == hubs


@pytest.mark.parametrize("coupling", ["RB-SS-LB 2.15", "RB-FW 2.15 SAE 14", "RB-FW-LB 2.15 SAE 14", "PM-MM 12 612"])
def test_a_borrowed_rating_cites_the_data_table_and_not_the_dimensions_alone(assessed, coupling):
    found = assessed(coupling)
    assert say(found.checks[0].source(found.size.source)).endswith(" data")


def test_no_method_takes_a_variable_speed_drives_torque_at_its_top_speed(catalogue, duty_of):
    """100 kW from 250 rpm upwards is the torque of 100 kW at 250 rpm, and so is a cut-out at twice that power."""
    for mill in ({}, {"application": "rolling-mill", "cutout_power_kw": 200}):
        steady = duty_of(power_kw=100, speed_rpm=250, **mill)
        variable = duty_of(power_kw=100, speed_rpm=1000, full_power_speed_rpm=250, **mill)
        for code, sizes in catalogue.sizes.items():
            element = next(iter(sizes[0].type.range.elements), None)
            needed = [
                [
                    check.required
                    for check in assess(duty, catalogue, sizes[0], element).checks
                    if check.name == "rating"
                ]
                for duty in (steady, variable)
            ]
            assert needed[0] and needed[1] == pytest.approx(needed[0]), code
