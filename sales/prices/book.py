"""One price list in memory. Every price that anyone sees comes from `Book.find`."""

from collections.abc import Iterable, Iterator
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from catalogue.memo import until_revised
from catalogue.records import Catalogue, Element, Size
from sales.models import Article, Part, Price, PriceList
from sales.money import rounded
from selection.presentation.prices import Money, PriceOf


class Listed(NamedTuple):
    amount: Decimal
    lead_time_days: int | None


class Book:
    def __init__(self, currency: str, prices: Iterable[Price]) -> None:
        self.currency = currency
        # Each article's quantity breaks, the highest first.
        self._breaks: dict[Article, list[Price]] = {}
        for price in sorted(prices, key=lambda price: -price.from_quantity):
            self._breaks.setdefault(price.article, []).append(price)
        self._parts = {article.part for article in self._breaks}

    def find(self, article: Article, quantity: int = 1) -> Listed | None:
        """The row that names it most closely, at the highest break reached. `None` is "on request"."""
        for candidate in _ever_wider(article):
            reached = [price for price in self._breaks.get(candidate, ()) if price.from_quantity <= quantity]
            if reached:
                days = next((price.lead_time_days for price in reached if price.lead_time_days is not None), None)
                return Listed(rounded(reached[0].amount, self.currency), days)
        return None

    def charges_for(self, part: str) -> bool:
        """A list with no price at all for boring, or for bushes, has them in the coupling's."""
        return part in self._parts

    def price_of(self, size: Size, element: Element | None) -> Money | None:
        listed = self.find(article_of(Part.COUPLING, size, element))
        return Money(listed.amount, self.currency) if listed else None


def article_of(part: str, size: Size, element: Element | None) -> Article:
    """With no element asked for, the maker supplies its standard one."""
    element = element or next(
        (each.element for each in size.element_ratings.values() if each.element.is_standard), None
    )
    return Article(part, size.type.code, size.name, size.version, element.code if element else "")


def book_of(price_list: PriceList) -> Book:
    return _loaded(price_list.pk, price_list.currency, price_list.stamp)


def public_prices(catalogue: Catalogue) -> PriceOf | None:
    """Of one list only, so that no two currencies are ever compared."""
    if not _any_is_public(catalogue):
        return None
    shown = PriceList.objects.filter(is_public=True).in_force()
    return book_of(shown).price_of if shown else None


@until_revised(maxsize=2)
def _any_is_public(catalogue: Catalogue) -> bool:
    return PriceList.objects.filter(is_public=True).exists()


@lru_cache(maxsize=8)
def _loaded(pk: int, currency: str, stamp: str) -> Book:
    return Book(currency, Price.objects.filter(price_list=pk))


def _ever_wider(article: Article) -> Iterator[Article]:
    yield article
    yield article._replace(element="")
    yield article._replace(version="")
    yield Article(article.part, article.type_code, article.size)
    yield Article(article.part, article.type_code)
    yield Article(article.part)
