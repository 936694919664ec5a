"""The check's form. It only shows: `query.read_driveline` does the reading."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from django import forms
from django.forms.boundfield import BoundField

from selection.answers.units import KINDS
from selection.engine.text import Text
from selection.engine.validation import FieldError
from selection.engine.vibration.driveline import FIELDS, SIDE_NAMES
from selection.presentation.display import Display
from selection.presentation.links import with_query
from selection.torsion.labels import HELP, LABELS, label_of
from selection.torsion.query import ROWS, kind_of

SPARE_ROWS = 2
OPTIONS = {"strokes": {"4": Text("Four-stroke"), "2": Text("Two-stroke")}, "side": SIDE_NAMES}


@dataclass(frozen=True, slots=True)
class Box:
    field: BoundField
    # Within a table, the column's name alone.
    short_label: str
    unit: str
    # Where the text is ambiguous: each reading, and the address that takes it.
    readings: list[tuple[str, str]]


class DrivelineForm(forms.Form):
    def __init__(
        self, texts: Mapping[str, str], errors: Sequence[FieldError], display: Display, submit_url: str
    ) -> None:
        super().__init__(texts, use_required_attribute=False)
        self.display, self.texts, self.problems, self.submit_url = display, texts, errors, submit_url
        self.rows = {table: self._rows_to_show(rows) for table, rows in ROWS.items()}
        for name in (*FIELDS, *(name for rows in self.rows.values() for row in rows for name in row.values())):
            self.fields[name] = self._field(name)

    def clean(self) -> None:
        # What Django's own fields objected to, the reading has put better.
        self.errors.clear()
        for error in self.problems:
            message = self.display.text(error.message)
            if error.field in self.fields:
                self.add_error(error.field, message)
            else:
                self.add_error(None, f"{self.display.text(label_of(error.field))}: {message}")

    @property
    def boxes(self) -> dict[str, Box]:
        return {name: self._box(name) for name in FIELDS}

    @property
    def tables(self) -> dict[str, list[list[Box]]]:
        return {table: [list(map(self._box, row.values())) for row in rows] for table, rows in self.rows.items()}

    @property
    def is_used(self) -> dict[str, bool]:
        """By field and table."""
        return {name.partition(".")[0]: True for name in self.texts}

    def _rows_to_show(self, rows: list[dict[str, str]]) -> list[dict[str, str]]:
        used = [number for number, row in enumerate(rows, start=1) if not self.texts.keys().isdisjoint(row.values())]
        return rows[: max(used, default=0) + SPARE_ROWS]

    def _field(self, name: str) -> forms.Field:
        say, options = self.display.text, OPTIONS.get(name.rpartition(".")[2])
        widget = (
            forms.Select(choices=[(value, say(text)) for value, text in options.items()])
            if options
            else forms.TextInput({"autocomplete": "off", "spellcheck": "false"})
        )
        help_text = say(HELP.get(name, ""))
        return forms.CharField(label=say(label_of(name)), help_text=help_text, widget=widget, required=False)

    def _box(self, name: str) -> Box:
        say, kind = self.display.text, kind_of(name)
        choices = [choice for error in self.problems if error.field == name for choice in getattr(error, "choices", ())]
        return Box(
            self[name],
            say(LABELS[name.rpartition(".")[2]]),
            self.display.unit(KINDS[kind].shown_as) if kind else "",
            [(say(choice.label), with_query(self.submit_url, {**self.texts, name: choice.text})) for choice in choices],
        )
