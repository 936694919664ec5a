from datetime import timedelta

import pytest
from aiosmtpd.smtp import AuthResult
from django.core.management import CommandError, call_command
from django.utils import timezone

from catalogue.models import Company
from selection.enquiries import mail
from selection.enquiries.models import Enquiry
from tests.support.enquiries import CONTACT, at_once, make_enquiry
from tests.support.pages import words
from tests.support.server import wait_until


def retry(sales, enquiry):
    return words(sales.post(f"{enquiry.get_absolute_url()}retry/", follow=True))


def test_the_mail_goes_to_the_company_and_a_reply_to_the_customer(mail_server, settings):
    settings.SITE_URL = "https://couplings.example.org"
    enquiry = make_enquiry(quantity=4)
    with mail_server:
        call_command("send_enquiries")
        call_command("send_enquiries")
    (message,) = mail_server.messages
    assert mail_server.recipients == [["sales@example.org"]]
    assert (message["Reply-To"], message["Subject"]) == (CONTACT["email"], f"Enquiry {enquiry}: Radicon X611 07")
    link = f"https://couplings.example.org/saved/{enquiry.selection.token}/"
    for part in (*CONTACT.values(), "25\u00a0kW at 200\u00a0rpm", "X61107M075M065-", "Quantity: 4", link):
        assert part in message.get_content()


def test_markup_and_header_breaks_stay_text(mail_server):
    text = "Bcc: other@example.com\r\n.\r\n<b>Größe</b> & 泵 " + "x" * 2000
    make_enquiry(contact_name="A\r\nBcc: other@example.com", email="a@müller.example", message=text)
    with mail_server:
        call_command("send_enquiries")
    (message,) = mail_server.messages
    assert mail_server.recipients == [["sales@example.org"]]
    assert message["Reply-To"] == "a@xn--mller-kva.example"
    assert "other@" not in str(message.items())
    assert message.get_content_type() == "text/plain"
    assert text in message.get_content()


def test_a_failure_shows_in_the_inbox_and_the_button_sends_once(mail_server, sales):
    enquiry = make_enquiry()
    with pytest.raises(CommandError, match=f"{enquiry}: ConnectionRefusedError"):
        call_command("send_enquiries")
    assert "1 enquiry is stored but has not been e-mailed." in words(sales.get("/desk/"))
    with mail_server:
        mail_server.reply = "451 Try later"
        assert "Try later" in retry(sales, enquiry)
        mail_server.reply = "250 OK"
        assert "The e-mail has been sent." in retry(sales, enquiry)
        assert "Nothing was sent again" in retry(sales, enquiry)
    assert len(mail_server.messages) == 1
    assert "not been e-mailed" not in words(sales.get("/desk/"))


def test_missing_settings_are_named(mail_server, sales, settings):
    enquiry = make_enquiry()
    Company.objects.update(email="")
    assert "The company has no e-mail address." in retry(sales, enquiry)
    settings.EMAIL_HOST = ""
    page = retry(sales, enquiry)
    assert ("No mail server is set up." in page, "SHAFTWISE" in page) == (True, False)
    with pytest.raises(CommandError, match="SHAFTWISE_SMTP_HOST"):
        call_command("send_enquiries")


def test_an_acknowledgement_is_awaited_for_longer_than_any_other_answer(mail_server, settings):
    settings.EMAIL_TIMEOUT, mail_server.delay_s = 2, 2.5
    enquiry = make_enquiry()
    with mail_server:
        assert mail.send(enquiry.pk) == ""


def test_a_mail_that_is_never_acknowledged_is_sent_again_only_when_a_person_asks(mail_server, sales, settings):
    enquiry = make_enquiry()
    with mail_server:
        settings.MAIL_ACKNOWLEDGED_WITHIN_S, mail_server.delay_s = 0.2, 600
        assert "may have arrived" in mail.send(enquiry.pk)
        settings.MAIL_ACKNOWLEDGED_WITHIN_S, mail_server.delay_s = 600, 0
        with pytest.raises(CommandError, match="--interrupted"):
            call_command("send_enquiries")
        assert mail_server.messages == []
        assert "may have arrived" in words(sales.get(enquiry.get_absolute_url()))
        assert "The e-mail has been sent." in retry(sales, enquiry)


@pytest.mark.filterwarnings("ignore:Requiring AUTH", "ignore:Session.login_data")
@pytest.mark.parametrize("password", ["plain", "Schlüssel€"])
@pytest.mark.parametrize("withheld", ["PLAIN", "LOGIN"])
def test_a_password_may_hold_any_letter(mail_server, settings, password, withheld):
    def check(server, session, envelope, mechanism, given):
        return AuthResult(success=given == (b"shaftwise", password.encode()), handled=False)

    mail_server.options = {
        "authenticator": check,
        "auth_required": True,
        "auth_require_tls": False,
        "auth_exclude_mechanism": [withheld],
    }
    enquiry = make_enquiry()
    with mail_server:
        settings.EMAIL_HOST_USER, settings.EMAIL_HOST_PASSWORD = "shaftwise", f"not {password}"
        assert "SMTPAuthenticationError" in mail.send(enquiry.pk)
        settings.EMAIL_HOST_PASSWORD = password
        assert mail.send(enquiry.pk) == ""


# The first two are the examples of Unicode Technical Standard 46, table 1.
@pytest.mark.parametrize(
    ("domain", "written"), [("faß", "xn--fa-hia"), ("βόλος", "xn--nxasmm1c"), ("MÜLLER", "xn--mller-kva")]
)
def test_the_mail_is_ascii_and_every_address_keeps_its_domain(mail_server, settings, domain, written):
    settings.DEFAULT_FROM_EMAIL = f"Größe <site@{domain}.example>"
    Company.objects.update(email=f"sales@{domain}.example")
    enquiry = make_enquiry(email=f"a@{domain}.example", message="Größe")
    with mail_server:
        assert mail.send(enquiry.pk) == ""
    (message,) = mail_server.messages
    assert (mail_server.raw[0].isascii(), "Größe" in message.get_content()) == (True, True)
    assert mail_server.recipients == [[f"sales@{written}.example"]]
    assert (message["Reply-To"], message["From"]) == (f"a@{written}.example", f"Größe <site@{written}.example>")


def test_a_mail_that_was_taken_counts_as_sent_whatever_follows(mail_server):
    enquiry = make_enquiry()
    mail_server.goodbye = "x" * 10_000
    with mail_server:
        assert mail.send(enquiry.pk) == ""
    assert Enquiry.objects.get().mail_state == "sent"


def test_an_interrupted_mail_is_sent_again_only_when_a_person_asks(mail_server, sales):
    enquiry = make_enquiry()
    Enquiry.objects.update(mail_state="sending", mail_tried_at=timezone.now())
    with mail_server:
        assert "Nothing was sent again" in retry(sales, enquiry)
        Enquiry.objects.update(mail_tried_at=timezone.now() - timedelta(minutes=31))
        assert "may have arrived" in words(sales.get(enquiry.get_absolute_url()))
        with pytest.raises(CommandError, match="--interrupted"):
            call_command("send_enquiries")
        assert mail_server.messages == []
        call_command("send_enquiries", interrupted=True)
    assert len(mail_server.messages) == 1


@pytest.mark.django_db(transaction=True)
def test_workers_that_race_send_once(mail_server):
    enquiry = make_enquiry()
    wait_until(lambda: Enquiry.objects.get().mail_state == "failed")
    mail_server.delay_s = 0.2
    with mail_server:
        outcomes = at_once(lambda: mail.send(enquiry.pk, interrupted=True))
    assert outcomes.count("") == len(mail_server.messages) == 1
