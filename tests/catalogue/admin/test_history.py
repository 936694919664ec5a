import pytest

from catalogue.history.edits import edits_of
from catalogue.models import Change, Element, Hub, Size
from catalogue.snapshot import current_catalogue
from tests.support.admin_pages import page_of


def latest():
    return Change.objects.first()


def test_history_shows_who_why_before_and_after_with_the_inlines(editor, size):
    editor.save(page_of(size), {"mass_kg": "49", "hubs-0-max_bore_mm": "88", "change_reason": "<b>Weighed</b>"})
    assert (latest().author, latest().summary) == ("erin", "Size X611 07 changed: mass (kg), with 1 more row")
    for url in (page_of(size, "history"), page_of(latest())):
        page = editor.get(url).text
        for expected in ("erin", "&lt;b&gt;Weighed", "<del>48.5</del>", "<ins>49</ins>", "<del>90</del>"):
            assert expected in page


def test_undoing_an_edit_keeps_later_edits_of_other_figures(editor, size):
    editor.save(page_of(size), {"mass_kg": "49", "dimensions": ["Y", "1", ""]})
    first = latest()
    editor.save(page_of(size), {"gap_mm": "4", "dimensions": ["Y", "1", "", "Z", "2", ""]})
    assert editor.undo(first).status_code == 302
    now = Size.objects.get(pk=size.pk)
    assert (now.mass_kg, now.gap_mm, now.dimensions) == (48.5, 4, size.dimensions | {"Z": 2})
    assert "nothing to undo" in editor.get(page_of(first, "undo")).text


def test_looking_at_an_undo_changes_nothing(editor, size):
    editor.save(page_of(size), {"mass_kg": "49"})
    assert "<ins>48.5</ins>" in editor.get(page_of(latest(), "undo")).text
    assert (Size.objects.get(pk=size.pk).mass_kg, Change.objects.count()) == (49, 1)


@pytest.mark.database_engine
def test_a_deleted_size_comes_back_whole(editor):
    size = Size.objects.get_by_natural_key("HTB", "1200")
    revision = current_catalogue().revision
    editor.delete_row(size)
    assert current_catalogue().find_size("HTB", "1200") is None
    assert "Hub HTB 1200 Y" in editor.get(page_of(latest())).text
    editor.undo(latest())
    assert current_catalogue().revision == revision


def test_rows_deleted_together_come_back_together(editor):
    revision = current_catalogue().revision
    ids = list(Size.objects.filter(type__code="PM-SDW").values_list("pk", flat=True)[:3])
    editor.save(page_of(Size, "changelist"), {"action": "delete_selected", "_selected_action": ids, "post": "yes"})
    assert not Size.objects.filter(pk__in=ids).exists()
    editor.undo(Change.objects.get())
    assert current_catalogue().revision == revision


def test_undoing_an_addition_removes_it_and_can_itself_be_undone(editor, size):
    revision = current_catalogue().revision
    editor.save(page_of(size), {"_saveasnew": "1", "name": "07B"})
    assert [edit.verb for edit in edits_of(latest()) if edit.title == "Size X611 07B"] == ["added"]
    assert latest().summary.startswith("Size X611 07B added")
    editor.undo(latest())
    assert current_catalogue().revision == revision
    editor.undo(latest())
    assert len(current_catalogue().find_size("X611", "07B").hubs) == 2


def test_a_hub_cannot_come_back_before_its_size(editor):
    size = Size.objects.get_by_natural_key("HTB", "1200")
    editor.delete_row(size.hubs.first())
    hub_deletion = latest()
    editor.delete_row(size)
    assert "Undo that deletion first" in editor.get(page_of(hub_deletion, "undo")).text


@pytest.mark.database_engine
def test_a_row_cannot_come_back_once_its_name_is_taken(editor, size):
    hub = size.hubs.first()
    editor.delete_row(hub)
    Hub.objects.create(size=size, name=hub.name, source="Table 1")
    assert "another row now has its name" in editor.get(page_of(latest(), "undo")).text


def test_an_addition_that_is_in_use_cannot_be_undone(editor, size):
    editor.save(page_of(size.element_ratings.first().element), {"_saveasnew": "1", "code": "middle"})
    size.element_ratings.create(element=Element.objects.get(code="middle"), source="Table 1")
    assert "is now used by X611 07 middle" in editor.get(page_of(latest(), "undo")).text


def test_an_undo_passes_the_checks_too(editor, size):
    editor.save(page_of(size), {"hubs-0-max_bore_mm": "100"})
    widened = latest()
    editor.save(page_of(size), {"hubs-0-min_bore_mm": "95"})
    assert "cannot be above the maximum bore" in editor.get(page_of(widened, "undo")).text
