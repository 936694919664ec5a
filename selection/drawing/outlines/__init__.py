"""One parametric geometry for each kind of coupling."""

from collections.abc import Callable

from selection.drawing.fitting import Fitting
from selection.drawing.model import Coupling
from selection.drawing.outlines.blocks import blocks
from selection.drawing.outlines.cone_ring import cone_ring
from selection.drawing.outlines.disc import disc
from selection.drawing.outlines.gear import gear
from selection.drawing.outlines.jaw import jaw
from selection.drawing.outlines.measures import Sketch
from selection.drawing.outlines.split_element import split_element
from selection.drawing.outlines.tyre import tyre

OUTLINES: dict[str, Callable[[Sketch], Coupling]] = {
    "cone_ring": cone_ring,
    "gear": gear,
    "jaw": jaw,
    "split_element": split_element,
    "blocks": blocks,
    "tyre": tyre,
    "disc": disc,
}


def build(fitting: Fitting) -> Coupling:
    return OUTLINES[fitting.size.type.range.outline](Sketch(fitting))
