from datetime import datetime
from typing import Any

from django import template

from sales.quotations.storage import QuotedLine
from sales.quotations.wording import day
from selection.enquiries.models import new_token
from selection.presentation.display import current_display
from selection.presentation.prices import Money

register = template.Library()
register.simple_tag(new_token, name="once_key")


@register.filter
def shown(money: Money | None) -> str:
    return money.shown(current_display().language) if money else ""


@register.filter(expects_localtime=True)
def long_day(when: datetime) -> str:
    return day(when.date(), current_display())


@register.filter
def in_brief(quotations: Any) -> Any:
    return quotations.defer("packed", "pdf").order_by("-pk")


@register.filter
def cells(line: QuotedLine, columns: dict[str, str]) -> list[tuple[str, str]]:
    """Each column's heading, and the line's figure under it."""
    figures = line["figures"]
    return [(label, figures[name]["shown"] if name in figures else "") for name, label in columns.items()]
