from dataclasses import replace
from xml.etree import ElementTree

import pytest

from selection.presentation.display import display_for
from selection.web.browse.chart import chart_svg
from selection.web.browse.reach import frontier


def chart(catalogue, point=None, language="en", units="metric"):
    return ElementTree.fromstring(chart_svg(catalogue, display_for(language, units), point))


def label(root, text, anchor):
    return next(one for one in root.iter("text") if one.text == text and one.get("text-anchor") == anchor)


def test_the_frontier_runs_from_the_strongest_size_to_the_fastest(catalogue):
    points = frontier(catalogue.sizes["V"])
    assert (points[0], points[-1]) == ((2000, 6270), (5400, 105))
    assert (2000, 5580) not in points


def test_every_range_is_named_in_the_legend_and_the_text_alternative(catalogue):
    root = chart(catalogue)
    for range_ in catalogue.ranges.values():
        name = f"{range_.maker.name} {range_.name}"
        assert name in [text.text for text in root.iter("text")]
        assert name in root.findtext("desc")
    looks = {(path.get("stroke"), path.get("stroke-dasharray")) for path in root.iter("path")}
    assert len(looks) == len(catalogue.ranges)


@pytest.mark.parametrize(("units", "torque_nm"), [("metric", 10_000), ("us", 1129.848)])
def test_the_duty_stands_at_its_speed_and_torque(catalogue, units, torque_nm):
    root = chart(catalogue, (1000, torque_nm), units=units)
    marker = root.find("circle")
    assert marker.get("cx") == label(root, "1000", "middle").get("x")
    assert float(marker.get("cy")) == pytest.approx(float(label(root, "10k", "end").get("y")) - 4, abs=0.6)
    assert root.findtext("desc").startswith("Your duty: 10\u202f000")


def test_a_duty_beyond_the_axes_waits_at_the_edge_and_says_so(catalogue):
    root = chart(catalogue, (0.5, 1e9))
    assert root.find("circle").get("cx") == label(root, "10", "middle").get("x")
    assert "off the chart" in root.findtext("desc")


def test_coordinates_have_no_decimal_comma_and_no_style(catalogue):
    root = chart(catalogue, (1480.5, 71.3), "de")
    assert "71,3" in root.findtext("desc")
    assert not [value for one in root.iter() for name, value in one.items() if "," in value or name == "style"]


def test_an_empty_catalogue_has_no_chart(catalogue):
    assert chart_svg(replace(catalogue, ranges={}), display_for()) == ""
