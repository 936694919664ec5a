from typing import Any

from django.http import HttpResponse
from ninja import Router

from catalogue.records import Catalogue, Size
from selection.engine.duty import Duty
from selection.engine.text import Text
from selection.engine.validation import FieldError, InvalidDuty, make_duty
from selection.engine.vibration.driveline import make_driveline
from selection.engine.vibration.stiffness import NO_STIFFNESS, has_stiffness
from selection.presentation.display import METRIC, display_for
from selection.torsion.sizes import best_fitting
from selection.web.api import schemas, torsion_schemas
from selection.web.api.http import Refused, json_response, read_json_object
from selection.web.middleware import VisitorRequest

router = Router()


@router.post(
    "/torsional-checks",
    operation_id="selection_api_torsion_create_torsional_check",
    response={200: torsion_schemas.TorsionalCheck, frozenset({400, 413, 422}): schemas.Errors},
    openapi_extra=schemas.json_body(torsion_schemas.request_schema()),
    summary="Check a coupling for torsional vibration",
)
def create_torsional_check(request: VisitorRequest) -> HttpResponse:
    """Natural frequencies and critical speeds for each rubber grade, cold and hot. A screening; nothing is stored."""
    values, catalogue = read_json_object(request), request.catalogue()
    duty = _duty(values.pop("duty", None), catalogue)
    size = _size(values.pop("type", None), values.pop("size", None), values.pop("version", None), duty, catalogue)
    driveline = make_driveline(values, duty)

    # These bring in OpenTorsion, which is slow to import.
    from selection.torsion.answer import screening_json
    from selection.torsion.screening import screen

    answer = screening_json(screen(duty, driveline, catalogue, size), display_for(request.display.language, METRIC))
    return json_response({"catalogue_revision": catalogue.revision} | answer)


def _duty(values: Any, catalogue: Catalogue) -> Duty:
    if not isinstance(values, dict):
        raise Refused([FieldError("duty", Text("This must be a JSON object."))])
    try:
        return make_duty(values, catalogue)
    except InvalidDuty as invalid:
        raise Refused(FieldError(f"duty.{error.field}", error.message) for error in invalid.errors) from None


def _size(type_code: Any, name: Any, version: Any, duty: Duty, catalogue: Catalogue) -> Size:
    _require("type", type_code, list(catalogue.sizes))
    sizes = catalogue.sizes[type_code]
    _require("size", name, [size.name for size in sizes])
    versions = [size for size in sizes if size.name == name]
    if version is not None:
        _require("version", version, [size.version for size in versions])
    size = best_fitting(duty, catalogue, (size for size in versions if version in (None, size.version)))
    if not has_stiffness(size):
        raise Refused([FieldError("size" if any(map(has_stiffness, sizes)) else "type", NO_STIFFNESS)])
    return size


def _require(field: str, value: Any, choices: list[str]) -> None:
    if value not in choices:
        quoted = [f'"{choice}"' for choice in dict.fromkeys(choices)]
        raise Refused([FieldError(field, Text("This must be one of: {choices}.", choices=quoted))])
