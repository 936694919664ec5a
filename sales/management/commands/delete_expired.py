from typing import Any

from django.core.management.base import BaseCommand

from sales.retention import delete_expired


class Command(BaseCommand):
    help = "Deletes expired log-ins, duty lists and saved selections. `shaftwise serve` does so every hour."

    def handle(self, *args: Any, **options: Any) -> None:
        delete_expired()
