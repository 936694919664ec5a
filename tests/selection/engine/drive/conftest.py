import pytest

from selection.answers.reading import read_answers
from selection.engine.selector import select
from selection.presentation.display import display_for


@pytest.fixture
def reading_of(catalogue):
    return lambda units="metric", **answers: read_answers(answers, catalogue, display_for("en", units))


@pytest.fixture
def chosen(catalogue, reading_of):
    """The selection for answers as a link holds them, with the drive checks on."""
    return lambda **answers: select(reading_of(**answers).duty(), catalogue)


@pytest.fixture
def checked(assessed):
    """`checked("RX 38 92ShA", "key_pressure", …)`: the checks of that name on that size."""

    def checked(coupling, name, **values):
        return [check for check in assessed(coupling, drive_checks=True, **values).checks if check.name == name]

    return checked
