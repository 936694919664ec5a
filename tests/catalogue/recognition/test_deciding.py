import csv
import dataclasses
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from catalogue.recognition import Recognition, recognise

WEIGHT = {"uniform": 0, "moderate": 1, "heavy": 2}
HEAVY_BELT = "belt-conveyor-heavy-duty-not-uniformly-fed"
RECIPROCATING = "reciprocating-compressor-multi-cylinder"
TRIPLEX = "reciprocating-pump-single-acting-3-or-more-cylinders"


@pytest.fixture
def read(catalogue):
    def slug_and_basis(*texts):
        found = recognise(catalogue, *texts)
        return found.machine and found.machine.slug, found.basis

    return slug_and_basis


@pytest.mark.parametrize(
    ("text", "slug", "basis"),
    [
        ("Cooling water pump 2", "centrifugal-pump", "named"),
        ("ID fan motor no. 1", "induced-draught-fan", "named"),
        ("Main hoist motor 2", "crane-hoist", "named"),
        ("BFW pump 1", "boiler-feed-pump", "named"),
        ("Return pump 1", "centrifugal-pump", "usual"),
        ("Sewage pump B", "sewage-pump", "named"),
        ("SAG mill", "sag-mill", "named"),
        ("PA fan", "forced-draught-fan", "usual"),
        ("vacuum pump", "vacuum-pump", "named"),
        ("lube oil pump", "gear-pump", "usual"),
        ("vertical roller mill", "vertical-roller-mill", "named"),
        ("purge gas blower", "lobe-blower", "harshest"),
        ("roller press", "roller-press", "named"),
        ("cane carrier", "apron-conveyor-heavy-duty-not-uniformly-fed", "harshest"),
        ("CEP", "centrifugal-pump", "usual"),
        ("Schredder", "shredder", "named"),
        ("shredder", "shredder", "named"),
        ("Wasserpumpe", "centrifugal-pump", "usual"),
        ("pompa acqua", "centrifugal-pump", "usual"),
        ("Notstromaggregat", "generator", "named"),
        ("Hackschnitzler", "wood-chipper", "named"),
        ("servo", "servo-axis", "usual"),
        ("Betonpumpe", TRIPLEX, "usual"),
        ("Grout pump", TRIPLEX, "usual"),
        ("Archimedes screw lift", "screw-pump", "named"),
        ("Grinder, sludge", "shredder", "named"),
        ("Schubwagenspeiser", "reciprocating-feeder", "named"),
        ("compressor", RECIPROCATING, "harshest"),
        ("COMPRESSOR, SCREW", "screw-compressor", "named"),
        ("reciprocating cooling water pump", TRIPLEX, "harshest"),
        ("centrifugal fire pump", "fire-pump", "named"),
        ("De-scaling pump", TRIPLEX, "usual"),
        ("Kolbenverdichter Wasserstoff", "reciprocating-compressor-single-cylinder", "harshest"),
        ("Kesselabgasventilator", "induced-draught-fan", "usual"),
        ("Kettenförderer 2", "chain-conveyor-heavy-duty-not-uniformly-fed", "harshest"),
        ("GCP slurry p/p", "slurry-pump", "usual"),
        ("SewagePump_03", "sewage-pump", "named"),
        ("Sump pmup", "centrifugal-pump", "usual"),
        ("screw compresor", "screw-compressor", "named"),
    ],
)
def test_a_description_gives_its_machine_and_how_sure_that_is(read, text, slug, basis):
    assert read(text) == (slug, basis)


@pytest.mark.parametrize(
    ("text", "slug"),
    [
        ("pump house crane", "crane-bridge-travel"),
        ("mill lube oil pump", "gear-pump"),
        ("Oil pump crusher 2", "gear-pump"),
        ("Cooling water pump for screw compressor", "centrifugal-pump"),
        ("Pump discharge valve", "valve-actuator"),
        ("Crusher with feeder", "ore-crusher"),
        ("Crusher and conveyor", "ore-crusher"),
        ("Mill feed belt", HEAVY_BELT),
        ("Compressor, V-belt drive", RECIPROCATING),
        ("Feeder table", "apron-feeder"),
        ("Stand by pump", "centrifugal-pump"),
        ("Ölpumpe Mühle", "gear-pump"),
        ("Rührwerk Pumpenvorlage", "agitator-liquids-and-solids"),
        ("Gru sala pompe", "crane-bridge-travel"),
        ("Sollevamento principale carroponte", "crane-hoist"),
    ],
)
def test_the_head_noun_decides(read, text, slug):
    assert read(text)[0] == slug


@pytest.mark.parametrize(
    "text",
    [
        *("Gate motor", "gearbox", "Motor 2", "Pump house gate", "sq cage", "gabbia di scoiattolo", "", "?"),
        *("Bomba de agua de lavado", "Ventilador de tiro"),
        *("copper", "heater", "transformer", "portable", "winter", "stripper", "calendar", "Füllstand", "Flowserve"),
    ],
)
def test_what_names_no_machine_is_not_mended_into_one(catalogue, text):
    assert recognise(catalogue, text) == Recognition()


@pytest.mark.parametrize(
    ("texts", "slug", "basis"),
    [
        (("Motor 2", "", "Centrifugal pumps"), "centrifugal-pump", "named"),
        (("Gate motor", "Centrifugal pumps"), "centrifugal-pump", "usual"),
        (("Motor 2", "Pump house"), None, "none"),
        (("Motor 2", "LT"), None, "none"),
        (("Trolley", "Hammer mills"), "crane-trolley-travel", "named"),
        (("CT motor", "EOT crane 5"), "crane-trolley-travel", "usual"),
        (("Pump 3", "Triplex"), TRIPLEX, "usual"),
        (("Centrifugal pump", "Slurry"), "slurry-pump", "usual"),
        (("Fan 3", "Cooling tower"), "cooling-tower-fan", "usual"),
        (("Lube oil pump", "Reciprocating compressor"), "gear-pump", "usual"),
    ],
)
def test_other_columns_and_headings_tell_what_the_description_does_not(read, texts, slug, basis):
    assert read(*texts) == (slug, basis)


def test_it_gives_the_words_that_decided_and_the_alternatives(catalogue):
    found = recognise(catalogue, "Aux hyd. pump mtr no-3")
    assert (found.words, found.answer) == (("hyd", "pump"), "gear-pump?")
    assert [other.slug for other in found.others][:2] == ["axial-piston-pump", "vane-pump"]


def test_a_synonym_on_a_machines_row_counts_and_a_withdrawn_machine_does_not(catalogue):
    winch = dataclasses.replace(catalogue.applications["winch"], synonyms="Gate motor, Motor 7, chiller")
    edited = dataclasses.replace(catalogue, applications={"winch": winch})
    for text in ("North gate motor 2", "motor 7", "Chiller no. 2"):
        assert recognise(edited, text).answer == "winch"
    for text in ("Motor 8", "centrifugal pump", "crusher and conveyor"):
        assert recognise(edited, text) == Recognition()


def test_no_name_is_read_as_a_lighter_machine_among_other_words(catalogue):
    for machine in catalogue.applications.values():
        for name in (machine.name, machine.name_de, machine.name_it):
            found = recognise(catalogue, f"XY-101 {name} 2 Zeta")
            assert WEIGHT[found.machine.load_class] >= WEIGHT[machine.load_class], name


@pytest.mark.parametrize(("name", "count"), [("tuning", 200), ("held_out", 100)])
def test_plant_descriptions_are_recognised_and_none_silently_as_lighter(catalogue, name, count):
    with (Path(__file__).parent / f"{name}.csv").open(encoding="utf-8") as file:
        rows = [(row, recognise(catalogue, row["description"])) for row in csv.DictReader(file)]
    assert len(rows) == count
    assert sum(bool(found.machine and found.machine.slug == row["machine"]) for row, found in rows) >= 0.8 * count
    assert sum(found.basis != "none" for _, found in rows) >= 0.95 * count
    for row, found in rows:
        assert not found.machine or WEIGHT[found.machine.load_class] >= WEIGHT[row["load_class"]], row


PIECES = st.sampled_from(["pump", "mill", " ", "(", ")", "/", " for ", " and ", "house", "Öl", "gru ", "ID", "-", "ß"])


@given(texts=st.lists(st.text(max_size=40) | st.lists(PIECES, max_size=20).map("".join), max_size=3))
def test_any_texts_give_a_whole_answer(catalogue, texts):
    found = recognise(catalogue, *texts)
    assert (found.machine is None) == (found.basis == "none") == (not found.words)
    assert found.machine not in found.others
