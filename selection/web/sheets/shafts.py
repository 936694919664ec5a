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

    def __init__(self, size: Size, query: Mapping[str, str], display: Display) -> None:
        texts = {name: query.get(name, "") for name in SHAFT_FIELDS}
        if "typed" not in query:
            texts = {name: shown_text(name, text, display) for name, text in texts.items()}
        super().__init__(initial=texts)
        applies = {"driving_shaft_mm": size.driving_hubs, "shaft_gap_mm": size.max_gap_mm is not None}
        for name in SHAFT_FIELDS:
            if applies.get(name, True):
                label = f"{display.text(LABELS[name])} ({display.unit('mm')})"
                self.fields[name] = forms.CharField(label=label, required=False)
