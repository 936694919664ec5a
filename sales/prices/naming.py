"""Finds the article that a person means, however a spreadsheet has rewritten its name."""

import re
from collections.abc import Iterable
from functools import lru_cache

from django.core.exceptions import ValidationError

from catalogue.records import Catalogue, Size
from sales.models import Article, Part
from selection.enquiries.searching import folded
from tabular.decimals import readings

PART_NAMES = {
    Part.COUPLING: ("", "coupling", "kupplung", "giunto"),
    Part.BORING: ("boring", "bore", "boreandkeyway", "boringandkeywaying", "bohrung", "fertigbohrung", "foratura"),
    Part.TAPER_BUSH: ("taperbush", "bush", "spannbuchse", "bussolaconica"),
    Part.SPARE_ELEMENT: ("spareelement", "spare", "ersatzelement", "ricambio"),
}


@lru_cache(maxsize=4096)
def squeezed(text: str) -> str:
    """Without case, accents, spaces and hyphens, and with any decimal comma as a point."""
    return re.sub(r"[\s_\-‐-―]", "", folded(text)).replace(",", ".")


def find_article(typed: Article, catalogue: Catalogue) -> Article:
    """As the catalogue spells it. Raises `ValidationError`, by field."""
    part = next((part.value for part, names in PART_NAMES.items() if squeezed(typed.part) in names), None)
    if not part:
        raise _unknown("part", typed.part, "one of", Part.values)
    if part == Part.TAPER_BUSH:
        return Article(part, size=_one_of("size", typed.size, "a taper bush. There are", catalogue.taper_bushes))
    # Boring may have one price for a whole type, or for all.
    if part == Part.BORING and not (typed.type_code or typed.size):
        return Article(part)
    type_code = _one_of("type_code", typed.type_code, "a type on offer. There are", catalogue.types)
    if part == Part.BORING and not typed.size:
        return Article(part, type_code)
    sizes = _sizes_named(typed.size, type_code, catalogue)
    name, version, element = sizes[0].name, "", ""
    if typed.version:
        versions = [size.version for size in sizes if size.version]
        version = _one_of("version", typed.version, f"a version of {type_code} {name}. It has", versions)
    if typed.element:
        elements = [code for size in sizes for code in size.element_ratings]
        element = _one_of("element", typed.element, f"an element of {type_code} {name}. It has", elements)
    return Article(part, type_code, name, version, element)


def _sizes_named(text: str, type_code: str, catalogue: Catalogue) -> list[Size]:
    sizes, name = catalogue.sizes.get(type_code, ()), squeezed(text)
    found = [size for size in sizes if name and name in (squeezed(size.name), squeezed(size.printed_name))]
    # A spreadsheet turns 07 into 7, and 10211.0 into 10211.
    if not found and (figure := readings(name).get(".")) is not None:
        found = [size for size in sizes if readings(size.name).get(".") == figure]
    if len({size.name for size in found}) != 1:
        raise _unknown("size", text, f"a size of {type_code}. It has", [size.name for size in sizes])
    return found


def _one_of(field: str, text: str, what: str, names: Iterable[str]) -> str:
    found = next((name for name in names if squeezed(name) == squeezed(text)), None)
    if not found:
        raise _unknown(field, text, what, names)
    return found


def _unknown(field: str, text: str, what: str, names: Iterable[str]) -> ValidationError:
    start = f"“{text[:40]}” is not" if text else "This must be"
    return ValidationError({field: f"{start} {what}: {', '.join(dict.fromkeys(names)) or 'none'}."})
