"""Writes a drawing as DXF. The libraries are slow to load, so they wait until a file is asked for."""

from selection.drawing.fitting import Fitting
from selection.drawing.layout import lay_out
from selection.presentation.display import METRIC, Display, display_for


def dxf_bytes(fitting: Fitting, display: Display) -> bytes:
    """Full size and in millimetres, whatever the reader's units, so that CAD measures what the labels say."""
    from selection.drawing.dxf_writer import write_dxf

    metric = display_for(display.language, METRIC)
    return write_dxf(lay_out(fitting, metric), metric)
