"""A real SMTP server on loopback."""

import asyncio
import email
import email.policy

from aiosmtpd.controller import Controller

from tests.support.ports import free_port


class MailServer:
    """Down until entered with `with`. Give a site `.environment`."""

    def __init__(self):
        self.port = free_port()
        self.environment = {
            "SHAFTWISE_SMTP_HOST": "127.0.0.1",
            "SHAFTWISE_SMTP_PORT": str(self.port),
            "SHAFTWISE_SMTP_SECURITY": "none",
        }
        self.messages = []
        self.recipients = []
        # What it answers to a message and to QUIT, and how long it thinks about a message.
        self.reply, self.goodbye, self.delay_s = "250 OK", "221 Bye", 0
        self.raw = []
        # For aiosmtpd's SMTP.
        self.options = {}

    def __enter__(self):
        self._controller = Controller(
            self, "127.0.0.1", self.port, server_hostname="localhost", ready_timeout=60, **self.options
        )
        self._controller.start()
        return self

    def __exit__(self, *exception):
        self._controller.stop()

    async def handle_DATA(self, server, session, envelope):
        await asyncio.sleep(self.delay_s)
        if self.reply.startswith("250"):
            self.raw.append(envelope.content)
            self.recipients.append(envelope.rcpt_tos)
            self.messages.append(email.message_from_bytes(envelope.content, policy=email.policy.default))
        return self.reply

    async def handle_QUIT(self, server, session, envelope):
        return self.goodbye
