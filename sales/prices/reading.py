"""Reads a spreadsheet of prices."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import islice

from django.core.exceptions import ValidationError

from catalogue.exchange.problems import ImportRefused, Problem
from catalogue.records import Catalogue
from sales.models import Article, Part
from sales.models.prices import MOST_FROM_QUANTITY, MOST_LEAD_TIME_DAYS
from sales.money import ON_REQUEST, is_sign_of, read_amount
from sales.prices.naming import find_article, squeezed
from tabular.cells import Measure, Row, Sheet, cell_text, is_date
from tabular.decimals import decimal_marks
from tabular.limits import MAX_HEADING_ROWS, Refused
from tabular.reading import read_sheets
from tabular.totals import is_total_word, says_total

# By field: the heading that an export gives it, then what people call it.
HEADINGS = {
    "part": ("part", "teil", "parte"),
    "type_code": ("type", "coupling type", "typ", "bauart", "tipo"),
    "size": ("size", "größe", "groesse", "grandezza", "taglia"),
    "version": ("version", "ausführung", "versione"),
    "element": ("element", "spider", "grade", "zahnkranz", "elemento"),
    "from_quantity": ("from_quantity", "quantity", "qty", "from qty", "min qty", "ab menge", "menge", "da quantità"),
    "amount": ("price", "unit price", "list price", "net price", "preis", "listenpreis", "stückpreis", "prezzo"),
    "lead_time_days": ("lead_time_days", "lead time", "lieferzeit", "consegna", "tempo di consegna"),
    "currency": ("currency", "währung", "valuta"),
}
NEEDED = ("type_code", "size", "amount")
DAYS_IN = {"": 1, "d": 1, "day": 1, "days": 1, "tag": 1, "tage": 1, "giorni": 1, "gg": 1} | dict.fromkeys(
    ("w", "wk", "wks", "week", "weeks", "woche", "wochen", "settimana", "settimane"), 7
)
_FIELDS = {squeezed(heading): name for name, headings in HEADINGS.items() for heading in headings}
# "Price (EUR)", "Price €", "Lead time [weeks]".
_WITH_UNIT = re.compile(
    r"(.*?)(?:\s*[(\[](.*)[)\]]|\s*([€£$¥])|[\s_]+(?:in )?([A-Z]{3}|eur|gbp|usd|chf))\s*", re.DOTALL
)

Key = tuple[Article, int]


@dataclass(frozen=True)
class Entry:
    # `None` takes a price off the list.
    amount: Decimal | None
    lead_time_days: int | None
    sets_lead_time: bool
    row: int = field(compare=False)


def read_prices(
    content: bytes, currency: str, catalogue: Catalogue, listed: Collection[Article]
) -> tuple[dict[Key, Entry], list[str]]:
    """With notes on what was passed over. `listed` articles may have left the catalogue. Raises `ImportRefused`."""
    try:
        sheets = read_sheets(content)
    except Refused as refused:
        raise ImportRefused([Problem(str(refused))]) from refused
    tables = [table for sheet in sheets if not sheet.hidden and (table := _Table.within(sheet, currency))]
    if not tables:
        raise ImportRefused([Problem("No row of headings was found. It needs the columns type, size and price.")])
    read = [table.sheet for table in tables]
    notes = [f"The sheet “{sheet.name}” was not read." for sheet in sheets if sheet not in read]
    entries: dict[Key, Entry] = {}
    problems: list[Problem] = []
    for table in tables:
        notes += [f"The column “{heading}” was not read." for heading in table.unread]
        prefix = f"{table.sheet.name}: " if len(tables) > 1 else ""
        for row in table.rows():
            if table.columns["amount"] in row.struck_columns:
                notes.append(f"{prefix}Row {row.number} was not read: its price is struck through.")
                continue
            try:
                _add(entries, *table.entry(row, catalogue, listed))
            except ValidationError as error:
                for name, messages in error.message_dict.items():
                    problems.append(Problem(prefix + messages[0], row.number, HEADINGS[name][0]))
    if problems:
        raise ImportRefused(problems)
    return entries, notes


def check_amount(article: Article, amount: Decimal | None) -> None:
    if amount == 0 and article.part in (Part.COUPLING, Part.SPARE_ELEMENT):
        raise ValidationError({"amount": "A price must be above 0. With no price, it is “on request”."})


def _add(entries: dict[Key, Entry], key: Key, entry: Entry) -> None:
    earlier = entries.setdefault(key, entry)
    if earlier.amount is None:
        entries[key] = entry
    elif entry.amount is not None and earlier != entry:
        raise ValidationError({"amount": f"Row {earlier.row} gives {key[0]} another price or lead time."})


class _Table:
    def __init__(self, sheet: Sheet, header: Row, currency: str) -> None:
        self.sheet, self.header, self.currency = sheet, header, currency
        self.columns: dict[str, int] = {}
        self.units: dict[str, str] = {}
        self.unread: list[str] = []
        for column, cell in enumerate(header.cells):
            name, unit = _heading(text := cell_text(cell))
            if name in self.columns:
                raise ImportRefused([Problem(f"Two columns give the {HEADINGS[name][0]}.", header.number, text)])
            if name:
                self.columns[name], self.units[name] = column, unit
            elif text:
                self.unread.append(text[:40])
        self.units_row = next((row for row in islice(self._filled_rows(), 1) if self._holds_units(row)), None)
        if self.units_row:
            for name, column in self.columns.items():
                self.units[name] = cell_text(self.units_row.cell(column)).strip("()[]-–— ") or self.units[name]
        unit = self.units["amount"]
        if re.fullmatch(r"[A-Z]{3}|eur|gbp|usd|chf|[€£$¥]", unit) and not is_sign_of(unit, currency):
            raise ImportRefused([Problem(f"These prices are in {unit}, and the list is in {currency}.", header.number)])
        marks = decimal_marks(row.cell(self.columns["amount"]) for row in self.rows())
        self.decimal_mark = marks.pop() if len(marks) == 1 else None

    @classmethod
    def within(cls, sheet: Sheet, currency: str) -> "_Table | None":
        for row in sheet.rows[:MAX_HEADING_ROWS]:
            if {_heading(cell_text(cell))[0] for cell in row.cells}.issuperset(NEEDED):
                return cls(sheet, row, currency)
        return None

    def rows(self) -> Iterator[Row]:
        """Without a row of units, or of totals."""
        for row in self._filled_rows():
            type_code = cell_text(row.cell(self.columns["type_code"]))
            if row is not self.units_row and not (is_total_word(type_code) or (not type_code and says_total(row))):
                yield row

    def _holds_units(self, row: Row) -> bool:
        has_figure = any(re.search(r"\d", cell_text(row.cell(column))) for column in self.columns.values())
        return not has_figure and not cell_text(row.cell(self.columns["size"])).strip("-–— ")

    def _filled_rows(self) -> Iterator[Row]:
        for row in self.sheet.rows:
            is_read = any(row.cell(column) != "" for column in self.columns.values())
            if row.number > self.header.number and is_read and row.cells != self.header.cells:
                yield row

    def entry(self, row: Row, catalogue: Catalogue, listed: Collection[Article]) -> tuple[Key, Entry]:
        if self.sheet.separator and len(row.cells) > max(self.header.written_cells, len(self.header.cells)):
            raise ValidationError({"amount": "This row has more cells than the headings. Put “12,50” in quotes."})
        texts = dict.fromkeys(HEADINGS, "") | {name: cell_text(row.cell(at)) for name, at in self.columns.items()}
        article = Article(*(texts[name] for name in Article._fields))
        if is_date(row.cell(self.columns["size"])):
            raise ValidationError(
                {"size": f"“{article.size}” is a date. Format the column as text, and type it again."}
            )
        if article not in listed:
            article = find_article(article, catalogue)
        if texts["currency"] and not is_sign_of(texts["currency"], self.currency):
            raise ValidationError({"currency": f"The list is in {self.currency}, not {texts['currency'][:40]}."})
        is_number = isinstance(row.cell(self.columns["amount"]), float | Measure)
        try:
            amount = read_amount(texts["amount"], self.currency, "." if is_number else self.decimal_mark)
        except ValidationError as error:
            raise ValidationError({"amount": error}) from error
        check_amount(article, amount)
        days = _days(texts["lead_time_days"], self.units.get("lead_time_days", ""))
        return (article, _quantity(texts["from_quantity"])), Entry(
            amount, days, "lead_time_days" in self.columns, row.number
        )


def _heading(text: str) -> tuple[str, str]:
    """Its field, if it has one, and its unit."""
    if name := _FIELDS.get(squeezed(text)):
        return name, ""
    parts = _WITH_UNIT.fullmatch(text[:100])
    return (
        (_FIELDS.get(squeezed(parts[1]), ""), next(filter(None, parts.groups()[1:]), "").strip()) if parts else ("", "")
    )


def _quantity(text: str) -> int:
    found = re.fullmatch(r"(\d{1,9})(?:[.,]0{1,2})? ?\+?", text or "1")
    if not (found and 1 <= int(found[1]) <= MOST_FROM_QUANTITY):
        raise ValidationError({"from_quantity": f"“{text[:40]}” is not a whole number from 1 to {MOST_FROM_QUANTITY}."})
    return int(found[1])


def _days(text: str, column_unit: str) -> int | None:
    if ON_REQUEST.fullmatch(text):
        return None
    found = re.fullmatch(r"(\d{1,9})(?:[.,]0{1,2})?\s*([a-z]*)", text.lower())
    factor = found and DAYS_IN.get(found[2] or column_unit.lower())
    if not (found and factor and int(found[1]) * factor <= MOST_LEAD_TIME_DAYS):
        message = f"“{text[:40]}” is not a number of days up to {MOST_LEAD_TIME_DAYS}, or of weeks, as in “3 weeks”."
        raise ValidationError({"lead_time_days": message})
    return int(found[1]) * factor
