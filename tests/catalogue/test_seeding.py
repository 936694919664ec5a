import json

import pytest
from django.core.management import CommandError, call_command

from catalogue.history.edits import edits_of
from catalogue.models import CATALOGUE_MODELS, Application, Change, CouplingType, Hub, Maker, Range, SeededRow, Size
from catalogue.seeding import seed_catalogue

pytestmark = pytest.mark.database_engine


def record(model, **fields):
    return {"model": f"catalogue.{model}", "fields": fields | {"source": "Table 1"}}


def size(name, **fields):
    return record("size", type=["T"], name=name, **fields)


def hub(size_name, **fields):
    return record("hub", size=["T", size_name], name="hub", **fields)


PARENTS = [
    record("maker", slug="m", name="Maker"),
    record("range", maker=["m"], slug="r", name="Range", method="viva", outline="jaw"),
    record("couplingtype", range=["r"], code="T", name="Type"),
]


@pytest.fixture
def ship(db, settings, tmp_path):
    """Empties the catalogue. Then writes a release's fixtures, and returns their file."""
    for model in (SeededRow, *CATALOGUE_MODELS):
        model.objects.all()._raw_delete("default")
    settings.FIXTURE_DIRS = [tmp_path]

    def write(*records):
        path = tmp_path / "maker.jsonl"
        path.write_text("".join(f"{json.dumps(line)}\n" for line in (*PARENTS, *records)))
        return path

    return write


@pytest.fixture
def release(ship):
    return lambda *records: (ship(*records), +seed_catalogue())[1]


def edit(model, **values):
    row = model.objects.get()
    for name, value in values.items():
        setattr(row, name, value)
    row.save()


def test_a_size_may_be_rated_as_a_later_one(release):
    assert release(size("1", rated_as=["T", "2"]), size("2")) == {"added": 5}
    assert Size.objects.get(name="1").rated_as.name == "2"
    assert not Change.objects.exists()


def test_unchanged_fixtures_are_not_read_into_the_database_again(release, django_assert_max_num_queries):
    release(size("1"))
    with django_assert_max_num_queries(6):
        assert not seed_catalogue()


def test_an_upgrade_brings_new_and_corrected_rows_as_one_change(release):
    release(size("1", mass_kg=1))
    assert release(size("1", mass_kg=2), size("2")) == {"added": 1, "updated": 1}
    assert [(edit.title, edit.verb) for edit in edits_of(Change.objects.get())] == [
        ("Size T 2", "added"),
        ("Size T 1", "changed"),
    ]
    assert Size.objects.get(name="1").mass_kg == 2


def test_an_upgrade_corrects_only_what_no_admin_has_edited(release):
    release(size("1", mass_kg=1, gap_mm=3, dimensions={"A": 1, "B": 2, "C": 3}))
    edit(Size, mass_kg=1.5, dimensions={"A": 9, "B": 2})
    release(size("1", mass_kg=2, gap_mm=4, dimensions={"A": 5, "B": 6, "C": 7, "D": 8}))
    row = Size.objects.get()
    assert (row.mass_kg, row.gap_mm, row.dimensions) == (1.5, 4, {"A": 9, "B": 6, "D": 8})


def test_an_upgrade_marks_a_machine_that_an_admin_has_edited(release):
    winch = {"slug": "winch", "name": "Winch", "load_class": "moderate", "rx_fb": 1.3, "viva_sf": 2.5, "renold_fm": 3}
    release(record("application", **winch))
    edit(Application, name="Capstan", rx_fb=1.6)
    release(record("application", **winch, is_crane=True, reverses=True))
    row = Application.objects.get()
    assert (row.name, row.rx_fb, row.is_crane, row.reverses) == ("Capstan", 1.6, True, True)


def test_a_renamed_row_keeps_its_name_and_gets_its_new_children(release):
    release(size("1"))
    edit(Size, name="One")
    release(size("1", mass_kg=2), hub("1"))
    assert (Size.objects.get().mass_kg, str(Hub.objects.get())) == (2, "T One hub")


def test_a_deleted_row_stays_away_with_its_old_and_new_children(release):
    release(size("1"), hub("1"), size("2"))
    Size.objects.all().delete()
    assert release(size("1", mass_kg=2), hub("1"), size("2"), hub("2"), size("3", rated_as=["T", "1"])) == {}
    assert not Size.objects.exists() and not Hub.objects.exists()


def test_a_row_that_an_admin_added_first_is_kept_as_it_is(release):
    release(size("1"))
    Size.objects.create(type=Size.objects.get().type, name="2", mass_kg=5, source="Letter from the maker")
    release(size("1"), size("2", mass_kg=6), hub("2"))
    assert Hub.objects.get().size.mass_kg == 5


def test_a_correction_that_is_impossible_beside_an_edit_is_left_out(release):
    release(size("1"), hub("1", min_bore_mm=10, max_bore_mm=50))
    edit(Hub, max_bore_mm=20)
    assert release(size("1"), hub("1", min_bore_mm=30, max_bore_mm=50)) == {"left as edited": 1}
    assert Hub.objects.values_list("min_bore_mm", "max_bore_mm").get() == (10, 20)


def test_a_dropped_size_that_stays_keeps_its_parts(release):
    spare = record("hub", size=["T", "parent"], name="spare")
    release(size("untouched"), hub("untouched"), size("edited"), hub("edited"), size("parent"), hub("parent"), spare)
    Size.objects.filter(name="edited").update(mass_kg=1)
    Hub.objects.filter(name="spare").update(max_bore_mm=40)
    release()
    assert {str(hub) for hub in Hub.objects.all()} == {"T edited hub", "T parent hub", "T parent spare"}


def test_a_part_is_dropped_from_a_size_that_is_still_shipped(release):
    release(size("1"), hub("1"))
    assert release(size("1")) == {"withdrawn": 1}
    assert not Hub.objects.exists()


def test_a_row_that_is_no_longer_shipped_goes_unless_an_admin_has_worked_on_it(release):
    sizes = [size("untouched"), hub("untouched"), size("edited"), size("parent"), hub("parent")]
    release(*sizes)
    Size.objects.filter(name="edited").update(mass_kg=1)
    Hub.objects.filter(size__name="parent").update(max_bore_mm=40)
    release()
    assert dict(Size.objects.values_list("name", "offered")) == {"edited": True, "parent": False}
    release(*sizes)
    assert dict(Size.objects.values_list("name", "offered")) == {"edited": True, "parent": True, "untouched": True}


@pytest.mark.parametrize(
    ("line", "message"),
    [
        (size("1"), "is already in"),
        (size("2", colour="red"), "has no field colour"),
        (size("2", mass_kg="heavy"), "mass_kg cannot be 'heavy'"),
        (record("size", name="2"), "type is missing"),
        (hub("9"), "no fixture holds the size"),
        (hub("1", min_bore_mm=60, max_bore_mm=50), "cannot be above the maximum bore"),
        (size("2", nominal_torque_nm=955, rating_kw_per_100rpm=1), "add an odd_reason"),
        ("text", "not a JSON object"),
    ],
)
def test_a_bad_record_is_named_and_nothing_is_loaded(ship, line, message):
    ship(size("1"), line)
    with pytest.raises(CommandError, match=rf"maker.jsonl, line 5: .*{message}"):
        call_command("seed_catalogue")
    assert not Maker.objects.exists()


def test_loaddata_refuses_an_impossible_row(ship):
    with pytest.raises(CommandError, match="Hub T 1 hub: The minimum bore"):
        call_command("loaddata", ship(size("1"), hub("1", min_bore_mm=60, max_bore_mm=50)))
    assert not Maker.objects.exists()


def test_loaddata_leaves_history(release, ship):
    release(size("1", mass_kg=1))
    call_command("loaddata", ship(size("1", mass_kg=2), hub("1")), verbosity=0)
    changed, added = edits_of(Change.objects.get())
    assert [(one.before, one.after) for one in changed.differences] == [("1", "2")]
    assert (added.title, added.verb) == ("Hub T 1 hub", "added")


@pytest.mark.parametrize(
    ("maker", "slug", "code", "sizes"), [("m", "new", "N", ["1"]), ("own", "own", "N", []), ("own", "new", "OWN", [])]
)
def test_an_admins_namesake_gets_the_shipped_sizes_only_if_it_is_the_same_coupling(release, maker, slug, code, sizes):
    release()
    maker, _ = Maker.objects.get_or_create(slug=maker)
    range_ = Range.objects.create(maker=maker, slug=slug, name="Typed in", method="viva", outline="jaw")
    CouplingType.objects.create(range=range_, code=code, name="Typed in")
    release(
        record("range", maker=["m"], slug="new", name="New", method="viva", outline="jaw"),
        record("couplingtype", range=["new"], code="N", name="New"),
        record("size", type=["N"], name="1"),
    )
    assert [size.name for size in Size.objects.all()] == sizes
    assert [type_.name for type_ in range_.types.all()] == ["Typed in"]
