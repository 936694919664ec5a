"""Made-up messages, model-labelled: the people, firms and addresses in them do not exist.

In messages/, a case is its title, its text, and after "-->" the whole duty. There a name may be cut short, and a
machine too; "?name" is a question, and "!words" must be among the cautions.
"""

import shlex
from pathlib import Path

import pytest

from selection.answers.pasted.reading import read_pasted
from selection.engine.fields import DUTY_FIELDS, FIELDS
from selection.presentation.display import display_for


def cases():
    for path in sorted((Path(__file__).parent / "messages").glob("*.txt")):
        for case in path.read_text(encoding="utf-8").split("=== ")[1:]:
            title, _, rest = case.partition("\n")
            text, _, expected = rest.rpartition("\n--> ")
            yield pytest.param(text, shlex.split(expected), id=f"{path.stem}: {title}")


def full_name(short):
    return next(name for name in (*DUTY_FIELDS, *FIELDS) if name.startswith(short))


def expected_value(name, text, got):
    if FIELDS[name].limits:
        return pytest.approx(float(text), rel=1e-3)
    if FIELDS[name].kind == "flag":
        return text == "yes"
    if name == "makers":
        return tuple(text.split(","))
    return got if name != "flywheel" and text in str(got) else text


@pytest.mark.parametrize(("text", "expected"), list(cases()))
def test_a_message_gives_its_duty_and_nothing_else(catalogue, text, expected):
    pasted = read_pasted(text, catalogue, display_for())
    duty = pasted.duty_values(pasted.reading())
    if "driving_shaft_length_mm" not in pasted.found:
        # A frame's.
        duty.pop("driving_shaft_length_mm", None)
    answers = {
        full_name(short): value for short, is_answer, value in (each.partition("=") for each in expected) if is_answer
    }
    assert duty == {name: expected_value(name, value, duty.get(name)) for name, value in answers.items()}
    assert {question.field for question in pasted.questions} == {full_name(e[1:]) for e in expected if e[0] == "?"}
    assert [each for each in expected if each[0] == "!" and each[1:] not in " ".join(pasted.cautions)] == []
