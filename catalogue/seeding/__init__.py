"""Brings the database up to the shipped fixtures without undoing anything that an admin did."""

from collections import Counter

from django.db import DEFAULT_DB_ALIAS, transaction

from catalogue.models import Revision, SeededFixtures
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
    with transaction.atomic():
        # Also a lock: a server that starts at the same time waits here, and then finds the work done.
        Revision.bump(DEFAULT_DB_ALIAS)
        if seeded.exists():
            return Counter()
        counts = Merge(records).run()
        SeededFixtures.objects.update_or_create(pk=1, defaults={"digest": digest})
    return counts
