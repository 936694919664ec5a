"""Two people on one row of the desk. These rows have no history, so the form carries what was shown."""

import json
from typing import Any, Self

from django import forms
from django.db import models, transaction
from django.http import HttpRequest, QueryDict
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _

from catalogue.edited_box import EditedBox


class EditForm(forms.Form):
    """Its fields are named as the row's."""

    # The values that the person was shown.
    seen = forms.CharField(widget=forms.HiddenInput, required=False)

    def __init__(self, row: Any, data: QueryDict | None = None) -> None:
        self.row, self.clashed = row, False
        self.stored = {name: self.as_text(name, getattr(row, name)) for name in self.base_fields if name != "seen"}
        super().__init__(None if data is None else data.dict(), initial=self.stored | {"seen": json.dumps(self.stored)})

    @classmethod
    def edit(cls, request: HttpRequest, model: type[models.Model], pk: int) -> Self:
        """The form to show for that row. If it is valid, it has been saved."""
        if request.method != "POST":
            return cls(get_object_or_404(model, pk=pk))
        with transaction.atomic():
            form = cls(get_object_or_404(model._default_manager.select_for_update(), pk=pk), request.POST)
            if form.is_valid():
                form.save()
        return form

    def save(self) -> None:
        touched = self.stored.keys() & self.cleaned_data.keys()
        for name in touched:
            setattr(self.row, name, self.cleaned_data[name])
        if touched:
            self.row.save()

    def as_text(self, name: str, value: Any) -> str:
        """As its box shows it."""
        return "" if value is None else str(getattr(value, "pk", value))

    def clean(self) -> None:
        seen, data = self._seen(), dict(self.data)
        for name, stored in self.stored.items():
            if name not in self.cleaned_data:
                continue
            box = EditedBox(seen.get(name, stored), self.as_text(name, self.cleaned_data[name]), stored)
            if box.is_untouched:
                del self.cleaned_data[name]
                data[name] = stored
            elif box.clashes:
                self.clashed = True
                message = _("Someone changed this to “%(value)s” while you were editing. Save again to replace it.")
                self.add_error(name, message % {"value": self._label(name)})
            seen[name] = stored
        # If the form is shown again, it is with what is stored now.
        self.data = data | {"seen": json.dumps(seen)}

    @property
    def status_code(self) -> int:
        return 409 if self.clashed else 422 if self.errors else 200

    def _seen(self) -> dict[str, Any]:
        try:
            return dict(json.loads(self.cleaned_data.get("seen") or "{}"))
        except (ValueError, TypeError, RecursionError):
            return {}

    def _label(self, name: str) -> str:
        labels = {str(value): label for value, label in getattr(self.fields[name], "choices", ())}
        return str(labels.get(self.stored[name], self.stored[name]))
