from typing import Any

from django.core.management.base import BaseCommand, CommandError

from catalogue.seeding import seed_catalogue
from catalogue.seeding.fixtures import FixtureError


class Command(BaseCommand):
    help = "Loads new and corrected fixture rows, and keeps every edit and deletion that an admin made."

    def handle(self, *args: Any, **options: Any) -> None:
        try:
            counts = seed_catalogue()
        except FixtureError as error:
            raise CommandError(f"Nothing was loaded. {error}") from error
        if options["verbosity"]:
            done = ", ".join(f"{count} {what}" for what, count in counts.items() if count)
            self.stdout.write(f"Catalogue rows: {done}." if done else "The catalogue is up to date.")
