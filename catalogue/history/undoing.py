"""Takes a change back, and leaves what others have done to other fields since."""

from collections import Counter
from typing import Any

from django.utils.text import capfirst

from catalogue.history.drafts import Draft, InUse
from catalogue.history.edits import ADDED, CHANGED, DELETED, Edit, edits_of
from catalogue.models import CatalogueRow, Change, Factor
from catalogue.tables import linked


class CannotUndo(Exception):
    """The message says what to do first."""


def undo(change: Change, draft: Draft) -> None:
    edits = edits_of(change)
    if any(edit.model is Factor and edit.kind == ADDED for edit in edits):
        raise CannotUndo("This change added factors, and a method needs every cell of its tables.")
    written = []
    for edit in edits:
        row = draft.rows[edit.model].get(edit.record.id)
        if edit.kind == DELETED and not row:
            draft.add(row := edit.model(pk=edit.record.id, **edit.before))
            written.append((edit, row))
        elif edit.kind == CHANGED:
            _change_back(edit, row)
            written.append((edit, row))
    for edit, row in written:
        _need_parents(edit, row, draft)
    linked(draft.rows)
    _remove([row for edit in edits if edit.kind == ADDED for row in draft.find(edit.model, [edit.record.id])], draft)
    _need_own_names([(edit, row) for edit, row in written if isinstance(row, CatalogueRow)], draft)


def _change_back(edit: Edit, row: Any) -> None:
    if not row:
        raise CannotUndo(f"{edit.title} has since been deleted. Undo that deletion first.")
    for name in (field.attname for field in edit.fields):
        setattr(row, name, _taken_back(edit.before[name], edit.after[name], getattr(row, name)))


def _taken_back(before: Any, after: Any, now: Any) -> Any:
    if not isinstance(now, dict):
        return before
    restored = now | {name: before.get(name) for name in before | after if before.get(name) != after.get(name)}
    return {name: value for name, value in restored.items() if value is not None}


def _need_parents(edit: Edit, row: Any, draft: Draft) -> None:
    for field in edit.model.data_fields():
        target = field.is_relation and getattr(row, field.attname)
        if target and target not in draft.rows[field.related_model]:
            parent = field.related_model._meta.verbose_name
            raise CannotUndo(f"{edit.title} needs a {parent} that has since been deleted. Undo that deletion first.")


def _need_own_names(written: list[tuple[Edit, Any]], draft: Draft) -> None:
    models = {edit.model for edit, _ in written}
    names = Counter((model, row.natural_key()) for model in models for row in draft.rows[model].values())
    for edit, row in written:
        if names[edit.model, row.natural_key()] > 1:
            raise CannotUndo(f"{edit.title}: another row now has its name. Rename or delete that one first.")


def _remove(rows: list[Any], draft: Draft) -> None:
    try:
        draft.remove(rows)
    except InUse as error:
        title, users = f"{capfirst(error.row._meta.verbose_name)} {error.row}", sorted(map(str, error.users))
        raise CannotUndo(f"{title} is now used by {', '.join(users[:5])}. Change or delete those first.") from error
