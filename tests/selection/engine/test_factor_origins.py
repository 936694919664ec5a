from dataclasses import replace

import pytest

from selection.engine.factor_origins import origin


@pytest.mark.parametrize(
    ("slug", "method", "working", "source"),
    [
        ("centrifugal-pump", "viva", "Printed", "maker's list"),
        ("centrifugal-pump", "rx", "house value", "House rule"),
        ("axial-piston-pump", "viva", "like machine", "model-labelled"),
        ("escalator", "radicon", "Printed", "maker's list"),
        ("centrifugal-pump", "radicon", "that Renold prints", "Renold"),
        ("cooling-tower-fan", "radicon", "Renold's refers", "Renold"),
        # Renold prints a lower class, so it is not the source of this one.
        ("ball-mill", "radicon", "class is model-labelled", "model-labelled"),
        ("welding-generator", "radicon", "other makers' factors", "model-labelled"),
        ("fire-pump", "radicon", "model-labelled", "model-labelled"),
    ],
)
def test_the_working_says_where_a_value_came_from(catalogue, slug, method, working, source):
    said, cited = origin(catalogue.applications[slug], method, catalogue)
    assert working in said.template
    assert source in cited


@pytest.mark.parametrize(("method", "edit"), [("radicon", {"load_class": "heavy"}), ("rx", {"rx_fb": 1.7})])
def test_a_value_that_an_admin_changed_loses_its_origin(catalogue, method, edit):
    said, cited = origin(replace(catalogue.applications["centrifugal-pump"], **edit), method, catalogue)
    assert "no origin given" in said.template
    assert "Renold" not in cited
