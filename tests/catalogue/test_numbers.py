import pytest

from catalogue.numbers import UnreadableFigure, read_figure


@pytest.mark.parametrize(
    ("text", "number"),
    [
        ("48,5", 48.5),
        (" 48.5 ", 48.5),
        ("0,125", 0.125),
        ("1234,567", 1234.567),
        ("1.480,5", 1480.5),
        ("1,480.5", 1480.5),
        ("1\u202f480", 1480),
        ("1'480.5", 1480.5),
        ("1,480,000", 1_480_000),
        ("−30", -30),
        ("1,2E-05", 0.000012),
        (",5", 0.5),
    ],
)
def test_figures_with_one_reading(text, number):
    assert read_figure(text, None) == number


def test_a_figure_with_two_readings_needs_the_decimal_mark():
    assert (read_figure("1,480", ","), read_figure("1,480", ".")) == (1.48, 1480)
    with pytest.raises(UnreadableFigure, match=r"could be 1\.48 or 1480"):
        read_figure("1,480", None)


@pytest.mark.parametrize("text", ["nan", "inf", "1e999", "12 mm", "1,2,3", "4 5", "1_000", "٣"])
def test_what_is_no_figure(text):
    with pytest.raises(UnreadableFigure, match="is not a number"):
        read_figure(text, ".")
