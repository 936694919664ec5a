"""What is said about an installed coupling: its checks against a duty, or with none, its equivalents."""

import math
from typing import Any
from urllib.parse import urlencode

from selection.engine.selector import assess, select
from selection.engine.text import Formula, Text
from selection.orders.order_codes import designation
from selection.presentation.display import Display
from selection.presentation.links import duty_query, plain, route, sheet_url, with_query
from selection.web.quick.shortlist import heading, shortlist, worded_once
from selection.web.quick.state import QuickState
from selection.web.replace.differences import cells, columns_for
from selection.web.replace.equivalents import Equivalent, find_equivalents
from selection.web.replace.installed import SHAFTS, Installed, as_mounted, find_installed, names_like
from selection.web.results.arranging import MUCH_LARGER
from selection.web.results.working import working_rows


def replacement_context(name: str, state: QuickState) -> dict[str, Any]:
    installed = find_installed(name, state.request.catalogue()) if name else None
    if installed is None:
        return {"name": name} | _picker(name, state)
    context = {"name": name, "installed": installed}
    if state.couplings:
        return context | _checks(installed, state)
    return context | state.problems_context() | ({} if state.has_errors else _equivalents(installed, state))


def _picker(name: str, state: QuickState) -> dict[str, Any]:
    catalogue = state.request.catalogue()

    def link(coupling: str) -> str:
        return with_query(route("replace"), {"coupling": coupling} | state.query) + "#outcome"

    near = names_like(name, catalogue)
    is_unknown = bool(name) and not near
    return {
        "status": Text("No coupling has this name") if is_unknown else Text("Choose the installed coupling"),
        "is_unknown": is_unknown,
        "sizes": [(size, link(size)) for size in near],
        "ranges": [
            (range_, [(type_, link(type_.code)) for type_ in catalogue.types_of(range_)])
            for range_ in catalogue.ranges.values()
        ],
        "all_types_url": with_query(route("replace"), state.query),
    }


def _checks(installed: Installed, state: QuickState) -> dict[str, Any]:
    catalogue, display = state.request.catalogue(), state.request.display
    checked, verdicts, queries, assumptions = [], [], [], list(state.reading.assumptions)
    for position, given in state.couplings:
        duty, notes = as_mounted(given, installed)
        found, selection = assess(duty, catalogue, installed.size, installed.element), select(duty, catalogue)
        # Only the duty holds what was taken from the coupling; only the answers tell what was filled in.
        queries.append(duty_query(duty) if notes else urlencode(state.reading.canonical_for(position)))
        verdicts.append(found.verdict.label)
        assumptions += selection.assumptions
        checked.append(
            {
                "heading": heading(position, duty),
                "found": found,
                "mounting": notes,
                "working": working_rows(found, display),
                "shortlist": shortlist(position, selection, queries[-1], display),
            }
        )
    # With a gearbox, only the answers themselves describe both couplings.
    query = queries[0] if len(queries) == 1 else state.query
    return {
        "status": Formula("{name}: {verdicts}", name=installed.name, verdicts=verdicts),
        "checked": checked,
        "assumptions": worded_once(assumptions, display),
        "results_url": with_query(route("results"), query),
    }


def _equivalents(installed: Installed, state: QuickState) -> dict[str, Any]:
    display, known = state.request.display, installed.bores_mm | state.reading.values
    own, found, lacking = find_equivalents(installed, known, state.request.catalogue())
    bores = {
        shaft: plain(bore_mm) for shaft, bore_mm in installed.bores_mm.items() if shaft not in state.reading.values
    }
    return {
        "status": Text("Equivalents found: {count}", count=len(found)),
        "columns": columns_for(own),
        "rows": [_row(each, own, display) for each in (own, *found)],
        "lacking": lacking,
        "is_unrated": own.rating_nm is None,
        "shafts_mm": [known[shaft] for shaft in SHAFTS if shaft in known],
        "wizard_url": with_query(route("wizard-start"), bores | state.query),
    }


def _row(other: Equivalent, own: Equivalent, display: Display) -> dict[str, Any]:
    size, is_other = other.size, other is not own
    remarks = [
        (MUCH_LARGER * own.envelope_mm3 < other.envelope_mm3 < math.inf, Text("Much larger")),
        (
            own.size.type.range.torsionally_flexible and not size.type.range.torsionally_flexible,
            Text("Torsionally stiff: it does not cushion shocks"),
        ),
        (is_other and size.flywheel != own.size.flywheel, Text("The maker must match its flange to the flywheel")),
        (size.guidance_only, Text("Figures printed for guidance only")),
    ]
    return {
        "name": designation(size, other.element),
        "range": size.type.range,
        "sheet_url": sheet_url(size, other.element),
        "cells": cells(other, own, display),
        "remarks": [remark for holds, remark in remarks if holds],
    }
