"""How an order code names an inch keyway."""

from collections.abc import Iterable
from fractions import Fraction

from catalogue.records import Keyway
from selection.engine.keyways import MM_PER_INCH, inch_size, keyway_among

INCH_STANDARD = "ANSI B17.1"


def inch_keyway_words(keyways: Iterable[Keyway], shaft_mm: float) -> str:
    """For the order code of a maker that cuts a metric keyway unless it is told otherwise. Blank for a metric shaft."""
    if not inch_size(shaft_mm):
        return ""
    if not (keyway := keyway_among(keyways, shaft_mm)):
        return f"(keyway {INCH_STANDARD})"
    whole, part = divmod(Fraction(round(keyway.width_mm / MM_PER_INCH * 64), 64), 1)
    return f"(keyway {'-'.join(str(each) for each in (whole, part) if each)} in {INCH_STANDARD})"
