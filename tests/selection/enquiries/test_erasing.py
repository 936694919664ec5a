from pathlib import Path

import pytest
from django.apps import apps
from django.db import connection

from selection.enquiries import mail
from selection.enquiries.models import Enquiry
from tests.support.enquiries import CONTACT, form_url, make_enquiry
from tests.support.pages import words
from tests.support.server import wait_until

MARK = "zyxwv"


def marked_rows():
    """In every table, and inside what is compressed."""
    rows = [row for model in apps.get_models() for row in model._base_manager.values_list()]
    rows += [enquiry.selection.contents for enquiry in Enquiry.objects.all()]
    return [row for row in rows if MARK in repr(row)]


@pytest.mark.django_db(transaction=True)
def test_erasing_leaves_the_details_nowhere(client, sales, mail_server):
    details = {name: f"{MARK}{index}" for index, name in enumerate([*CONTACT, "name"])}
    mail_server.reply = f"550 {MARK}@example.com is not welcome"
    with mail_server:
        client.post(form_url("/enquiry/new/", customer=MARK, tag=MARK), details | {"email": f"{MARK}@example.com"})
        wait_until(lambda: Enquiry.objects.get().mail_state == "failed")
    enquiry = Enquiry.objects.get()
    sales.post(f"{enquiry.get_absolute_url()}note/", {"text": f"Rang {MARK}"})
    sales.get(f"{enquiry.get_absolute_url()}erase/")
    assert len(marked_rows()) == 3

    page = sales.post(f"{enquiry.get_absolute_url()}erase/", follow=True)
    assert "were erased on" in page.text
    assert marked_rows() == []
    assert mail.send(enquiry.pk, interrupted=True) is None
    assert "X611 07" in words(client.get(enquiry.selection.get_absolute_url()))
    if connection.vendor == "sqlite":
        database = Path(connection.settings_dict["NAME"])
        assert not [file for file in database.parent.glob(f"{database.name}*") if MARK.encode() in file.read_bytes()]


@pytest.mark.parametrize(("fields", "kept"), [({}, 2), ({"others": "on"}, 1)])
def test_the_same_customers_other_enquiries_are_erased_on_request(sales, fields, kept):
    first = make_enquiry()
    second = make_enquiry(first.selection, email=CONTACT["email"].upper())
    make_enquiry(first.selection, email="another@example.com")
    assert f"with this address {second} Erase" in words(sales.get(f"{first.get_absolute_url()}erase/"))
    sales.post(f"{first.get_absolute_url()}erase/", fields)
    assert Enquiry.objects.exclude(email="").count() == kept
