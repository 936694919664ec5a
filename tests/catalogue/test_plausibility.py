import math

import pytest

from catalogue.history.recording import Refused, checked_change
from catalogue.models import (
    Application,
    CouplingType,
    Element,
    ElementRating,
    Factor,
    Flywheel,
    Hub,
    Maker,
    MotorOutput,
    Range,
    Size,
    Version,
)
from catalogue.plausibility import find
from catalogue.tables import load_tables

SIZE = (Size, "X611", "07")
HUB = (Hub, "X611", "07", "driving half", "")
SPIDER_RATING = (ElementRating, "RX", "90", "92ShA")


@pytest.fixture(scope="module")
def tables(django_db_setup, django_db_blocker):
    with django_db_blocker.unblock():
        return load_tables()


def row_in(tables, model, *key):
    return next(row for row in tables[model].values() if row.natural_key() == key)


@pytest.fixture
def findings_with(tables, monkeypatch):
    def findings(address, **values):
        row = row_in(tables, *address)
        for name, value in values.items():
            monkeypatch.setattr(row, name, row_in(tables, *value) if isinstance(value, tuple) else value)
        return [finding for finding in find(tables, [row]) if not finding.reason]

    return findings


def test_the_shipped_catalogue_passes(tables):
    assert [str(finding) for finding in find(tables) if not finding.reason] == []


@pytest.mark.parametrize(
    ("address", "values", "message"),
    [
        (SIZE, {"mass_kg": 0}, "Leave it blank"),
        (SIZE, {"mass_kg": -1}, "must be from"),
        (SIZE, {"max_speed_rpm": math.nan}, "must be from"),
        (SIZE, {"length_mm": math.inf}, "must be from"),
        (SIZE, {"gap_mm": 203}, "must be below the overall length"),
        (SIZE, {"max_torque_nm": 3361}, "cannot be above the maximum torque"),
        (SIZE, {"name": "7/8"}, "web addresses"),
        (SIZE, {"name": ".."}, "web addresses"),
        (SIZE, {"source": "a\x07b"}, "control character"),
        (SIZE, {"dimensions": {"A": -1}}, "A must be text, or from 0"),
        (SIZE, {"dimensions": [1]}, "names, each with its value"),
        (SIZE, {"details": {"Pins": None}}, "Pins must be text or a figure"),
        (SIZE, {"corrections": {"mass_kg": {"printed": "4.85"}}}, "needs the reason"),
        (SIZE, {"rated_as": SIZE}, "as itself"),
        (SIZE, {"rated_as": (Size, "X621", "07")}, "in one range"),
        ((Size, "PM", "0.7"), {"rated_as": (Size, "PM", "3")}, "cannot in turn be rated as"),
        (HUB, {"min_bore_mm": 90.1}, "cannot be above the maximum bore"),
        (HUB, {"max_bore_mm": 147}, "must be below the hub diameter"),
        (HUB, {"diameter_mm": 280}, "cannot be above the outside diameter"),
        (HUB, {"side": "left"}, "must be one of"),
        (SPIDER_RATING, {"element": (Element, "pm", "SM60")}, "belongs to PM"),
        ((Element, "rx", "92ShA"), {"code": "92:A"}, "web addresses"),
        ((CouplingType, "X621"), {"gear_meshes": None}, "number of gear meshes"),
        ((CouplingType, "X621"), {"column_letters": {"A": "type"}}, "must stand for a figure"),
        ((Factor, "gear", "Fs", "reversing", "1"), {"value": 0}, "at least 0.01"),
        ((Flywheel, "SAE 14"), {"name": "Unknown"}, "keeps this name"),
        ((Maker, "radicon"), {"slug": "factors"}, "keeps this name"),
        (SIZE, {"name": "6"}, "taken for each other"),
        ((CouplingType, "X612"), {"code": "x611"}, "taken for each other"),
        ((MotorOutput, "IEC", 11, 4), {"power_kw": 15}, "already listed"),
    ],
)
def test_impossible_even_with_a_reason(findings_with, address, values, message):
    findings = findings_with(address, odd_reason="The maker says so.", **values)
    assert any(finding.impossible and message in finding.message for finding in findings)


@pytest.mark.parametrize(
    ("address", "values", "message"),
    [
        (SIZE, {"nominal_torque_nm": 3540}, "35.2 kW per 100 rpm is 3362 N·m"),
        (SIZE, {"max_speed_rpm": 22950}, "far from its neighbours: 2520 for X611 06 and 1940 for X611 08"),
        (SIZE, {"inertia_kgm2": 0.0373}, "far from its neighbours"),
        (SIZE, {"mass_kg": 98}, "more than solid steel"),
        (SIZE, {"dimensions": {"C": 300}}, "Dimension C"),
        ((Size, "X611", "01"), {"max_speed_rpm": 478}, "far from its neighbours"),
        ((Size, "X611", "02"), {"max_speed_rpm": 43.55}, "far from its neighbours"),
        (SPIDER_RATING, {"nominal_torque_nm": 240}, "far from its neighbours"),
        ((Factor, "gear", "Fs", "reversing", "3"), {"value": 6.5}, "far from its neighbours"),
        ((Factor, "rx", "load_class", "", "moderate"), {"value": 14}, "far from its neighbours"),
        ((Factor, "rx", "load_class", "", "moderate"), {"value": 0.14}, "far from its neighbours"),
        ((CouplingType, "X611"), {"max_ambient_c": 700}, "seldom outside"),
        ((Range, "renoldflex"), {"torsionally_flexible": True}, "seldom torsionally flexible"),
        ((Element, "rx", "92ShA"), {"max_temperature_c": 900}, "seldom outside"),
        ((Application, "centrifugal-pump"), {"rx_fb": 12}, "seldom above"),
    ],
)
def test_odd_until_a_reason_is_given(findings_with, address, values, message):
    [finding] = findings_with(address, **values)
    assert (finding.impossible, finding.row.natural_key()) == (False, address[1:])
    assert message in finding.message
    assert findings_with(address, odd_reason="The maker says so.") == []


def test_sizes_out_of_order_are_odd(findings_with):
    assert any("listed as smaller" in finding.message for finding in findings_with(SIZE, position=0))


@pytest.mark.parametrize(
    ("address", "values"),
    [(SIZE, {"nominal_torque_nm": 3520}), (SIZE, {"mass_kg": 97}), (SIZE, {"gap_mm": 0}), (HUB, {"max_bore_mm": 146})],
)
def test_just_inside_the_limits(findings_with, address, values):
    assert findings_with(address, **values) == []


def change(row, **values):
    row.refresh_from_db()
    with checked_change():
        for name, value in values.items():
            setattr(row, name, value)
        row.save()


def test_a_reason_speaks_only_for_the_figure_that_it_came_with(size):
    change(size, max_speed_rpm=22950, odd_reason="A special build.")
    change(size, gap_mm=4)
    with pytest.raises(Refused, match="inertia"):
        change(size, inertia_kgm2=0.0373)
    with pytest.raises(Refused, match="maximum speed"):
        change(size, odd_reason="")


@pytest.mark.parametrize(
    ("address", "name", "value", "message"),
    [
        ((Factor, "cone_ring", "Fm", "motor/over_10_h", "moderate"), "value", 0.95, "was 1.5, and 0.95 is far"),
        ((Factor, "cone_ring", "Fs", "reversing", "5"), "value", 1.68, "was 0.68"),
        ((Factor, "renold", "Fp", "", "diesel_3"), "value", 0, "was 2.5"),
        ((Element, "pm", "SM60"), "magnifier", 80, "was 8, and 80"),
        (HUB, "min_bore_mm", None, "was 35. With it blank"),
        ((Version, "RB-FW", "3.86", "SAE 18"), "max_speed_rpm", None, "the size's own speed"),
    ],
)
def test_a_leap_or_a_lifted_limit_needs_a_reason_and_going_back_does_not(db, address, name, value, message):
    row = address[0].objects.get_by_natural_key(*address[1:])
    before = getattr(row, name)
    with pytest.raises(Refused, match=message):
        change(row, **{name: value})
    change(row, **{name: value}, odd_reason="The maker says so.")
    change(row, **{name: before}, odd_reason="")


def test_a_modest_change_of_a_factor_needs_no_reason(db):
    factor = Factor.objects.get_by_natural_key("cone_ring", "Fm", "motor/over_10_h", "moderate")
    change(factor, value=1.05)
    assert Factor.objects.get(pk=factor.pk).value == 1.05


def test_a_parent_cannot_be_changed_so_that_its_child_is_impossible(size):
    with pytest.raises(Refused, match=r"hub diameter .* cannot be above the outside diameter"):
        change(size, outside_diameter_mm=140, mass_kg=None)
    assert Size.objects.get(pk=size.pk).outside_diameter_mm == 279


@pytest.mark.parametrize(
    ("address", "values", "message"),
    [
        ((CouplingType, "PM"), {"range": (Range, "rb")}, "PM-SDW 0.7 is rated as PM 0.7"),
        ((CouplingType, "PM-SDW"), {"range": (Range, "rb")}, "PM-SDW 0.7 is rated as PM 0.7"),
        ((Element, "rx", "64ShD"), {"range": (Range, "viva")}, "64ShD belongs to Viva"),
        ((Range, "viva"), {"method": "gear"}, "number of gear meshes"),
    ],
)
def test_a_change_is_held_against_rows_of_other_ranges_and_tables(db, address, values, message):
    def stored(model, *key):
        return model.objects.get_by_natural_key(*key)

    with pytest.raises(Refused, match=message):
        change(
            stored(*address), **{name: stored(*new) if isinstance(new, tuple) else new for name, new in values.items()}
        )


def test_a_fault_elsewhere_does_not_block_a_change(size):
    Hub.objects.filter(size__type__code="X612").update(min_bore_mm=5000)
    change(size, gap_mm=4)
    assert Size.objects.get(pk=size.pk).gap_mm == 4
