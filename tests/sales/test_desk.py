import re

import pytest
from django.contrib.auth.models import Group, Permission, User
from django.core.management.sql import emit_post_migrate_signal
from django.db import connection
from django.test import Client
from django.test.utils import CaptureQueriesContext

from catalogue.seeding.editors import EDITORS
from selection.enquiries.access import SALES_ENGINEERS
from selection.enquiries.models import Enquiry, Note, SavedSelection, new_token
from tests.support.enquiries import at_once, make_enquiry, make_project, make_saved, sales_engineer
from tests.support.pages import words
from tests.support.visitor import hidden_fields

pytestmark = [pytest.mark.django_db, pytest.mark.database_engine]


def listed(client, **filters):
    return [int(pk) for pk in re.findall(r'href="/desk/enquiries/(\d+)/"', client.get("/desk/", filters).text)]


def test_staff_status_and_editing_the_catalogue_open_nothing(client):
    address = make_enquiry().get_absolute_url()
    assert client.get(address).url == f"/desk/login/?next={address}"
    editor = User.objects.create_user("editor", is_staff=True)
    editor.groups.add(Group.objects.get(name=EDITORS))
    client.force_login(editor)
    assert [client.get(address).status_code, client.post(f"{address}erase/").status_code] == [403, 403]


def test_an_admin_adds_a_sales_engineer_in_one_form(client):
    client.force_login(User.objects.create_superuser("admin"))
    password, group = "correct-horse-42", Group.objects.get(name=SALES_ENGINEERS)
    fields = {"username": "new", "password1": password, "password2": password, "groups": [group.pk]}
    assert client.post("/admin/auth/user/add/", fields).status_code == 302

    new = Client()
    inbox = new.post("/desk/login/", {"username": "new", "password": password}, follow=True)
    assert "No enquiries yet" in inbox.text
    assert "no-store" in inbox["Cache-Control"]
    change = {"old_password": password, "new_password1": "battery-staple-7", "new_password2": "battery-staple-7"}
    assert "has been changed" in new.post("/desk/password/", change, follow=True).text
    assert new.post("/desk/logout/").url == "/desk/login/"
    assert new.get("/desk/").status_code == 302


def test_wrong_passwords_lock_out(client):
    sales_engineer(password="right")
    for password in ("wrong",) * 5 + ("right",):
        response = client.post("/desk/login/", {"username": "sales", "password": password})
    assert response.status_code == 429


def test_migrating_restores_the_groups_permission_and_keeps_an_admins():
    group = Group.objects.get(name=SALES_ENGINEERS)
    group.permissions.set(Permission.objects.filter(codename="view_size"))
    emit_post_migrate_signal(0, False, "default")
    assert {"use_desk", "change_pricelist", "view_size"} <= {
        permission.codename for permission in group.permissions.all()
    }


def test_search_and_filters(sales):
    plain, pumps = make_enquiry(), make_saved("Pumps", pick="X622")
    other = make_enquiry(pumps, contact_name="Müller Насос", company="100% Öl", phone="0113 496 0123")
    sales.post(other.get_absolute_url(), {"status": "won", "owner": sales.user.pk})
    sales.post(f"{other.get_absolute_url()}note/", {"text": "Wants stainless"})
    make_project(pumps, "Harbour", tags=["P-101"])

    searches = ["MÜLLER", "muller ol", "насос", "%", "01134960123", "stainless", "x622", "pumps", "harbour", "p-101"]
    for search in (*searches, str(other), f"https://example.org{pumps.get_absolute_url()}", "pum\0ps"):
        assert listed(sales, q=search) == [other.pk], search
    assert listed(sales, q="muller quarries") == listed(sales, q="9" * 30) == []
    assert listed(sales, status="won") == listed(sales, owner="me") == listed(sales, owner=sales.user.pk) == [other.pk]
    assert listed(sales, status="open") == listed(sales, owner="nobody") == [plain.pk]
    assert listed(sales, status="\0", owner="x", page="x") == [other.pk, plain.pk]
    assert "Conveyor 1" not in sales.get("/desk/selections/", {"q": "harbour"}).text
    assert "Harbour" in sales.get("/desk/projects/", {"q": "p-101"}).text


def test_paging_keeps_the_filters(sales):
    saved = make_saved()
    pks = [make_enquiry(saved).pk for _ in range(26)]
    assert 'href="?q=quarries&amp;page=2"' in sales.get("/desk/?q=quarries").text
    assert listed(sales) + listed(sales, page=2) == pks[::-1]


def test_no_page_makes_a_query_for_each_row(sales):
    enquiry = make_enquiry()
    project = make_project(enquiry.selection)
    pages = ["/desk/", "/desk/selections/", "/desk/projects/", enquiry.get_absolute_url(), project.get_absolute_url()]
    pages += [f"{project.get_absolute_url()}schedule/?format={format_}" for format_ in ("pdf", "xlsx")]

    def counts():
        for page in pages:
            with CaptureQueriesContext(connection) as queries:
                assert sales.get(page).status_code == 200
            yield len(queries)

    before = list(counts())
    for number in range(4):
        user, copy = sales_engineer(f"user {number}"), SavedSelection.objects.first()
        copy.pk, copy.token, copy.submission, copy.saved_by = None, new_token(), new_token(), user
        copy.save()
        Enquiry.objects.filter(pk=make_enquiry(copy).pk).update(owner=user)
        Note.objects.create(enquiry=enquiry, author="A", text="B")
        project.items.create(selection=copy, pick=1)
        make_project(enquiry.selection)
    assert list(counts()) == before


def test_two_people_changing_different_fields_both_count(sales):
    address = make_enquiry().get_absolute_url()
    seen = {"seen": hidden_fields(sales.get(address).text)["seen"]}
    sales.post(address, seen | {"status": "quoted", "owner": ""})
    sales.post(address, seen | {"status": "new", "owner": sales.user.pk})
    assert Enquiry.objects.values_list("status", "owner").get() == ("quoted", sales.user.pk)


def test_the_second_to_change_a_field_is_told_and_may_then_replace_it(sales):
    address = make_enquiry().get_absolute_url()
    seen = {"seen": hidden_fields(sales.get(address).text)["seen"]}
    for _ in range(2):
        assert sales.post(address, seen | {"status": "won", "owner": sales.user.pk}).status_code == 302
    clash = sales.post(address, seen | {"status": "lost", "owner": ""})
    assert (clash.status_code, Enquiry.objects.get().status) == (409, "won")
    assert "Someone changed this to “Won”" in clash.text
    assert re.findall(r'<option value="(\w*)" selected', clash.text) == ["lost", str(sales.user.pk)]

    sales.post(address, {"seen": hidden_fields(clash.text)["seen"], "status": "lost", "owner": sales.user.pk})
    assert Enquiry.objects.values_list("status", "owner").get() == ("lost", sales.user.pk)


@pytest.mark.django_db(transaction=True)
def test_of_people_who_take_an_enquiry_at_once_one_gets_it():
    address, clients = make_enquiry().get_absolute_url(), []
    for number in range(4):
        clients.append((client := Client(), user := sales_engineer(f"user {number}")))
        client.force_login(user)
    seen = hidden_fields(client.get(address).text)["seen"]

    def take():
        client, user = clients.pop()
        return client.post(address, {"seen": seen, "status": "new", "owner": user.pk}).status_code, user.pk

    outcomes = sorted(at_once(take, times=4))
    assert [status for status, _ in outcomes] == [302, 409, 409, 409]
    assert Enquiry.objects.get().owner_id == outcomes[0][1]


def test_only_sales_engineers_can_be_owners_but_one_who_left_stays(sales):
    address, leaver = make_enquiry().get_absolute_url(), sales_engineer("leaver")
    for owner in (User.objects.create_user("editor", is_staff=True).pk, "\0", 10**30):
        assert sales.post(address, {"status": "new", "owner": owner, "seen": "[1"}).status_code == 422
    sales.post(address, {"status": "new", "owner": leaver.pk})
    User.objects.filter(pk=leaver.pk).update(is_active=False)
    assert sales.post(address, {"status": "won", "owner": leaver.pk}).status_code == 302


def test_a_note_is_added_once_stays_text_and_outlives_its_author(sales):
    markup = "<script>alert(1)</script>"
    address = make_enquiry(contact_name=markup, company=markup, phone=markup, message=markup).get_absolute_url()
    for _ in range(2):
        page = sales.post(f"{address}note/", {"key": "one showing", "text": markup}, follow=True)
    assert words(page).count(markup) == 5
    assert markup not in page.text + sales.get("/desk/").text + sales.get(f"{address}erase/").text
    too_long = sales.post(f"{address}note/", {"text": "y" * 5001})
    assert too_long.status_code == 422 and "y" * 5001 in too_long.text
    sales.user.delete()
    assert Note.objects.get().author == "sales"
