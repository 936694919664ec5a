"""What must hold for any duty. The limits are worked out here from the catalogue's records, apart from the engine."""

import math
import random

import pytest

from selection.engine.checks import SUITABLE, UNSUITABLE
from selection.engine.offers import spiders_of
from selection.engine.selector import assess, best_assessment, count_fitting, select
from selection.engine.validation import make_duty
from tests.support.duties import random_duty

SEEDS = range(120)
MAKERS_ALONE = {"drive_checks": False}
SLACK = 1 + 1e-8


def shaft_fits(hubs, shaft_mm):
    return shaft_mm is None or any((hub.min_bore_mm or 0) <= shaft_mm <= hub.max_bore_mm for hub in hubs)


def bores_fit(size, duty):
    shafts = (None if size.has_flange else duty.driving_shaft_mm, duty.driven_shaft_mm)
    ways = (shafts, shafts[::-1]) if size.type.reversible and not size.has_flange else (shafts,)
    return any(shaft_fits(size.driving_hubs, first) and shaft_fits(size.driven_hubs, second) for first, second in ways)


def printed_limits(found, duty):
    """(what, value, limit) for every limit that this size's maker prints."""
    size, factors, method = found.size, found.factors, found.size.type.range.method
    torque_nm = duty.torque_nm or 9549 * duty.power_kw / (duty.full_power_speed_rpm or duty.speed_rpm)
    peak_nm = max(duty.peak_torque_nm or 0, duty.brake_torque_nm or 0)
    low_c, high_c = size.type.min_ambient_c, size.type.max_ambient_c
    yield "speed", duty.speed_rpm, size.balanced_speed_rpm or size.max_speed_rpm
    yield "axial", duty.axial_mm, size.max_axial_mm or 0
    if method in ("cone_ring", "gear"):
        required = max(torque_nm, duty.brake_torque_nm or 0) / 95.5 * factors["Fm"] / factors["Fs"]
        yield "rating", required, size.rating_kw_per_100rpm * min(1, factors["Fr"])
        yield "peak", peak_nm, 2 * size.nominal_torque_nm
        yield "starts", duty.starts_per_hour, 100
    elif method == "rx":
        rating = size.element_ratings[found.element.code]
        low_c, high_c = found.element.min_temperature_c, 80
        yield "rating", torque_nm * factors["fb"] * factors["fs"] * factors["ft"], rating.nominal_torque_nm
        yield "peak", peak_nm, rating.max_torque_nm
    elif method == "viva":
        high_c = 60
        yield "rating", torque_nm * (factors["SF"] + factors["St"]), size.nominal_torque_nm
        yield "peak", peak_nm, 2 * size.nominal_torque_nm
        yield "starts", duty.starts_per_hour, 10
        yield "lifting", duty.lifting, 0
        swing_mm = math.tan(math.radians(duty.angular_deg)) * size.hubs[0].diameter_mm
        yield "misalignment", 2 * duty.offset_mm / size.radial_swing_mm + swing_mm / size.angular_swing_mm, 1
    elif method == "renold-standard":
        yield "rating", torque_nm * factors["fD"] * factors["fS"], size.nominal_torque_nm
        yield "peak", peak_nm, size.nominal_torque_nm
    elif method == "renoldflex":
        factor = factors["f1"] * (factors["f2"] + factors["Δf2"]) * factors["f3"]
        yield "rating", torque_nm * factor, size.nominal_torque_nm
        yield "peak", peak_nm * (1.5 if duty.reversing else 1), size.nominal_torque_nm
    else:
        yield "rating", torque_nm * max(1.5, factors["Fp"] + factors["Fm"]), size.max_torque_nm
        yield "nominal torque", torque_nm * duty.is_engine, size.nominal_torque_nm
        yield "peak", peak_nm, size.max_torque_nm
    if method != "viva":
        yield "angle", duty.angular_deg, size.max_angle_deg * (size.type.gear_meshes or 1)
        yield "offset", duty.offset_mm, size.max_offset_mm
    yield "heat", duty.ambient_c, high_c
    yield "cold", -duty.ambient_c, -low_c
    yield "diameter", size.outside_diameter_mm, duty.max_diameter_mm or math.inf
    if duty.shaft_gap_mm is not None:
        yield "long gap", duty.shaft_gap_mm, size.max_gap_mm or size.gap_mm + 1
        yield "short gap", size.gap_mm - 1, duty.shaft_gap_mm


def every_size(catalogue):
    for type_ in catalogue.types.values():
        for spider in spiders_of(type_, catalogue) or [None]:
            sizes = [size for size in catalogue.sizes[type_.code] if not spider or spider.code in size.element_ratings]
            yield type_, spider, sizes


@pytest.fixture(scope="module")
def selections(catalogue):
    return [
        select(make_duty(random_duty(random.Random(seed), catalogue) | MAKERS_ALONE, catalogue), catalogue)
        for seed in range(600)
    ]


def test_no_suitable_candidate_breaks_a_printed_limit(selections):
    ranges_seen = set()
    for selection in selections:
        duty = selection.duty
        for found in (each.assessment for each in selection.candidates if each.assessment.verdict is SUITABLE):
            ranges_seen.add(found.size.type.range.slug)
            broken = [limit for limit in printed_limits(found, duty) if limit[1] > limit[2] * SLACK]
            assert not broken, (duty, found.size.type.code, found.size.name)
            assert bores_fit(found.size, duty), (duty, found.size.type.code, found.size.name)
            assert bool(found.size.flywheel) == bool(duty.flywheel)
            assert not found.size.guidance_only
    assert len(ranges_seen) == 12


def test_the_search_agrees_with_trying_every_size(selections, catalogue):
    """So no smaller size of a candidate's type is suitable, and a rejected type has no size that passes."""
    for selection in selections[: len(SEEDS)]:
        expected = {}
        for type_, spider, sizes in every_size(catalogue):
            verdict, place = min(
                (assess(selection.duty, catalogue, size, spider).verdict, i) for i, size in enumerate(sizes)
            )
            if verdict is not UNSUITABLE:
                expected[type_, spider] = (sizes[place], verdict)
        found = [each.assessment for each in selection.candidates]
        assert {(each.size.type, each.element): (each.size, each.verdict) for each in found} == expected, selection.duty
        assert count_fitting(selection.duty, catalogue) == (len(expected), 38)


def test_the_nearest_miss_is_the_nearest_of_all_sizes(selections, catalogue):
    def shortfall(size, spider, duty):
        failed = [check for check in assess(duty, catalogue, size, spider).checks if check.verdict is UNSUITABLE]
        figures = [(check.required, check.provided) for check in failed if check.name != "temperature"]
        return len(failed), sum(1 if None in pair else 1 - min(pair) / max(pair) for pair in figures)

    sizes_of = {(type_, spider): sizes for type_, spider, sizes in every_size(catalogue)}
    for selection in selections[:60]:
        for rejection in selection.rejected:
            if not selection.duty.mill_motor_frame and not selection.duty.flywheel:
                sizes = [size for size in sizes_of[rejection.type, rejection.element] if not size.has_flange]
                least = min([shortfall(size, rejection.element, selection.duty) for size in sizes], default=None)
                assert least in (
                    None,
                    pytest.approx(shortfall(rejection.nearest, rejection.element, selection.duty), abs=1e-5),
                )


def test_the_best_alone_is_the_first_of_all(selections, catalogue):
    for selection in selections:
        first = selection.candidates[0].assessment if selection.candidates else None
        assert best_assessment(selection.duty, catalogue) == first, selection.duty


def test_every_rejection_and_every_larger_size_is_explained(selections):
    for selection in selections:
        assert all(rejection.failures for rejection in selection.rejected)
        for candidate in selection.candidates:
            assert candidate.governed_by is None or candidate.governed_by.verdict > candidate.assessment.verdict


@pytest.mark.parametrize("field", ["power_kw", "starts_per_hour", "angular_deg", "offset_mm", "axial_mm"])
def test_a_harder_duty_never_improves_a_verdict(catalogue, field):
    offers, worsened = list(every_size(catalogue)), 0
    for seed in SEEDS:
        chance = random.Random(seed)
        values = (
            {"starts_per_hour": 1, "angular_deg": 0.1, "offset_mm": 0.08, "axial_mm": 0}
            | MAKERS_ALONE
            | random_duty(chance, catalogue)
        )
        harder = values | {field: values[field] * chance.uniform(1, 4) + chance.random() / 10}
        if "cutout_power_kw" in values and field == "power_kw":
            harder["cutout_power_kw"] = max(values["cutout_power_kw"], harder[field])
        duties = make_duty(values, catalogue), make_duty(harder, catalogue)
        for _, spider, sizes in offers:
            size = chance.choice(sizes)
            before, after = (assess(duty, catalogue, size, spider).verdict for duty in duties)
            assert after >= before, (values, harder, size.type.code, size.name)
            worsened += after > before
    assert worsened
