"""Price lists, imported as their keepers import them. The figures are invented."""

from catalogue.snapshot import current_catalogue
from sales.models import PriceList
from sales.prices.exchange import apply_import, preview_import

PRICES = """type,size,element,from_quantity,price,lead_time_days
X611,07,,1,412.37,14
X611,07,,10,380.00,
RX,42,,1,61.20,3
RX,42,98ShA,1,66.90,
"""


def make_price_list(prices=PRICES, name="Trade", currency="EUR", **fields):
    price_list = PriceList(name=name, currency=currency, **fields)
    import_into(price_list, prices)
    return price_list


def import_into(price_list, prices):
    content = prices.encode() if isinstance(prices, str) else prices
    preview = preview_import(price_list, content, current_catalogue())
    apply_import(price_list, preview, "prices.csv")
    return preview
