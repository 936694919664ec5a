import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from selection.answers.shown import shown_text
from selection.engine.fields import FIELDS
from selection.engine.validation import InvalidDuty
from selection.presentation.display import display_for

READERS = [(language, system) for language in ("en", "de", "it") for system in ("metric", "us")]
readers = st.sampled_from(READERS)
PIECES = [*"0123456789", *".,'/-:\" %x°e½²", "000", "480", "1/8", " to ", "Hz", "poles", "mm", "in", "hp", "rpm", "TIR"]
near_misses = st.lists(st.sampled_from(PIECES), min_size=1, max_size=7).map("".join)
figures = st.decimals(min_value="0.01", max_value="4000", places=3).map(lambda figure: f"{figure.normalize():f}")
UNITS = {
    "power_kw": ["", "kW", "hp", "PS"],
    "speed_rpm": ["", "rpm", "U/min", "- 5000 constant power"],
    "peak_torque_nm": ["", "Nm", "ft-lb", "%"],
    "driven_shaft_mm": ["", "mm", '"', "k6"],
    "shaft_gap_mm": ["", "mm", "in", "to 4100"],
    "offset_mm": ["", "mils", "TIR"],
    "ambient_c": ["", "F", "°C"],
    "gear_ratio": ["", ":1"],
}
answers = st.fixed_dictionaries(
    {
        name: st.builds(
            "{} {}".format, figures | figures.map(lambda text: text.replace(".", ",")), st.sampled_from(units)
        )
        for name, units in UNITS.items()
    }
)


@given(
    hundredths=st.integers(1, 99_999_99),
    marks=st.sampled_from([("", "."), ("", ","), (",", "."), (".", ","), (" ", ","), ("\u00a0", "."), ("'", ".")]),
    space=st.sampled_from(["", " ", "\u00a0", "  "]),
    unit=st.sampled_from(["kW", "KW", "kw", "kilowatts"]),
    reader=readers,
)
def test_clean_and_messy_spellings_agree(read, hundredths, marks, space, unit, reader):
    messy = f"{hundredths / 100:,.2f}".translate({ord(","): marks[0], ord("."): marks[1]})
    assert read(*reader, power_kw=f"{space}{messy}{space}{unit}{space}").values == {"power_kw": hundredths / 100}


@given(whole=st.integers(1, 199), part=st.integers(0, 999), reader=readers)
def test_a_decimal_mark_before_three_digits_is_never_settled_silently(read, whole, part, reader):
    mark = "." if reader[0] == "en" else ","
    reading = read(*reader, speed_rpm=f"{whole}{mark}{part:03}")
    assert reading.values == {}
    assert len(reading.errors[0].choices) == 2


@given(texts=answers, writer=readers)
def test_a_url_reads_the_same_for_everyone_and_comes_back_into_the_boxes(read, texts, writer):
    kept = read(*writer, **texts).canonical
    original = read(*writer, **{name: texts[name] for name in kept})
    for reader in READERS:
        assert read(*reader, typed=False, **kept).values == original.values
        shown = {name: shown_text(name, text, display_for(*reader)) for name, text in kept.items()}
        again = read(*reader, **shown)
        assert (again.values, again.errors) == (original.values, original.errors)


@pytest.mark.parametrize(
    ("reader", "name", "typed", "canonical", "shown"),
    [
        (("en", "metric"), "power_kw", "75 hp", "75 hp", "75 hp"),
        (("en", "us"), "power_kw", "75", "55.9274903687", "75"),
        (("de", "metric"), "power_kw", "7,5", "7.5", "7,5"),
        (("de", "metric"), "speed_rpm", "1.480 rpm", "1480", "1480"),
        (("en", "us"), "driven_shaft_mm", "1 7/8", "47.625", "1.8750"),
        (("en", "us"), "shaft_gap_mm", "1-2", "25.4 to 50.8 mm", "25.4 to 50.8 mm"),
        (("it", "metric"), "reversing", "sì", "true", "true"),
    ],
)
def test_canonical_and_shown_texts(read, reader, name, typed, canonical, shown):
    assert read(*reader, **{name: typed}).canonical == {name: canonical}
    assert shown_text(name, canonical, display_for(*reader)) == shown


def test_a_figure_keeps_its_own_unit_in_a_box_of_the_other_system():
    assert shown_text("power_kw", "55", display_for("en", "us")) == "55 kW"
    assert shown_text("power_kw", "55.9274903687", display_for("en", "metric")) == "75 hp"


@settings(max_examples=300)
@given(
    texts=st.dictionaries(st.sampled_from(sorted(FIELDS)), near_misses | figures | st.text(max_size=12), max_size=12),
    typed=st.booleans(),
    reader=readers,
)
def test_no_text_makes_it_raise(read, texts, typed, reader):
    reading = read(*reader, typed=typed, **{"power_kw": "11", "speed_rpm": "1460", "load_class": "uniform", **texts})
    messages = [error.message for error in reading.errors]
    said = [*messages, *reading.echoes.values(), *reading.warnings.values(), *reading.assumptions]
    assert all(map(display_for(*reader).text, said))
    assert {error.field for error in reading.errors} | reading.canonical.keys() <= FIELDS.keys()
    if reading.errors or reading.missing:
        with pytest.raises(InvalidDuty):
            reading.duty()
    else:
        assert reading.duty().speed_rpm > 0
