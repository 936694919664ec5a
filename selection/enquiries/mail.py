"""Mails stored enquiries to the company. A worker claims an enquiry in the database first, so no two send the same."""

import logging
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

from django.conf import settings
from django.core.mail import EmailMessage
from django.db import connection, transaction
from django.db.models import Q, QuerySet
from django.template.loader import render_to_string
from django.utils import timezone, translation

from catalogue.snapshot import current_catalogue
from selection.enquiries.frozen.in_brief import coupling_name, duty_line, shafts_line, verdict_label
from selection.enquiries.frozen.open_points import points_today, with_shafts
from selection.enquiries.models import MAIL_CLAIM_LASTS, Enquiry, Mailed
from selection.enquiries.smtp import Unacknowledged, hand_over, with_ascii_domain
from selection.presentation.display import display_for

Mail = Mailed.Mail
Row = TypeVar("Row", bound=Mailed)
NO_SERVER = "No mail server is set up. Whoever runs this site can add one."
NO_RECIPIENT = "The company has no e-mail address. An admin can set one under Company."
NO_ANSWER = "The mail server took the message and did not answer, so it may have arrived."
LONGEST_ERROR = 500

logger = logging.getLogger(__name__)
# Off the request's thread, so that a slow mail server keeps no customer waiting.
_outbox = ThreadPoolExecutor(max_workers=1, thread_name_prefix="mail")


def send_once_stored(enquiry: Enquiry) -> None:
    transaction.on_commit(lambda: in_background(lambda: send(enquiry.pk), f"Enquiry {enquiry}"))


def unsent(interrupted: bool = False) -> Q:
    """An `interrupted` mail may have gone out, so only a person decides to send it again."""
    owed = Q(mail_state__in=(Mail.WAITING, Mail.FAILED))
    if interrupted:
        is_over = Q(mail_tried_at__lt=timezone.now() - MAIL_CLAIM_LASTS) | ~Q(mail_error="")
        owed |= Q(mail_state=Mail.SENDING) & is_over
    return owed


def send(pk: int, interrupted: bool = False) -> str | None:
    """As `attempt`."""
    return attempt(Enquiry.objects.filter(pk=pk), _deliver, interrupted)


def attempt(row: QuerySet[Row], deliver: Callable[[Row], str], interrupted: bool = False) -> str | None:
    """Returns "" once it is sent, the reason if it failed, or `None` if it was not this worker's to send."""
    now = timezone.now()
    # Erasing takes the claim away, so a server's reply that quotes the customer is not stored after it.
    claim = row.filter(mail_state=Mail.SENDING, mail_tried_at=now)
    is_claimed = row.filter(unsent(interrupted)).update(mail_state=Mail.SENDING, mail_tried_at=now, mail_error="")
    if not (claimed := is_claimed and claim.first()):
        return None
    failed_state = Mail.FAILED
    try:
        error = deliver(claimed)
    except Unacknowledged:
        failed_state, error = Mail.SENDING, NO_ANSWER
    except (OSError, ValueError) as failure:
        error = " ".join(f"{type(failure).__name__}: {failure}".replace("\0", "").split())[:LONGEST_ERROR]
    if error:
        claim.update(mail_state=failed_state, mail_error=error)
        logger.warning("%s %s is stored but not mailed. The sales desk shows why.", row.model.__name__, claimed)
    else:
        row.update(mail_state=Mail.SENT, mail_error="")
    return error


def in_background(sending: Callable[[], object], name: str) -> None:
    def run() -> None:
        try:
            sending()
        except Exception:
            logger.exception("%s is stored, but mailing it broke off.", name)
        finally:
            connection.close()

    _outbox.submit(run)


def message_id(kind: str, submission: str) -> str:
    """The same for every attempt, so that a mailbox can tell a repeat."""
    domain = with_ascii_domain(settings.DEFAULT_FROM_EMAIL).rpartition("@")[2].rstrip(">")
    return f"<{kind}.{submission[:32]}@{domain}>"


def _deliver(enquiry: Enquiry) -> str:
    if not settings.EMAIL_HOST:
        return NO_SERVER
    if not (recipient := current_catalogue().company.email):
        return NO_RECIPIENT
    hand_over(_message(enquiry, recipient))
    return ""


def _message(enquiry: Enquiry, recipient: str) -> EmailMessage:
    """Of what the customer typed, only the checked address goes into a header."""
    display, saved = display_for(), enquiry.selection
    duty = duty_line(saved.summary, display) if saved else "no duty given"
    context = {
        "enquiry": enquiry,
        "duty": duty,
        "coupling": coupling_name(enquiry.picked) if enquiry.picked else "",
        "verdict": display.text(verdict_label(enquiry.picked["verdict"])) if enquiry.picked else "",
        "site_url": settings.SITE_URL or enquiry.site_url,
    }
    if saved:
        catalogue = current_catalogue()
        given = with_shafts(enquiry, catalogue)
        context |= {
            "shafts": shafts_line(saved.summary, display),
            "points": points_today(saved.summary, enquiry.picked, catalogue, display),
            "with_shafts": [display.text(line) for line in given.lines] if given else [],
        }
    with translation.override("en"):
        body = render_to_string("enquiries/mail.txt", context)
    headers = {"Message-ID": message_id("enquiry", enquiry.submission), "Auto-Submitted": "auto-generated"}
    subject = " ".join(f"Enquiry {enquiry}: {context['coupling'] or duty}".split())
    return EmailMessage(subject, body, to=[recipient], reply_to=[enquiry.email], headers=headers)
