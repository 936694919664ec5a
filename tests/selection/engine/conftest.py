import pytest

from selection.engine.selector import assess, select
from selection.engine.validation import make_duty

# Light and perfectly aligned, so that a test's own figures are all that can fail.
# The drive checks have their own tests.
EASY = {
    "power_kw": 0.01,
    "speed_rpm": 100,
    "load_class": "uniform",
    "angular_deg": 0,
    "offset_mm": 0,
    "drive_checks": False,
}


@pytest.fixture
def duty_of(catalogue):
    def duty_of(**values):
        replaced = ({"power_kw": None} if "torque_nm" in values else {}) | (
            {"load_class": None} if "application" in values else {}
        )
        return make_duty(EASY | replaced | values, catalogue)

    return duty_of


@pytest.fixture
def assessed(catalogue, duty_of):
    """`assessed("RX 38 92ShA", …)` or `assessed("RB-FW 3.86 SAE 18", …)`: that very size against a duty."""

    def assessed(coupling, **values):
        code, name, *rest = coupling.split(" ", 2)
        elements = {element.code: element for element in catalogue.types[code].range.elements}
        element = elements.get(rest[0]) if rest else None
        size = catalogue.find_size(code, name, rest[0] if rest and not element else None)
        return assess(duty_of(**values), catalogue, size, element)

    return assessed


@pytest.fixture
def selected(catalogue, duty_of):
    return lambda **values: select(duty_of(**values), catalogue)
