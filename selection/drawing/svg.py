"""Writes a drawing as SVG, with presentation attributes only, so that it passes a strict content policy."""

from collections.abc import Iterable
from html import escape

from django.utils.safestring import SafeString

from selection.drawing.dimensioning import dimension_marks
from selection.drawing.shapes import (
    DASHES,
    DIMENSION_INK,
    FILLS,
    HATCH_WIDTH,
    HATCHES,
    INK,
    INKS,
    OUTLINE_WIDTH,
    THIN_WIDTH,
    Circle,
    Drawing,
    Label,
    Line,
    Loop,
    Shape,
    Stroke,
)

FONTS = "Helvetica, Arial, 'Liberation Sans', sans-serif"


def inline_svg(drawing: Drawing) -> SafeString:
    return SafeString(_svg(drawing, 'class="drawing"'))


def svg_bytes(drawing: Drawing) -> bytes:
    size = f'xmlns="http://www.w3.org/2000/svg" width="{drawing.width:.0f}" height="{drawing.height:.0f}"'
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{_svg(drawing, size)}\n'.encode()


def path_data(loops: Iterable[Loop], decimals: int = 2) -> str:
    """SVG's y runs downwards."""

    def pair(x: float, y: float) -> str:
        return f"{round(x, decimals):g} {round(-y, decimals) + 0:g}"

    parts = []
    for loop in loops:
        if isinstance(loop, Circle):
            arc = f"A{loop.radius:.2f} {loop.radius:.2f} 0 0 0 "
            west, east = pair(loop.x - loop.radius, loop.y), pair(loop.x + loop.radius, loop.y)
            parts.append(f"M{west}{arc}{east}{arc}{west}Z")
        else:
            parts.append(f"M{' '.join(pair(*point) for point in loop)}Z")
    return "".join(parts)


def _svg(drawing: Drawing, attributes: str) -> str:
    x, y = drawing.left, -drawing.bottom - drawing.height
    marks = [dimension_marks(dimension) for dimension in drawing.dimensions]
    lines = [*drawing.lines, *(line for lines, _ in marks for line in lines)]
    labels = [dimension.label for dimension in drawing.dimensions]
    return (
        f'<svg {attributes} viewBox="{x:.1f} {y:.1f} {drawing.width:.1f} {drawing.height:.1f}" role="img" '
        f'font-family="{FONTS}"><title>{escape(drawing.title)}</title><desc>{escape(drawing.description)}</desc>'
        f"<defs>{_patterns()}</defs>"
        f'<rect x="{x:.1f}" y="{y:.1f}" width="{drawing.width:.1f}" height="{drawing.height:.1f}" fill="#fff"/>'
        f'<g stroke="{INK}" stroke-width="{OUTLINE_WIDTH}" stroke-linejoin="round" fill-rule="evenodd">'
        f"{''.join(_shape(shape) for shape in drawing.shapes)}</g>"
        f"{''.join(_lines(lines, stroke) for stroke in Stroke)}"
        f'<g fill="{DIMENSION_INK}"><path d="{path_data(arrow for _, arrows in marks for arrow in arrows)}"/>'
        f'<path d="{path_data(label.backing for label in labels if label.upright)}" fill="#fff"/>'
        f"{''.join(map(_text, labels))}</g>"
        f'<g fill="{INK}">{"".join(map(_text, drawing.notes))}</g></svg>'
    )


def _patterns() -> str:
    patterns = []
    for material, (angles, spacing) in HATCHES.items():
        middle = spacing / 2
        strokes = f"M0 {middle}H{spacing}" + (f"M{middle} 0V{spacing}" if len(angles) > 1 else "")
        patterns.append(
            f'<pattern id="hatch-{material}" width="{spacing}" height="{spacing}" patternUnits="userSpaceOnUse" '
            f'patternTransform="rotate({-angles[0]})">'
            f'<path d="{strokes}" stroke="{INK}" stroke-width="{HATCH_WIDTH}"/></pattern>'
        )
    return "".join(patterns)


def _shape(shape: Shape) -> str:
    data = path_data(shape.loops)
    if not shape.is_hatched:
        return f'<path d="{data}" fill="{FILLS[shape.material]}"/>'
    hatching = f'<path d="{data}" fill="url(#hatch-{shape.material})"/>'
    return f'<path d="{data}" fill="{FILLS[shape.material]}" stroke="none"/>{hatching}'


def _lines(lines: list[Line], stroke: Stroke) -> str:
    data = "".join(path_data([(line.start, line.end)])[:-1] for line in lines if line.stroke == stroke)
    colour, dashes = INKS[stroke], " ".join(map(str, DASHES[stroke])) or "none"
    return f'<path d="{data}" fill="none" stroke="{colour}" stroke-width="{THIN_WIDTH}" stroke-dasharray="{dashes}"/>'


def _text(label: Label) -> str:
    place = f"translate({label.x:.1f} {-label.y:.1f}){' rotate(-90)' if label.upright else ''}"
    anchor = "middle" if label.centred else "start"
    return f'<text transform="{place}" font-size="{label.size:g}" text-anchor="{anchor}">{escape(label.text)}</text>'
