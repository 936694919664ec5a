"""The form that takes a list, and the one that corrects how it was understood."""

from collections.abc import Mapping
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from selection.batch.columns import IGNORE, Column
from selection.batch.labels import FIELD_GROUPS, LABELS
from selection.batch.outcomes import refusal_text
from selection.batch.plan import MARKS_BY_NAME
from selection.batch.roles import ROLE_LABELS
from selection.batch.understanding import Corrections, DutyList
from selection.engine.duty import LOAD_CLASSES
from selection.engine.text import Text
from selection.presentation.display import Display, current_display
from selection.presentation.labels import CHOICE_NAMES
from tabular.cells import Sheet
from tabular.decoding import CODE_PAGES
from tabular.limits import MAX_COLUMNS, Refused, check_size
from tabular.reading import read_sheets

ONE_SHEET = "one"
LONGEST_UNIT = 30


class UploadForm(forms.Form):
    file = forms.FileField(
        label=_("A CSV or XLSX file"),
        help_text=_("XLS, XLSB and ODS will do too."),
        required=False,
        allow_empty_file=True,
        widget=forms.FileInput(attrs={"accept": ".csv,.tsv,.txt,.xlsx,.xlsm,.xlsb,.xls,.ods"}),
    )
    text = forms.CharField(
        label=_("Or paste the list"),
        help_text=_("Copy the cells from your spreadsheet, with the row of headings."),
        required=False,
        strip=False,
        widget=forms.Textarea(attrs={"rows": 8, "wrap": "off", "spellcheck": "false"}),
    )

    def clean(self) -> dict[str, Any]:
        """Adds `content` and its `sheets`."""
        cleaned = self.cleaned_data
        file, text = cleaned.get("file"), cleaned.get("text", "")
        if self.errors:
            return cleaned
        if bool(file) == bool(text.strip()):
            raise forms.ValidationError(_("Either choose a file or paste a list."))
        try:
            check_size(file.size if file else 0)
            cleaned["content"] = file.read() if file else text.encode("utf-8-sig")
            cleaned["sheets"] = read_sheets(cleaned["content"], keep_oversize=True)
        except Refused as refused:
            self.add_error("file" if file else "text", refusal_text(refused, current_display()))
        return cleaned


def corrections_in(query: Mapping[str, str], sheets: list[Sheet]) -> Corrections:
    """A value that the form could not have sent is left to be worked out."""
    fields, units, machines = {}, {}, {}
    for index in range(MAX_COLUMNS):
        if (field := query.get(f"column-{index}", "")) in LABELS or field in (IGNORE, *ROLE_LABELS):
            fields[index] = field
        if unit := query.get(f"unit-{index}", "").strip():
            units[index] = unit[:LONGEST_UNIT]
    for name, slug in query.items():
        if name.startswith("machine-") and slug:
            machines[name.removeprefix("machine-")] = slug
    sheet = _whole_number(query.get("sheet", ""))
    return Corrections(
        sheet=sheet if sheet is not None and sheet < len(sheets) else None,
        header_row=_whole_number(query.get("header_row", "")),
        decimal_mark=MARKS_BY_NAME.get(query.get("decimal_mark", ""), ""),
        fields=fields,
        units=units,
        machines=machines,
        load_class=query["load_class"] if query.get("load_class") in LOAD_CLASSES else "",
        all_sheets=query.get("sheets") != ONE_SHEET,
    )


def kept_answers(posted: Mapping[str, str]) -> dict[str, str]:
    """What goes into the preview's address. A new sheet or header row voids what was said of the old one's columns."""
    names = ("sheet", "sheets", "header_row", "decimal_mark", "encoding", "load_class")
    kept = {name: posted.get(name, "") for name in names}
    if kept["sheet"] != posted.get("shown_sheet", ""):
        kept["header_row"] = ""
    elif kept["header_row"] == posted.get("shown_header_row", ""):
        kept |= {name: value for name, value in posted.items() if name.startswith(("column-", "unit-", "machine-"))}
    return {name: value for name, value in kept.items() if value}


def _whole_number(text: str) -> int | None:
    return int(text) if text.isdecimal() and len(text) < 8 else None


class PreviewForm(forms.Form):
    """Shows the list as it is now understood. It is read back by `corrections_in`, since that must come first."""

    def __init__(self, duty_list: DutyList) -> None:
        super().__init__(use_required_attribute=False)
        self.duty_list, self.display = duty_list, duty_list.display
        self._add_layout_fields()
        for column in duty_list.columns:
            self._add_column_fields(column)

    def _add_layout_fields(self) -> None:
        duty_list = self.duty_list
        if len(duty_list.sheets) > 1:
            names = [(index, sheet.name) for index, sheet in enumerate(duty_list.sheets)]
            self.fields["sheet"] = forms.ChoiceField(label=_("Sheet"), choices=names, initial=duty_list.sheet_index)
            self.fields["shown_sheet"] = forms.CharField(widget=forms.HiddenInput, initial=duty_list.sheet_index)
        if duty_list.other_duty_sheets:
            self.fields["sheets"] = forms.ChoiceField(
                label=_("Other sheets with duties"),
                choices=[("", _("Select them too")), (ONE_SHEET, _("Leave them out"))],
                initial="" if duty_list.corrections.all_sheets else ONE_SHEET,
            )
        header_row = duty_list.layout.header_row
        self.fields["header_row"] = forms.IntegerField(
            label=_("The header is in row"), help_text=_("0 if there is none."), min_value=0, initial=header_row
        )
        self.fields["shown_header_row"] = forms.CharField(widget=forms.HiddenInput, initial=header_row)
        self.fields["decimal_mark"] = forms.ChoiceField(
            label=_("Decimal mark"),
            choices=[("", _("As the figures show")), ("point", _("Point: 7.5")), ("comma", _("Comma: 7,5"))],
            initial={mark: name for name, mark in MARKS_BY_NAME.items()}.get(duty_list.corrections.decimal_mark),
        )
        classes = [(name, self.display.text(label)) for name, label in CHOICE_NAMES["load_class"].items()]
        self.fields["load_class"] = forms.ChoiceField(
            label=_("Load class for rows with no machine"),
            choices=[("", _("No load class")), *classes],
            initial=duty_list.corrections.load_class,
        )
        if (encoding := duty_list.layout.sheet.encoding) in CODE_PAGES:
            self.fields["encoding"] = forms.ChoiceField(
                label=_("Character set"),
                help_text=_("Change it if letters look wrong above."),
                choices=list(CODE_PAGES.items()),
                initial=encoding,
            )

    def _add_column_fields(self, column: Column) -> None:
        self.fields[f"column-{column.index}"] = forms.ChoiceField(
            choices=_column_choices(column, self.display),
            initial=self.duty_list.corrections.fields.get(column.index, "")
            if column.question
            else column.field or column.role or IGNORE,
        )
        self.fields[f"unit-{column.index}"] = forms.CharField(
            initial=self.duty_list.corrections.units.get(column.index), max_length=LONGEST_UNIT
        )

    def layout_fields(self) -> list[forms.BoundField]:
        return [field for field in self if not field.name.startswith(("column-", "unit-"))]


def _column_choices(column: Column, display: Display) -> list[Any]:
    choices: list[Any] = [("", _("Choose…"))] if column.question else []
    choices += [(field, display.text(LABELS[field])) for field in column.options]
    choices.append((IGNORE, _("Not read")))
    for title, labels in {**FIELD_GROUPS, Text("About the row"): ROLE_LABELS}.items():
        others = [(field, display.text(label)) for field, label in labels.items() if field not in column.options]
        choices.append((display.text(title), others))
    return choices
