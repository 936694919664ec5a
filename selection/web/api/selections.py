from django.http import HttpResponse
from ninja import Router

from catalogue.machine_search import MAX_TEXT_LENGTH, search_machines
from catalogue.records import Application
from selection.documents.json_answer import Json, answer_json
from selection.engine.selector import select
from selection.engine.text import Text
from selection.engine.validation import FieldError, make_duty
from selection.presentation.display import Display
from selection.presentation.prices import public_prices
from selection.web.api import schemas
from selection.web.api.http import Refused, json_response, read_json_object
from selection.web.middleware import VisitorRequest

router = Router()


@router.post(
    "/selections",
    operation_id="selection_api_selections_create_selection",
    response={200: schemas.Answer, frozenset({400, 413, 422}): schemas.Errors},
    openapi_extra=schemas.json_body(schemas.duty_schema()),
    summary="Select couplings",
)
def create_selection(request: VisitorRequest) -> HttpResponse:
    """Ranks a candidate of every type that fits the duty, and says why the others do not. Nothing is stored."""
    values = read_json_object(request)
    catalogue = request.catalogue()
    selection = select(make_duty(values, catalogue), catalogue)
    return json_response(answer_json(selection, catalogue, request.display, price_of=public_prices(catalogue)))


@router.get(
    "/applications",
    operation_id="selection_api_selections_list_applications",
    response={200: list[schemas.Application], 422: schemas.Errors},
    summary="Driven machines",
)
def list_applications(request: VisitorRequest, q: str = "") -> HttpResponse:
    """The driven machines that match q, best first. Without q, all of them."""
    if len(q) > MAX_TEXT_LENGTH:
        raise Refused([FieldError("q", Text("This must be at most {limit} characters.", limit=MAX_TEXT_LENGTH))])
    return json_response(
        [_application(machine, request.display) for machine in search_machines(request.catalogue(), q)]
    )


def _application(machine: Application, display: Display) -> Json:
    return {
        "slug": machine.slug,
        "name": machine.name_in(display.language),
        "industry": display.text(machine.industry),
        "load_class": machine.load_class,
        "lifting": machine.lifting or machine.carries_people,
        "carries_people": machine.carries_people,
        "factors": {
            "radicon": {"value": machine.load_class, "printed": machine.radicon_printed},
            "rx": {"value": machine.rx_fb, "printed": machine.rx_printed},
            "viva": {"value": machine.viva_sf, "printed": machine.viva_printed},
            "renold": {"value": machine.renold_fm, "printed": machine.renold_printed},
        },
    }
