from argparse import ArgumentParser
from typing import Any

from django.core.management.base import BaseCommand, CommandError

from selection.enquiries import mail
from selection.enquiries.models import Enquiry


class Command(BaseCommand):
    help = "Mails every stored enquiry that has not been mailed. Safe to run at any time, and twice at once."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument(
            "--interrupted",
            action="store_true",
            help="also send those whose worker died while sending, which may have arrived already",
        )

    def handle(self, *args: Any, interrupted: bool, **options: Any) -> None:
        owed = list(Enquiry.objects.filter(mail.unsent(interrupted)).order_by("pk").only("pk"))
        errors = {enquiry: mail.send(enquiry.pk, interrupted) for enquiry in owed}
        self.stdout.write(f"Sent: {list(errors.values()).count('')}.")
        problems = [f"{enquiry}: {error}" for enquiry, error in errors.items() if error]
        problems += [
            f"{enquiry}: sending was interrupted, so it may have arrived. To send it again, add --interrupted."
            for enquiry in Enquiry.objects.filter(mail.unsent(interrupted=True), mail_state=Enquiry.Mail.SENDING)
        ]
        if problems:
            raise CommandError("\n".join(["Not sent:", *problems]))
