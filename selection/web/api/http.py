"""JSON in and out, and the one shape that every refusal has."""

import json
from collections.abc import Iterable
from typing import Any

import orjson
from django.http import HttpRequest, HttpResponse, JsonResponse

from selection.engine.text import Text
from selection.engine.validation import FieldError
from selection.presentation.display import current_display, plain_display

MAX_BODY_BYTES = 64 * 1024
MOST_ERRORS = 50
LONGEST_WHOLE_NUMBER = 1000
LONGEST_FIELD_NAME = 80


class Refused(Exception):
    def __init__(self, errors: Iterable[FieldError], status: int = 422) -> None:
        super().__init__()
        self.errors = list(errors)
        self.status = status


def read_json_object(request: HttpRequest) -> dict[str, Any]:
    body = b"" if _declared_bytes(request) > MAX_BODY_BYTES else request.read(MAX_BODY_BYTES + 1)
    if max(len(body), _declared_bytes(request)) > MAX_BODY_BYTES:
        message = Text("The request is larger than {limit} kB.", limit=MAX_BODY_BYTES // 1024)
        raise Refused([FieldError("body", message)], 413)
    try:
        # The standard parser, since it lets NaN through to be refused under its field's name.
        value = json.loads(body, object_pairs_hook=_without_repeats, parse_int=_whole_number)
    except (ValueError, RecursionError):
        raise Refused([FieldError("body", Text("This is not valid JSON."))], 400) from None
    if not isinstance(value, dict):
        raise Refused([FieldError("body", Text("This must be a JSON object."))])
    return value


def json_response(content: Any) -> HttpResponse:
    return HttpResponse(orjson.dumps(content), content_type="application/json")


def error_response(errors: Iterable[FieldError], status: int = 422) -> HttpResponse:
    display = plain_display(current_display().language)
    listed = [{"field": error.field[:LONGEST_FIELD_NAME], "message": display.text(error.message)} for error in errors]
    return JsonResponse({"errors": listed[:MOST_ERRORS]}, status=status)


def _declared_bytes(request: HttpRequest) -> int:
    declared = str(request.META.get("CONTENT_LENGTH") or "")
    return int(declared) if declared.isdecimal() else 0


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    values: dict[str, Any] = {}
    for name, value in pairs:
        if values.setdefault(name, value) is not value and values[name] != value:
            raise Refused([FieldError(name, Text("This is given twice, with different values."))])
    return values


def _whole_number(digits: str) -> float:
    """Python refuses to read thousands of digits; as a float they are refused under their field's name."""
    return int(digits) if len(digits) < LONGEST_WHOLE_NUMBER else float(digits)
