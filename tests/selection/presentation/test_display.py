import pytest

from selection.engine.text import Formula, stored
from selection.presentation.display import display_for


@pytest.mark.parametrize(
    ("language", "units", "value", "unit", "shown"),
    [
        ("en", "metric", 27.5735, "", "27.57"),
        ("en", "metric", 999.96, "", "1000"),
        ("en", "metric", 1480, "rpm", "1480 rpm"),
        ("en", "metric", 25466.4, "Nm", "25 466 N·m"),
        ("en", "metric", 438.15, "mm", "438.15 mm"),
        ("en", "metric", 0.00001234, "kgm2", "0.00001234 kg·m²"),
        ("en", "metric", -30, "C", "-30 °C"),
        ("en", "metric", None, "kg", "not printed"),
        ("de", "metric", 1320.8, "mm", "1320,8 mm"),
        ("it", "metric", 0.5, "deg", "0,5°"),
        ("en", "us", 60.325, "mm", "2-3/8 in"),
        ("de", "us", 15.875, "mm", "5/8 in"),
        ("en", "us", 50.8, "mm", "2 in"),
        ("en", "us", 27, "mm", "1.063 in"),
        ("en", "us", 60, "C", "140 °F"),
        ("en", "us", 55.9275, "kW", "75 hp"),
        ("en", "us", 508.43, "Nm", "4500 lb·in"),
    ],
)
def test_quantity(language, units, value, unit, shown):
    assert " ".join(display_for(language, units).quantity(value, unit).split()) == shown


def test_peoples_text_is_never_read_as_a_template():
    say = display_for().text
    assert say(stored("a {brace} and {")) == say("a {brace} and {") == "a {brace} and {"
    assert say(Formula("{name}", name="{0.__class__}")) == "{0.__class__}"
