from itertools import product

import pytest

from selection.identification.equivalents import size_of
from selection.identification.matches import offered_as
from selection.identification.measurements import Measured, disagreements, find_measured, next_step
from selection.identification.names import find_named
from selection.presentation.display import plain_display

NAMES = ("outside_diameter_mm", "length_mm", "gap_mm")
say = plain_display("en").text


def could_measure(row, figures):
    """Whether a twin: within a millimetre in each figure, or adjustable to it."""
    for name, value in figures.items():
        least = getattr(row, name)
        if least is None or not least - 1 <= value <= (getattr(row, f"max_{name}", None) or least) + 1:
            return False
    return True


def test_every_size_is_among_the_first_three_from_its_own_measurements(catalogue):
    rows = [size for sizes in catalogue.sizes.values() for size in sizes]
    rows += [row for row in catalogue.other_sizes if not offered_as(row, catalogue)]
    tried = 0
    for row in rows:
        own = {name: value for name in NAMES if (value := getattr(row, name)) is not None}
        for errors in product((-0.5, 0.5), repeat=len(own)) if own else ():
            measured = {name: max(value + error, 0) for (name, value), error in zip(own.items(), errors, strict=True)}
            found = [match.row or size_of(match.figures) for match, _ in find_measured(Measured(**measured), catalogue)]
            assert sum(not could_measure(other, own) for other in found[: found.index(row)]) < 3, (row.name, measured)
            tried += 1
    assert tried > 2500


def test_every_size_on_offer_is_found_again_by_the_name_in_its_link(catalogue):
    for match, _ in find_measured(Measured(), catalogue):
        assert find_named(match.name, catalogue)[0].match is match


def test_twins_take_turns_by_series(catalogue):
    found = find_measured(Measured(95, 126, 26, kind="jaw"), catalogue)
    assert [match.name for match, _ in found[:2]] == ["RX 42", "Rathi RRJ 42 92 Sh A"]


def test_a_wrong_gap_does_not_bury_a_size_and_is_pointed_out(catalogue):
    measured = Measured(162, 155.5, 9, kind="grid")
    (first, _), *_ = find_measured(measured, catalogue)
    assert say(first.title) == "Rathi RGTH 1070 (Falk Steelflex 1070T10 pattern)"
    assert [*map(say, disagreements(first, measured))] == ["Shaft gap: 6 mm from your measurement."]


def test_a_bore_tells_apart_sizes_of_one_diameter(catalogue):
    names = [match.name for match, _ in find_measured(Measured(65, bores_mm=(35,), kind="jaw"), catalogue)]
    assert "Rathi L100" in names[:3]
    assert "Rathi L099" not in names[:3]


@pytest.mark.parametrize(
    ("measured", "advice"),
    [
        # The 1020 and the 1030 are both 98 mm long.
        (Measured(length_mm=98, kind="grid"), "Measure the outside diameter next"),
        (Measured(160), "Measure the overall length next"),
        (Measured(95, 126, 26, kind="jaw"), "A caliper cannot tell these apart."),
    ],
)
def test_it_says_what_to_measure_next(catalogue, measured, advice):
    assert say(next_step(find_measured(measured, catalogue), measured)).startswith(advice)


def test_a_size_that_stands_out_needs_no_more(catalogue):
    measured = Measured(162, kind="grid")
    assert next_step(find_measured(measured, catalogue), measured) is None
