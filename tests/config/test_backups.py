import gzip
import json

import pytest

from config.backups import BackupError, back_up
from tests.support.sites import SQLITE_FILE, Site

# A little of everything that people store, with a deleted row whose id was the highest.
USE_THE_SITE = """
from django.test import Client
from tests.support.enquiries import make_enquiry, make_project, photo_file
admin = User.objects.create_superuser("admin", password="a long password")
size = Size.objects.get(type__code="X611", name="07")
size.mass_kg, size._history_user = 49.25, admin
size.save()
Application.objects.order_by("pk").last().delete()
Company.objects.create(name="Kupplungen Müller", logo_png=bytes(range(256)))
make_enquiry(photos=[photo_file()])
make_project()
from tests.support.prices import make_price_list
from tests.support.quotations import make_quotation
make_price_list()
Client().get(make_quotation().private_url + "&format=pdf")
"""
STATE = """
import json
from django.apps import apps
from catalogue.snapshot import current_catalogue
models = apps.get_models(include_auto_created=True)
tables = {model._meta.label: list(model._base_manager.order_by("pk").values()) for model in models}
tables["revision"] = current_catalogue().revision
print(json.dumps(tables, default=lambda value: value.hex() if isinstance(value, memoryview | bytes) else str(value)))
"""
NEXT_ID = """
machine = Application.objects.first()
machine.pk, machine.slug, machine.name = None, "new", "New"
machine.save()
print(machine.pk)
"""


def state(site):
    return json.loads(site.python(STATE))


@pytest.mark.full
def test_everything_moves_from_sqlite_to_postgresql_and_back(site, new_site, tmp_path):
    site.settings["SHAFTWISE_ALLOWED_HOSTS"] = "testserver"
    site.python(USE_THE_SITE)
    before = state(site)
    assert all(before[table] for table in ("auth.User", "enquiries.Enquiry", "enquiries.Photo", "catalogue.SeededRow"))
    assert before["sales.Quotation"][0]["pdf"] and before["sales.HistoricalPrice"]

    moved, returned = new_site("postgresql"), new_site("sqlite")
    for source, target in ((site, moved), (moved, returned)):
        source.run("manage", "backup", tmp_path / "backup.gz")
        target.run("manage", "restore", tmp_path / "backup.gz")
        assert state(target) == before
    assert moved.python(NEXT_ID) == returned.python(NEXT_ID) == site.python(NEXT_ID)


@pytest.mark.full
def test_a_backup_from_an_earlier_release_is_brought_up_to_date(new_site, seeded_sqlite, tmp_path):
    early, restored = new_site("sqlite"), new_site("sqlite")
    early.run("manage", "migrate", "auth")
    early.run("manage", "migrate", "catalogue", "0001")
    early.python('User.objects.create_user("early")')
    early.run("manage", "backup", tmp_path / "backup.gz")
    restored.run("manage", "restore", tmp_path / "backup.gz")

    assert restored.rows("SELECT username FROM auth_user") == [("early",)]
    for query in ("SELECT app, name FROM django_migrations ORDER BY 1, 2", "SELECT count(*) FROM catalogue_size"):
        assert restored.rows(query) == seeded_sqlite.rows(query)


@pytest.fixture(scope="module")
def backup(seeded_sqlite, tmp_path_factory):
    site = seeded_sqlite.copy(tmp_path_factory.mktemp("busy"))
    # A backup neither waits for a writer nor sees what it has not committed.
    with site.connect() as writer:
        writer.executescript("BEGIN IMMEDIATE; UPDATE catalogue_maker SET name = 'Uncommitted ' || name")
        site.run("manage", "backup", site.data_dir / "backup.gz")
    return site.data_dir / "backup.gz"


def test_a_backup_is_private_and_holds_only_what_was_committed(backup):
    content = gzip.decompress(backup.read_bytes())
    assert b"Radicon" in content
    assert b"Uncommitted" not in content
    assert backup.stat().st_mode & 0o077 == 0


def test_a_database_in_use_is_not_overwritten(site, backup):
    site.python('User.objects.create_user("kept")')
    assert "This database is in use" in site.run("manage", "restore", backup, check=False).stderr
    assert site.rows("SELECT username FROM auth_user") == [("kept",)]


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda content: content[:-2000], "is damaged"),
        (lambda content: b"SQLite format 3\0", "is not a Shaftwise backup"),
        (
            lambda content: gzip.compress(gzip.decompress(content).replace(b"0001_initial", b"0999_later")),
            "later release",
        ),
    ],
)
def test_a_file_that_cannot_be_restored_changes_nothing(backup, tmp_path, spoil, message):
    (tmp_path / "spoilt.gz").write_bytes(spoil(backup.read_bytes()))
    site = Site(tmp_path)
    done = site.run("manage", "restore", tmp_path / "spoilt.gz", check=False)
    assert done.returncode == 1
    assert message in done.stderr
    assert site.rows("SELECT name FROM sqlite_master") == []


def test_an_empty_database_does_not_replace_a_good_backup(backup, tmp_path):
    (tmp_path / "backup.gz").write_bytes(backup.read_bytes())
    done = Site(tmp_path).run("manage", "backup", tmp_path / "backup.gz", check=False)
    assert "The database is empty" in done.stderr
    assert (tmp_path / "backup.gz").read_bytes() == backup.read_bytes()


def test_a_backup_does_not_replace_the_live_database(site):
    done = site.run("manage", "backup", site.data_dir / SQLITE_FILE, check=False)
    assert done.returncode == 1
    assert "Choose another name" in done.stderr
    assert site.rows("PRAGMA quick_check") == [("ok",)]


@pytest.mark.django_db(transaction=True)
def test_a_backup_replaces_nothing_but_an_earlier_backup_or_an_empty_file(settings, tmp_path, backup):
    settings.DATA_DIR = tmp_path
    kept = {SQLITE_FILE: b"SQLite format 3\0", "notes.txt": b"Notes", "notes.gz": gzip.compress(b"Notes")}
    for name, content in kept.items():
        (tmp_path / name).write_bytes(content)
    absent = [f"{SQLITE_FILE}-wal", f"{SQLITE_FILE}-shm", "secret-key"]
    (tmp_path / "hard").hardlink_to(tmp_path / SQLITE_FILE)
    links = {"soft": SQLITE_FILE, "dangling": absent[0], "folder": "."}
    for name, target in links.items():
        (tmp_path / name).symlink_to(target)

    for name in (*kept, *absent, *links, "hard", f"folder/{absent[0]}"):
        with pytest.raises(BackupError, match="Choose another name"):
            back_up(tmp_path / name)
    assert {name: (tmp_path / name).read_bytes() for name in kept} == kept
    assert not any((tmp_path / name).exists() for name in absent)

    earlier = tmp_path / "earlier.gz"
    earlier.write_bytes(backup.read_bytes())
    assert back_up(earlier)
    assert earlier.read_bytes() != backup.read_bytes()

    # As mktemp leaves it.
    empty = tmp_path / "empty"
    empty.touch()
    assert back_up(empty)
    assert b"Radicon" in gzip.decompress(empty.read_bytes())
