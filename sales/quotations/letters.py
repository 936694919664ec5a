"""E-mails about a quotation. Each is stored first, then claimed and retried as an enquiry's is."""

from functools import partial

from django.conf import settings
from django.core.mail import EmailMessage
from django.db import transaction
from django.http import HttpRequest

from catalogue.snapshot import current_catalogue
from sales.models import Letter, Quotation
from sales.quotations import files
from sales.quotations.wording import customer_display, day
from selection.engine.text import Text
from selection.enquiries import mail, smtp


def suggested_words(quotation: Quotation, author: str, company: str) -> str:
    say = customer_display(quotation).text
    greeting = (
        Text("Dear {name},", name=quotation.contact_name) if quotation.contact_name else Text("Dear Sir or Madam,")
    )
    thanks = Text("Thank you for your enquiry. Our quotation is attached.")
    return "\n\n".join((say(greeting), say(thanks), "\n".join((say(Text("Kind regards")), author, company))))


def write_to_customer(
    request: HttpRequest, quotation: Quotation, submission: str, recipient: str, words: str
) -> Letter:
    display = customer_display(quotation)
    link = Text(
        "You can see the quotation, accept it or ask a question here, until {day}:",
        day=day(quotation.valid_until, display),
    )
    values = {
        "quotation": quotation,
        "recipient": recipient,
        "reply_to": getattr(request.user, "email", ""),
        "subject": ": ".join(filter(None, (f"{display.text(Text('Quotation'))} {quotation}", quotation.subject))),
        "body": f"{words}\n\n{display.text(link)}\n{absolute(request, quotation.private_url)}\n",
    }
    return Letter.objects.get_or_create(submission=submission, defaults=values)[0]


def tell_company(request: HttpRequest, quotation: Quotation, news: str, words: str) -> None:
    """In English, as an enquiry's mail is. Nothing that the customer typed goes into a header."""
    body = f"{words}\n\nAt the sales desk: {absolute(request, quotation.get_absolute_url())}\n"
    subject = f"Quotation {quotation}: {news}"
    letter = quotation.letters.create(is_to_customer=False, reply_to=quotation.email, subject=subject, body=body)
    transaction.on_commit(partial(mail.in_background, partial(send, letter.pk), str(letter)))


def send(pk: int, interrupted: bool = False) -> str | None:
    """As `mail.attempt`."""
    return mail.attempt(Letter.objects.filter(pk=pk), _deliver, interrupted)


def absolute(request: HttpRequest, path: str) -> str:
    return settings.SITE_URL + path if settings.SITE_URL else request.build_absolute_uri(path)


def _deliver(letter: Letter) -> str:
    company_address = current_catalogue().company.email
    if not settings.EMAIL_HOST:
        return mail.NO_SERVER
    if not (recipient := letter.recipient or company_address):
        return mail.NO_RECIPIENT
    message = EmailMessage(
        letter.subject,
        letter.body,
        to=[recipient],
        reply_to=list(filter(None, [letter.reply_to or company_address])),
        headers={"Message-ID": mail.message_id("quotation", letter.submission)},
    )
    if letter.is_to_customer:
        for format_, media_type in files.MEDIA_TYPES.items():
            message.attach(f"{letter.quotation}.{format_}", files.as_issued(letter.quotation, format_), media_type)
    smtp.hand_over(message)
    return ""
