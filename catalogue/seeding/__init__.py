"""Brings the database up to the shipped fixtures without undoing anything that an admin did."""

from collections import Counter

from catalogue.history.recording import recorded_change
from catalogue.models import SeededFixtures
from catalogue.seeding.checking import check_records
from catalogue.seeding.editors import keep_editors_group
from catalogue.seeding.fixtures import digest_of, fixture_files, read_records
from catalogue.seeding.merging import Merge


def seed_catalogue() -> Counter[str]:
    """All or nothing. Returns how many rows were added, updated and withdrawn; raises FixtureError."""
    keep_editors_group()
    files = fixture_files()
    digest = digest_of(files)
    seeded = SeededFixtures.objects.filter(digest=digest)
    if seeded.exists():
        return Counter()
    records = read_records(files)
    check_records(records)
    with recorded_change("Upgrade of the shipped catalogue") as change:
        # A server that started at the same time may have held the lock, and done the work.
        if seeded.exists():
            return Counter()
        counts = Merge(records, change).run()
        SeededFixtures.objects.update_or_create(pk=1, defaults={"digest": digest})
    return counts
