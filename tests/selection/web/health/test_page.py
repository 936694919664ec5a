import pytest

from catalogue.models import Factor, Hub, Size
from tests.support.admin_pages import Editor, page_of


@pytest.fixture
def editor(db):
    return Editor()


def health(editor):
    return editor.get("/admin/health/")


def test_the_shipped_catalogue_agrees_with_all_eight_examples(editor):
    assert 'href="/admin/health/"' in editor.get("/admin/").text
    page = health(editor)
    assert page.text.count(">agrees<") == 8
    assert page.context["unexplained"] == []


def test_a_changed_factor_shows_in_the_example_that_uses_it(editor):
    editor.save(page_of(Factor.objects.get_by_natural_key("rx", "ft", "", "60")), {"value": "1.5"})
    page = health(editor).text
    assert page.count(">agrees<") == 7
    assert "ft is 1.5; the maker has 1.4." in page


def test_odd_figures_are_listed_with_or_without_their_reason(editor):
    size = Size.objects.get_by_natural_key("X611", "03")
    editor.save(page_of(size), {"max_speed_rpm": "37450", "odd_reason": "A special build."})
    Hub.objects.filter(size=size, side="driving").update(min_bore_mm=500)
    page = health(editor)
    assert "A special build." in page.text
    assert [(link["name"], finding.impossible) for finding, link in page.context["unexplained"]] == [
        ("X611 03 driving half", True)
    ]


def test_what_is_missing_is_listed_with_its_rows(editor):
    Size.objects.filter(type__code="V", name="110").update(radial_swing_mm=None)
    Hub.objects.filter(size__type__code="X611", size__name="03").delete()
    Size.objects.filter(type__code="HTB").update(offered=False)
    gaps = {what: [link["name"] for link in links] for what, links in health(editor).context["gaps"]}
    assert gaps["No radial dial swing Δr (mm)"] == ["V 110"]
    assert gaps["No hub for one of the shafts"] == ["X611 03"]
    assert gaps["A type with no size on offer"] == gaps["A range with nothing on offer"] == ["HTB"]
