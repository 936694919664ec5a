from typing import Any

from django.db.models import QuerySet

from sales.models import Letter
from sales.quotations import letters
from sales.quotations.states import expire_overdue
from selection.enquiries.management.commands import send_enquiries


class Command(send_enquiries.Command):
    help = "Mails every stored e-mail about a quotation that has not gone. Safe to run at any time, and twice at once."

    def rows(self) -> QuerySet[Any]:
        expire_overdue()
        return Letter.objects.all()

    def send(self, pk: int, interrupted: bool) -> str | None:
        return letters.send(pk, interrupted)
