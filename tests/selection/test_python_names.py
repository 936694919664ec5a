import re
import subprocess
import sys
from importlib import import_module
from pathlib import Path

import pytest

from selection.engine.fields import must_be_declared
from selection.old_names import MOVED
from selection.web.wizard.steps import Group

MANUAL = Path(__file__).parents[2] / "docs" / "python.md"


@pytest.mark.parametrize("old_name", MOVED)
def test_an_old_module_name_gives_the_very_objects_of_its_new_home(old_name):
    old = import_module(old_name)
    assert old.__name__ == old_name
    for home in map(import_module, MOVED[old_name]):
        own = {name: value for name, value in vars(home).items() if getattr(value, "__module__", "") == home.__name__}
        assert all(getattr(old, name) is value for name, value in own.items())


def test_a_script_with_the_first_releases_imports_runs(catalogue):
    from selection.api.answer import answer_json
    from selection.display import display_for
    from selection.sheets.code_reading import read_code
    from selection.sheets.order_codes import find_by_code
    from selection.sheets.pdf import pdf_bytes

    from selection.engine.selector import select
    from selection.engine.validation import make_duty
    from selection.sheets.report import report_document

    duty = make_duty({"power_kw": 11, "speed_rpm": 1460, "load_class": "uniform", "driving_shaft_mm": 42}, catalogue)
    selection, display = select(duty, catalogue), display_for("en")
    assert answer_json(selection, catalogue, display)["duty"]["power_kw"] == 11
    assert pdf_bytes(report_document(selection, catalogue, display)).startswith(b"%PDF")
    assert find_by_code("X611 07", catalogue) == read_code("X611 07", catalogue) == "/sheets/X611/07/"


def test_the_manuals_example_prints_what_it_says(site):
    example = re.search(r"```python\n(.*?)```", MANUAL.read_text(), re.DOTALL)[1]
    ran = subprocess.run([sys.executable, "-c", example], env=site.environment, capture_output=True, text=True)
    assert ran.stdout.splitlines()[:1] == re.findall(r"  # (.*)", example), ran.stderr


def test_a_name_that_is_not_declared_is_an_error():
    must_be_declared("humidity_percent")
    with pytest.raises(LookupError, match="humidty_percent"):
        Group(("humidty_percent",))
