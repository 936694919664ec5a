"""A slow matrix runs its main cases every time, and the rest with `scripts/test --all`."""

import pytest


def full(*values):
    """A case of `parametrize` that waits for `--all`."""
    return pytest.param(*values, marks=pytest.mark.full)


@pytest.fixture(params=["first types", full("other types")])
def sizes_by_type(request, catalogue):
    """Each type's sizes: for the first type of every range, then for all the others."""
    first_codes = {type_.range.slug: code for code, type_ in reversed(catalogue.types.items())}.values()
    wants_first = request.param == "first types"
    return [sizes for code, sizes in catalogue.sizes.items() if (code in first_codes) == wants_first]
