import pytest

from selection.answers.reading import read_answers
from selection.presentation.display import display_for

MOTOR = {"power_kw": "400", "speed_rpm": "3000", "load_class": "uniform"}


def read(catalogue, **answers):
    return read_answers(MOTOR | answers, catalogue, display_for(), typed=True)


@pytest.mark.parametrize(
    ("ratio", "kind", "output_rpm"),
    [
        ("4:1", "", 750),
        ("4:1", "increaser", 12_000),
        ("0.25", "increaser", 12_000),
        ("0.25", "reducer", 750),
        ("4:1 step-up", "", 12_000),
        ("1:4 (Untersetzung)", "", 750),
        ("moltiplicatore 1:4", "", 12_000),
    ],
)
def test_which_way_a_gearbox_goes_survives_a_link(catalogue, ratio, kind, output_rpm):
    reading = read(catalogue, gear_ratio=ratio, gearbox_kind=kind)
    assert reading.duty().speed_rpm == output_rpm
    assert read_answers(reading.canonical, catalogue, display_for("de")).duty().speed_rpm == output_rpm


def test_a_bare_ratio_on_a_centrifugal_compressor_is_asked_about(catalogue):
    [question] = read(catalogue, gear_ratio="4", application="centrifugal-compressor").errors
    answers = [read(catalogue, gear_ratio=each.text, application="centrifugal-compressor") for each in question.choices]
    assert [reading.duty().speed_rpm for reading in answers] == [750, 12_000]
