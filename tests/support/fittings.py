"""Fittings for drawing tests."""

from selection.drawing.fitting import Bore, fitting_for


def keyed_bore(hub):
    """Four fifths of the hub's largest, with a keyway of the usual proportions."""
    if not (hub and hub.max_bore_mm):
        return None
    diameter = round(0.8 * hub.max_bore_mm)
    return Bore(diameter, round(diameter / 4), round(diameter / 12, 1))


def keyed_fitting(size, gap_mm=None):
    plain = fitting_for(size)
    return fitting_for(size, None, None, keyed_bore(plain.driving_hub), keyed_bore(plain.driven_hub), gap_mm)


def every_size(catalogue):
    return [size for sizes in catalogue.sizes.values() for size in sizes]
