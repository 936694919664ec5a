"""Finds the sizes that a spare part's number belongs to."""

import re
import unicodedata
from typing import NamedTuple

from catalogue.memo import until_revised
from catalogue.records import Catalogue, Size

PART_NUMBER_LABEL = re.compile(r"part number$")
# A shorter one would turn up by chance inside other text.
SHORTEST_NUMBER = 5


class Spare(NamedTuple):
    label: str
    number: str
    sizes: list[Size]


def find_spares(text: str, catalogue: Catalogue) -> list[Spare]:
    """However the number is spaced or hyphenated, and among any other words."""
    bare = _bare(text)
    return [spare for number, spare in _spares(catalogue).items() if len(number) >= SHORTEST_NUMBER and number in bare]


@until_revised(maxsize=2)
def _spares(catalogue: Catalogue) -> dict[str, Spare]:
    spares: dict[str, Spare] = {}
    for size in (size for sizes in catalogue.sizes.values() for size in sizes):
        for label, number in size.details.items():
            if PART_NUMBER_LABEL.search(label):
                spares.setdefault(_bare(str(number)), Spare(label, str(number), [])).sizes.append(size)
    return spares


def _bare(text: str) -> str:
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", text).upper())
