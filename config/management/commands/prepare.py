from typing import Any

from django.conf import settings
from django.core.management.base import BaseCommand

from config.preparing import collect_static_files, prepare_database


class Command(BaseCommand):
    help = "Migrates and seeds the database, and collects static files if they are served collected."
    requires_system_checks = []

    def handle(self, *args: Any, **options: Any) -> None:
        prepare_database(options["verbosity"])
        if settings.STATIC_ROOT:
            collect_static_files()
