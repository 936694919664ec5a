from django.http import HttpResponse
from ninja import Field, Router, Schema

from catalogue.machine_search import MAX_TEXT_LENGTH
from catalogue.memo import until_revised
from catalogue.records import Catalogue
from selection.documents.json_answer import Json
from selection.engine.text import Text
from selection.engine.validation import FieldError
from selection.identification.differences import sentences
from selection.identification.equivalents import Equivalent, Figures, Shafts, at_gap, holds
from selection.identification.kinds import KINDS
from selection.identification.matches import Match
from selection.identification.measurements import (
    MOST_MATCHES,
    Fit,
    Measured,
    disagreements,
    find_measured,
    misfit_of,
    next_step,
)
from selection.identification.names import find_named, not_read
from selection.identification.reading import FIGURES, LIMITS, read_measured
from selection.identification.replacements import WHOLE_COUPLING, Replacement, find_replacements
from selection.presentation.display import Display, plain_display
from selection.presentation.links import sheet_url
from selection.web.api import schemas
from selection.web.api.http import Refused, json_response
from selection.web.middleware import VisitorRequest

PARAMETERS = {
    "q": {"type": "string", "description": "A name, such as Lovejoy L110."},
    **{name: schemas.number_schema(LIMITS[name]) for name in FIGURES},
    "kind": {"type": "string", "enum": list(KINDS)},
}

router = Router()


class ReplacementSize(Schema):
    type: str
    size: str
    version: str | None
    element: str | None
    maker: str
    nominal_torque_nm: float | None
    differences: list[str] = Field(description="From the match. A comparison of printed figures, and no verdict.")
    sheet_url: str


class IdentifiedCoupling(Schema):
    name: str
    maker: str
    kind: str
    figures_of: str = Field(description="The coupling whose figures these are: often another maker's.")
    nominal_torque_nm: float | None
    max_bore_mm: float | None
    outside_diameter_mm: float | None
    length_mm: float | None
    gap_mm: float | None
    source: str = Field(description="Show it wherever the figures are shown.")
    notes: list[str]
    replacements: list[ReplacementSize]


class Identification(Schema):
    catalogue_revision: str
    matches: list[IdentifiedCoupling]
    next_step: str | None = Field(description="How to tell the best matches apart, or what to do if there is none.")


@router.get(
    "/identifications",
    operation_id="selection_api_identifications_list_identifications",
    response={200: Identification, 422: schemas.Errors},
    openapi_extra={"parameters": [{"in": "query", "name": name, "schema": kind} for name, kind in PARAMETERS.items()]},
    summary="Identify a coupling, and find its replacements",
)
def list_identifications(request: VisitorRequest) -> HttpResponse:
    """By name, or by any of its measurements; best first. With both, the measurements rank what the name finds."""
    catalogue, display = request.catalogue(), plain_display(request.display.language)
    _refuse_strays(request)
    name, measured = request.GET.get("q", "").strip(), read_measured(request.GET.dict(), catalogue)
    if not name and not measured:
        raise Refused([FieldError("q", Text("Give a name or a measurement."))])
    unread = dict(find_named(name, catalogue))
    fits = sorted((Fit(match, misfit_of(match, measured)) for match in unread), key=lambda fit: fit.misfit)
    if measured and not unread:
        fits = find_measured(measured, catalogue)
    matches = [
        _match(match, measured.shafts_mm, measured.gap_mm, catalogue, display)
        | {"notes": _notes(match, unread.get(match, name), measured, display)}
        for match, _ in fits[:MOST_MATCHES]
    ]
    step = (
        next_step(fits, measured) if fits else Text("Give its kind and measurements, or send an enquiry with a photo.")
    )
    answer = {"catalogue_revision": catalogue.revision, "matches": matches, "next_step": step and display.text(step)}
    return json_response(answer)


def _refuse_strays(request: VisitorRequest) -> None:
    errors = []
    for name, values in request.GET.lists():
        if name not in (*PARAMETERS, "lang", "units"):
            errors.append(FieldError(name, Text("This must be one of: {choices}.", choices=list(PARAMETERS))))
        elif len(set(values)) > 1:
            errors.append(FieldError(name, Text("This is given twice, with different values.")))
        elif len(values[0]) > MAX_TEXT_LENGTH:
            errors.append(FieldError(name, Text("This must be at most {limit} characters.", limit=MAX_TEXT_LENGTH)))
    if errors:
        raise Refused(errors)


def _notes(match: Match, unread: str, measured: Measured, display: Display) -> list[str]:
    return [display.text(note) for note in (*not_read(unread), *disagreements(match, measured), WHOLE_COUPLING)]


@until_revised(maxsize=512)
def _match(match: Match, shafts_mm: Shafts, gap_mm: float | None, catalogue: Catalogue, display: Display) -> Json:
    own = match.figures
    replacements = find_replacements(match, shafts_mm, gap_mm, catalogue)[0]
    if isinstance(own, Equivalent):
        own = at_gap(own.size, own.element, gap_mm)
        replacements = [Replacement(own, (), is_lender=True)] * holds(own, shafts_mm) + replacements
    return {
        "name": display.text(match.title),
        "maker": match.maker,
        "kind": own.kind,
        "figures_of": match.figures_of,
        "nominal_torque_nm": own.rating_nm,
        "max_bore_mm": own.bore_mm or None,
        "outside_diameter_mm": own.outside_diameter_mm,
        "length_mm": own.length_mm,
        "gap_mm": own.gap_mm,
        "source": " ".join(map(display.text, match.provenance)),
        "replacements": [_replacement(one, own, display) for one in replacements],
    }


@until_revised(maxsize=4096)
def _replacement(replacement: Replacement, own: Figures, display: Display) -> Json:
    other = replacement.figures
    return {
        "type": other.size.type.code,
        "size": other.size.name,
        "version": other.size.version or None,
        "element": other.element.code if other.element else None,
        "maker": other.size.type.range.maker.name,
        "nominal_torque_nm": other.rating_nm,
        "differences": sentences(replacement, own, display),
        "sheet_url": sheet_url(other.size, other.element),
    }
