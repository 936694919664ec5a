"""Tells a row that adds up the others from one of them."""

import re

from tabular.cells import Row

_TOTAL = re.compile(
    r"\W*(?:(?:grand|sub|overall)[ -]?)?(?:totals?|sum|summe|zwischensumme|gesamtsumme|gesamt|insgesamt|subtotale|"
    r"totale|totali|somma|toplam|итого|всего|合计|总计|Σ)(?![\w-])|.{1,40}[ -](?:sub-?)?(?:total|gesamt|totale)\W*$",
    re.IGNORECASE,
)


def says_total(row: Row) -> bool:
    """Whether its first words call it so. "Total drain pump" does too: the caller must see that it lacks something."""
    words = (cell for cell in row.cells if isinstance(cell, str) and any(map(str.isalpha, cell[:100])))
    return bool(_TOTAL.match(next(words, "")[:100]))


def is_total_word(text: str) -> bool:
    return bool(_TOTAL.fullmatch(text.strip(" :")[:100]))
