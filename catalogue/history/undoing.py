"""Takes a change back, and leaves what others have done to other fields since."""

from typing import Any

from django.db import IntegrityError, transaction
from django.db.models import ProtectedError

from catalogue.history.edits import ADDED, CHANGED, DELETED, TRACKED_MODELS, Edit, edits_of
from catalogue.models import Change, Factor


class CannotUndo(Exception):
    """The message says what to do first."""


def undo(change: Change) -> None:
    """Call it inside a checked change."""
    edits = sorted(edits_of(change), key=_order)
    if any(edit.model is Factor and edit.kind == ADDED for edit in edits):
        raise CannotUndo("This change added factors, and a method needs every cell of its tables.")
    for edit in edits:
        if edit.kind == DELETED and not edit.model.objects.filter(pk=edit.record.id).exists():
            _save(edit, edit.model(pk=edit.record.id, **edit.before))
    for edit in edits:
        if edit.kind == CHANGED:
            _change_back(edit)
    for edit in reversed(edits):
        if edit.kind == ADDED:
            _remove(edit)


def _order(edit: Edit) -> tuple[int, bool]:
    """Parents before children, and a size after the one that it is rated as."""
    return TRACKED_MODELS.index(edit.model), bool((edit.before or edit.after).get("rated_as_id"))


def _change_back(edit: Edit) -> None:
    row = edit.model.objects.filter(pk=edit.record.id).first()
    if not row:
        raise CannotUndo(f"{edit.title} has since been deleted. Undo that deletion first.")
    for name in (field.attname for field in edit.fields):
        setattr(row, name, _taken_back(edit.before[name], edit.after[name], getattr(row, name)))
    _save(edit, row)


def _taken_back(before: Any, after: Any, now: Any) -> Any:
    if not isinstance(now, dict):
        return before
    restored = now | {name: before.get(name) for name in before | after if before.get(name) != after.get(name)}
    return {name: value for name, value in restored.items() if value is not None}


def _save(edit: Edit, row: Any) -> None:
    for field in edit.model.data_fields():
        target = field.is_relation and getattr(row, field.attname)
        if target and not field.related_model.objects.filter(pk=target).exists():
            parent = field.related_model._meta.verbose_name
            raise CannotUndo(f"{edit.title} needs a {parent} that has since been deleted. Undo that deletion first.")
    try:
        with transaction.atomic():
            row.save()
    except IntegrityError as error:
        raise CannotUndo(f"{edit.title}: another row now has its name. Rename or delete that one first.") from error


def _remove(edit: Edit) -> None:
    try:
        edit.model.objects.filter(pk=edit.record.id).delete()
    except ProtectedError as error:
        users = ", ".join(sorted(str(row) for row in error.protected_objects)[:5])
        raise CannotUndo(f"{edit.title} is now used by {users}. Change or delete those first.") from error
