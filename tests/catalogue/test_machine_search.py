import dataclasses

import pytest
from hypothesis import given
from hypothesis import strategies as st

from catalogue.machine_search import match_machine, search_machines


def slugs(machines):
    return [machine.slug for machine in machines]


@pytest.mark.parametrize(
    ("text", "slug"),
    [
        ("centrifugal-pump", "centrifugal-pump"),
        ("  CENTRIFUGAL PUMPS ", "centrifugal-pump"),
        ("pump, centrifugal", "centrifugal-pump"),
        ("centrifigal pump", "centrifugal-pump"),
        ("Kreiselpumpen", "centrifugal-pump"),
        ("pompe centrifughe", "centrifugal-pump"),
        ("genset", "generator"),
        ("gen-set", "generator"),
        ("I.D. fan", "induced-draught-fan"),
        ("FD fans", "forced-draught-fan"),
        ("Roots blower", "lobe-blower"),
        ("uniformly fed belt conveyer", "belt-conveyor-uniformly-fed"),
        ("assembly conveyor not uniformly fed", "assembly-conveyor-heavy-duty-not-uniformly-fed"),
        ("Hammermuehle", "hammer-mill"),
        ("hammermuhle", "hammer-mill"),
        ("brick presses", "brick-press"),
    ],
)
def test_a_name_as_people_write_it_picks_its_machine(catalogue, text, slug):
    assert match_machine(catalogue, text).slug == slug
    assert search_machines(catalogue, text)[0].slug == slug


def test_every_machine_is_picked_by_its_name_in_each_language(catalogue):
    for machine in catalogue.applications.values():
        for name in (machine.name, machine.name_de, machine.name_it):
            assert match_machine(catalogue, name) is machine


@pytest.mark.parametrize(
    ("text", "one_choice"),
    [
        ("pump", "boiler-feed-pump"),
        ("Pumpe", "centrifugal-pump"),
        ("belt conveyer", "belt-conveyor-heavy-duty-not-uniformly-fed"),
        ("piston compressor", "reciprocating-compressor-single-cylinder"),
        ("jaw crusher", "stone-crusher"),
        ("lube pumps", "lobe-pump"),
        ("centrifugal pu", "centrifugal-pump"),
    ],
)
def test_doubt_gives_the_choices(catalogue, text, one_choice):
    assert one_choice in slugs(match_machine(catalogue, text))


@pytest.mark.parametrize("text", ["xyzzy", "", "?"])
def test_what_names_nothing_gives_no_choices(catalogue, text):
    assert match_machine(catalogue, text) == []


def test_the_everyday_machine_comes_first(catalogue):
    assert slugs(search_machines(catalogue, "pump", limit=1)) == ["centrifugal-pump"]
    assert slugs(search_machines(catalogue, "screw comp", limit=1)) == ["screw-compressor"]
    assert "screw-compressor" not in slugs(search_machines(catalogue, "screen"))


def test_no_text_gives_all_with_the_common_ones_first(catalogue):
    common = [machine.common for machine in search_machines(catalogue, " ")]
    assert len(common) == len(catalogue.applications)
    assert common == sorted(common, reverse=True)


def test_a_new_revision_is_searched_afresh(catalogue):
    renamed = dataclasses.replace(catalogue.applications["generator"], synonyms="xyzzy")
    assert search_machines(catalogue, "xyzzy") == []
    assert search_machines(dataclasses.replace(catalogue, applications={"generator": renamed}), "xyzzy") == [renamed]


@given(text=st.text(max_size=300))
def test_any_text_gives_each_machine_at_most_once(catalogue, text):
    found = slugs(search_machines(catalogue, text))
    assert len(found) == len(set(found))


@pytest.mark.parametrize(
    ("text", "first"),
    [("Return pump 1", "centrifugal-pump"), ("Wasserpumpe", "centrifugal-pump"), ("Schredder", "shredder")],
)
def test_the_machine_that_a_description_means_comes_first(catalogue, text, first):
    assert slugs(search_machines(catalogue, text, limit=1)) == [first]


@pytest.mark.parametrize("text", ["Bomba de agua de lavado", "1", "of the"])
def test_numbers_and_small_words_match_nothing(catalogue, text):
    assert search_machines(catalogue, text) == []
