import io
import re
import tomllib
from importlib.metadata import requires
from pathlib import Path

import pytest
from django.core.management import call_command
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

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


def test_the_deployment_page_names_every_variable():
    read = {name for path in CHECKOUT.glob("config/*.py") for name in re.findall(r"SHAFTWISE_\w+", path.read_text())}
    assert read == set(re.findall(r"SHAFTWISE_\w+", (DOCS / "deployment.md").read_text()))


def test_the_deployment_page_gives_every_dependency_a_licence():
    project = tomllib.loads((CHECKOUT / "pyproject.toml").read_text())["project"]
    waiting, needed = [*map(Requirement, project["dependencies"] + project["optional-dependencies"]["step"])], set()
    while waiting:
        package = waiting.pop()
        needed.add(canonicalize_name(package.name))
        for each in map(Requirement, requires(package.name) or ()):
            if not each.marker or any(each.marker.evaluate({"extra": extra}) for extra in ("", *package.extras)):
                waiting.append(each)
    licences = (DOCS / "deployment.md").read_text().partition("## Licences")[2]
    assert needed - set(re.findall(r"[\w-]+", licences)) == set()
