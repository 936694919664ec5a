"""Projects: saved selections grouped under equipment tags."""

from typing import Any

from django.contrib import messages
from django.db import transaction
from django.db.models import Count, Exists, OuterRef, Q, Sum
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from sales.forms import FilingForm, ItemForm, NewProjectForm, ProjectForm, SearchForm
from sales.lines.merging import merged, sameness
from sales.models import OpenRow
from sales.paging import page_of
from sales.schedule import schedule_lines, sorted_items
from selection.enquiries.access import sales_only
from selection.enquiries.frozen.today import differences
from selection.enquiries.models import Project, ProjectItem, SavedSelection
from selection.enquiries.searching import every_word
from selection.web.enquire.fields import page_and_form, posted
from selection.web.middleware import VisitorRequest

LAST_PROJECT = "last_project"


@sales_only
@page_and_form
def projects(request: VisitorRequest) -> HttpResponse:
    form, filters = NewProjectForm(posted(request)), SearchForm(request.GET)
    if form.is_valid():
        values = {name: form.cleaned_data[name] for name in ("name", "reference")}
        return redirect(Project.objects.get_or_create(submission=form.submission(), defaults=values)[0])
    found = Project.objects.filter(every_word(filters.value("q"), _project_holds))
    page = page_of(request, found.annotate(item_count=Count("items"), coupling_count=Sum("items__quantity", default=0)))
    context = {"section": "projects", "form": form, "filters": filters, "page": page}
    return render(request, "sales/projects.html", context, status=422 if form.errors else 200)


@sales_only
@page_and_form
def project(request: VisitorRequest, pk: int) -> HttpResponse:
    form = ProjectForm.edit(request, Project, pk)
    if form.is_valid():
        messages.success(request, _("Project saved."))
        return redirect(form.row)
    context: dict[str, Any] = {
        "section": "projects",
        "project": form.row,
        "form": form,
        "lines": schedule_lines(pk, request.catalogue()),
    }
    context["can_merge"] = len({sameness(line.item) for line in context["lines"]}) < len(context["lines"])
    return render(request, "sales/project.html", context, status=form.status_code)


@sales_only
@page_and_form
def delete_project(request: VisitorRequest, pk: int) -> HttpResponse:
    if request.method != "POST":
        context = {"section": "projects", "project": get_object_or_404(Project, pk=pk)}
        return render(request, "sales/delete_project.html", context)
    with transaction.atomic():
        for row in Project.objects.select_for_update().filter(pk=pk):
            row.delete()
    messages.success(request, _("The project has been deleted. Its saved selections and enquiries are kept."))
    return redirect("desk-projects")


@sales_only
@page_and_form
def file_selection(request: VisitorRequest, token: str) -> HttpResponse:
    saved = get_object_or_404(SavedSelection, token=token)
    asked = {name: request.GET[name] for name in ("project", "pick", "quantity") if name in request.GET}
    form = FilingForm(saved, posted(request), {"project": _last_project(request), "pick": saved.pick or 1} | asked)
    if form.is_valid() and (item := _file(saved, form)):
        request.session[LAST_PROJECT] = item.project_id
        messages.success(request, _("Added to the project."))
        return redirect(item.project)
    today = differences(saved, saved.pick, request.catalogue())
    context = {"section": "projects", "saved": saved, "form": form, "today": today}
    return render(request, "sales/file.html", context, status=422 if form.errors else 200)


@sales_only
@page_and_form
def item(request: VisitorRequest, pk: int) -> HttpResponse:
    form = ItemForm.edit(request, ProjectItem, pk)
    if form.is_valid():
        messages.success(request, _("Project saved."))
        return redirect(form.row.project)
    today = differences(form.row.selection, form.row.pick, request.catalogue())
    context = {"section": "projects", "item": form.row, "saved": form.row.selection, "form": form, "today": today}
    return render(request, "sales/item.html", context, status=form.status_code)


@sales_only
@require_POST
def remove_item(request: VisitorRequest, pk: int) -> HttpResponse:
    """The second request of a double click finds nothing left to remove."""
    if row := ProjectItem.objects.filter(pk=pk).first():
        request.session[LAST_PROJECT] = row.project_id
        row.delete()
    messages.success(request, _("Removed from the project. The saved selection is kept."))
    return redirect(_last_project(request) or "desk-projects")


@sales_only
@require_POST
def remove_open_row(request: VisitorRequest, pk: int) -> HttpResponse:
    if row := OpenRow.objects.filter(pk=pk).first():
        request.session[LAST_PROJECT] = row.project_id
        row.delete()
    return redirect(_last_project(request) or "desk-projects")


@sales_only
@require_POST
@transaction.atomic
def merge(request: VisitorRequest, pk: int) -> HttpResponse:
    row = get_object_or_404(Project.objects.select_for_update(), pk=pk)
    items = sorted_items(pk)
    quantities = {item.pk: item.quantity for item in items}
    kept = merged(items, sameness)
    for item in kept:
        if item.quantity != quantities.pop(item.pk):
            item.save()
    row.items.filter(pk__in=quantities).delete()
    return redirect(row)


@transaction.atomic
def _file(saved: SavedSelection, form: FilingForm) -> ProjectItem | None:
    answers, submission = form.cleaned_data, form.submission(saved.pk)
    if answers["new_project"]:
        into = Project.objects.get_or_create(submission=submission, defaults={"name": answers["new_project"]})[0]
    elif held := Project.objects.select_for_update().filter(pk=answers["project"].pk).first():
        into = held
    else:
        form.add_error("project", _("That project has just been deleted."))
        return None
    values = {name: answers[name] for name in ("tag", "quantity", "pick")} | {"project": into, "selection": saved}
    return ProjectItem.objects.get_or_create(submission=submission, defaults=values)[0]


def _last_project(request: VisitorRequest) -> Project | None:
    return Project.objects.filter(pk=request.session.get(LAST_PROJECT, 0)).first()


def _project_holds(word: str) -> Q:
    tagged = ProjectItem.objects.filter(project=OuterRef("pk"), search_text__contains=word)
    return Q(search_text__contains=word) | Q(Exists(tagged))
