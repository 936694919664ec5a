"""A price list as a spreadsheet, out and in."""

import hashlib
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from django.db import transaction

from catalogue.history.bulk import BulkWrite
from catalogue.records import Catalogue
from sales.models import Article, Part, Price, PriceList
from sales.money import rounded
from sales.prices.reading import HEADINGS, Key, read_prices
from selection.orders.order import element_choices

ADDED, CHANGED, REMOVED = "added", "changed", "removed"


@dataclass(frozen=True)
class Edit:
    verb: str
    price: Price
    before: str
    after: str


@dataclass(frozen=True)
class Preview:
    edits: list[Edit]
    notes: list[str]

    @property
    def tally(self) -> str:
        counts = Counter(edit.verb for edit in self.edits)
        return f"Prices: {', '.join(f'{counts[verb]} {verb}' for verb in (ADDED, CHANGED, REMOVED))}."

    @property
    def digest(self) -> str:
        shown = [(str(edit.price), edit.before, edit.after) for edit in self.edits]
        return hashlib.sha256(repr(shown).encode()).hexdigest()


def preview_import(price_list: PriceList, content: bytes, catalogue: Catalogue) -> Preview:
    """Rows that the file lacks stay as they are. Raises `ImportRefused`."""
    held, currency = _held(price_list), price_list.currency
    entries, notes = read_prices(content, currency, catalogue, {article for article, _ in held})
    edits = []
    for (article, quantity), entry in entries.items():
        price = held.get((article, quantity))
        before = _in_words(price, currency) if price else ""
        if entry.amount is None:
            edits += [Edit(REMOVED, price, before, "")] if price else []
            continue
        price = price or Price(price_list=price_list, from_quantity=quantity, **article._asdict())
        price.amount = entry.amount
        if entry.sets_lead_time:
            price.lead_time_days = entry.lead_time_days
        if (after := _in_words(price, currency)) != before:
            edits.append(Edit(CHANGED if before else ADDED, price, before, after))
    return Preview(edits, notes)


def apply_import(price_list: PriceList, preview: Preview, file_name: str, user: Any = None) -> bool:
    """False, with nothing saved, if the list has changed since it was read."""
    added, changed, removed = ([e.price for e in preview.edits if e.verb == verb] for verb in (ADDED, CHANGED, REMOVED))
    with transaction.atomic():
        stamps = PriceList.objects.select_for_update().filter(name=price_list.name).values_list("stamp", flat=True)
        if stamps.first() != (price_list.stamp if price_list.pk else None):
            return False
        price_list.save()
        for price in added:
            price.price_list = price_list
        BulkWrite(Price, added, changed, removed).run(
            history_user_id=user and user.pk, history_change_reason=f"Import of {file_name}"[:100]
        )
    return True


def export_rows(price_list: PriceList, catalogue: Catalogue) -> list[list[Any]]:
    """Its prices, and a row to fill in for everything on offer that has none."""
    held = _held(price_list)
    places = {article: place for place, article in enumerate(dict.fromkeys(_articles(catalogue)))}

    def place(key: Key) -> tuple[int, Key]:
        return places.get(key[0], places.get(key[0]._replace(version="", element=""), len(places))), key

    rows: list[list[Any]] = [
        [HEADINGS[name][0] for name in (*Article._fields, "from_quantity", "amount", "lead_time_days")]
    ]
    for key in sorted({(article, 1) for article in places} | held.keys(), key=place):
        price = held.get(key)
        rows.append([*key[0], key[1], *((float(price.amount), price.lead_time_days) if price else (None, None))])
    return rows


def _held(price_list: PriceList) -> dict[Key, Price]:
    prices = price_list.prices.all() if price_list.pk else ()
    return {(price.article, price.from_quantity): price for price in prices}


def _in_words(price: Price, currency: str) -> str:
    days = "" if price.lead_time_days is None else f", {price.lead_time_days} days"
    return f"{rounded(price.amount, currency)} {currency}{days}"


def _articles(catalogue: Catalogue) -> Iterator[Article]:
    sizes = [size for of_type in catalogue.sizes.values() for size in of_type]
    for part in (Part.COUPLING.value, Part.SPARE_ELEMENT.value):
        for size in sizes:
            spiders = [element.code for element in element_choices(size) if element.kind == "spider"]
            # A gear coupling has no part that wears.
            if part == Part.COUPLING or size.type.range.outline != "gear":
                yield from (Article(part, size.type.code, size.name, "", code) for code in spiders or [""])
    for size in sizes:
        if any(not hub.bush for hub in size.hubs):
            yield Article(Part.BORING.value, size.type.code, size.name)
    yield from (Article(Part.TAPER_BUSH.value, size=number) for number in catalogue.taper_bushes)
