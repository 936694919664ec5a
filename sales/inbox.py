"""The list of enquiries, and of saved selections."""

import re

from django.contrib import messages
from django.db import transaction
from django.db.models import Exists, OuterRef, Q
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from sales.forms import ME, NOBODY, OPEN, UNSENT, InboxFilters, SearchForm
from sales.paging import page_of
from sales.quotations.states import expire_overdue
from sales.retention import unused_selections
from selection.enquiries import mail
from selection.enquiries.access import sales_only
from selection.enquiries.models import Enquiry, Note, ProjectItem, SavedSelection
from selection.enquiries.searching import every_word
from selection.web.enquire.fields import page_and_form
from selection.web.middleware import VisitorRequest

ENQUIRY_NUMBER = re.compile(r"(?:e-?|#)?([0-9]{1,9})")
TOKEN = re.compile(r"/saved/(\w+)")


@sales_only
@require_safe
def inbox(request: VisitorRequest) -> HttpResponse:
    expire_overdue()
    filters = InboxFilters(request.GET)
    statuses = {"": Q(), OPEN: Q(status__in=Enquiry.OPEN), UNSENT: mail.unsent(interrupted=True)}
    owners = {"": Q(), ME: Q(owner=request.user), NOBODY: Q(owner=None)}
    status, owner = filters.value("status"), filters.value("owner")
    enquiries = Enquiry.objects.filter(
        statuses.get(status, Q(status=status)),
        owners.get(owner, Q(owner=owner)),
        every_word(filters.value("q"), _enquiry_holds),
    )
    context = {
        "section": "inbox",
        "filters": filters,
        "is_filtered": bool(status or owner or filters.value("q")),
        "page": page_of(request, enquiries.select_related("selection", "owner").defer("selection__packed")),
        "unsent_count": Enquiry.objects.filter(statuses[UNSENT]).count(),
    }
    return render(request, "sales/inbox.html", context)


@sales_only
@require_safe
def selections(request: VisitorRequest) -> HttpResponse:
    filters = SearchForm(request.GET)
    saved = SavedSelection.objects.filter(every_word(filters.value("q"), _selection_holds))
    saved = saved.annotate(is_unused=Exists(unused_selections().filter(pk=OuterRef("pk"))))
    page = page_of(request, saved.select_related("saved_by").defer("packed"))
    context = {"section": "selections", "filters": filters, "page": page}
    return render(request, "sales/selections.html", context)


@sales_only
@page_and_form
def delete_selection(request: VisitorRequest, token: str) -> HttpResponse:
    saved, unused = SavedSelection.objects.filter(token=token), unused_selections().filter(token=token)
    if request.method == "POST":
        with transaction.atomic():
            unused.delete()
        # Also true of a double click's second request.
        if not saved.exists():
            messages.success(request, _("The saved selection has been deleted."))
            return redirect("desk-selections")
    context = {"section": "selections", "saved": get_object_or_404(saved), "is_unused": unused.exists()}
    return render(request, "sales/delete_selection.html", context, status=409 if request.method == "POST" else 200)


def _selection_holds(word: str, path: str = "") -> Q:
    """A pasted link finds its selection, and so does a project's name or an equipment tag."""
    if link := TOKEN.search(word):
        return Q((f"{path}token", link[1]))
    items = ProjectItem.objects.filter(
        Q(search_text__contains=word) | Q(project__search_text__contains=word), selection=OuterRef(f"{path}pk")
    )
    return Q((f"{path}search_text__contains", word)) | Q(Exists(items))


def _enquiry_holds(word: str) -> Q:
    notes = Note.objects.filter(enquiry=OuterRef("pk"), search_text__contains=word)
    holds = Q(search_text__contains=word) | Q(Exists(notes)) | _selection_holds(word, "selection__")
    number = ENQUIRY_NUMBER.fullmatch(word)
    return holds | Q(pk=int(number[1])) if number else holds
