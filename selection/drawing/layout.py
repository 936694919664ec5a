"""Lays out a coupling's two views, at one scale, with their dimensions and notes."""

from selection.drawing.captions import dimension_text, drawing_notes, drawing_title
from selection.drawing.cross_section import cross_section
from selection.drawing.dimensioning import dimension_marks, place_dimensions
from selection.drawing.fitting import Fitting
from selection.drawing.half_section import half_section, side_lines
from selection.drawing.model import Coupling, Measure
from selection.drawing.outlines import build
from selection.drawing.outlines.measures import ROUNDING_MM
from selection.drawing.shapes import NOTE_SIZE, Dimension, Drawing, Label, Line, Stroke, moved, text_width
from selection.engine.text import Text
from selection.presentation.display import Display

# On paper: the greatest height of a view, and the greatest width of the two together.
VIEW_HEIGHT = 400
VIEWS_WIDTH = 720
LEAST_WIDTH = 760
MARGIN = 14
OVERRUN = 10
NOTE_PITCH = 21


def lay_out(fitting: Fitting, display: Display) -> Drawing:
    coupling = build(fitting)
    scale = min(VIEW_HEIGHT / (2 * coupling.radius), VIEWS_WIDTH / (coupling.length + 2 * coupling.radius))
    length, radius = coupling.length * scale, coupling.radius * scale
    measures = [measure for measure in coupling.measures if _is_as_printed(measure)]
    labelled = [(measure, dimension_text(measure, fitting, display)) for measure in measures]
    dimensions = place_dimensions(labelled, scale, length, radius)
    left, bottom, right, top = _extent(dimensions, length, radius)

    side_caption = display.text(Text("Half section, driving side on the left"))
    end_caption = display.text(Text("Cross-section (schematic)"))
    side_reach, end_reach = (text_width(caption, NOTE_SIZE) / 2 for caption in (side_caption, end_caption))
    left, right = min(left, length / 2 - side_reach), max(right, length / 2 + side_reach)
    end_reach = max(end_reach, radius + OVERRUN)
    centre = right + 2 * MARGIN + end_reach
    width = max(centre + end_reach - left, LEAST_WIDTH)
    y = bottom - 1.4 * NOTE_PITCH
    notes = [Label(side_caption, length / 2, y, NOTE_SIZE), Label(end_caption, centre, y, NOTE_SIZE)]

    title = drawing_title(fitting, display)
    y -= 0.7 * NOTE_PITCH
    for paragraph in (title, *drawing_notes(fitting, coupling, measures, display)):
        for text in _wrapped(paragraph, width):
            y -= NOTE_PITCH
            notes.append(Label(text, left, y, NOTE_SIZE, centred=False))

    shapes = [moved(shape, scale) for shape in half_section(coupling)]
    shapes += [moved(shape, scale, centre) for shape in cross_section(coupling)]
    sizes = "; ".join(text for _, text in labelled)
    return Drawing(
        title=title,
        description=f"{side_caption}. {sizes} ({display.unit('mm')}).",
        scale=scale,
        left=left - MARGIN,
        bottom=y - MARGIN,
        width=width + 2 * MARGIN,
        height=top - y + 2 * MARGIN,
        shapes=tuple(shapes),
        lines=_guide_lines(coupling, scale, centre),
        dimensions=tuple(dimensions),
        notes=tuple(notes),
    )


def _is_as_printed(measure: Measure) -> bool:
    if not measure.value_mm:
        return False
    return abs(measure.drawn_mm - measure.value_mm) <= min(ROUNDING_MM, 0.03 * measure.value_mm)


def _extent(dimensions: list[Dimension], length: float, radius: float) -> tuple[float, float, float, float]:
    points = [(-OVERRUN, -radius - OVERRUN), (length + OVERRUN, radius + OVERRUN)]
    for dimension in dimensions:
        bounds = dimension.label.bounds
        points += [bounds[:2], bounds[2:]]
        points += [point for line in dimension_marks(dimension)[0] for point in (line.start, line.end)]
    xs, ys = zip(*points, strict=True)
    return min(xs), min(ys), max(xs), max(ys)


def _guide_lines(coupling: Coupling, scale: float, centre: float) -> tuple[Line, ...]:
    lines = [
        Line((start[0] * scale, start[1] * scale), (end[0] * scale, end[1] * scale), stroke)
        for start, end, stroke in side_lines(coupling, OVERRUN / scale)
    ]
    reach = coupling.radius * scale + OVERRUN
    across = Line((centre - reach, 0), (centre + reach, 0), Stroke.CENTRE)
    return (*lines, across, Line((centre, -reach), (centre, reach), Stroke.CENTRE))


def _wrapped(paragraph: str, width: float) -> list[str]:
    lines: list[str] = []
    for word in paragraph.split(" "):
        if lines and text_width(f"{lines[-1]} {word}", NOTE_SIZE) <= width:
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    return lines
