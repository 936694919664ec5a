import pytest

from selection.engine.validation import make_duty
from selection.torsion.driveline import make_driveline
from selection.torsion.screening import screen


@pytest.fixture(scope="session")
def diesel():
    """Renold's first worked example, whose answer is RB 3.86."""
    return {
        "prime_mover": "diesel_engine",
        "cylinders": 6,
        "power_kw": 750,
        "speed_rpm": 900,
        "application": "centrifugal-pump",
        "flywheel": "SAE 18",
        "driven_shaft_mm": 95,
        "ambient_c": 30,
    }


@pytest.fixture(scope="session")
def check(catalogue, diesel):
    def check(coupling=("RB-FW", "3.86", "SAE 18"), rubber=None, duty=None, **values):
        size, duty = catalogue.find_size(*coupling), make_duty(diesel | (duty or {}), catalogue)
        driveline = make_driveline({"driving_inertia_kgm2": 60, "driven_inertia_kgm2": 25} | values, duty)
        return screen(duty, driveline, catalogue, size, size.element_ratings[rubber].element if rubber else None)

    return check
