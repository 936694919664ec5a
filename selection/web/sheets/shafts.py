"""The form that bores a catalogue sheet for the reader's shafts."""

from collections.abc import Mapping

from django import forms

from catalogue.records import Size
from selection.answers.shown import shown_text
from selection.presentation.display import Display
from selection.presentation.labels import LABELS

SHAFT_FIELDS = ("driving_shaft_mm", "driven_shaft_mm", "shaft_gap_mm")


class ShaftsForm(forms.Form):
    """Only shows the boxes: `selection.answers` reads them."""

    driving_shaft_mm = forms.CharField(required=False)
    driven_shaft_mm = forms.CharField(required=False)
    shaft_gap_mm = forms.CharField(required=False)

    def __init__(self, size: Size, query: Mapping[str, str], display: Display) -> None:
        texts = {name: query.get(name, "") for name in SHAFT_FIELDS}
        if "typed" not in query:
            texts = {name: shown_text(name, text, display) for name, text in texts.items()}
        super().__init__(initial=texts)
        for name, field in self.fields.items():
            field.label = f"{display.text(LABELS[name])} ({display.unit('mm')})"
        if not size.driving_hubs:
            del self.fields["driving_shaft_mm"]
        if size.max_gap_mm is None:
            del self.fields["shaft_gap_mm"]
