"""Draws a drawing on a ReportLab canvas, as vectors and real text."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import TYPE_CHECKING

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
)

if TYPE_CHECKING:
    from reportlab.pdfgen.canvas import Canvas
    from reportlab.pdfgen.pathobject import PDFPathObject

EVEN_ODD = 0


def draw_pdf(drawing: Drawing, canvas: Canvas, x: float, y: float, width: float, height: float, font_name: str) -> None:
    """Centred in the box whose lower left corner is (x, y), and as large as fits."""
    scale = min(width / drawing.width, height / drawing.height)
    canvas.saveState()
    canvas.translate(x + (width - drawing.width * scale) / 2, y + (height - drawing.height * scale) / 2)
    canvas.scale(scale, scale)
    canvas.translate(-drawing.left, -drawing.bottom)
    canvas.setLineJoin(1)
    canvas.setLineWidth(OUTLINE_WIDTH)
    canvas.setStrokeColor(INK)
    for shape in drawing.shapes:
        _shape(canvas, shape)
    canvas.setLineWidth(THIN_WIDTH)
    _lines(canvas, drawing.lines)
    canvas.setFillColor(DIMENSION_INK)
    for dimension in drawing.dimensions:
        lines, arrows = dimension_marks(dimension)
        _lines(canvas, lines)
        canvas.drawPath(_path(canvas, arrows), stroke=0, fill=1)
    for dimension in drawing.dimensions:
        _label(canvas, dimension.label, DIMENSION_INK, font_name)
    for note in drawing.notes:
        _label(canvas, note, INK, font_name)
    canvas.restoreState()


def _path(canvas: Canvas, loops: Iterable[Loop]) -> PDFPathObject:
    path = canvas.beginPath()
    for loop in loops:
        if isinstance(loop, Circle):
            path.circle(*loop)
        else:
            path.moveTo(*loop[0])
            for point in loop[1:]:
                path.lineTo(*point)
        path.close()
    return path


def _shape(canvas: Canvas, shape: Shape) -> None:
    path = _path(canvas, shape.loops)
    canvas.setFillColor(FILLS[shape.material])
    canvas.drawPath(path, stroke=not shape.is_hatched, fill=1, fillMode=EVEN_ODD)
    if shape.is_hatched:
        canvas.saveState()
        canvas.clipPath(path, stroke=0, fillMode=EVEN_ODD)
        canvas.setLineWidth(HATCH_WIDTH)
        canvas.lines(_hatching(shape))
        canvas.restoreState()
        canvas.drawPath(path, stroke=1, fill=0)


def _hatching(shape: Shape) -> list[tuple[float, float, float, float]]:
    """Lines that cover the shape, on one grid for the whole page so that a part's faces match."""
    edge = shape.loops[0]
    points, reach = ([(edge.x, edge.y)], edge.radius) if isinstance(edge, Circle) else (list(edge), 0)
    angles, spacing = HATCHES[shape.material]
    lines = []
    for angle in angles:
        cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))
        along, across = [x * cos + y * sin for x, y in points], [y * cos - x * sin for x, y in points]
        start, end = min(along) - reach, max(along) + reach
        for step in range(math.ceil((min(across) - reach) / spacing), math.ceil((max(across) + reach) / spacing)):
            x, y = -step * spacing * sin, step * spacing * cos
            lines.append((x + start * cos, y + start * sin, x + end * cos, y + end * sin))
    return lines


def _lines(canvas: Canvas, lines: Iterable[Line]) -> None:
    for line in lines:
        canvas.setStrokeColor(INKS[line.stroke])
        canvas.setDash(list(DASHES[line.stroke]))
        canvas.line(*line.start, *line.end)


def _label(canvas: Canvas, label: Label, colour: str, font_name: str) -> None:
    canvas.saveState()
    if label.upright:
        canvas.setFillColor("#ffffff")
        canvas.drawPath(_path(canvas, [label.backing]), stroke=0, fill=1)
    canvas.translate(label.x, label.y)
    canvas.rotate(90 if label.upright else 0)
    canvas.setFillColor(colour)
    canvas.setFont(font_name, label.size)
    (canvas.drawCentredString if label.centred else canvas.drawString)(0, 0, label.plain_text)
    canvas.restoreState()
