from datetime import UTC, datetime, timedelta

import pytest
from django.contrib.sessions.models import Session
from django.core.management import call_command
from django.utils import timezone

from sales import retention
from sales.models import Quotation
from selection.enquiries.models import SavedSelection
from tests.support.enquiries import make_enquiry, make_project, make_saved
from tests.support.pages import words
from tests.support.server import Server, wait_until

pytestmark = [pytest.mark.django_db, pytest.mark.database_engine]


def names():
    return set(SavedSelection.objects.values_list("name", flat=True))


def copies(*names):
    saved = make_saved(names[0])
    for name in names[1:]:
        SavedSelection.objects.create(name=name, pick=1, summary=saved.summary, packed=saved.packed)
    return SavedSelection.objects.order_by("pk")


@pytest.fixture
def selections():
    saved = {each.name: each for each in copies("unused", "enquired", "filed", "quoted", "own", "recent", "other")}
    make_enquiry(saved["enquired"])
    make_project(saved["filed"])
    draft = Quotation.objects.create(language="en", currency="EUR", valid_until=timezone.localdate())
    draft.lines.create(position=1, selection=saved["quoted"])
    return saved


def test_only_old_unused_selections_of_visitors_expire_and_only_if_asked(selections, sales, settings, monkeypatch):
    monkeypatch.setattr(retention, "ROWS_AT_A_TIME", 1)
    SavedSelection.objects.update(created_at=timezone.now() - timedelta(days=30, hours=1))
    SavedSelection.objects.filter(name="recent").update(created_at=timezone.now() - timedelta(days=29, hours=23))
    SavedSelection.objects.filter(name="own").update(saved_by=sales.user)
    call_command("delete_expired")
    assert names() == set(selections)

    settings.RETENTION_DAYS = 30
    call_command("delete_expired")
    assert names() == {"enquired", "filed", "quoted", "own", "recent"}


def test_a_visitor_is_told_how_long_the_link_lasts(client, settings):
    saved = make_saved()
    SavedSelection.objects.update(created_at=datetime(2030, 1, 1, 12, tzinfo=UTC))
    assert "kept until" not in words(client.get(saved.get_absolute_url()))
    settings.RETENTION_DAYS = 30
    assert "kept until 31 Jan 2030" in words(client.get(saved.get_absolute_url()))
    make_enquiry(saved)
    assert "kept until" not in words(client.get(saved.get_absolute_url()))


def test_staff_delete_a_selection_that_nothing_uses(selections, sales):
    urls = {name: f"/desk/selections/{saved.token}/delete/" for name, saved in selections.items()}
    listed = sales.get("/desk/selections/").text
    assert {name for name, url in urls.items() if url not in listed} == {"enquired", "filed", "quoted"}
    for name in ("enquired", "filed", "quoted"):
        refused = sales.post(urls[name])
        assert (refused.status_code, "cannot be deleted" in refused.text) == (409, True)
    assert "goes for good" in sales.get(urls["unused"]).text
    assert [sales.post(urls["unused"]).status_code for _ in range(2)] == [302, 302]
    assert names() == set(selections) - {"unused"}


def test_only_expired_log_ins_are_deleted(sales):
    Session.objects.create(session_key="old", expire_date=timezone.now() - timedelta(minutes=1))
    call_command("delete_expired")
    assert Session.objects.get().pk == sales.session.session_key


def test_the_server_needs_no_cron(site):
    site.rows("INSERT INTO django_session VALUES ('old', '', '2020-01-01 00:00:00')")
    with Server(site):
        wait_until(lambda: not site.rows("SELECT 1 FROM django_session"), timeout_s=60)
