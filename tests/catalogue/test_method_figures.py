from dataclasses import replace

import pytest

from catalogue.method_figures import METHOD_FIGURES
from selection.engine.checks import SUITABLE
from selection.engine.selector import assess
from selection.engine.validation import make_duty

SIZES = {
    "cone_ring": ("X611", "03"),
    "gear": ("X621", "03"),
    "rx": ("RX", "48"),
    "viva": ("V", "215"),
    "renold": ("PM", "1.3"),
}
DUTY = {"power_kw": 11, "speed_rpm": 1460, "load_class": "uniform", "driving_shaft_mm": 42, "driven_shaft_mm": 42}


@pytest.mark.parametrize("method", METHOD_FIGURES)
def test_a_size_that_lacks_a_needed_figure_or_its_hubs_is_never_suitable(catalogue, method):
    size = catalogue.find_size(*SIZES[method])
    needed = METHOD_FIGURES[method].needed
    duty = make_duty(DUTY | {"peak_torque_nm": 100, "axial_mm": 0.1 * ("max_axial_mm" in needed)}, catalogue)
    element = next((element for element in size.type.range.elements if element.code == "92ShA"), None)

    def is_suitable(**blanks):
        return assess(duty, catalogue, replace(size, **blanks), element).verdict is SUITABLE

    assert is_suitable()
    assert [name for name in needed if is_suitable(**{name: None})] == []
    assert not is_suitable(hubs=(), driving_hubs=(), driven_hubs=())
