"""The boxes in which an enquiry asks for the shafts that its duty lacks, or only assumes."""

from collections.abc import Container, Mapping
from typing import Any

from django import forms
from django.core.exceptions import ValidationError

from catalogue.records import Catalogue
from selection.answers.reading import read_answers
from selection.engine.text import Text
from selection.enquiries.frozen.storage import SHAFTS
from selection.presentation.display import Display
from selection.presentation.labels import LABELS


class Shaft(forms.CharField):
    """Typed as in the wizard. Its value is in mm."""

    def __init__(self, name: str, duty: Mapping[str, Any], catalogue: Catalogue, display: Display) -> None:
        label = Text("{label} ({unit}, optional)", label=LABELS[name], unit=display.unit("mm"))
        if duty[name]:
            advice = Text("We have assumed {shaft:mm}. If you know it, we can quote a bored hub.", shaft=duty[name])
        else:
            advice = Text("If you know it, we can quote a bored hub.")
        super().__init__(label=display.text(label), help_text=display.text(advice), required=False)
        # With the load, a bare figure in the wrong unit is noticed.
        self._load = {key: duty[key] for key in ("power_kw", "torque_nm", "speed_rpm")}
        self._name, self._catalogue, self._display = name, catalogue, display

    def clean(self, value: Any) -> float | None:
        name, display = self._name, self._display
        reading = read_answers(self._load | {name: super().clean(value)}, self._catalogue, display, typed=(name,))
        for error in reading.errors:
            if error.field == name:
                choices = [choice.text for choice in error.choices]
                hint = [Text("Type one of: {choices}.", choices=choices)] if choices else []
                raise ValidationError(" ".join(map(display.text, (error.message, *hint))))
        if name in reading.typical:
            raise ValidationError(display.text(Text("Leave it empty unless you are sure of it.")))
        return reading.values.get(name)


def ask_for_shafts(
    form: forms.Form, duty: Mapping[str, Any], assumed: Container[str], catalogue: Catalogue, display: Display
) -> list[forms.BoundField]:
    """Adds the boxes for a duty as the API gives it. A flywheel or a mill motor stands for the driving shaft."""
    names = SHAFTS[1:] if duty["flywheel"] or duty["mill_motor_frame"] else SHAFTS
    unknown = [name for name in names if not duty[name] or name in assumed]
    form.fields |= {name: Shaft(name, duty, catalogue, display) for name in unknown}
    return [form[name] for name in unknown]
