"""Follows docs/adding-a-maker.md both ways, with the guide's own example."""

import json
import re
from pathlib import Path

import pytest

from catalogue.models import CouplingType, Maker, Range, Size
from catalogue.seeding import seed_catalogue
from tests.support.admin_pages import page_of

GUIDE = Path(__file__).parents[2] / "docs" / "adding-a-maker.md"
EXAMPLE = re.search(r"```jsonl\n(.*?)```", GUIDE.read_text(), re.DOTALL)[1]
MAKER, RANGE, TYPE, *SIZES_AND_HUBS = (json.loads(line)["fields"] for line in EXAMPLE.splitlines())
SIZES, HUBS = SIZES_AND_HUBS[:2], SIZES_AND_HUBS[2:]


@pytest.fixture
def assert_selected(db, client):
    def check():
        duty = {"power_kw": 11, "speed_rpm": 1460, "load_class": "uniform", "driving_shaft_mm": 42}
        candidates = client.post("/api/v1/selections", duty, content_type="application/json").json()["candidates"]
        [found] = [candidate for candidate in candidates if candidate["type"] == "FX"]
        assert (found["maker"], found["size"], found["verdict"]) == ("Example Drives", "20", "suitable")
        assert "FX 20" in client.get(found["sheet_url"]).text
        assert client.get(found["sheet_url"] + "&format=svg").status_code == 200

    return check


def typed(fields, prefix=""):
    return {prefix + name: value for name, value in fields.items() if not isinstance(value, list | dict)}


def follow(editor, row, link_text):
    return re.search(rf'href="([^"]+)">{link_text}<', editor.get(page_of(row)).text)[1]


def test_as_fixtures(assert_selected, settings, tmp_path):
    (tmp_path / "example.jsonl").write_text(EXAMPLE)
    settings.FIXTURE_DIRS = [*settings.FIXTURE_DIRS, tmp_path]
    assert +seed_catalogue() == {"added": 7}
    assert_selected()


def test_in_admin(assert_selected, editor):
    editor.save(page_of(Maker, "add"), typed(MAKER))
    editor.save(follow(editor, Maker.objects.get(slug="example"), "Add a range"), typed(RANGE))
    letters = {"column_letters": [text for entry in TYPE["column_letters"].items() for text in entry]}
    editor.save(follow(editor, Range.objects.get(slug="flex"), "Add a type"), typed(TYPE) | letters)
    one_hub = {"hubs-TOTAL_FORMS": 1, "hubs-0-side": "both", "hubs-0-position": 0}
    add_size = follow(editor, CouplingType.objects.get(code="FX"), "Add a size")
    editor.save(add_size, typed(SIZES[1]) | one_hub | typed(HUBS[1], "hubs-0-") | {"hubs-0-source": ""})
    larger = Size.objects.get_by_natural_key("FX", "20")
    editor.save(page_of(larger), typed(SIZES[0]) | typed(HUBS[0], "hubs-0-") | {"_saveasnew": "1"})
    assert [size.name for size in larger.type.sizes.all()] == ["10", "20"]
    assert larger.hubs.get().source == larger.source
    assert_selected()
