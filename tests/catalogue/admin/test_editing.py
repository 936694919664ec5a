import re

import pytest
from django.contrib.auth.models import Permission
from django.test import Client

from catalogue.models import CATALOGUE_MODELS, Change, CouplingType, Factor, Range, Size
from catalogue.snapshot import current_catalogue
from tests.support.admin_pages import Editor, boxes, page_of


def selected_size(code="X611", name="07"):
    return current_catalogue().find_size(code, name)


@pytest.mark.parametrize("model", CATALOGUE_MODELS)
def test_every_field_is_on_the_form_and_saving_it_untouched_changes_nothing(editor, model):
    row = model.objects.exclude(corrections={}).last() or model.objects.first()
    assert str(row.pk) in editor.get(page_of(model, "changelist"), {"q": row.natural_key()[0], "all": ""}).text
    page = editor.get(page_of(row))
    shown = {*page.context["adminform"].form.fields, *page.context["adminform"].readonly_fields}
    # A factor's place is shown as the marked cell of its whole table.
    shown |= {"table", "row", "column"} if "whole_table" in shown else set()
    assert shown >= {field.name for field in model.data_fields()}
    assert not re.search(r"<style|\sstyle=|<script(?![^>]*\ssrc=)", page.text)
    assert editor.submit(page_of(row), opened=page).status_code == 302
    assert not Change.objects.exists()


def test_a_figure_typed_with_a_decimal_comma_shows_in_the_next_selection(editor, size):
    assert selected_size().mass_kg == 48.5
    editor.save(page_of(size), {"mass_kg": "49,25", "hubs-0-max_bore_mm": " 88,5"})
    assert (selected_size().mass_kg, selected_size().hubs[0].max_bore_mm) == (49.25, 88.5)


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        ({"max_speed_rpm": "2,295"}, "could be 2.295 or 2295"),
        ({"outside_diameter_mm": "1e200", "max_speed_rpm": "1e-300"}, "must be from 0.01 to 20000"),
        ({"mass_kg": "NaN"}, "is not a number"),
        ({"hubs-1-min_bore_mm": "95"}, "Hub X611 07 driven half: The minimum bore (mm), 95, cannot be above"),
        ({"dimensions": ["R", "M10", ""]}, "R: “M10” is not a number"),
        ({"dimensions": ["R", "1", "", "R", "2", ""]}, "is here twice"),
        ({"corrections": ["mass_kg", "4.85", "", ""]}, "needs the reason"),
        ({"name": "08"}, "already exists"),
        ({"still_printed": "on"}, "Say why the printed figure is wrong"),
    ],
)
def test_a_refused_page_says_why_keeps_what_was_typed_and_saves_nothing(editor, size, typed, message):
    page = editor.submit(page_of(size), typed | {"gap_mm": "3,5"})
    assert message in page.text
    assert boxes(page)["gap_mm"] == ["3,5"]
    assert selected_size().gap_mm == 3
    assert not Change.objects.exists()


def test_an_odd_figure_is_saved_once_it_has_a_reason(editor, size):
    refused = editor.submit(page_of(size), {"max_speed_rpm": "22950"})
    assert set(refused.context["adminform"].form.errors) == {"__all__", "max_speed_rpm", "odd_reason"}
    editor.submit(page_of(size), {"odd_reason": "A special build."}, opened=refused)
    assert selected_size().max_speed_rpm == 22950


@pytest.mark.database_engine
def test_dimensions_are_lengths_or_text(editor, size):
    editor.save(page_of(size), {"dimensions": ["Y", "30,5", "", "Q\x00", "8", "text", "", "", "text"]})
    assert Size.objects.get(pk=size.pk).dimensions == {"Y": 30.5, "Q": "8"}


def test_a_corrected_figure_keeps_its_first_printed_value(editor, size):
    for mass, reason in (("49", "Weighed."), ("50", "Weighed again.")):
        typed = {"mass_kg": mass, "hubs-0-max_bore_mm": "88", "still_printed": "on", "change_reason": reason}
        editor.save(page_of(size), typed)
    assert selected_size().corrections["mass_kg"] == {"printed": "48.5", "reason": "Weighed again."}
    assert selected_size().hubs[0].corrections["max_bore_mm"] == {"printed": "90", "reason": "Weighed."}


def test_save_as_new_copies_the_parts_and_places_the_size_by_its_rating(editor, size):
    typed = {"_saveasnew": "1", "name": "07B", "rating_kw_per_100rpm": "42", "nominal_torque_nm": "4011"}
    editor.save(page_of(size), typed)
    assert [one.name for one in current_catalogue().sizes["X611"]][5:10] == ["06", "07", "07B", "08", "09"]
    assert [len(selected_size(name=name).hubs) for name in ("07", "07B")] == [2, 2]
    assert len(selected_size(name="07B").element_ratings) == 2


def test_a_refused_copy_can_be_corrected_and_saved(editor, size):
    refused = editor.submit(page_of(size), {"_saveasnew": "1", "name": "07B", "hubs-0-min_bore_mm": "95"})
    assert "cannot be above the maximum bore" in refused.text
    editor.submit(page_of(size), {"_saveasnew": "1", "hubs-0-min_bore_mm": "45"}, opened=refused)
    assert [hub.min_bore_mm for hub in selected_size(name="07B").hubs] == [45, 55]
    assert len(selected_size().hubs) == 2


def test_a_size_shows_first_what_its_method_uses(editor):
    page = editor.get(page_of(Size, "add"), {"type": CouplingType.objects.get(code="V").pk, "rated_as": "x"})
    sections = {title: str(options["fields"]) for title, options in page.context["adminform"].fieldsets}
    assert "radial_swing_mm" in sections["What the Rex Viva method uses"]
    assert "rating_kw_per_100rpm" in sections["Figures that this method does not use"]


def test_ranges_are_withdrawn_and_offered_again(editor):
    ids = list(Range.objects.filter(slug__in=("rx", "gear")).values_list("pk", flat=True))
    editor.save(page_of(Range, "changelist"), {"action": "withdraw", "_selected_action": ids})
    assert {"rx", "gear"}.isdisjoint(current_catalogue().ranges)
    assert Change.objects.get().summary == "Ranges withdrawn: Gear, RX jaw"
    editor.save(page_of(Range, "changelist"), {"action": "offer", "_selected_action": ids})
    assert {"rx", "gear"} <= current_catalogue().ranges.keys()


def test_a_factor_can_be_changed_but_not_added_deleted_or_renamed(editor):
    factor = Factor.objects.get_by_natural_key("rx", "ft", "", "60")
    editor.save(page_of(factor), {"value": "1,5", "column": "61"})
    assert current_catalogue().factors["rx", "ft"].cells["", "60"] == 1.5
    assert editor.get(page_of(Factor, "add")).status_code == 403
    assert editor.get(page_of(factor, "delete")).status_code == 403
    assert editor.submit(page_of(factor), {"_saveasnew": "1"}).status_code == 403


def test_who_may_open_what(editor, size):
    editor.save(page_of(size), {"gap_mm": "4"})
    reading = [page_of(size), page_of(size, "history"), page_of(Size, "changelist") + "export/csv/", "/admin/health/"]
    reading.append(page_of(Change.objects.get()))
    writing = [page_of(Size, "import"), page_of(Change.objects.get(), "undo")]
    outsider, reader = Editor("outsider", group=None), Editor("reader", group=None)
    reader.user.user_permissions.set(Permission.objects.filter(codename__startswith="view_"))
    for url in reading + writing:
        statuses = [client.get(url).status_code for client in (Client(), outsider, reader, editor)]
        assert statuses == [302, 403, 200 if url in reading else 403, 200], url


def test_the_admin_stays_english(editor, size):
    assert "Save as new" in editor.get(page_of(size), headers={"Accept-Language": "de"}).text


def test_admin_shows_words_and_not_names_from_the_code(admin_client):
    factor = Factor.objects.get(method="gear", table="Fm", row="motor/under_3_h", column="uniform")
    for url in ("/admin/catalogue/factor/?table=Fm", f"/admin/catalogue/factor/{factor.pk}/change/"):
        page = admin_client.get(url).text
        assert ("motor, under 3 h" in page, "under_3_h" in page) == (True, False)
    assert "Axes" not in admin_client.get("/admin/").text
