import io

import pytest
from openpyxl import load_workbook

from catalogue.models import Size
from sales import forms
from selection.enquiries.models import Project, ProjectItem, SavedSelection
from tests.support.enquiries import make_project, make_saved
from tests.support.pages import words
from tests.support.visitor import hidden_fields

pytestmark = pytest.mark.django_db


def filing_url(saved):
    return f"/desk/selections/{saved.token}/file/"


def workbook(sales, project, query=""):
    response = sales.get(f"{project.get_absolute_url()}schedule/?format=xlsx{query}")
    return load_workbook(io.BytesIO(response.content))


def lines(book):
    header, *rows = book.worksheets[0].values
    return [dict(zip(header, row, strict=True)) for row in rows]


@pytest.mark.database_engine
def test_a_double_click_files_once_and_the_project_is_offered_next_time(sales):
    saved = make_saved()
    fields = {"key": "one showing", "new_project": "Quarry", "tag": "CV-1", "quantity": 3, "pick": saved.pick}
    for _ in range(2):
        page = sales.post(filing_url(saved), fields, follow=True)
    project = Project.objects.get()
    assert "CV-1 Conveyor 1 25 kW at 200 rpm 3 × Radicon X611 07 X61107M075M065-" in words(page)
    assert f'<option value="{project.pk}" selected>' in sales.get(filing_url(saved)).text
    sales.post(filing_url(saved), {"project": project.pk, "tag": "CV-2"})
    assert sorted(project.items.values_list("tag", "quantity")) == [("CV-1", 3), ("CV-2", 1)]


def test_filing_needs_one_project_with_room(sales, monkeypatch):
    monkeypatch.setattr(forms, "MOST_ITEMS", 1)
    saved = make_saved()
    project = make_project(saved)
    for fields, said in (
        ({}, "Either choose"),
        ({"project": project.pk, "new_project": "Both"}, "Either choose"),
        ({"project": project.pk}, "holds at most 1"),
    ):
        response = sales.post(filing_url(saved), fields | {"tag": "CV-7"})
        assert response.status_code == 422
        assert said in response.text and 'value="CV-7"' in response.text
    assert (Project.objects.count(), ProjectItem.objects.count()) == (1, 1)


def test_a_project_is_started_once_and_renamed_without_losing_anothers_edit(sales):
    for _ in range(2):
        address = sales.post("/desk/projects/", {"key": "one showing", "name": "Quarry"}).url
    seen = hidden_fields(sales.get(address).text)
    sales.post(address, seen | {"name": "Quarry", "reference": "Q-17"})
    sales.post(address, seen | {"name": "North quarry", "reference": ""})
    assert sales.post(address, seen | {"name": "South quarry"}).status_code == 409
    assert Project.objects.values_list("name", "reference").get() == ("North quarry", "Q-17")


def test_lines_are_edited_and_removed_and_the_selection_is_kept(sales):
    project = make_project(tags=["CV-1", "CV-2"])
    item = project.items.get(tag="CV-1")
    address = f"/desk/items/{item.pk}/"
    seen = hidden_fields(sales.get(address).text)
    sales.post(address, seen | {"tag": "CV-1", "quantity": 5, "pick": item.pick})
    sales.post(address, seen | {"tag": "CV-3", "quantity": 1, "pick": 1})
    assert project.items.values_list("tag", "quantity", "pick").get(pk=item.pk) == ("CV-3", 5, 1)

    assert [sales.post(f"{address}remove/").url for _ in range(2)] == [project.get_absolute_url()] * 2
    assert [item.tag for item in project.items.all()] == ["CV-2"]
    sales.post(f"{project.get_absolute_url()}delete/")
    assert (Project.objects.count(), SavedSelection.objects.count()) == (0, 1)


@pytest.mark.database_engine
def test_the_workbook_lists_by_tag_with_figures_and_totals(sales):
    project = make_project(tags=["CV-10", "", "cv-9"])
    project.items.filter(tag="CV-10").update(quantity=4)
    project.items.filter(tag="").update(pick=None)
    book = workbook(sales, project)
    first, second, unchosen = lines(book)
    assert (first["Tag"], second["Tag"], unchosen["Coupling"]) == ("cv-9", "CV-10", "Not chosen yet")
    assert (first["Power (kW)"], first["Diameter (mm)"], first["Mass (kg)"]) == (25, 279, 48.5)
    assert list(book["Totals"].values)[1:] == [("Radicon", "X611 07", "X61107M075M065-", 5)]
    assert lines(workbook(sales, project, "&units=us"))[0]["Diameter (in)"] == pytest.approx(279 / 25.4, abs=1e-4)


def test_formulas_and_markup_stay_text(sales):
    project = make_project(make_saved("@SUM(A1)"), '=1+1 "<b>x</b>"', tags=["=HYPERLINK(B1)"])
    book = workbook(sales, project)
    (line,) = lines(book)
    assert (line["Tag"], line["Selection"], line["Project"]) == ("=HYPERLINK(B1)", "@SUM(A1)", project.name)
    assert {cell.data_type for row in book.worksheets[0] for cell in row} == {"s", "n"}
    for address in (project.get_absolute_url(), "/desk/projects/", f"{project.get_absolute_url()}delete/"):
        assert project.name in words(sales.get(address))
    assert project.name in words(sales.get(f"{project.get_absolute_url()}schedule/?format=pdf"))


def test_the_pdf_holds_every_line_in_any_script(sales):
    tags = [f"CV-{number}" for number in range(60)]
    project = make_project(make_saved("Насос"), "冷却水泵", tags)
    text = words(sales.get(f"{project.get_absolute_url()}schedule/?format=pdf"))
    assert all(f"{tag} Насос" in text for tag in tags)
    assert "冷却水泵" in text
    assert "X61107M075M065- 60" in text


@pytest.mark.parametrize(
    ("edit", "said"),
    [
        ({"rating_kw_per_100rpm": 27}, "is now “Unsuitable”"),
        ({"offered": False}, "no longer on offer"),
        ({"length_mm": 205}, "diameter or length has changed"),
    ],
)
def test_a_coupling_that_has_changed_is_flagged_and_left_out_of_the_totals(sales, edit, said):
    project = make_project()
    Size.objects.filter(type__code="X611", name="07").update(**edit)
    book = workbook(sales, project)
    assert said in lines(book)[0]["Changed since it was saved"]
    assert lines(book)[0]["Verdict"] == "Select again"
    assert book["Totals"].max_row == 1
    assert said in words(sales.get(project.get_absolute_url()))
    assert said in words(sales.get(f"{project.get_absolute_url()}schedule/"))


def test_an_empty_project_has_an_empty_schedule(sales):
    project = Project.objects.create(name="…")
    assert lines(workbook(sales, project)) == []
    assert "Couplings 0" in words(sales.get(f"{project.get_absolute_url()}schedule/"))
