"""Shows what a piece of work would change, by doing it and rolling it back."""

import hashlib
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from django.db import transaction

from catalogue.history.edits import Edit, edits_of
from catalogue.history.recording import checked_change


@dataclass(frozen=True, slots=True)
class Outcome:
    edits: list[Edit]
    # Names these very edits, so that what is confirmed is what was shown.
    digest: str
    kept: bool
    notes: tuple[str, ...] = ()

    def tally(self) -> str:
        counts = Counter(edit.verb for edit in self.edits)
        parts = [f"{count} {'row' if count == 1 else 'rows'} {verb}" for verb, count in counts.items()]
        return f"{', '.join(parts)}." if parts else "No differences."


def attempt(
    work: Callable[[], None], keep: Callable[[str, list[Edit]], bool], summary: str, user: Any, reason: str = ""
) -> Outcome:
    """Keeps the work only if `keep` accepts its digest and edits. Raises Refused, and whatever `work` raises."""
    with transaction.atomic():
        with checked_change(summary, user, reason) as change:
            work()
        edits = edits_of(change)
        # This also reads every title and difference while the rows are still there.
        digest = hashlib.sha256(
            repr([(edit.title, edit.kind, edit.differences) for edit in edits]).encode()
        ).hexdigest()
        kept = keep(digest, edits)
        transaction.set_rollback(not kept)
    return Outcome(edits, digest, kept)
