import pytest

from catalogue.models import Change
from tests.support.admin_pages import Editor, boxes, page_of


@pytest.fixture
def save_after_colleague(editor, size):
    """The editor opens the page, a colleague saves, and then the editor does."""

    def save(theirs, mine):
        opened = editor.get(page_of(size))
        Editor("colleague").save(page_of(size), theirs)
        return editor.submit(page_of(size), mine, opened=opened)

    return save


def stored(size):
    size.refresh_from_db()
    return size


def bores(size):
    return list(size.hubs.values_list("max_bore_mm", flat=True))


def test_each_changes_only_the_boxes_they_touched(save_after_colleague, size):
    theirs = {"max_speed_rpm": "2000", "offered": None, "hubs-0-max_bore_mm": "88"}
    mine = {"mass_kg": "49", "hubs-0-length_mm": "99", "still_printed": "on", "change_reason": "Weighed."}
    assert save_after_colleague(theirs, mine).status_code == 302
    assert (stored(size).max_speed_rpm, size.offered, size.mass_kg) == (2000, False, 49)
    assert size.hubs.values_list("max_bore_mm", "length_mm")[0] == (88, 99)
    assert "mass_kg" in size.corrections and "max_speed_rpm" not in size.corrections


def test_where_both_changed_a_box_the_second_is_shown_the_first_value(save_after_colleague, editor, size):
    warned = save_after_colleague({"hubs-0-max_bore_mm": "88", "gap_mm": "4"}, {"hubs-0-max_bore_mm": "89"})
    assert "colleague changed this after you opened the page: it is now 88." in warned.text
    assert bores(size) == [88, 90]
    assert editor.submit(page_of(size), opened=warned).status_code == 302
    assert (bores(size), stored(size).gap_mm) == ([89, 90], 4)


def test_a_colleagues_figure_outlasts_a_page_that_was_refused_for_something_else(save_after_colleague, editor, size):
    refused = save_after_colleague({"gap_mm": "4"}, {"mass_kg": "x"})
    assert editor.submit(page_of(size), {"mass_kg": "49"}, opened=refused).status_code == 302
    assert (stored(size).gap_mm, size.mass_kg) == (4, 49)


def test_a_page_can_be_saved_after_a_colleague_deleted_one_of_its_parts(save_after_colleague, editor, size):
    warned = save_after_colleague({"hubs-0-DELETE": "on"}, {"hubs-1-max_bore_mm": "89"})
    assert "Hub X611 07 driving half was deleted by colleague" in warned.text
    assert boxes(warned)["hubs-0-max_bore_mm"] == ["89"]
    assert editor.submit(page_of(size), opened=warned).status_code == 302
    assert bores(size) == [89]


def test_a_page_sent_twice_makes_one_change(editor, size):
    opened, count = editor.get(page_of(size)), Change.objects.count()
    statuses = [editor.submit(page_of(size), {"mass_kg": "49"}, opened=opened).status_code for _ in range(2)]
    assert (statuses, Change.objects.count()) == ([302, 302], count + 1)
