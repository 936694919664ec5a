"""The history of the whole catalogue, and undoing a change."""

from collections.abc import Callable
from functools import partial
from typing import Any

from django.contrib import admin
from django.contrib.admin.utils import unquote
from django.contrib.auth import get_permission_codename
from django.core.exceptions import PermissionDenied
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import path

from catalogue.admin.links import admin_url
from catalogue.admin.recorded import admin_page
from catalogue.history.edits import ADDED, CHANGED, DELETED, Edit, edits_of
from catalogue.history.previews import attempt
from catalogue.history.recording import Refused
from catalogue.history.undoing import CannotUndo, undo
from catalogue.models import Change, Company

PERMISSIONS = {ADDED: "add", CHANGED: "change", DELETED: "delete"}


def confirmed_by(request: Any) -> Callable[[str, list[Edit]], bool]:
    """An import or an undo is kept if it is the one that was previewed, and its user could do it all by hand."""

    def keep(digest: str, edits: list[Edit]) -> bool:
        codenames = {get_permission_codename(PERMISSIONS[edit.kind], edit.model._meta) for edit in edits}
        if not request.user.has_perms([f"catalogue.{codename}" for codename in codenames]):
            raise PermissionDenied
        if not request.user.is_superuser and any(map(_is_for_superusers, edits)):
            raise PermissionDenied
        return digest == request.POST.get("digest")

    return keep


def _is_for_superusers(edit: Edit) -> bool:
    """Adding or deleting a company counts too, since it decides which row's address is used."""
    return edit.model is Company and any(field.name in Company.SUPERUSER_FIELDS for field in edit.fields)


@admin.register(Change)
class ChangeAdmin(admin.ModelAdmin):
    list_display = ("made_at", "author", "summary", "reason")
    list_display_links = ("summary",)
    list_filter = ("made_at", "author")
    search_fields = ("summary", "reason", "author")
    search_help_text = "A row's name, or a word such as deleted."

    def _never(self, request: HttpRequest, obj: Any = None) -> bool:
        return False

    has_add_permission = has_change_permission = has_delete_permission = _never

    def get_urls(self) -> list[Any]:
        view = self.admin_site.admin_view(self.undo_view)
        return [path("<object_id>/undo/", view, name="catalogue_change_undo"), *super().get_urls()]

    def changelist_view(self, request: HttpRequest, extra_context: Any = None) -> HttpResponse:
        return super().changelist_view(request, {"title": "History of the catalogue"})

    def change_view(self, request: HttpRequest, object_id: str, form_url: str = "", extra_context: Any = None) -> Any:
        change = self._change(request, object_id)
        return admin_page(self, request, "change/detail", change.summary, change=change, edits=edits_of(change))

    def undo_view(self, request: Any, object_id: str) -> HttpResponse:
        change = self._change(request, object_id)
        page = partial(admin_page, self, request, "change/undo", "Undo a change", change=change)
        try:
            outcome = attempt(partial(undo, change), confirmed_by(request), f"Undone: {change.summary}", request.user)
        except CannotUndo as error:
            return page(problems=[error])
        except Refused as refused:
            return page(problems=refused.findings)
        if not outcome.kept:
            return page(outcome=outcome, outdated=request.method == "POST")
        self.message_user(request, "The change was undone. That can be undone too.")
        return redirect(admin_url(Change, "changelist"))

    def _change(self, request: HttpRequest, object_id: str) -> Change:
        if not self.has_view_permission(request):
            raise PermissionDenied
        change = self.get_object(request, unquote(object_id))
        if not change:
            raise Http404
        return change
