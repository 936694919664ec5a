"""Form fields that take figures and text as people type and paste them."""

import re
from typing import Any

from django import forms
from django.core.exceptions import ValidationError

from catalogue.numbers import UnreadableFigure, figure_text, read_figure

_CONTROL_CHARACTERS = re.compile("[\x00-\x09\x0b-\x1f]")


def typed_figure(text: str) -> float:
    """Either decimal mark. Figures are shown with a point, so 1.125 is never taken for thousands."""
    try:
        return read_figure(text, None if "," in text else ".")
    except UnreadableFigure as error:
        raise ValidationError(str(error)) from error


class FigureField(forms.Field):
    # A browser's number box refuses a decimal comma, and changes its figure when the page is scrolled.
    widget = forms.TextInput(attrs={"class": "figure", "autocomplete": "off"})

    def prepare_value(self, value: Any) -> Any:
        return figure_text(value) if isinstance(value, float) else value

    def to_python(self, value: Any) -> float | None:
        return typed_figure(str(value)) if str(value or "").strip() else None


def one_line(text: str) -> str:
    return _CONTROL_CHARACTERS.sub(" ", " ".join(text.splitlines())).strip()


class LineField(forms.CharField):
    def to_python(self, value: Any) -> str | None:
        return super().to_python(one_line(value or ""))


class LinesField(forms.CharField):
    def to_python(self, value: Any) -> str | None:
        return super().to_python("\n".join(map(one_line, (value or "").splitlines())))
