"""Public prices, from the function that `settings.PUBLIC_PRICES` names. No price ever reaches the engine."""

from collections.abc import Callable
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from django.conf import settings
from django.utils.module_loading import import_string

from catalogue.records import Catalogue, Element, Size


class Money(NamedTuple):
    amount: Decimal
    currency: str

    def shown(self, language: str) -> str:
        return _formatted(self.amount, self.currency, language)

    def as_json(self) -> dict[str, str]:
        return {"amount": str(self.amount), "currency": self.currency}


# Of one coupling, without boring or bushes. `None` is "on request". All of its prices are in one currency.
PriceOf = Callable[[Size, Element | None], Money | None]


def public_prices(catalogue: Catalogue) -> PriceOf | None:
    """Call it once a request. With no public price list it makes no query, and pages say nothing of prices."""
    return import_string(settings.PUBLIC_PRICES)(catalogue)


@lru_cache(maxsize=4096)
def _formatted(amount: Decimal, currency: str, language: str) -> str:
    from babel.numbers import format_currency

    return format_currency(amount, currency, locale=language)
