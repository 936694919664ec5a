import gc
import random

import pytest

from selection.answers.pasted.reading import MAX_PASTED_LENGTH, read_pasted
from selection.answers.problems import Unreadable
from selection.answers.reading import read_answers
from selection.engine.validation import value_errors
from selection.presentation.display import display_for

ENGLISH = display_for()
CLAUSES = {
    "55 kW": {"power_kw": 55},
    "1480 rpm": {"speed_rpm": 1480},
    "hammer mill": {"application": "hammer-mill"},
    "motor shaft 65 mm": {"driving_shaft_mm": 65},
    "60 mm driven shaft": {"driven_shaft_mm": 60},
    "DBSE 140": {"shaft_gap_mm": 140},
    "16 h/day": {"hours_per_day": 16},
    "10 starts an hour": {"starts_per_hour": 10},
    "ambient 45 °C": {"ambient_c": 45},
    "not reversing": {"reversing": False},
    "400 V": {},
    "qty 2": {},
}
SCRAPS = (
    '55 1.480 1,5 0 3/8 1-7/8 1e999 kW hp rpm mm " ° % Nm : = / - x ± ( ) , . ? > | \t \n and to not or shaft shafts '
    "motor pump gearbox ratio output SAE frame 160M V12 diesel peak ambient reversing Regards From: Ø İ ſix-cyl ½ ² "
    "\x00 {a} kgm2 long starts only Renold gearmotor 70 1450"
)


def duty_of(text, catalogue, display=ENGLISH):
    pasted = read_pasted(text, catalogue, display)
    return pasted.duty_values(pasted.reading())


@pytest.mark.parametrize("joint", [", ", "; ", "\n", "\r\n", "\n- ", ". ", " | ", " / ", " - ", "\t"])
def test_order_and_layout_do_not_matter(catalogue, joint):
    chance, expected = random.Random(1), {name: value for each in CLAUSES.values() for name, value in each.items()}
    for _ in range(20):
        text = joint.join(chance.sample(list(CLAUSES), len(CLAUSES)))
        assert duty_of(text, catalogue) == expected, text


def test_any_text_gives_only_valid_values_and_links_that_can_be_read(catalogue):
    chance = random.Random(1)
    for _ in range(300):
        text = chance.choice([" ", " ", ""]).join(chance.choices(SCRAPS.split(" "), k=chance.randrange(40)))
        pasted = read_pasted(text, catalogue, ENGLISH)
        assert value_errors(pasted.duty_values(pasted.reading()), catalogue) == [], text
        assert pasted.questions or read_answers(pasted.query(), catalogue, ENGLISH).errors == [], text


def test_numbers_are_spelt_as_the_writer_spells_them(catalogue):
    assert duty_of("Der Motor hat eine Leistung von 1.250 kW", catalogue) == {"power_kw": 1250}
    assert duty_of("The motor has a power of 1,250 kW", catalogue, display_for("de")) == {"power_kw": 1250}


def test_a_metric_text_stays_metric_for_a_reader_in_inches(catalogue):
    assert duty_of("55 kW, motor shaft 65, DBSE 140", catalogue, display_for("en", "us"))["shaft_gap_mm"] == 140


def test_a_family_of_machines_stays_assumed_in_the_link(catalogue):
    query = read_pasted("55 kW, 1480 rpm, screw conveyor", catalogue, ENGLISH).query()
    assert "application" in read_answers(query, catalogue, ENGLISH).duty().typical


def test_each_answer_keeps_its_words_and_says_if_they_were_quoted(catalogue):
    found = read_pasted("The speed is 985 rpm.\n> A motor of 90kW", catalogue, ENGLISH).found
    assert {name: (each.words, each.is_quoted) for name, each in found.items()} == {
        "power_kw": ("90kW", True),
        "speed_rpm": ("speed is 985 rpm", False),
    }


def test_a_text_may_be_as_long_as_the_limit_whatever_ends_its_lines(catalogue):
    assert duty_of("\r\n" * (MAX_PASTED_LENGTH - 5) + "55 kW", catalogue) == {"power_kw": 55}
    with pytest.raises(Unreadable):
        read_pasted("x" * (MAX_PASTED_LENGTH + 1), catalogue, ENGLISH)


def test_no_word_of_the_text_stays_in_memory(catalogue):
    name = "lehtnavrouq"[::-1]
    read_pasted(f"Hammer mill for {name} works, 55 kW at 1480 rpm", catalogue, display_for())
    gc.collect()
    held = (each for holder in gc.get_objects() for each in gc.get_referents(holder))
    parts = (part for each in held for part in (each if type(each) is tuple else (each,)))
    assert [part for part in parts if type(part) is str and name in part.lower() and part is not name] == []


def test_a_duty_type_is_not_called_unread_and_its_starts_stay_assumed(catalogue):
    pasted = read_pasted("4 kW 1440 rpm, duty S4 25%", catalogue, display_for())
    assert (pasted.cautions, pasted.unused, pasted.query()["starts_per_hour"]) == ([], [], "150?")
