"""A few rows are edited in a transaction, recorded as one change, and checked. Many are edited in a draft."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any

from django.db import DEFAULT_DB_ALIAS, transaction
from django.dispatch import receiver
from django.utils.text import Truncator
from simple_history.signals import pre_create_historical_record

from catalogue.history.edits import CHANGED, DELETED, Edit, edits_of
from catalogue.history.leaps import leap_findings
from catalogue.models import Change, Revision
from catalogue.plausibility import find
from catalogue.plausibility.findings import Cell, Finding
from catalogue.tables import Tables, load_tables_around

NO_USER = "Shaftwise"

_current: ContextVar[Change | None] = ContextVar("change", default=None)


class Refused(Exception):
    """The change left something impossible, or odd with no reason. Each finding points at a cell that it wrote."""

    def __init__(self, findings: list[Finding]) -> None:
        super().__init__("\n".join(str(finding) for finding in findings))
        self.findings = findings


@contextmanager
def recorded_change(summary: str = "", user: Any = None, reason: str = "") -> Iterator[Change]:
    """Everything written inside belongs to one change. Call `check` on it before leaving."""
    with transaction.atomic():
        # Also a lock: two changes, each plausible alone, are never checked at the same time.
        Revision.bump(DEFAULT_DB_ALIAS)
        change = new_change(summary, user, reason)
        token = _current.set(change)
        try:
            yield change
        finally:
            _current.reset(token)
        _finish(change)


@contextmanager
def checked_change(summary: str = "", user: Any = None, reason: str = "") -> Iterator[Change]:
    """All or nothing; raises Refused."""
    with recorded_change(summary, user, reason) as change:
        yield change
        check(change)


def new_change(summary: str, user: Any, reason: str) -> Change:
    author = user.get_username() if user else NO_USER
    return Change.objects.create(summary=_cut(summary), user=user, author=author, reason=reason)


def check(change: Change) -> None:
    edits = edits_of(change)
    ids = defaultdict(set)
    for edit in edits:
        ids[edit.model].add(edit.record.id)
    check_edits(edits, load_tables_around(ids))


def check_edits(edits: list[Edit], tables: Tables) -> None:
    """Refuses only what these edits wrote, so that one doubtful row never blocks work on another."""
    edits = [edit for edit in edits if edit.kind != DELETED and edit.fields]
    if not edits:
        return
    written: set[Cell] = set()
    leaps: list[Finding] = []
    for edit in edits:
        if row := tables.get(edit.model, {}).get(edit.record.id):
            written |= {(row, field.name) for field in edit.fields}
            leaps += leap_findings(row, edit)
    findings = find(tables, {row for row, _ in written})
    reported = {finding.cells[0] for finding in findings}
    findings += [leap for leap in leaps if leap.cells[0] not in reported]
    if objections := [objection for finding in findings if (objection := _objection(finding, written))]:
        raise Refused(objections)


def _objection(finding: Finding, written: set[Cell]) -> Finding | None:
    reason_cells = [] if finding.impossible else [(row, "odd_reason") for row, _ in finding.cells]
    # A reason given for an earlier figure does not speak for a new one.
    if any(getattr(*cell).strip() for cell in reason_cells if cell in written):
        return None
    cell = next((cell for cell in (*finding.cells, *reason_cells) if cell in written), None)
    if not cell:
        return None
    message = finding.message if cell[0] == finding.row else f"{finding.message} (This concerns {finding.row}.)"
    return Finding(*cell, message, finding.impossible)


def _finish(change: Change) -> None:
    """Drops what saved nothing new, and names a change that has no name yet."""
    edits = []
    for edit in edits_of(change):
        if edit.fields:
            edits.append(edit)
        else:
            edit.model.history.filter(id=edit.record.id, change=change).delete()
    if not edits:
        Change.objects.filter(pk=change.pk).delete()
    else:
        change.summary = _cut(change.summary or summary_of(edits))
        change.save()


def summary_of(edits: list[Edit]) -> str:
    first, others = edits[0], len(edits) - 1
    summary = f"{first.title} {first.verb}"
    if first.kind == CHANGED:
        summary += f": {', '.join(str(field.verbose_name) for field in first.fields)}"
    return summary + (f", with {others} more {'row' if others == 1 else 'rows'}" if others else "")


def _cut(summary: str) -> str:
    return Truncator(summary).chars(Change._meta.get_field("summary").max_length or 0)


@receiver(pre_create_historical_record)
def _join_current_change(history_instance: Any, **_: Any) -> None:
    if change := _current.get():
        history_instance.change = change
        history_instance.history_user = change.user
