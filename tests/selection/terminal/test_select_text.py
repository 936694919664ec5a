import io
import json

import pytest
from django.core.management import CommandError, call_command

pytestmark = pytest.mark.usefixtures("db")

TWO_POWERS = "Replacing a 30 kW motor with a 37 kW one on our fan, 980 rpm"


def select(*arguments):
    output, notes = io.StringIO(), io.StringIO()
    call_command("select", "--json", *arguments, stdout=output, stderr=notes)
    return json.loads(output.getvalue()), notes.getvalue()


def test_a_text_selects_as_its_flags_would_and_accounts_for_its_words():
    answer, notes = select("--text", "Hammer mill, 75hp at 1780 rpm, jams often")
    assert answer == select("--application", "hammer-mill", "--power", "75 hp", "--speed", "1780 rpm")[0]
    assert "“75hp” → Power: 75 hp = 55.93 kW" in notes
    assert "may bear on safety: jams often" in notes


def test_a_question_stops_it_and_names_the_flags_that_answer_it():
    with pytest.raises(CommandError, match="--power '30 kW'\n  --power '37 kW'") as refusal:
        select("--text", TWO_POWERS)
    assert refusal.value.returncode == 2
    answer, _ = select("--text", TWO_POWERS, "--power", "37", "--speed", "990")
    assert (answer["duty"]["power_kw"], answer["duty"]["speed_rpm"]) == (37, 990)
    assert answer["assumptions"][0].startswith("Driven machine assumed")


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252", "utf-16"])
def test_a_saved_mail_comes_on_standard_input(monkeypatch, encoding):
    mail = "Guten Tag,\r\nHammermühle, 7,5 kW, 1.450 U/min, Motorwelle Ø 38\r\nGrüße".encode(encoding)
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(mail)))
    duty = select("--text", "-")[0]["duty"]
    assert [duty[name] for name in ("application", "speed_rpm", "driving_shaft_mm")] == ["hammer-mill", 1450, 38]
