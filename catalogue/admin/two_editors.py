"""Two people on one admin page. What each was shown, and who changed it since, comes from the history."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any

from django.forms import BaseInlineFormSet
from django.http import QueryDict

from catalogue.edited_box import EditedBox
from catalogue.history.edits import CHANGED, DELETED, Edit


@dataclass(frozen=True)
class Overtaking:
    """What was saved after a page was opened."""

    # Oldest first.
    edits: list[Edit] = field(default_factory=list)
    # The last change that the page could have warned of, when it was last shown.
    warned_of: int = 0

    def merge(self, form: Any) -> Iterator[tuple[str, str]]:
        """Gives each untouched box the stored value. Yields a warning for each that both people changed."""
        row = form.instance
        edits = [edit for edit in self.edits if (edit.kind, edit.model, edit.record.id) == (CHANGED, type(row), row.pk)]
        for changed, last in {changed: edit for edit in edits for changed in edit.fields}.items():
            if changed.name not in form.cleaned_data:
                continue
            typed = form.cleaned_data[changed.name]
            box = EditedBox(
                edits[0].before[changed.attname], getattr(typed, "pk", typed), getattr(row, changed.attname)
            )
            if box.is_untouched:
                form.cleaned_data[changed.name] = getattr(row, changed.name)
            elif box.clashes and self._is_news(last):
                yield changed.name, f"{_who(last)} changed this after you opened the page: {_how(last, changed)}"

    def deletions(self) -> Iterator[str]:
        for edit in self.edits:
            if edit.kind == DELETED and self._is_news(edit) and not edit.model.objects.filter(pk=edit.record.id):
                yield f"{edit.title} was deleted by {_who(edit)} after you opened the page. Save again to accept that."

    def _is_news(self, edit: Edit) -> bool:
        return edit.record.change_id > self.warned_of


def _who(edit: Edit) -> str:
    return edit.record.change.author


def _how(edit: Edit, changed: Any) -> str:
    values = ", ".join(difference.after or "blank" for difference in edit.differences_in(changed))
    return f"it is now {values}. Save again to replace that."


class SurvivingRows(BaseInlineFormSet):
    """Leaves out the boxes of a part that has been deleted meanwhile, which no one could otherwise get past."""

    def __init__(self, data: Any = None, *args: Any, **kwargs: Any) -> None:
        super().__init__(data, *args, **kwargs)
        if self.is_bound and not self.save_as_new:
            stored = {str(row.pk) for row in self.get_queryset()}
            ids = [data.get(f"{self.prefix}-{index}-id") for index in range(self._initial_count())]
            if gone := [index for index, row_id in enumerate(ids) if row_id not in stored]:
                self.data = _without(data, str(self.prefix), gone, self.total_form_count(), len(ids))
                del self.management_form

    def _initial_count(self) -> int:
        return min(self.initial_form_count(), self.total_form_count())


def _without(data: QueryDict, prefix: str, gone: Iterable[int], total: int, initial: int) -> QueryDict:
    kept = sorted(set(range(total)) - set(gone))
    renumbered = {str(old): new for new, old in enumerate(kept)}
    result = QueryDict(mutable=True)
    for name, values in data.lists():
        index, _, box = name.removeprefix(f"{prefix}-").partition("-")
        if name.startswith(f"{prefix}-") and index in renumbered:
            result.setlist(f"{prefix}-{renumbered[index]}-{box}", values)
    result[f"{prefix}-TOTAL_FORMS"] = str(len(kept))
    result[f"{prefix}-INITIAL_FORMS"] = str(initial - (total - len(kept)))
    return result
