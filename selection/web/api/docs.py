"""The OpenAPI document as a page of the site: no script, so it works offline and under the strict CSP."""

import json
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from ninja import NinjaAPI
from ninja.openapi.docs import DocsBase

Schema = dict[str, Any]


class ReferencePage(DocsBase):
    def render_page(self, request: HttpRequest, api: NinjaAPI, **kwargs: Any) -> HttpResponse:
        document = api.get_openapi_schema()
        context = {
            "info": document["info"],
            "openapi_url": self.get_openapi_url(api, kwargs),
            "operations": [
                _operation(request, method, path, operation)
                for path, methods in document["paths"].items()
                for method, operation in methods.items()
            ],
            "shapes": {name: _fields(schema) for name, schema in document["components"]["schemas"].items()},
        }
        return render(request, "api/reference.html", context)


def _operation(request: HttpRequest, method: str, path: str, operation: Schema) -> Schema:
    body = _json_schema(operation.get("requestBody", {}))
    query = {parameter["name"]: parameter["schema"] for parameter in operation.get("parameters", ())}
    example = f"curl {request.build_absolute_uri(path)}"
    if body.get("examples"):
        example += f" \\\n  --json '{json.dumps(body['examples'][0])}'"
    return operation | {
        "method": method.upper(),
        "path": path,
        "example": example,
        "fields": _fields(body or {"properties": query}),
        "answers": {status: _kind(_json_schema(answer)) for status, answer in sorted(operation["responses"].items())},
    }


def _json_schema(holder: Schema) -> Schema:
    return holder.get("content", {}).get("application/json", {}).get("schema", {})


def _fields(schema: Schema) -> list[Schema]:
    return [
        {
            "name": name,
            "kind": _kind(field),
            "default": json.dumps(field["default"]) if "default" in field else "",
            "description": field.get("description", ""),
        }
        for name, field in schema.get("properties", {}).items()
    ]


def _kind(schema: Schema) -> str:
    if "$ref" in schema:
        return schema["$ref"].rpartition("/")[2]
    if "enum" in schema:
        return " | ".join(str(choice) for choice in schema["enum"] if choice is not None)
    if "anyOf" in schema:
        return " | ".join(map(_kind, schema["anyOf"]))
    if "items" in schema:
        return f"list of {_kind(schema['items'])}"
    # Any optional field may be null, which is said once.
    kind = schema["type"][0] if isinstance(schema.get("type"), list) else schema.get("type", "")
    if "minimum" in schema and "maximum" in schema:
        return f"{kind}, {schema['minimum']:.12g} to {schema['maximum']:.12g}"
    return kind
