"""Links from a row to the rows that belong to it."""

from collections.abc import Iterable
from typing import Any

from django.urls import reverse
from django.utils.html import format_html, format_html_join
from django.utils.safestring import SafeString


def admin_url(model: Any, page: str, *args: Any) -> str:
    return reverse(f"admin:{model._meta.app_label}_{model._meta.model_name}_{page}", args=args)


def child_links(parent: Any, field: Any, children: Iterable[tuple[Any, str]]) -> SafeString:
    """A link to each child under its label, one to their list, and one that adds another."""
    if not parent.pk:
        return format_html("Save first, then add {} here.", field.model._meta.verbose_name_plural)
    model = field.model
    links = format_html_join(
        " ",
        '<a class="chip" href="{}">{}</a>',
        ((admin_url(model, "change", row.pk), label) for row, label in children),
    )
    return format_html(
        '{links} <a class="viewlink" href="{table}?{field}__id__exact={id}">See as a table</a> '
        '<a class="addlink" href="{add}?{field}={id}">Add a {name}</a>',
        links=links,
        table=admin_url(model, "changelist"),
        add=admin_url(model, "add"),
        field=field.name,
        id=parent.pk,
        name=model._meta.verbose_name,
    )
