from dataclasses import replace

import pytest

from selection.engine.selector import assess
from selection.engine.validation import make_duty
from selection.orders.code_reading import find_by_code
from selection.orders.order_codes import order_code

DUTY = {"torque_nm": 10, "speed_rpm": 100, "load_class": "uniform", "offset_mm": 0}


@pytest.mark.parametrize(
    ("size", "duty", "code", "query"),
    [
        (("RSC", "110"), {}, "RSC110 BB S", ""),
        (("RSC-TB", "110"), {}, "RSC110 FF S", "?driving_hub=F%3A&driven_hub=F%3A"),
        (("TY-TB", "80"), {"driven_shaft_mm": 14}, "TY80 FH", "?driving_hub=F%3A&driven_hub=H%3A"),
        (("RF-A", "70"), {}, "RF 70 A", ""),
        (("RF-B", "70", "DBSE 31.2"), {}, "RF 70 B 31.2", "?version=DBSE+31.2"),
        (("RF-B", "70", "special"), {"shaft_gap_mm": 250}, "RF 70 B 250", "?version=special&shaft_gap_mm=250"),
        (("GF-DA", "25"), {}, "GF25DA", ""),
    ],
)
def test_a_code_is_written_and_read_however_it_is_spaced(catalogue, size, duty, code, query):
    duty = make_duty(DUTY | duty, catalogue)
    assert order_code(assess(duty, catalogue, catalogue.find_size(*size)), duty) == code
    for typed in (code, code.lower().replace(" ", ""), f" Renold {code.replace(' ', ' - ').replace('.', ',')} "):
        assert find_by_code(typed, catalogue) == f"/sheets/{size[0]}/{size[1]}/{query}"


def test_a_pattern_holds_the_bores_but_never_an_assumed_one(catalogue):
    type_ = replace(catalogue.types["RSC"], code_pattern="{type}-{size} {driving_bore}/{driven_bore}")
    size = replace(catalogue.find_size("RSC", "110"), type=type_)
    catalogue = replace(catalogue, types={"RSC": type_}, sizes={"RSC": (size,)})
    duty = make_duty({"power_kw": 11, "speed_rpm": 1460, "load_class": "uniform", "driven_shaft_mm": 38.1}, catalogue)
    assert order_code(assess(duty, catalogue, size), duty) == "RSC-110 pilot/38.1"
    assert find_by_code("rsc 110 42/38,1", catalogue) == "/sheets/RSC/110/?driving_shaft_mm=42&driven_shaft_mm=38.1"
    assert find_by_code("rsc 111 42/38", catalogue) is None
