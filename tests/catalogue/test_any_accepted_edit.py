"""Whatever admin accepts, every page still answers."""

import random
from urllib.parse import urlencode

import pytest
from django.db import models
from django.db.models import ProtectedError

from catalogue.history.edits import values_of
from catalogue.mappings import is_figure, letter_targets
from catalogue.models import Factor, HouseFigure, Maker, Size
from catalogue.plausibility import find
from catalogue.plausibility.values import bounds_of
from catalogue.snapshot import current_catalogue
from catalogue.tables import load_tables
from selection.presentation.links import sheet_url
from selection.web.wizard.steps import STEPS
from tests.support.admin_pages import Editor
from tests.support.matrices import full

SHAFTS = {"driving_shaft_mm": 42, "driven_shaft_mm": 38}
DUTIES = (
    {"power_kw": 11, "speed_rpm": 1460, "load_class": "uniform", "shaft_gap_mm": 18, "axial_mm": 0.5, **SHAFTS},
    {"power_kw": 400, "speed_rpm": 90, "load_class": "heavy", "reversing": True, "peak_torque_nm": 90_000},
    {"power_kw": 3, "speed_rpm": 5900, "load_class": "uniform", "backlash_free": True, "max_length_mm": 300},
    {"power_kw": 30, "speed_rpm": 980, "load_class": "moderate", "hub_fit": "taper_bush", "ambient_c": 75, **SHAFTS},
    {"power_kw": 300, "speed_rpm": 1500, "load_class": "uniform", "prime_mover": "diesel_engine", "cylinders": 6}
    | {"flywheel": "unknown", "driven_shaft_mm": 80, "steel_only": True, "max_diameter_mm": 900},
    {
        "power_kw": 50,
        "speed_rpm": 500,
        "load_class": "heavy",
        "mill_motor_frame": "612",
        "angular_deg": 0,
        "offset_mm": 0,
    },
)
INERTIAS = {"driving_inertia_kgm2": 2, "driven_inertia_kgm2": 5}
NEVER_DELETED = (Factor, HouseFigure)
AWKWARD_TEXTS = ("", "x", "{braces} 100%", "<b>&\"'", "Größe ψ 軸")


def other_value(dice, field, value, tables):
    if field.is_relation:
        return dice.choice([None] * field.null + [dice.choice(list(tables[field.related_model].values()))])
    if field.choices:
        return dice.choice([key for key, _ in field.choices])
    if isinstance(field, models.BooleanField):
        return not value
    if is_figure(field) or isinstance(field, models.IntegerField):
        low, high = bounds_of(field.name)
        scaled = (value or 1) * dice.choice((0.3, 0.9, 3))
        return field.to_python(dice.choice([None] * 3 * field.null + [low, high, scaled]))
    if field.name == "column_letters":
        return {letter: dice.choice(list(letter_targets())) for letter in value if dice.random() < 0.5}
    if field.name in ("dimensions", "details"):
        return {
            name: dice.choice((entry, entry, 0, 0.001, 15_000, "text"))
            for name, entry in value.items()
            if dice.random() < 0.8
        }
    return {} if field.name == "corrections" else dice.choice(AWKWARD_TEXTS)


def edit_at_random(dice, share):
    """Edits that share of all cells, then takes back whatever the checks find impossible. An odd figure stays."""
    tables = load_tables()
    before = {}
    for model, rows in tables.items():
        keys = {lookup.partition("__")[0] for lookup in model.NATURAL_KEY}
        for row in rows.values():
            for field in model.data_fields():
                if field.name not in keys and dice.random() < (share / 4 if field.name == "offered" else share):
                    before[row, field.name] = getattr(row, field.name)
                    setattr(row, field.name, other_value(dice, field, getattr(row, field.name), tables))
    edited = {row: None for row, _ in before}
    while refused := {cell for finding in find(tables, edited) if finding.impossible for cell in finding.cells}:
        for row, name in refused & before.keys():
            setattr(row, name, before[row, name])
    for row in edited:
        type(row).objects.filter(pk=row.pk).update(**values_of(row, row.data_fields()))


def delete_at_random(dice, share):
    for model, rows in load_tables().items():
        for row in () if model in NEVER_DELETED else rows.values():
            if dice.random() < (share / 4 if model is Size else share):
                try:
                    model.objects.filter(pk=row.pk).delete()
                except ProtectedError:
                    continue


def addresses(dice, sheet_count):
    queries = [urlencode({name: str(value).lower() for name, value in duty.items()}) for duty in DUTIES]
    yield from ("/", "/search/?q=07", "/api/v1/applications?q=pump", "/admin/health/", "/catalogue/")
    yield from (f"/catalogue/{page}/" for page in ("factors", "machines", "corrections"))
    yield from (f"{page}{dice.choice(queries)}" for page in ("/quick/?", "/compare/?pick=X611&pick=V&pick=PM&"))
    yield from (f"/wizard/{step.slug}/?{dice.choice(queries)}" for step in STEPS)
    yield from (f"/results/?{query}" for query in queries)
    yield f"/report/?{dice.choice(queries)}"
    catalogue = current_catalogue()
    sizes = [size for sizes in catalogue.sizes.values() for size in sizes]
    for size in dice.sample(sizes, min(sheet_count, len(sizes))):
        query = dice.choice(["", urlencode(SHAFTS), *queries, f"{dice.choice(queries)}&{urlencode(INERTIAS)}"])
        yield sheet_url(size, None, query + dice.choice(("", "", "", "&format=svg", "&format=pdf", "&format=dxf")))
        if dice.random() < 0.2:
            range_url = f"/catalogue/{size.type.range.maker.slug}/{size.type.range.slug}/"
            yield from (range_url, f"{range_url}{size.type.code}/")
            yield f"/replace/?coupling={size.type.code}+{size.name}&{dice.choice(['', *queries])}"
            yield f"/torsion/{size.type.code}/{size.name}/?{dice.choice(queries)}&{urlencode(INERTIAS)}"


def failures(dice, sheet_count):
    client = Editor(f"editor {dice.random()}")
    client.raise_request_exception = False
    responses = [("API", client.post("/api/v1/selections", duty, content_type="application/json")) for duty in DUTIES]
    responses += [(url, client.get(url)) for url in addresses(dice, sheet_count)]
    return [(url, response.exc_info) for url, response in responses if response.status_code >= 500]


@pytest.mark.django_db
@pytest.mark.parametrize(("seed", "share"), [full(1, 0.05), (2, 0.3)])
def test_pages_answer_after_random_edits_and_deletions(seed, share):
    dice = random.Random(seed)
    edit_at_random(dice, share)
    delete_at_random(dice, share / 4)
    assert current_catalogue().sizes
    assert failures(dice, sheet_count=20) == []


@pytest.mark.django_db
def test_pages_answer_when_everything_that_can_be_deleted_is():
    Size.objects.update(rated_as=None)
    for model in reversed(load_tables()):
        if model not in NEVER_DELETED:
            model.objects.all()._raw_delete("default")
    assert not Maker.objects.exists() and not current_catalogue().sizes
    assert failures(random.Random(3), sheet_count=0) == []
