"""Shows what a piece of work would change, by doing it to a draft."""

import hashlib
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from catalogue.history.drafts import Draft
from catalogue.history.edits import Edit
from catalogue.history.recording import check_edits, summary_of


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
    work: Callable[[Draft], None], keep: Callable[[str, list[Edit]], bool], summary: str, user: Any, reason: str = ""
) -> Outcome:
    """Keeps the work only if `keep` accepts its digest and edits. Raises Refused, and whatever `work` raises."""
    while True:
        draft = Draft()
        work(draft)
        edits = draft.edits()
        check_edits(edits, draft.tables)
        shown = [(edit.title, edit.kind, edit.differences) for edit in edits]
        digest = hashlib.sha256(repr(shown).encode()).hexdigest()
        kept = keep(digest, edits)
        if not (kept and edits) or draft.save(edits, summary or summary_of(edits), user, reason):
            return Outcome(edits, digest, kept)


def apply(work: Callable[[Draft], None], user: Any, summary: str = "") -> Outcome:
    """With no preview."""
    return attempt(work, lambda *_: True, summary, user)
