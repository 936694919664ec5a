"""The first release's API operations, fields and flags still work, and mean what they meant."""

import io
import json
import shlex

import pytest
from django.core.management import call_command, get_commands, load_command_class

from tests.support.first_release import INTERFACE

pytestmark = pytest.mark.django_db


def field_paths(value, path=""):
    if isinstance(value, dict):
        return {path}.union(*(field_paths(inner, f"{path}.{name}") for name, inner in value.items()))
    return {path}.union(*(field_paths(inner, path) for inner in value)) if isinstance(value, list) else {path}


@pytest.mark.parametrize("call", INTERFACE["api"], ids=lambda call: call["operationId"])
def test_an_operation_keeps_its_id_and_its_fields(client, call):
    operation = client.get("/api/v1/openapi.json").json()["paths"][call["path"]][call["method"].lower()]
    assert operation["operationId"] == call["operationId"]
    body = call["body"]
    response = client.generic(call["method"], call["path"], json.dumps(body) if body else "", "application/json")
    assert response.status_code == 200, response.text
    assert set(call["answer_fields"]) - field_paths(response.json()) == set()
    if call["path"].endswith("/selections"):
        assert body.items() <= response.json()["duty"].items()


@pytest.mark.parametrize("name", sorted(INTERFACE["flags"].keys() - {"serve"}))
def test_a_command_keeps_its_flags(name):
    parser = load_command_class(get_commands()[name], name).create_parser("shaftwise", name)
    assert set(INTERFACE["flags"][name]) <= {flag for action in parser._actions for flag in action.option_strings}


def test_serve_keeps_its_flags(seeded_sqlite):
    assert set(INTERFACE["flags"]["serve"]) <= set(seeded_sqlite.run("serve", "--help").stdout.split())


@pytest.mark.parametrize(("flags", "duty"), INTERFACE["select"].items(), ids=range(len(INTERFACE["select"])))
def test_flags_give_the_duty_that_they_gave(flags, duty):
    output = io.StringIO()
    call_command("select", *shlex.split(flags), "--json", stdout=output)
    now = json.loads(output.getvalue())["duty"]
    # What was left open then may be worked out now, as a mill motor's shaft is from its frame.
    settled = {name: value for name, value in duty.items() if value is not None}
    assert {name: now[name] for name in settled} == settled
