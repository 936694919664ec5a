"""A draft's lines with their prices, and their total. All rounding is half up, to the currency's smallest unit."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from itertools import groupby
from typing import NamedTuple

from catalogue.records import Catalogue
from sales.models import Line, Part, Quotation
from sales.money import rounded
from sales.prices.book import Book, Listed, book_of
from sales.quotations.offers import Offer, coupling_of, offer_of
from selection.presentation.display import Display
from tabular.cells import column_letter

INCLUDED_UNLESS_PRICED = (Part.BORING, Part.TAPER_BUSH)


@dataclass
class Priced:
    line: Line
    item: str
    offer: Offer
    listed: Listed | None
    currency: str

    @property
    def unit_price(self) -> Decimal | None:
        if self.line.typed_price is not None:
            return rounded(self.line.typed_price, self.currency)
        return self.listed.amount if self.listed else None

    @property
    def lead_time_days(self) -> int | None:
        typed = self.line.typed_lead_time_days
        return self.listed.lead_time_days if typed is None and self.listed else typed

    @property
    def amount(self) -> Decimal | None:
        if (price := self.unit_price) is None:
            return None
        return rounded(price * self.line.quantity * (100 - self.line.discount_percent) / 100, self.currency)

    @property
    def is_blank(self) -> bool:
        """A free line that was added and never filled in."""
        return not (self.line.part or self.line.tag or self.line.text) and self.line.typed_price is None


class Totals(NamedTuple):
    net: Decimal
    tax: Decimal
    gross: Decimal
    priced_count: int
    # The items that are on request, and so missing from these sums.
    unpriced: list[str]


def priced_lines(quotation: Quotation, catalogue: Catalogue, display: Display) -> list[Priced]:
    book = book_of(quotation.price_list) if quotation.price_list else None
    lines = quotation.lines.select_related("selection").defer("selection__packed")
    offers: dict[tuple[object, ...], Offer] = {}
    priced = []
    for item, line in _numbered(lines):
        key = line.part, line.duty_query, coupling_of(line), line.selection_id, line.pick
        offer = offers[key] = offers.get(key) or offer_of(line, catalogue, display)
        priced.append(Priced(line, item, offer, list_price(offer, line.quantity, book), quotation.currency))
    return priced


def list_price(offer: Offer, quantity: int, book: Book | None) -> Listed | None:
    """Of one, with its extras. If any of them has no price, it has none."""
    if not (book and offer.articles):
        return None
    amount, days = Decimal(0), []
    for article, count in offer.articles.items():
        if article.part in INCLUDED_UNLESS_PRICED and not book.charges_for(article.part):
            continue
        if not (listed := book.find(article, count * quantity)):
            return None
        amount += count * listed.amount
        days.append(listed.lead_time_days)
    # An extra can only make the coupling's own lead time longer.
    return Listed(amount, None if days[0] is None else max(day or 0 for day in days))


def totals(priced: Iterable[Priced], quotation: Quotation) -> Totals:
    """Tax is worked out once, on the sum of the lines as they are printed."""
    amounts = [(each.item, each.amount) for each in priced if each.line.role == Line.Role.ITEM and not each.is_blank]
    unpriced = [item for item, amount in amounts if amount is None]
    net = rounded(sum((amount for _, amount in amounts if amount), Decimal(0)), quotation.currency)
    tax = rounded(net * quotation.tax_percent / 100, quotation.currency)
    return Totals(net, tax, net + tax, len(amounts) - len(unpriced), unpriced)


def _numbered(lines: Iterable[Line]) -> Iterator[tuple[str, Line]]:
    number = 0
    for _, group in groupby(lines, key=lambda line: line.position):
        counted = 0
        for line in group:
            if line.role == Line.Role.REMARK:
                yield "", line
                continue
            number += not counted
            yield f"{number}{column_letter(counted - 1) if counted else ''}", line
            counted += 1
