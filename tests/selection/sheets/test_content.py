import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from selection.engine.selector import select
from selection.engine.validation import make_duty
from selection.orders.order import End, Order
from selection.orders.order_codes import order_code
from selection.presentation.display import display_for
from selection.sheets.content import sheet_document
from selection.sheets.subject import subject_for_duty, subject_for_shafts


def plain(text):
    return " ".join(text.split())


def rows(document, section):
    return {
        plain(row["cells"][0]): [plain(cell) for cell in row["cells"][1:]] for row in document["parts"][section]["rows"]
    }


def words(document, section):
    part = document["parts"][section]
    return plain(" ".join([*part.get("items", ()), *part.get("notes", ())]))


def test_every_size_has_a_sheet_that_is_plain_json(catalogue):
    for size in (size for sizes in catalogue.sizes.values() for size in sizes):
        order = Order(size, None, End("driving", None, None), End("driven", None, None))
        document = sheet_document(subject_for_shafts(order, None, catalogue), catalogue, display_for())
        assert json.loads(json.dumps(document)) == document
        assert "Project-Id-Version" not in str(document), "a blank was translated"
        assert "drawing" in document["sections"][0], document["title"]
        assert {"dimensions", "bores", "ratings", "mass", "parts"} <= {part["id"] for part in document["sections"]}
        for part in document["sections"]:
            assert all(len(row["cells"]) == len(part["columns"]) for row in part.get("rows", ()))


def test_the_conveyor_example_is_ready_to_order(sheet, conveyor):
    document = sheet("X611/07", **conveyor)
    assert (document["banner"]["tone"], document["order_code"][1]) == ("suitable", "X61107M075M065-")
    assert rows(document, "dimensions")["B"] == ["Outside diameter", "279"]
    assert rows(document, "dimensions")[""] == ["Overall length", "203"]
    bores = rows(document, "bores")
    assert bores["Tolerance"] == ["K7 75.009/74.979 mm", "K7 65.009/64.979 mm"]
    assert bores["Across bore and keyway"] == ["80.1/79.9 mm", "69.6/69.4 mm [1]"]
    assert "[1] In the catalogue: 69.5/69.4" in words(document, "bores")
    assert rows(document, "parts")["40"] == ["Rubber cone ring", "32213-9-104"]
    assert rows(document, "installation")["Pin tightening torque, at most"] == ["115 N·m"]
    assert rows(document, "factors")["Fs"][0] == "0.68"
    assert rows(document, "mass")["Mass"] == ["48.5 kg"]


def test_an_unsuitable_size_says_why_and_offers_nothing_to_order(sheet, conveyor):
    document = sheet("X611/06", **conveyor)
    assert document["banner"]["tone"] == "unsuitable"
    assert "25.5" in document["banner"]["lines"][0]
    assert document["order_code"] is None
    assert "parts" not in document["parts"]


def test_standard_keyways_follow_the_shafts_own_units(sheet):
    bores = rows(sheet("V/150", driving_shaft_mm=42, driven_shaft_mm=34.925), "bores")
    assert bores["Bore"] == ["42 mm", "34.925 mm (1-3/8 in)"]
    assert bores["Tolerance"] == ["H7", "H7"]
    assert bores["Keyway width"] == ["12 mm", "5/16 in"]
    # ISO 773 gives 42 + 3.3. ANSI B17.1 gives 1.518 in for a square key on a 1 3/8 in shaft.
    assert bores["Across bore and keyway"][0] == "45.3 mm"
    assert float(bores["Across bore and keyway"][1].split()[0]) == pytest.approx(1.518, abs=0.0005)


def test_radicon_keys_an_inch_shaft_by_its_own_table(sheet):
    bores = rows(sheet("X621/02", driving_shaft_mm=34.925), "bores")
    assert bores["Tolerance"][0] == "M6 1.3748/1.3742 in"
    assert bores["Keyway width"][0] == "0.376/0.375 in"


def test_an_unlisted_or_inferred_bore_is_put_to_the_maker(sheet):
    document = sheet("X621/02", driving_shaft_mm=41, driven_shaft_mm=42)
    assert document["order_code"][1] == "X62102P---M042-"
    assert "41 mm is not a listed bore" in words(document, "questions")
    assert "M042 confirmed" in words(document, "questions")


def test_a_taper_bush_is_named_and_ordered(sheet):
    document = sheet("V-HTL/150", driving_shaft_mm=28, driven_shaft_mm=33)
    assert rows(document, "bores")["Taper bush"] == ["1610", "1610"]
    assert [row["cells"][1] for row in document["parts"]["parts"]["rows"]].count("Taper bush 1610") == 2
    assert "No taper bush is listed for a 33 mm shaft" in words(document, "questions")


def test_a_corrected_figure_carries_the_printed_one(sheet):
    document = sheet("X623/14")
    assert rows(document, "dimensions")["D"][1] == "360 [1]"
    assert "[1] In the catalogue: 460 mm" in words(document, "dimensions")


def test_letters_follow_the_hubs_that_are_fitted(sheet):
    assert rows(sheet("RX/42", driving_shaft_mm=42, driven_shaft_mm=50), "dimensions")["D"][1] == "75 / 93"
    turned = sheet("X623/02", driving_shaft_mm=60, driven_shaft_mm=40)
    assert (rows(turned, "dimensions")["E"][1], rows(turned, "dimensions")["E1"][1]) == ("49", "44")
    assert "driving side has the rigid half" in words(turned, "notes")


@pytest.mark.parametrize(("gap", "holes"), [(140, ["C1-C1"]), (127, ["D1-D2*"])])
def test_a_spacer_has_the_hole_positions_of_its_gap(sheet, gap, holes):
    installation = rows(sheet("VS/150", shaft_gap_mm=gap), "installation")
    assert [cells[0] for label, cells in installation.items() if label.startswith("Hole")] == holes


def test_a_gap_with_no_printed_holes_is_not_guessed(sheet):
    assert "No hole positions are printed for a 150 mm gap" in words(sheet("VS/150", shaft_gap_mm=150), "installation")


def test_renolds_alignment_target_is_a_quarter_of_the_limit(sheet):
    assert rows(sheet("RB-SS/3.86"), "installation")["Align the offset to within"] == ["0.375 mm"]


@pytest.mark.parametrize("path", ["RX-GS/9", "X629/05"])
def test_borrowed_ratings_are_not_shown_as_a_sizes_own(sheet, path):
    document = sheet(path)
    assert "Nominal torque" not in rows(document, "ratings")
    assert "stiffness" not in document["parts"]


def test_figures_are_in_the_readers_units_and_number_format(sheet):
    document = sheet("X611/07", units="us", lang="de")
    assert rows(document, "dimensions")["B"][1] == "10,984"
    assert ["1018 lb·in"] in rows(document, "installation").values()


SHAFTS = st.none() | st.integers(6, 400) | st.integers(4, 160).map(lambda sixteenths: sixteenths * 25.4 / 16)


@settings(max_examples=25)
@given(
    power_kw=st.sampled_from([0.2, 11, 400, 9000]),
    driving=SHAFTS.map(lambda mm: {"driving_shaft_mm": mm})
    | st.sampled_from([{"flywheel": "unknown"}, {"mill_motor_frame": "612"}]),
    driven_mm=SHAFTS,
    gap_mm=st.none() | st.integers(0, 300),
    steel_only=st.booleans(),
)
def test_every_candidates_sheet_agrees_with_the_selection(catalogue, power_kw, driving, driven_mm, gap_mm, steel_only):
    answers = {"power_kw": power_kw, "speed_rpm": 500, "load_class": "uniform", "steel_only": steel_only}
    duty = make_duty(answers | driving | {"driven_shaft_mm": driven_mm, "shaft_gap_mm": gap_mm}, catalogue)
    for found in (candidate.assessment for candidate in select(duty, catalogue).candidates):
        document = sheet_document(
            subject_for_duty(found.size, found.element, duty, catalogue), catalogue, display_for()
        )
        assert document["banner"]["tone"] == found.verdict.slug
        assert document["order_code"][1] == order_code(found, duty)
        assert "drawing" in document["sections"][0]


@pytest.mark.parametrize(("units", "is_said"), [("us", True), ("metric", False)])
def test_in_us_units_the_working_says_that_its_formulas_stay_metric(sheet, conveyor, units, is_said):
    document = sheet("X611/07", **conveyor, units=units)
    assert ("own metric units" in words(document, "factors")) is is_said


@pytest.mark.parametrize(("size", "clamps"), [("19", ["2.0", "2.1"]), ("24", ["2.5", "2.6"])])
def test_a_backlash_free_jaw_coupling_lists_the_hub_designs_of_its_size(sheet, size, clamps):
    designs = rows(sheet(f"RX-GS/{size}"), "designs")
    assert list(designs) == ["1.0", "1.1", "1.2", *clamps, "6.0"]
    assert [code for code, (keyway, _) in designs.items() if keyway == "Yes"] == ["1.0", clamps[1]]


@pytest.mark.parametrize(
    "duty", [{}, {"torque_nm": 20, "speed_rpm": 3000, "load_class": "uniform", "backlash_free": 1}]
)
def test_a_keyless_hub_is_ordered_and_drawn_with_no_keyway(sheet, duty):
    document = sheet("RX-GS/24", driving_shaft_mm=22.225, driven_shaft_mm=24, driving_hub="2.5", **duty)
    assert document["order_code"][1] == "RX-GS 24/28 aluminium 2.5 22.225 30 1.0 24 30"
    assert rows(document, "bores")["Keyway width"] == ["no keyway", "8 mm"]
    assert "Driving side: bore 22.225 mm." in [plain(note[0]) for note in document["sections"][0]["drawing"]["notes"]]
    assert "Driving side: No torque is printed for a hub with no key" in words(document, "questions")


@pytest.mark.parametrize(("design", "has_key"), [("2.5", False), ("2.6", True), ("6.0", False)])
def test_only_a_keyed_hub_gets_the_key_check(sheet, design, has_key):
    duty = {"torque_nm": 20, "speed_rpm": 3000, "load_class": "uniform", "backlash_free": 1}
    said = str(sheet("RX-GS/24", driving_shaft_mm=22, driven_shaft_mm=24, driving_hub=design, **duty))
    assert ("Key, driving side" in said, "Key, driven side" in said) == (has_key, True)


def test_a_gearflex_sheet_has_its_sleeves_and_part_number_and_no_empty_column_of_letters(sheet):
    document = sheet("GF-DA/20")
    assert rows(document, "dimensions")["Outside diameter"] == ["178"]
    assert rows(document, "parts")["2"][0] == "Geared sleeve"
    assert "6901208" in words(document, "parts")


def test_a_hub_design_of_another_size_is_refused(client, db):
    response = client.get("/sheets/RX-GS/19/?driven_hub=2.5")
    assert response.status_code == 422
    assert "1.0, 1.1, 1.2, 2.0, 2.1, 6.0" in response.text


@pytest.mark.parametrize(
    ("path", "note"),
    [
        ("X611/07", "rigid, firmly fixed guard"),
        ("X621/02", "rigid, firmly fixed guard"),
        ("RX/42", "Fit a guard"),
        ("V/150", "ISO G16 and AGMA class 8"),
        ("PM/12", "neoprene (CM) or nitrile (AM)"),
    ],
)
def test_a_sheet_passes_on_its_makers_advice(sheet, path, note):
    assert note in words(sheet(path), "notes")


def test_a_mill_type_names_its_motor_shaft_and_brake_drum(sheet):
    letters = rows(sheet("PM-MM/12", version="612"), "dimensions")
    assert letters["L"] == ["Motor shaft diameter", "92.07"]
    assert letters["V"] == ["Recommended brake drum diameter", "483"]


def test_the_letter_said_to_count_a_flanges_holes_agrees_with_the_flywheel(catalogue):
    versions = [size for sizes in catalogue.sizes.values() for size in sizes if size.flywheel]
    assert versions
    for size in versions:
        counts = [
            value for letter, value in size.dimensions.items() if "Number of holes" in size.type.meaning_of(letter)
        ]
        assert counts == [str(catalogue.flywheels[size.flywheel].hole_count)], (size.name, size.version)


def test_a_flywheel_type_names_its_bolt_holes(sheet):
    letters = rows(sheet("HTB/3000", version="SAE 18"), "dimensions")
    assert [letters["M"], letters["N"]] == [["Number of holes in the flange", "6"], ["Diameter of those holes", "17"]]


def test_a_name_is_not_translated_as_one_of_djangos_own_words(sheet):
    assert sheet("PM/12", lang="de")["subtitle"].startswith("Renold · PM · ")
    assert [display_for("it").text(name) for name in ("May", "noon")] == ["May", "noon"]


def test_a_frames_shaft_is_only_assumed_on_a_sheet_with_no_duty(sheet):
    document = sheet("RX/38", motor_frame="160M")
    assert rows(document, "bores")["Bore"][0] == "42 mm (assumed)"
    assert document["order_code"][1] == "RX 38 aluminium 92° shore 1a pilot 45 1 pilot 45"
    assert "Keyway width" not in rows(document, "bores")


def test_a_size_too_small_for_an_assumed_shaft_takes_the_real_one_on_its_sheet(client, sheet):
    pump = {"power_kw": 11, "speed_rpm": 1460, "application": "centrifugal-pump"}
    assert sheet("RX/28", **pump)["banner"]["tone"] == "unsuitable"
    assert "Bore it for your shafts" in client.get("/sheets/RX/28/", pump).text
    bored = client.get("/sheets/RX/28/", pump | {"driving_shaft_mm": "38 mm", "typed": 1}, follow=True)
    assert bored.context["document"]["order_code"][1] == "RX 28 aluminium 92° shore 1a 38 35 1 pilot 35"
