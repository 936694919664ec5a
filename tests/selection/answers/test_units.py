"""Every factor in the product, against Pint's."""

import pint
import pytest

from selection.answers.units import KINDS, SHARES

BASES = {
    "power": "kW",
    "speed": "rpm",
    "torque": "N*m",
    "length": "mm",
    "angle": "degree",
    "temperature": "degC",
    "hours": "hour",
    "inertia": "kg*m**2",
    "stiffness": "N*m/rad",
}
PINT_NAMES = {
    "PS": "metric_horsepower",
    "rev/s": "revolution/s",
    "mil": "thou",
    "′": "arcminute",
    "°C": "degC",
    "°F": "degF",
    "h": "hour",
    "lb·ft²": "lb*ft**2",
    "lb·in²": "lb*inch**2",
}


@pytest.fixture(scope="module")
def registry():
    return pint.UnitRegistry()


def pint_name(label):
    forces = label.replace("lb·", "lbf·").replace("oz·", "ozf·")
    return PINT_NAMES.get(label) or forces.replace("°", "degree")


@pytest.mark.parametrize("kind", BASES)
def test_factors_agree_with_pint(registry, kind):
    units = {*KINDS[kind].spellings.values(), KINDS[kind].metric, KINDS[kind].us} - set(SHARES.values())
    assert len(units) > 1
    for unit in units:
        expected = registry.Quantity(77, pint_name(unit.label)).to(BASES[kind]).magnitude
        assert (77 - unit.zero) * unit.factor == pytest.approx(expected, rel=1e-12), unit
