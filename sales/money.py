"""Amounts as people write them, and as a currency rounds them."""

import re
import unicodedata
from decimal import ROUND_HALF_UP, Decimal
from functools import cache

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from tabular.decimals import readings

MOST_PRICE = 10**10
ON_REQUEST = re.compile(
    r"|[-–—]|n/?a|p\.?o\.?[ar]\.?|tba|(?:price )?on (?:request|application)|auf anfrage|a\. ?a\.|(?:a|su) richiesta",
    re.IGNORECASE,
)
# What stands before and after the figure. "120,-" is a whole amount.
_SIGNED = re.compile(r"([^\d.,+\-−–]*)(.*?)(?:[.,][-–—]{1,2})?([^\d.,]*)", re.DOTALL)
_NAMES = {"EUR": ("EURO", "EUROS"), "CHF": ("FR", "SFR")}


@cache
def minor_digits(currency: str) -> int:
    from babel.numbers import get_currency_precision

    return min(get_currency_precision(currency), 3)


def rounded(amount: Decimal, currency: str) -> Decimal:
    return amount.quantize(Decimal(1).scaleb(-minor_digits(currency)), ROUND_HALF_UP)


def read_currency(text: str) -> str:
    from babel.numbers import is_currency

    code = text.strip().upper()
    if not is_currency(code := {"€": "EUR", "£": "GBP"}.get(code, code)):
        raise ValidationError(_("Give a currency’s three-letter code, such as EUR, GBP or USD."))
    return code


def read_amount(text: str, currency: str, decimal_mark: str | None = None) -> Decimal | None:
    """Rounded as the currency is; `None` for "on request". `decimal_mark` settles a figure such as 1,250."""
    text = unicodedata.normalize("NFKC", text).strip()
    if ON_REQUEST.fullmatch(text):
        return None
    parts = _SIGNED.fullmatch(text[:100])
    found = readings(parts[2]) if parts else {}
    if not (parts and found):
        raise ValidationError(_("“%(text)s” is not an amount.") % {"text": text[:40]})
    if any(sign.strip() and not is_sign_of(sign, currency) for sign in (parts[1], parts[3])):
        raise ValidationError(
            _("“%(text)s” is not an amount in %(currency)s.") % {"text": text[:40], "currency": currency}
        )
    small, large = min(found.values()), max(found.values())
    if small != large and not decimal_mark:
        message = _("“%(text)s” can be read in two ways. Write it with no mark between the thousands, as %(large)d.")
        raise ValidationError(message % {"text": text, "large": large})
    figure = small if small == large else found[decimal_mark or "."]
    if not 0 <= figure < MOST_PRICE:
        raise ValidationError(_("An amount must be at least 0, and have at most ten digits."))
    return rounded(abs(Decimal(repr(figure))), currency)


def is_sign_of(sign: str, currency: str) -> bool:
    from babel.numbers import get_currency_symbol

    symbol = get_currency_symbol(currency, "en").upper()
    # Canadians write their CA$ as $.
    return sign.strip().upper() in (
        currency,
        symbol,
        symbol.lstrip("ABCDEFGHIJKLMNOPQRSTUVWXYZ"),
        *_NAMES.get(currency, ()),
    )
