"""Turns a finished duty list into a project."""

from dataclasses import dataclass
from pathlib import PurePath
from typing import Any

from django import forms
from django.contrib import messages
from django.db import transaction
from django.http import HttpResponse, QueryDict
from django.shortcuts import get_object_or_404, redirect
from django.utils.translation import gettext as _
from django.utils.translation import ngettext
from django.views.decorators.http import require_POST

from catalogue.records import Catalogue
from sales.forms import LONGEST_TAG, MOST_ITEMS
from sales.lines.merging import merged
from sales.models import OpenRow
from sales.models.quotations import LONGEST_TEXT
from selection.answers.reading import read_answers
from selection.batch import runs
from selection.batch.lines import Line, lines_of
from selection.batch.models import Run
from selection.engine.validation import InvalidDuty
from selection.enquiries.access import sales_only
from selection.enquiries.frozen.draft import read_draft
from selection.enquiries.frozen.freezing import freeze, freeze_alone
from selection.enquiries.frozen.storage import pack
from selection.enquiries.models import Logo, Project, ProjectItem, SavedSelection
from selection.presentation.display import Display
from selection.web.enquire.fields import MOST_COUPLINGS, OnceForm
from selection.web.enquire.fields import Line as LineField
from selection.web.middleware import VisitorRequest

LONGEST_NAME = 120
printable = LineField().to_python


class ListForm(OnceForm):
    merge = forms.BooleanField(required=False)


@dataclass
class Wanted:
    line: Line
    tag: str
    quantity: int
    doubt: str

    @property
    def selection_key(self) -> tuple[str, ...]:
        """Rows with the same share one saved selection."""
        outcome = self.line.outcome
        return outcome.duty_query, outcome.type, outcome.element, self.line.description


@sales_only
@require_POST
def project_from_list(request: VisitorRequest, token: str) -> HttpResponse:
    run = get_object_or_404(Run.objects.select_related("upload").defer("upload__content"), token=token)
    (form := ListForm(request.POST)).is_valid()
    submission = form.submission(token)
    if runs.rows_done(run) < run.row_count:
        return redirect("list-results", token)
    if made := Project.objects.filter(submission=submission).first():
        return redirect(made)
    lines = list(lines_of(run))
    wanted = [_wanted(line) for line in lines if not line.is_withdrawn and line.quantity != 0]
    left_out = len(lines) - len(wanted)
    if form.cleaned_data["merge"]:
        wanted = merged(
            wanted, lambda each: (each.selection_key[:3], each.doubt) if each.line.outcome.verdict else id(each)
        )
    if len(wanted) > MOST_ITEMS:
        message = _("This list has %(count)d lines, and a project holds at most %(most)d. Split it, or merge lines.")
        messages.error(request, message % {"count": len(wanted), "most": MOST_ITEMS})
        return redirect("desk-projects")
    # All the slow work comes before the transaction, which keeps other writers waiting on SQLite.
    lines_by_key = {each.selection_key: each.line for each in wanted if each.line.outcome.verdict}
    saved = {key: _saved(line, request.catalogue(), request.display) for key, line in lines_by_key.items()}
    name = printable(PurePath(run.upload.name).stem) or _("Pasted list")
    project = _store(request, {"submission": submission, "defaults": {"name": name}}, wanted, saved)
    if left_out:
        message = ngettext(
            "%(count)d line was left out: it is hidden, struck through, or has a quantity of 0.",
            "%(count)d lines were left out: they are hidden, struck through, or have a quantity of 0.",
            left_out,
        )
        messages.info(request, message % {"count": left_out})
    return redirect(project)


def _wanted(line: Line) -> Wanted:
    quantity = line.quantity if line.quantity and line.quantity <= MOST_COUPLINGS else None
    doubt = f"{line.outcome.doubts} {'' if quantity else _('The list’s quantity could not be read, so 1 is assumed.')}"
    return Wanted(line, printable(line.tag)[:LONGEST_TAG], quantity or 1, printable(doubt)[:LONGEST_TEXT])


def _saved(line: Line, catalogue: Catalogue, display: Display) -> SavedSelection | None:
    query, outcome = QueryDict(line.outcome.duty_query), line.outcome
    try:
        draft = read_draft(query, read_answers(query.dict(), catalogue, display), catalogue)
    except InvalidDuty:
        return None
    key = ":".join(filter(None, (outcome.type, outcome.element)))
    chosen = next((option for option in draft.options if option.key == key), None)
    summary, contents = (
        freeze_alone(draft, chosen, catalogue, display) if chosen else freeze(draft, None, catalogue, display)
    )
    name = printable(line.description)[:LONGEST_NAME]
    return SavedSelection(name=name, pick=1 if chosen else None, summary=summary, packed=pack(contents))


@transaction.atomic
def _store(
    request: VisitorRequest, naming: dict[str, Any], wanted: list[Wanted], saved: dict[Any, SavedSelection | None]
) -> Project:
    project, is_new = Project.objects.get_or_create(**naming)
    if not is_new:
        return project
    logo, selections = Logo.of(request.catalogue().company.logo_png), list(filter(None, saved.values()))
    for selection in selections:
        selection.logo, selection.saved_by_id = logo, request.user.pk
    SavedSelection.create_all(selections)
    items, open_rows = [], []
    for each in wanted:
        line, values = each.line, {"project": project, "tag": each.tag, "quantity": each.quantity}
        if found := line.outcome.verdict and saved[each.selection_key]:
            items.append(ProjectItem(selection=found, pick=found.pick, doubt=each.doubt, **values))
        else:
            place = _("Row %(number)d") % {"number": line.row_number}
            description = printable(", ".join(filter(None, (line.description, place))))[-LONGEST_TEXT:]
            why = printable(f"{line.outcome.message} {each.doubt}")
            open_rows.append(OpenRow(description=description, why=why, duty_query=line.outcome.duty_query, **values))
    ProjectItem.create_all(items)
    OpenRow.objects.bulk_create(open_rows)
    return project
