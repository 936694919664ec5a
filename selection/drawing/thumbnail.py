"""A small half section with no labels, for result cards and comparisons."""

from django.utils.safestring import SafeString

from catalogue.memo import until_revised
from catalogue.records import Size
from selection.drawing.fitting import CannotDraw, fitting_for
from selection.drawing.half_section import half_section
from selection.drawing.outlines import build
from selection.drawing.shapes import FILLS, INK, moved
from selection.drawing.svg import path_data

# The longer side of the frame, in units that are written as whole numbers.
FRAME = 400
MARGIN = 6


@until_revised(maxsize=512)
def thumbnail_svg(size: Size, gap_mm: float | None = None, frame_mm: tuple[float, float] | None = None) -> SafeString:
    """Thumbnails with one `frame_mm` (length, diameter) share a scale. Empty where the figures give no drawing."""
    try:
        coupling = build(fitting_for(size, gap_mm=gap_mm))
    except CannotDraw:
        return SafeString("")
    length, diameter = map(max, (coupling.length, 2 * coupling.radius), frame_mm or (0, 0))
    scale = FRAME / max(length, diameter)
    shift = (length - coupling.length) * scale / 2 + MARGIN
    width, height = round(length * scale) + 2 * MARGIN, round(diameter * scale) + 2 * MARGIN
    paths = "".join(
        f'<path d="{path_data(moved(shape, scale, shift).loops, 0)}" fill="{FILLS[shape.material]}"/>'
        for shape in half_section(coupling)
    )
    return SafeString(
        f'<svg class="thumbnail" viewBox="0 {-height / 2:g} {width} {height}" aria-hidden="true" stroke="{INK}" '
        f'stroke-width="{2 if frame_mm else 3}" stroke-linejoin="round">{paths}</svg>'
    )
