import pytest

from selection.orders.spares import find_spares
from tests.support.pages import words


@pytest.mark.parametrize("text", ["32213-9-104", "32213 9 104", "322139104", "Radicon ring 32213–9–104, 40 off"])
def test_a_part_number_finds_the_sizes_that_it_fits(client, db, text):
    page = words(client.get("/search/", {"q": text}))
    assert "Cone ring part number 32213-9-104" in page
    assert "X611 07" in page
    assert "X611 01" not in page


@pytest.mark.parametrize("text", ["", "32213", "32213-9-108"])
def test_another_number_finds_none(catalogue, text):
    assert find_spares(text, catalogue) == []
