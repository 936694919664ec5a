"""The links around a sheet: its files, its neighbours, and where to go next."""

from collections.abc import Iterable
from dataclasses import dataclass

from django.http import QueryDict
from django.utils.http import urlencode

from catalogue.records import Catalogue, Element, Size
from selection.drawing.step import step_available
from selection.engine.checks import UNSUITABLE
from selection.engine.hubs import fit
from selection.engine.text import Text
from selection.orders.hub_designs import hub_designs
from selection.orders.order import element_choices
from selection.orders.order_codes import designation
from selection.presentation.links import offer_key, sheet_url, with_query
from selection.sheets.subject import is_flywheel_mounted
from selection.torsion.query import beyond_the_duty

# These belong to one size or one response, so no link carries them on.
NOT_CARRIED = ("format", "element", "version", "typed", "lang", "units")
HUB_KEYS = ("driving_hub", "driven_hub")


@dataclass(frozen=True, slots=True)
class Choice:
    label: str
    # Blank for a size that does not take the shafts.
    url: str
    current: bool


def carried(query: QueryDict, without: Iterable[str] = ()) -> list[tuple[str, str]]:
    dropped = {*NOT_CARRIED, *without}
    return [(name, value) for name, values in query.lists() if name not in dropped for value in values if value]


def own_fields(size: Size, element: Element | None) -> list[tuple[str, str]]:
    return [
        (name, value) for name, value in (("element", element and element.code), ("version", size.version)) if value
    ]


def file_links(size: Size, element: Element | None, query: QueryDict) -> dict[str, str]:
    page = sheet_url(size, element, urlencode(carried(query)))
    formats = ("pdf", "dxf", *(["step"] if step_available() else []), "svg")
    return {format_: with_query(page, {"format": format_}) for format_ in formats}


def neighbours(
    size: Size,
    element: Element | None,
    query: QueryDict,
    shafts_mm: tuple[float | None, float | None],
    catalogue: Catalogue,
) -> list[tuple[Text, list[Choice]]]:
    """The other sizes, versions, elements and types, each for the same duty or shafts."""
    rest = urlencode(carried(query, HUB_KEYS))

    def choice(label: str, other: Size, other_element: Element | None, current: bool) -> Choice:
        kept = other_element if other_element in element_choices(other) else None
        failed = any(check.verdict is UNSUITABLE for check in fit(other, *shafts_mm).checks)
        failed |= bool(shafts_mm[0]) and is_flywheel_mounted(other)
        return Choice(label, "" if failed else sheet_url(other, kept, rest), current)

    def nearest(sizes: Iterable[Size], name: str) -> Size | None:
        named = [other for other in sizes if other.name == name]
        return min(named, key=lambda other: other.version != size.version, default=None)

    sizes = catalogue.sizes[size.type.code]
    by_name = [nearest(sizes, name) for name in dict.fromkeys(other.name for other in sizes)]
    by_type = [nearest(catalogue.sizes[type_.code], size.name) for type_ in catalogue.types_of(size.type.range)]
    versions, elements = [other for other in sizes if other.name == size.name], element_choices(size)
    shown = element or next((each for each in elements if each.is_standard), None)
    groups = [
        (Text("Size"), [choice(other.name, other, element, other is size) for other in by_name if other]),
        (Text("Version"), [choice(other.version, other, element, other is size) for other in versions]),
        (
            Text("Spider") if size.type.range.outline == "jaw" else Text("Rubber"),
            [choice(each.code, size, each, each is shown) for each in elements],
        ),
        (Text("Hub design"), _design_choices(size, query, rest)),
        (Text("Type"), [choice(other.type.code, other, element, other is size) for other in by_type if other]),
    ]
    return [(label, choices) for label, choices in groups if len(choices) > 1]


def _design_choices(size: Size, query: QueryDict, rest: str) -> list[Choice]:
    """Each for both hubs."""
    codes = [design.code for design in hub_designs(size)]
    page = sheet_url(size, None, rest)
    return [
        Choice(
            code,
            with_query(page, dict.fromkeys(HUB_KEYS, code)),
            all((query.get(name) or codes[0]) == code for name in HUB_KEYS),
        )
        for code in codes
    ]


def onward_queries(
    size: Size, element: Element | None, query: QueryDict, answers: dict[str, str], with_duty: bool
) -> dict[str, str]:
    """For the links to the results or the wizard, to check or replace, and to save."""
    answers = answers | beyond_the_duty(query.dict())
    queries = {"duty": urlencode(answers), "replace": urlencode({"coupling": designation(size, element)} | answers)}
    if with_duty:
        spider = element if element and element.kind == "spider" else None
        picked = [("pick", offer_key(size.type, spider)), ("size", size.name), *own_fields(size, element)]
        queries["save"] = urlencode([*carried(query, ("pick", "size")), *picked])
    return queries
