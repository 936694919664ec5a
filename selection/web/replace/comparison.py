"""The table of an installed coupling and its replacements."""

from collections.abc import Mapping
from typing import Any

from catalogue.records import Catalogue
from selection.engine.text import Text
from selection.identification.differences import cells, columns_for
from selection.identification.equivalents import Equivalent, Figures, at_gap, shafts_in
from selection.identification.installed import SHAFTS
from selection.identification.matches import Match
from selection.identification.replacements import WHOLE_COUPLING, Replacement, find_replacements
from selection.orders.order_codes import designation
from selection.presentation.display import Display
from selection.presentation.links import sheet_url


def comparison(match: Match, known: Mapping[str, float], catalogue: Catalogue, display: Display) -> dict[str, Any]:
    """The context of `replace/equivalents.html`. `known` may hold the shafts and the gap."""
    own, gap_mm = match.figures, known.get("shaft_gap_mm")
    found, lacking = find_replacements(match, shafts_in(known), gap_mm, catalogue)
    if isinstance(own, Equivalent):
        own = at_gap(own.size, own.element, gap_mm)
        first = _row(Replacement(own, (), is_lender=True), own, display)
    else:
        first = {"name": match.figures_of, "cells": cells(own, own, display)}
    return {
        "status": Text("Equivalents found: {count}", count=len(found)),
        "columns": columns_for(own),
        "rows": [first, *(_row(replacement, own, display) for replacement in found)],
        "lacking": lacking,
        "is_unrated": own.rating_nm is None,
        "is_borrowed": bool(match.row) and match.figures_of != match.name,
        "whole_coupling": WHOLE_COUPLING,
        "shafts_mm": [known[shaft] for shaft in SHAFTS if shaft in known],
    }


def _row(replacement: Replacement, own: Figures, display: Display) -> dict[str, Any]:
    other = replacement.figures
    return {
        "name": designation(other.size, other.element),
        "range": other.size.type.range,
        "sheet_url": sheet_url(other.size, other.element),
        "cells": cells(other, own, display, not replacement.is_lender),
        "remarks": replacement.remarks,
    }
