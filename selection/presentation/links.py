"""Addresses that carry a duty. State lives in the query, under the API's names."""

from collections.abc import Mapping
from functools import cache
from html import escape
from urllib.parse import quote, urlencode

from django.urls import reverse
from django.utils.safestring import SafeString

from catalogue.records import ASSUMED_MARK, CouplingType, Element, Size
from selection.engine.duty import Duty
from selection.engine.validation import DUTY_FIELDS


def duty_answers(duty: Duty) -> dict[str, str]:
    """What came with a value, as a query spells it. What the drive checks assumed, they will assume again."""
    answers: dict[str, str] = {}
    for name in DUTY_FIELDS:
        if name == "service_factors":
            answers |= {f"service_factor_{method}": plain(factor) for method, factor in duty.service_factors.items()}
        elif name in duty.given:
            answers[name] = plain(getattr(duty, name)) + (ASSUMED_MARK if name in duty.typical else "")
    return answers


def duty_query(duty: Duty) -> str:
    return urlencode(duty_answers(duty))


def plain(value: float | str | bool | tuple[str, ...]) -> str:
    if isinstance(value, tuple):
        return ",".join(value)
    if isinstance(value, bool):
        return "true" if value else "false"
    return value if isinstance(value, str) else repr(value).removesuffix(".0")


@cache
def route(name: str, *arguments: str) -> str:
    """`reverse`, remembered: a page of results asks for the same few addresses many times."""
    return reverse(name, args=arguments)


def with_query(path: str, query: str | Mapping[str, str]) -> str:
    query = query if isinstance(query, str) else urlencode(query)
    return f"{path}{'&' if '?' in path else '?'}{query}" if query else path


def hidden_inputs(query: Mapping[str, str]) -> SafeString:
    """Carries a query through a GET form."""
    inputs = [f'<input type="hidden" name="{escape(name)}" value="{escape(text)}">' for name, text in query.items()]
    return SafeString("".join(inputs))


def sheet_url(size: Size, element: Element | None = None, query: str = "") -> str:
    choices = {key: value for key, value in (("element", element and element.code), ("version", size.version)) if value}
    path = f"/sheets/{quote(size.type.code, safe='')}/{quote(size.name, safe='')}/"
    return with_query(with_query(path, choices), query)


def offer_key(type_: CouplingType, element: Element | None) -> str:
    """Names a candidate within one selection."""
    return f"{type_.code}:{element.code}" if element else type_.code
