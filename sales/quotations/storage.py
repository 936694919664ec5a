"""The stored form of an issued quotation, already worded. Every release opens every format: add keys as `NotRequired`.

Amounts are decimal strings, and `None` where a price is on request.
"""

import json
import zlib
from typing import TypedDict

from selection.documents.document import Document, Letterhead

FORMAT = 1


class Figure(TypedDict):
    shown: str
    value: str | None


class QuotedLine(TypedDict):
    # Such as "3", or "3A" for its first alternative.
    item: str
    tag: str
    name: str
    order_code: str
    details: list[str]
    # What the maker or the customer must still confirm.
    cautions: list[str]
    # By column: quantity, lead_time, unit_price, discount, amount. Empty on a line that is only text.
    figures: dict[str, Figure]


class Group(TypedDict):
    # A line's role. Only "item" counts towards the total.
    role: str
    title: str
    lines: list[QuotedLine]


class Total(Figure):
    label: str


class Issued(TypedDict):
    format: int
    language: str
    units: str
    currency: str
    # The word "Quotation".
    kind: str
    number: str
    subject: str
    # Its logo is stored apart.
    letterhead: Letterhead
    recipient: list[str]
    # Label and value.
    facts: list[list[str]]
    # The headings of the columns of figures that are shown, and the words around a line's own.
    columns: dict[str, str]
    labels: dict[str, str]
    groups: list[Group]
    # The last is what the customer pays.
    totals: list[Total]
    is_complete: bool
    total_notes: list[str]
    terms: list[list[str]]
    closing: list[str]
    # A greeting, then who it is from.
    signature: list[str]
    footer: str
    page_number: str
    sheets: list[Document]


def pack(issued: Issued) -> bytes:
    return zlib.compress(json.dumps(issued, ensure_ascii=False, separators=(",", ":")).encode(errors="replace"))


def unpack(packed: bytes | memoryview) -> Issued:
    return json.loads(zlib.decompress(packed))
