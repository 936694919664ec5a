"""Whose job a sheet or report is for, and the paper it is printed on."""

from collections.abc import Mapping

from django import forms
from django.utils.translation import gettext_lazy as _

from selection.engine.text import Text, stored
from selection.engine.validation import FieldError
from selection.presentation.display import US, Display

LONGEST_TEXT = 120
LABELS = {"customer": Text("Customer"), "project": Text("Project"), "tag": Text("Tag")}


class JobForm(forms.Form):
    customer = forms.CharField(label=_("Customer"), max_length=LONGEST_TEXT, required=False)
    project = forms.CharField(label=_("Project"), max_length=LONGEST_TEXT, required=False)
    tag = forms.CharField(label=_("Tag"), max_length=LONGEST_TEXT, required=False)
    paper = forms.ChoiceField(label=_("Paper"), choices=(("a4", "A4"), ("letter", "US Letter")))

    def __init__(self, query: Mapping[str, str], display: Display) -> None:
        paper = query.get("paper", "").strip().lower() or ("letter" if display.units == US else "a4")
        super().__init__({name: query.get(name, "") for name in LABELS} | {"paper": paper})
        self.fields["paper"].error_messages["invalid_choice"] = _("This must be a4 or letter.")

    def field_errors(self) -> list[FieldError]:
        return [
            FieldError(name, stored(str(message))) for name, messages in self.errors.items() for message in messages
        ]


def job_rows(job: Mapping[str, str], display: Display) -> list[list[str]]:
    """The title block's rows for those of `customer`, `project` and `tag` that are filled in."""
    texts = ((label, " ".join(job.get(name, "").split())) for name, label in LABELS.items())
    return [[display.text(label), text] for label, text in texts if text]
