"""Places dimensions in lanes round a view so that no label meets another, and gives each its lines and arrows."""

from collections.abc import Iterable
from itertools import pairwise

from selection.drawing.model import Measure, Point, Profile
from selection.drawing.shapes import TEXT_SIZE, Dimension, Label, Line, Stroke, text_width

FIRST_LANE = 34
LANE = 31
ARROW_LENGTH = 11
ARROW_HALF_WIDTH = 2.4
# Between a label and its line, and between the part and an extension line.
LIFT = 6
CLEARANCE = 4
# Arrows that do not fit between their extension lines go outside, on a tail this long.
TAIL = 17

Span = tuple[float, float]


def place_dimensions(
    labelled: Iterable[tuple[Measure, str]], scale: float, length: float, radius: float
) -> list[Dimension]:
    """`length` and `radius` are the view's, on paper."""
    ordered = sorted(labelled, key=lambda item: item[0].drawn_mm)
    # Beside a long, thin coupling a diameter's label is taller than the view.
    height = max([radius, *(text_width(text, TEXT_SIZE) / 2 for measure, text in ordered if measure.is_diameter)])
    edges = {"top": (height, 1), "bottom": (-height, -1), "left": (0, -1), "right": (length, 1)}
    dimensions = []
    for side, (edge, outwards) in edges.items():
        items = [(measure, text) for measure, text in ordered if measure.side == side]
        spans = [_span(measure, scale) for measure, _ in items]
        lanes: list[list[Span]] = []
        for (measure, text), span in zip(items, spans, strict=True):
            width = text_width(text, TEXT_SIZE)
            # Lengths dodge every extension line. A diameter's label stays in the middle.
            middle = 0 if measure.is_diameter else _label_middle(span, width, [end for ends in spans for end in ends])
            lane = _take_lane(lanes, _reach(span, middle, width))
            level = edge + outwards * (FIRST_LANE + lane * LANE)
            if measure.is_diameter:
                label = Label(text, level - LIFT, middle, upright=True)
            else:
                label = Label(text, middle, level + LIFT)
            first, second = sorted((x * scale, y * scale) for x, y in (measure.first, measure.second))
            dimensions.append(Dimension(measure.letter, first, second, level, label))
    return dimensions


def dimension_marks(dimension: Dimension) -> tuple[list[Line], list[Profile]]:
    """Its lines, and its two arrowheads."""
    label, level = dimension.label, dimension.level

    def turned(along: float, out: float) -> Point:
        return (out, along) if label.upright else (along, out)

    ends = [turned(*point) for point in (dimension.first, dimension.second)]
    span = (ends[0][0], ends[1][0])
    start, end = _reach(span, turned(label.x, label.y)[0], text_width(label.text, label.size))
    lines = [Line(turned(start, level), turned(end, level), Stroke.DIMENSION)]
    arrows: list[Profile] = []
    for (along, origin), inwards in zip(ends, (1, -1), strict=True):
        away = CLEARANCE if level > origin else -CLEARANCE
        lines.append(Line(turned(along, origin + away), turned(along, level + away), Stroke.DIMENSION))
        back = along + ARROW_LENGTH * (-inwards if _is_narrow(span) else inwards)
        barbs = (turned(back, level + offset) for offset in (-ARROW_HALF_WIDTH, ARROW_HALF_WIDTH))
        arrows.append((turned(along, level), *barbs))
    return lines, arrows


def _span(measure: Measure, scale: float) -> Span:
    start, end = sorted(point[measure.is_diameter] * scale for point in (measure.first, measure.second))
    return start, end


def _is_narrow(span: Span) -> bool:
    return span[1] - span[0] < 2.4 * ARROW_LENGTH


def _reach(span: Span, middle: float, width: float) -> Span:
    """How far the dimension line runs: under its label, and past any outside arrows."""
    tail = TAIL if _is_narrow(span) else 0
    return min(span[0] - tail, middle - width / 2), max(span[1] + tail, middle + width / 2)


def _label_middle(span: Span, width: float, crossings: list[float]) -> float:
    """The nearest place to the span's middle that no extension line runs through."""
    centre, room = sum(span) / 2, width / 2 + CLEARANCE
    outer = [x for x in crossings if not span[0] + 0.01 < x < span[1] - 0.01]
    walls = sorted([min(outer) - 4 * room - TAIL, *outer, max(outer) + 4 * room + TAIL])
    places = []
    for before, after in pairwise(walls):
        margin = room if before < centre < after else room + ARROW_LENGTH
        if after - before >= 2 * margin:
            places.append(min(max(centre, before + margin), after - margin))

    def cost(place: float) -> float:
        # Beside a hub's length, a label between the lines of the next dimension would seem to belong to that one.
        misleads = not _is_narrow(span) and not span[0] < place < span[1] and min(outer) < place < max(outer)
        return abs(place - centre) + (width if misleads else 0)

    return min(places, key=cost)


def _take_lane(lanes: list[list[Span]], reach: Span) -> int:
    """The lane next outside everything that it overlaps. Dimensions in a chain share a lane."""
    overlapped = [
        index
        for index, taken in enumerate(lanes)
        if any(start + 0.01 < reach[1] and reach[0] < end - 0.01 for start, end in taken)
    ]
    lane = max(overlapped, default=-1) + 1
    if lane == len(lanes):
        lanes.append([])
    lanes[lane].append(reach)
    return lane
