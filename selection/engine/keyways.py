"""The standard key of a shaft."""

from collections.abc import Iterable

from catalogue.memo import until_revised
from catalogue.records import Catalogue, Keyway

MM_PER_INCH = 25.4
# A shaft this close to a listed bore, or to a sixteenth of an inch, is that size.
SAME_BORE_MM = 0.01


def inch_size(shaft_mm: float) -> float | None:
    """The diameter in inches, if it is a whole number of sixteenths."""
    inches = round(shaft_mm / MM_PER_INCH * 16) / 16
    return inches if abs(inches * MM_PER_INCH - shaft_mm) <= SAME_BORE_MM else None


@until_revised(maxsize=1024)
def standard_keyway(shaft_mm: float, catalogue: Catalogue) -> Keyway | None:
    return keyway_among(catalogue.keyways, shaft_mm)


def keyway_among(keyways: Iterable[Keyway], shaft_mm: float) -> Keyway | None:
    inches = inch_size(shaft_mm)
    system, diameter = ("inch", round(inches * MM_PER_INCH, 4)) if inches else ("metric", shaft_mm)
    bands = [keyway for keyway in keyways if keyway.system == system]
    # Bands rise, so the first that reaches the shaft holds it. Inch bands are stored to a thousandth of a millimetre.
    band = next((band for band in bands if diameter <= band.up_to_mm + 0.001), None)
    return band if band and diameter >= band.over_mm else None
