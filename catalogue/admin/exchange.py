"""Export and import, as pages of each table."""

import base64
from functools import partial
from typing import Any

from django import forms
from django.contrib.admin.options import IncorrectLookupParameters
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import path, re_path
from django.utils.http import content_disposition_header
from django.utils.text import capfirst, slugify

from catalogue.admin.changes import confirmed_by
from catalogue.admin.links import admin_url
from catalogue.admin.recorded import RecordedAdmin, admin_page
from catalogue.exchange.columns import key_columns
from catalogue.exchange.exporting import CONTENT_TYPES, export_table
from catalogue.exchange.importing import import_table
from catalogue.exchange.problems import ImportRefused
from tabular.limits import MAX_BYTES, MEGABYTE


class UploadForm(forms.Form):
    file = forms.FileField(label="CSV or XLSX file", help_text=f"Up to {MAX_BYTES // MEGABYTE} MB.")


class ExchangeAdmin(RecordedAdmin):
    change_list_template = "admin/catalogue/table.html"

    def get_urls(self) -> list[Any]:
        name, guarded = f"catalogue_{self.opts.model_name}", self.admin_site.admin_view
        return [
            re_path(r"^export/(?P<file_format>csv|xlsx)/$", guarded(self.export_view), name=f"{name}_export"),
            path("import/", guarded(self.import_view), name=f"{name}_import"),
            *super().get_urls(),
        ]

    def changelist_view(self, request: HttpRequest, extra_context: Any = None) -> HttpResponse:
        context = {"title": capfirst(self.opts.verbose_name_plural), "may_import": self.has_change_permission(request)}
        return super().changelist_view(request, context | (extra_context or {}))

    def export_view(self, request: HttpRequest, file_format: str) -> HttpResponse:
        """The rows that the list's search and filters leave."""
        if not self.has_view_or_change_permission(request):
            raise PermissionDenied
        try:
            ids = self.get_changelist_instance(request).queryset.values_list("pk", flat=True)
        except IncorrectLookupParameters:
            return redirect(admin_url(self.model, "changelist"))
        disposition = content_disposition_header(True, f"{slugify(str(self.opts.verbose_name_plural))}.{file_format}")
        headers = {"Content-Type": CONTENT_TYPES[file_format], "Content-Disposition": disposition}
        return HttpResponse(export_table(self.model, file_format, ids), headers=headers)

    def import_view(self, request: HttpRequest) -> HttpResponse:
        if not self.has_change_permission(request):
            raise PermissionDenied
        # The previewed file waits in the session, where every worker finds it.
        waiting = f"import_{self.opts.model_name}"
        is_confirmation = "digest" in request.POST
        form = (
            UploadForm(request.POST, request.FILES)
            if request.method == "POST" and not is_confirmation
            else UploadForm()
        )
        keys = [column.heading for column in key_columns(self.model)]
        page = partial(
            admin_page, self, request, "import", f"Import {self.opts.verbose_name_plural}", form=form, keys=keys
        )
        if form.is_valid():
            file_name, content = form.cleaned_data["file"].name, form.cleaned_data["file"].read(MAX_BYTES + 1)
        elif is_confirmation and waiting in request.session:
            file_name, encoded = request.session.pop(waiting)
            content = base64.b64decode(encoded)
        else:
            return page(expired=is_confirmation)
        try:
            outcome = import_table(self.model, content, file_name, confirmed_by(request), request.user)
        except ImportRefused as refused:
            return page(file_name=file_name, problems=refused.problems)
        if outcome.kept:
            self.message_user(request, f"Imported {file_name}: {outcome.tally()}")
            return redirect(admin_url(self.model, "changelist"))
        if outcome.edits:
            request.session[waiting] = [file_name, base64.b64encode(content).decode()]
        return page(file_name=file_name, outcome=outcome, outdated=is_confirmation)
