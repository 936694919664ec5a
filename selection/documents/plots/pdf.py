"""A plot as vectors on a PDF page."""

from reportlab.lib.colors import HexColor
from reportlab.pdfgen.canvas import Canvas

from selection.documents.plots.marks import DASHES, DOT_RADIUS, LABEL_SIZE, Mark, Plot


def draw_plot(plot: Plot, canvas: Canvas, left: float, top: float, width: float, font_name: str) -> None:
    """In points, from its top left corner."""
    scale = width / plot["width"]
    canvas.saveState()
    canvas.translate(left, top)
    canvas.scale(scale, scale)
    canvas.setFont(font_name, LABEL_SIZE)
    canvas.setLineJoin(1)
    for mark in plot["marks"]:
        _draw(mark, canvas)
    canvas.restoreState()


def _draw(mark: Mark, canvas: Canvas) -> None:
    (x, y), *rest = [(x, -y) for x, y in mark["points"]]
    colour = HexColor(mark["colour"])
    canvas.setFillColor(colour)
    if mark["kind"] == "label":
        write = {"start": canvas.drawString, "middle": canvas.drawCentredString, "end": canvas.drawRightString}
        write[mark["anchor"]](x, y, mark["text"].replace("\u202f", " "))
    elif mark["kind"] == "dot":
        canvas.circle(x, y, DOT_RADIUS, stroke=0, fill=1)
    else:
        path = canvas.beginPath()
        path.moveTo(x, y)
        for point in rest:
            path.lineTo(*point)
        is_line = mark["kind"] == "line"
        if is_line:
            canvas.setStrokeColor(colour)
            canvas.setLineWidth(mark["width"])
            canvas.setDash(list(DASHES) if mark["dashed"] else [])
        canvas.drawPath(path, stroke=is_line, fill=not is_line)
