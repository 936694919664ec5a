import json
from dataclasses import replace
from itertools import combinations
from xml.etree import ElementTree

import pytest
from hypothesis import given
from hypothesis import strategies as st
from reportlab.pdfbase.pdfmetrics import stringWidth

from selection.drawing.dimensioning import dimension_marks
from selection.drawing.dxf import dxf_bytes
from selection.drawing.fitting import Bore, CannotDraw, fitting_for
from selection.drawing.layout import lay_out
from selection.drawing.shapes import text_width
from selection.drawing.storage import drawing_data, drawing_from_data
from selection.drawing.svg import inline_svg, svg_bytes
from selection.drawing.thumbnail import thumbnail_svg
from selection.presentation.display import display_for
from tests.support.fittings import every_size, keyed_fitting

METRIC, INCHES = display_for(), display_for("en", "us")


def figures(drawing):
    return sorted(dimension.label.text for dimension in drawing.dimensions)


def notes(drawing):
    return " ".join(note.plain_text for note in drawing.notes)


def overlap(first, second):
    return first[0] < second[2] and second[0] < first[2] and first[1] < second[3] and second[1] < first[3]


def assert_legible(drawing):
    boxes = [(label.text, label.bounds) for label in drawing.labels]
    for (text, first), (other, second) in combinations(boxes, 2):
        assert not overlap(first, second), (drawing.title, text, other)
    for text, (left, bottom, right, top) in boxes:
        assert drawing.left < left < right < drawing.left + drawing.width, (drawing.title, text)
        assert drawing.bottom < bottom < top < drawing.bottom + drawing.height, (drawing.title, text)


@pytest.mark.parametrize("display", [METRIC, INCHES, display_for("de")], ids=["mm", "inches", "german"])
def test_every_size_is_drawn_with_no_label_overlapping_or_clipped(catalogue, display):
    for size in every_size(catalogue):
        for fitting in (keyed_fitting(size), fitting_for(size, gap_mm=size.max_gap_mm)):
            drawing = lay_out(fitting, display)
            assert_legible(drawing)
            assert len(drawing.dimensions) >= 5, drawing.title


def test_every_size_is_well_formed_svg_showing_its_outside_diameter_and_length(catalogue):
    for size in every_size(catalogue):
        root = ElementTree.fromstring(svg_bytes(lay_out(keyed_fitting(size), METRIC)))
        shown = [text.text.rstrip("*").split(" ")[-1] for text in root.iterfind(".//{*}text")]
        assert f"Ø{size.outside_diameter_mm:g}" in shown
        assert f"{size.length_mm:g}" in shown


def test_no_line_runs_through_the_label_of_a_length(catalogue):
    for size in every_size(catalogue):
        drawing = lay_out(keyed_fitting(size), INCHES)
        lines = [line for dimension in drawing.dimensions for line in dimension_marks(dimension)[0]]
        boxes = [(*map(min, line.start, line.end), *map(max, line.start, line.end)) for line in lines]
        for label in (label for label in drawing.labels if not label.upright):
            assert not any(overlap(label.bounds, box) for box in boxes), (drawing.title, label.text)


def test_the_room_left_for_a_label_holds_it_in_helvetica(catalogue):
    for sizes in catalogue.sizes.values():
        for label in lay_out(keyed_fitting(sizes[-1]), INCHES).labels:
            assert stringWidth(label.plain_text, "Helvetica", label.size) <= text_width(label.text, label.size)


@pytest.mark.parametrize(
    ("size", "gap", "printed"),
    [
        (("X611", "07"), None, "203; A = Ø147; B = Ø279; C = 31; D = 56; E = 100; E = 100; F = 3; Ø90 max; Ø90 max"),
        (("X622", "05"), None, "A = 187; B = Ø190; D = Ø130; E = 91; E = 91; F = 5; J = 124; Ø95 max; Ø95 max"),
        (
            ("X623", "02"),
            None,
            "A = 98; B = Ø152; C = Ø95; D = Ø73; E = 49; E1 = 44; F = 5; G = 15; Ø50 max; Ø65 max",
        ),
        (("RX", "42"), None, "D = Ø75; DH = Ø95; E = 26; L = 126; b = 20; l1 = 50; l2 = 50; s = 3; Ø42 max; Ø42 max"),
        (("VS", "290"), 250, "A = Ø290; B = 396; C = 250; L = 73; L = 73; N = Ø215; Ø110 max; Ø110 max"),
        (("V", "110"), 9, "A = Ø110; B = 97; C = 9; L = 38; L = 38; N = Ø60; Ø38 max; Ø38 max"),
        (
            ("RB-FW-LB", "0.73", "SAE 14"),
            None,
            "A = Ø466.7; D2 = 145; F = Ø438.15; G = Ø251; J = 20; L1 = 164.2; Y = Ø95 max",
        ),
        (
            ("PM", "850"),
            None,
            "A = Ø1143; B = 831; C = 6.35; D = 406; D1 = 406; E = Ø648; F = Ø1066.8; J = 44.5; X = Ø400 max; "
            "Y = Ø400 max",
        ),
    ],
)
def test_dimensions_are_the_catalogues_figures_under_its_letters(catalogue, size, gap, printed):
    assert figures(lay_out(fitting_for(catalogue.find_size(*size), gap_mm=gap), METRIC)) == printed.split("; ")


def test_dimensions_are_drawn_to_scale(catalogue):
    drawing = lay_out(fitting_for(catalogue.find_size("X611", "07")), METRIC)
    flange = next(dimension for dimension in drawing.dimensions if dimension.letter == "D")
    outside = next(dimension for dimension in drawing.dimensions if dimension.letter == "B")
    assert (flange.second[0] - flange.first[0]) / (outside.second[1] - outside.first[1]) == pytest.approx(56 / 279)


def test_halves_fitted_the_other_way_round_keep_their_letters(catalogue):
    size = catalogue.find_size("X623", "02")
    drawing = lay_out(fitting_for(size, size.driven_hubs[0], size.driving_hubs[0]), METRIC)
    assert figures(drawing) == figures(lay_out(fitting_for(size), METRIC))
    assert next(dimension for dimension in drawing.dimensions if dimension.letter == "E1").first[0] == 0


def test_a_long_jaw_hub_lengthens_the_coupling(catalogue):
    size = catalogue.find_size("RX", "42")
    long_hub = next(hub for hub in size.hubs if hub.name == "1b")
    assert {"L = 151", "l2 = 75", "D = Ø93"} <= set(figures(lay_out(fitting_for(size, None, long_hub), METRIC)))


def test_bores_and_keyways_are_the_persons_own_in_their_units(catalogue):
    fitting = fitting_for(catalogue.find_size("X611", "07"), None, None, Bore(60.325, 15.875, 6.35), Bore(76.2))
    drawing = lay_out(fitting, INCHES)
    assert {"Ø2.375", "Ø3"} <= set(figures(drawing))
    assert "Driving side: bore 2-3/8 in, keyway 5/8 in wide and 1/4 in deep." in notes(drawing)
    assert "An outline, not a manufacturing drawing. Dimensions in inches." in notes(drawing)


def test_a_decimal_comma_reaches_the_labels_but_not_the_coordinates(catalogue):
    svg = inline_svg(lay_out(fitting_for(catalogue.find_size("RB-SS", "0.12")), display_for("de")))
    root = ElementTree.fromstring(svg)
    assert "B = 104,8" in [text.text for text in root.iter("text")]
    assert not any("," in element.get(name, "") for element in root.iter() for name in ("d", "transform", "viewBox"))
    assert "style" not in svg


def test_a_doubtful_figure_is_marked(catalogue):
    drawing = lay_out(fitting_for(catalogue.find_size("VSX", "245")), METRIC)
    assert "C = 255*" in figures(drawing)
    assert "* The catalogue is doubtful here" in notes(drawing)


def test_an_admins_wording_stays_text(catalogue):
    size = replace(catalogue.find_size("X611", "07"), name="<b>&{7}")
    assert ElementTree.fromstring(inline_svg(lay_out(fitting_for(size), METRIC))).findtext("title").endswith("<b>&{7}")


def test_a_stored_drawing_comes_back(catalogue):
    drawing = lay_out(keyed_fitting(catalogue.find_size("X613", "07")), METRIC)
    data = json.loads(json.dumps(drawing_data(drawing)))
    restored = drawing_from_data(data)
    assert drawing_data(restored) == data
    assert figures(restored) == figures(drawing)
    assert inline_svg(restored).count("<path") == inline_svg(drawing).count("<path")


@pytest.mark.parametrize("field", ["outside_diameter_mm", "length_mm"])
def test_with_no_overall_size_it_says_why_there_is_no_drawing(catalogue, field):
    size = replace(catalogue.find_size("X611", "07"), **{field: None})
    with pytest.raises(CannotDraw, match="outside diameter or the overall length"):
        lay_out(fitting_for(size), METRIC)
    assert thumbnail_svg(size) == ""


def test_every_hub_takes_its_largest_bore_with_a_deep_keyway(catalogue):
    for size in every_size(catalogue):
        for hub in (hub for hub in size.hubs if hub.max_bore_mm):
            bore = Bore(hub.max_bore_mm, hub.max_bore_mm / 4, hub.max_bore_mm / 8)
            fitted = (hub, None, bore, None) if hub.side == "driving" else (None, hub, None, bore)
            assert f"bore {hub.max_bore_mm:g} mm" in notes(lay_out(fitting_for(size, *fitted), METRIC))


def test_a_bore_wider_than_its_hub_is_refused(catalogue):
    with pytest.raises(CannotDraw) as refusal:
        lay_out(fitting_for(catalogue.find_size("X611", "07"), driving_bore=Bore(150)), METRIC)
    assert "150" in METRIC.text(refusal.value.reason)


def test_with_few_figures_only_those_are_dimensioned(catalogue):
    for sizes in catalogue.sizes.values():
        bare = replace(sizes[0], gap_mm=None, dimensions={}, details={}, hubs=(), driving_hubs=(), driven_hubs=())
        assert len(lay_out(fitting_for(bare), METRIC).dimensions) == 2


@given(st.randoms(use_true_random=False))
def test_blank_or_mistyped_figures_never_crash_a_writer(catalogue, random):
    def spoilt(value):
        if not isinstance(value, int | float):
            return value
        return random.choice([value] * 6 + [None, 0, value / 10, value * 10, value * 1.3])

    def with_spoilt(record, *names):
        return replace(record, **{name: spoilt(getattr(record, name)) for name in names})

    size = random.choice(random.choice(list(catalogue.sizes.values())))
    size = with_spoilt(size, "outside_diameter_mm", "length_mm", "gap_mm", "max_gap_mm", "max_length_mm")
    hubs = {hub: with_spoilt(hub, "length_mm", "diameter_mm", "max_bore_mm", "bush_length_mm") for hub in size.hubs}
    size = replace(
        size,
        dimensions={letter: figure for letter, value in size.dimensions.items() if (figure := spoilt(value))},
        driving_hubs=tuple(hubs[hub] for hub in size.driving_hubs),
        driven_hubs=tuple(hubs[hub] for hub in size.driven_hubs),
    )
    try:
        drawing = lay_out(fitting_for(size), METRIC)
    except CannotDraw:
        assert not (size.outside_diameter_mm and size.length_mm)
        return
    assert_legible(drawing)
    assert dxf_bytes(fitting_for(size), METRIC).endswith(b"EOF\n")
