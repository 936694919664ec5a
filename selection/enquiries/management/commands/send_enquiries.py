from argparse import ArgumentParser
from typing import Any

from django.core.management.base import BaseCommand, CommandError
from django.db.models import QuerySet

from selection.enquiries import mail
from selection.enquiries.models import Enquiry


class Command(BaseCommand):
    help = "Mails every stored enquiry that has not been mailed. Safe to run at any time, and twice at once."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument(
            "--interrupted",
            action="store_true",
            help="also send those whose sending broke off, which may have arrived already",
        )

    def rows(self) -> QuerySet[Any]:
        return Enquiry.objects.only("pk")

    def send(self, pk: int, interrupted: bool) -> str | None:
        return mail.send(pk, interrupted)

    def handle(self, *args: Any, interrupted: bool, **options: Any) -> None:
        owed = list(self.rows().filter(mail.unsent(interrupted)).order_by("pk"))
        errors = {row: self.send(row.pk, interrupted) for row in owed}
        self.stdout.write(f"Sent: {list(errors.values()).count('')}.")
        problems = [f"{row}: {error}" for row, error in errors.items() if error and error != mail.NO_ANSWER]
        problems += [
            f"{row}: sending was interrupted, so it may have arrived. To send it again, add --interrupted."
            for row in self.rows().filter(mail.unsent(interrupted=True), mail_state=Enquiry.Mail.SENDING)
        ]
        if mail.NO_SERVER in errors.values():
            problems.append("Set SHAFTWISE_SMTP_HOST.")
        if problems:
            raise CommandError("\n".join(["Not sent:", *problems]))
