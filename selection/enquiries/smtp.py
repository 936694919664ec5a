"""Hands one message to the mail server, in a form that any server takes."""

import re
import smtplib
from base64 import b64encode
from contextlib import suppress
from email.charset import QP, Charset
from encodings import idna
from typing import Any

from django.conf import settings
from django.core.mail import EmailMessage
from django.core.mail.backends.smtp import EmailBackend

# Plain ASCII on the wire, since not every server takes 8-bit text.
QUOTED_UTF8 = Charset("utf-8")
QUOTED_UTF8.body_encoding = QP
AUTH_GO_ON, AUTH_ACCEPTED = 334, 235


class Unacknowledged(Exception):
    """The server was given the message and did not answer, so it may deliver it."""


def hand_over(message: EmailMessage) -> None:
    message.encoding = QUOTED_UTF8
    message.from_email = with_ascii_domain(message.from_email)
    message.to, message.reply_to = ([*map(with_ascii_domain, each)] for each in (message.to, message.reply_to))
    server = _Backend()
    try:
        server.open()
        server.send_messages([message])
    finally:
        # The mail has been taken or refused by now, however the server says goodbye.
        with suppress(smtplib.SMTPException, OSError):
            server.close()


def with_ascii_domain(address: str) -> str:
    """Python follows IDNA 2003, which turns straße.de into strasse.de, another owner's domain."""
    return re.sub(r"(?<=@)[^@>]+(?=>?$)", lambda domain: ".".join(map(_ascii, idna.dots.split(domain[0]))), address)


def _ascii(label: str) -> str:
    # IDNA 2008 keeps these four, and otherwise agrees.
    label = re.sub("[^ßς\u200c\u200d]+", lambda part: idna.nameprep(part[0]), label.replace("ẞ", "ß"))
    return label if label.isascii() else f"xn--{label.encode('punycode').decode()}"


class _Client(smtplib.SMTP):
    def login(self, user: str, password: str, **options: Any) -> tuple[int, bytes]:
        """smtplib's own takes only ASCII, where RFC 4616 says UTF-8."""
        if (user + password).isascii():
            return super().login(user, password, **options)
        self.ehlo_or_helo_if_needed()
        has_plain = "PLAIN" in self.esmtp_features.get("auth", "").upper().split()
        code, reply = self.docmd("AUTH", "PLAIN" if has_plain else "LOGIN")
        for answer in [f"\0{user}\0{password}"] if has_plain else [user, password]:
            if code == AUTH_GO_ON:
                code, reply = self.docmd(b64encode(answer.encode()).decode())
        if code != AUTH_ACCEPTED:
            raise smtplib.SMTPAuthenticationError(code, reply)
        return code, reply

    def data(self, msg: Any) -> tuple[int, bytes]:
        if self.sock:
            self.sock.settimeout(settings.MAIL_ACKNOWLEDGED_WITHIN_S)
        try:
            return super().data(msg)
        except smtplib.SMTPServerDisconnected as error:
            raise Unacknowledged from error
        finally:
            if self.sock:
                self.sock.settimeout(self.timeout)


class _TlsClient(_Client, smtplib.SMTP_SSL):
    pass


class _Backend(EmailBackend):
    @property
    def connection_class(self) -> type[smtplib.SMTP]:
        return _TlsClient if self.use_ssl else _Client
