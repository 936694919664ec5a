"""Makes every save and deletion in admin one recorded, checked change, and shows a row's history."""

from collections import defaultdict
from dataclasses import dataclass, field
from itertools import groupby
from typing import Any

from django.contrib import admin
from django.contrib.admin.utils import unquote
from django.core.exceptions import PermissionDenied
from django.db.models import QuerySet
from django.http import Http404, HttpRequest, HttpResponse
from django.template.response import TemplateResponse

from catalogue.admin.forms import FriendlyFields, Objections, PageForm
from catalogue.admin.two_editors import Overtaking
from catalogue.history.edits import as_edits
from catalogue.history.previews import apply
from catalogue.history.recording import Refused, check, recorded_change
from catalogue.models import Change

# The last change when the page was first opened, and when it was last shown.
SEEN_CHANGE, WARNED_CHANGE = "_seen_change", "_warned_change"


@dataclass
class _Saving:
    """What one request has learnt so far."""

    change: Change | None = None
    objections: Objections = field(default_factory=dict)
    overtaking: Overtaking = field(default_factory=Overtaking)


def _saving(request: HttpRequest) -> _Saving:
    return vars(request).setdefault("catalogue_saving", _Saving())


def _inform(form_class: Any, request: HttpRequest) -> None:
    form_class.objections, form_class.overtaking = _saving(request).objections, _saving(request).overtaking


def _posted_id(request: HttpRequest, name: str, default: int) -> int:
    text = request.POST.get(name, "")
    return int(text) if text.isdecimal() and len(text) <= 18 else default


def admin_page(
    owner: admin.ModelAdmin, request: HttpRequest, template: str, title: str, **context: Any
) -> HttpResponse:
    shared = owner.admin_site.each_context(request) | {"opts": owner.opts, "title": title}
    return TemplateResponse(request, f"admin/catalogue/{template}.html", shared | context)


class RecordedAdmin(FriendlyFields, admin.ModelAdmin):
    form: Any = PageForm
    save_on_top = True

    def changeform_view(
        self, request: HttpRequest, object_id: str | None = None, form_url: str = "", extra_context: Any = None
    ) -> HttpResponse:
        """The checks need the row saved with its inlines. If they object, that is undone and the form shows why."""
        saving = _saving(request)
        latest = Change.objects.values_list("pk", flat=True).first() or 0
        context = {"seen_change": _posted_id(request, SEEN_CHANGE, latest), "warned_change": latest}
        context |= extra_context or {}
        if request.method != "POST":
            return super().changeform_view(request, object_id, form_url, context)
        try:
            with recorded_change(user=request.user) as saving.change:
                saving.overtaking = self._overtaking(request, object_id, latest)
                return super().changeform_view(request, object_id, form_url, context)
        except Refused:
            return super().changeform_view(request, object_id, form_url, context)

    def _overtaking(self, request: HttpRequest, object_id: str | None, latest: int) -> Overtaking:
        row = object_id and "_saveasnew" not in request.POST and self.get_object(request, unquote(object_id))
        if not row:
            return Overtaking()
        seen = _posted_id(request, SEEN_CHANGE, latest)
        edits = [edit for records in self._histories(row) for edit in as_edits(records.filter(change__gt=seen))]
        return Overtaking(edits, _posted_id(request, WARNED_CHANGE, seen))

    def get_form(self, request: HttpRequest, obj: Any = None, change: bool = False, **kwargs: Any) -> Any:
        form: Any = super().get_form(request, obj, change, **kwargs)
        _inform(form, request)
        return form

    def get_formsets_with_inlines(self, request: HttpRequest, obj: Any = None) -> Any:
        for formset, inline in super().get_formsets_with_inlines(request, obj):
            _inform(formset.form, request)
            yield formset, inline

    def save_model(self, request: HttpRequest, obj: Any, form: Any, change: bool) -> None:
        if form.cleaned_data.get("still_printed"):
            form.keep_printed_figures(form.cleaned_data["change_reason"])
        super().save_model(request, obj, form, change)

    def save_formset(self, request: HttpRequest, form: Any, formset: Any, change: bool) -> None:
        for inline_form in formset.forms:
            inline_form.instance.source = inline_form.instance.source or form.instance.source
            if form.cleaned_data.get("still_printed"):
                inline_form.keep_printed_figures(form.cleaned_data["change_reason"])
        super().save_formset(request, form, formset, change)

    def save_related(self, request: HttpRequest, form: Any, formsets: Any, change: bool) -> None:
        super().save_related(request, form, formsets, change)
        self.after_saving(form.instance, change)
        saving = _saving(request)
        assert saving.change
        saving.change.reason = form.cleaned_data.get("change_reason", "")
        try:
            check(saving.change)
        except Refused as refused:
            saving.objections = _by_form(refused, [form, *(inline for formset in formsets for inline in formset.forms)])
            raise

    def after_saving(self, row: Any, change: bool) -> None:
        """Runs once the inlines are saved too, and before the checks."""

    def delete_model(self, request: HttpRequest, obj: Any) -> None:
        apply(lambda draft: draft.remove(draft.find(self.model, [obj.pk])), request.user)

    def delete_queryset(self, request: HttpRequest, queryset: QuerySet) -> None:
        apply(lambda draft: draft.remove(draft.find(self.model, queryset.values_list("pk", flat=True))), request.user)

    def history_view(self, request: HttpRequest, object_id: str, extra_context: Any = None) -> HttpResponse:
        if not self.has_view_or_change_permission(request):
            raise PermissionDenied
        row = self.get_object(request, unquote(object_id))
        if not row:
            raise Http404
        edits = [edit for records in self._histories(row) for edit in as_edits(records.select_related("change"))]
        edits.sort(key=lambda edit: -(edit.record.change_id or 0))
        changes = [(change, list(group)) for change, group in groupby(edits, lambda edit: edit.record.change)]
        return admin_page(self, request, "row_history", f"History of {row}", row=row, changes=changes)

    def _histories(self, row: Any) -> list[QuerySet]:
        """The row's own records, and those of the rows that its page holds."""
        links = [field for inline in self.inlines for field in inline.model.data_fields()]
        parents = [field for field in links if field.related_model is self.model]
        return [row.history.all(), *(field.model.history.filter(**{field.name: row}) for field in parents)]


def _by_form(refused: Refused, forms: list[Any]) -> Objections:
    prefixes = {form.instance: form.prefix for form in forms if form.instance.pk}
    objections = defaultdict(list)
    for finding in refused.findings:
        objections[prefixes.get(finding.row)].append(finding)
    return objections
