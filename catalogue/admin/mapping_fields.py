"""Edits a mapping as a small table, one entry to a line."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.template.loader import render_to_string

from catalogue.admin.fields import one_line, typed_figure
from catalogue.mappings import letter_targets
from catalogue.numbers import figure_text, plain_number

Line = tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Column:
    heading: str
    width: str = "narrow"
    choices: Mapping[str, str] = field(default_factory=dict)


class LinesWidget(forms.Widget):
    """Every box of the table has the field's name, so the browser sends them in reading order."""

    use_fieldset = True
    columns: tuple[Column, ...] = ()

    def value_from_datadict(self, data: Any, files: Any, name: str) -> list[Line]:
        cells, width = [one_line(text) for text in data.getlist(name)], len(self.columns)
        lines = (tuple(cells[start : start + width]) for start in range(0, len(cells) - width + 1, width))
        return [line for line in lines if any(line)]

    def value_omitted_from_data(self, data: Any, files: Any, name: str) -> bool:
        return name not in data

    def id_for_label(self, id_: str) -> str:
        return ""

    def render(self, name: str, value: Any, attrs: Any = None, renderer: Any = None) -> Any:
        lines = [*(value or ()), ("",) * len(self.columns)]
        cells = [list(zip(self.columns, line, strict=True)) for line in lines]
        return render_to_string("admin/catalogue/lines.html", {"name": name, "columns": self.columns, "lines": cells})


class MappingField(forms.Field):
    """Of figures and text, unless a subclass reads its lines otherwise."""

    widget: Any = LinesWidget
    columns: tuple[Column, ...]
    advice: str

    def __init__(self, label: str) -> None:
        super().__init__(label=label, required=False, help_text=f"{self.advice} Empty a line to remove it.")
        self.widget.columns = self.columns

    def as_line(self, value: Any) -> Line:
        return (value, "text") if isinstance(value, str) else (figure_text(value), "")

    def from_line(self, *cells: str) -> Any:
        text, is_text = cells
        return text if is_text else plain_number(typed_figure(text))

    def prepare_value(self, value: Any) -> Any:
        return [(name, *self.as_line(entry)) for name, entry in value.items()] if isinstance(value, dict) else value

    def to_python(self, value: Any) -> dict[str, Any]:
        mapping = {}
        for name, first, *rest in value or ():
            if not name and not first:
                continue
            if not name or not first:
                missing = self.columns[1 if name else 0].heading.lower()
                raise ValidationError(f"“{name or first}” needs its {missing}, or empty its line to remove it.")
            if name in mapping:
                raise ValidationError(f"“{name}” is here twice.")
            try:
                mapping[name] = self.from_line(first, *rest)
            except ValidationError as error:
                raise ValidationError(f"{name}: {error.messages[0]}") from error
        return mapping

    def has_changed(self, initial: Any, data: Any) -> bool:
        try:
            return self.to_python(data) != (initial or {})
        except ValidationError:
            return True


class DimensionsField(MappingField):
    columns = (Column("Letter"), Column("Value"), Column("Kind", choices={"": "length (mm)", "text": "count or text"}))
    advice = "The letters of the maker's drawing that have no box of their own above."


class DetailsField(MappingField):
    columns = (
        Column("Label, with its unit", "wide"),
        Column("Value", "medium"),
        Column("Kind", choices={"": "number", "text": "text"}),
    )
    advice = "Other printed figures for the dimension sheet, such as Bolt torque (N·m)."


class LettersField(MappingField):
    columns = (Column("Letter"), Column("Figure", "wide", {"": "", **letter_targets()}))
    advice = "The maker's drawing letter for each figure that a size or hub holds in a box of its own."

    def as_line(self, value: Any) -> Line:
        return (value,)

    def from_line(self, *cells: str) -> Any:
        return cells[0]


class CorrectionsField(MappingField):
    columns = (
        Column("Figure", "medium"),
        Column("Printed value", "medium"),
        Column("Reason", "wide"),
        Column("Certainty", choices={"": "certain", "doubtful": "doubtful"}),
    )
    advice = "Where a figure here differs from the maker's catalogue. The dimension sheet shows both, with the reason."

    def offer(self, figures: Mapping[str, str]) -> None:
        self.widget.columns = (Column("Figure", "medium", {"": "", **figures}), *self.columns[1:])

    def as_line(self, value: Any) -> Line:
        return value["printed"], value["reason"], "doubtful" if value.get("doubtful") else ""

    def from_line(self, *cells: str) -> Any:
        printed, reason, doubtful = cells
        return {"printed": printed, "reason": reason} | ({"doubtful": True} if doubtful else {})


MAPPING_FIELDS: dict[str, type[MappingField]] = {
    "dimensions": DimensionsField,
    "details": DetailsField,
    "column_letters": LettersField,
    "corrections": CorrectionsField,
}
