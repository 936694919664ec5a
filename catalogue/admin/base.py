"""What the pages of all catalogue tables share."""

from typing import Any

from django.contrib import admin, messages
from django.db.models import Max, QuerySet
from django.http import HttpRequest, HttpResponse
from django.utils.text import capfirst

from catalogue.admin.exchange import ExchangeAdmin
from catalogue.admin.forms import FriendlyFields, RowForm
from catalogue.admin.two_editors import SurvivingRows
from catalogue.history.drafts import Draft
from catalogue.history.previews import apply
from catalogue.mappings import is_figure
from catalogue.numbers import figure_text

PROVENANCE = ("source", "corrections", "odd_reason")


def section(title: str | None, *fields: Any, folded: bool = False, description: str = "") -> tuple[Any, dict[str, Any]]:
    return title, {"fields": fields, "classes": ["collapse"] if folded else [], "description": description}


class NotesFilter(admin.SimpleListFilter):
    title = "notes"
    parameter_name = "notes"

    def lookups(self, request: HttpRequest, model_admin: Any) -> list[tuple[str, str]]:
        return [("corrected", "Differs from print"), ("odd", "Odd, with a reason")]

    def queryset(self, request: HttpRequest, queryset: QuerySet) -> QuerySet:
        plain: dict[str | None, dict[str, Any]] = {"corrected": {"corrections": {}}, "odd": {"odd_reason": ""}}
        return queryset.exclude(**plain[self.value()]) if self.value() in plain else queryset


def _figure_column(field: Any) -> Any:
    """Shows 181 rather than 181.0."""

    @admin.display(description=field.verbose_name, ordering=field.name)
    def figure(row: Any) -> str | None:
        value = getattr(row, field.name)
        return None if value is None else figure_text(value)

    return figure


class CatalogueAdmin(ExchangeAdmin):
    """`sections` are the table's own fieldsets; the source, corrections and reason for a change come last."""

    sections: tuple[Any, ...]
    save_as = True
    list_per_page = 100

    def get_sections(self, request: HttpRequest, row: Any) -> tuple[Any, ...]:
        return self.sections

    def get_fieldsets(self, request: HttpRequest, obj: Any = None) -> Any:
        last = [section("Source and corrections", *PROVENANCE)]
        if obj and self.has_change_permission(request, obj):
            last.append(section("About this change", "change_reason", "still_printed"))
        return [
            *self.get_sections(request, obj),
            *((title, each | {"classes": ["after-parts"]}) for title, each in last),
        ]

    def get_list_display(self, request: HttpRequest) -> Any:
        figures = {field.name: field for field in self.model.data_fields() if is_figure(field)}
        return [_figure_column(figures[name]) if name in figures else name for name in self.list_display]

    def get_list_filter(self, request: HttpRequest) -> Any:
        return (*self.list_filter, NotesFilter)

    def get_queryset(self, request: HttpRequest) -> QuerySet:
        parents = [lookup.rpartition("__")[0] for lookup in self.model.NATURAL_KEY if "__" in lookup]
        rows = super().get_queryset(request)
        return rows.select_related(*parents, *self.list_select_related or ()) if parents else rows  # type: ignore[misc]

    def get_changeform_initial_data(self, request: HttpRequest) -> dict[str, Any]:
        """The address may name a new row's parent, and nothing else. The row goes last."""
        given = {field.name: request.GET.get(field.name, "") for field in self.model.data_fields() if field.is_relation}
        initial: dict[str, Any] = {name: text[:18] for name, text in given.items() if text.isdecimal()}
        if hasattr(self.model, "position"):
            # Ranges are listed across their makers.
            rows = self.model.objects.filter(**{name: pk for name, pk in initial.items() if name != "maker"})
            initial["position"] = rows.aggregate(last=Max("position", default=0))["last"] + 1
        return initial

    def response_add(self, request: HttpRequest, obj: Any, post_url_continue: str | None = None) -> HttpResponse:
        if "_saveasnew" in request.POST and (obj.corrections or obj.odd_reason):
            advice = "The copy has the corrections and reasons of the original. Remove those that do not apply to it."
            self.message_user(request, advice, messages.WARNING)
        return super().response_add(request, obj, post_url_continue)


class OfferedAdmin(CatalogueAdmin):
    """For a table whose rows can be taken off the site without being deleted."""

    actions = ("withdraw", "offer")

    @admin.action(description="Withdraw selected %(verbose_name_plural)s from the site", permissions=["change"])
    def withdraw(self, request: HttpRequest, queryset: QuerySet) -> None:
        self._set_offered(request, queryset, False, "withdrawn")

    @admin.action(description="Offer selected %(verbose_name_plural)s on the site", permissions=["change"])
    def offer(self, request: HttpRequest, queryset: QuerySet) -> None:
        self._set_offered(request, queryset, True, "put on offer")

    def _set_offered(self, request: HttpRequest, queryset: QuerySet, offered: bool, done: str) -> None:
        rows = list(queryset.exclude(offered=offered))
        names = ", ".join(str(row) for row in rows[:10]) + (f" and {len(rows) - 10} more" if rows[10:] else "")
        summary = f"{capfirst(self.opts.verbose_name_plural)} {done}: {names}"

        def set_offered(draft: Draft) -> None:
            for row in draft.find(self.model, (row.pk for row in rows)):
                row.offered = offered

        apply(set_offered, request.user, summary)
        self.message_user(request, f"{summary}." if rows else f"Those were already {done}.")


class InlineForm(RowForm):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if source := self.fields.get("source"):
            source.required = False
            source.help_text = "If left blank, the source at the foot of this page."


class RowInline(FriendlyFields, admin.StackedInline):
    sections: tuple[Any, ...]
    form = InlineForm
    formset = SurvivingRows
    extra = 0

    def get_fieldsets(self, request: HttpRequest, obj: Any = None) -> Any:
        return [*self.sections, section("Source and corrections", *PROVENANCE, folded=True)]
