from collections.abc import Sequence
from typing import Any

from django.core.management.base import CommandError
from django.core.management.commands import loaddata

from catalogue.history.recording import Refused, checked_change
from catalogue.models import CatalogueRow, Change
from catalogue.models.changes import PartOfChange


class Command(loaddata.Command):
    """Django's `loaddata`, with history and the plausibility checks for the catalogue rows that it writes."""

    def loaddata(self, fixture_labels: Sequence[str]) -> None:
        self.rows: list[CatalogueRow] = []
        super().loaddata(fixture_labels)
        # A dump that brings its own history is a backup, and comes back exactly as it was.
        if not self.rows or any(issubclass(model, PartOfChange) for model in self.models):
            return
        try:
            with checked_change("Fixtures loaded with loaddata") as change:
                for row in self.rows:
                    _record(row, change)
        except Refused as refused:
            raise CommandError(f"Nothing was loaded.\n{refused}") from refused

    def save_obj(self, obj: Any) -> bool:
        saved = super().save_obj(obj)
        if saved and isinstance(obj.object, CatalogueRow):
            self.rows.append(obj.object)
        return saved


def _record(row: Any, change: Change) -> None:
    """A fixture is saved raw, which leaves no history."""
    if row.history.exists():
        row.save()
    else:
        type(row).history.bulk_history_create([row], custom_historical_attrs={"change": change})
