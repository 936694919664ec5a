from typing import Any

from django.http import HttpResponse
from ninja import Field, Router, Schema

from selection.answers.pasted.reading import MAX_PASTED_LENGTH, Pasted, read_pasted
from selection.answers.pasted.report import what_was_read
from selection.answers.problems import Unreadable
from selection.engine.text import Text
from selection.engine.validation import FieldError
from selection.presentation.display import Display, plain_display
from selection.presentation.links import route, with_query
from selection.web.api import schemas
from selection.web.api.http import Refused, json_response, read_json_object
from selection.web.middleware import VisitorRequest

REQUEST = {
    "type": "object",
    "properties": {
        "text": {"type": "string", "maxLength": MAX_PASTED_LENGTH, "description": "A sentence or an e-mail."}
    },
    "required": ["text"],
    "additionalProperties": False,
    "examples": [{"text": "55 kW motor at 1480 rpm driving a centrifugal pump, shafts 65 and 60 mm"}],
}

router = Router()


class ReadAnswer(Schema):
    field: str
    value: str
    words: str = Field(description="Those of the text that gave it.")
    remarks: list[str]


class ReadingChoice(Schema):
    label: str
    answers: dict[str, str] = Field(description="To add to results_url, or to give to shaftwise select.")


class ReadingQuestion(Schema):
    field: str
    message: str
    words: str
    choices: list[ReadingChoice]


class ReadingOmission(Schema):
    field: str
    message: str


class TextReading(Schema):
    duty: dict[str, Any] = Field(description="For POST /selections: only what the text gives and no question is about.")
    read: list[ReadAnswer]
    questions: list[ReadingQuestion]
    missing: list[ReadingOmission] = Field(description="What a selection needs and the text does not give.")
    assumptions: list[str] = Field(description="What in duty the text only suggests.")
    unread: list[str] = Field(description="The words that gave no answer, those in cautions first.")
    cautions: list[str] = Field(description="The unread words that may bear on safety.")
    results_url: str


@router.post(
    "/readings",
    operation_id="selection_api_readings_create_reading",
    response={200: TextReading, frozenset({400, 413, 422}): schemas.Errors},
    openapi_extra=schemas.json_body(REQUEST),
    summary="Read a duty from a text",
)
def create_reading(request: VisitorRequest) -> HttpResponse:
    """Finds the duty in a sentence or an e-mail, in English, German or Italian. The text is not kept."""
    values = read_json_object(request)
    errors = [FieldError(name, Text("There is no such field.")) for name in values if name != "text"]
    if not isinstance(values.get("text"), str):
        errors.append(FieldError("text", Text("This must be text.")))
    if errors:
        raise Refused(errors)
    display = plain_display(request.display.language)
    try:
        return json_response(_reading_json(read_pasted(values["text"], request.catalogue(), display), display))
    except Unreadable as problem:
        raise Refused([FieldError("text", problem.message)]) from None


def _reading_json(pasted: Pasted, display: Display) -> dict[str, Any]:
    reading, say = pasted.reading(), display.text
    remarks = [finding.remark for finding in pasted.found.values()]
    return {
        "duty": pasted.duty_values(reading),
        "read": [
            {"field": read.name, "value": say(read.value), "words": read.words, "remarks": [*map(say, read.remarks)]}
            for read in what_was_read(pasted, reading)
        ],
        "questions": [
            {
                "field": question.field,
                "message": say(question.message),
                "words": question.words,
                "choices": [{"label": say(option.label), "answers": option.answers} for option in question.options],
            }
            for question in pasted.questions
        ],
        "missing": [{"field": error.field, "message": say(error.message)} for error in pasted.missing(reading)],
        "assumptions": [*map(say, dict.fromkeys([*reading.assumptions, *filter(None, remarks)]))],
        "unread": [*pasted.cautions, *pasted.unused],
        "cautions": pasted.cautions,
        "results_url": with_query(route("results"), pasted.query()),
    }
