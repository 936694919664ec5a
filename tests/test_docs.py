import io
import re
from pathlib import Path

import pytest
from django.core.management import call_command

from selection.engine.validation import DUTY_FIELDS

CHECKOUT = Path(__file__).resolve().parents[1]
DOCS = CHECKOUT / "docs"
PAGES = [CHECKOUT / "README.md", *sorted(DOCS.glob("*.md"))]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text())
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text()
    assert [page.name for page in PAGES[1:] if f"(docs/{page.name})" not in readme] == []


def test_the_api_page_names_every_field():
    assert set(DUTY_FIELDS) <= set(re.findall(r"`(\w+)`", (DOCS / "api.md").read_text()))


def test_the_corrected_figures_are_those_shipped(db):
    listed = io.StringIO()
    call_command("list_corrections", stdout=listed)
    assert (DOCS / "corrected-figures.md").read_text() == listed.getvalue(), "Run: manage.py list_corrections"
