import re
from xml.etree import ElementTree

import pytest

from selection.drawing.thumbnail import thumbnail_svg
from tests.support.fittings import every_size


def extent(svg):
    numbers = [int(number) for path in re.findall(r' d="([^"]+)"', svg) for number in re.findall(r"-?\d+", path)]
    return max(numbers[::2]) - min(numbers[::2]), max(numbers[1::2]) - min(numbers[1::2])


def test_every_size_has_a_small_thumbnail_of_paths_alone(catalogue):
    for size in every_size(catalogue):
        svg = thumbnail_svg(size)
        assert {child.tag for child in ElementTree.fromstring(svg)} == {"path"}
        assert len(svg) < 4000


def test_thumbnails_in_one_frame_share_a_scale(catalogue):
    small, large = (thumbnail_svg(catalogue.find_size("X611", name), frame_mm=(203, 279)) for name in ("01", "07"))
    assert ElementTree.fromstring(small).get("viewBox") == ElementTree.fromstring(large).get("viewBox")
    assert extent(small)[1] / extent(large)[1] == pytest.approx(134 / 279, abs=0.01)


def test_a_spacer_is_drawn_at_the_gap_asked_for(catalogue):
    length, diameter = extent(thumbnail_svg(catalogue.find_size("VS", "290"), 250))
    assert length / diameter == pytest.approx(396 / 290, abs=0.01)
