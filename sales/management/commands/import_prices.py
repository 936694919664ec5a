from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.exceptions import ValidationError
from django.core.management.base import BaseCommand, CommandError

from catalogue.exchange.problems import ImportRefused
from catalogue.snapshot import current_catalogue
from sales.models import PriceList
from sales.money import read_currency
from sales.prices.exchange import apply_import, preview_import
from tabular.limits import MAX_BYTES


class Command(BaseCommand):
    help = "Adds, changes and removes a price list's prices from a CSV or XLSX file, all or nothing."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path, help="columns type, size, price; see docs/prices.md for the rest")
        parser.add_argument("--list", dest="name", required=True, help="the price list, which is made if it is new")
        parser.add_argument("--currency", default="", help="such as EUR; needed for a new list")
        parser.add_argument("--public", action="store_true", help="show the list's prices to every visitor")
        parser.add_argument("--preview", action="store_true", help="print the differences and save nothing")

    def handle(self, *args: Any, file: Path, name: str, currency: str, public: bool, preview: bool, **_: Any) -> None:
        try:
            with Path(file).open("rb") as stream:
                content = stream.read(MAX_BYTES + 1)
        except OSError as error:
            raise CommandError(f"{file} cannot be read: {error.strerror}.") from error
        while True:
            price_list = _named(name.strip(), currency)
            price_list.is_public |= public
            try:
                found = preview_import(price_list, content, current_catalogue())
            except ImportRefused as refused:
                raise CommandError(f"Nothing was imported.\n{refused}") from refused
            if preview or apply_import(price_list, found, Path(file).name):
                break
        lines = [f"{edit.price}: {edit.before or 'on request'} -> {edit.after or 'on request'}" for edit in found.edits]
        audience = "public" if price_list.is_public else "for staff only"
        lines += [*found.notes, f"{found.tally} {'Nothing was saved.' if preview else f'{price_list} is {audience}.'}"]
        encoding = getattr(self.stdout, "encoding", None) or "utf-8"
        self.stdout.write("\n".join(lines).encode(encoding, "replace").decode(encoding))


def _named(name: str, currency: str) -> PriceList:
    price_list = PriceList.objects.filter(name=name).first() or PriceList(name=name)
    try:
        currency = read_currency(currency or price_list.currency)
    except ValidationError as error:
        raise CommandError(f"--currency: {error.messages[0]}") from error
    if price_list.pk and price_list.currency != currency:
        raise CommandError(f"--currency: “{name}” is in {price_list.currency}. Start another list for {currency}.")
    price_list.currency = currency
    try:
        price_list.clean_fields()
    except ValidationError as error:
        raise CommandError(f"--list: {error.messages[0]}") from error
    return price_list
