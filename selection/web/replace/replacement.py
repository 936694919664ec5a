"""What is said about an installed coupling: its checks against a duty, or with none, its equivalents."""

from typing import Any
from urllib.parse import urlencode

from selection.engine.selector import assess
from selection.engine.text import Formula, Text
from selection.identification.equivalents import is_as_strong
from selection.identification.installed import Installed, as_mounted, find_installed, names_like
from selection.identification.kinds import KINDS
from selection.identification.matches import Match
from selection.identification.names import Named, find_named, not_read, sizes_in_series
from selection.presentation.assumed import marked_reason
from selection.presentation.links import duty_answers, plain, route, with_query
from selection.torsion.rescreening import rescreened_size
from selection.web.quick.shortlist import shortlist, shortlist_context, to_confirm, warnings, worded_once
from selection.web.quick.state import QuickState
from selection.web.replace.comparison import comparison
from selection.web.results.selecting import heading, selection_for
from selection.web.results.working import working_rows


def replacement_context(name: str, state: QuickState) -> dict[str, Any]:
    catalogue = state.request.catalogue()
    named = find_named(name, catalogue)
    context: dict[str, Any] = {
        "name": name,
        "ask_url": with_query(route("ask"), {"subject": name} | state.query),
        "caliper_url": with_query(route("identify"), {"name": name} if name else {}),
    }
    if not named:
        return context | _picker(name, state)
    match = named[0].match
    installed = None if match.row else find_installed(name, catalogue) or find_installed(match.name, catalogue)
    context |= {"installed": installed, "unread": not_read(named[0].unread)} | _alternatives(named, state)
    if installed and state.couplings:
        return context | _checks(installed, state)
    if not installed:
        context |= {"other": match, "kind": KINDS.get(match.figures.kind)}
    context |= _offers(state) if state.couplings else state.problems_context()
    return context | ({} if state.has_errors else _equivalents(match, installed, state))


def _link(coupling: str, state: QuickState) -> str:
    return with_query(route("replace"), {"coupling": coupling} | state.query) + "#outcome"


def _picker(name: str, state: QuickState) -> dict[str, Any]:
    catalogue = state.request.catalogue()
    others = sizes_in_series(name, catalogue)
    near = others or names_like(name, catalogue)
    # A series' name with a size that is not known must not look like a find.
    is_unknown = bool(name) and (not near or (bool(others) and any(map(str.isdigit, name))))
    return {
        "status": Text("No coupling has this name") if is_unknown else Text("Choose the installed coupling"),
        "is_unknown": is_unknown,
        "sizes": [(size, _link(size, state)) for size in near],
        "ranges": [
            (range_, [(type_, _link(type_.code, state)) for type_ in catalogue.types_of(range_)])
            for range_ in catalogue.ranges.values()
        ],
        "all_types_url": with_query(route("replace"), state.query),
    }


def _alternatives(named: list[Named], state: QuickState) -> dict[str, Any]:
    first, *rest = (match for match, _ in named)
    others = [(match.name, _link(match.name, state)) for match in rest]
    may_be_stronger = any(not is_as_strong(first.figures, match.figures) for match in rest)
    return {"others": others, "may_be_stronger": may_be_stronger}


def _offers(state: QuickState) -> dict[str, Any]:
    """Another maker's coupling cannot be checked against the duty, but ours can be selected for it."""
    offers = shortlist_context(state)
    return offers | {"checked": [{"heading": each["heading"], "shortlist": each} for each in offers["shortlists"]]}


def _checks(installed: Installed, state: QuickState) -> dict[str, Any]:
    catalogue, display = state.request.catalogue(), state.request.display
    checked, verdicts, queries, assumptions = [], [], [], list(state.reading.assumptions)
    for position, given in state.couplings:
        duty, notes = as_mounted(given, installed, catalogue)
        found = rescreened_size(
            assess(duty, catalogue, installed.size, installed.element), duty, state.torsion, catalogue
        )
        selection = selection_for(duty, state)
        # Only the duty holds what was taken from the coupling; only the answers tell what was filled in.
        queries.append(urlencode(duty_answers(duty) | state.torsion if notes else state.answers_for(position)))
        verdicts.append(found.verdict.label)
        assumptions += selection.assumptions
        checked.append(
            {
                "heading": heading(position, duty),
                "found": found,
                "concerns": [marked_reason(check, duty.typical) for check in found.concerns],
                "to_confirm": to_confirm(found, position),
                "mounting": notes,
                "working": working_rows(found, display),
                "shortlist": shortlist(position, selection, queries[-1], state),
            }
        )
    # With a gearbox, only the answers themselves describe both couplings.
    query = queries[0] if len(queries) == 1 else state.query
    return {
        "status": Formula("{name}: {verdicts}", name=installed.name, verdicts=verdicts),
        "checked": checked,
        "warnings": warnings(state),
        "assumptions": worded_once(assumptions, display),
        "results_url": with_query(route("results"), query),
    }


def _equivalents(match: Match, installed: Installed | None, state: QuickState) -> dict[str, Any]:
    request, values = state.request, state.reading.values
    bores_mm = installed.bores_mm if installed else {}
    bores = {shaft: plain(bore_mm) for shaft, bore_mm in bores_mm.items() if shaft not in values}
    wizard_url = with_query(route("wizard-start"), bores | state.query)
    return comparison(match, bores_mm | values, request.catalogue(), request.display) | {"wizard_url": wizard_url}
