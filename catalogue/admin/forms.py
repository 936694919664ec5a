"""The form behind every catalogue row, on a page of its own or inline."""

from collections.abc import Mapping, Sequence
from itertools import chain
from typing import Any

from django import forms
from django.contrib.admin.widgets import RelatedFieldWidgetWrapper
from django.db import models
from django.http import HttpRequest
from django.utils.text import capfirst

from catalogue.admin.fields import FigureField, LineField, LinesField
from catalogue.admin.mapping_fields import MAPPING_FIELDS, CorrectionsField
from catalogue.admin.two_editors import Overtaking
from catalogue.numbers import figure_text
from catalogue.plausibility.findings import Finding

# By form prefix; None is the page's main form.
Objections = Mapping[str | None, Sequence[Finding]]


class FriendlyFields:
    """For a ModelAdmin or an inline."""

    formfield_overrides: Any = {
        models.FloatField: {"form_class": FigureField},
        models.CharField: {"form_class": LineField},
        # These three would otherwise inherit the line above.
        models.SlugField: {
            "form_class": forms.SlugField,
            "help_text": "Its short name in web addresses: letters, digits and hyphens. Changing it breaks old links.",
        },
        models.EmailField: {"form_class": forms.EmailField},
        models.URLField: {"form_class": forms.URLField, "assume_scheme": "https"},
        models.TextField: {"form_class": LinesField, "widget": forms.Textarea(attrs={"rows": 3, "cols": 70})},
    }

    def formfield_for_dbfield(self, db_field: Any, request: HttpRequest, **kwargs: Any) -> Any:
        if db_field.name in MAPPING_FIELDS:
            return MAPPING_FIELDS[db_field.name](capfirst(db_field.verbose_name))
        field = super().formfield_for_dbfield(db_field, request, **kwargs)  # type: ignore[misc]
        if field and isinstance(field.widget, RelatedFieldWidgetWrapper):
            # Its red cross looks as if it cleared the box, and deletes the parent row.
            field.widget = field.widget.widget
        return field


class RowForm(forms.ModelForm):
    # What the plausibility checks said when this same page was saved on trial.
    objections: Objections = {}
    overtaking = Overtaking()

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        corrections = self.fields.get("corrections")
        if isinstance(corrections, CorrectionsField):
            corrections.offer(_correctable(self.instance))

    def clean(self) -> dict[str, Any] | None:
        for name, warning in self.overtaking.merge(self):
            self.add_error(name, warning)
        findings = self.objections.get(self.prefix, ())
        for finding in findings:
            if finding.field in self.fields and not self[finding.field].is_hidden:
                self.add_error(finding.field, finding.message)
        if any(not finding.impossible for finding in findings):
            advice = "Correct the marked figure or, if it is right, say why here."
            self.add_error(
                "odd_reason", advice + (" Add to the earlier reason." if self.initial.get("odd_reason") else "")
            )
        return super().clean()

    def keep_printed_figures(self, reason: str) -> None:
        """Notes what each changed figure was. One that was corrected before keeps its first printed value."""
        row = self.instance
        for name, printed in self._replaced_figures().items():
            text = printed if isinstance(printed, str) else figure_text(printed)
            row.corrections = row.corrections | {
                name: {"printed": text} | row.corrections.get(name, {}) | {"reason": reason}
            }

    def _replaced_figures(self) -> dict[str, Any]:
        replaced = {}
        for name in self.changed_data:
            before, after = self.initial.get(name), self.cleaned_data.get(name)
            if isinstance(before, float) and before != after:
                replaced[name] = before
            elif before and name in ("dimensions", "details"):
                replaced |= {key: value for key, value in before.items() if (after or {}).get(key) != value}
        return replaced


class PageForm(RowForm):
    change_reason = LineField(
        label="Reason for this change",
        required=False,
        max_length=1000,
        widget=forms.TextInput(attrs={"class": "wide"}),
        help_text="Kept in the history.",
    )
    still_printed = forms.BooleanField(
        label="The maker's catalogue still prints the old figures",
        required=False,
        help_text="Notes each figure that you changed as a correction, with its old value and this reason.",
    )

    def clean(self) -> dict[str, Any] | None:
        if self.cleaned_data.get("still_printed") and not self.cleaned_data.get("change_reason"):
            self.add_error("change_reason", "Say why the printed figure is wrong.")
        # The page is long, so its head says what is marked further down.
        for finding in chain(*self.objections.values()):
            self.add_error(None, str(finding))
        for warning in self.overtaking.deletions():
            self.add_error(None, warning)
        return super().clean()


def _correctable(row: Any) -> dict[str, str]:
    notes = ("source", "odd_reason", "position", "offered", *MAPPING_FIELDS)
    fields = (field for field in row.data_fields() if not field.is_relation and field.name not in notes)
    entries = (*getattr(row, "dimensions", ()), *getattr(row, "details", ()))
    return {field.name: capfirst(field.verbose_name) for field in fields} | {name: name for name in entries}
