import pytest
from django.contrib.auth.models import Permission
from django.core.files.uploadedfile import SimpleUploadedFile

from catalogue.models import Change, Size
from tabular.reading import read_sheets
from tests.support.admin_pages import Editor, page_of

IMPORT = "/admin/catalogue/size/import/"


def preview(editor, text):
    return editor.submit(IMPORT, {"file": SimpleUploadedFile("sizes.csv", text.encode())})


def mass_of(size):
    return Size.objects.get(pk=size.pk).mass_kg


def test_an_export_holds_the_rows_that_the_list_shows(editor, size):
    response = editor.get("/admin/catalogue/size/export/xlsx/", {"type__id__exact": size.type_id, "q": "07"})
    assert response.headers["Content-Disposition"] == 'attachment; filename="sizes.xlsx"'
    assert [row.cells[:2] for row in read_sheets(response.content)[0].rows] == [("type", "name"), ("X611", "07")]


@pytest.mark.database_engine
def test_an_import_is_previewed_confirmed_once_and_undone(editor, size):
    page = preview(editor, "type,name,mass_kg\nX611,07,49\n")
    assert "<del>48.5</del>" in page.text and "<ins>49</ins>" in page.text
    assert mass_of(size) == 48.5
    editor.submit(IMPORT, opened=page)
    assert mass_of(size) == 49
    assert "already been used" in editor.submit(IMPORT, opened=page).text
    change = Change.objects.get()
    assert (change.author, change.summary) == ("erin", "Import of sizes from sizes.csv")
    editor.undo(change)
    assert mass_of(size) == 48.5


def test_what_is_confirmed_is_what_was_previewed(editor, size):
    page = preview(editor, "type,name,mass_kg\nX611,07,49\n")
    editor.save(page_of(size), {"mass_kg": "50"})
    again = editor.submit(IMPORT, opened=page)
    assert "no longer what you previewed" in again.text and "<del>50</del>" in again.text
    assert mass_of(size) == 50


def test_errors_are_listed_by_row_and_column(editor):
    page = preview(editor, "type,name,mass_kg\nX611,07,<i>\n")
    assert "<td>2</td><td>C (mass_kg)</td><td>“&lt;i&gt;” is not a number" in page.text


def test_an_import_cannot_add_for_someone_who_may_only_change(db):
    changer = Editor(group=None)
    changer.user.user_permissions.add(Permission.objects.get(codename="change_size"))
    assert preview(changer, "type,name,source\nX611,21,Table 1\n").status_code == 403
