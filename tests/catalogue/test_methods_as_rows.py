"""An invented method, typed in as an admin would: T × (K1 + K2) × K3."""

import json

import pytest

from catalogue.history.recording import Refused, checked_change
from catalogue.models import (
    Application,
    CouplingType,
    FactorValue,
    MachineFactor,
    Maker,
    MethodExample,
    MethodFactor,
    Range,
    RangeNote,
    TableMethod,
)
from catalogue.snapshot import current_catalogue
from selection.engine.selector import assess
from selection.engine.validation import make_duty
from selection.web.health.examples import run_examples
from tests.support.admin_pages import page_of

DUTY = {"torque_nm": 10, "speed_rpm": 100, "load_class": "uniform", "drive_checks": False}


@pytest.fixture
def method(db):
    """Spiderflex's sizes lend it something to select."""
    maker = Maker.objects.get(slug="renold")
    method = TableMethod.objects.create(maker=maker, name="K", slug="k", peak_rule="nominal_torque", peak_factor=0.5)
    tables = [
        ({"symbol": "K1"}, [{"load_class": "uniform", "value": 1}, {"load_class": "heavy", "value": 2}]),
        (
            {"symbol": "K2", "is_added": True, "scale": "starts"},
            [{"up_to": 10, "value": 0}, {"up_to": 50, "value": 0.5}],
        ),
        (
            {"symbol": "K3", "scale": "ambient", "is_linear": True},
            [{"up_to": 60, "value": 1.4}, {"up_to": -20, "value": 1}, {"up_to": 20, "value": 1}],
        ),
    ]
    for position, (fields, cells) in enumerate(tables):
        factor = MethodFactor.objects.create(method=method, position=position, name="factor", **fields)
        FactorValue.objects.bulk_create(FactorValue(factor=factor, source="Table 1", **cell) for cell in cells)
    Range.objects.filter(slug="spiderflex").update(method="k")
    return method


def assessed(code="RSC", name="110", **values):
    catalogue = current_catalogue()
    return assess(make_duty(DUTY | values, catalogue), catalogue, catalogue.find_size(code, name))


def test_factors_are_stepped_or_linear_added_or_multiplied_and_end_in_consult(method):
    cases = [
        ({}, 10, []),
        ({"starts_per_hour": 10.1}, 15, []),
        ({"load_class": "heavy", "starts_per_hour": 50, "ambient_c": 50}, 10 * 2.5 * 1.3, []),
        ({"starts_per_hour": 50.1}, 15, ["factor_table"]),
        ({"ambient_c": 60.1}, 14, ["factor_table"]),
        ({"ambient_c": -20.1}, 10, ["factor_table"]),
        ({"load_class": "moderate"}, 20, ["application"]),
        ({"peak_torque_nm": 320}, 10, []),
        ({"peak_torque_nm": 321}, 10, ["peak_torque"]),
    ]
    for values, required_nm, concerns in cases:
        found = assessed(**values)
        assert found.factors["Treq"] == pytest.approx(required_nm), values
        assert [check.name for check in found.concerns] == concerns, values


def test_a_machine_has_its_own_row_or_goes_by_its_load_class(method):
    factor = method.factors.get(symbol="K1")
    for slug, fields in {"gear-pump": {"value": 1.7}, "vane-pump": {"load_class": "heavy"}}.items():
        MachineFactor.objects.create(factor=factor, machine=Application.objects.get(slug=slug), **fields)
    machines = {"gear-pump": 1.7, "vane-pump": 2, "lobe-pump": 1, "shredder": 2}
    assert {slug: assessed(application=slug, load_class=None).factors["K1"] for slug in machines} == machines
    assert assessed(application="gear-pump", load_class="heavy").factors["K1"] == 2


def test_sizes_that_are_rated_by_their_spiders_are_selected_and_lack_no_torque(method, editor):
    Range.objects.filter(slug="rx").update(method="k")
    catalogue = current_catalogue()
    size = catalogue.find_size("RX", "42")
    for code, rating_nm in {"92ShA": 265, "98ShA": 450}.items():
        found = assess(make_duty(DUTY, catalogue), catalogue, size, size.element_ratings[code].element)
        assert next(check.provided for check in found.checks if check.name == "rating") == rating_nm
    lacking = dict(editor.get("/admin/health/").context["gaps"]).get("No nominal torque (N·m)", [])
    assert "RX 42" not in [link["name"] for link in lacking]


def test_a_method_with_no_factors_passes_nothing_outright(method):
    method.factors.all().delete()
    assert [check.name for check in assessed().concerns] == ["method"]


def test_the_health_page_runs_a_pasted_example(method, editor):
    address = "http://localhost:8000/results/?torque_nm=100&speed_rpm=100&load_class=heavy&units=us#top"
    for name, fields in {"a": {}, "b": {"size_name": "110", "factors": "K1=3"}, "c": {"duty": "power_kw=x"}}.items():
        fields = {"duty": address, "type_code": "RSC", "size_name": "130", "factors": "K1=2 K3=1"} | fields
        MethodExample.objects.create(method=method, name=name, **fields)
    *_, right, wrong, unreadable = (found for _, found in run_examples(method.examples.all(), current_catalogue()))
    assert right == []
    assert wrong == ["Size 130 is selected; the maker selects 110.", "K1 is 2; the maker has 3.0."]
    assert unreadable[0].startswith("power_kw: ")
    assert "K: b" in editor.get("/admin/health/").text


@pytest.mark.parametrize(
    ("row", "values", "words"),
    [
        (lambda: FactorValue.objects.get(factor__symbol="K1", value=2), {"value": 0}, "at least 0.01"),
        (lambda: FactorValue.objects.get(factor__symbol="K1", value=2), {"load_class": "uniform"}, "already has"),
        (lambda: FactorValue.objects.get(factor__symbol="K1", value=2), {"up_to": 5}, "looked up by"),
        (lambda: TableMethod.objects.get(slug="k"), {"slug": "other"}, "must be one of"),
        (lambda: TableMethod.objects.get(slug="k"), {"slug": "viva"}, "keeps this name"),
        (lambda: CouplingType.objects.get(code="RSC"), {"code_pattern": "{size.type}"}, "only these"),
        (lambda: RangeNote.objects.get(name="Heat"), {"threshold": None}, "Give this figure"),
    ],
)
def test_what_could_not_be_read_is_refused(method, row, values, words):
    def edit(row):
        with checked_change():
            vars(row).update(values)
            row.save()

    with pytest.raises(Refused, match=words):
        edit(row())


def test_a_method_in_use_cannot_be_deleted_and_a_range_without_one_is_not_offered(method, editor):
    assert editor.get(page_of(method, "delete")).status_code == 403
    method.delete()
    assert "RSC" not in current_catalogue().types


def test_one_tick_withdraws_a_maker(editor, client):
    editor.save(page_of(Maker.objects.get(slug="renold")), {"offered": None})
    assert set(current_catalogue().ranges) == {"cone-ring", "gear", "rx", "viva"}
    for address in ("/catalogue/", "/catalogue/factors/", "/replace/", "/quick/", "/results/"):
        page = client.get(address, {"power_kw": 11, "speed_rpm": 1460, "load_class": "uniform"})
        assert (page.status_code, "Renold" in page.text) == (200, False), address
    machines = client.get("/catalogue/machines/").text
    assert ("Viva SF" in machines, "Renold Fm" in machines) == (True, False)
    assert "Renold factor Fm" in client.get("/quick/?service_factor_renold=2").text


def test_the_notes_of_a_shipped_method_name_no_maker_since_any_range_may_borrow_it(db):
    notes = " ".join(row.note for model in (FactorValue, MachineFactor) for row in model.objects.all())
    assert "f1" in notes
    assert [maker.name for maker in Maker.objects.all() if maker.name in notes] == []


def test_a_new_factor_is_next_in_its_own_method_and_its_table_stands_above_its_source(method, editor):
    page = editor.get(f"/admin/catalogue/methodfactor/add/?method={method.pk}").text
    assert 'name="position" value="3"' in page
    assert page.index('id="cells-group"') < page.index('id="id_source"')


@pytest.mark.parametrize(("slug", "code"), [("cone-ring", "X611"), ("rx", "RX"), ("viva", "V"), ("pm", "PM")])
def test_a_range_that_borrows_a_method_has_neither_its_makers_code_nor_its_word(db, client, slug, code):
    Range.objects.filter(slug=slug).update(maker=Maker.objects.create(slug="other", name="Other"))
    RangeNote.objects.all().delete()
    duty = {"power_kw": 11, "speed_rpm": 1460, "application": "centrifugal-pump", "driving_shaft_mm": 42}
    candidates = client.post("/api/v1/selections", duty, content_type="application/json").json()["candidates"]
    found = next(each for each in candidates if each["type"] == code)
    assert found["order_code"].split()[0] == code
    assert "42" not in found["order_code"].split()[2:]
    assert not any(name in json.dumps(found["notes"]) for name in ("Renold", "Radicon", "Rex", "Brown"))
    sheet = client.get(found["sheet_url"]).text
    assert "the method that this range borrows" in sheet
    assert "the maker lists this machine" not in sheet
