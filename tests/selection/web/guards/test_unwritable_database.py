"""The site while its database can be read but not written, as on a full disk."""

from contextlib import contextmanager
from datetime import date

import pytest
from django.contrib.auth.models import Group, User
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from django.urls import reverse
from django.utils import timezone

from sales.models import Quotation
from selection.batch.models import KEPT_FOR, Upload
from selection.enquiries.models import Enquiry
from tests.support.enquiries import CONTACT, form_url, make_enquiry, make_saved
from tests.support.lists import CLEAN
from tests.support.prices import make_price_list
from tests.support.quotations import make_quotation
from tests.support.visitor import hidden_fields

pytestmark = pytest.mark.django_db(transaction=True)


@pytest.fixture(autouse=True)
def counted(settings):
    settings.RATE_LIMITS = dict.fromkeys(settings.RATE_LIMITS, (100, 60))


@contextmanager
def unwritable():
    switch = "PRAGMA query_only" if connection.vendor == "sqlite" else "SET default_transaction_read_only"
    with connection.cursor() as cursor:
        cursor.execute(f"{switch} = true")
        try:
            yield
        finally:
            cursor.execute(f"{switch} = false")


def assert_not_sent(response, *typed):
    assert response.status_code == 503
    assert [text for text in ("Not sent", *typed) if text not in response.text] == []


def test_a_selection_or_an_enquiry_stays_as_typed_and_can_be_sent_later(client, caplog):
    forms = {
        form_url("/saved/new/"): {"name": "Conveyor 2"},
        form_url("/enquiry/new/"): CONTACT,
        f"{make_saved().get_absolute_url()}enquiry/": CONTACT,
    }
    for url, typed in forms.items():
        with unwritable():
            assert_not_sent(client.post(url, typed), *typed.values())
        assert client.post(url, typed).status_code == 302
    assert Enquiry.objects.count() == 2
    assert "could not be stored" in caplog.text


def test_a_list_and_its_corrections_stay_as_typed(client):
    preview = client.post("/lists/", {"text": CLEAN}).url
    columns = {field.name: field.value() or "" for field in client.get(preview).context["form"]}
    columns["column-4"] = "driven_shaft_mm"
    Upload.objects.create(content=b"", created=timezone.now() - 2 * KEPT_FOR)
    with unwritable():
        assert_not_sent(client.post("/lists/", {"text": CLEAN}), CLEAN)
        assert_not_sent(client.post(preview, columns | {"start": "1"}), 'value="driven_shaft_mm" selected')


def test_a_large_file_needs_no_room_on_disk_to_be_answered(client, settings, tmp_path):
    settings.FILE_UPLOAD_TEMP_DIR = tmp_path / "missing"
    file = SimpleUploadedFile("list.csv", (CLEAN + f"{'P' * 3000},11,1480,ID fan,38\n" * 1000).encode())
    with unwritable():
        assert_not_sent(client.post("/lists/", {"file": file}))


def test_downloads_go_uncounted(client):
    urls = (f"{make_saved().get_absolute_url()}?format=pdf", reverse("list-template"))
    with unwritable():
        assert [client.get(url).status_code for url in urls] == [200, 200]


@pytest.mark.parametrize("page", ["login", "admin:login"])
def test_nobody_logs_in_and_the_page_says_why_without_the_password(client, page):
    client.raise_request_exception = False
    with unwritable():
        response = client.post(reverse(page), {"username": "sales", "password": "a long password"})
    assert response.status_code == 503
    assert ("full or out of reach" in response.text, "a long password" in response.text) == (True, False)


def test_any_other_form_comes_back_ready_to_send_again(csrf_client):
    csrf_client.raise_request_exception = False
    csrf_client.force_login(User.objects.create_superuser("admin"))
    enquiry, typed = make_enquiry(), '"Größe" <b>\n& more'
    token = {"csrfmiddlewaretoken": hidden_fields(csrf_client.get("/desk/").text)["csrfmiddlewaretoken"]}
    forms = {f"{enquiry.get_absolute_url()}note/": {"text": typed}, "/admin/auth/group/add/": {"name": "Visitors"}}
    for url, fields in forms.items():
        with unwritable():
            response = csrf_client.post(url, token | fields)
        assert_not_sent(response)
        assert csrf_client.post(url, hidden_fields(response.text)).status_code == 302
    assert (enquiry.notes.get().text, Group.objects.filter(name="Visitors").count()) == (typed, 1)


def test_a_list_in_progress_waits_and_goes_on_later(client):
    client.raise_request_exception = False
    preview = client.post("/lists/", {"text": CLEAN}).url
    columns = {field.name: field.value() or "" for field in client.get(preview).context["form"]}
    results = client.post(preview, columns | {"start": "1"}).url
    with unwritable():
        response = client.get(results)
    assert (response.status_code, "Nothing that was stored before is lost." in response.text) == (503, True)
    assert client.get(f"{results}?format=csv").status_code == 200


def test_the_desk_can_be_read_though_a_quotation_is_due_to_expire(sales):
    make_price_list()
    quotation = make_quotation(make_enquiry())
    Quotation.objects.update(valid_until=date(2020, 1, 1))
    with unwritable():
        assert {sales.get(url).status_code for url in ("/desk/", quotation.get_absolute_url())} == {200}
