"""Price lists, their prices and their history, in admin."""

import base64
from functools import partial
from typing import Any

from django import forms
from django.contrib import admin
from django.core.exceptions import PermissionDenied, ValidationError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.template.response import TemplateResponse
from django.urls import path, re_path, reverse
from django.utils.html import format_html
from django.utils.http import content_disposition_header, urlencode
from django.utils.text import slugify

from catalogue.admin.exchange import UploadForm
from catalogue.exchange.problems import ImportRefused
from catalogue.snapshot import current_catalogue
from sales.models import Article, Price, PriceList
from sales.money import read_amount, read_currency, rounded
from sales.prices.exchange import apply_import, export_rows, preview_import
from sales.prices.naming import find_article
from sales.prices.reading import check_amount
from tabular.limits import MAX_BYTES
from tabular.writing import CSV_TYPE, XLSX_TYPE, csv_bytes, xlsx_bytes

# The previewed file waits in the session, where every worker finds it.
WAITING = "import_prices"


class WithHistory(admin.ModelAdmin):
    def history_view(self, request: HttpRequest, object_id: str, extra_context: Any = None) -> HttpResponse:
        """Django's own names the fields that changed, but not their values, and knows nothing of imports."""
        if not self.has_view_or_change_permission(request):
            raise PermissionDenied
        return redirect(
            f"{reverse(f'admin:sales_historical{self.opts.model_name}_changelist')}?{urlencode({'id': object_id})}"
        )


class PriceListForm(forms.ModelForm):
    def clean_currency(self) -> str:
        return read_currency(self.cleaned_data["currency"])


@admin.register(PriceList)
class PriceListAdmin(WithHistory):
    form = PriceListForm
    list_display = ("name", "currency", "valid_from", "valid_until", "is_public", "its_prices")
    change_list_template, change_form_template = "admin/sales/price_lists.html", "admin/sales/price_list.html"

    @admin.display(description="Prices")
    def its_prices(self, price_list: PriceList) -> str:
        prices = f"{reverse('admin:sales_price_changelist')}?price_list__id__exact={price_list.pk}"
        importing = reverse("admin:sales_pricelist_import", args=[price_list.pk])
        return format_html(
            '<a href="{}">Show {}</a> · <a href="{}">Import</a>', prices, price_list.prices.count(), importing
        )

    def get_readonly_fields(self, request: HttpRequest, obj: PriceList | None = None) -> tuple[str, ...]:
        return ("currency", "its_prices") if obj else ()

    def get_urls(self) -> list[Any]:
        export, importing = self.admin_site.admin_view(self.export_view), self.admin_site.admin_view(self.import_view)
        return [
            re_path(r"^blank/(?P<file_format>csv|xlsx)/$", export, name="sales_pricelist_blank"),
            re_path(r"^(?P<object_id>\d+)/export/(?P<file_format>csv|xlsx)/$", export, name="sales_pricelist_export"),
            path("<int:object_id>/import/", importing, name="sales_pricelist_import"),
            *super().get_urls(),
        ]

    def export_view(self, request: HttpRequest, file_format: str, object_id: str = "") -> HttpResponse:
        if not self.has_view_or_change_permission(request):
            raise PermissionDenied
        price_list = get_object_or_404(PriceList, pk=object_id) if object_id else PriceList()
        rows = export_rows(price_list, current_catalogue())
        content, media_type = (
            (csv_bytes(rows), CSV_TYPE) if file_format == "csv" else (xlsx_bytes({"Prices": rows}), XLSX_TYPE)
        )
        disposition = content_disposition_header(True, f"{slugify(price_list.name) or 'prices'}.{file_format}") or ""
        return HttpResponse(content, media_type, headers={"Content-Disposition": disposition})

    def import_view(self, request: HttpRequest, object_id: int) -> HttpResponse:
        if not request.user.has_perms(["sales.change_pricelist", "sales.change_price"]):
            raise PermissionDenied
        price_list, confirmed = get_object_or_404(PriceList, pk=object_id), request.POST.get("digest")
        form = UploadForm(request.POST, request.FILES) if request.method == "POST" and not confirmed else UploadForm()
        page = partial(self._import_page, request, row=price_list, form=form)
        if form.is_valid():
            file_name, content = form.cleaned_data["file"].name, form.cleaned_data["file"].read(MAX_BYTES + 1)
        elif confirmed and WAITING in request.session:
            file_name, encoded = request.session.pop(WAITING)
            content = base64.b64decode(encoded)
        else:
            return page(expired=bool(confirmed))
        try:
            preview = preview_import(price_list, content, current_catalogue())
        except ImportRefused as refused:
            return page(file_name=file_name, problems=refused.problems)
        if confirmed == preview.digest and apply_import(price_list, preview, file_name, request.user):
            self.message_user(request, f"Imported {file_name}. {preview.tally}")
            return redirect("admin:sales_pricelist_changelist")
        request.session[WAITING] = [file_name, base64.b64encode(content).decode()]
        return page(file_name=file_name, outcome=preview, outdated=bool(confirmed))

    def _import_page(self, request: HttpRequest, **context: Any) -> HttpResponse:
        context |= self.admin_site.each_context(request) | {"title": "Import prices", "opts": self.opts}
        return TemplateResponse(request, "admin/sales/import.html", context)


class PriceForm(forms.ModelForm):
    amount = forms.CharField(label="Price", help_text="For one, before tax, in the list’s currency.")

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if self.instance.pk:
            self.initial["amount"] = rounded(self.instance.amount, self.instance.price_list.currency)

    def clean(self) -> None:
        answers = self.cleaned_data
        typed = answers.pop("amount", "")
        if self.errors:
            return
        article = Article(*(answers[name] for name in Article._fields))
        if not (self.instance.pk and article == self.instance.article):
            article = find_article(article, current_catalogue())
        try:
            amount = read_amount(typed, (answers.get("price_list") or self.instance.price_list).currency)
        except ValidationError as error:
            raise ValidationError({"amount": error}) from error
        if amount is None:
            raise ValidationError({"amount": "Give an amount. To make it “on request”, delete this price."})
        check_amount(article, amount)
        answers.update(article._asdict(), amount=amount)


@admin.register(Price)
class PriceAdmin(WithHistory):
    form = PriceForm
    list_display = ("price_of", "price", "lead_time_days", "price_list")
    list_filter = ("price_list", "part")
    list_select_related = ("price_list",)
    search_fields = ("type_code", "size", "element")
    ordering = ("price_list", "pk")

    def get_form(self, request: HttpRequest, obj: Price | None = None, *args: Any, **kwargs: Any) -> Any:
        form = super().get_form(request, obj, *args, **kwargs)
        # Disabled rather than read-only, so that the form still finds a duplicate.
        if obj and "price_list" in form.base_fields:
            form.base_fields["price_list"].disabled = True
        return form

    def price_of(self, price: Price) -> str:
        return str(price)

    @admin.display(ordering="amount")
    def price(self, price: Price) -> str:
        return f"{rounded(price.amount, price.price_list.currency)} {price.price_list.currency}"


class HistoryAdmin(admin.ModelAdmin):
    """Each row as it was after each change."""

    list_select_related = ("history_user",)
    list_display_links = None

    def has_add_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False

    has_change_permission = has_delete_permission = has_add_permission


WHO_AND_WHEN = ("history_date", "history_user", "history_type")
admin.site.register(
    PriceList.history.model,
    HistoryAdmin,
    list_display=(*WHO_AND_WHEN, "name", "currency", "valid_from", "valid_until", "is_public"),
)


@admin.register(Price.history.model)
class PriceHistoryAdmin(HistoryAdmin):
    list_display = (*WHO_AND_WHEN, "list_name", "article", "price", "lead_time_days", "history_change_reason")
    list_filter = ("price_list",)
    search_fields = PriceAdmin.search_fields

    @admin.display(description="Price list")
    def list_name(self, record: Any) -> str:
        return str(PriceList.history.filter(id=record.price_list_id).values_list("name", flat=True).first())

    def article(self, record: Any) -> str:
        return str(record.instance)

    def price(self, record: Any) -> str:
        return f"{record.amount:f}".removesuffix("0")
