"""The stored form of a saved selection. Every release opens every format: add a key as `NotRequired`, or a format."""

import json
import zlib
from typing import Any, NotRequired, TypedDict

from selection.documents.document import Document

FORMAT = 1
SHAFTS = ("driving_shaft_mm", "driven_shaft_mm")


class Coupling(TypedDict):
    """Figures are metric, and names are the catalogue's own."""

    # From 1, in the order shown.
    number: int
    # As `links.offer_key` gives it.
    key: str
    # `None` for a size that the person chose in place of the recommended one.
    rank: int | None
    maker: str
    range: str
    type: str
    size: str
    version: str
    element: str
    designation: str
    # Its sheet's, which a torsional check may have lowered.
    verdict: str
    verdict_before_torsion: NotRequired[str]
    order_code: str
    utilisation: float | None
    outside_diameter_mm: float | None
    length_mm: float | None
    mass_kg: float | None


class Summary(TypedDict):
    """What lists and schedules need."""

    format: int
    language: str
    units: str
    catalogue_revision: str
    query: str
    # As the API gives it.
    duty: dict[str, Any]
    machine: str
    # Of a list's row, which is saved without the other candidates.
    has_pick_only: NotRequired[bool]
    couplings: list[Coupling]
    # The duty's fields whose values were only assumed.
    assumed: NotRequired[list[str]]
    # Doubts about the answers as they were typed, by language.
    warnings: NotRequired[dict[str, list[str]]]


class Contents(TypedDict):
    format: int
    # As the API gives it.
    answer: dict[str, Any]
    # The whole selection, worded. Logos are stored apart.
    report: Document
    # For each coupling of the summary: its sheet, and the figures that today's are held against.
    sheets: list[Document]
    figures: list[dict[str, Any]]


def pack(contents: Contents) -> bytes:
    text = json.dumps(contents, ensure_ascii=False, separators=(",", ":"))
    return zlib.compress(text.encode(errors="replace"))


def unpack(packed: bytes | memoryview) -> Contents:
    return json.loads(zlib.decompress(packed))
