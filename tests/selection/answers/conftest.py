import pytest

from selection.answers.reading import read_answers
from selection.presentation.display import display_for


@pytest.fixture(scope="session")
def read(catalogue):
    """Reads answers as if just typed into a form."""

    def read(language="en", system="metric", typed=True, units=None, decimal_mark=None, **texts):
        display = display_for(language, system)
        return read_answers(texts, catalogue, display, typed, units=units, decimal_mark=decimal_mark)

    return read


@pytest.fixture(scope="session")
def say():
    return lambda text: display_for().text(text).replace("\u00a0", " ")
