"""Finds the wording in the fixtures that visitors read. Driven machines carry their own names in each language."""

import re
from collections.abc import Iterator

from catalogue.seeding.fixtures import Fields, fixture_files, read_records
from config.translations.messages import Message

SHOWN_FIELDS = {
    "range": ("name", "summary", "good_for", "variations", "sheet_notes"),
    "rangenote": ("text", "source"),
    "methodfactor": ("name",),
    "factorvalue": ("note", "source"),
    "machinefactor": ("note", "source"),
    "couplingtype": ("name", "note"),
    "element": ("name", "description"),
    "size": ("source",),
    "version": ("name", "source"),
    "hub": ("name",),
    "standardbore": ("source",),
    "factor": ("source",),
    "application": ("industry",),
    "keyway": ("note", "source"),
    "motorframe": ("note",),
    "motoroutput": ("note",),
    "othersize": ("source",),
    "othername": ("source",),
}
ONE_TO_A_LINE = ("variations", "sheet_notes")
# Codes such as "SAE 14", "M8 × 16" and "1a" hold no word.
_WORD = re.compile(r"[a-z]{3}|[A-Z][a-z]{2}")


def catalogue_messages() -> Iterator[tuple[Message, str]]:
    """Each with its table."""
    for model, records in read_records(fixture_files()).items():
        table = model.__name__.lower()
        for record in records.values():
            for text in _wording(record.fields, SHOWN_FIELDS.get(table, ())):
                if _WORD.search(text):
                    yield Message(text), f"fixtures/{table}"


def _wording(fields: Fields, shown: tuple[str, ...]) -> Iterator[str]:
    for name in shown:
        text = fields.get(name) or ""
        yield from map(str.strip, text.splitlines()) if name in ONE_TO_A_LINE else [text]
    yield from (line.partition(":")[2].strip() for line in fields.get("letter_meanings", "").splitlines())
    for label, value in (fields.get("details") or {}).items():
        yield from (label, str(value))
    for correction in (fields.get("corrections") or {}).values():
        yield from (str(correction.get("printed", "")), correction.get("reason", ""))
