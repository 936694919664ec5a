"""The OpenAPI document, held against what the API does."""

import pytest

pytestmark = pytest.mark.django_db


def admits_null(schema):
    return "null" in schema.get("type", ["null"]) and None in schema.get("enum", [None])


def with_nulls(schema, value):
    """The value, with null for all that it leaves out."""
    if "properties" not in schema:
        return value
    for name, field in schema["properties"].items():
        assert admits_null(field) == (name not in schema.get("required", ())), name
    return {
        name: with_nulls(field, value[name]) if name in value else None for name, field in schema["properties"].items()
    }


@pytest.mark.parametrize("path", ["/api/v1/selections", "/api/v1/torsional-checks"])
def test_null_is_allowed_wherever_a_field_may_be_left_out(client, path):
    operation = client.get("/api/v1/openapi.json").json()["paths"][path]["post"]
    schema = operation["requestBody"]["content"]["application/json"]["schema"]
    (example,) = schema["examples"]
    plain, padded = (client.post(path, body, "application/json") for body in (example, with_nulls(schema, example)))
    assert (padded.status_code, padded.json()) == (200, plain.json())


def test_a_wrong_method_is_refused_in_json(client):
    for path, operations in client.get("/api/v1/openapi.json").json()["paths"].items():
        (method,) = map(str.upper, operations)
        response = client.put(path)
        assert (response.status_code, response["Allow"]) == (405, method)
        assert method in response.json()["errors"][0]["message"]
