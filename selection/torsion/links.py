from collections.abc import Mapping

from catalogue.records import Element, Size
from selection.presentation.links import route, with_query


def torsion_url(size: Size, rubber: Element | None, query: Mapping[str, str]) -> str:
    return sized_url("torsion", size, rubber, query)


def sized_url(route_name: str, size: Size, rubber: Element | None, query: Mapping[str, str]) -> str:
    """That size and grade's page, with the rest of the query."""
    fields = {**query, "element": rubber.code if rubber else "", "version": size.version}
    kept = {name: text for name, text in fields.items() if text and name != "format"}
    return with_query(route(route_name, size.type.code, size.name), kept)
