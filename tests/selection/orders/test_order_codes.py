from urllib.parse import parse_qs, urlsplit

import pytest

from selection.engine.selector import assess, select
from selection.engine.validation import make_duty
from selection.orders.code_reading import find_by_code
from selection.orders.order import element_choices
from selection.orders.order_codes import designation, order_code, printed_designation
from selection.presentation.links import sheet_url

LIGHT = {"power_kw": 1, "speed_rpm": 500, "load_class": "uniform", "angular_deg": 0, "offset_mm": 0}


def code_for(catalogue, type_code, name, element=None, version=None, **answers):
    size, duty = catalogue.find_size(type_code, name, version), make_duty(LIGHT | answers, catalogue)
    return order_code(assess(duty, catalogue, size, element and size.element_ratings[element].element), duty)


def shafts(driving, driven):
    return {"driving_shaft_mm": driving, "driven_shaft_mm": driven}


def opened(url):
    parts = urlsplit(url)
    return parts.path, {
        name: values[0] if len(values) == 1 else values for name, values in parse_qs(parts.query).items()
    }


def test_radicons_conveyor_example_gets_its_code(catalogue):
    answers = {"power_kw": 25, "speed_rpm": 200, "load_class": "moderate", "hours_per_day": 20, "starts_per_hour": 5}
    duty = make_duty(answers | shafts(75, 65) | {"reversing": True, "angular_deg": 1, "offset_mm": 0.2}, catalogue)
    found = next(c.assessment for c in select(duty, catalogue).candidates if c.assessment.size.type.code == "X611")
    assert order_code(found, duty) == "X61107M075M065-"


@pytest.mark.parametrize(
    ("type_code", "name", "answers", "code"),
    [
        ("X621", "02", shafts(25, 28), "X62102M025M028-"),
        ("X622", "02", shafts(42, 38), "X62202M042M038-"),
        ("X621", "02", shafts(25, 28) | {"vertical": True}, "X62102M025M028V"),
        ("X611", "03", shafts(25, 28) | {"vertical": True}, "X61103M025M028-"),
        ("X621", "02", shafts(34.925, 25.4), "X62102I035I025-"),
        ("X621", "02", shafts(41, 25.2), "X62102P---P----"),
        ("X621", "02", shafts(None, 28), "X62102P---M028-"),
        ("X621", "15", shafts(260, 225), "X62115P---M225-"),
        ("X613", "05", shafts(55, 50.8), "X61305M055I051-"),
        # 56 mm is a plain bore, but no taper bush is listed for it.
        ("X613", "05", shafts(56, 55), "X61305P---M055-"),
        ("V", "125", {}, "V125-HRB"),
        ("VS", "125", shafts(28, 30), "VS125-HCB ø28 mm H7 / ø30 mm H7"),
        (
            "VSX",
            "125",
            shafts(34.925, None) | {"steel_only": True},
            "VSX125-R-HCB STL ø1.375 in H7 (keyway 5/16 in ANSI B17.1) / pilot",
        ),
        ("V", "460", shafts(130.175, 100), "V460-HCB ø5.125 in H7 (keyway 1-1/4 in ANSI B17.1) / ø100 mm H7"),
        ("RX-GS", "24", {"backlash_free": True}, "RX-GS 24/28"),
        ("RX-GS", "24", shafts(24, None) | {"backlash_free": True}, "RX-GS 24/28 aluminium 1.0 24 30 1.0 pilot 30"),
        ("V-HTL", "150", shafts(28, 30), "V150-HTL ø28 mm / ø30 mm"),
        ("PM", "12", {}, "PM 12"),
        ("DCB-6", "623.5", {}, "DCB 623.5"),
    ],
)
def test_codes(catalogue, type_code, name, answers, code):
    assert code_for(catalogue, type_code, name, **answers) == code


def test_brown_europes_ordering_example(catalogue):
    assert code_for(catalogue, "RX", "42", "92ShA", **shafts(42, 50)) == "RX 42 GG25 92° shore 1 42 50 1a 50 50"


def test_an_inch_bore_of_a_jaw_hub_names_its_inch_keyway(catalogue):
    code = code_for(catalogue, "RX", "42", "92ShA", **shafts(47.625, 42))
    assert code == "RX 42 GG25 92° shore 1a 47.625 (keyway 1/2 in ANSI B17.1) 50 1 42 50"


def test_a_hard_spider_or_a_high_speed_orders_steel_hubs(catalogue):
    assert code_for(catalogue, "RX", "24", "64ShD") == "RX 24 steel 64° shore D"
    assert code_for(catalogue, "RX", "24", "92ShA", speed_rpm=12000) == "RX 24 steel 92° shore"
    assert code_for(catalogue, "RX", "24", "92ShA") == "RX 24 aluminium 92° shore"


def test_a_flywheel_coupling_names_its_flange(catalogue):
    assert code_for(catalogue, "RB-FW", "3.86", version="SAE 18", flywheel="SAE 18") == "RB 3.86 flywheel SAE 18"
    assert designation(catalogue.find_size("RB-FW", "3.86", "SAE 18")) == "RB-FW 3.86 SAE 18"


def test_an_unsuitable_size_has_no_code(catalogue):
    assert code_for(catalogue, "X611", "01", power_kw=500) is None


@pytest.mark.parametrize(
    "respell",
    [str, str.lower, lambda text: text.replace(" ", ""), lambda text: f" {' '.join(text)}\n".replace(" . ", ",")],
)
def test_every_designation_opens_its_own_sheet(catalogue, respell):
    for size in (size for sizes in catalogue.sizes.values() for size in sizes):
        for element in (None, *element_choices(size)):
            for name in (designation(size, element), printed_designation(size, element)):
                assert find_by_code(respell(name), catalogue) == sheet_url(size, element), name


@pytest.mark.parametrize(
    "answers",
    [
        {},
        shafts(42, 38),
        shafts(19, None),
        shafts(34.925, 50.8) | {"vertical": True},
        shafts(41.5, 70) | {"steel_only": True},
        shafts(22.225, 24) | {"backlash_free": True},
        {"flywheel": "SAE 14", "driven_shaft_mm": 60},
        {"mill_motor_frame": "612"},
    ],
)
def test_every_candidates_code_opens_a_sheet_with_that_code(catalogue, client, db, answers):
    duty = make_duty(LIGHT | answers, catalogue)
    codes = [order_code(candidate.assessment, duty) for candidate in select(duty, catalogue).candidates]
    assert codes
    for code in codes:
        url = find_by_code(code.lower().replace(" ", ""), catalogue)
        assert client.get(url).context["document"]["order_code"][1] == code


@pytest.mark.parametrize(
    ("text", "path", "query"),
    [
        ("x611 07 m075 m065", "/sheets/X611/07/", {"driving_shaft_mm": "75", "driven_shaft_mm": "65"}),
        ("61107", "/sheets/X611/07/", {}),
        (
            "X62102T025P---F",
            "/sheets/X621/02/",
            {"driving_shaft_mm": "25", "option": ["driving_taper_key", "flameproof"]},
        ),
        (
            "VS125-R-HCB ø28 mm H7 / ø30 mm H7",
            "/sheets/VS/125/",
            {"driving_shaft_mm": "28", "driven_shaft_mm": "30", "option": "rings"},
        ),
        ("RX 42/55", "/sheets/RX/42/", {}),
        (
            "rx-gs 24/28 2.5 24 30 6.0 pilot 30",
            "/sheets/RX-GS/24/",
            {"driving_shaft_mm": "24", "driving_hub": "2.5", "driven_hub": "6.0"},
        ),
        ("PM12", "/sheets/PM/12/", {}),
        ("RB 3,86", "/sheets/RB-SS/3.86/", {}),
        ("RB 3.86 SAE 21", "/sheets/RB-FW/3.86/", {"version": "SAE 21"}),
    ],
)
def test_codes_as_people_write_them(catalogue, text, path, query):
    assert opened(find_by_code(text, catalogue)) == (path, query)


@pytest.mark.parametrize(
    "text", ["", "pump", "X61199", "X61107M076M065-", "RX 110 98ShA", "RX 420", "V1255", "X" * 5000]
)
def test_what_is_no_code_opens_nothing(catalogue, text):
    assert find_by_code(text, catalogue) is None
