import pytest

from selection.engine.validation import make_duty
from selection.engine.vibration.driveline import make_driveline
from selection.torsion.screening import screen


@pytest.fixture(scope="session")
def check(catalogue, diesel):
    def check(coupling=("RB-FW", "3.86", "SAE 18"), rubber=None, duty=None, **values):
        size, duty = catalogue.find_size(*coupling), make_duty(diesel | (duty or {}), catalogue)
        driveline = make_driveline({"driving_inertia_kgm2": 60, "driven_inertia_kgm2": 25} | values, duty)
        return screen(duty, driveline, catalogue, size, size.element_ratings[rubber].element if rubber else None)

    return check
