"""Reads a cell beside the value that it replaces, so that what a spreadsheet did to it is not taken for an edit."""

import math
import re
import unicodedata
from dataclasses import dataclass
from typing import Any

from django.db import models

from catalogue.exchange.corrections import corrections_text, read_corrections
from catalogue.numbers import read_figure
from tabular.cells import Cell, Fault, cell_text, is_date
from tabular.decimals import PLAIN_CHARACTERS, readings
from tabular.decoding import WESTERN_CODE_PAGES

YES = ("yes", "y", "true", "1", "x", "ja", "wahr", "sì", "si", "vero")
NO = ("no", "n", "false", "0", "nein", "falsch", "falso")
NOT_PRINTED = ("", "-", "–", "—", "n/a", "na", "null", "none")
# A spreadsheet saves about ten digits of a figure to CSV.
SAME_FIGURE = 1e-9

_UNIT = re.compile(r"\(([^()]+)\)$")


@dataclass(frozen=True, slots=True)
class CellReader:
    """Each method raises ValueError, with a message for the person."""

    # None where the file's figures prove neither mark, or both.
    decimal_mark: str | None
    # The code page that the file may have passed through; blank if it still has all its characters.
    code_page: str

    def value(self, field: Any, cell: Cell, stored: Any) -> Any:
        if isinstance(field, models.JSONField):
            kept = corrections_text(stored)
            return stored if self.is_unchanged(kept, cell) else read_corrections(self.text(cell, kept))
        if isinstance(field, models.BooleanField):
            return stored if cell == "" else _flag(cell)
        if isinstance(field, models.FloatField):
            return self.figure(cell, stored, str(field.verbose_name))
        if isinstance(field, models.IntegerField):
            return stored if cell == "" and not field.null else self._whole_number(cell, stored)
        text = self.text(cell, stored)
        if field.choices:
            return next((key for key, name in field.choices if text.lower() in (key.lower(), name.lower())), text)
        return text if isinstance(field, models.TextField) else " ".join(text.splitlines())

    def text(self, cell: Cell, stored: str | None) -> str:
        if stored and self.is_unchanged(stored, cell):
            return stored
        _refuse_damage(cell)
        return unicodedata.normalize("NFC", cell_text(cell))

    def figure(self, cell: Cell, stored: float | None, label: str) -> float | None:
        _refuse_damage(cell)
        text = cell_text(cell)
        if unit := _UNIT.search(label):
            text = text.removesuffix(unit[1]).strip() or text
        if text.lower() in NOT_PRINTED:
            return None
        if stored is not None and _reads_as(text, stored):
            return stored
        return read_figure(text, self.decimal_mark if isinstance(cell, str) else ".")

    def is_unchanged(self, stored: str, cell: Cell) -> bool:
        """Also if 07 has become 7, or a character that the file's code page lacks has become a question mark."""
        text, kept = _tidied(cell_text(cell)), _tidied(stored)
        if text == kept or any(_reads_as(text, number) for number in readings(kept).values()):
            return True
        return not kept.isascii() and bool(re.fullmatch("".join(map(self._degraded, kept)), text))

    def is_same_name(self, stored: str, heading: str) -> bool:
        return self.is_unchanged(stored, heading) or _folded(stored) == _folded(heading)

    def _degraded(self, character: str) -> str:
        if character.isascii():
            return re.escape(character)
        if not self.code_page:
            return f"[{character}?\ufffd]"
        if not character.encode(self.code_page, "ignore"):
            return "."
        misread = (character.encode(page, "ignore").decode(self.code_page, "ignore") for page in WESTERN_CODE_PAGES)
        return f"[{character}?\ufffd{re.escape(''.join(misread))}]"

    def _whole_number(self, cell: Cell, stored: int | None) -> int | None:
        number = self.figure(cell, stored, "")
        if number is not None and number % 1:
            raise ValueError("This must be a whole number.")
        return None if number is None else int(number)


def _tidied(text: str) -> str:
    return " ".join(unicodedata.normalize("NFC", text).lstrip("'").split())


def _folded(name: str) -> str:
    return name.translate(PLAIN_CHARACTERS).casefold()


def _reads_as(text: str, number: float) -> bool:
    return any(math.isclose(reading, number, rel_tol=SAME_FIGURE) for reading in readings(text).values())


def _flag(cell: Cell) -> bool:
    word = cell_text(cell).lower()
    if word not in YES + NO:
        raise ValueError(f"Write yes or no, not “{word[:40]}”.")
    return word in YES


def _refuse_damage(cell: Cell) -> None:
    if isinstance(cell, Fault):
        raise ValueError(f"This cell holds {cell.text[:40]} rather than a value.")
    if "\ufffd" in cell_text(cell):
        raise ValueError("A character of this cell was lost when the file was saved. Type it again.")
    if is_date(cell):
        raise ValueError(
            f"The spreadsheet has turned this into a date, {cell_text(cell)}. Format the cell as text and type it "
            "again, or start from the XLSX export."
        )
