import pytest

from catalogue.models import Size
from tests.support.admin_pages import Editor


@pytest.fixture
def editor(db):
    return Editor()


@pytest.fixture
def size(db):
    """X611 07: 35.2 kW per 100 rpm, 3362 N·m, 2295 rpm, 279 mm across, with hubs of 147 mm bored up to 90."""
    return Size.objects.get_by_natural_key("X611", "07")
