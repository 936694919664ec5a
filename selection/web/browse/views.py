"""The catalogue's pages, from maker to range to type, and the site search."""

from contextlib import suppress
from typing import Any

from django.http import Http404, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_safe

from catalogue.machine_search import MAX_TEXT_LENGTH
from catalogue.records import Catalogue, Range, Size
from selection.drawing.fitting import CannotDraw, fitting_for
from selection.drawing.layout import lay_out
from selection.drawing.svg import inline_svg
from selection.identification.names import find_named, sizes_in_series
from selection.orders.code_reading import find_by_code
from selection.orders.order_codes import designation
from selection.orders.spares import find_spares
from selection.presentation.display import Display
from selection.presentation.links import sheet_url
from selection.sheets.ratings import has_own_ratings
from selection.web.browse.cards import Card, range_card, type_card, typical
from selection.web.browse.chart import CAVEAT, chart_svg
from selection.web.browse.corrections import corrections_by_range
from selection.web.browse.factor_tables import methods
from selection.web.browse.links import maker_url, range_url
from selection.web.browse.range_tables import bore_table, element_table, machine_tables, machine_url
from selection.web.browse.reach import reach_of
from selection.web.browse.search import search as find_matches
from selection.web.browse.size_tables import GUIDANCE_MARK, further_tables, main_tables, once_each
from selection.web.middleware import VisitorRequest


@require_safe
def catalogue(request: VisitorRequest) -> HttpResponse:
    ranges = request.catalogue().ranges.values()
    context = {
        "makers": [(maker.name, maker_url(maker)) for maker in dict.fromkeys(range_.maker for range_ in ranges)],
        "cards": [range_card(range_, request.catalogue()) for range_ in ranges],
        "chart": chart_svg(request.catalogue(), request.display),
        "caveat": CAVEAT,
    }
    return render(request, "browse/catalogue.html", context)


@require_safe
def maker(request: VisitorRequest, maker_slug: str) -> HttpResponse:
    ranges = [range_ for range_ in request.catalogue().ranges.values() if range_.maker.slug == maker_slug]
    if not ranges:
        raise Http404
    listed = [(range_, range_url(range_), _type_cards(range_, request.catalogue())) for range_ in ranges]
    return render(request, "browse/maker.html", {"maker": ranges[0].maker, "ranges": listed})


@require_safe
def range_page(request: VisitorRequest, maker_slug: str, range_slug: str) -> HttpResponse:
    range_ = _range(request.catalogue(), maker_slug, range_slug)
    context = {
        "range": range_,
        "trail": [(range_.maker.name, maker_url(range_.maker))],
        "cards": _type_cards(range_, request.catalogue()),
        "variations": [line for line in map(str.strip, range_.variations.splitlines()) if line],
        "elements": element_table(range_, request.display),
        "bores": bore_table(range_, request.display),
    }
    return render(request, "browse/range.html", context)


@require_safe
def type_page(request: VisitorRequest, maker_slug: str, range_slug: str, type_code: str) -> HttpResponse:
    range_ = _range(request.catalogue(), maker_slug, range_slug)
    type_ = request.catalogue().types.get(type_code)
    if type_ is None or type_.range is not range_:
        raise Http404
    sizes, display = request.catalogue().sizes[type_code], request.display
    context = {
        "type": type_,
        "trail": [(range_.maker.name, maker_url(range_.maker)), (display.text(range_.name), range_url(range_))],
        "reach": reach_of(sizes),
        "drawing": _drawing(typical(sizes), display),
        "sizes": [(size.printed_name or size.name, sheet_url(size)) for size in once_each(sizes)],
        "unrated": not any(map(has_own_ratings, sizes)),
        "guidance_mark": GUIDANCE_MARK if any(size.guidance_only for size in sizes) else "",
        "tables": main_tables(sizes, display),
        "further_tables": further_tables(sizes, display),
    }
    return render(request, "browse/type.html", context)


@require_safe
def factors(request: VisitorRequest) -> HttpResponse:
    return render(request, "browse/factors.html", {"methods": methods(request.catalogue(), request.display)})


@require_safe
def machines(request: VisitorRequest) -> HttpResponse:
    return render(request, "browse/machines.html", {"tables": machine_tables(request.catalogue(), request.display)})


@require_safe
def corrections(request: VisitorRequest) -> HttpResponse:
    groups = corrections_by_range(request.catalogue(), request.display)
    return render(request, "browse/corrections.html", {"groups": groups})


@require_safe
def search(request: VisitorRequest) -> HttpResponse:
    text = " ".join(request.GET.get("q", "").replace("\0", " ").split())
    context: dict[str, Any] = {"text": text, "longest": MAX_TEXT_LENGTH}
    if len(text) > MAX_TEXT_LENGTH:
        return render(request, "browse/search.html", context | {"too_long": True}, status=422)
    if text and (url := find_by_code(text, request.catalogue())):
        return redirect(url)
    if spares := find_spares(text, request.catalogue()):
        found = [(spare, [(designation(size), sheet_url(size)) for size in spare.sizes]) for spare in spares]
        return render(request, "browse/search.html", context | {"spares": found})
    matches = find_matches(text, request.catalogue(), request.display)
    others = [match.name for match, _ in find_named(text, request.catalogue()) if match.row or not matches.sizes]
    context["others"] = others if others or matches else sizes_in_series(text, request.catalogue())
    if matches:
        context |= {
            "matches": matches,
            "ranges": [range_card(range_, request.catalogue()) for range_ in matches.ranges],
            "types": [type_card(type_, request.catalogue()) for type_ in matches.types],
            "sizes": [(size, designation(size), sheet_url(size)) for size in matches.sizes],
            "machines": [(one.name_in(request.display.language), machine_url(one)) for one in matches.machines],
        }
    else:
        context["examples"] = _examples(request.catalogue())
    return render(request, "browse/search.html", context)


def _examples(catalogue: Catalogue) -> list[str]:
    firsts = [types[0] for range_ in catalogue.ranges.values() if (types := catalogue.types_of(range_))]
    return [designation(typical(catalogue.sizes[type_.code])) for type_ in firsts[:4]]


def _range(catalogue: Catalogue, maker_slug: str, range_slug: str) -> Range:
    range_ = catalogue.ranges.get(range_slug)
    if range_ is None or range_.maker.slug != maker_slug:
        raise Http404
    return range_


def _type_cards(range_: Range, catalogue: Catalogue) -> list[Card]:
    return [type_card(type_, catalogue) for type_ in catalogue.types_of(range_)]


def _drawing(size: Size, display: Display) -> str:
    with suppress(CannotDraw):
        return inline_svg(lay_out(fitting_for(size), display))
    return ""
