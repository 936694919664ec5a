import pytest
from django.test import Client

from selection.enquiries import mail
from selection.enquiries.models import Enquiry, SavedSelection
from tests.support.enquiries import CONTACT, at_once, form_url, make_enquiry, make_saved
from tests.support.pages import words
from tests.support.server import wait_until
from tests.support.visitor import hidden_fields

pytestmark = pytest.mark.django_db

ENQUIRE = form_url("/enquiry/new/")


def test_one_form_saves_and_enquires_and_a_double_click_makes_one(csrf_client):
    fields = hidden_fields(csrf_client.get(ENQUIRE).text) | CONTACT | {"pick": "X611", "quantity": "4"}
    first, second = (csrf_client.post(ENQUIRE, fields, follow=True) for _ in range(2))
    enquiry = Enquiry.objects.get()
    assert (enquiry.quantity, enquiry.picked["designation"], enquiry.status) == (4, "X611 07", "new")
    assert SavedSelection.objects.count() == 1
    assert f"Its number is {enquiry}." in words(first) and f"Its number is {enquiry}." in words(second)


@pytest.mark.django_db(transaction=True)
def test_requests_that_race_make_one_enquiry_and_one_mail(mail_server):
    with mail_server:
        links = at_once(lambda: Client().post(ENQUIRE, CONTACT | {"key": "one showing"}).url, times=4)
        wait_until(lambda: Enquiry.objects.get().mail_state == "sent")
    assert len(set(links)) == SavedSelection.objects.count() == len(mail_server.messages) == 1


def test_contact_details_are_on_no_public_page_even_for_staff(client, sales):
    enquiry = make_enquiry()
    link = enquiry.selection.get_absolute_url()
    for path in ("", f"?enquiry={enquiry.pk}", "?format=json", "?format=pdf", "sheets/1/", "enquiry/"):
        for reader in (client, sales):
            response = reader.get(link + path)
            shown = words(response) if "pdf" in path else response.text
            assert response.status_code == 200
            assert not [detail for detail in CONTACT.values() if detail in shown]


def test_thanks_are_shown_only_for_an_enquiry_of_that_selection(client):
    enquiry, other = make_enquiry(), make_saved()
    assert "Thank you" not in client.get(f"{other.get_absolute_url()}?enquiry={enquiry.pk}").text


@pytest.mark.database_engine
def test_each_error_names_its_field_and_everything_typed_is_kept(client):
    link = f"{make_saved().get_absolute_url()}enquiry/"
    faults = [
        ("contact_name", " \0 "),
        ("company", "x" * 121),
        ("email", "nobody"),
        ("email", "a@example.com\r\nBcc: b@example.com"),
        ("email", "A <a@example.com>, B <b@example.com>"),
        ("email", "=?utf-8?q?a=0Ab?=@example.com"),
        ("quantity", "0"),
        ("quantity", "1.000"),
        ("quantity", "9" * 5000),
        ("pick", "999"),
    ]
    for name, text in faults:
        response = client.post(link, CONTACT | {"pick": "9", name: text})
        assert (response.status_code, list(response.context["form"].errors)) == (422, [name]), text
        assert all(detail in response.text for field, detail in CONTACT.items() if field != name)
        assert ('value="9" checked' in response.text) == (name != "pick")
    assert not Enquiry.objects.exists()


@pytest.mark.database_engine
def test_pasted_text_is_stored_as_clean_text_would_be():
    saved = make_saved()
    for pasted in (" a@example.com\u200b", "mailto:a@example.com", "Customer, Test <a@example.com>"):
        assert make_enquiry(saved, email=pasted).email == "a@example.com"
    enquiry = make_enquiry(saved, contact_name="Mu\u0308ller\0\r\n GmbH", message="One\0\r\nTwo\u202e", quantity=" ")
    assert (enquiry.contact_name, enquiry.message, enquiry.quantity) == ("Müller GmbH", "One\nTwo", 1)


def test_past_the_rate_limit_the_form_comes_back_as_typed(client, settings):
    settings.RATE_LIMITS = settings.RATE_LIMITS | {"write": (1, 3600)}
    assert client.post(ENQUIRE, {}).status_code == 422
    assert client.post(ENQUIRE, CONTACT).status_code == 302
    refusal = client.post(ENQUIRE, CONTACT)
    assert (refusal.status_code, Enquiry.objects.count()) == (429, 1)
    assert int(refusal["Retry-After"]) > 3000
    assert all(detail in refusal.text for detail in CONTACT.values())


@pytest.mark.database_engine
def test_a_selection_is_not_kept_without_its_enquiry(client, monkeypatch):
    monkeypatch.setattr(mail, "send_once_stored", lambda enquiry: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        client.post(ENQUIRE, CONTACT)
    assert not SavedSelection.objects.exists()
