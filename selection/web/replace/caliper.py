"""The page for someone who holds a coupling and a caliper."""

from typing import Any

from django import forms
from django.http import HttpResponse, QueryDict
from django.shortcuts import render
from django.views.decorators.http import require_safe

from selection.answers.quantities import Style
from selection.engine.text import Formula
from selection.engine.validation import InvalidDuty
from selection.identification.installed import SHAFTS
from selection.identification.kinds import KINDS
from selection.identification.matches import Match, full_name
from selection.identification.measurements import (
    DIMENSIONS,
    MOST_MATCHES,
    Measured,
    disagreements,
    find_measured,
    next_step,
    spans_of,
)
from selection.identification.reading import FIGURES, read_measured
from selection.presentation.display import DECIMAL_MARKS, US, Display
from selection.presentation.links import plain, route, with_query
from selection.web.middleware import VisitorRequest

# As on the diagram.
LETTERS = dict(zip(FIGURES, ("D", "L", "G", "d1", "d2"), strict=True))


class CaliperForm(forms.Form):
    """Only shows the boxes and their errors."""

    kind = forms.CharField(required=False, widget=forms.HiddenInput)

    def __init__(self, data: QueryDict, display: Display) -> None:
        super().__init__(data)
        for name, label in FIGURES.items():
            self.fields[name] = forms.CharField(label=f"{LETTERS[name]} · {display.text(label)}", required=False)


@require_safe
def caliper(request: VisitorRequest) -> HttpResponse:
    """The form sends its own `unit`, so that the header's switch never changes what a figure means."""
    query, display = request.GET, request.display
    is_blank = not any(query.get(name) for name in FIGURES)
    unit = query.get("unit") or ("in" if is_blank and display.units == US else "mm")
    style = Style(DECIMAL_MARKS[display.language], unit == "in") if "unit" in query else None
    form, measured = CaliperForm(query, display), Measured()
    try:
        measured = read_measured(query.dict(), request.catalogue(), style)
    except InvalidDuty as invalid:
        for error in invalid.errors:
            form.add_error(error.field, display.text(error.message))
    fits = find_measured(measured, request.catalogue()) if measured.dimensions or measured.bores_mm else []
    context = {
        "form": form,
        "boxes": [form[name] for name in FIGURES],
        "kinds": [(slug, kind, f"img/kinds/{slug}.svg") for slug, kind in KINDS.items()],
        "kind": measured.kind or query.get("kind", ""),
        "unit": unit,
        "name": query.get("name", ""),
        "is_measured": bool(measured.dimensions or measured.bores_mm),
        "is_asked": "unit" in query,
        "next_step": next_step(fits, measured),
        "rows": [_row(match, measured, display) for match, _ in fits[:MOST_MATCHES]],
        "ask_url": with_query(route("ask"), {"subject": _in_words(query.get("name", ""), measured, display)}),
    }
    return render(request, "replace/caliper.html", context, status=422 if form.errors else 200)


def _row(match: Match, measured: Measured, display: Display) -> dict[str, Any]:
    spans = spans_of(match)
    known = dict(zip(SHAFTS, measured.shafts_mm, strict=True)) | {"shaft_gap_mm": measured.gap_mm}
    query = {"coupling": match.name} | {name: plain(value) for name, value in known.items() if value is not None}
    return {
        "match": match,
        "kind": KINDS.get(match.figures.kind),
        "patterns": ", ".join(map(full_name, match.patterns)),
        "figures": [
            (label, "–".join(dict.fromkeys(display.figure(end, "mm") for end in spans[name] or ())))
            for name, label in DIMENSIONS.items()
        ],
        "disagreements": disagreements(match, measured),
        "url": with_query(route("replace"), query) + "#outcome",
    }


def _in_words(name: str, measured: Measured, display: Display) -> str:
    figures = [*measured.dimensions.items(), *(("bore_mm", bore_mm) for bore_mm in measured.bores_mm)]
    said = [Formula("{label} {value:mm}", label=FIGURES[name], value=value) for name, value in figures]
    kind = [KINDS[measured.kind].label] if measured.kind in KINDS else []
    return "; ".join(filter(None, (name[:50], *map(display.text, (*kind, *said)))))
